import type { SourceFile } from "../../source/source-file.js";
import type { Span } from "../../tree.js";
import { blankComments } from "./comments.js";

const NEXT_TOKEN = /[^\s)]|$/g;

/** The lines of tokens, also of those that have no node. Lua gives an instruction that of the last token read. */
export class Lines {
  private readonly code: string;

  /** In another language, only the lines on which nodes start are of interest, and the others are 0. */
  constructor(
    private readonly source: SourceFile,
    readonly isLua: boolean,
  ) {
    this.code = isLua ? blankComments(source.bytes) : "";
  }

  first({ start }: Span): number {
    return this.source.position(start).line;
  }

  last({ end }: Span): number {
    return this.before(end);
  }

  /** Of the token that ends last before `offset`. */
  before(offset: number): number {
    if (!this.isLua) return 0;
    let index = offset - 1;
    while (index > 0 && this.code[index] <= " ") index--;
    return this.source.position(Math.max(index, 0)).line;
  }

  /** Of the token that follows a node and its parentheses. */
  after({ end }: Span): number {
    if (!this.isLua) return 0;
    NEXT_TOKEN.lastIndex = end;
    return this.source.position(NEXT_TOKEN.exec(this.code)!.index).line;
  }
}
