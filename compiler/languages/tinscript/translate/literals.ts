import {
  readBool,
  readFloat,
  readInt,
  readVector,
} from "../../../../runtime/languages/tinscript/model/text.js";
import { elementOf, type Type } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import { boolean, integer, string } from "../../../tree-builders.js";
import type { Expression, Located } from "../../../tree.js";
import { callHelper } from "../../runtime-calls.js";
import type { Literal } from "../syntax/nodes.js";
import type { Frame } from "./frame.js";
import { converted, nested, type Value } from "./values.js";

/** The tree's own float would be boxed where it equals an integer. */
function bareFloat(value: number, at: Located): Expression {
  return nested(() => js.literal(value), [], at);
}

function vector(parts: number[], at: Located): Expression {
  return nested((_, tools) => js.construct(tools.helper("TinVector"), parts.map(js.literal)), [], at);
}

export function zero(type: Type, size: number, at: Located): Expression {
  if (type === "int") return integer(0, at);
  if (type === "float") return bareFloat(0, at);
  if (type === "string") return string("", at);
  if (type === "bool") return boolean(false, at);
  if (type === "vector3f") return vector([0, 0, 0], at);
  if (type === "object") return nested((_, tools) => tools.helper("tinNone"), [], at);
  if (type === "hashtable")
    return nested((_, tools) => js.construct(tools.helper("TinHashtable"), []), [], at);
  return nested(
    (_, tools) => callHelper(tools, "tinNewList", js.literal(elementOf(type)!), js.literal(size)),
    [],
    at,
  );
}

export function literal(frame: Frame, node: Literal): Value {
  const { type } = node;
  if (type === "int") return { type, code: integer(readInt(node.text), node) };
  if (type === "float") return { type, code: bareFloat(readFloat(node.text), node) };
  if (type === "bool") return { type, code: boolean(readBool(node.text), node) };
  if (type === "object" && readInt(node.text) === 0) return { type, code: zero(type, 0, node) };
  return coerce(frame, { type: "string", code: string(node.text, node) }, type);
}

/** Converts as a store does. It reads a constant vector now, and warns of a conversion that must fail. */
export function coerce(frame: Frame, value: Value, type: Type): Value {
  const { code } = value;
  frame.checkConversion(value, type);
  if (type !== "vector3f" || code.kind !== "String") return converted(value, type);
  const read = readVector(code.value);
  if (!read) {
    frame.willFail(code, "this text is not a vector3f", 'a vector is written "1 2 3" or "1, 2, 3"');
    return converted(value, type);
  }
  const constant = frame.file.hoist(`vector ${code.value}`, "vector", code, () =>
    vector([read.x, read.y, read.z], code),
  );
  return { type, code: constant, isBorrowed: true };
}
