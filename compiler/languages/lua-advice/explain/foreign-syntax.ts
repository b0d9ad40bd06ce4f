import type { SyntaxFailure } from "../../lua/syntax/failure.js";
import type { Explanation } from "./explanation.js";
import { lineEnd, lineStart, matchAt, roughTokens } from "./text.js";

interface Habit {
  pattern: RegExp;
  explain(text: string): Omit<Explanation, "span">;
}

function operator(pattern: RegExp, instead: (text: string) => string, replacement: string): Habit {
  return {
    pattern,
    explain: (text) => ({
      code: "foreign-operator",
      message: `Lua has no '${text}' operator`,
      hint: `write ${instead(text)}`,
      replacement,
    }),
  };
}

function comment(pattern: RegExp, opener: string, instead: string): Habit {
  const message = `'${opener}' does not begin a comment in Lua`;
  return { pattern, explain: () => ({ code: "foreign-comment", message, hint: instead, replacement: "" }) };
}

function keyword(pattern: RegExp, hint: string, replacement?: string): Habit {
  return {
    pattern,
    explain: (text) => ({ code: "foreign-keyword", message: `Lua has no '${text}'`, hint, replacement }),
  };
}

const lineComment = comment(/\/\/.*/y, "//", "a comment begins with '--'");

const habits: Habit[] = [
  operator(/!==?|<>/y, () => "'~=' for \"not equal\"", "~="),
  operator(/===/y, () => "'=='", "=="),
  operator(/&&/y, () => "'and'", "=="),
  operator(/\|\|/y, () => "'or'", "=="),
  operator(/(?:\.\.|\/\/|<<|>>|[-+*/%^&|])=(?!=)/y, (text) => `it out: 'x = x ${text.slice(0, -1)} y'`, "="),
  operator(/\+\+/y, () => "it out: 'x = x + 1'", "()"),
  operator(/\*\*/y, () => "'^' for a power", "^"),
  operator(/!/y, () => "'not'", "#"),
  comment(/\/\*[^]*?(?:\*\/|$)/y, "/*", "a long comment is written '--[[ like this ]]'"),
];

/** Only where a statement begins. */
const statementHabits: Habit[] = [
  comment(/#.*/y, "#", "a comment begins with '--'"),
  keyword(/(?:elif|elsif)\b/y, "write 'elseif'"),
  keyword(/continue\b/y, "write 'goto continue', and put '::continue::' at the end of the loop's body", ""),
  keyword(/(?:var|let|const)(?=[ \t]+\w)/y, "declare a variable with 'local'", ""),
  keyword(/(?:def|func|fn)(?=[ \t]+\w)/y, "define a function with 'function'"),
  keyword(/end(?:if|for|while|function)\b/y, "every block is closed by 'end'", "end"),
  keyword(/(?:switch|case)\b/y, "use 'if' and 'elseif', or a table of functions"),
  keyword(/(?:try|catch)\b/y, "catch errors with 'pcall'"),
  keyword(/throw\b/y, "raise an error with 'error(...)'"),
  keyword(/class\b/y, "a class is a table, which its objects find through 'setmetatable'"),
  keyword(/(?:import|include|using)\b/y, "load a module with 'local name = require(\"name\")'"),
  keyword(
    /(?:If|Elseif|ElseIf|Else|End|For|While|Function|Local|Return|Repeat|Until)\b/y,
    "keywords are in lower case",
  ),
];

/** Recognises what was written out of habit from another language. */
export function explainForeignSyntax(bytes: string, failure: SyntaxFailure): Explanation | undefined {
  const { span, previous, statementStart } = failure;
  // The first half of `&&` or `/*` is a token of Lua's, so the parser may be one token past it.
  const starts = previous.end === span.start ? [previous.start, span.start] : [span.start];
  for (const start of starts) {
    const found = recognise([...habits, lineComment], bytes, start);
    if (found !== undefined && found.span.end > span.start) return found;
  }
  if (statementStart === span.start || statementStart === previous.start) {
    const found = recognise(statementHabits, bytes, statementStart);
    if (found !== undefined) return found;
  }
  return explainDecrement(bytes, failure) ?? explainTrailingComment(bytes, failure);
}

function recognise(candidates: Habit[], bytes: string, start: number): Explanation | undefined {
  for (const { pattern, explain } of candidates) {
    const text = matchAt(pattern, bytes, start);
    if (text !== undefined) return { ...explain(text), span: { start, end: start + text.length } };
  }
  return undefined;
}

/** `x--` is a name and a comment. */
function explainDecrement(bytes: string, { code, previous }: SyntaxFailure): Explanation | undefined {
  if (code !== "not-a-statement") return undefined;
  return recognise([operator(/--(?=;?[ \t]*$)/my, () => "it out: 'x = x - 1'", "()")], bytes, previous.end);
}

/** `x = 1 // two words` reads as a floor division, and fails only at a later word. */
function explainTrailingComment(bytes: string, { span, previous }: SyntaxFailure): Explanation | undefined {
  const end = Math.min(span.start, lineEnd(bytes, previous.end));
  for (const { text, start } of roughTokens(bytes, lineStart(bytes, previous.start))) {
    if (start >= end) break;
    if (text !== "//") continue;
    const isProse = matchAt(/\/\/[ \t]*\w+[:,']?[ \t]+(?!(?:then|do|end|else|or|and)\b)\w/y, bytes, start);
    if (isProse !== undefined) return recognise([lineComment], bytes, start);
  }
  return undefined;
}
