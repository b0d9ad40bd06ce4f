import { rawEntries } from "../../core/tables/entries.js";
import type { State } from "../../core/model/state.js";
import { rawGet, rawSet } from "../../core/tables/table.js";
import type { LuaFunction, Table, Value } from "../../core/model/values.js";
import { preserving } from "./globals.js";

const FORBIDDEN_GLOBALS = ["io", "debug", "dofile", "loadfile"];
const ALLOWED_IN_OS: Value[] = ["clock", "date", "difftime", "time"];

/** The real ones would stall the whole process, and tell the size of its heap. */
const INERT_GLOBALS: [string, LuaFunction][] = [
  ["collectgarbage", (_site, option) => (option === "step" || option === "isrunning" ? true : 0)],
  ["gcinfo", () => 0],
];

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
function cuttingDown({ globals, loaded }: State, open: () => void): void {
  const [globalOs, loadedOs] = [rawGet(globals, "os"), rawGet(loaded, "os")];
  const earlier = INERT_GLOBALS.map(([name]) => rawGet(globals, name));
  preserving(globals, FORBIDDEN_GLOBALS, () => preserving(loaded, FORBIDDEN_GLOBALS, open));
  if (rawGet(globals, "os") !== globalOs) cutOs(rawGet(globals, "os") as Table);
  if (rawGet(loaded, "os") !== loadedOs) cutOs(rawGet(loaded, "os") as Table);
  INERT_GLOBALS.forEach(([name, inert], index) => {
    if (rawGet(globals, name) !== earlier[index]) rawSet(globals, name, inert);
  });
}

function cutOs(os: Table): void {
  for (const [key] of rawEntries(os)) if (!ALLOWED_IN_OS.includes(key)) rawSet(os, key, undefined);
}
