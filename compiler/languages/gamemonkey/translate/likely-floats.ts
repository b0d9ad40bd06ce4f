/**
 * V8 allocates every double of a variable that may also hold an object, as `sum` does after `sum = 0.0`. So a
 * local that is likely a float is a bare double. That is NaN whenever a spare cell has the real value.
 */
import type { Expression as JavaScript } from "estree";
import * as js from "../../../estree/builders.js";
import { reference } from "../../../tree-builders.js";
import type { Expression as Shared, InlineTools, Located } from "../../../tree.js";
import { callHelper } from "../../runtime-calls.js";
import type { Expression, Local } from "../syntax/nodes.js";
import type { Frame } from "./frame.js";

export function likelyFloatOf(node: Expression): Local | undefined {
  return node.kind === "Name" && typeof node.binding === "object" && node.binding.isLikelyFloat
    ? node.binding
    : undefined;
}

export function spareOf(local: Local, at: Located, frame: Frame): Shared {
  return reference(frame.spares.get(local)!, at);
}

export function isNotNaN(double: JavaScript): JavaScript {
  return js.binary(double, "===", double);
}

export function joined(double: JavaScript, spare: JavaScript, tools: InlineTools): JavaScript {
  return js.conditional(isNotNaN(double), callHelper(tools, "gmBox", double), js.member(spare, "value"));
}

/** The double to keep for a bare float. */
export function splitFloat(bare: JavaScript, spare: JavaScript, tools: InlineTools): JavaScript {
  const double = tools.temporary();
  const isUsual = js.binary(js.assign(double, bare), "===", double);
  return js.conditional(isUsual, double, js.assign(js.member(spare, "value"), double));
}

/** The double to keep for any value. The `+` tells V8 that it is a number on this path too. */
export function splitValue(value: JavaScript, spare: JavaScript, tools: InlineTools): JavaScript {
  return js.unary("+", callHelper(tools, "gmSplit", value, spare));
}
