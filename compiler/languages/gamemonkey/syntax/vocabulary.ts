import { keywords, type Vocabulary } from "../../c-like/syntax/vocabulary.js";
import { slips } from "./slips.js";

export const vocabulary: Vocabulary = {
  words: new Map([
    ...keywords(
      `break case continue default dowhile else false for foreach fork function global if in local member null
       return switch table this true while`,
    ),
    ["and", "&&"],
    ["or", "||"],
  ]),
  patterns: [
    ["<float>", /(?:(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+)f?/iy],
    ["<int>", /0x[\da-f]+|0b[01]+|\d+/iy],
    [undefined, /&&|\|\||\+\+|--|(?:<<|>>|[-+*/%&|^<>=!])=?|[;{},()[\].~:]/y],
  ],
  quotes: {
    '"': { kind: "<string>", escape: "backslash", spansLines: true },
    "`": { kind: "<string>", escape: "doubling", spansLines: true },
    "'": { kind: "<char>", escape: "backslash", spansLines: true },
  },
  strayHints: {
    "?": "GameMonkey has no conditional operator; use 'if'",
    "#": "a comment begins with '//'",
  },
  slips,
};
