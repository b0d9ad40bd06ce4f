import { watcherOf } from "../../../runtime/core/tables/fields.js";
import { TABLE_BYTES } from "../../../runtime/core/tables/table.js";
import { isMultiple, lastLineOf } from "../../analyze/walk.js";
import { constantJson, fieldsInOrder, packedJson } from "../../constant-data.js";
import type { Js, JsArgument } from "../../estree/builders.js";
import type { Expression, StringLiteral, TableConstructor } from "../../tree.js";
import type { Body } from "../context/body.js";
import { isInert, isStable } from "../context/operands.js";
import { lowerRecord } from "./records.js";
import * as js from "../../estree/builders.js";

/** V8 makes a dictionary of a literal with more properties than about this. */
const MOST_FIELDS = 120;
/** Source bytes from which a constant table is written as JSON, which engines read far faster than code. */
const LARGE = 20_000;
/** What a field of a literal is charged against a memory limit. */
const FIELD_BYTES = 16;

/** `{ 1, x = 2 }` is `{ meta: undefined, arr: [undefined, 1], hash: null, $x: 2 }`. */
export function lowerTable(body: Body, node: TableConstructor): Js {
  const zero = node.fields.findIndex(({ key }) => key?.kind !== "String");
  const { key, value } = node.fields[zero] ?? {};
  const startsAtZero = key?.kind === "Integer" && key.value === 0 && !isMultiple(value);
  const plain = startsAtZero ? { ...node, fields: node.fields.with(zero, { key: undefined, value }) } : node;
  const table =
    lowerRecord(body, node) ??
    lowerData(body, node) ??
    (fitsLiteral(body, plain) ? lowerLiteral(body, plain, startsAtZero) : lowerEntries(body, node));
  return body.meterBytes(TABLE_BYTES + FIELD_BYTES * node.fields.length, table);
}

function lowerData(body: Body, node: TableConstructor): Js | undefined {
  if (node.end - node.start < LARGE) return undefined;
  const json = constantJson(node, body.chunk.options.dialect.integers);
  return json === undefined ? undefined : body.call("buildData", [js.literal(json)]);
}

function fitsLiteral(body: Body, { fields, packed }: TableConstructor): boolean {
  if (packed) return false;
  const named = fields.filter(({ key }) => key !== undefined);
  const keys = new Set(
    named.map(({ key }) => (key?.kind === "String" && body.chunk.isField(key.value) ? key.value : undefined)),
  );
  if (keys.has(undefined) || keys.size < named.length || named.length > MOST_FIELDS) return false;
  // The literal evaluates the items first.
  const firstNamed = fields.findIndex(({ key }) => key !== undefined);
  const lateItems = firstNamed < 0 ? [] : fields.slice(firstNamed).filter(({ key }) => key === undefined);
  return (
    [named, lateItems].some((group) => group.every(({ value }) => isStable(body, value))) ||
    fields.every(({ value }) => isInert(body, value))
  );
}

function lowerItem(body: Body, node: TableConstructor, value: Expression): JsArgument {
  if (value !== node.fields.at(-1)!.value || !isMultiple(value)) return body.value(value);
  const values = body.spread(value);
  return js.spread(body.chunk.options.metered ? body.call("chargeValues", [values]) : values);
}

function lowerLiteral(body: Body, node: TableConstructor, startsAtZero: boolean): Js {
  const items = node.fields.flatMap(({ key, value }) => (key ? [] : lowerItem(body, node, value)));
  const named = node.fields.flatMap(({ key, value }) => {
    if (key === undefined) return [];
    const text = (key as StringLiteral).value;
    return js.property(body.chunk.field(text), watched(body, text, value, body.value(value)));
  });
  // A nil at either end gives every array one elements kind in V8.
  const slots = startsAtZero ? [...items, js.UNDEFINED] : [js.UNDEFINED, ...items];
  const late = body.isInline ? [...(body.chunk.records.lateFields.get(node) ?? [])] : [];
  return js.object([
    js.property("meta", js.UNDEFINED),
    js.property("arr", items.length === 0 ? body.chunk.foldedHelper("NO_ITEMS") : js.array(slots)),
    js.property("hash", js.NULL),
    ...named,
    ...late
      .filter((key) => body.chunk.isField(key))
      .map((key) => js.property(body.chunk.field(key), js.UNDEFINED)),
  ]);
}

/** Keys and values in turn, with a `null` key for an item. */
function lowerEntries(body: Body, node: TableConstructor): Js {
  const last = node.fields.at(-1)!;
  const isOpen = last.key === undefined && isMultiple(last.value);
  const fields = fieldsInOrder(node);
  const entries = (isOpen ? fields.slice(0, -1) : fields).flatMap((field): JsArgument[] => {
    if ("itemCount" in field) return [js.spread(body.call("dataEntries", [js.literal(packedJson(field))]))];
    return field.key ? lowerEntry(body, field.key, field.value) : [js.NULL, body.value(field.value)];
  });
  const rest = isOpen ? [body.spread(last.value)] : [];
  return body.call("buildTable", [body.site(node), js.array(entries), ...rest]);
}

/** A key that may be nil or NaN fails on its own line, once its value is evaluated and before the next is. */
function lowerEntry(body: Body, key: Expression, value: Expression): Js[] {
  const { kind } = body.typeOf(key);
  const lowered = body.value(key);
  if (kind !== "any" && kind !== "nil" && kind !== "float") return [lowered, body.value(value)];
  return body.scoped(() => {
    const held = body.temporary();
    const site = body.site({ line: lastLineOf(value) });
    return [js.assign(held, lowered), body.call("checkEntry", [site, held, body.value(value)])];
  });
}

/** The runtime has to hear of any function that becomes a metamethod. */
export function watched(body: Body, key: string, node: Expression | undefined, value: Js): Js {
  const watcher = watcherOf(key);
  if (watcher === undefined) return value;
  const kind = node && body.typeOf(node).kind;
  return kind === "table" || kind === "string" ? value : body.call(watcher, [value]);
}
