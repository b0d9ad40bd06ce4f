import type { Expression, InlineTools, Logical, Operation, Sequence } from "../tree.js";
import { isAlwaysTruthy } from "../analyze/type-lattice.js";
import { lowerArithmetic } from "./arithmetic.js";
import type { Body } from "./body.js";
import * as js from "../estree/builders.js";
import type { Js } from "../estree/builders.js";
import { lowerCall } from "./calls.js";
import type { Helper } from "./chunk-context.js";
import { lowerConcat } from "./concat.js";
import { lowerTest, truthy } from "./conditions.js";
import { lowerFunction } from "./functions.js";
import { asIndex, lowerIndex, lowerLength } from "./indexing.js";
import { CHUNK } from "./names.js";
import { Operands } from "./operands.js";
import { lowerTable } from "./tables.js";
import { varargsOf } from "./value-lists.js";
import { initialForm, lowerStored, readVariable } from "./variables.js";

/** An expression's first value. */
export function lowerValue(body: Body, node: Expression): Js {
  return body.evaluated.get(node) ?? body.scoped(() => js.from(node, dispatch(body, node)));
}

function dispatch(body: Body, node: Expression): Js {
  switch (node.kind) {
    case "Nil":
      return js.UNDEFINED;
    case "Integer":
      return integerLiteral(body, node.value);
    case "Boolean":
    case "String":
      return js.literal(node.value);
    case "Float":
      return floatLiteral(body, node.value);
    case "Varargs":
      return js.member(varargsOf(body, node), js.literal(0));
    case "Local":
      return readVariable(body, body.binding(node.variable));
    case "Global":
    case "Index":
      return lowerIndex(body, asIndex(node));
    case "Call":
      return lowerCall(body, node, "first");
    case "Function":
      return lowerFunction(body, node);
    case "Table":
      return lowerTable(body, node);
    case "Unary":
      if (node.operator === "not") return lowerTest(body, node);
      return node.operator === "#" ? lowerLength(body, node) : lowerArithmetic(body, node);
    case "Binary":
      if (node.operator === "..") return lowerConcat(body, node);
      return body.typeOf(node).kind === "boolean" ? lowerTest(body, node) : lowerArithmetic(body, node);
    case "Logical":
      return lowerLogical(body, node);
    case "Parenthesized":
      return lowerValue(body, node.expression);
    case "Conditional":
      return js.conditional(
        lowerTest(body, node.test),
        lowerValue(body, node.consequent),
        lowerValue(body, node.alternate),
      );
    case "Sequence":
      return js.sequence(lowerSteps(body, node), lowerValue(body, node.result));
    case "Operation":
      return lowerOperation(body, node);
  }
}

/** JavaScript has no negative literals, and V8 would allocate a new BigInt for each negation. */
function integerLiteral(body: Body, value: number | bigint): Js {
  if (typeof value === "number" || value >= 0n) return js.literal(value);
  return body.chunk.constant(`$integerMinus${-value}`, () => js.literal(value));
}

export function floatLiteral(body: Body, value: number): Js {
  if (!body.chunk.options.dialect.integers || !Number.isSafeInteger(value)) return js.literal(value);
  const spelling = (value < 0 || Object.is(value, -0) ? "Minus" : "") + Math.abs(value);
  return body.chunk.constant(`$float${spelling}`, () =>
    js.construct(body.chunk.helper("Float"), [js.literal(value)]),
  );
}

export function lowerSteps(body: Body, node: Sequence): Js[] {
  return node.steps.map(({ variable, value }) => {
    const binding = body.binding(variable);
    return js.assign(
      body.hoist(body.chunk.names.of(binding)),
      initialForm(binding, lowerStored(body, binding, value)),
    );
  });
}

function lowerLogical(body: Body, node: Logical): Js {
  const { operator, left, right } = node;
  if (operator === "or" && left.kind === "Logical" && left.operator === "and")
    return lowerChoice(body, left, right);
  if (body.typeOf(left).kind === "boolean") {
    return (operator === "and" ? js.and : js.or)(lowerTest(body, left), lowerValue(body, right));
  }
  const operands = new Operands(body);
  const first = operands.late(left);
  const second = lowerValue(body, right);
  const [ifTruthy, ifFalsy] = operator === "and" ? [second, first] : [first, second];
  return operands.before(js.conditional(truthy(body, first), ifTruthy, ifFalsy));
}

/** `test and chosen or otherwise`. */
function lowerChoice(body: Body, { left: test, right: chosen }: Logical, otherwise: Expression): Js {
  const condition = lowerTest(body, test);
  if (isAlwaysTruthy(body.typeOf(chosen)))
    return js.conditional(condition, lowerValue(body, chosen), lowerValue(body, otherwise));
  const operands = new Operands(body);
  const value = operands.late(chosen);
  return js.conditional(
    js.and(condition, operands.before(truthy(body, value))),
    value,
    lowerValue(body, otherwise),
  );
}

function lowerOperation(body: Body, node: Operation): Js {
  const { code, usesOnce, callee, namedOperands = 1 } = node.operator;
  const named = callee && [{ kind: callee.kind === "global" ? "g" : "m", name: callee.name } as const];
  const site = (): Js =>
    body.styled(body.style, false, () => body.site(node, named ?? node.operands.slice(0, namedOperands)));
  const helper = (text: string): Js => body.chunk.helper(text as Helper);
  if (typeof code === "string") {
    return js.call(helper(code), [site(), ...node.operands.map((operand) => lowerValue(body, operand))]);
  }
  const operands = new Operands(body);
  const values = node.operands.map((operand) =>
    usesOnce ? lowerValue(body, operand) : operands.now(operand),
  );
  const tools: InlineTools = {
    isCompact: !body.isInline,
    site,
    helper,
    temporary: () => body.temporary(),
    main: () => CHUNK,
    builtin: (text) => body.chunk.builtin(text),
  };
  return operands.before(js.from(node, code(values, tools)));
}
