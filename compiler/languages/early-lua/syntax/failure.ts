import { asOf, type History } from "../../../../runtime/languages/early-lua/model/history.js";
import type { Span } from "../../../tree.js";

/** The first syntax error. It is no Error, because a stack would never be shown. */
export class Failure {
  constructor(
    readonly code: string,
    readonly span: Span,
    /** In the words of Lua 4.0, which the tables below turn into those of another version. */
    readonly reason: string,
    /** The text that Lua shows as the last token. */
    readonly token: string,
    readonly line: number,
  ) {}
}

const YACC: [RegExp, string][] = [
  [/^(?!ambiguous|too many local|invalid pragma|unmatched|input ends|invalid \$if).*/s, "syntax error"],
];
const LUA_3: [RegExp, string][] = [
  [/^<name> expected/, "`NAME' expected"],
  [/^<name> or/, "NAME or"],
  [/^malformed number/, "invalid numeric format"],
];

const rewordings: History<[RegExp, string][]> = {
  "2.2": [[/^unknown pragma/, "syntax error"], ...YACC, [/ \(limit.*/, ""]],
  "2.5": [[/^unknown pragma/, "invalid pragma"], ...YACC, [/ \(limit.*/, ""]],
  "3.0": [
    [/^unknown pragma/, "invalid pragma"],
    ...YACC,
    [/ \(limit.*/, ""],
    [/^unmatched \$end/, "unmatched $endif"],
  ],
  "3.1": [
    ...LUA_3,
    [/^invalid numeric/, "invalid numeral"],
    [/^ill-formed/, "ill formed"],
    [/^too many upvalues/, "$& in a single function"],
  ],
  "3.2": [...LUA_3, [/^(<statement> expected|`=' unexpected)/, "unexpected token"]],
  "4.0": [],
  "5.0": [[/^<(statement|expression)> expected/, "unexpected symbol"]],
};

type Frame = (reason: string, token: string, line: number) => string;

const OF_PRAGMAS = /^(unmatched|input ends)/;

const frames: History<Frame> = {
  "2.2": (reason, token, line) => `${reason} near "${token.replace("<eof>", "")}" at line ${line} in `,
  "2.4": (reason, token, line) => `${reason}; last token read: "${token}" at line ${line} in `,
  "2.5": (reason, token, line) => `${reason};\n> last token read: "${token}" at line ${line} in `,
  "3.0": (reason, token, line) =>
    `${reason};\n> ${OF_PRAGMAS.test(reason) ? "" : `last token read: "${token}" `}at line ${line} in `,
  "3.1": (reason, token, line) =>
    `${reason};\n  last token read: \`${token.slice(0, 50)}' at line ${line} in `,
  "4.0": (reason, token, line) =>
    `${reason};\n  last token read: \`${token.slice(0, 30)}' at line ${line} in `,
  "5.0": (reason, token) => `${reason} near \`${token}'`,
};

/** A version's own message. Up to Lua 4.0 the chunk's name is to follow it, and in 5.0 to go before it. */
export function ownWords(version: string, { reason, token, line }: Failure): string {
  const reworded = asOf(version, rewordings)!.reduce(
    (text, [pattern, words]) => text.replace(pattern, words),
    reason,
  );
  return asOf(version, frames)!(reworded, token, line);
}
