/**
 * The fast engine: a pattern as JavaScript. The text holds only numbers and names of this file's making, and nothing
 * of a script's. Each function takes the `match`, its `subject`, the position `at`, the `depth` in calls of rules
 * and the count of JavaScript `frames`, and returns the position after its match, or -1.
 */
import { alternativesOf, firstSymbols, isDecidedByFirst } from "./lookahead.js";
import { interpret } from "./machine.js";
import type { Match } from "./match.js";
import { HAS_CAPTURES, partsOf, type Node, type NodeOf, type Rule } from "./nodes.js";
import { CLOSE, type Program } from "./program.js";
import { ALL_SYMBOLS, asRange, END, isSubset, NO_SYMBOLS, type Symbols } from "./symbols.js";

export type Matcher = (match: Match, subject: string, at: number, depth: number, frames: number) => number;

/** Below so many JavaScript frames, the machine takes over, which has room for any depth. */
const MOST_FRAMES = 300;
/** V8 is slow to optimise a large function, and starts again whenever a new path of it first runs. */
const NODES_PER_FUNCTION = 32;
/** A literal up to this long is compared byte by byte, which saves a call. */
const SHORT_LITERAL = 12;

const NEXT_SYMBOL = `at < end ? subject.charCodeAt(at) : ${END}`;

/** Where a node is written. */
interface Place {
  /** The statement that it fails with. Whoever catches that puts `at` and the marks back. */
  fail: string;
  /** What the next symbol is known to be one of. */
  known: Symbols;
  /** Whether the rule ends with the node. */
  isLast: boolean;
}

let mayEvaluate = true;

/** Nothing where the host forbids `eval`. */
export function generate(program: Program): Matcher | undefined {
  if (!mayEvaluate) return undefined;
  try {
    const create = new Function("flags", "literals", "interpret", new Generator(program).source());
    return create(program.flags, program.literals, interpret) as Matcher;
  } catch (caught) {
    // A RangeError is the engine's stack running out, which says nothing of other patterns.
    mayEvaluate = caught instanceof RangeError;
    return undefined;
  }
}

class Generator {
  private readonly functions: string[] = [];
  private names = 0;
  /** Of the function that is being written: its rule, and how many more nodes it may take. */
  private rule: Rule | undefined = undefined;
  private room = 0;

  constructor(private readonly program: Program) {}

  source(): string {
    const { root, rules } = this.program;
    this.addFunction("main", root, true, undefined);
    for (const [rule, entry] of rules) this.addFunction(`rule${entry}`, rule.body, true, rule);
    return `"use strict";\n${this.functions.join("\n")}\nreturn main;`;
  }

  private name(stem: string): string {
    return stem + this.names++;
  }

  private addFunction(name: string, body: Node, isLast: boolean, rule: Rule | undefined): void {
    const outer = { rule: this.rule, room: this.room };
    Object.assign(this, { rule, room: NODES_PER_FUNCTION });
    const guards =
      rule &&
      `if (depth > match.deepest) match.overflow();
      if (frames > ${MOST_FRAMES}) return interpret(match, ${this.program.rules.get(rule)}, at, depth);`;
    const code = this.write(body, { fail: "return -1;", known: ALL_SYMBOLS, isLast });
    this.functions.push(`function ${name}(match, subject, at, depth, frames) {
      ${guards ?? ""} const end = subject.length; again: for (;;) { ${code} return at; } }`);
    Object.assign(this, outer);
  }

  private callOf(name: string, depth: string, { fail, isLast }: Place): string {
    const call = `${name}(match, subject, at, ${depth}, frames + 1)`;
    return isLast ? `return ${call};` : `if ((at = ${call}) < 0) ${fail}`;
  }

  /** The condition that `symbol`, an expression, is in the set. */
  private test(symbols: Symbols, symbol: string): string {
    if (symbols === NO_SYMBOLS || symbols === ALL_SYMBOLS) return String(symbols === ALL_SYMBOLS);
    const range = asRange(symbols);
    if (range === undefined) return `flags[${this.program.offsetOf(symbols)} + (${symbol})] === 1`;
    const [low, high] = range;
    return low === high ? `(${symbol}) === ${low}` : `((${symbol}) - ${low}) >>> 0 <= ${high - low}`;
  }

  private testByte(bytes: Symbols): string {
    return `at < end && ${this.test(bytes, "subject.charCodeAt(at)")}`;
  }

  private write(node: Node, place: Place): string {
    if (--this.room < 0 && node.size > 4) {
      const name = this.name("part");
      this.addFunction(name, node, place.isLast, undefined);
      return this.callOf(name, "depth", place);
    }
    const { fail, known, isLast } = place;
    switch (node.kind) {
      case "literal":
        return this.writeLiteral(node.text, fail);
      case "set":
        return isSubset(known, node.bytes) ? "at++;" : `if (${this.testByte(node.bytes)}) at++; else ${fail}`;
      case "skip":
        return `if (end - at < ${node.count}) ${fail} at += ${node.count};`;
      case "sequence":
        return partsOf(node)
          .map((part, index, { length }) =>
            this.write(part, {
              fail,
              known: index === 0 ? known : ALL_SYMBOLS,
              isLast: isLast && index === length - 1,
            }),
          )
          .join("\n");
      case "choice":
        return this.writeChoice(node, place);
      case "repeat":
        return this.writeRepeat(node, fail);
      case "and":
      case "not":
        return this.writePredicate(node, place);
      case "behind":
        return `if ((at -= ${node.length}) < 0) ${fail} ${this.write(node.body, { fail, known: ALL_SYMBOLS, isLast: false })}`;
      case "capture":
        return `match.mark(${this.program.indexOf(node.capture)}, at);
          ${this.write(node.body, { fail, known, isLast: false })}
          ${node.capture.kind === "matchTime" ? `if ((at = match.decide(at)) < 0) ${fail}` : `match.mark(${CLOSE}, at);`}`;
      case "call":
        if (isLast && node.rule === this.rule) return "continue again;";
        return this.callOf(`rule${this.program.rules.get(node.rule)}`, isLast ? "depth" : "depth + 1", place);
      default:
        return fail;
    }
  }

  private writeLiteral(text: string, fail: string): string {
    if (text === "") return "";
    const mismatches =
      text.length > SHORT_LITERAL
        ? [`!subject.startsWith(literals[${this.program.literals.indexOf(text)}], at)`]
        : Array.from(text, (byte, index) => `subject.charCodeAt(at + ${index}) !== ${byte.charCodeAt(0)}`);
    return `if (end - at < ${text.length} || ${mismatches.join(" || ")}) ${fail} at += ${text.length};`;
  }

  /** Statements that note the position and the marks before `node`, and that go back to them. */
  private saving(node: Node): [save: string, restore: string] {
    const [from, top] = [this.name("from"), this.name("top")];
    return node.traits & HAS_CAPTURES
      ? [`const ${from} = at, ${top} = match.top;`, `at = ${from}; match.top = ${top};`]
      : [`const ${from} = at;`, `at = ${from};`];
  }

  /** Runs `succeed` after a match of `node`. If there is none, it goes on as if nothing had been tried. */
  private attempt(node: Node, known: Symbols, succeed: string): string {
    const label = this.name("attempt");
    const [save, restore] = this.saving(node);
    const code = this.write(node, { fail: `break ${label};`, known, isLast: false });
    return `${save} ${label}: { ${code} ${succeed} } ${restore}`;
  }

  private writeChoice(whole: NodeOf<"sequence" | "choice">, { fail, known, isLast }: Place): string {
    const [label, symbol] = [this.name("choice"), this.name("symbol")];
    const alternatives = alternativesOf(whole);
    const last = alternatives.pop()!;
    let possible = known;
    const branches = alternatives.map(({ node, first, isFinal }) => {
      const code = isFinal
        ? `${this.write(node, { fail, known: possible & first, isLast })} break ${label};`
        : this.attempt(node, possible & first, `break ${label};`);
      if (isFinal) possible &= ~first;
      return `if (${this.test(first, symbol)}) { ${code} }`;
    });
    return `${label}: { const ${symbol} = ${NEXT_SYMBOL};
      ${branches.join("\n")} ${this.write(last.node, { fail, known: possible, isLast })} }`;
  }

  private writeRepeat({ body, most }: NodeOf<"repeat">, fail: string): string {
    const [label, turn] = [this.name("loop"), this.name("turn")];
    const known = firstSymbols(body);
    const goesOn = body.kind === "set" ? this.testByte(known) : this.test(known, NEXT_SYMBOL);
    const head =
      most === Infinity
        ? `while (${goesOn})`
        : `for (let ${turn} = 0; ${turn} < ${most} && ${goesOn}; ${turn}++)`;
    if (isDecidedByFirst(body)) return `${head} { ${this.write(body, { fail, known, isLast: false })} }`;
    return `${label}: ${head} { ${this.attempt(body, known, `continue ${label};`)} break; }`;
  }

  private writePredicate({ kind, body }: NodeOf<"and" | "not">, { fail, known }: Place): string {
    const first = firstSymbols(body);
    const mayMatch = this.test(first, NEXT_SYMBOL);
    if (body.kind === "set") return `if (${kind === "and" ? "!" : ""}(${mayMatch})) ${fail}`;
    if (kind === "not") return `if (${mayMatch}) { ${this.attempt(body, known & first, fail)} }`;
    const [save, restore] = this.saving(body);
    return `${save} ${this.write(body, { fail, known, isLast: false })} ${restore}`;
  }
}
