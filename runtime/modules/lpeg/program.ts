/** Turns a pattern into instructions for machine.ts. */
import { allocate } from "../../core/model/meter.js";
import { alternativesOf, firstSymbols, isDecidedByFirst } from "./lookahead.js";
import { partsOf, type Capture, type Node, type NodeOf, type Rule } from "./nodes.js";
import { ALL_SYMBOLS, END, writeFlags, type Symbols } from "./symbols.js";

/** An instruction is one of these and one operand. */
export const SET = 0;
export const SPAN = 1;
export const LITERAL = 2;
export const SKIP = 3;
export const STEP_BACK = 4;
/** Leaves out the next instruction, a jump, if the next symbol is in the set. */
export const TEST = 5;
export const JUMP = 6;
/** Notes where to go on, and from which position, if what follows fails. */
export const TRY = 7;
/** Drops that note. */
export const COMMIT = 8;
/** Drops that note, but returns to its position. */
export const REWIND = 9;
export const FAIL = 10;
export const CALL = 11;
export const RETURN = 12;
export const MARK = 13;
export const DECIDE = 14;

/** As the operand of `MARK`, it ends the innermost open capture. Any other is the index of a capture that starts. */
export const CLOSE = -1;
/** The capture that stands for the values which a match-time capture returned. */
export const DECIDED = 0;

const SET_BYTES = END + 1;

export class Program {
  readonly code: Int32Array;
  /** A flag for each symbol of each set. */
  readonly flags: Uint8Array;
  readonly literals: string[] = [];
  readonly captures: Capture[] = [{ kind: "decided", operand: undefined }];
  /** Where each rule starts. The pattern itself starts at 0. */
  readonly rules = new Map<Rule, number>();
  /** Whether anything but a set repeats. */
  hasLoops = false;
  /** About how many instructions the machine has run for it. */
  work = 0;
  readonly #words: number[] = [];
  readonly #sets = new Map<Symbols, number>();
  readonly #captureIndexes = new Map<Capture, number>();
  readonly #calls: [operandAt: number, rule: Rule][] = [];

  constructor(readonly root: Node) {
    this.#addBody(root);
    // The loop also sees the rules that it adds.
    for (const rule of this.rules.keys()) {
      this.rules.set(rule, this.#words.length);
      this.#addBody(rule.body);
    }
    for (const [operandAt, rule] of this.#calls) this.#words[operandAt] = this.rules.get(rule)!;
    this.code = Int32Array.from(this.#words);
    this.#words.length = 0;
    this.flags = new Uint8Array(this.#sets.size * SET_BYTES);
    for (const [symbols, offset] of this.#sets) writeFlags(symbols, this.flags, offset);
  }

  /** Where a set of the pattern starts in `flags`. */
  offsetOf(symbols: Symbols): number {
    let offset = this.#sets.get(symbols);
    if (offset === undefined) {
      allocate(4 * SET_BYTES);
      this.#sets.set(symbols, (offset = this.#sets.size * SET_BYTES));
    }
    return offset;
  }

  indexOf(capture: Capture): number {
    let index = this.#captureIndexes.get(capture);
    if (index === undefined) this.#captureIndexes.set(capture, (index = this.captures.push(capture) - 1));
    return index;
  }

  /** Gives the place of the operand, for a jump whose target is not known yet. */
  #emit(instruction: number, operand = 0): number {
    allocate(32);
    return this.#words.push(instruction, operand) - 1;
  }

  #land(jumps: number[]): void {
    for (const operandAt of jumps) this.#words[operandAt] = this.#words.length;
  }

  /** Gives the jump that is taken unless the next symbol is in `symbols`, if one is needed. */
  #unless(symbols: Symbols): number[] {
    if (symbols === ALL_SYMBOLS) return [];
    this.#emit(TEST, this.offsetOf(symbols));
    return [this.#emit(JUMP)];
  }

  #addBody(body: Node): void {
    this.#add(body, true);
    this.#emit(RETURN);
  }

  /** `isLast` means that the rule ends with `node`, whether that succeeds or fails. */
  #add(node: Node, isLast: boolean): void {
    switch (node.kind) {
      case "literal":
        if (node.text !== "") this.#emit(LITERAL, this.literals.push(node.text) - 1);
        break;
      case "set":
        this.#emit(SET, this.offsetOf(node.bytes));
        break;
      case "skip":
        this.#emit(SKIP, node.count);
        break;
      case "sequence":
        partsOf(node).forEach((part, index, { length }) => this.#add(part, isLast && index === length - 1));
        break;
      case "choice":
        this.#addChoice(node, isLast);
        break;
      case "repeat":
        this.#addRepeat(node);
        break;
      case "and":
      case "not":
        this.#addPredicate(node);
        break;
      case "behind":
        this.#emit(STEP_BACK, node.length);
        this.#add(node.body, false);
        break;
      case "capture":
        this.#emit(MARK, this.indexOf(node.capture));
        this.#add(node.body, false);
        this.#emit(node.capture.kind === "matchTime" ? DECIDE : MARK, CLOSE);
        break;
      case "call":
        this.hasLoops = true;
        if (!this.rules.has(node.rule)) this.rules.set(node.rule, 0);
        this.#calls.push([this.#emit(isLast ? JUMP : CALL), node.rule]);
    }
  }

  /** Gives the jumps that are taken if `node` does not match. */
  #attempt(node: Node, isFinal: boolean, isLast: boolean): number[] {
    const failures = this.#unless(firstSymbols(node));
    if (!isFinal) failures.push(this.#emit(TRY));
    this.#add(node, isLast && isFinal);
    if (!isFinal) this.#emit(COMMIT);
    return failures;
  }

  #addChoice(whole: NodeOf<"sequence" | "choice">, isLast: boolean): void {
    const alternatives = alternativesOf(whole);
    const last = alternatives.pop()!;
    const exits = alternatives.map(({ node, isFinal }) => {
      const failures = this.#attempt(node, isFinal, isLast);
      const exit = this.#emit(JUMP);
      this.#land(failures);
      return exit;
    });
    this.#add(last.node, isLast);
    this.#land(exits);
  }

  #addRepeat({ body, most }: NodeOf<"repeat">): void {
    if (body.kind === "set" && most === Infinity) return void this.#emit(SPAN, this.offsetOf(body.bytes));
    const top = this.#words.length;
    const isFinal = isDecidedByFirst(body);
    const copies = Array.from({ length: most === Infinity ? 1 : most }, () =>
      this.#attempt(body, isFinal, false),
    );
    if (most === Infinity) {
      this.hasLoops = true;
      this.#emit(JUMP, top);
    }
    this.#land(copies.flat());
  }

  #addPredicate({ kind, body }: NodeOf<"and" | "not">): void {
    const failures = [...this.#unless(firstSymbols(body)), this.#emit(TRY)];
    this.#add(body, false);
    this.#emit(REWIND);
    if (kind === "and") {
      const success = this.#emit(JUMP);
      this.#land(failures);
      this.#emit(FAIL);
      this.#land([success]);
    } else {
      this.#emit(FAIL);
      this.#land(failures);
    }
  }
}
