import type { SourceFile } from "../../../source/source-file.js";
import type { Located } from "../../../tree.js";
import type { Reporter } from "./reporter.js";
import type { Quote, Vocabulary } from "./vocabulary.js";

export interface Token extends Located {
  /** A keyword or a symbol as written, or one of `<name>`, `<int>`, `<float>`, `<char>`, `<string>` and `<end>`. */
  kind: string;
  text: string;
}

const space = /[ \t\v\r\n\f]+|\/\/[^\r\n]*/y;
const word = /[A-Za-z_]\w*/y;

export class Lexer {
  private offset = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly vocabulary: Vocabulary,
    private readonly reporter: Reporter,
  ) {}

  /** Reports and skips whatever is not a token. */
  next(): Token {
    for (;;) {
      this.skipSpace();
      const start = this.offset;
      const kind = this.scan();
      if (kind === undefined) continue;
      const { line } = this.source.position(start);
      return { kind, text: this.source.bytes.slice(start, this.offset), start, end: this.offset, line };
    }
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const text = pattern.exec(this.source.bytes)?.[0];
    if (text !== undefined) this.offset += text.length;
    return text;
  }

  private skipSpace(): void {
    const { bytes } = this.source;
    for (;;) {
      if (this.match(space) !== undefined) continue;
      if (!bytes.startsWith("/*", this.offset)) return;
      const close = bytes.indexOf("*/", this.offset + 2);
      if (close < 0) this.unclosed("comment", 2, "*/");
      this.offset = close + 2;
    }
  }

  private scan(): string | undefined {
    const first = this.source.bytes[this.offset];
    if (first === undefined) return "<end>";
    const { quotes, words, patterns, strayHints } = this.vocabulary;
    const quote = quotes[first];
    if (quote) return this.scanQuoted(first, quote);
    const name = this.match(word);
    if (name !== undefined) return words.get(name) ?? "<name>";
    for (const [kind, pattern] of patterns) {
      const text = this.match(pattern);
      if (text !== undefined) return kind ?? text;
    }
    const start = this.offset;
    const stray = this.match(/[\x80-\xff]+|[^]/y) as string;
    this.reporter.strayText({ start, end: this.offset }, stray, strayHints[stray]);
    return undefined;
  }

  /** A loop, as a regular expression with alternatives overflows its stack on a long string. */
  private scanQuoted(quote: string, { kind, escape, spansLines }: Quote): string {
    const { bytes } = this.source;
    const start = this.offset;
    let end = start + 1;
    for (; ; end++) {
      const what = kind === "<char>" ? "character constant" : "string";
      if (end >= bytes.length) this.unclosed(what, 1, quote);
      if (!spansLines && (bytes[end] === "\n" || bytes[end] === "\r")) this.unclosed(what, 1, quote, "line");
      if (escape === "backslash" && bytes[end] === "\\") end++;
      else if (escape === "doubling" && bytes[end] === quote && bytes[end + 1] === quote) end++;
      else if (bytes[end] === quote) break;
    }
    this.offset = end + 1;
    if (kind === "<char>" && end === start + 1) {
      this.reporter.error(
        { start, end: this.offset },
        {
          code: "empty-character",
          message: "this character constant is empty",
          hint: 'an empty string is ""',
        },
      );
    }
    return kind;
  }

  private unclosed(what: string, length: number, closer: string, within = "file"): never {
    return this.reporter.stop(
      { start: this.offset, end: this.offset + length },
      {
        code: what === "comment" ? "unfinished-comment" : "unfinished-string",
        message: `this ${what} is never closed`,
        label: "opened here",
        hint: `${closer} expected before the end of the ${within}`,
        incomplete: within === "file",
      },
    );
  }
}
