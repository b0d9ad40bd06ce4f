/** Works out the values of captures, from the marks that a match has left where they start and end. */
import { isValues, MAX_RESULTS } from "../../core/calls/results.js";
import { allocate, spend } from "../../core/model/meter.js";
import { newTable } from "../../core/model/new-table.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { typeName, type LuaFunction, type Table, type Value, type Values } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { getIndex } from "../../core/operations/indexing.js";
import { setChecked } from "../../core/operations/storing.js";
import { rawSet, rawSetString, TABLE_BYTES } from "../../core/tables/table.js";
import { ownSlice } from "../../platform/own-slice.js";
import type { Capture } from "./nodes.js";
import { CLOSE, type Program } from "./program.js";

/** A mark is the index of a capture, or `CLOSE`, and then a position. */
export const MARK_SIZE = 2;
/** A format can name the captures up to `%9`. */
const FORMAT_SLOTS = 10;

export class Captures {
  /** How much of `marks` is in use. */
  top = 0;
  /** What match-time captures returned, in the order of their marks. Some may be of attempts that failed. */
  protected readonly decided: { mark: number; values: Value[] }[] = [];
  /** The mark to read next. */
  private at = 0;
  /** Values that wait for the capture around them. Only the first `count` are in use; the nil fixes its elements kind in V8. */
  private readonly stack: Value[] = [undefined];
  private count = 0;

  constructor(
    readonly site: Site,
    readonly program: Program,
    readonly subject: string,
    private readonly extraArguments: readonly Value[],
    public marks: Int32Array,
  ) {}

  /** The values of all captures. */
  values(): Value[] {
    for (this.at = 0; this.at < this.top;) this.pushNext();
    return this.popFrom(0);
  }

  /** The values inside the capture that starts at this mark, or else its text. */
  protected valuesWithin(opening: number): Value[] {
    this.at = opening;
    this.pushInner();
    return this.popFrom(0);
  }

  protected openingOf(closing: number): number {
    let at = closing;
    for (let depth = 1; depth > 0;) depth += this.marks[(at -= MARK_SIZE)] === CLOSE ? 1 : -1;
    spend((closing - at) >> 3);
    return at;
  }

  private push(value: Value): void {
    if (this.count === MAX_RESULTS) libraryError(this.site, "stack overflow (too many captures)");
    this.stack[this.count++] = value;
  }

  private pushAll(values: readonly Value[]): void {
    spend(values.length);
    for (const value of values) this.push(value);
  }

  private popFrom(base: number): Value[] {
    const values = this.stack.slice(base, this.count);
    this.count = base;
    return values;
  }

  private decidedAt(mark: number): Value[] {
    let [low, high] = [0, this.decided.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.decided[middle].mark < mark) low = middle + 1;
      else high = middle;
    }
    return this.decided[low].values;
  }

  private nextCapture(): Capture {
    return this.program.captures[this.marks[this.at]];
  }

  /** Whether another capture follows inside the current one. If not, it passes the closing mark. */
  private hasInner(): boolean {
    if (this.marks[this.at] !== CLOSE) return true;
    this.at += MARK_SIZE;
    return false;
  }

  /** Passes the opening mark, and gives its position. */
  private enter(): number {
    return this.marks[(this.at += MARK_SIZE) - 1];
  }

  /** The position of the mark that was passed last. */
  private passed(): number {
    return this.marks[this.at - 1];
  }

  private skip(): void {
    const from = this.at;
    this.enter();
    for (let depth = 1; depth > 0; this.at += MARK_SIZE) depth += this.marks[this.at] === CLOSE ? -1 : 1;
    spend((this.at - from) >> 3);
  }

  private textSince(start: number): string {
    allocate(this.passed() - start);
    return ownSlice(this.subject, start, this.passed());
  }

  /** Pushes the values inside the next capture, or its text if there are none. */
  private pushInner(): void {
    const base = this.count;
    const start = this.enter();
    while (this.hasInner()) this.pushNext();
    if (this.count === base) this.push(this.textSince(start));
  }

  /** The first value that `pushInner` gives. */
  private firstInner(): Value {
    const base = this.count;
    this.pushInner();
    return this.stack[(this.count = base)];
  }

  private pushNext(): void {
    spend(2);
    const { kind, operand } = this.nextCapture();
    switch (kind) {
      case "text": {
        const place = this.count;
        const start = this.enter();
        this.push(undefined);
        while (this.hasInner()) this.pushNext();
        this.stack[place] = this.textSince(start);
        return;
      }
      case "function":
        return this.pushResults(operand as LuaFunction);
      case "group":
        return this.pushInner();
      case "table":
        return this.push(this.table());
      case "substitution":
        return this.push(this.substitution());
      case "format":
        return this.push(this.format(operand as string));
      case "fold":
        return this.fold(operand as LuaFunction);
      case "select":
        return operand === 0 ? this.skip() : this.select(operand as number);
      case "query": {
        const value = getIndex(NATIVE, operand as Table, this.firstInner()) as Value;
        return value === undefined ? undefined : this.push(value);
      }
      case "position":
        this.push(this.marks[this.at + 1] + 1);
        break;
      case "constants":
        this.pushAll(operand as Value[]);
        break;
      case "decided":
        this.pushAll(this.decidedAt(this.at));
        break;
      case "argument":
        if ((operand as number) > this.extraArguments.length)
          libraryError(this.site, `reference to absent extra argument #${operand}`);
        this.push(this.extraArguments[(operand as number) - 1]);
        break;
      case "back":
        this.pushEarlierGroup(operand as Value);
    }
    this.skip();
  }

  /** Calls `callee` with the values from `base` on, and pops them. */
  private call(site: Site, callee: LuaFunction, base: number): Value | Values {
    const { stack, count } = this;
    this.count = base;
    if (count === base + 1) return callee(site, stack[base]) as Value | Values;
    if (count === base + 2) return callee(site, stack[base], stack[base + 1]) as Value | Values;
    return callee(site, ...stack.slice(base, count)) as Value | Values;
  }

  private pushResults(callee: LuaFunction): void {
    const base = this.count;
    this.pushInner();
    const outcome = this.call(NATIVE | WANTS_ALL, callee, base);
    if (isValues(outcome)) this.pushAll(outcome);
    else this.push(outcome);
  }

  private select(index: number): void {
    const base = this.count;
    this.pushInner();
    if (base + index > this.count) libraryError(this.site, `no capture '${index}'`);
    this.count = base;
    this.push(this.stack[base + index - 1]);
  }

  private fold(combine: LuaFunction): void {
    const base = this.count;
    this.enter();
    if (this.hasInner()) this.pushNext();
    if (this.count === base) libraryError(this.site, "no initial value for fold capture");
    this.count = base + 1;
    while (this.hasInner()) {
      this.pushNext();
      this.push(this.call(NATIVE, combine, base) as Value);
    }
  }

  private table(): Table {
    allocate(TABLE_BYTES);
    const table = newTable();
    const base = this.count;
    let length = 0;
    for (this.enter(); this.hasInner(); this.count = base) {
      const { kind, operand } = this.nextCapture();
      if (kind !== "named") this.pushNext();
      else if (typeof operand === "string") rawSetString(table, operand, this.firstInner());
      else setChecked(NATIVE, table, operand as Value, this.firstInner());
      for (let index = base; index < this.count; index++) rawSet(table, ++length, this.stack[index]);
    }
    return table;
  }

  /** Only a group that has ended counts, and none inside another capture that has ended. */
  private pushEarlierGroup(name: Value): void {
    const from = this.at;
    for (let at = from - MARK_SIZE; at >= 0; at -= MARK_SIZE) {
      spend(1);
      if (this.marks[at] !== CLOSE) continue;
      this.at = at = this.openingOf(at);
      const { kind, operand } = this.nextCapture();
      if (kind !== "named" || operand !== name) continue;
      this.pushInner();
      this.at = from;
      return;
    }
    libraryError(this.site, `back reference '${coerceToString(name) ?? "(null)"}' not found`);
  }

  /** The first value of the next capture as a string, or nothing if it has none. */
  private nextString(role: string): string | undefined {
    const base = this.count;
    this.pushNext();
    if (this.count === base) return undefined;
    const value = this.stack[(this.count = base)];
    const text =
      coerceToString(value) ?? libraryError(this.site, `invalid ${role} value (a ${typeName(value)})`);
    allocate(text.length);
    return text;
  }

  private substitution(): string {
    let text = "";
    const start = this.enter();
    let copied = start;
    while (this.hasInner()) {
      const from = this.marks[this.at + 1];
      const replacement = this.nextString("replacement");
      if (replacement === undefined) continue;
      text += this.subject.slice(copied, from) + replacement;
      copied = this.passed();
    }
    return text + this.textSince(copied);
  }

  private format(format: string): string {
    allocate(format.length);
    const slots: FormatSlot[] = [];
    if (format.includes("%")) this.addSlots(slots);
    else this.skip();
    const after = this.at;
    let text = "";
    let copied = 0;
    for (let percent; (percent = format.indexOf("%", copied)) >= 0; copied = percent + 2) {
      // LPeg takes the zero that ends a C string for the character after a final `%`.
      const escaped = format[percent + 1] ?? "\0";
      text += format.slice(copied, percent);
      text += escaped >= "0" && escaped <= "9" ? this.slotText(slots, Number(escaped)) : escaped;
    }
    this.at = after;
    return text + format.slice(copied);
  }

  /** The next capture takes a slot, and so does each capture inside it, down through those of plain text. */
  private addSlots(slots: FormatSlot[]): void {
    const own = { mark: -1, start: this.enter(), end: 0 };
    slots.push(own);
    while (this.hasInner()) {
      if (slots.length < FORMAT_SLOTS && this.nextCapture().kind === "text") this.addSlots(slots);
      else {
        if (slots.length < FORMAT_SLOTS) slots.push({ mark: this.at, start: 0, end: 0 });
        this.skip();
      }
    }
    own.end = this.passed();
  }

  private slotText(slots: FormatSlot[], index: number): string {
    if (index >= slots.length) libraryError(this.site, `invalid capture index (${index})`);
    const { mark, start, end } = slots[index];
    allocate(32 + end - start);
    if (mark < 0) return ownSlice(this.subject, start, end);
    this.at = mark;
    return this.nextString("capture") ?? libraryError(this.site, `no values in capture index ${index}`);
  }
}

/** What a digit of a format stands for: the capture at `mark`, or if that is -1, a part of the subject. */
interface FormatSlot {
  mark: number;
  start: number;
  end: number;
}
