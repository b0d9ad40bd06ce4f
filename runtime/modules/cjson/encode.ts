import { spend } from "../../core/model/meter.js";
import { isNumber, isTable, typeName, type Table, type Value } from "../../core/model/values.js";
import { isInt32, toDouble } from "../../core/numbers/numbers.js";
import { rawGet } from "../../core/tables/table.js";
import { Cursor } from "../../core/tables/traversal.js";
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./marks.js";
import { JsonFault, type Settings } from "./settings.js";
import { Writer } from "./writer.js";

/** What writing a value is charged against limits, besides its bytes. */
const VALUE_STEPS = 2;

/** Encoding calls no script, so one serves all. */
let sharedWriter: Writer | undefined;

export function encodeJson(settings: Settings, value: Value): string {
  const writer = (sharedWriter ??= new Writer());
  writer.clear();
  new Encoder(settings, writer).value(value, 0);
  return writer.take();
}

function refuse(value: Value, reason: string): never {
  throw new JsonFault(`Cannot serialise ${typeName(value)}: ${reason}`);
}

function isIndex(key: Value): key is number {
  return isInt32(key) && key > 0;
}

class Encoder {
  constructor(
    private readonly settings: Settings,
    private readonly writer: Writer,
  ) {}

  /** `depth` counts the tables around `value`. */
  value(value: Value, depth: number): void {
    spend(VALUE_STEPS);
    if (typeof value === "string") this.writer.quoted(value);
    else if (isNumber(value)) this.number(toDouble(value));
    else if (isTable(value)) this.table(value, depth + 1);
    else if (typeof value === "boolean") this.writer.plain(value ? "true" : "false");
    else if (value === undefined || value === this.settings.nullValue) this.writer.plain("null");
    else refuse(value, "type not supported");
  }

  private number(number: number): void {
    const { precision, encodesInvalidNumbers } = this.settings;
    if (Number.isFinite(number)) this.writer.number(number, precision);
    else if (encodesInvalidNumbers === false) refuse(number, "must not be NaN or Inf");
    else if (encodesInvalidNumbers === "null") this.writer.plain("null");
    else this.writer.plain(number > 0 ? "inf" : number < 0 ? "-inf" : "nan");
  }

  private table(table: Table, depth: number): void {
    if (depth > this.settings.encodeDepth)
      throw new JsonFault(`Cannot serialise, excessive nesting (${depth})`);
    let cursor = new Cursor(table);
    let key = cursor.next();
    if (isIndex(key)) {
      const length = this.arrayLength(cursor, key);
      if (length > 0) return this.array(table, length, depth);
      key = (cursor = new Cursor(table)).next();
    }
    const { writer } = this;
    writer.byte(OPEN_OBJECT);
    while (key !== undefined) {
      if (typeof key === "string") writer.quoted(key);
      else this.otherKey(key);
      writer.byte(COLON);
      this.value(cursor.value, depth);
      if ((key = cursor.next()) !== undefined) writer.byte(COMMA);
    }
    writer.byte(CLOSE_OBJECT);
  }

  private otherKey(key: Value): void {
    if (!isNumber(key)) refuse(key, "table key must be a number or string");
    this.writer.byte(QUOTE);
    this.number(toDouble(key));
    this.writer.byte(QUOTE);
  }

  /** Walks on from the first key. Gives 0 for a table that is to be an object. */
  private arrayLength(cursor: Cursor, first: number): number {
    let highest = first;
    let count = 1;
    for (let key; (key = cursor.next()) !== undefined; count++) {
      spend(1);
      if (!isIndex(key)) return 0;
      if (key > highest) highest = key;
    }
    const { sparseRatio, sparseSafe, convertsSparse } = this.settings;
    if (sparseRatio === 0 || highest <= count * sparseRatio || highest <= sparseSafe) return highest;
    return convertsSparse ? 0 : refuse(cursor.table, "excessively sparse array");
  }

  private array(table: Table, length: number, depth: number): void {
    for (let index = 1; index <= length; index++) {
      this.writer.byte(index === 1 ? OPEN_ARRAY : COMMA);
      this.value(rawGet(table, index), depth);
    }
    this.writer.byte(CLOSE_ARRAY);
  }
}
