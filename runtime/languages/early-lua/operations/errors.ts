import { raise } from "../../../core/calls/errors.js";
import { protectedCall } from "../../../core/calls/protection.js";
import { allValues } from "../../../core/calls/results.js";
import { current } from "../../../core/model/current.js";
import { WANTS_ALL } from "../../../core/model/site-format.js";
import { directSite, NATIVE, operandName, position, type Site } from "../../../core/model/sites.js";
import {
  type LuaFunction,
  type Result,
  typeName,
  type Value,
  type Values,
} from "../../../core/model/values.js";
import { rawGet } from "../../../core/tables/table.js";
import { runningMachine } from "../model/machine.js";

/** A library function that calls back into a script, as `start` runs it. */
export type Steps<Outcome> = Generator<Result, Outcome, Value | Values>;

/** The error whose handler is running. */
export const reporting = { site: NATIVE, depth: 0 };

/** An error in the handler calls it again, which in Lua ends when the stack is full. */
const MAX_NESTED_REPORTS = 100;

/** Gives `message` to the script's error handler, which sees the stack whole. */
export function report(site: Site, message: string): void {
  const { traits, errorMethod, state } = runningMachine();
  const handler = traits.handlerGlobal ? rawGet(state.globals, traits.handlerGlobal) : errorMethod;
  if (typeof handler !== "function" || reporting.depth >= MAX_NESTED_REPORTS) return;
  const outer = reporting.site;
  reporting.site = site;
  reporting.depth++;
  try {
    handler(NATIVE, message);
  } finally {
    reporting.site = outer;
    reporting.depth--;
  }
}

/** Whether the error at hand will leave the state, so that the host or the command shows it. */
export function isLeavingState(): boolean {
  return reporting.depth > 0 && current.handler === undefined;
}

/** Unwinds without a word to the handler. Only the host sees `message`, so it has a position. */
export function abandon(site: Site, message: string): never {
  runningMachine().isReported = true;
  raise(position(directSite(site)) + message, directSite(site));
}

export function fail(site: Site, message: string): never {
  report(directSite(site), message);
  abandon(site, message);
}

const variableKinds: Record<string, string | undefined> = {
  local: "local",
  global: "global",
  field: "field",
  method: "field",
};

/** The variable that an operand at `site` was read from, if Lua 4.0 can tell. */
export function variableAt(site: Site, operand: number): { kind: string; name: string } | undefined {
  const source = operandName(directSite(site), operand);
  const kind = source && source.name !== "?" ? variableKinds[source.kind] : undefined;
  return kind === undefined ? undefined : { kind, name: source!.name };
}

/** `message` is the version's fixed one, if it has any. */
export function failOn(
  site: Site,
  message: string | undefined,
  action: string,
  value: Value,
  operand: number,
): never {
  const variable = variableAt(site, operand);
  const kind = `a ${typeName(value)} value`;
  const subject = variable ? `${variable.kind} \`${variable.name.slice(0, 40)}' (${kind})` : kind;
  fail(site, message ?? `attempt to ${action} ${subject}`);
}

/** Reports an error that did not come through `fail`: an overflow, or an exception of the host's. */
export function reportForeign(_site: Site, error: Value): Value {
  const machine = runningMachine();
  if (!machine.isReported) {
    const text = machine.toText(error) ?? `(error object is a ${typeName(error)} value)`;
    const message = text.endsWith("stack overflow") ? machine.messages.overflow : text;
    report(NATIVE, message.replace("key to 'next'", "key for `next'"));
  }
  machine.isReported = false;
  return error;
}

/** Calls `callee`, and gives its results or, once the handler has run, the error. */
export function* attemptCall(
  inner: Site,
  callee: LuaFunction,
  values: Value[],
): Steps<Value[] | { error: Value }> {
  const outcome = yield protectedCall(inner | WANTS_ALL, reportForeign, callee, values);
  const [succeeded, ...rest] = allValues(outcome);
  return succeeded ? rest : { error: rest[0] };
}

/** Passes on an error that `attemptCall` gave. */
export function passOn(site: Site, error: Value): never {
  runningMachine().isReported = true;
  raise(error, directSite(site));
}
