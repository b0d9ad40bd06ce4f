import { Coroutine } from "../../core/model/coroutine.js";
import { functionInfo, shortSource } from "../../core/model/sites.js";
import { decodeText } from "../../core/model/text.js";
import { isNumber, isTable, typeName, type Table, type Value } from "../../core/model/values.js";
import { coerceToString } from "../../core/operations/concat.js";
import { liveEntries, type Entry } from "../../core/tables/entries.js";
import { metatableOf } from "../../core/tables/metatables.js";

/** How a value is shown to a person. Making one runs no script code. */
export interface Inspection {
  type: string;
  /** One short line. */
  text: string;
  /** Its parts, each with a name to show. Absent if it can have none. */
  members?(): Iterable<[name: string, value: Value]>;
}

/** What a language shows otherwise than Lua does. */
export type Inspector = (value: Value) => Partial<Inspection> | undefined;

const LONGEST_STRING = 200;
const PREVIEW_WIDTH = 60;

function quoted(bytes: string): string {
  const text = JSON.stringify(decodeText(bytes.slice(0, LONGEST_STRING)));
  return bytes.length > LONGEST_STRING ? `${text}… (${bytes.length} bytes)` : text;
}

function textOf(value: Value): string {
  if (typeof value === "string") return quoted(value);
  if (isNumber(value)) return coerceToString(value)!;
  if (value instanceof Coroutine) return `thread (${value.status})`;
  if (typeof value !== "function")
    return typeof value === "object" ? typeName(value) : String(value ?? "nil");
  const info = functionInfo(value);
  return info
    ? `function (${decodeText(shortSource(info.table.name))}:${info.firstLine})`
    : "function (built in)";
}

export class Inspections {
  /** `firstIndex` is the key of a sequence's first item. */
  constructor(
    private readonly own?: Inspector,
    readonly firstIndex = 1,
  ) {}

  of(value: Value): Inspection {
    const own = this.own?.(value);
    const members = own?.members ?? (isTable(value) ? () => this.membersOf(value) : undefined);
    const text = own?.text ?? (members ? this.preview(value, members(), own?.type) : textOf(value));
    return { type: own?.type ?? typeName(value), text, members };
  }

  /** `name`, or `[key]` for a key that is not one. */
  nameOf(key: Value): string {
    return typeof key === "string" && /^[A-Za-z_]\w*$/.test(key) ? key : `[${this.brief(key)}]`;
  }

  *named(entries: Iterable<Entry>): Generator<[string, Value]> {
    for (const [key, value] of entries) yield [this.nameOf(key), value];
  }

  private *membersOf(table: Table): Generator<[string, Value]> {
    yield* this.named(liveEntries(table));
    const metatable = metatableOf(table);
    if (metatable) yield ["(metatable)", metatable];
  }

  private brief(value: Value): string {
    const own = this.own?.(value);
    if (own?.text !== undefined) return own.text;
    if (isTable(value) || own?.members) return "{…}";
    return typeof value === "function" ? "ƒ" : textOf(value);
  }

  private preview(value: Value, members: Iterable<[string, Value]>, type?: string): string {
    const parts: string[] = [];
    let width = 0;
    let { firstIndex } = this;
    for (const [name, member] of members) {
      if (name === "(metatable)") break;
      // A language's own lists may count from 0, whatever its tables do.
      if (parts.length === 0 && name === "[0]" && !isTable(value)) firstIndex = 0;
      const isItem = name === `[${parts.length + firstIndex}]`;
      const part = isItem ? this.brief(member) : `${name} = ${this.brief(member)}`;
      const fits = (width += part.length + 2) <= PREVIEW_WIDTH;
      parts.push(fits ? part : "…");
      if (!fits) break;
    }
    return `${type === undefined || isTable(value) ? "" : `${type} `}{${parts.join(", ")}}`;
  }
}
