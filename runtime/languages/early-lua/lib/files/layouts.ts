/** `read` and `write` of Lua 2.2 and 2.4, which take a code such as `f<8.2`. */
import { allocate } from "../../../../core/model/meter.js";
import type { Value } from "../../../../core/model/values.js";
import { formatGeneral } from "../../../../core/numbers/number-format.js";
import type { LuaFile } from "../../../../lib/io/file.js";
import { formatInteger } from "../../../../lib/string/format/numbers.js";
import { directiveOf, printFloat } from "../../../c-like/format.js";
import { truncate } from "../../../c-like/numbers.js";
import { scanDouble } from "../../model/numbers.js";
import type { Call } from "../framework/arguments.js";
import { MOST_DIGITS, quoted } from "../text/format.js";
import { NUMERAL_START, readNumber, readWhile, readWord, skipSpace } from "./reading.js";

interface Layout {
  kind: string;
  alignment: string;
  /** These two are -1 if absent. */
  width: number;
  precision: number;
}

function layoutAt(call: Call, position: number): Layout {
  const [, letter, alignment, width, precision] = /^(.?)([<>|]?)(\d*)(?:\.(\d*))?/s.exec(
    call.string(position),
  )!;
  const kind = letter.toLowerCase().replace(/[eg]/, "f");
  if (kind === "" || !call.choose({ "2.2": "sif", "2.4": "sifq" }).includes(kind)) {
    call.fail("incorrect arguments to function `read/write (format)'");
  }
  return { kind, alignment, width: width ? Number(width) : -1, precision: Number(precision ?? -1) };
}

/** Lua 2.2 also takes the blank that ends the word. */
function takeWord(call: Call, file: LuaFile): string {
  const word = readWord(file);
  if (call.machine.isBefore("2.4")) file.read(1);
  return word;
}

/** A quoted string, a number or a word. */
function readFreely(call: Call, file: LuaFile): Value {
  skipSpace(file);
  const first = file.peek();
  if (first === '"' || first === "'") {
    file.read(1);
    const text = readWhile(file, (byte) => byte !== first);
    return file.read(1) ? text : undefined;
  }
  const word = takeWord(call, file);
  return word === "" ? undefined : (call.machine.toNumber(word) ?? word);
}

export function readLaidOut(call: Call, file: LuaFile): Value {
  if (!call.has(1)) return readFreely(call, file);
  const { kind, width } = layoutAt(call, 1);
  if (kind === "q") call.fail("incorrect arguments to function `read (format)'");
  if (kind === "s") {
    const text = width < 0 ? takeWord(call, file) : file.read(width);
    const isWhole = width < 0 ? text !== "" : text.length === width;
    return isWhole || call.machine.isBefore("2.4") ? text : undefined;
  }
  const number =
    width < 0 ? readNumber(file) : scanDouble(NUMERAL_START.exec(file.read(width).trimStart())![0]);
  return number === undefined ? undefined : Math.fround(number);
}

function textFor(call: Call, { kind, precision }: Layout): string | undefined {
  const value = call.at(1);
  if (kind === "q") return quoted(call.string(1));
  if (kind === "s")
    return typeof value === "string" || call.machine.traits.readsArguments
      ? call.machine.toText(value)
      : undefined;
  const number = call.numeric(1);
  if (number === undefined) return undefined;
  const digits = Math.min(precision, MOST_DIGITS);
  if (kind === "i") return formatInteger(directiveOf("d", "", digits), truncate(number));
  return printFloat(precision < 0 ? "g" : "f", number, digits);
}

/** What does not fit its width is written as stars, and counts as a failure. */
export function writeLaidOut(call: Call, file: LuaFile): Value {
  const value = call.at(1);
  if (!call.has(2)) {
    if (typeof value !== "string" && typeof value !== "number") return undefined;
    file.write(typeof value === "string" ? value : formatGeneral(value, 6));
    return 1;
  }
  const layout = layoutAt(call, 2);
  const text = textFor(call, layout);
  if (text === undefined) return undefined;
  const width = layout.width < 0 ? text.length : layout.width;
  const spare = width - text.length;
  allocate(width);
  const before = { "<": 0, "|": spare >> 1 }[layout.alignment] ?? spare;
  file.write(spare < 0 ? "*".repeat(width) : (" ".repeat(before) + text).padEnd(width));
  return spare < 0 ? undefined : 1;
}
