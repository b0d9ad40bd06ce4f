import { asIndex } from "../../analyze/globals.js";
import type { Js } from "../../estree/builders.js";
import type { Call, Expression, Sequence } from "../../tree.js";
import { lowerOrdinaryCall } from "../calls/calls.js";
import { lowerIntrinsic } from "../calls/intrinsics.js";
import type { Body, Use } from "../context/body.js";
import { floatLiteral, integerLiteral } from "../context/literals.js";
import { varargsOf } from "../context/value-lists.js";
import { initialForm, readVariable } from "../context/variables.js";
import { lowerFunction } from "../functions/functions.js";
import { lowerArithmetic } from "../numbers/arithmetic.js";
import { mathFunction } from "../numbers/attempt.js";
import { lowerItem } from "../numbers/items.js";
import { lowerStored } from "../numbers/stores.js";
import { lowerTable } from "../tables/constructors.js";
import { lowerIndex, lowerLength } from "../tables/indexing.js";
import { lowerConcat } from "./concat.js";
import { lowerLogical } from "./conditions.js";
import { lowerOperation } from "./operations.js";
import * as js from "../../estree/builders.js";

export function lowerValue(body: Body, node: Expression): Js {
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
      return (node.kind === "Index" ? lowerItem(body, node) : undefined) ?? lowerIndex(body, asIndex(node));
    case "Call":
      return body.results(node, "first");
    case "Function":
      return lowerFunction(body, node);
    case "Table":
      return lowerTable(body, node);
    case "Unary":
      if (node.operator === "not") return body.test(node);
      return node.operator === "#" ? lowerLength(body, node) : lowerArithmetic(body, node);
    case "Binary":
      if (node.operator === "..") return lowerConcat(body, node);
      return body.typeOf(node).kind === "boolean" ? body.test(node) : lowerArithmetic(body, node);
    case "Logical":
      return lowerLogical(body, node);
    case "Parenthesized":
      return body.value(node.expression);
    case "Conditional":
      return js.conditional(body.test(node.test), body.value(node.consequent), body.value(node.alternate));
    case "Sequence":
      return js.sequence(lowerSteps(body, node), body.value(node.result));
    case "Operation":
      return lowerOperation(body, node);
  }
}

function lowerSteps(body: Body, node: Sequence): Js[] {
  return node.steps.map(({ variable, value }) => {
    const binding = body.binding(variable);
    return js.assign(
      body.hoist(body.chunk.names.of(binding)),
      initialForm(binding, lowerStored(body, binding, value)),
    );
  });
}

export function lowerSpread(body: Body, node: Expression): Js {
  if (node.kind === "Sequence") return js.sequence(lowerSteps(body, node), body.spread(node.result));
  if (node.kind !== "Call") return varargsOf(body, node);
  return body.call("allValues", [body.scoped(() => body.results(node, "all"))]);
}

export function lowerCall(body: Body, node: Call, use: Use): Js {
  if (body.isInline && use === "first" && mathFunction(body, node)) return lowerArithmetic(body, node);
  return lowerIntrinsic(body, node, use) ?? lowerOrdinaryCall(body, node, use);
}
