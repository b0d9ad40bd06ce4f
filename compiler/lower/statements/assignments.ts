import { FLOAT_KIND, kindProperty, rawProperty } from "../../../runtime/core/tables/raw-fields.js";
import { asIndex } from "../../analyze/globals.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import type { Assignment, Binary, Expression, Index } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isStable, Operands } from "../context/operands.js";
import { lowerAdjusted } from "../context/value-lists.js";
import { doubleForm, isUnboxed, isVolatile, place, storedForm } from "../context/variables.js";
import { lowerUnboxed } from "../numbers/arithmetic.js";
import { partsOf } from "../numbers/attempt.js";
import { lowerStored, prepareUnboxed } from "../numbers/stores.js";
import { setter } from "../tables/accessors.js";
import { watched } from "../tables/constructors.js";
import {
  arrayItem,
  fieldKey,
  isUsuallyIndex,
  lowerIndex,
  mayBeItem,
  nilGuards,
  viaAccessor,
} from "../tables/indexing.js";
import { rawKeyOf } from "../tables/records.js";
import * as js from "../../estree/builders.js";

export function lowerAssignment(body: Body, node: Assignment): JsStatement[] {
  const isSingle = node.targets.length === 1 && node.values.length === 1 && !node.definesGlobals;
  return js.statements(
    isSingle ? assignOne(body, node) : (assignUnboxed(body, node) ?? assignSeveral(body, node)),
  );
}

function assignOne(body: Body, node: Assignment): Js {
  const [[target], [source]] = [node.targets, node.values];
  const operands = new Operands(body);
  if (target.kind === "Local") {
    const binding = body.binding(target.variable);
    const stored = lowerStored(body, binding, source);
    const parts = stored.type === "SequenceExpression" ? stored.expressions : [stored];
    return js.sequence(parts.slice(0, -1), js.assign(place(body, binding), parts.at(-1)!));
  }
  const index = { ...asIndex(target), line: node.line };
  const key = fieldKey(body, index);
  if (
    rawKeyOf(body, index) &&
    source.kind === "Binary" &&
    partsOf(body, source) &&
    isStable(body, index.object)
  )
    return storeRaw(body, index, key!, source);
  const parts = key === undefined ? [index.object, index.key, source] : [index.object, source];
  let values: Js[];
  if (key !== undefined && isReadAtStore(body, index.object))
    values = [operands.now(source), operands.now(index.object)].toReversed();
  else
    values =
      body.isInline || (key === undefined && mayBeItem(body, index))
        ? parts.map((part) => operands.late(part))
        : operands.inOrder(parts);
  if (key === undefined) return operands.before(storeIndex(body, index, values[0], values[1], values[2]));
  if (key === "__mode") {
    body.chunk.field(key);
    return operands.before(body.operation("setMode", index, body.indexSite(index), values));
  }
  const value = watched(body, key, source, values[1]);
  return operands.before(
    storeField(body, index, key, values[0], body.isInline ? operands.keep(value) : value),
  );
}

/** A float replaces another in a raw field as a bare double, whether it is whole or not. */
function storeRaw(body: Body, node: Index, key: string, source: Binary): Js {
  const operands = new Operands(body);
  const [subject, boxed] = [operands.now(node.object), body.temporary()];
  const isFloat = body.typeOf(source).kind === "float";
  const store = (value: Js): Js => doubleForm(body, isFloat, js.assign(boxed, value));
  const double = operands.copy(body.scoped(() => lowerUnboxed(body, source, isFloat, store)));
  const isNumber = js.binary(double, "===", double);
  const guards = [
    isNumber,
    ...(isFloat ? [] : [js.not(body.isInteger(double))]),
    ...nilGuards(body, node.object, subject),
    js.binary(js.member(subject, kindProperty(key)), "===", js.literal(FLOAT_KIND)),
  ];
  const value = js.conditional(isNumber, isFloat ? body.call("float", [double]) : double, boxed);
  const ordinary = (): Js =>
    js.sequence([js.assign(boxed, value)], storeField(body, node, key, subject, boxed));
  return operands.before(
    js.guarded(guards, js.assign(js.member(subject, rawProperty(key)), double), ordinary),
  );
}

/** Lua stores a field of an upvalue in one instruction, so it sees a change that the value's code has made. */
function isReadAtStore(body: Body, table: Expression): boolean {
  if (table.kind !== "Local" || body.chunk.options.dialect.functionEnvironments) return false;
  const binding = body.binding(table.variable);
  return (
    binding.owner !== body.scope &&
    table.variable !== body.chunk.tree.environment &&
    isVolatile(body, binding)
  );
}

/** `x, y = x * x - y * y, 2 * x * y` keeps its floats unboxed on the way. */
function assignUnboxed(body: Body, { targets, values }: Assignment): Js | undefined {
  const bindings = targets.flatMap((target) =>
    target.kind === "Local" ? body.binding(target.variable) : [],
  );
  if (bindings.length !== targets.length || values.length !== targets.length || !bindings.every(isUnboxed))
    return undefined;
  const operands = new Operands(body);
  const stores = bindings.map((binding, index) => prepareUnboxed(body, operands, binding, values[index]));
  return operands.before(js.sequence(stores.toReversed(), js.UNDEFINED));
}

/** Lua evaluates the targets' tables and keys, then the values, and stores from right to left. */
function assignSeveral(body: Body, node: Assignment): Js {
  const operands = new Operands(body);
  const assigned = new Set(
    node.targets.flatMap((target) => (target.kind === "Local" ? target.variable : [])),
  );
  // Any expression but these may turn out to be just a variable.
  const isOverwritten = (part: Expression): boolean =>
    part.kind === "Local" ? assigned.has(part.variable) : part.kind === "Sequence";
  const evaluate = (part: Expression): Js =>
    isOverwritten(part) ? operands.copy(body.value(part)) : operands.late(part);
  const stores = node.targets.map((target): ((value: Js) => Js) => {
    if (target.kind === "Local") {
      const binding = body.binding(target.variable);
      return (value) => js.assign(place(body, binding), storedForm(body, binding, value));
    }
    const index = { ...asIndex(target), line: node.line };
    const key = fieldKey(body, index);
    const subject = evaluate(index.object);
    const keyValue = key === undefined ? evaluate(index.key) : js.UNDEFINED;
    return (value) => {
      if (node.definesGlobals && index.key.kind === "String") {
        operands.effects.push(
          body.call("checkUndefined", [
            body.site(node),
            lowerIndex(body, index),
            js.literal(index.key.value),
          ]),
        );
      }
      if (key === undefined) return storeIndex(body, index, subject, keyValue, value);
      return storeField(body, index, key, subject, operands.keep(watched(body, key, undefined, value)));
    };
  });
  const values = lowerAdjusted(body, operands, node.values, stores.length, isOverwritten);
  const effects = stores.map((store, index) => store(values[index])).toReversed();
  return operands.before(js.sequence(effects, js.UNDEFINED));
}

function storeField(body: Body, node: Index, key: string, subject: Js, value: Js): Js {
  const field = body.chunk.field(key);
  const slot = js.member(subject, field);
  const generic = (): Js =>
    body.operation(
      body.isMain && body.loopDepth === 0 ? "initField" : "setField",
      node,
      body.indexSite(node),
      [subject, js.literal(field), value],
    );
  // Only the runtime may change an `__index`, but constructors often store the same one again.
  if (key === "__index" && body.isInline) {
    const isSame = [js.isDefined(value), js.binary(slot, "===", value)];
    return js.guarded([...nilGuards(body, node.object, subject), ...isSame], js.UNDEFINED, generic);
  }
  if (key === "__index" || !body.hasAccessors(key)) return generic();
  const slow = (): Js => viaAccessor(body, node, setter(body.chunk, key), subject, value);
  if (!body.isInline) return slow();
  return js.guarded(
    [...nilGuards(body, node.object, subject), js.isDefined(slot)],
    js.assign(slot, value),
    slow,
  );
}

function storeIndex(body: Body, node: Index, subject: Js, key: Js, value: Js): Js {
  const slow = (): Js =>
    body.inlinesItems && body.chunk.hasLuaTables && !isUsuallyIndex(body.typeOf(node.key))
      ? body.operation("setKey", node, body.indexSite(node), [
          subject,
          key,
          value,
          js.optional(subject, "hash"),
        ])
      : body.operation("setIndex", node, body.indexSite(node), [subject, key, value]);
  if (!mayBeItem(body, node)) return slow();
  const { guards, items, item } = arrayItem(body, node, subject, key);
  if (body.chunk.tree.countsItems && value.type !== "Literal") guards.push(js.isDefined(value));
  if (!mayFill(body, node)) return js.guarded([...guards, js.isDefined(item)], js.assign(item, value), slow);
  const isFillable = js.and(
    js.isNull(js.member(subject, "hash")),
    body.call("makeRoom", [items, key, value]),
  );
  return js.guarded([...guards, js.or(js.isDefined(item), isFillable)], js.assign(item, value), slow);
}

/** Whether the key looks like that of a new item: a counter, or a sum such as `#list + 1`. */
function mayFill(body: Body, { key }: Index): boolean {
  return key.kind === "Binary"
    ? key.operator === "+"
    : key.kind === "Local" && body.typeOf(key).kind === "integer";
}
