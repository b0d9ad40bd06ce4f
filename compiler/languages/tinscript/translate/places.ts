/** Variables, members, elements, entries and components. */
import {
  elementOf,
  isChangedInPlace,
  isScalar,
  type Scalar,
  type Type,
  withArticle,
} from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import type { Expression, InlineTools, Located } from "../../../tree.js";
import { helperCall, reference, string, written } from "../../c-like/translate/builders.js";
import { typeOf } from "../analyze/types.js";
import type * as Syntax from "../syntax/nodes.js";
import { type Frame, Holds } from "./frame.js";
import { coerce, literal } from "./literals.js";
import {
  axes,
  checked,
  convertedCode,
  dynamicCode,
  method,
  orElse,
  type Static,
  typeGuards,
} from "./terms.js";
import {
  converted,
  dynamic,
  expectedType,
  inTurn,
  leavesOf,
  nested,
  single,
  speculate,
  typed,
  type Use,
  type Value,
} from "./values.js";

/** What it is made of has been evaluated, so it can be read and then written. */
export interface Place {
  read(): Value;
  write(value: Value): Expression;
}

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

function vectorOf(frame: Frame, node: Syntax.Expression): Expression {
  const value = single(frame.value(node));
  if (value.type === "vector3f") return value.code;
  if (value.type !== "dynamic") frame.willFail(node, `expected a vector3f, found ${withArticle(value.type)}`);
  return helperCall("tinAsVector", [dynamic(value)], node);
}

function propertyPlace(frame: Frame, type: Type, holder: () => Expression, key: string, at: Located): Place {
  return {
    read: () => typed(type, ([object]) => js.member(object, key), [holder()], at),
    write: (value) =>
      nested(
        ([object, stored]) => js.assign(js.member(object, key), stored),
        [holder(), coerce(frame, value, type).code],
        at,
      ),
  };
}

/** For a vector, an array or a hashtable, which stays the same object. */
function inPlace(frame: Frame, type: Static, content: () => Expression, at: Located): Place {
  return {
    read: () => ({ type, code: content(), isBorrowed: true }),
    write(value) {
      if (type === "vector3f")
        return nested(
          ([own, other]) => method(own, "set", other),
          [content(), coerce(frame, value, type).code],
          at,
        );
      if (type === "hashtable")
        frame.willFail(at, "a hashtable cannot be assigned to", "set its entries one by one");
      return helperCall("tinStored", [content(), dynamic(value)], at);
    },
  };
}

/** A local that is not changed in place is written by a statement instead. */
function variablePlace(frame: Frame, node: Syntax.Name): Place {
  const { name } = node;
  const type = frame.script.declared(frame.scope, name)?.type;
  const local = frame.locals.get(name);
  if (local) {
    const content = (): Expression => {
      const code = reference(local, node);
      return type && frame.script.mode.isDebugged ? converted({ type: "dynamic", code }, type).code : code;
    };
    return inPlace(frame, type ?? "dynamic", content, node);
  }
  const global = (): Expression => frame.file.hoist(`global ${name}`, name, node);
  if (type)
    return isChangedInPlace(type)
      ? inPlace(frame, type, global, node)
      : propertyPlace(frame, type, global, "value", node);
  const likely = frame.script.top.variables.get(name)?.type;
  return {
    read: () => ({
      type: "dynamic",
      likely,
      code: helperCall("tinReadGlobal", [global()], node),
      isBorrowed: true,
    }),
    write: (value) => helperCall("tinWriteGlobal", [global(), dynamic(value)], node),
  };
}

/** A member or an entry, which keeps the type of the value that it holds. */
interface Slot {
  likely: Type | undefined;
  parts: Expression[];
  get(parts: Js[]): Js;
  set(parts: Js[], value: Js): Js;
  slow(parts: Js[], value: Js, tools: InlineTools): Js;
}

/** `earlier` is the code that read the slot, in a compound assignment. Its guards then serve the store too. */
function store(slot: Slot, given: Value, earlier: Expression | undefined, at: Located): Expression {
  const type = (slot.likely ?? expectedType(given) ?? "") as Scalar;
  const guarded = leavesOf(given).find(({ code, likely }) => code === earlier && likely === type);
  let old: Js;
  const guards: Use["guards"] = (parts, tools, codeOf) => {
    old = guarded ? codeOf(guarded) : tools.temporary();
    if (guarded) return [];
    return [js.isDefined(js.assign(old, slot.get(parts))), ...typeGuards(old, type, tools)];
  };
  const fast: Use["fast"] = (term, parts, tools) => {
    const value = convertedCode(term, type, tools);
    if (type !== "vector3f") return slot.set(parts, dynamicCode({ type, js: value }, tools));
    if (!given.formula || !term.component) return method(old, "set", value);
    return js.sequence(
      axes.map((axis) => js.assign(js.member(old, axis), term.component!(axis))),
      old,
    );
  };
  const slow: Use["slow"] = (value, parts, tools) => slot.slow(parts, value, tools);
  return speculate(given, { others: slot.parts, guards, fast: isScalar(type) ? fast : undefined, slow }, at);
}

function slotPlace(slot: () => Slot, value: () => Value, at: Located): Place {
  let earlier: Value | undefined;
  return { read: () => (earlier = value()), write: (given) => store(slot(), given, earlier?.code, at) };
}

function memberValue(frame: Frame, node: Syntax.Member, object: Expression): Value {
  const code = written(
    ([holder], tools) =>
      orElse(
        js.member(holder, `$${node.name}`),
        checked(tools, "tinMissingMember", holder, js.literal(node.name)),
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
    slow: ([holder], value, tools) => checked(tools, "tinSetMember", holder, js.literal(node.name), value),
  });
  return slotPlace(slot, () => memberValue(frame, node, object()), node);
}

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
    slow: (parts, value, tools) => checked(tools, "tinWriteItem", ...parts, value),
  });
  const found = (parts: Js[], tools: InlineTools): Js =>
    orElse(get(parts), checked(tools, "tinMissingEntry", parts[1]));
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
    orElse(item(parts), checked(tools, "tinOutOfRange", parts[0], parts[1]));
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

function itemPlace(frame: Frame, node: Syntax.Index, holds: Holds): Place {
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
