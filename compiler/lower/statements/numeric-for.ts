import { isReassigned } from "../../analyze/bindings.js";
import { isNumeric } from "../../analyze/type-lattice.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import type { Expression, NumericFor } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { declareVariable } from "../context/variables.js";
import { lowerBlock } from "./blocks.js";
import { breakable } from "./breakable.js";
import * as js from "../../estree/builders.js";

/** A loop's counter, limit and step as JavaScript numbers. */
interface Counting {
  initial: Js;
  limit: Js;
  step: Js;
  /** The sign of the step, or 0 if that is not known until the loop runs. */
  direction: number;
}

export function lowerNumericFor(body: Body, node: NumericFor): JsStatement[] {
  const operands = new Operands(body);
  const isProven = body.chunk.types.ofLoop(node).kind !== "any";
  const evaluate = (bound: Expression | undefined): Js => {
    if (bound === undefined) return js.literal(1);
    const isFixed =
      bound.kind === "Local" ? !isReassigned(body.binding(bound.variable)) : bound.kind !== "Sequence";
    return isFixed ? operands.now(bound) : operands.copy(body.value(bound));
  };
  const [moves, bounds] = body.sites.marked(body.suspends, () =>
    [node.initial, node.limit, node.step].map(evaluate),
  );
  const counting: Counting = {
    initial: bounds[0],
    limit: bounds[1],
    step: bounds[2],
    direction: directionOf(body, node),
  };
  const loop = isProven
    ? provenLoop(body, node, operands, counting)
    : checkedLoop(body, node, operands, counting);
  return [...[...moves, ...operands.effects].flatMap(js.statements), loop];
}

function directionOf(body: Body, { step }: NumericFor): number {
  if (step === undefined) return 1;
  const type = body.typeOf(step);
  if (type.kind === "integer") return Number(type.low > 0) - Number(type.high < 0);
  return type.kind === "float" && !body.chunk.options.dialect.integers ? Math.sign(type.constant ?? 0) : 0;
}

function headOf(
  counter: js.JsName,
  { initial, limit, step, direction }: Counting,
): Parameters<typeof js.loop>[0] {
  const [upward, downward] = [js.binary(counter, "<=", limit), js.binary(counter, ">=", limit)];
  let test = direction > 0 ? upward : downward;
  if (direction === 0) test = js.conditional(js.binary(step, ">", js.literal(0)), upward, downward);
  return {
    init: counter === initial ? null : js.declare([counter, initial]),
    test,
    update: js.assign(counter, step, "+="),
  };
}

/** The counter is known to stay a plain number: an integer, or any number in a dialect of doubles. */
function provenLoop(body: Body, node: NumericFor, operands: Operands, counting: Counting): JsStatement {
  const site = (): Js => body.site(node);
  if (!body.chunk.options.dialect.integers) {
    for (const role of ["initial", "limit", "step"] as const) {
      const bound = node[role];
      if (bound === undefined || isNumeric(body.typeOf(bound))) continue;
      counting[role] = operands.copy(body.call("forNumber", [site(), counting[role], js.literal(role)]));
    }
    // These dialects step back once before the first turn, which can round.
    const isWhole = [node.initial, node.step].every(
      (bound) =>
        bound === undefined || (bound.kind === "Float" && bound.value % 1 === 0 && bound.value < 2 ** 32),
    );
    if (!isWhole)
      counting.initial = js.binary(js.binary(counting.initial, "-", counting.step), "+", counting.step);
  } else if (body.typeOf(node.limit).kind !== "integer") {
    const converted = body.call("forLimit", [site(), counting.limit, counting.step]);
    counting.limit = operands.copy(
      body.isInline ? js.conditional(body.isInteger(counting.limit), counting.limit, converted) : converted,
    );
  }
  const binding = body.binding(node.variable);
  const isOwnCounter = !isReassigned(binding);
  const counter = isOwnCounter ? body.chunk.names.of(binding) : body.temporary();
  return breakable(body, headOf(counter, counting), () => {
    return [...(isOwnCounter ? [] : declareVariable(body, binding, counter)), ...lowerBlock(body, node.body)];
  });
}

/** With bounds that are not safe integers, the same loop runs without end, and a helper counts and stops it. */
function checkedLoop(body: Body, node: NumericFor, operands: Operands, counting: Counting): JsStatement {
  const bounds = [counting.initial, counting.limit, counting.step];
  const open = body.call("openCount", [body.site(node), ...bounds]);
  const [count, value] = [body.temporary(), body.temporary()];
  const turn = (): JsStatement[] => [
    ...declareVariable(body, body.binding(node.variable), value),
    ...lowerBlock(body, node.body),
  ];
  const next = js.assign(value, body.call("nextCount", [count]));
  if (!body.isInline)
    return breakable(body, { init: js.assign(count, open), test: js.isDefined(next) }, turn);

  const direction = counting.direction || 1;
  const guards = [node.initial, node.limit, node.step].flatMap((bound, index) => {
    return bound === undefined || body.typeOf(bound).kind === "integer" ? [] : body.isInteger(bounds[index]);
  });
  if (counting.direction === 0) guards.push(js.binary(counting.step, ">", js.literal(0)));
  const [counter, limit] = [body.temporary(), body.temporary()];
  const step = counting.direction === 0 ? body.temporary() : counting.step;
  const begin = (source: Js, from: Js, to: Js, by: Js): Js => {
    const stores = [js.assign(count, source), js.assign(counter, from), js.assign(limit, to)];
    return js.sequence(stores, step === counting.step ? js.UNDEFINED : js.assign(step, by));
  };
  const endless = (): Js => begin(open, js.literal(0), js.literal(direction * Infinity), js.literal(1));
  operands.effects.push(js.guarded(guards, begin(js.NULL, bounds[0], bounds[1], bounds[2]), endless));
  return breakable(body, headOf(counter, { initial: counter, limit, step, direction }), () => [
    js.ifThen(js.isNull(count), js.statements(js.assign(value, counter)), [
      js.ifThen(js.isUndefined(next), [js.jump("BreakStatement")]),
    ]),
    ...turn(),
  ]);
}
