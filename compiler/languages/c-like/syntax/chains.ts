/** `a + b + c ...` and `a.b().c() ...` may be of any length. Cutting them into links lets every walk recurse. */
import type { Located } from "../../../tree.js";

/** Its value is the last link's. */
export interface Chain<Expression> extends Located {
  kind: "Chain";
  links: Expression[];
}

/** The value of the link before this one. */
export interface Previous extends Located {
  kind: "Previous";
}

const longestLink = 16;

/** `Expression` is the union of a language's expressions, with `Chain<Expression>` and `Previous` among them. */
export class Chains<Expression extends Located & { kind: string }> {
  constructor(
    /** The operand that a node was built on top of, if it is a binary operator or a suffix. */
    private readonly leftOf: (node: Expression) => Expression | undefined,
    /** Whether a node needs more of its left operand than the value, so that no cut may come between them. */
    private readonly isJoined: (node: Expression, left: Expression) => boolean = () => false,
  ) {}

  /** Builds a node on top of `left`, starting a new link when the one at hand is long. */
  extend(left: Expression, build: (left: Expression) => Expression): Expression {
    const links = this.linksOf(left);
    const last = links[links.length - 1];
    let link = build(last);
    if (this.isLong(last) && !this.isJoined(link, last)) {
      const previous: Previous = { kind: "Previous", start: last.start, end: last.end, line: last.line };
      link = build(previous as Expression);
      links.push(link);
    } else {
      links[links.length - 1] = link;
    }
    return this.join(links);
  }

  /** The outermost operator or suffix of `node`, with the rest of a chain put in by `withLeft` as its operand. */
  outermost(node: Expression, withLeft: (last: Expression, left: Expression) => Expression): Expression {
    if (node.kind !== "Chain") return node;
    const links = this.linksOf(node);
    const last = links[links.length - 1];
    return withLeft(last, this.join([...links.slice(0, -1), this.leftOf(last)!]));
  }

  private linksOf(node: Expression): Expression[] {
    return node.kind === "Chain" ? (node as unknown as Chain<Expression>).links : [node];
  }

  private join(links: Expression[]): Expression {
    if (links.length === 1) return links[0];
    const { end, line } = links[links.length - 1];
    const chain: Chain<Expression> = { kind: "Chain", links, start: links[0].start, end, line };
    return chain as unknown as Expression;
  }

  private isLong(link: Expression): boolean {
    let length = 0;
    for (let node = this.leftOf(link); node; node = this.leftOf(node)) length++;
    return length >= longestLink;
  }
}
