import type { Result, Value } from "../../../../core/model/values.js";
import { newTable } from "../../../../core/model/new-table.js";
import { rawSetString, recordOf } from "../../../../core/tables/table.js";
import { localsOf, type Variable } from "../../../../debug/frames/locals.js";
import { debugModeLibrary } from "../../../../debug/frames/mode.js";
import { chunkLabel } from "../../model/chunk-names.js";
import type { Call } from "../framework/arguments.js";
import { showsLines, swapHook } from "./hooks.js";
import { type Activation, activationOf, activations, nameOf } from "./levels.js";
import { type Body, Part } from "../framework/library.js";

function levelAt(call: Call): Activation | undefined {
  const depth = call.int(1);
  return depth < 0 ? undefined : activations(call.site, depth)[depth];
}

function lineOf({ level }: Activation): number {
  return level?.table && (!level.frame || showsLines(level.frame)) ? level.line : -1;
}

function record(entries: Record<string, Value>): Value {
  return recordOf(Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined)));
}

function unset(name: string): Variable {
  return { name, get: () => undefined, set() {} };
}

/** A loop has three hidden variables before its own. Lua 4.0 has one before, or two after. */
function variablesOf({ level }: Activation): Variable[] {
  if (!level?.frame || !showsLines(level.frame)) return [];
  const rest = localsOf(level.frame);
  const variables: Variable[] = [];
  while (rest.length > 0) {
    const first = rest.shift()!;
    if (first.name !== "(for state)") variables.push(first);
    else {
      const [subject] = rest.splice(0, 2);
      const isWalk = typeof first.get() === "function";
      variables.push(
        ...(isWalk
          ? [{ ...subject, name: "(table)" }]
          : [...rest.splice(0, 1), unset("(limit)"), unset("(step)")]),
      );
    }
  }
  return variables;
}

function funcinfo(call: Call, activation: Activation): Record<string, Value> {
  const { info } = activation;
  if (info?.firstLine === 0) return { kind: "chunk", source: info.table.name };
  const named = nameOf(call.machine, activation);
  return {
    kind: info ? "Lua" : "C",
    def_line: info?.firstLine,
    source: info?.table.name,
    name: named?.name,
    where: named?.kind,
  };
}

function getstack(call: Call): Result {
  const activation = levelAt(call);
  if (activation === undefined) return call.give();
  const line = lineOf(activation);
  return record({
    ...funcinfo(call, activation),
    current: line > 0 ? line : undefined,
    func: activation.callee,
  });
}

/** Lua 3.2 takes a local's number or its name. */
function variableAt(call: Call, variables: Variable[]): Variable | undefined {
  if (call.numeric(2) !== undefined) return variables[call.int(2) - 1];
  const name = call.string(2);
  return (
    variables.findLast((each) => each.name === name) ??
    call.fail(`no local variable \`${name}' at given level`)
  );
}

function getlocal32(call: Call): Result {
  const activation = levelAt(call);
  if (activation === undefined) return call.give();
  if (call.has(2)) {
    const variable = variableAt(call, variablesOf(activation));
    return variable ? call.give(variable.get(), variable.name) : call.give();
  }
  const table = newTable();
  for (const { name, get } of variablesOf(activation)) rawSetString(table, name, get());
  return table;
}

function variablesAtLevel(call: Call): Variable[] {
  return variablesOf(levelAt(call) ?? call.refuse(1, "level out of range"));
}

function setlocal32(call: Call): Result {
  const [variable, value] = [variableAt(call, variablesAtLevel(call)), call.any(3)];
  (variable ?? call.fail("no such local variable")).set(value);
  return call.give();
}

function getlocal(call: Call): Result {
  const variable = variablesAtLevel(call)[call.int(2) - 1];
  return variable && call.give(variable.name, variable.get());
}

function setlocal(call: Call): Value {
  const [variables, value] = [variablesAtLevel(call), call.any(3)];
  const variable = variables[call.int(2) - 1];
  if (variable === undefined || variable.name[0] === "(") return undefined;
  variable.set(value);
  return variable.name;
}

function infoFor(call: Call, activation: Activation, option: string): Record<string, Value> {
  const { info, callee } = activation;
  if (option === "l") return { currentline: lineOf(activation) };
  if (option === "f") return { func: callee };
  if (option === "u") return { nups: upvalueCount(activation) };
  if (option === "n") {
    const named = nameOf(call.machine, activation);
    return { name: named?.name, namewhat: named?.kind ?? "" };
  }
  if (option !== "S") call.refuse(2, "invalid option");
  const source = info?.table.name ?? "=C";
  const what = info === undefined ? "C" : info.firstLine === 0 ? "main" : "Lua";
  return {
    source,
    short_src: chunkLabel(call.machine.version, source, 60),
    linedefined: info?.firstLine ?? -1,
    what,
  };
}

function upvalueCount({ callee, info }: Activation): number {
  const names = (callee as { outline?: { upvalues: string[] } } | undefined)?.outline?.upvalues;
  return (
    names?.filter((name) => name !== "_ENV").length ??
    (info ? info.upvalues - Math.sign(info.environment) : 0)
  );
}

function getinfo(call: Call): Value {
  const [subject, options] = [call.at(1), call.string(2, "flnSu")];
  if (typeof subject !== "function" && call.numeric(1) === undefined)
    call.refuse(1, "function or level expected");
  const activation = typeof subject === "function" ? activationOf(subject) : levelAt(call);
  return (
    activation &&
    record(Object.assign({}, ...[...options].map((option) => infoFor(call, activation, option))))
  );
}

function hookSetter(kind: "call" | "line"): Record<string, Body> {
  return {
    "3.2": (call) => {
      swapHook(kind, call.at(1));
      return call.give();
    },
    "4.0": (call) => {
      if (call.at(1) !== undefined && typeof call.at(1) !== "function") call.refuse(1, "function expected");
      return swapHook(kind, call.at(1));
    },
  };
}

/** A chunk that names one of these is compiled in the debug mode, whose frames they read. */
export const debugFunctions = /* @__PURE__ */ new Part(
  {
    funcinfo: { "3.2": (call) => record(funcinfo(call, activationOf(call.function(1)))), "4.0": undefined },
    getinfo: { "4.0": getinfo },
    getlocal: { "3.2": getlocal32, "4.0": getlocal },
    getstack: { "3.2": getstack, "4.0": undefined },
    setcallhook: hookSetter("call"),
    setlinehook: hookSetter("line"),
    setlocal: { "3.2": setlocal32, "4.0": setlocal },
  },
  { reachesOut: true, needs: debugModeLibrary },
);
