import { keywords, type Vocabulary } from "../../c-like/syntax/vocabulary.js";
import { slips } from "./slips.js";

export const vocabulary: Vocabulary = {
  words: new Map(keywords("break class continue do else for if new nil return static this while")),
  patterns: [
    ["<float>", /(?:\d+\.\d*|\.\d+)(?:e[+-]?\d+)?|\d+e[+-]?\d+/iy],
    ["<int>", /0x[\da-f]+|\d+/iy],
    ["*->", /\*[ \t]*->/y],
    [undefined, /#\w+|->|::|&&|\|\||\+\+|--|(?:<<|>>|[-+*/%&|^<>=!])=?|[;{},()[\].~:?]/y],
  ],
  quotes: {
    '"': { kind: "<string>", escape: "backslash", spansLines: false },
    "'": { kind: "<char>", escape: "backslash", spansLines: false },
  },
  strayHints: { "#": "a comment begins with '//', and a constant with '#const'" },
  slips,
};
