import { protectedCall } from "../runtime/core/calls/protection.js";
import { allValues, NO_VALUES } from "../runtime/core/calls/results.js";
import { resume } from "../runtime/core/calls/resume.js";
import { Coroutine } from "../runtime/core/model/coroutine.js";
import { current } from "../runtime/core/model/current.js";
import { allocate } from "../runtime/core/model/meter.js";
import { newTable } from "../runtime/core/model/new-table.js";
import { NATIVE } from "../runtime/core/model/sites.js";
import type { LuaFunction, Values } from "../runtime/core/model/values.js";
import { maximumSourceBytes } from "../compiler/source/source-file.js";
import { renewUpvalues, type Reflected } from "../runtime/debug/reflection/closures.js";
import { dumpHeader, type DumpContents } from "../runtime/debug/reflection/dump.js";
import { SOURCE, STRIPPED, UPVALUES, type Reflection } from "../runtime/debug/reflection/format.js";

/** Gives a main function, or a message. */
type Compiler = (bytes: string, chunkName: string, reflection: Reflection) => LuaFunction | string;

const DAMAGED = "corrupted chunk";

/** The function that `string.dump` was given, with new upvalues, or what is wrong with the dump. */
export function undump(bytes: string, compile: Compiler): LuaFunction | string {
  const header = dumpHeader();
  if (!bytes.startsWith(header.slice(0, bytes.length)))
    return "Moonlift loads only its own dumps, of the same version of Lua";
  if (bytes.length <= header.length || !bytes.endsWith("\n")) return "truncated chunk";
  const contents = readContents(bytes.slice(header.length));
  if (contents === undefined) return DAMAGED;
  const [name, line, text] = contents;
  allocate(line);
  const source = "\n".repeat(Math.max(line - 1, 0)) + text;
  const main = compile(source, name ?? "=?", UPVALUES | SOURCE | (name === null ? STRIPPED : 0));
  if (typeof main === "string") return DAMAGED;
  return line === 0 ? main : (functionIn(main) ?? DAMAGED);
}

function readContents(json: string): DumpContents | undefined {
  try {
    const [name, line, text] = JSON.parse(json);
    const isLine = Number.isInteger(line) && line >= 0 && line <= maximumSourceBytes;
    const isBytes = (value: unknown): boolean => typeof value === "string" && !/[^\0-\xff]/.test(value);
    return isLine && isBytes(text) && (name === null || isBytes(name)) ? [name, line, text] : undefined;
  } catch {
    return undefined;
  }
}

/** Anyone can write a dump, so the chunk that makes the function gets no globals. */
function functionIn(main: LuaFunction): LuaFunction | undefined {
  const { globals, dialect } = current.state;
  main.env = newTable();
  // In a coroutine of its own, no hook sees it.
  const runner = new Coroutine((site) => protectedCall(site, null, main, []));
  const [succeeded, made] = allValues(resume(NATIVE, runner, NO_VALUES) as Values);
  const closure = made as Reflected | undefined;
  if (
    !succeeded ||
    typeof closure !== "function" ||
    closure.outline?.chunk !== (main as Reflected).outline!.chunk
  )
    return undefined;
  renewUpvalues(closure, globals, dialect.functionEnvironments);
  return closure;
}
