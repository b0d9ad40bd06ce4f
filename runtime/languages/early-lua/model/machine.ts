import { current } from "../../../core/model/current.js";
import { newTable } from "../../../core/model/new-table.js";
import type { State } from "../../../core/model/state.js";
import { type LuaFunction, type Table, Userdata, type Value } from "../../../core/model/values.js";
import { metatableOf } from "../../../core/tables/metatables.js";
import type { EarlyVersion } from "./history.js";
import { type Messages, messagesOf } from "./messages.js";
import { numberText, textNumber } from "./numbers.js";
import { type Traits, traitsOf } from "./traits.js";

// prettier-ignore
export const events = [
  "gettable", "settable", "index", "getglobal", "setglobal", "add", "sub", "mul", "div", "pow", "unm",
  "lt", "le", "gt", "ge", "concat", "gc", "function",
] as const;

export type TagEvent = (typeof events)[number];

/** A metatable that stands for a tag. No script of these versions can reach one. */
type Marked = Table & { readonly tag?: Tag };

/** The fallbacks of Lua 2 are kept as the methods of the tags that they apply to. */
export class Tag {
  readonly methods = Object.fromEntries(events.map((event) => [event, undefined])) as Record<
    TagEvent,
    LuaFunction | undefined
  >;
  /** The metatable of the tables with this tag. */
  readonly ofTables: Table = this.newMetatable();
  /** That of any other value with it. */
  readonly ofOthers: Table = this.newMetatable();

  constructor(readonly id: number) {}

  private newMetatable(): Table {
    return Object.defineProperty(newTable(), "tag", { value: this });
  }
}

/** The tag that a table or a userdata has been given. */
export function ownTag(value: Value): Tag | undefined {
  return (metatableOf(value) as Marked | undefined)?.tag;
}

/** What a state of Lua 2.2 to 4.0 keeps beside its globals. */
export class Machine {
  readonly version: string;
  readonly traits: Traits;
  readonly messages: Messages;
  /** By the absolute value of their ids. */
  readonly tags: Tag[] = [];
  readonly userdata: Tag;
  readonly nil: Tag;
  readonly number: Tag;
  readonly string: Tag;
  readonly table: Tag;
  readonly function: Tag;
  readonly libraryFunction: Tag;
  /** How many of `tags` are not from `newtag`. */
  readonly fixedTags: number;
  readonly openFile: Tag;
  readonly closedFile: Tag;
  /** The null pointer, which library functions return for success. */
  readonly success: Userdata;
  /** What compiled code takes for the globals. See operations/globals.ts. */
  readonly environment: Table;
  /** The error handler, in the versions that do not keep it in a global. */
  errorMethod: Value = undefined;
  /** Whether the handler has seen the error that is on its way. */
  isReported = false;

  constructor(readonly state: State) {
    this.version = state.dialect.name;
    this.traits = traitsOf(this.version);
    this.messages = messagesOf(this.version);
    this.environment = state.globals;
    const { typeTags, fileTags } = this.traits;
    this.fixedTags = Math.max(...typeTags.map(Math.abs)) + 1;
    while (this.tags.length < this.fixedTags) this.newTag();
    [this.userdata, this.nil, this.number, this.string, this.table, this.function, this.libraryFunction] =
      typeTags.map((id) => this.tags[Math.abs(id)]);
    this.openFile = fileTags > 0 ? this.newTag() : this.userdata;
    this.closedFile = fileTags > 1 ? this.newTag() : this.openFile;
    this.success = new Userdata(undefined, this.userdata.ofOthers);
  }

  isSince(version: EarlyVersion): boolean {
    return this.version >= version;
  }

  isBefore(version: EarlyVersion): boolean {
    return this.version < version;
  }

  newTag(): Tag {
    const tag = new Tag(this.tags.length * this.traits.tagStep + 0);
    this.tags.push(tag);
    return tag;
  }

  tagOf(value: Value): Tag {
    if (typeof value === "object")
      return ownTag(value) ?? (value instanceof Userdata ? this.userdata : this.table);
    if (typeof value === "number") return this.number;
    if (typeof value === "string") return this.string;
    if (typeof value === "function") return value.site === undefined ? this.libraryFunction : this.function;
    return this.nil;
  }

  /** A result of C's arithmetic as a number of this version. */
  round(value: number): number {
    return this.traits.singles ? Math.fround(value) : value;
  }

  toNumber(value: Value): number | undefined {
    if (typeof value === "number") return value;
    return typeof value === "string" ? textNumber(value, this.traits) : undefined;
  }

  toText(value: Value): string | undefined {
    if (typeof value === "string") return value;
    return typeof value === "number" ? numberText(value, this.traits) : undefined;
  }
}

export function runningMachine(): Machine {
  return current.state.language as Machine;
}
