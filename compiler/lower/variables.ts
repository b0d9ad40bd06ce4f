import { isReassigned, type Binding } from "../analyze/bindings.js";
import type { Expression } from "../tree.js";
import { lowerUnboxed } from "./arithmetic.js";
import type { Body } from "./body.js";
import * as js from "../estree/builders.js";
import type { Js, JsName, JsStatement } from "../estree/builders.js";
import { lowerValue } from "./expressions.js";
import { CHUNK } from "./names.js";
import type { Operands } from "./operands.js";

/** Where a variable's Lua value, or for an unboxed one its double, is read and written. */
export function place(body: Body, binding: Binding): Js {
  const { tree, names, options } = body.chunk;
  if (binding.variable === tree.environment) {
    return js.member(options.dialect.functionEnvironments ? body.self : CHUNK, "env");
  }
  return binding.storage === "cell" ? js.member(names.of(binding), "value") : names.of(binding);
}

export function isUnboxed(binding: Binding): boolean {
  return binding.storage === "raw" || binding.storage === "split";
}

/** Whether a call can change the variable. */
export function isVolatile(body: Body, binding: Binding): boolean {
  return isReassigned(binding) && (binding.isCaptured || binding.variable === body.chunk.tree.environment);
}

function side(body: Body, binding: Binding): JsName {
  return body.chunk.names.companion(binding, "boxed");
}

export function readVariable(body: Body, binding: Binding): Js {
  const stored = place(body, binding);
  if (!isUnboxed(binding)) return stored;
  const value = binding.type.kind === "float" ? body.call("float", [stored]) : stored;
  if (binding.storage === "raw") return value;
  return js.conditional(js.binary(stored, "===", stored), value, side(body, binding));
}

/** What to store in `place` for a Lua value. The `+` tells V8 that it is a number on this path too. */
export function storedForm(body: Body, binding: Binding, value: Js, standIn?: Js): Js {
  if (!isUnboxed(binding)) return value;
  const kept =
    binding.storage === "split" ? js.assign(standIn ?? body.hoist(side(body, binding)), value) : value;
  return js.unary("+", body.call(binding.type.kind === "float" ? "floatOrNaN" : "numberOrNaN", [kept]));
}

/** What to store in `place` for the first value of an expression. */
export function lowerStored(body: Body, binding: Binding, node: Expression, standIn?: Js): Js {
  if (!isUnboxed(binding)) return lowerValue(body, node);
  return body.scoped(() =>
    lowerUnboxed(body, node, binding.type.kind === "float", (value) =>
      storedForm(body, binding, value, standIn),
    ),
  );
}

/** Evaluates a new value for an unboxed variable, and gives the store to make once the old one is no longer needed. */
export function prepareUnboxed(body: Body, operands: Operands, binding: Binding, node: Expression): Js {
  const standIn = binding.storage === "split" ? body.temporary() : undefined;
  const store = js.assign(place(body, binding), operands.copy(lowerStored(body, binding, node, standIn)));
  return standIn ? js.sequence([js.assign(body.hoist(side(body, binding)), standIn)], store) : store;
}

/** What a new variable starts as: each run of a declaration makes a new cell. */
export function initialForm(binding: Binding, stored: Js): Js {
  return binding.storage === "cell" ? js.object([js.property("value", stored)]) : stored;
}

export function declareStored(body: Body, binding: Binding, stored: Js): JsStatement[] {
  const parts = stored.type === "SequenceExpression" ? stored.expressions : [stored];
  const declaration = js.declare([body.chunk.names.of(binding), initialForm(binding, parts.at(-1)!)]);
  return [...parts.slice(0, -1).flatMap(js.statements), declaration];
}

export function declareVariable(body: Body, binding: Binding, value: Js): JsStatement[] {
  return declareStored(body, binding, storedForm(body, binding, value));
}
