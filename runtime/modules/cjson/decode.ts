import { allocate, spend } from "../../core/model/meter.js";
import { newTable } from "../../core/model/new-table.js";
import type { Table, Value } from "../../core/model/values.js";
import { float } from "../../core/numbers/numbers.js";
import { ENTRY_BYTES, rawSetString, TABLE_BYTES } from "../../core/tables/table.js";
import { CLOSE_ARRAY, CLOSE_OBJECT, COLON, COMMA, OPEN_ARRAY, OPEN_OBJECT, QUOTE } from "./marks.js";
import { Scanner } from "./scanner.js";
import { JsonFault, type Settings } from "./settings.js";

export function decodeJson(settings: Settings, text: string): Value {
  if (text.length >= 2 && (text[0] === "\0" || text[1] === "\0"))
    throw new JsonFault("JSON parser does not support UTF-16 or UTF-32");
  // This covers the strings, and the time for space and digits.
  allocate(text.length);
  spend(text.length >> 3);
  return new Decoder(settings, text).whole();
}

class Decoder extends Scanner {
  whole(): Value {
    const value = this.value(0);
    return this.peek() === 0 ? value : this.unexpected("the end");
  }

  /** `depth` counts the arrays and objects around it. */
  private value(depth: number): Value {
    const byte = this.peek();
    if (byte === QUOTE) return this.string("value");
    if (byte === OPEN_OBJECT) return this.object(depth + 1);
    if (byte === OPEN_ARRAY) return this.array(depth + 1);
    if (byte > COMMA && byte < COLON) return float(this.number("value"));
    if (this.accept("true")) return true;
    if (this.accept("false")) return false;
    if (this.accept("null")) return this.settings.nullValue;
    const isMark = byte === 0 || ",:]}".includes(this.text[this.at]);
    return isMark ? this.unexpected("value") : float(this.number("value"));
  }

  private accept(word: string): boolean {
    const isNext = this.text.startsWith(word, this.at);
    if (isNext) this.at += word.length;
    return isNext;
  }

  /** Takes an opening bracket, and also the closing one if that is next. Tells whether anything is inside. */
  private open(depth: number, closer: number): boolean {
    this.at++;
    if (depth > this.settings.decodeDepth)
      throw new JsonFault(`Found too many nested data structures (${depth}) at character ${this.at}`);
    allocate(TABLE_BYTES);
    if (this.peek() !== closer) return true;
    this.at++;
    return false;
  }

  /** Takes a comma or the closing bracket. */
  private hasMore(closer: number, expected: string): boolean {
    const byte = this.peek();
    if (byte !== COMMA && byte !== closer) this.unexpected(expected);
    this.at++;
    return byte === COMMA;
  }

  private array(depth: number): Table {
    if (!this.open(depth, CLOSE_ARRAY)) return newTable();
    const items: Value[] = [undefined];
    do {
      allocate(ENTRY_BYTES);
      items.push(this.value(depth));
    } while (this.hasMore(CLOSE_ARRAY, "comma or array end"));
    return newTable(items);
  }

  private object(depth: number): Table {
    const table = newTable();
    if (!this.open(depth, CLOSE_OBJECT)) return table;
    do {
      if (this.peek() !== QUOTE) this.unexpected("object key string");
      const key = this.key();
      if (this.peek() !== COLON) this.unexpected("colon");
      this.at++;
      rawSetString(table, key, this.value(depth));
    } while (this.hasMore(CLOSE_OBJECT, "comma or object end"));
    return table;
  }
}
