/** What the compiler tells the runtime about a chunk that scripts may look into. Stored modules depend on it. */

/** A set of the flags below. Code has only those that its program needs, since each costs size or speed. */
export type Reflection = number;

/** Every captured variable is in a cell, which each closure reaches through a list of its own. */
export const UPVALUES = 1;
/** The chunk carries its text, for `string.dump`. */
export const SOURCE = 2;
/** Every call has a frame, which holds its locals and knows its line. */
export const FRAMES = 4;
/** The chunk comes from a stripped dump, and has no lines and no names. */
export const STRIPPED = 8;

export const DEBUG_MODE = UPVALUES | SOURCE | FRAMES;

export function hasFrames(reflection: Reflection = 0): boolean {
  return (reflection & FRAMES) !== 0;
}

export interface ChunkOutline {
  /** The name of its dialect. */
  dialect: string;
  /** With `SOURCE`, as a byte string. */
  source?: string;
  /** In the order in which they begin. The first is the main function. */
  functions: FunctionOutline[];
}

export interface FunctionOutline {
  upvalues: string[];
  /** With `SOURCE`, and not of the main function. */
  text?: FunctionText;
  /** With `FRAMES`. */
  frame?: FrameOutline;
}

/** Enough to write a function by itself: `${constants} return function(${self}${source.slice(start, end)}`. */
export type FunctionText = [line: number, constants: string, self: string, start: number, end: number];

export interface FrameOutline {
  /** As the source defines it, such as `Account:deposit`. Empty if it has no name. */
  name: string;
  parameters: number;
  hasVarargs: boolean;
  /** Whether its body takes the extra arguments after the frame, to make a table of them. */
  hasTable?: true;
  /** In the order of their declarations. The nth of those in scope is in slot n. */
  locals: Local[];
  /** Absent if there are none. */
  constants?: Constant[];
  /** In the order of the code, so that a jump back shows. A frame is at the first until it reaches another. */
  points: Point[];
}

/** In scope from point `first` up to, but not at, point `end`. */
export type Local = [name: string, first: number, end: number, isInCell: 0 | 1];

/** A `<const>` variable that Lua folds away, so that it has no slot. `text` is a Lua expression for its value. */
export type Constant = [name: string, first: number, end: number, text: string];
/** The `first` of a constant that an enclosing function declares. */
export const ENCLOSING = -1;

/**
 * A place that a frame can be at.
 * - `line`: of the instruction that Lua would run there, or 0 if it would run none.
 * - `instructions`: about how many Lua would run from there to the next point.
 * - `slots`: how many are in use there, for locals and then for temporary values.
 * - `stop`: the line of the statement that begins there, or 0.
 * - `event`: the metamethod that the operation there may call.
 */
export type Point = [line: number, instructions: number, slots: number, stop: number, event: string];
