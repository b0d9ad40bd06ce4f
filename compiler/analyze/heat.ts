import type { FunctionScope, Scopes } from "./bindings.js";

/** A function with no more nodes than this may be inlined, and is likely to be called often. */
const SMALL = 150;
/** With an operator for so many nodes, a function is about numbers, whose helpers are far slower than fast paths. */
const NODES_PER_OPERATOR = 15;
/** How many nodes get fast paths in any chunk, and what share of the rest. Most of a large library is seldom run. */
const ALLOWANCE = 3500;
const SHARE = 0.15;

function promiseOf({ weight, operators, hasLoops }: FunctionScope): number {
  return ((1 + (20 * operators) / (weight + 1)) * (hasLoops ? 3 : 1)) / Math.sqrt(weight + 1);
}

/** The functions whose fast paths are most likely to repay their bytes. */
export function likelyHot({ functions }: Scopes): Set<FunctionScope> {
  const all = [...functions.values()];
  let budget = ALLOWANCE + SHARE * all.reduce((sum, { weight }) => sum + weight, 0);
  const candidates = all
    .filter(
      ({ parent, weight, operators }) =>
        parent && (weight <= SMALL || operators * NODES_PER_OPERATOR >= weight),
    )
    .sort((first, second) => promiseOf(second) - promiseOf(first));
  const chosen = new Set<FunctionScope>();
  for (const scope of candidates) {
    if (budget <= 0) break;
    budget -= scope.weight;
    chosen.add(scope);
  }
  return chosen;
}
