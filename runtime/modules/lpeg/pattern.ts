import { reserveResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { meter } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Value, Values } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { generate, type Matcher } from "./generate.js";
import { openNames, ruleName } from "./grammar.js";
import { interpret } from "./machine.js";
import { Match, SHALLOWEST } from "./match.js";
import { IS_OPEN, type Node } from "./nodes.js";
import { Program } from "./program.js";

/** Writing JavaScript pays once the machine has run this many instructions, and so many more for each word of code. */
const LEAST_WORK = 20_000;
const WORK_PER_WORD = 200;
/** A longer program stays with the machine. */
const MOST_WORDS = 200_000;

/** Marks that no running match has. */
let spareMarks: Int32Array | undefined;

/** The key of `state.slot`. */
export function stackSetting(): { limit: number } {
  return { limit: SHALLOWEST };
}

/** What a pattern's userdata holds. It is compiled when it first matches. */
export class Pattern {
  private program: Program | undefined = undefined;
  private matcher: Matcher | undefined = undefined;
  private mayGenerate = true;

  constructor(readonly node: Node) {}

  /** `start` counts from 0. Gives the values of the captures, or else the position after the match, or nil. */
  match(site: Site, subject: string, start: number, extraArguments: readonly Value[]): Value | Values {
    const program = (this.program ??= this.compile(site));
    const marks = spareMarks ?? new Int32Array(1024);
    spareMarks = undefined;
    const match = new Match(site, program, subject, extraArguments, marks);
    match.stackLimit = current.state.slot(stackSetting).limit;
    match.deepest = Math.max(match.stackLimit, SHALLOWEST);
    // Only the machine counts its work.
    const matcher = meter.limited
      ? undefined
      : (this.matcher ?? this.matcherIfDue(program, subject.length - start));
    const end = matcher ? matcher(match, subject, start, 0, 0) : interpret(match, 0, start, 0);
    const values = end < 0 || match.top === 0 ? undefined : match.values();
    spareMarks = marks;
    if (values === undefined || values.length === 0) return end < 0 ? undefined : end + 1;
    reserveResults(values.length);
    return results(site, values);
  }

  private compile(site: Site): Program {
    if (this.node.traits & IS_OPEN)
      libraryError(site, `rule '${ruleName(openNames(this.node)[0])}' used outside a grammar`);
    return new Program(this.node);
  }

  private matcherIfDue(program: Program, remaining: number): Matcher | undefined {
    const words = program.code.length;
    const expected = program.work + (program.hasLoops ? remaining : 0);
    if (!this.mayGenerate || expected < LEAST_WORK + WORK_PER_WORD * words) return undefined;
    this.mayGenerate = false;
    return (this.matcher = words > MOST_WORDS ? undefined : generate(program));
  }
}
