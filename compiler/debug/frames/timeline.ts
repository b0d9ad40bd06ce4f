import { EVENT, INSTRUCTIONS, LINE } from "../../../runtime/debug/frames/frame.js";
import type { Constant, Local, Point } from "../../../runtime/debug/reflection/format.js";

/** A point that the code has to tell the frame of. Only one that `isTraced` can be a hook's event. */
export interface Passage {
  index: number;
  isTraced: boolean;
}

/**
 * Follows the instructions that Lua would run for one function, and makes a point wherever a frame has to know
 * more than it did: at each statement, and where the line or the possible metamethod changes.
 */
export class Timeline {
  readonly points: Point[] = [];
  readonly locals: Local[] = [];
  readonly constants: Constant[] = [];
  /** How many slots after those of the locals hold values that are still to be used. */
  temporaries = 0;
  /** Whether the latest instruction set variables to nil. Lua has it do the same for the next ones. */
  endsInNil = false;
  private readonly active: Local[] = [];
  private readonly activeConstants: Constant[] = [];
  /** The point that the frame is certain to be at. */
  private known: Point | undefined;
  private counted: Point | undefined;

  /** Gives its slot. */
  declare(name: string, isInCell: boolean): number {
    const local: Local = [name, this.points.length, 0, isInCell ? 1 : 0];
    this.locals.push(local);
    return this.active.push(local) - 1;
  }

  declareConstant(name: string, text: string): void {
    const constant: Constant = [name, this.points.length, 0, text];
    this.constants.push(constant);
    this.activeConstants.push(constant);
  }

  get freeSlot(): number {
    return this.active.length + this.temporaries;
  }

  /** The variables that `walk` declares end with it. */
  scope<Outcome>(walk: () => Outcome): Outcome {
    const [locals, constants] = [this.active.length, this.activeConstants.length];
    const outcome = walk();
    const ended = [...this.active.splice(locals), ...this.activeConstants.splice(constants)];
    for (const each of ended) each[2] = this.points.length;
    return outcome;
  }

  /** A point where a statement begins. It takes the line of its first instruction. */
  begin(stop: number): number {
    const index = this.add(0, stop, "");
    this.counted = this.known;
    return index;
  }

  /** Ways join here, so the frame may be at any point. */
  merge(): void {
    this.known = undefined;
    this.endsInNil = false;
  }

  /** `event` is for an instruction that may call something. A line of 0 is no instruction. */
  instruction(line: number, event?: string): Passage | undefined {
    const { known } = this;
    if (line === 0) return undefined;
    this.endsInNil = false;
    let passage: Passage | undefined;
    if (known?.[LINE] === 0) known[LINE] = line;
    if (known?.[LINE] !== line) {
      passage = { index: this.add(line, 0, event ?? ""), isTraced: true };
      this.counted = this.known;
    } else if (event !== undefined && known[EVENT] === "") known[EVENT] = event;
    else if (event !== undefined && known[EVENT] !== event)
      passage = { index: this.add(line, 0, event), isTraced: false };
    this.counted![INSTRUCTIONS]++;
    return passage;
  }

  /** A call always has its own point. */
  call(line: number): number {
    if (this.known?.[LINE] === 0) this.known[LINE] = line;
    this.endsInNil = false;
    const index = this.add(line, 0, "call");
    (this.counted = this.known!)[INSTRUCTIONS]++;
    return index;
  }

  private add(line: number, stop: number, event: string): number {
    return this.points.push((this.known = [line, 0, this.freeSlot, stop, event])) - 1;
  }
}
