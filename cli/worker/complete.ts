import type { Language } from "../../compiler/interface/language.js";
import { rawEntries } from "../../runtime/core/tables/entries.js";
import { enter } from "../../runtime/core/calls/entry.js";
import { metamethod } from "../../runtime/core/tables/metatables.js";
import type { State } from "../../runtime/core/model/state.js";
import { isTable, type Value } from "../../runtime/core/model/values.js";
import { isName, KEYWORDS } from "./names.js";

/** The names that indexing `value` finds, through `__index` tables but never through a function. */
function members(value: Value): Map<string, Value> {
  const found = new Map<string, Value>();
  for (const seen = new Set<Value>(); value !== undefined && !seen.has(value);) {
    seen.add(value);
    for (const [key, member] of isTable(value) ? rawEntries(value) : []) {
      if (isName(key) && !found.has(key)) found.set(key, member);
    }
    value = metamethod(value, "$__index");
  }
  return found;
}

/** As readline wants it: the candidates, and the end of `line` that they replace. */
export function completions(state: State, line: string, language?: Language): [string[], string] {
  const [word, path, start] = /((?:[A-Za-z_]\w*[.:])*)(\w*)$/.exec(line)!;
  const names = enter(state, () => {
    const owners = path.split(/[.:]/).slice(0, -1);
    if (language?.completions) return language.completions(state, owners);
    const owner = owners.reduce<Value>((value, name) => members(value).get(name), state.globals);
    const fitting = [...members(owner)].filter(
      ([, member]) => !path.endsWith(":") || typeof member === "function",
    );
    return [...fitting.map(([name]) => name), ...(path === "" ? KEYWORDS : [])];
  });
  const matching = names.filter((name) => name.startsWith(start));
  return [matching.toSorted().map((name) => path + name), word];
}
