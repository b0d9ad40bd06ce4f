import { asIndex } from "../../analyze/globals.js";
import type { Js } from "../../estree/builders.js";
import type { Call, Index } from "../../tree.js";
import type { Body } from "../context/body.js";
import { Operands } from "../context/operands.js";
import { STRING_METHODS, stringMethods } from "../tables/accessors.js";
import { fieldKey, getFieldSlowly, leanField, nilGuards } from "../tables/indexing.js";
import * as js from "../../estree/builders.js";

/**
 * Something that can be called in the callee's place. For a method, `self` has the object once it is evaluated.
 * Unless `isChecked`, it is any value.
 */
export function lowerCallee(body: Body, node: Call, isChecked: boolean): { callee: Js; self: Js[] } {
  const operands = new Operands(body);
  const convert = (value: Js): Js => (isChecked ? body.call("toFunction", [value]) : value);
  const index = indexOf(node);
  const key = index && fieldKey(body, index);
  if (index === undefined || (!node.method && (key === undefined || !body.isInline))) {
    if (body.typeOf(node.callee).kind === "function") return { callee: body.value(node.callee), self: [] };
    if (!body.isInline || !isChecked) return { callee: convert(body.value(node.callee)), self: [] };
    const value = operands.now(node.callee);
    return {
      callee: operands.before(js.conditional(js.hasType(value, "function"), value, convert(value))),
      self: [],
    };
  }
  const subject = operands.now(index.object);
  const self = node.method ? [subject] : [];
  const slow = (): Js => {
    if (key !== undefined)
      return convert((body.style === "lean" ? leanField : getFieldSlowly)(body, index, key, subject));
    return convert(
      body.operation("getIndex", index, body.indexSite(index), [subject, body.value(index.key)]),
    );
  };
  if (!body.isInline || key === undefined) return { callee: operands.before(slow()), self };
  const found = body.scratch();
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
  const field = chunk.field(key);
  const isFunction = (value: Js): Js => js.hasType(js.assign(found, value), "function");
  if (isMethod && STRING_METHODS.has(key))
    return [js.hasType(subject, "string"), isFunction(js.optional(stringMethods(chunk), field))];
  const own = js.member(subject, field);
  const inherited = js.optional(js.member(subject, "hash"), field, field);
  return [
    ...nilGuards(body, index.object, subject),
    isFunction(isMethod ? js.coalesce(own, inherited) : own),
  ];
}
