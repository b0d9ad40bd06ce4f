/** Whatever can be assigned to. */
import { withArticle } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import { helperCall } from "../../../tree-builders.js";
import type { Expression } from "../../../tree.js";
import type * as Syntax from "../syntax/nodes.js";
import { type Frame, Holds } from "./frame.js";
import { dynamic, single, typed, type Value, type Place } from "./values.js";
import { itemPlace } from "./items.js";
import { memberPlace, memberValue, objectOf } from "./members.js";
import { propertyPlace, variablePlace } from "./variables.js";

export function placeOf(frame: Frame, node: Syntax.Place, holds: Holds): Place {
  if (node.kind === "Name") return variablePlace(frame, node);
  if (node.kind === "Member")
    return memberPlace(frame, node, holds.hold("object", objectOf(frame, node.object)));
  if (node.kind === "Index") return itemPlace(frame, node, holds);
  const vector = holds.hold("vector", vectorOf(frame, node.vector));
  return propertyPlace(frame, "float", vector, node.axis, node);
}

export function read(frame: Frame, node: Syntax.Place): Value {
  if (node.kind === "Component")
    return typed("float", ([vector]) => js.member(vector, node.axis), [vectorOf(frame, node.vector)], node);
  if (node.kind === "Member") return memberValue(frame, node, objectOf(frame, node.object));
  const holds = new Holds();
  const value = placeOf(frame, node, holds).read();
  return { ...value, code: holds.before(value.code) };
}

function vectorOf(frame: Frame, node: Syntax.Expression): Expression {
  const value = single(frame.value(node));
  if (value.type === "vector3f") return value.code;
  if (value.type !== "dynamic") frame.willFail(node, `expected a vector3f, found ${withArticle(value.type)}`);
  return helperCall("tinAsVector", [dynamic(value)], node);
}
