/** lua-term 0.07. */
import { isTerminal } from "#platform";
import { current } from "../core/model/current.js";
import { NATIVE, type Site } from "../core/model/sites.js";
import type { Library, State } from "../core/model/state.js";
import type { LuaFunction, Table, Value } from "../core/model/values.js";
import { checkInteger } from "../core/operations/arguments.js";
import { getIndex } from "../core/operations/indexing.js";
import { recordOf } from "../core/tables/table.js";
import { luaSetmetatable } from "../lib/base/setmetatable.js";
import { toDisplayString } from "../lib/base/tostring.js";
import { checkHandle, checkOpen, isHandle, writeValues } from "../lib/io/methods.js";
import { openFiles } from "../lib/io/open-files.js";
import { offer } from "./offer.js";

const ATTRIBUTES = {
  reset: 0,
  clear: 0,
  default: 0,
  bright: 1,
  dim: 2,
  underscore: 4,
  blink: 5,
  reverse: 7,
  hidden: 8,
};
const COLORS = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];
const FIRST_FOREGROUND = 30;
const FIRST_BACKGROUND = 40;

function isatty(site: Site, handle?: Value): boolean {
  const { isClosed, device } = checkHandle(site, handle, "term.isatty", arguments.length).payload;
  return !isClosed && device.descriptor !== undefined && isTerminal(device.descriptor);
}

/** A function that writes a control sequence, with a number for each `#`, to a file or else the standard output. */
function control(name: string, sequence: string): LuaFunction {
  return (site, ...values) => {
    let taken = isHandle(values[0]) ? 1 : 0;
    const handle = checkOpen(
      site,
      taken === 1 ? values[0] : current.state.slot(openFiles).standard.stdout,
      name,
    );
    const text = sequence.replaceAll("#", () =>
      String(checkInteger(site, values[taken++], taken, name, values.length + 1)),
    );
    return writeValues(site, handle, [`\x1b[${text}`], 1, name);
  };
}

function cursorModule(): Table {
  const sequences = {
    goto: "#;#H",
    jump: "#;#H",
    goup: "#;A",
    godown: "#;B",
    goright: "#;C",
    goleft: "#;D",
    save: "s",
    restore: "u",
  };
  return recordOf(
    Object.fromEntries(
      Object.entries(sequences).map(([name, sequence]) => [name, control(`term.cursor.${name}`, sequence)]),
    ),
  );
}

function colorsModule(): Table {
  const shown = (value: Value): string => toDisplayString(NATIVE, value)!;
  const meta = recordOf({
    __tostring: (_, color) => getIndex(NATIVE, color, "value"),
    __concat: (_, left, right) => shown(left) + shown(right),
    __call: (_, color, text) => `${shown(color)}${shown(text)}\x1b[0m`,
  });
  const codes = [
    ...Object.entries(ATTRIBUTES),
    ...COLORS.flatMap((name, index) => [
      [name, FIRST_FOREGROUND + index] as const,
      [`on${name}`, FIRST_BACKGROUND + index] as const,
    ]),
  ];
  const color = (code: number): Value =>
    luaSetmetatable(NATIVE, recordOf({ value: `\x1b[${code}m` }), meta) as Value;
  return recordOf(Object.fromEntries(codes.map(([name, code]) => [name, color(code)])));
}

/** What lua-term's own Lua files ask for, where they are installed. */
function coreModule(): Table {
  return recordOf({ isatty });
}

function termModule(state: State): Table {
  const parts = { colors: state.slot(colorsModule), cursor: state.slot(cursorModule) };
  return recordOf({
    isatty,
    clear: control("term.clear", "2J"),
    cleareol: control("term.cleareol", "K"),
    ...parts,
  });
}

export const termLibrary: Library = {
  open(state) {
    if (state.sandboxed) return;
    offer(state, "term", termModule);
    offer(state, "term.core", coreModule);
    offer(state, "term.colors", colorsModule);
    offer(state, "term.cursor", cursorModule);
  },
};
