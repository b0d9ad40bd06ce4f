/** The elements of arrays, and the entries of hashtables. */
import {
  elementOf,
  type Scalar,
  type Type,
  withArticle,
} from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import { helperCall, string, written } from "../../../tree-builders.js";
import type { Expression, InlineTools } from "../../../tree.js";
import { callAtSite } from "../../runtime-calls.js";
import { typeOf } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { type Frame, Holds } from "./frame.js";
import { coerce } from "./literals.js";
import { method } from "./terms.js";
import { dynamic, inTurn, type Value, type Place } from "./values.js";
import { type Slot, slotPlace } from "./slots.js";

/** A literal key is its text as written. */
function keysOf(frame: Frame, { keys }: Syntax.Index): Value[] {
  const isPlain = (key: Syntax.Literal): boolean =>
    key.type === "bool" || /^(0|[1-9]\d{0,8})$/.test(key.text);
  return inTurn(
    keys.map((key) =>
      frame.value(key.kind === "Literal" && !isPlain(key) ? { ...key, type: "string" } : key),
    ),
  );
}

export function entryKey(frame: Frame, node: Syntax.Index): Expression {
  const keys = keysOf(frame, node).map((key) => coerce(frame, key, "string").code);
  if (keys.every((key) => key.kind === "String"))
    return string(keys.map(({ value }) => value).join("\0"), node);
  return keys.length === 1 ? keys[0] : helperCall("tinJoinKeys", keys, node);
}

export function entryPlace(
  frame: Frame,
  node: Syntax.Index,
  table: () => Expression,
  key: () => Expression,
  declared?: Type,
): Place {
  const likely = declared ?? typeOf(frame.script, frame.scope, node, true);
  const get = ([holder, name]: Js[]): Js => method(holder, "get", name);
  const slot = (): Slot => ({
    likely,
    parts: [table(), key()],
    get,
    set: ([holder, name], value) => method(holder, "set", name, value),
    slow: (parts, value, tools) => callAtSite(tools, "tinWriteItem", ...parts, value),
  });
  const found = (parts: Js[], tools: InlineTools): Js =>
    js.coalesce(get(parts), callAtSite(tools, "tinMissingEntry", parts[1]));
  return slotPlace(
    slot,
    () => ({ type: "dynamic", likely, code: written(found, [table(), key()], node), isBorrowed: true }),
    node,
  );
}

function elementPlace(
  frame: Frame,
  node: Syntax.Index,
  type: Scalar,
  list: () => Expression,
  holds: Holds,
): Place {
  const indices = node.keys.map((key) => coerce(frame, frame.value(key), "int").code);
  const index = holds.hold(
    "index",
    indices.length === 1 ? indices[0] : helperCall("tinSumIndices", indices, node),
  );
  const item = ([holder, position]: Js[]): Js => js.member(js.member(holder, "items"), position);
  const found = (parts: Js[], tools: InlineTools): Js =>
    js.coalesce(item(parts), callAtSite(tools, "tinOutOfRange", parts[0], parts[1]));
  const stored = (parts: Js[], tools: InlineTools): Js =>
    type === "vector3f"
      ? method(found(parts, tools), "set", parts[2])
      : js.sequence([found(parts, tools)], js.assign(item(parts), parts[2]));
  return {
    read: () => ({
      type,
      code: written(found, [list(), index()], node, type === "bool" ? "boolean" : undefined),
      isBorrowed: true,
    }),
    write: (value) => written(stored, [list(), index(), coerce(frame, value, type).code], node),
  };
}

export function itemPlace(frame: Frame, node: Syntax.Index, holds: Holds): Place {
  const whole = frame.value(node.container);
  const container = holds.hold("container", dynamic(whole));
  const element = elementOf(whole.type);
  if (element) return elementPlace(frame, node, element, container, holds);
  if (whole.type === "hashtable")
    return entryPlace(frame, node, container, holds.hold("key", entryKey(frame, node)));
  if (whole.type !== "dynamic") frame.willFail(node.container, `cannot index ${withArticle(whole.type)}`);
  const key = holds.hold(
    "key",
    helperCall("tinKeyFor", [container(), ...keysOf(frame, node).map(dynamic)], node),
  );
  const likely = typeOf(frame.script, frame.scope, node, true);
  return {
    read: () => ({
      type: "dynamic",
      likely,
      code: helperCall("tinReadItem", [container(), key()], node),
      isBorrowed: true,
    }),
    write: (value) => helperCall("tinWriteItem", [container(), key(), dynamic(value)], node),
  };
}
