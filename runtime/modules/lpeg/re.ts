/** The `re` module of LPeg 1.0.2. */
import { noResults, results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import type { Result, Table, Value, Values } from "../../core/model/values.js";
import { checkString } from "../../core/operations/arguments.js";
import { recordOf } from "../../core/tables/table.js";
import { asGlobalIn51, offer } from "../offer.js";
import { grammar } from "./grammar.js";
import { lpegLibrary, lpegModule, startOf } from "./library.js";
import { capture, choice, EMPTY, reference, sequence, skip, type Node } from "./nodes.js";
import { patternIn, power } from "./operands.js";
import { divided, wrap } from "./operators.js";
import { Pattern } from "./pattern.js";
import { parsePattern } from "./re-syntax.js";

/** A pattern that a script gave to one of the functions that match, and those that were made from it. */
interface Uses {
  whole: Pattern;
  search?: Pattern;
  replacing?: { replacement: Value; pattern: Pattern };
}

const MOST_REMEMBERED = 256;

/** The key of `state.slot`. */
function remembered(): Map<Value, Uses> {
  return new Map();
}

function usesOf(site: Site, source: Value, name: string, given: number): Uses {
  const known = current.state.slot(remembered);
  let uses = known.get(source);
  if (uses === undefined) {
    const whole =
      patternIn(source) ??
      new Pattern(parsePattern(site, checkString(site, source, 2, name, given), undefined));
    if (known.size === MOST_REMEMBERED) known.clear();
    known.set(source, (uses = { whole }));
  }
  return uses;
}

function compile(site: Site, source?: Value, definitions?: Value): Value {
  if (patternIn(source)) return source;
  return wrap(parsePattern(site, checkString(site, source, 1, "re.compile", arguments.length), definitions));
}

function match(site: Site, text?: Value, source?: Value, init?: Value): Result {
  const { whole } = usesOf(site, source, "re.match", arguments.length);
  const subject = checkString(site, text, 1, "re.match", arguments.length);
  return whole.match(site, subject, startOf(site, subject, init, "re.match"), []);
}

/** It captures where the first match of `node` starts and ends. */
function searchFor(site: Site, node: Node): Pattern {
  const position = capture(EMPTY, "position");
  const found = [position, capture(node, "select", 0), position].reduce(sequence);
  return new Pattern(grammar(site, new Map([[1, choice(found, sequence(skip(1), reference(1)))]])));
}

function find(site: Site, text?: Value, source?: Value, init?: Value): Result {
  const uses = usesOf(site, source, "re.find", arguments.length);
  const subject = checkString(site, text, 1, "re.find", arguments.length);
  uses.search ??= searchFor(site, uses.whole.node);
  const found = uses.search.match(site | WANTS_ALL, subject, startOf(site, subject, init, "re.find"), []) as
    Values | undefined;
  return found && results(site, [found[0], (found[1] as number) - 1]);
}

function gsub(site: Site, text?: Value, source?: Value, replacement?: Value): Result {
  const uses = usesOf(site, source, "re.gsub", arguments.length);
  const subject = checkString(site, text, 1, "re.gsub", arguments.length);
  if (uses.replacing === undefined || uses.replacing.replacement !== replacement) {
    const step = choice(divided(site, uses.whole.node, replacement), skip(1));
    uses.replacing = { replacement, pattern: new Pattern(capture(power(site, step, 0), "substitution")) };
  }
  return uses.replacing.pattern.match(site, subject, 0, []);
}

/** Only the C locale exists, so there is nothing to update. */
function updatelocale(site: Site): Result {
  return noResults(site);
}

function reModule(state: State): Table {
  // Patterns take their methods from it.
  state.slot(lpegModule);
  return asGlobalIn51(state, "re", recordOf({ compile, match, find, gsub, updatelocale }));
}

export const reLibrary: Library = {
  open(state) {
    state.open(lpegLibrary);
    offer(state, "re", reModule);
  },
};
