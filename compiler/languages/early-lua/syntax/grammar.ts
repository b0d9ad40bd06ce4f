import { type Facts, factsAsOf } from "../../../../runtime/languages/early-lua/model/history.js";
import { quotientOfDigits, sumOfDigits } from "../../../../runtime/languages/early-lua/model/numbers.js";

const KEYWORDS = "and do else elseif end function if local nil not or repeat return then until while";

const NUMERAL = /(?:\d+\.?|\.\d)\d*(?:e[-+]?\d*)?/iy;

function singleOf(numeral: string): number | undefined {
  const value = sumOfDigits(numeral);
  return value === undefined ? undefined : Math.fround(value);
}

function doubleOf(numeral: string): number | undefined {
  return Number.isNaN(Number(numeral)) ? undefined : Number(numeral);
}

/** Every way in which the syntax of these versions differs. The parser asks this table, never a version. */
const grammar = {
  keywords: {
    "2.2": KEYWORDS,
    "4.0": `${KEYWORDS} break for`,
    "5.0": `${KEYWORDS} break for false in true`,
  },
  /** A `token` may stand between any two statements of the chunk. The others start a line. */
  pragmas: { "2.2": "token", "2.5": "line", "3.0": "conditional", "4.0": "refused", "5.0": undefined },
  /** The letters that mean a control character after `\`. */
  escapes: { "2.2": "nrt", "3.1": "abfnrtv" },
  /** Whether there is `\ddd`, so that a string may hold a zero. */
  decimalEscapes: { "2.2": false, "3.1": true },
  numeral: {
    "2.2": (numeral: string) => sumOfDigits(numeral, Math.fround),
    "2.4": singleOf,
    "3.1": sumOfDigits,
    "3.2": quotientOfDigits,
    "4.0": doubleOf,
  },
  /** What is taken as one numeral. Lua 3.2 takes whatever follows an `e`. */
  numeralExtent: { "2.2": NUMERAL, "3.2": /(?:\d+\.?|\.\d)\d*(?:e.?\d*)?/isy, "4.0": NUMERAL },
  /** How many points of `1..2` a message shows. With none, that is read as `1.` and `.2`. */
  pointsBeforeConcat: { "2.2": 0, "2.5": 1, "3.1": 2 },
  /** Whether `-0` is the constant 0. */
  foldsNegativeZero: { "2.2": "never", "3.2": "numeral", "4.0": "constant" },
  /** The tokens after a call's `(` that are not blamed for being no expression. */
  endsEmptyArguments: { "2.2": /^\)$/, "3.1": /^(else|elseif|end|until|<eof>|;|\))$/, "4.0": /^\)$/ },
  blockComments: { "2.2": false, "5.0": true },
  /** Whether a long string drops a line break at its start, and a form feed is a space. */
  trimsLongStrings: { "2.2": false, "5.0": true },
  /** Whether `#` begins a comment anywhere. */
  hashComments: { "2.2": true, "2.4": false },
  /** Whether a message shows a string with its quotes and closing brackets. */
  showsDelimiters: { "2.2": false, "2.5": true },
  /** Whether a first line that starts with `#` is skipped also in a string of code. */
  skipsFirstLine: { "2.2": false, "3.1": true },
  varargs: { "2.2": false, "2.5": true },
  chunkReturns: { "2.2": false, "2.5": true },
  /** Whether there are function values, `do` blocks, `f "text"` and suffixes after a call. */
  functionValues: { "2.2": false, "3.1": true },
  /** Where a function statement may stand: in the chunk itself, also in its blocks, or anywhere. */
  functionStatements: { "2.2": "chunk", "3.1": "main", "4.0": "anywhere" },
  /** What it may define: any variable, a name with at most one field, or a name with any number. */
  functionNames: { "2.2": "variable", "3.1": "field", "5.0": "path" },
  /** What a function has of the locals around it: nothing, copies by `%name`, or the variables. */
  outerLocals: { "2.2": "hidden", "3.1": "copied", "5.0": "shared" },
  /** Whether `%name` is refused where the function has a local of that name, in words of its own. */
  namesOwnUpvalue: { "2.2": true, "4.0": false },
  /** How the list and the keyed fields of a constructor may be arranged. */
  constructors: { "2.2": "list first", "3.1": "two parts", "5.0": "mixed" },
  computedKeys: { "2.2": false, "3.0": true },
  /** Whether the `x` of `{ x = 1 }` is first taken for a variable, which an outer local may not be. */
  resolvesFirstKey: { "2.2": false, "3.1": true, "4.0": false },
  /** Whether an operand that is followed by a token that cannot end it is an error of its own. */
  checksFollower: { "2.2": false, "3.1": true, "4.0": false },
  concatGroupsRight: { "2.2": false, "4.0": true },
  andBindsTighter: { "2.2": false, "5.0": true },
  /** Whether parentheses cut a call to one value, and may have suffixes. */
  parenthesesCut: { "2.2": false, "5.0": true },
  /** Whether `for ... in` calls an iterator, and there is `local function`. */
  iterators: { "2.2": false, "5.0": true },
  /** Whether `return;` is allowed. */
  emptyReturnBeforeSemicolon: { "2.2": true, "4.0": false, "5.0": true },
  maximumLocals: { "2.2": 32, "3.2": 200 },
  maximumUpvalues: { "2.2": 16, "3.2": 32 },
} as const;

export type Grammar = Facts<typeof grammar>;

export function grammarOf(version: string): Grammar {
  return factsAsOf(version, grammar);
}
