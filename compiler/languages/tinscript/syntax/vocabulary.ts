import { scalars } from "../../../../runtime/languages/tinscript/model/types.js";
import { keywords, type Quote, type Vocabulary } from "../../c-like/syntax/vocabulary.js";
import { slips } from "./slips.js";

const quote: Quote = { kind: "<string>", escape: "none", spansLines: true };

export const vocabulary: Vocabulary = {
  words: new Map([
    ...keywords(
      "if else while for break continue return create destroy self schedule repeat execute hash true false",
    ),
    ...[...scalars, "hashtable", "void"].map((type): [string, string] => [type, "<type>"]),
  ]),
  patterns: [
    ["<malformed>", /\d+(?:\.\d+)?[eE][-+]?\d+f?|\.\d+f?|\d+f\b|\d+\.f?(?!\w)/y],
    ["<float>", /\d+\.\d+f?/y],
    ["<int>", /0x[\da-f]+|0b[01]+|\d+/iy],
    // In `x--1` the signs are two operators.
    [undefined, /&&|\|\||(?:\+\+|--)(?![\d(])|::|(?:<<|>>|[-+*/%&|^<>=!])=?|[;{},()[\].~:]/y],
  ],
  quotes: { '"': quote, "'": quote, "`": quote },
  slips,
  strayHints: {
    "?": "TinScript has no conditional operator; use 'if'",
    "#": "a comment begins with '//', and Include(\"file.tin\") runs another file",
    "\\": "strings have no escapes: put a quote inside one of the other two kinds",
  },
};
