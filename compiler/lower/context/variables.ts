import { hasCell, isReassigned, type Binding } from "../../analyze/bindings.js";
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
  return hasCell(binding) ? js.member(names.of(binding), "value") : names.of(binding);
}

export function isUnboxed(binding: Binding): boolean {
  return binding.storage !== "value" && binding.storage !== "cell";
}

/** Whether a call can change the variable. */
export function isVolatile(body: Body, binding: Binding): boolean {
  return isReassigned(binding) && (binding.isCaptured || binding.variable === body.chunk.tree.environment);
}

/** The further variables of one that is `split` or `wide`. */
export interface Sides {
  boxed: Js;
  high?: Js;
}

export function sidesOf(body: Body, binding: Binding): Sides {
  const { names } = body.chunk;
  const side = (role: string): Js => {
    if (hasCell(binding)) return js.member(names.of(binding), role);
    const name = names.companion(binding, role);
    return binding.owner === body.scope ? body.hoist(name) : name;
  };
  return { boxed: side("boxed"), high: binding.storage === "wide" ? side("high") : undefined };
}

export function readVariable(body: Body, binding: Binding): Js {
  const stored = place(body, binding);
  if (!isUnboxed(binding)) return stored;
  if (binding.storage === "wide") {
    const { boxed, high } = sidesOf(body, binding);
    return body.call("wideValue", [boxed, high!, stored]);
  }
  const value = binding.type.kind === "float" ? body.call("float", [stored]) : stored;
  if (binding.storage === "raw") return value;
  return js.conditional(js.binary(stored, "===", stored), value, sidesOf(body, binding).boxed);
}

/** What to store in `place` for a Lua value. The `+` tells V8 that it is a number on this path too. */
export function storedForm(body: Body, binding: Binding, value: Js, standIns?: Sides): Js {
  if (!isUnboxed(binding)) return value;
  const sides = binding.storage === "raw" ? undefined : (standIns ?? sidesOf(body, binding));
  if (sides?.high) {
    const stores = [
      js.assign(sides.boxed, body.call("splitInteger", [value])),
      js.assign(sides.high, splitHalf(body, "high")),
    ];
    return js.sequence(stores, splitHalf(body, "low"));
  }
  return doubleForm(body, binding.type.kind === "float", sides ? js.assign(sides.boxed, value) : value);
}

export function doubleForm(body: Body, holdsFloat: boolean, value: Js): Js {
  return js.unary("+", body.call(holdsFloat ? "floatOrNaN" : "numberOrNaN", [value]));
}

/** A half of the integer that `splitInteger` was given last. */
export function splitHalf(body: Body, half: "low" | "high"): Js {
  return js.member(body.chunk.foldedHelper("HALVES"), js.literal(half === "low" ? 0 : 1));
}

/** What a new variable starts as: each run of a declaration makes a new cell. */
export function initialForm(binding: Binding, stored: Js): Js {
  return binding.storage === "cell" ? js.object([js.property("value", stored)]) : stored;
}

export function declareStored(body: Body, binding: Binding, stored: Js): JsStatement[] {
  if (binding.storage === "wide" && hasCell(binding)) {
    const fields = [
      js.property("value", js.literal(0)),
      js.property("high", js.literal(0)),
      js.property("boxed", js.NULL),
    ];
    return [
      js.declare([body.chunk.names.of(binding), js.object(fields)]),
      ...js.statements(js.assign(place(body, binding), stored)),
    ];
  }
  const parts = stored.type === "SequenceExpression" ? stored.expressions : [stored];
  const declaration = js.declare([body.chunk.names.of(binding), initialForm(binding, parts.at(-1)!)]);
  return [...parts.slice(0, -1).flatMap(js.statements), declaration];
}

export function declareVariable(body: Body, binding: Binding, value: Js): JsStatement[] {
  return declareStored(body, binding, storedForm(body, binding, value));
}

/** A parameter that lives in a cell or in halves arrives under another name. */
export function parameterName(chunk: ChunkContext, { variable }: Binding): JsName {
  const binding = chunk.scopes.bindings.get(variable)!;
  return binding.storage !== "value" ? chunk.names.companion(binding, "given") : chunk.names.of(binding);
}
