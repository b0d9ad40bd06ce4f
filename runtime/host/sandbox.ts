import type { State } from "../core/state.js";
import { rawGet, rawSet } from "../core/table.js";
import { isTable, type LuaFunction, type Table, type Value } from "../core/values.js";
import { rawEntries } from "./entries.js";
import { preserving } from "./globals.js";

const FORBIDDEN_GLOBALS = ["io", "debug", "dofile", "loadfile"];
const ALLOWED_IN_OS: Value[] = ["clock", "date", "difftime", "time"];

/** The real one would stall the whole process, and tell the size of its heap. */
const collectgarbage: LuaFunction = (_site, option) =>
  option === "step" || option === "isrunning" ? true : 0;

/** Libraries open whenever a chunk first names them, so each is cut down as it opens. */
export function applySandbox(state: State): void {
  const install = state.install;
  let isOpening = false;
  state.sandboxed = true;
  state.install = (library) => {
    // A library that opens another may need all of it for a moment.
    if (isOpening) return install(library);
    isOpening = true;
    try {
      cuttingDown(state, () => install(library));
    } finally {
      isOpening = false;
    }
  };
}

/** Takes away only what `open` adds: what a script or the host put under these names is theirs. */
function cuttingDown(state: State, open: () => void): void {
  const { globals, loaded } = state;
  const hadCollector = rawGet(globals, "collectgarbage") !== undefined;
  const earlier = new Set(unsafeMembers(state).map(([table, key]) => rawGet(table, key)));
  preserving(globals, FORBIDDEN_GLOBALS, () => preserving(loaded, FORBIDDEN_GLOBALS, open));
  for (const [table, key] of unsafeMembers(state)) {
    if (!earlier.has(rawGet(table, key))) rawSet(table, key, undefined);
  }
  if (!hadCollector && rawGet(globals, "collectgarbage")) rawSet(globals, "collectgarbage", collectgarbage);
}

function unsafeMembers({ globals, loaded, stringMeta }: State): [Table, Value][] {
  const members: [Table, Value][] = [];
  for (const os of [rawGet(globals, "os"), rawGet(loaded, "os")]) {
    for (const [key] of isTable(os) ? rawEntries(os) : []) {
      if (!ALLOWED_IN_OS.includes(key)) members.push([os as Table, key]);
    }
  }
  if (isTable(stringMeta?.$__index)) members.push([stringMeta.$__index, "dump"]);
  return members;
}
