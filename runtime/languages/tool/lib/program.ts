/** A TOOL file only defines functions. Here is where a run begins. */
import { innerSite } from "../../../core/calls/calls.js";
import { runtimeError } from "../../../core/calls/errors.js";
import { Chunk } from "../../../core/chunks/chunk.js";
import { current } from "../../../core/model/current.js";
import { FORMAT } from "../../../core/model/site-format.js";
import { NATIVE, type Site } from "../../../core/model/sites.js";
import type { Library } from "../../../core/model/state.js";
import { type Resumable, start } from "../../../core/model/suspension.js";
import { isTable, type LuaFunction, type Value } from "../../../core/model/values.js";
import { rawGet, rawSetString } from "../../../core/tables/table.js";
import { addMissing } from "../../../lib/install.js";
import { openBorder } from "../host/border.js";
import { functionToCall } from "../model/calls.js";
import { tool } from "../dialect.js";
import { described } from "../model/halt.js";
import { setItem } from "../operations/indexing.js";
import { globalNamed, openContext, PROPERTIES, readContext } from "./context.js";

const DEFAULT_ENTRY = "Run";
const STAGED_ENTRY = "GetScriptInterface";
const STAGES = ["InitFunction", "PreRunFunction", "RunJobFunction", "PostRunFunction", "ExitFunction"];

export const entryPoints = [DEFAULT_ENTRY, STAGED_ENTRY];

function entryNamed(name: Value, role: string): LuaFunction {
  if (typeof name !== "string")
    runtimeError(NATIVE, `${role} must be a function's name, not ${described(name)}`);
  if (globalNamed(name) === undefined)
    runtimeError(NATIVE, `there is no function '${name}', which is ${role}`);
  return functionToCall(NATIVE, globalNamed(name), name, 0);
}

/** Gives the result of the entry function, or of the job's stage. */
function* run(site: Site, entry: Value): Resumable {
  const inner = innerSite(site);
  if (entry !== undefined || globalNamed(STAGED_ENTRY) === undefined)
    return yield entryNamed(entry ?? DEFAULT_ENTRY, "the entry point")(inner);
  yield entryNamed(STAGED_ENTRY, "the entry point")(inner);
  let outcome: Value;
  for (const stage of STAGES) {
    const name = readContext(stage);
    if (name === undefined || name === "") continue;
    const result = (yield entryNamed(name, `the ${stage}`)(inner)) as Value;
    if (stage === "RunJobFunction") outcome = result;
  }
  return outcome;
}

const startScript: LuaFunction = (site, entry) => start(site, run(site, entry));

/** What every chunk opens. */
export const toolLibrary: Library = {
  open(state): void {
    openBorder(state);
    openContext(state);
    addMissing(state.globals, { $start: startScript });
    // A traceback looks there for the names of functions.
    addMissing(state.loaded, { _G: state.globals });
  },
};

/** Sets the properties that the command line gives, and returns the entry that it names. */
function readCommandLine(): string | undefined {
  const table = globalNamed("arg");
  let entry: string | undefined;
  for (let index = 0, word; isTable(table) && typeof (word = rawGet(table, index)) === "string"; index++) {
    const [, name, value] = /^PARAM=([^=]+)=(.*)$/s.exec(word) ?? [];
    if (name !== undefined) setItem(NATIVE, globalNamed(PROPERTIES), name, value);
    else if (word.startsWith("--entry=")) entry = word.slice("--entry=".length);
    else if (word === "--entry" && rawGet(table, index + 1) !== undefined)
      entry = rawGet(table, ++index) as string;
    else runtimeError(NATIVE, `unknown argument '${word}': expected PARAM=name=value or --entry NAME`);
  }
  // To a script it is a name like any other, and starts as null.
  rawSetString(current.state.globals, "arg", undefined);
  return entry;
}

/** Starts the files that its state has loaded, as the command line says. */
export const toolProgram = new Chunk({
  format: FORMAT,
  name: "=[TOOL]",
  dialect: tool,
  metered: true,
  libraries: [toolLibrary],
  sites: "",
  fields: "",
  create: () => (site) => run(site, readCommandLine()),
});
