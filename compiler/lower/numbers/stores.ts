import type { Binding } from "../../analyze/bindings.js";
import type { Js } from "../../estree/builders.js";
import type { Expression } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { isUnboxed, place, side, storedForm } from "../context/variables.js";
import { lowerUnboxed } from "./arithmetic.js";
import * as js from "../../estree/builders.js";

/** What to store in `place` for the first value of an expression. */
export function lowerStored(body: Body, binding: Binding, node: Expression, standIn?: Js): Js {
  if (!isUnboxed(binding)) return body.value(node);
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
