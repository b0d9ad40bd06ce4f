import { allocate, spend } from "../../../core/model/meter.js";
import { refuse } from "../model/halt.js";
import { ToolValue } from "../model/values.js";
import { builtIn, Family } from "./built-in.js";
import { characters, instanceOf, text } from "./parameters.js";
import { isOfType } from "./type-tests.js";

/** Gives the parts of a text between its delimiters, empty ones too. An empty text has none. */
class Tokenizer extends ToolValue<string> {
  private offset = 0;

  constructor(
    subject: string,
    private readonly delimiter: string,
  ) {
    if (delimiter === "") refuse("the delimiter is empty");
    allocate(64);
    super(subject);
  }

  get typeName(): string {
    return "Tokenizer";
  }

  get hasMore(): boolean {
    return this.payload !== "" && this.offset <= this.payload.length;
  }

  next(): string | undefined {
    if (!this.hasMore) return undefined;
    const found = this.payload.indexOf(this.delimiter, this.offset);
    const token = this.payload.slice(this.offset, found < 0 ? undefined : found);
    spend(1 + (token.length >> 4));
    this.offset += token.length + this.delimiter.length;
    return token;
  }

  reset(): void {
    this.offset = 0;
  }

  count(): number {
    const all = new Tokenizer(this.payload, this.delimiter);
    let count = 0;
    while (all.next() !== undefined) count++;
    return count;
  }
}

const tokenizer = instanceOf(Tokenizer, "Tokenizer");

export const tokenizerFunctions = new Family({
  Tokenizer: builtIn([text, characters], (subject, delimiter) => new Tokenizer(subject, delimiter)),
  TokenizerHasMore: builtIn([tokenizer], (subject) => subject.hasMore),
  TokenizerNext: builtIn([tokenizer], (subject) => subject.next()),
  TokenizerCount: builtIn([tokenizer], (subject) => subject.count()),
  TokenizerReset: builtIn([tokenizer], (subject) => subject.reset()),
  IsTokenizer: isOfType(Tokenizer),
});
