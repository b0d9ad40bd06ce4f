import type { Random } from "fast-check";

/**
 * What a variable is meant to hold. Kinds keep most programs free of errors, so that they run far.
 * A record has the fields of `recordFields`, a list is a sequence of at least three numbers, a map holds
 * anything under any key, and an object has every metamethod.
 */
export type Kind =
  "integer" | "float" | "number" | "string" | "boolean" | "any" | "record" | "list" | "map" | "object";

export const recordFields = {
  x: "number",
  y: "number",
  f: "float",
  i: "integer",
  s: "string",
  v: "any",
} as const;

export interface Variable {
  name: string;
  kind: Kind;
  isConstant?: boolean;
}

export interface Callable {
  name: string;
  parameters: Kind[];
  results: Kind[];
  isVararg: boolean;
}

/** What programs for a reference interpreter, such as `lua5.3`, may use. */
export function featuresOf(reference: string) {
  const version = reference.slice(3);
  return {
    since52: version >= "5.2",
    bit32: version === "5.2",
    integers: version >= "5.3",
    attributes: version >= "5.4",
    /** With a step of 0 and a limit that no integer holds, lua5.3 counts from 0 whatever the start. */
    hasSoundSteps: version !== "5.3",
  };
}

/** Few, so that they meet. Most mean something to JavaScript, or to compiled code. */
const commonNames = "p p p q q site at add float new NaN varargs Math".split(" ");

/** A choice with its weight. A weight of `false` or 0 rules it out. */
export type Weighted<Value> = [weight: number | false, make: () => Value];

/** A place in the program being written: what is in scope there, and the source of choices. */
export class Context {
  variables: Variable[] = [];
  /** Only functions that are complete, so that no call can recurse without end. */
  callables: Callable[] = [];
  results: Kind[] = [];
  /** How many more levels of blocks may open. */
  room = 3;
  isInLoop = false;
  isVararg = true;
  #names: { count: number };

  constructor(
    readonly random: Random,
    readonly features: ReturnType<typeof featuresOf>,
    names = { count: 0 },
  ) {
    this.#names = names;
  }

  inner(changes: Partial<Context> = {}): Context {
    const scope = { variables: [...this.variables], callables: [...this.callables], room: this.room - 1 };
    return Object.assign(new Context(this.random, this.features, this.#names), this, scope, changes);
  }

  name(prefix: string) {
    return `${prefix}${++this.#names.count}`;
  }

  /** A local, which may shadow another. */
  declare(kind: Kind, isConstant = false) {
    return this.declareUnique(kind, isConstant, this.chance(25) ? this.pick(commonNames) : undefined);
  }

  declareUnique(kind: Kind, isConstant = false, name = this.name(kind[0])) {
    this.variables = [...this.variables.filter((other) => other.name !== name), { name, kind, isConstant }];
    return name;
  }

  between(low: number, high: number) {
    return this.random.nextInt(low, high);
  }

  chance(percent: number) {
    return this.between(0, 999) < percent * 10;
  }

  pick<Value>(values: readonly Value[]): Value {
    return values[this.between(0, values.length - 1)];
  }

  repeat<Value>(low: number, high: number, make: () => Value) {
    return Array.from({ length: this.between(low, high) }, make);
  }

  choose<Value>(...choices: Weighted<Value>[]): Value {
    const total = choices.reduce((sum, [weight]) => sum + Number(weight), 0);
    let roll = this.between(1, total);
    return choices.find(([weight]) => (roll -= Number(weight)) <= 0)![1]();
  }
}

/** Whether a value of kind `actual` will do where `wanted` is asked for. */
export function fits(actual: Kind, wanted: Kind) {
  return (
    wanted === "any" || actual === wanted || (wanted === "number" && ["integer", "float"].includes(actual))
  );
}
