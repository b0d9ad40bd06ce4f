import { asIndex } from "../../analyze/globals.js";
import type { Js } from "../../estree/builders.js";
import type { Call, Index } from "../../tree.js";
import type { Body } from "../context/body.js";
import { fieldKey, getFieldSlowly, nilGuards } from "../tables/indexing.js";
import { Operands } from "../context/operands.js";
import * as js from "../../estree/builders.js";

const STRING_METHODS = new Set(
  "byte find format gmatch gsub len lower match rep reverse sub upper pack unpack".split(" "),
);

/**
 * Something that can be called in the callee's place. For a method, `self` has the object once it is evaluated.
 * `convert` gets a value that may not be a function.
 */
export function lowerCallee(body: Body, node: Call, convert: (value: Js) => Js): { callee: Js; self: Js[] } {
  const operands = new Operands(body);
  const index = indexOf(node);
  const key = index && fieldKey(index);
  if (index === undefined || (!node.method && (key === undefined || !body.isInline))) {
    if (body.typeOf(node.callee).kind === "function") return { callee: body.value(node.callee), self: [] };
    if (!body.isInline) return { callee: convert(body.value(node.callee)), self: [] };
    const value = operands.now(node.callee);
    return {
      callee: operands.before(js.conditional(js.hasType(value, "function"), value, convert(value))),
      self: [],
    };
  }
  const subject = operands.now(index.object);
  const self = node.method ? [subject] : [];
  const slow = (): Js => {
    if (key !== undefined) return convert(getFieldSlowly(body, index, key, subject));
    return convert(
      body.operation("getIndex", index, body.site(index, [index.object]), [subject, body.value(index.key)]),
    );
  };
  if (!body.isInline || key === undefined) return { callee: operands.before(slow()), self };
  const found = body.temporary();
  const guards = lookUp(body, index, key, subject, found, node.method !== undefined);
  return { callee: operands.before(js.guarded(guards, found, slow)), self };
}

function indexOf({ callee, method }: Call): Index | undefined {
  if (method) return { ...method, kind: "Index", object: callee, key: method };
  return callee.kind === "Index" || callee.kind === "Global" ? asIndex(callee) : undefined;
}

/** Guards that leave a function in `found`: the object's own, or for a method, its class's. */
function lookUp(body: Body, index: Index, key: string, subject: Js, found: Js, isMethod: boolean): Js[] {
  const { chunk } = body;
  const step = (holder: Js, field: string): Js => js.assign(found, js.member(holder, field));
  const throughMetatable = (metatable: Js): Js[] => [
    js.isDefined(metatable),
    js.isDefined(step(found, "$__index")),
    js.hasType(step(found, chunk.field(key)), "function"),
  ];
  if (isMethod && STRING_METHODS.has(key)) {
    const state = js.member(chunk.foldedHelper("current"), "state");
    return [js.hasType(subject, "string"), ...throughMetatable(step(state, "stringMeta"))];
  }
  const isOwn = js.hasType(step(subject, chunk.field(key)), "function");
  const isInherited = js.and(
    js.isUndefined(found),
    js.isNull(js.member(subject, "hash")),
    ...throughMetatable(step(subject, "meta")),
  );
  return [...nilGuards(body, index.object, subject), isMethod ? js.or(isOwn, isInherited) : isOwn];
}
