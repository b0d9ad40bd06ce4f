import { argumentError, checkIndex, checkString } from "../../core/operations/arguments.js";
import { Coroutine } from "../../core/model/coroutine.js";
import { current } from "../../core/model/current.js";
import {
  functionInfo,
  shortSource,
  type FunctionInfo,
  type Name,
  type Site,
} from "../../core/model/sites.js";
import { recordOf } from "../../core/tables/table.js";
import type { LuaFunction, Value } from "../../core/model/values.js";
import type { Reflected } from "../../debug/reflection/closures.js";
import { calledAs, functionOf, isMain } from "../stack/describe.js";
import type { Level } from "../stack/frames.js";
import { knownLevels } from "../stack/levels.js";
import { coroutineStack } from "../stack/traceback.js";
import { frameLibrary, needsDebugMode } from "./frame-library.js";
import { functionRunning, upvalueCount } from "./functions.js";

interface Subject {
  info: FunctionInfo | undefined;
  level?: Level;
  called?: Name;
  callee(): LuaFunction;
}

function describeSource({ info }: Subject): Record<string, Value> {
  if (info === undefined)
    return { source: "=[C]", short_src: "[C]", linedefined: -1, lastlinedefined: -1, what: "C" };
  const source = { source: info.table.name, short_src: shortSource(info.table.name) };
  if (isMain(info)) return { ...source, linedefined: 0, lastlinedefined: 0, what: "main" };
  return { ...source, linedefined: info.firstLine, lastlinedefined: info.lastLine, what: "Lua" };
}

function describeSignature({ info, level, callee }: Subject): Record<string, Value> {
  const closure: Reflected | undefined = info || !level || level.callee ? callee() : undefined;
  const { parameters, hasVarargs } = closure?.outline?.frame ?? info ?? { parameters: 0, hasVarargs: true };
  return { nups: closure ? upvalueCount(closure) : 0, nparams: parameters, isvararg: hasVarargs };
}

const OPTIONS: Record<string, (subject: Subject, site: Site) => Record<string, Value>> = {
  S: describeSource,
  l: ({ level }) => ({ currentline: level?.line ?? -1 }),
  u: describeSignature,
  n: ({ called }) => ({ name: called?.name, namewhat: called?.kind ?? "" }),
  r({ level }) {
    const [ftransfer, ntransfer] = (level && current.state.slot(frameLibrary).transferOf?.(level)) ?? [0, 0];
    return { ftransfer, ntransfer };
  },
  t: ({ level }) => ({ istailcall: level?.isTailCalled ?? false }),
  L({ info, callee }, site) {
    const lines = info && current.state.slot(frameLibrary).activeLines?.(callee());
    return { activelines: info && (lines ?? needsDebugMode(site, "'activelines'")) };
  },
  f: ({ callee }) => ({ func: callee() }),
};

/** Splits off the coroutine that some functions take first. `shift` is how far it moves the other arguments. */
export function withCoroutine(values: Value[]): { coroutine: Coroutine; rest: Value[]; shift: number } {
  const [first, ...rest] = values;
  return first instanceof Coroutine
    ? { coroutine: first, rest, shift: 1 }
    : { coroutine: current.coroutine, rest: values, shift: 0 };
}

function subjectAt(site: Site, coroutine: Coroutine, depth: number, options: string): Subject | undefined {
  const known = coroutine === current.coroutine && !/[ntf]/.test(options) ? knownLevels(site) : [];
  const levels = known[depth]?.table ? known : coroutineStack(site, coroutine, depth + 1).levels;
  const level = levels[depth];
  if (level === undefined) return undefined;
  const info = functionOf(level);
  const called = calledAs(level, levels[depth + 1]);
  return { info, level, called, callee: () => level.callee ?? functionRunning(info, called) };
}

export function getinfo(site: Site, ...values: Value[]): Value {
  const { coroutine, rest, shift } = withCoroutine(values);
  const [target, requested = "flnSrtu"] = rest;
  const options = checkString(site, requested, shift + 2, "debug.getinfo");
  if (options[0] === ">") argumentError(site, shift + 2, "debug.getinfo", "invalid option '>'");
  const subject =
    typeof target === "function"
      ? { info: functionInfo(target), callee: () => target }
      : subjectAt(
          site,
          coroutine,
          checkIndex(site, target, shift + 1, "debug.getinfo", arguments.length),
          options,
        );
  if (subject === undefined) return undefined;
  const fields = [...options].map(
    (option) =>
      OPTIONS[option]?.(subject, site) ?? argumentError(site, shift + 2, "debug.getinfo", "invalid option"),
  );
  return recordOf(Object.assign({}, ...fields));
}
