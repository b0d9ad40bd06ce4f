import { isReassigned } from "../analyze/bindings.js";
import { asIndex } from "../analyze/globals.js";
import { isMultiple } from "../analyze/walk.js";
import * as js from "../estree/builders.js";
import type { Js, JsArgument } from "../estree/builders.js";
import type { Helper } from "../lower/context/chunk-context.js";
import { CHUNK, VARARGS } from "../lower/context/names.js";
import { BINARY_HELPERS as ARITHMETIC_HELPERS } from "../lower/numbers/arithmetic.js";
import type {
  Binary,
  Call,
  Expression,
  Index,
  Logical,
  Operation,
  Sequence,
  TableConstructor,
} from "../tree.js";
import type { Body } from "./context.js";

const BINARY_HELPERS: Record<string, Helper> = {
  ...ARITHMETIC_HELPERS,
  "==": "equals",
  "~=": "equals",
  "<": "lessThan",
  "<=": "lessOrEqual",
  ">": "greaterThan",
  ">=": "greaterOrEqual",
};
const UNARY_HELPERS = { "-": "negate", "~": "bitNot", "#": "length" } as const;

/** An expression's first value. */
export function value(body: Body, node: Expression): Js {
  const known = body.evaluated.get(node);
  if (known) return known;
  switch (node.kind) {
    case "Nil":
      return js.UNDEFINED;
    case "Boolean":
    case "Integer":
    case "String":
      return js.literal(node.value);
    case "Float":
      if (!body.chunk.options.dialect.integers || !Number.isSafeInteger(node.value))
        return js.literal(node.value);
      return js.call(body.module.helper("float"), [js.literal(node.value)]);
    case "Varargs":
      return js.member(allOf(body, node), js.literal(0));
    case "Local":
      return body.place(node.variable);
    case "Global":
    case "Index":
      return access(body, asIndex(node));
    case "Call":
      return call(body, node, "call");
    case "Function":
      return body.define(body, node);
    case "Table":
      return table(body, node);
    case "Unary":
      if (node.operator === "not") return test(body, node);
      return operation(body, UNARY_HELPERS[node.operator], node, [node.operand]);
    case "Binary":
      return binary(body, node);
    case "Logical":
      return logical(body, node);
    case "Parenthesized":
      return value(body, node.expression);
    case "Conditional":
      return js.conditional(test(body, node.test), value(body, node.consequent), value(body, node.alternate));
    case "Sequence":
      return js.sequence(steps(body, node), value(body, node.result));
    case "Operation":
      return custom(body, node);
  }
}

/** Whether an expression is true to Lua, as a JavaScript boolean. */
export function test(body: Body, node: Expression): Js {
  if (node.kind === "Unary" && node.operator === "not") return js.not(test(body, node.operand));
  if (node.kind === "Logical")
    return (node.operator === "and" ? js.and : js.or)(test(body, node.left), test(body, node.right));
  const result = value(body, node);
  return isBoolean(body, node) ? result : js.call(body.module.helper("isTruthy"), [result]);
}

function isBoolean(body: Body, node: Expression): boolean {
  return node.kind !== "Local" && body.chunk.types.of(node).kind === "boolean";
}

/** All values of a call or `...`, as an array. */
function allOf(body: Body, node: Expression): Js {
  if (node.kind === "Sequence") return js.sequence(steps(body, node), allOf(body, node.result));
  if (node.kind === "Call") return call(body, node, "callAll");
  const own = body.scope.node.varargTable;
  if (!own?.backsVarargs) return VARARGS;
  return js.call(body.module.helper("unpackVarargs"), [body.site(node), body.place(own.variable)]);
}

export function list(body: Body, nodes: Expression[]): JsArgument[] {
  return nodes.map((node, index) =>
    index === nodes.length - 1 && isMultiple(node) ? js.spread(allOf(body, node)) : value(body, node),
  );
}

/** All values of a list, as an array. */
export function arrayOf(body: Body, nodes: Expression[]): Js {
  return nodes.length === 1 && nodes[0].kind === "Call" ? allOf(body, nodes[0]) : js.array(list(body, nodes));
}

export function call(body: Body, node: Call, helper: "call" | "callAll" | "tailCall"): Js {
  const { module, chunk } = body;
  const { callee, method } = node;
  const name = method ? ({ kind: "m", name: method.value } as const) : callee;
  const site = body.site(node, [
    name,
    ...(chunk.scopes.awaited.has(node) ? [{ kind: "m", name: "await" } as const] : []),
  ]);
  let leading: JsArgument[];
  if (method === undefined) leading = [value(body, callee)];
  else if (chunk.isField(method.value)) {
    const parts = [body.site(method, [callee]), value(body, callee), js.literal(chunk.field(method.value))];
    leading = [js.spread(body.waitFor(module.own("method"), parts, method))];
  } else {
    const self = body.temporary();
    const parts = [
      body.site(method, [callee]),
      js.assign(self, value(body, callee)),
      js.literal(method.value),
    ];
    leading = [body.waitFor(module.helper("getIndex"), parts, method), self];
  }
  const values = [site, ...leading, ...list(body, node.arguments)];
  return helper === "tailCall"
    ? js.call(module.own(helper), values)
    : body.waitFor(module.own(helper), values, node);
}

/** Reads a field or an item, or with `stored`, writes it. */
export function access(body: Body, node: Index, stored?: Expression | Js): Js {
  const { chunk, module } = body;
  const { object, key } = node;
  const field = key.kind === "String" && chunk.isField(key.value) ? chunk.field(key.value) : undefined;
  const source = stored && "line" in stored ? [stored] : [];
  // Lua reads even an upvalue late, if it stores to a named field of it.
  const parts = inOrder(
    body,
    [object, ...(field ? [] : [key]), ...source],
    field !== undefined && source.length > 0,
  );
  const values = [...parts.values, ...(stored && source.length === 0 ? [stored as Js] : [])];
  let helper: Helper = field ? (stored ? "setField" : "getField") : stored ? "setIndex" : "getIndex";
  if (stored && field === "$__mode") helper = "setMode";
  // Only the general store takes note of a new metamethod.
  else if (stored && field?.startsWith("$__")) helper = "setIndex";
  if (field && helper !== "setMode")
    values.splice(1, 0, js.literal(helper === "setIndex" ? field.slice(1) : field));
  return js.sequence(
    parts.effects,
    body.waitFor(module.helper(helper), [body.site(node, [object]), ...values], node),
  );
}

/** Lua reads a local of the running function only when its operator runs, and a later operand may change it. */
function inOrder(body: Body, nodes: Expression[], waitsForUpvalues = false): { effects: Js[]; values: Js[] } {
  const isAtRest = ({ kind }: Expression): boolean =>
    /^(Local|Nil|Boolean|Integer|Float|String|Function)$/.test(kind);
  const mayChange = (node: Expression): boolean => {
    if (node.kind !== "Local" || node.variable === body.chunk.tree.environment) return false;
    const binding = body.binding(node.variable);
    const isAssigned = body.module.shared.get(binding) ?? isReassigned(binding);
    return binding.isCaptured && isAssigned && (waitsForUpvalues || binding.owner === body.scope);
  };
  const first = nodes.findIndex(mayChange);
  const effects: Js[] = [];
  const holds = first >= 0 && !nodes.slice(first).every(isAtRest);
  const values = nodes.map((node) => {
    if (!holds || mayChange(node) || (isAtRest(node) && node.kind !== "Local")) return value(body, node);
    const held = body.temporary();
    effects.push(js.assign(held, value(body, node)));
    return held;
  });
  return { effects, values };
}

function operation(body: Body, helper: Helper, node: Expression, operands: Expression[]): Js {
  const { effects, values } =
    helper === "concat"
      ? { effects: [], values: operands.map((part) => value(body, part)) }
      : inOrder(body, operands);
  return js.sequence(
    effects,
    body.waitFor(body.module.helper(helper), [body.site(node, operands), ...values], node),
  );
}

function binary(body: Body, node: Binary): Js {
  const { operator, left, right } = node;
  if (operator === "..") {
    const parts: Expression[] = [];
    let rest: Expression = node;
    for (; rest.kind === "Binary" && rest.operator === ".."; rest = rest.right) parts.push(rest.left);
    return operation(body, "concat", node, [...parts, rest]);
  }
  const isEquality = operator === "==" || operator === "~=";
  if (
    isEquality &&
    [left, right].some(({ kind }) => kind === "Nil" || kind === "Boolean" || kind === "String")
  )
    return js.binary(value(body, left), operator === "==" ? "===" : "!==", value(body, right));
  const result = operation(body, BINARY_HELPERS[operator], node, [left, right]);
  return operator === "~=" ? js.not(result) : result;
}

function logical(body: Body, { operator, left, right }: Logical): Js {
  if (isBoolean(body, left))
    return (operator === "and" ? js.and : js.or)(test(body, left), value(body, right));
  // Nothing runs between the store to this variable and its use, so the whole module has just the one.
  const first =
    left.kind === "Local" ? value(body, left) : body.chunk.once("$first", (name) => js.declare([name]));
  const tested = left.kind === "Local" ? first : js.assign(first, value(body, left));
  const isTruthy = js.call(body.module.helper("isTruthy"), [tested]);
  const second = value(body, right);
  return operator === "and"
    ? js.conditional(isTruthy, second, first)
    : js.conditional(isTruthy, first, second);
}

function table(body: Body, node: TableConstructor): Js {
  const { chunk, module } = body;
  const { fields } = node;
  const items = fields.filter(({ key }) => key === undefined).map((field) => field.value);
  const named = fields.slice(items.length);
  const nameOf = (key?: Expression): string | undefined =>
    key?.kind === "String" && chunk.isField(key.value) && key.value !== "__proto__" ? key.value : undefined;
  if (named.every(({ key }) => nameOf(key))) {
    const elements = named.length === 0 ? list(body, items) : items.map((item) => value(body, item));
    const properties = named.map((field) =>
      js.property(chunk.field(nameOf(field.key)!).slice(1), value(body, field.value)),
    );
    const parts = [
      ...(items.length > 0 ? [js.array(elements)] : []),
      ...(named.length > 0 ? [js.object(properties)] : []),
    ];
    return js.call(module.own("table"), parts);
  }
  const last = fields.at(-1)!;
  const rest = last.key === undefined && isMultiple(last.value) ? last.value : undefined;
  const entries = (rest ? fields.slice(0, -1) : fields).flatMap(({ key, value: stored }) => {
    if (key === undefined) return [js.NULL, value(body, stored)];
    if (nameOf(key)) chunk.field(nameOf(key)!);
    if (key.kind === "String" || key.kind === "Integer") return [value(body, key), value(body, stored)];
    const held = body.temporary();
    const kept = js.assign(held, value(body, key));
    return [kept, js.call(module.helper("checkEntry"), [body.site(stored), held, value(body, stored)])];
  });
  return js.call(module.helper("buildTable"), [
    body.site(node),
    js.array(entries),
    ...(rest ? [allOf(body, rest)] : []),
  ]);
}

function steps(body: Body, node: Sequence): Js[] {
  return node.steps.map((step) => {
    const held = body.place(step.variable);
    body.temporaries.push(held as js.JsName);
    return js.assign(held, value(body, step.value));
  });
}

function custom(body: Body, node: Operation): Js {
  const { code } = node.operator;
  const site = (): Js => body.site(node, node.operands.slice(0, 1));
  const helper = (text: string): Js => body.module.helper(text as Helper);
  if (typeof code === "string")
    return js.call(helper(code), [site(), ...node.operands.map((part) => value(body, part))]);
  const effects: Js[] = [];
  const operands = node.operands.map((part) => {
    const result = value(body, part);
    const isSteady = part.kind !== "Local" || !body.binding(part.variable).isCaptured;
    if (isSteady && (result.type === "Identifier" || result.type === "Literal")) return result;
    const held = body.temporary();
    effects.push(js.assign(held, result));
    return held;
  });
  const builtin = (name: Parameters<Body["chunk"]["builtin"]>[0]): Js => body.chunk.builtin(name);
  const tools = {
    isCompact: true,
    site,
    helper,
    builtin,
    temporary: () => body.temporary(),
    main: () => CHUNK,
  };
  return js.sequence(effects, code(operands, tools));
}
