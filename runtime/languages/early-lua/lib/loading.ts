import { innerSite } from "../../../core/calls/calls.js";
import { Chunk, instantiate } from "../../../core/chunks/chunk.js";
import { start } from "../../../core/model/suspension.js";
import { beforeZero, decodeText } from "../../../core/model/text.js";
import type { LuaFunction, Result, Value } from "../../../core/model/values.js";
import { attempt } from "../../../lib/system-results.js";
import { SystemError } from "../../../platform/system.js";
import { withFile } from "../../c-like/files.js";
import { chunkLabel } from "../model/chunk-names.js";
import { attemptCall, report, type Steps } from "../operations/errors.js";
import type { Call } from "./framework/arguments.js";
import { swapHandler } from "./basics/handlers.js";
import { handles } from "./files/handles.js";
import { Part } from "./framework/library.js";

interface Compiling {
  /** Gives a syntax error without the name of the chunk. `fileName` is text, of source that was saved as a file. */
  compile?: (bytes: string, chunkName: string, fileName?: string) => Chunk | string;
  blockComments: boolean;
}

/** The key of `state.slot`. The compiler's library fills it in. */
export function compiling(): Compiling {
  return { blockComments: false };
}

const NO_COMPILER = "this program was built without the compiler, so it cannot compile code at run time";

function failure(call: Call, kind: string): Result {
  const count = call.choose({ "2.2": 1, "2.5": 0, "4.0": 2 });
  return call.give(...[undefined, `${kind} error`].slice(0, count));
}

function* run(call: Call, bytes: string, chunkName: string, fileName?: string): Steps<Result> {
  const { site, machine } = call;
  const chunk = (machine.state.slot(compiling).compile ?? call.fail(NO_COMPILER))(bytes, chunkName, fileName);
  const inner = innerSite(site);
  if (!(chunk instanceof Chunk)) {
    const tell: LuaFunction = () => void report(site, chunk + chunkLabel(machine.version, chunkName));
    yield* attemptCall(inner, tell, []);
    return failure(call, "syntax");
  }
  const outcome = yield* attemptCall(inner, instantiate(machine.state, chunk), []);
  if ("error" in outcome) return failure(call, "run-time");
  return outcome.length > 0
    ? call.give(...outcome)
    : call.choose<Value>({ "2.2": 1, "2.5": machine.success });
}

function runText(call: Call, name?: string): Steps<Result> {
  const text = call.machine.isBefore("3.1") ? beforeZero(call.string(1)) : call.string(1);
  return run(call, text, beforeZero(name ?? text));
}

/** In Lua 3.0 alone, the second argument is an error handler. */
function* runWithHandler(call: Call): Steps<Result> {
  const handler = call.at(2);
  if (handler !== undefined && typeof handler !== "function") call.refuse(2, "must be a valid error handler");
  const outer = swapHandler(call.machine, handler);
  try {
    return yield* runText(call);
  } finally {
    swapHandler(call.machine, outer);
  }
}

function readAll(call: Call, name: string | undefined): string {
  if (name === undefined) return call.machine.state.slot(handles)._STDIN.payload.read(Infinity);
  return withFile(name, "r", (file) => file.read(Infinity));
}

function dofile(call: Call): Result {
  const name = call.has(1) ? call.string(1) : undefined;
  const bytes = attempt(() => readAll(call, name));
  if (!(bytes instanceof SystemError))
    return start(call.site, run(call, bytes, `@${name ?? "(stdin)"}`, decodeText(name ?? "stdin")));
  if (call.machine.isBefore("2.4")) report(call.site, `unable to open file \`${name}'`);
  return failure(call, "file");
}

export const dostringFunctions = /* @__PURE__ */ new Part({
  dostring: {
    "2.2": (call) =>
      call.machine.toText(call.at(1)) === undefined ? failure(call, "") : start(call.site, runText(call)),
    "3.0": (call) => start(call.site, call.has(2) ? runWithHandler(call) : runText(call)),
    "3.1": (call) => {
      if (call.string(1)[0] === "\x1b") call.fail("`dostring' cannot run pre-compiled code");
      return start(call.site, runText(call, call.has(2) ? call.string(2) : undefined));
    },
  },
});

export const dofileFunctions = /* @__PURE__ */ new Part({ dofile: { "2.2": dofile } }, { reachesOut: true });
