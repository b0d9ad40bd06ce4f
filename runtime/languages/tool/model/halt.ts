/** Scripts cannot catch anything, so every error halts the script. */
import { runtimeError } from "../../../core/calls/errors.js";
import type { Site } from "../../../core/model/sites.js";
import type { Value } from "../../../core/model/values.js";
import { typeNameOf } from "./values.js";

/** Thrown by code that has no site. A built-in's wrapper or an indexing helper adds the position. */
class Refusal {
  constructor(readonly problem: string) {}
}

export function refuse(problem: string): never {
  throw new Refusal(problem);
}

/** Halts at `site` for a `Refusal`, and throws anything else on. */
export function haltFor(site: Site, caught: unknown, prefix = ""): never {
  if (caught instanceof Refusal) runtimeError(site, prefix + caught.problem);
  throw caught;
}

/** Runs `action` for JavaScript, which sees a `Refusal` as a `RangeError`. */
export function forHost<Outcome>(action: () => Outcome): Outcome {
  try {
    return action();
  } catch (caught) {
    throw caught instanceof Refusal ? new RangeError(`In TOOL, ${caught.problem}`) : caught;
  }
}

/** `a Long`, or `null`. */
export function described(value: Value): string {
  const name = typeNameOf(value);
  return value === undefined ? name : `${/^[aeiou]/i.test(name) ? "an" : "a"} ${name}`;
}

export function mismatch(site: Site, operator: string, ...operands: Value[]): never {
  runtimeError(site, `'${operator}' cannot take ${operands.map(described).join(" and ")}`);
}
