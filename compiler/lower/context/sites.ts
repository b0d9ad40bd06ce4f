import { MAY_SUSPEND } from "../../../runtime/core/model/site-format.js";
import * as js from "../../estree/builders.js";
import type { Js, JsStatement } from "../../estree/builders.js";
import { AT, SITE } from "./names.js";

const FIRST = js.name("$first");
const HERE = js.name("$here");

/** When a body's calls may be suspended. */
export type Suspension = "never" | "always" | "if the caller's may";

function plus(base: Js, offset: number): Js {
  return offset === 0 ? base : js.binary(base, offset < 0 ? "-" : "+", js.literal(Math.abs(offset)));
}

/**
 * Writes the sites of one body. Each is a different number, which gzip cannot shorten. So shipped code counts from
 * the statement's first site, and that from the one before, and the same few small numbers come again and again:
 *
 *     $here += 16;
 *     toFunction(print)($here + 8, concat($here, "total: ", total));
 */
export class Sites {
  /** What `$here` is certain to hold at this point, less the chunk's first site. */
  known: number | undefined;
  private mark: { offset?: number; suspends: boolean } | undefined;
  private usesFirst = false;
  private usesHere = false;

  constructor(
    /** The function's own entry in the site table. */
    private readonly first: number,
    private readonly suspension: Suspension,
    private readonly isRelative: boolean,
  ) {}

  at(offset: number, flags: number, suspends: boolean): Js {
    const { mark } = this;
    if (mark?.suspends === suspends) return plus(HERE, offset - (mark.offset ??= offset) + flags);
    return this.unmarked(offset + flags, suspends);
  }

  private unmarked(offset: number, suspends: boolean): Js {
    const isFirstRight = suspends === (this.suspension !== "never");
    const needsFirst = this.isRelative || this.suspension === "if the caller's may";
    if (!isFirstRight || !needsFirst)
      return js.binary(AT, "+", js.literal(offset + (suspends ? MAY_SUSPEND : 0)));
    this.usesFirst = true;
    return this.isRelative ? plus(FIRST, offset - this.first) : js.binary(FIRST, "+", js.literal(offset));
  }

  /** Lowers code that runs straight through. Gives it, and what has to be evaluated before it. */
  marked<Output>(suspends: boolean, lower: () => Output): [Js[], Output] {
    if (!this.isRelative || this.mark !== undefined) return [[], lower()];
    const mark: NonNullable<Sites["mark"]> = (this.mark = { suspends });
    const output = lower();
    this.mark = undefined;
    const { offset } = mark;
    const { known } = this;
    if (offset === undefined || offset === known) return [[], output];
    this.known = offset;
    this.usesHere = true;
    const isAhead = known !== undefined && offset > known;
    const move = isAhead
      ? js.assign(HERE, js.literal(offset - known), "+=")
      : js.assign(HERE, this.unmarked(offset, suspends));
    return [[move], output];
  }

  declarations(): JsStatement[] {
    const start = plus(
      AT,
      (this.isRelative ? this.first : 0) + (this.suspension === "always" ? MAY_SUSPEND : 0),
    );
    const flag = js.binary(SITE, "&", js.literal(MAY_SUSPEND));
    const first = this.suspension === "if the caller's may" ? js.binary(start, "+", flag) : start;
    return [
      ...(this.usesFirst ? [js.declare([FIRST, first])] : []),
      ...(this.usesHere ? [js.declare([HERE])] : []),
    ];
  }
}
