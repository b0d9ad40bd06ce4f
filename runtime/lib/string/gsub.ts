import { argumentTypeError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { withoutYield } from "../../core/calls/calls.js";
import { coerceToString } from "../../core/operations/concat.js";
import { current } from "../../core/model/current.js";
import { getIndex } from "../../core/operations/indexing.js";
import { allocate, chargeIfLong, spend } from "../../core/model/meter.js";
import { results } from "../../core/calls/results.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { Resumable } from "../../core/model/suspension.js";
import { rawGet } from "../../core/tables/table.js";
import { isTable, isTruthy, SUSPENDED, typeName } from "../../core/model/values.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import { patternOf, type Captures, type Pattern } from "./pattern/pattern.js";

const NAME = "string.gsub";
/** What V8 keeps for each piece of a string that was made by joining. */
const PIECE_BYTES = 32;

export function gsub(site: Site, text?: Value, sought?: Value, replacement?: Value, most?: Value): Result {
  const subject = checkString(site, text, 1, NAME, arguments.length);
  const pattern = patternOf(checkString(site, sought, 2, NAME, arguments.length));
  const limit = most === undefined ? subject.length + 1 : checkIndex(site, most, 4, NAME);
  const replacer =
    typeof replacement === "function" || isTable(replacement)
      ? replacement
      : (coerceToString(replacement) ??
        argumentTypeError(site, replacement, 3, NAME, arguments.length, "string/function/table"));
  const job = new Substitution(
    site,
    subject,
    pattern,
    pattern.parsed.isAnchored ? Math.min(limit, 1) : limit,
  );
  if (!job.advance()) return job.finish();
  if (typeof replacer === "string") {
    const isLiteral = !replacer.includes("%");
    do job.replace(isLiteral ? replacer : job.expand(replacer));
    while (job.advance());
  } else if (typeof replacer !== "function" && replacer.meta === undefined) {
    do job.replace(rawGet(replacer, job.capture(1)));
    while (job.advance());
  } else return withoutYield(site, callForEach, job, replacer);
  return job.finish();
}

function* callForEach(inner: Site, _site: Site, job: Substitution, replacer: LuaFunction | Table): Resumable {
  do {
    const result =
      typeof replacer === "function" ? job.call(inner, replacer) : getIndex(inner, replacer, job.capture(1));
    job.replace((result === SUSPENDED ? yield result : result) as Value);
  } while (job.advance());
  return job.finish();
}

/** One run of `gsub`. It keeps the offsets of its match, because a callback may use the same pattern. */
class Substitution {
  private output = "";
  /** How much of the subject `output` stands for. */
  private copied = 0;
  private count = 0;
  private start = 0;
  private end = 0;
  private captures: Captures | undefined = undefined;

  constructor(
    private readonly site: Site,
    private readonly subject: string,
    private readonly pattern: Pattern,
    private readonly limit: number,
  ) {}

  /** Goes to the next match, if there is one. */
  advance(): boolean {
    const { site, subject, pattern, count } = this;
    if (count >= this.limit) return false;
    this.captures =
      count === 0
        ? pattern.search(site, subject, 0)
        : pattern.searchAfter(site, subject, this.start, this.end);
    if (this.captures === undefined) return false;
    this.start = pattern.start;
    this.end = pattern.end;
    this.count++;
    return true;
  }

  capture(number: number): Value {
    return this.pattern.capture(this.site, this.subject, this.captures!, number);
  }

  call(inner: Site, callback: LuaFunction): Result {
    const count = this.pattern.captureCount;
    if (count < 2) return callback(inner, this.capture(1));
    if (count === 2) return callback(inner, this.capture(1), this.capture(2));
    return callback(inner, ...this.pattern.collect(this.site, this.subject, this.captures!, []));
  }

  /** `template` with each `%` escape filled in. */
  expand(template: string): string {
    spend(template.length);
    let text = "";
    let from = 0;
    for (let at; (at = template.indexOf("%", from)) >= 0; from = at + 2) {
      const digit = template.charCodeAt(at + 1) - 48;
      text += template.slice(from, at);
      if (digit === 0) text += this.subject.slice(this.start, this.end);
      else if (digit > 0 && digit <= 9) text += this.capture(digit);
      else if (template[at + 1] === "%") text += "%";
      else if (current.state.dialect.lenientLibrary) text += template[at + 1] ?? "\0";
      else libraryError(this.site, "invalid use of '%' in replacement string");
    }
    return text + template.slice(from);
  }

  /** False and nil keep the match as it is. */
  replace(value: Value): void {
    if (!isTruthy(value)) return;
    const text =
      coerceToString(value) ?? libraryError(this.site, `invalid replacement value (a ${typeName(value)})`);
    allocate(this.start - this.copied + text.length + PIECE_BYTES);
    this.output += this.subject.slice(this.copied, this.start) + text;
    this.copied = this.end;
  }

  finish(): Result {
    const { site, subject, copied } = this;
    if (this.count > 0) allocate(subject.length - copied);
    const text = this.count > 0 ? chargeIfLong(this.output + subject.slice(copied)) : subject;
    return site & WANTS_ALL ? results(site, [text, this.count]) : text;
  }
}
