import { builtIns, takesFewer } from "../../../../runtime/languages/tinscript/model/built-ins.js";
import { qualifiedName, type Signature } from "../../../../runtime/languages/tinscript/model/types.js";
import { letterOf, whyTooMany } from "../../../../runtime/languages/tinscript/operations/calls.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import {
  callOf,
  helperCall,
  integer,
  parenthesized,
  reference,
  string,
  written,
} from "../../../tree-builders.js";
import type { CustomOperator, Expression, InlineTools, Located } from "../../../tree.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import { resultType, signatureOf, typeOf } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { type Frame, Holds } from "./frame.js";
import { coerce, literal, zero } from "./literals.js";
import { objectOf } from "./members.js";
import { dynamic, inTurn, nested, single, type Value } from "./values.js";

/** V8 refuses a call with more than 65535. */
const MOST_ARGUMENTS = 250;
const TOO_MANY_ARGUMENTS = `a call has at most ${MOST_ARGUMENTS} arguments`;

const hookNames: Record<string, string> = {
  tinCreate: "create",
  tinDestroy: "destroy",
  tinExecute: "execute",
};

export function self(frame: Frame, at: Located): Value {
  return frame.self
    ? { type: "object", code: reference(frame.self, at) }
    : frame.failure(at, "there is no 'self' outside a method");
}

/** Only a call of the shared tree can be suspended, which the debugger needs, and which other code must not pay for. */
function invocation(
  frame: Frame,
  code: Expression,
  values: Expression[],
  at: Located,
  traits: Partial<CustomOperator>,
): Expression {
  if (!frame.script.mode.isDebugged) {
    return nested(
      ([callee, ...given], tools) => js.call(callee, [tools.site(), ...given]),
      [code, ...values],
      at,
      traits,
    );
  }
  const expression = callOf(code, values, at);
  return parenthesized(expression, at);
}

/** Calls a helper that may run script code. */
export function reentrant(frame: Frame, name: string, values: Expression[], at: Located): Expression {
  return invocation(
    frame,
    nested((_, tools) => tools.helper(name), [], at),
    values,
    at,
    { callee: { kind: "global", name: hookNames[name] } },
  );
}

/** Nothing for a `void` function that returns nothing, which stands for 0 where a value is needed. */
export function call(frame: Frame, node: Syntax.Call): Value & { mayBeVoid: boolean } {
  const signature = signatureOf(frame.script, node);
  const { length } = node.arguments;
  if (!signature || !builtIns.has(node.name) || node.name === "Exec" || node.name === "Include")
    frame.effects++;
  if (length > MOST_ARGUMENTS) return { ...frame.failure(node, TOO_MANY_ARGUMENTS), mayBeVoid: false };
  if (signature && length <= signature.parameters.length) return knownCall(frame, node, signature);
  if (signature) frame.willFail(node, whyTooMany({ signature }, length));
  return {
    type: "dynamic",
    likely: typeOf(frame.script, frame.scope, node, true),
    code: cachedCall(frame, node),
    mayBeVoid: true,
  };
}

export function callValue(frame: Frame, node: Syntax.Call): Value {
  const value = call(frame, node);
  return value.mayBeVoid
    ? { ...value, code: nested(([result]) => js.coalesce(result, js.literal(0)), [value.code], node) }
    : value;
}

/** `Fib.code(site, n)`: the routine stays the same when the function is defined again. */
function knownCall(frame: Frame, node: Syntax.Call, signature: Signature): ReturnType<typeof call> {
  const { name } = node;
  const routine = frame.file.hoist(`routine ${name}`, name, node, () =>
    helperCall("tinBuiltIn", [string(name, node)], node),
  );
  const given = inTurn(
    node.arguments.map((argument, index) => {
      const value = frame.value(argument);
      return { ...coerce(frame, value, signature.parameters[index].type), hasEffects: value.hasEffects };
    }),
  );
  const missing = takesFewer(signature) ? [] : signature.parameters.slice(given.length);
  const isLoose = frame.script.loose.has(name);
  const code = invocation(
    frame,
    nested(([held]) => js.member(held, isLoose ? "dynamic" : "code"), [routine], node),
    [...given.map((value) => value.code), ...missing.map(({ type }) => zero(type, 0, node))],
    node,
    {
      callee: { kind: "global", name },
      result: signature.result === "bool" && !isLoose ? "boolean" : undefined,
    },
  );
  const type = resultType(signature);
  return { type: isLoose ? "dynamic" : type, likely: type, code, mayBeVoid: signature.result === "void" };
}

/** `(ball.calls.Step$f ?? resolveMethod(site, ball, "Step$f"))(site, ball, 0.02)` */
function cachedCall(frame: Frame, node: Syntax.Call): Expression {
  const { namespace, name } = node;
  const holds = new Holds();
  const receiver = node.object ? objectOf(frame, node.object) : namespace && self(frame, node).code;
  const object = receiver && holds.hold("object", receiver);
  const given = inTurn(node.arguments.map((argument) => frame.value(argument)));
  const key = `${namespace && `${namespace}$`}${name}$${given.map(({ type }) => letterOf(type)).join("")}`;
  const lookUp = ([holder]: Js[], tools: InlineTools): Js =>
    object
      ? js.coalesce(
          js.member(js.member(holder, "calls"), key),
          callAtSite(tools, "tinResolveMethod", holder, js.literal(key)),
        )
      : js.coalesce(js.member(holder, key), callAtSite(tools, "tinResolveFunction", js.literal(key)));
  const cache = (): Expression =>
    frame.file.hoist("calls", "functions", node, () =>
      nested((_, tools) => callHelper(tools, "tinGlobalCalls"), [], node),
    );
  const code = invocation(
    frame,
    written(lookUp, [object ? object() : cache()], node),
    [...(object ? [object()] : []), ...given.map((value) => value.code)],
    node,
    { callee: { kind: object ? "method" : "global", name: qualifiedName(node) } },
  );
  return holds.before(code);
}

export function create(frame: Frame, node: Syntax.Create): Value {
  const given =
    node.name?.kind === "Literal"
      ? literal(frame, { ...node.name, type: "string" })
      : node.name && frame.value(node.name);
  const name = given ? coerce(frame, given, "string").code : string("", node);
  frame.effects++;
  return { type: "object", code: reentrant(frame, "tinCreate", [string(node.className, node), name], node) };
}

export function schedule(frame: Frame, node: Syntax.Schedule): Value {
  if (node.arguments.length > MOST_ARGUMENTS) return frame.failure(node, TOO_MANY_ARGUMENTS);
  const target = objectOf(frame, node.target);
  const name = single(frame.value(node.hash));
  if (name.type === "string")
    frame.willFail(node.hash, "a function is named by its hash here", 'write hash("Name")');
  const hash = name.type === "int" ? name.code : helperCall("tinAsHash", [dynamic(name)], node.hash);
  const values = inTurn(node.arguments.map((argument) => frame.value(argument))).map(dynamic);
  if (node.keyword === "execute") {
    frame.effects++;
    return { type: "dynamic", code: reentrant(frame, "tinExecute", [target, hash, ...values], node) };
  }
  const operands = [target, integer(node.delay, node), hash, ...values];
  return {
    type: "int",
    code: helperCall(node.keyword === "repeat" ? "tinRepeat" : "tinSchedule", operands, node),
  };
}
