import { isAlwaysTruthy, isNumeric, type Type } from "../../analyze/type-lattice.js";
import type { Js } from "../../estree/builders.js";
import type { Expression, Index, Unary } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isAtom, isStable, Operands } from "../context/operands.js";
import { getter, reader } from "./accessors.js";
import * as js from "../../estree/builders.js";

const LARGEST_INDEX = 0x3fffffff;

export function fieldKey(body: Body, { key }: Index): string | undefined {
  return key.kind === "String" && body.chunk.isField(key.value) ? key.value : undefined;
}

/** JavaScript reads a property of any value but nil. */
export function nilGuards(body: Body, node: Expression, value: Js): Js[] {
  return isAlwaysTruthy(body.typeOf(node)) ? [] : [js.isDefined(value)];
}

export function lowerIndex(body: Body, node: Index): Js {
  const key = fieldKey(body, node);
  const operands = new Operands(body);
  if (key !== undefined) {
    if (body.style === "lean") return leanField(body, node, key);
    if (!body.isInline) return getFieldSlowly(body, node, key, body.value(node.object));
    const subject = operands.late(node.object);
    const value = body.scratch();
    const isOwn = js.isDefined(js.assign(value, js.member(subject, body.chunk.field(key))));
    return operands.before(
      js.guarded([...nilGuards(body, node.object, subject), isOwn], value, () =>
        viaAccessor(body, node, getter(body.chunk, key), subject),
      ),
    );
  }
  const slow = (values: Js[]): Js => body.operation("getIndex", node, body.indexSite(node), values);
  if (body.style === "lean" && isUsuallyIndex(body.typeOf(node.key)) && isStable(body, node.key)) {
    const [first, index] = [body.value(node.object), body.value(node.key)];
    const subject = isAtom(first) ? first : body.scratch(1);
    const items = js.optional(subject === first ? first : js.assign(subject, first), "arr", index);
    return js.coalesce(items, slow([subject, index]));
  }
  if (!mayBeItem(body, node)) return operands.before(slow(operands.inOrder([node.object, node.key])));
  const [subject, index] = [operands.late(node.object), operands.late(node.key)];
  const { guards, item } = arrayItem(body, node, subject, index);
  const value = body.scratch();
  const missed = (): Js => {
    if (!body.chunk.hasLuaTables || isUsuallyIndex(body.typeOf(node.key))) return slow([subject, index]);
    return body.operation("getKey", node, body.indexSite(node), [
      subject,
      index,
      js.optional(subject, "hash"),
    ]);
  };
  return operands.before(js.guarded([...guards, js.isDefined(js.assign(value, item))], value, missed));
}

/** `subject?.$key ?? $get_key(site, subject)`. `given` is the subject, if that has been evaluated. */
export function leanField(body: Body, node: Index, key: string, given?: Js): Js {
  const first = given ?? body.value(node.object);
  const subject = isAtom(first) ? first : body.scratch(1);
  const read = js.optional(subject === first ? first : js.assign(subject, first), body.chunk.field(key));
  return js.coalesce(read, viaAccessor(body, node, getter(body.chunk, key), subject));
}

export function viaAccessor(body: Body, node: Index, accessor: Js, ...operands: Js[]): Js {
  const isOftenNil = true;
  return body.resumed(js.from(node, js.call(accessor, [body.accessorSite(node), ...operands])), isOftenNil);
}

export function getFieldSlowly(body: Body, node: Index, key: string, subject: Js): Js {
  if (body.hasAccessors(key)) return viaAccessor(body, node, reader(body.chunk, key), subject);
  return body.operation("getField", node, body.indexSite(node), [subject, js.literal(body.chunk.field(key))]);
}

/** Whether to try the array before a helper. */
export function mayBeItem(body: Body, { key }: Index): boolean {
  const type = body.typeOf(key);
  return (
    body.inlinesItems &&
    (type.kind === "any" || type.kind === "float" || (type.kind === "integer" && type.high >= 0))
  );
}

export function arrayItem(
  body: Body,
  node: Index,
  subject: Js,
  index: Js,
): { guards: Js[]; items: Js; item: Js } {
  const items = body.temporary();
  const type = body.typeOf(node.key);
  const isNumber = type.kind === "integer" || (isNumeric(type) && !body.chunk.options.dialect.integers);
  const guards = [
    ...nilGuards(body, node.object, subject),
    ...(isNumber ? [] : [js.hasType(index, "number")]),
    ...(isUsuallyIndex(type) ? [] : [isIndex(index)]),
    js.isDefined(js.assign(items, js.member(subject, "arr"))),
  ];
  return { guards, items, item: js.member(items, index) };
}

/** Any number misses an array safely, but V8 first turns one that is negative or a fraction into a string. */
export function isIndex(first: Js, again: Js = first): Js {
  return js.binary(first, "===", js.binary(again, ">>>", js.literal(0)));
}

/** A small integer, or a counter, whose upper bound is far beyond its real values. */
export function isUsuallyIndex(type: Type): boolean {
  return type.kind === "integer" && type.low >= 0 && (type.high <= LARGEST_INDEX || type.high > 2 ** 51);
}

export function lowerLength(body: Body, node: Unary): Js {
  const slow = (subject: Js): Js =>
    body.operation("length", node, body.site(node, [node.operand]), [subject]);
  if (body.typeOf(node.operand).kind === "string") return js.member(body.value(node.operand), "length");
  if (!body.isInline) return slow(body.value(node.operand));
  const operands = new Operands(body);
  const subject = operands.late(node.operand);
  const { test, value } = plainLength(body, node, subject);
  return operands.before(js.conditional(test!, value, slow(subject)));
}

/** The length of a string, or of a table with no metatable whose array ends in a value. */
export function plainLength(body: Body, node: Unary, subject: Js): { test?: Js; value: Js } {
  const type = body.typeOf(node.operand);
  if (type.kind === "string") return { value: js.member(subject, "length") };
  const [items, value] = [body.temporary(), body.temporary()];
  const last = js.assign(value, js.binary(js.member(items, "length"), "-", js.literal(1)));
  const isSequence = js.and(
    ...nilGuards(body, node.operand, subject),
    js.isDefined(js.assign(items, js.member(subject, "arr"))),
    js.isUndefined(js.member(subject, "meta")),
    js.isDefined(js.member(items, last)),
  );
  if (type.kind === "table") return { test: isSequence, value };
  const ofString = js.sequence([js.assign(value, js.member(subject, "length"))], js.literal(true));
  return { test: js.conditional(js.hasType(subject, "string"), ofString, isSequence), value };
}
