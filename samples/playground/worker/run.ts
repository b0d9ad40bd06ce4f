import { compileChunk, type CompileOptions } from "moonlift";
import { createState, LuaError, type Scheduler } from "moonlift/runtime";
import { mostSeconds, type Report, type Reporter } from "../messages.ts";
import type { Debugging } from "./debugging.ts";

const mostCharacters = 100_000;
const mostSimulatedSeconds = 600;

/** A sandbox has no `io`, but scripts expect `io.write`. */
const addWrite = `
  local emit, stdout = ..., {}
  local function write(...)
    local values = { ... }
    for index = 1, select("#", ...) do
      local kind = type(values[index])
      if kind ~= "string" and kind ~= "number" then
        error(("bad argument #%d to 'write' (string expected, got %s)"):format(index, kind), 2)
      end
    end
    emit(table.concat(values))
    return stdout
  end
  function stdout:write(...) return write(...) end
  io = { write = write, stdout = stdout }`;

function limitedOutput(report: Reporter): (text: string) => void {
  let room = mostCharacters;
  return (text) => {
    if (room < 0 || text === "") return;
    report({ kind: "output", text: text.slice(0, room) });
    room -= text.length;
    if (room < 0) report({ kind: "note", text: `Only the first ${mostCharacters} characters are shown.` });
  };
}

function describe(error: unknown): Report {
  if (!(error instanceof LuaError)) return { kind: "error", text: String(error) };
  const place = /script\.\w+:(\d+)/.exec(`${error.message}\n${error.traceback}`);
  return { kind: "error", text: error.message, line: place ? Number(place[1]) : undefined };
}

/** Time is simulated, so a script that sleeps for minutes ends at once. */
async function runThreads(scheduler: Scheduler, debugging: Debugging | undefined): Promise<void> {
  for (let spent = 0; ;) {
    await debugging?.whenFree();
    if (scheduler.size === 0 || scheduler.time >= mostSimulatedSeconds || spent >= 1000 * mostSeconds) return;
    const start = performance.now();
    scheduler.advance(0.001);
    spent += performance.now() - start;
  }
}

/** Runs a script and its threads in a new sandbox, and gives the status to show. */
export async function run(
  source: string,
  options: CompileOptions,
  report: Reporter,
  debugging?: Debugging,
): Promise<string> {
  const output = limitedOutput(report);
  const state = createState({ sandbox: true, limits: { ms: 1000 * mostSeconds, memory: 5e8 }, output });
  const { scheduler } = state;
  let failure: string | undefined;
  function fail(error: unknown): void {
    failure = error instanceof LuaError && error.limit ? "Stopped by a limit" : "Failed";
    report(describe(error));
  }
  scheduler.onError = fail;

  try {
    const chunk = compileChunk(source, { ...options, metered: true, debug: debugging !== undefined });
    if (options.lua?.startsWith("5"))
      state.run(compileChunk(addWrite, { lua: options.lua, metered: true }), output);
    const start = performance.now();
    // Only a script that can be suspended can pause.
    const call = debugging ? state.runAsync : state.run;
    // A TOOL file only defines things, and its program starts at `Run`.
    const isTool = options.name?.endsWith(".tool");
    if (isTool) state.run(chunk);
    debugging?.attach(state);
    await call(isTool ? state.globals.$start : chunk);
    await runThreads(scheduler, debugging);
    if (scheduler.size > 0) {
      report({
        kind: "note",
        text: `Threads were left after ${Math.round(scheduler.time)} simulated seconds.`,
      });
      failure ??= "Stopped by a limit";
    }
    return failure ?? (debugging ? "Finished" : `Finished in ${Math.ceil(performance.now() - start)} ms`);
  } catch (error) {
    fail(error);
    return failure!;
  }
}
