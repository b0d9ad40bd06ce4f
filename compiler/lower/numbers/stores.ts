import * as js from "../../estree/builders.js";
import type { Binding } from "../../analyze/bindings.js";
import type { Js } from "../../estree/builders.js";
import type { Binary, Expression } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { isUnboxed, place, sidesOf, storedForm, type Sides } from "../context/variables.js";
import { lowerAttempt, lowerUnboxed, viaHelper } from "./arithmetic.js";
import { Attempt } from "./attempt.js";
import { halves, isInHalves } from "./halves.js";

/** What to store in `place` for the first value of an expression. */
export function lowerStored(body: Body, binding: Binding, node: Expression, standIns?: Sides): Js {
  if (!isUnboxed(binding)) return body.value(node);
  const store = (value: Js): Js => storedForm(body, binding, value, standIns);
  return body.scoped(() =>
    binding.storage === "wide"
      ? lowerWide(body, node, standIns ?? sidesOf(body, binding), store)
      : lowerUnboxed(body, node, binding.type.kind === "float", store),
  );
}

/** Sets the sides of a wide variable, and gives its low half. */
function lowerWide(body: Body, node: Expression, sides: Sides, store: (value: Js) => Js): Js {
  const source = node.kind === "Local" && !body.evaluated.has(node) ? body.binding(node.variable) : undefined;
  if (source?.storage === "wide")
    return js.sequence(copySides(sidesOf(body, source), sides), place(body, source));
  if (!body.isInline || !isInHalves(body, node)) return store(body.value(node));
  const fast = (attempt: Attempt): Js => {
    const { low, high } = halves(attempt, node);
    const held = body.scratch();
    return js.sequence([js.assign(held, low), ...copySides({ boxed: js.NULL, high }, sides)], held);
  };
  return lowerAttempt(body, node, fast, () => store(viaHelper(body, node as Binary)));
}

function copySides(from: Sides, to: Sides): Js[] {
  return [...(to.high ? [js.assign(to.high, from.high!)] : []), js.assign(to.boxed, from.boxed)];
}

/** Evaluates a new value for an unboxed variable, and gives the store to make once the old one is no longer needed. */
export function prepareUnboxed(body: Body, operands: Operands, binding: Binding, node: Expression): Js {
  const sides = binding.storage === "raw" ? undefined : sidesOf(body, binding);
  const standIns = sides && { boxed: body.temporary(), high: sides.high && body.temporary() };
  const store = js.assign(place(body, binding), operands.copy(lowerStored(body, binding, node, standIns)));
  return js.sequence(standIns ? copySides(standIns, sides) : [], store);
}
