import type { Token } from "../../c-like/syntax/lexer.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import type { Literal } from "./nodes.js";

const escapes = new Map(
  Object.entries({ t: "\t", r: "\r", n: "\n", 0: "\0", '"': '"', "'": "'", "\\": "\\" }),
);

// literal: 'nil' | int | float | character | string { string }
export function literal(tokens: Tokens): Literal | undefined {
  const first = tokens.current;
  const value = valueOf(tokens);
  return value && ({ kind: "Literal", ...value, ...tokens.from(first) } as Literal);
}

function valueOf(tokens: Tokens): Pick<Literal, "type" | "value"> | undefined {
  const token = tokens.current;
  if (tokens.accept("nil")) return { type: "null", value: undefined };
  if (tokens.accept("<float>")) return { type: "Double", value: Number(token.text) };
  if (tokens.accept("<int>")) {
    const value = Number(token.text);
    if (value < 2 ** 31) return { type: "Long", value };
    return { type: value < 2 ** 32 ? "DWORD" : "Double", value };
  }
  if (tokens.accept("<char>")) return { type: "Long", value: characterCode(token, tokens) };
  if (!tokens.is("<string>")) return undefined;
  let value = "";
  while (tokens.is("<string>")) value += unquoted(tokens.advance(), tokens);
  return { type: "String", value };
}

/** A number with `-` before it is a Long if it can be, as `-2147483648` is. */
export function negated(operand: Literal, start: number): Literal | undefined {
  if (typeof operand.value !== "number") return undefined;
  const value = -operand.value;
  if (operand.type === "Double") return { ...operand, value, start };
  return { ...operand, type: (value | 0) === value ? "Long" : "Double", value: value + 0, start };
}

function characterCode(token: Token, tokens: Tokens): number {
  const bytes = unquoted(token, tokens);
  if (bytes.length > 1) {
    tokens.reporter.error(token, {
      code: "long-character",
      message: "a character constant holds one byte",
      hint: 'a string goes in double quotes: "text"',
    });
  }
  return bytes.charCodeAt(0);
}

/** An unknown escape keeps its backslash, which is most likely part of a Windows path. */
function unquoted({ text, start }: Token, tokens: Tokens): string {
  return text.slice(1, -1).replace(/\\([^])/g, (whole, letter: string, offset: number) => {
    if (!escapes.has(letter)) {
      tokens.reporter.warn(
        { start: start + 1 + offset, end: start + 3 + offset },
        {
          code: "unknown-escape",
          message: "this is no escape, so the backslash stays",
          hint: "write '\\\\' for a backslash",
        },
      );
    }
    return escapes.get(letter) ?? whole;
  });
}
