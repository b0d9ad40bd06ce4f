import { type Type, withArticle } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import { helperCall, written } from "../../../tree-builders.js";
import type { Expression } from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import { typeOf } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import type { Frame } from "./frame.js";
import { literal } from "./literals.js";
import { dynamic, single, type Value, type Place } from "./values.js";
import { type Slot, slotPlace } from "./slots.js";

/** Only an object will do, or a literal handle. */
export function objectOf(frame: Frame, node: Syntax.Expression): Expression {
  const value = single(
    node.kind === "Literal" ? literal(frame, { ...node, type: "object" }) : frame.value(node),
  );
  if (value.type === "object") return value.code;
  const hint = value.type === "vector3f" ? "a component comes after a colon, as in v:x" : undefined;
  if (value.type !== "dynamic")
    frame.willFail(node, `expected an object, found ${withArticle(value.type)}`, hint);
  return helperCall("tinAsObject", [dynamic(value)], node);
}

export function memberValue(frame: Frame, node: Syntax.Member, object: Expression): Value {
  const code = written(
    ([holder], tools) =>
      js.coalesce(
        js.member(holder, `$${node.name}`),
        callAtSite(tools, "tinMissingMember", holder, js.literal(node.name)),
      ),
    [object],
    node,
  );
  return { type: "dynamic", likely: typeOf(frame.script, frame.scope, node, true), code, isBorrowed: true };
}

export function memberPlace(
  frame: Frame,
  node: Syntax.Member,
  object: () => Expression,
  declared?: Type,
): Place {
  const get = ([holder]: Js[]): Js => js.member(holder, `$${node.name}`);
  const slot = (): Slot => ({
    likely: declared ?? typeOf(frame.script, frame.scope, node, true),
    parts: [object()],
    get,
    set: (parts, value) => js.assign(get(parts), value),
    slow: ([holder], value, tools) => callAtSite(tools, "tinSetMember", holder, js.literal(node.name), value),
  });
  return slotPlace(slot, () => memberValue(frame, node, object()), node);
}
