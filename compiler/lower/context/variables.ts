import { isReassigned, type Binding } from "../../analyze/bindings.js";
import type { Js, JsName, JsStatement } from "../../estree/builders.js";
import type { Body } from "./body.js";
import type { ChunkContext } from "./chunk-context.js";
import { CHUNK } from "./names.js";
import * as js from "../../estree/builders.js";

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

export function side(body: Body, binding: Binding): JsName {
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

/** A parameter that lives in a cell arrives under another name. */
export function parameterName(chunk: ChunkContext, binding: Binding): JsName {
  return binding.storage === "cell" ? chunk.names.companion(binding, "given") : chunk.names.of(binding);
}
