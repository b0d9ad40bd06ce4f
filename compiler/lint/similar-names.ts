import { addTo } from "../lists.js";

/** Shorter names are all alike, and longer ones would make the index grow as their square. */
const shortestName = 3;
const longestName = 48;

/** Finds the names that are one slip away from a given one, without comparing it with each. */
export class SimilarNames {
  private readonly byKey = new Map<string, string[]>();

  constructor(names: Iterable<string>) {
    for (const name of new Set(names)) {
      for (const key of keysOf(name)) addTo(this.byKey, key, name);
    }
  }

  near(name: string): string[] {
    const candidates = new Set([...keysOf(name)].flatMap((key) => this.byKey.get(key) ?? []));
    return [...candidates].filter((candidate) => isSlip(name, candidate));
  }
}

/** Two names one slip apart share a key. */
function keysOf(name: string): Set<string> {
  if (name.length < shortestName || name.length > longestName) return new Set();
  const lower = name.toLowerCase();
  return new Set([lower, ...Array.from(lower, (_, index) => lower.slice(0, index) + lower.slice(index + 1))]);
}

/** Another case, or one letter dropped, added, changed or swapped with the next. */
function isSlip(written: string, meant: string): boolean {
  // `player1` and `player2` are two things.
  if (written.replace(/\d/g, "") === meant.replace(/\d/g, "")) return false;
  const [first, second] = [written.toLowerCase(), meant.toLowerCase()];
  if (first === second) return true;
  let start = 0;
  while (first[start] === second[start]) start++;
  const same = (skip: number, otherSkip: number): boolean =>
    first.slice(start + skip) === second.slice(start + otherSkip);
  if (first[start] === second[start + 1] && first[start + 1] === second[start] && same(2, 2)) return true;
  return meant.length > shortestName && (same(1, 0) || same(0, 1) || (meant.length > 4 && same(1, 1)));
}
