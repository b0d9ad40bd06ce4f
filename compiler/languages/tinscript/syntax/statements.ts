import {
  braces,
  ended,
  forHeader,
  ifClauses,
  parenthesized,
  statementsUntil,
} from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { action } from "./assignments.js";
import { declaration } from "./declarations.js";
import { expression } from "./expressions.js";
import type { Loop, Program, Statement } from "./nodes.js";

export function program(tokens: Tokens): Program {
  const body = statementsUntil(tokens, "<end>", statement);
  return { body, start: 0, end: tokens.current.end, line: tokens.current.line };
}

function statement(tokens: Tokens): Statement[] {
  const first = tokens.current;
  switch (first.kind) {
    case "<type>":
      return [declaration(tokens, statement)];
    case "{":
      return [{ kind: "Block", body: braces(tokens, statement), ...tokens.from(first) }];
    case "if":
      tokens.advance();
      return [{ kind: "If", ...ifClauses(tokens, expression, bodyOf), ...tokens.from(first) }];
    case "while":
    case "for":
      return [loop(tokens)];
    default:
      return simpleStatement(tokens);
  }
}

function simpleStatement(tokens: Tokens): Statement[] {
  const first = tokens.current;
  const at = (): Pick<Statement, "start" | "end" | "line"> => tokens.from(first);
  if (tokens.accept(";")) return [];
  if (tokens.accept("break") || tokens.accept("continue")) {
    const jump: Statement = { kind: first.kind === "break" ? "Break" : "Continue", ...at() };
    return [tokens.is("}") ? jump : ended(tokens, jump)];
  }
  if (tokens.accept("return")) {
    const value = tokens.is(";") || tokens.is("}") ? undefined : expression(tokens);
    return [ended(tokens, { kind: "Return", value, ...at() })];
  }
  if (tokens.accept("destroy"))
    return [ended(tokens, { kind: "Destroy", value: expression(tokens), ...at() })];

  if (tokens.is("else") || tokens.is("}")) tokens.unexpected("a statement");
  return [ended(tokens, action(tokens))];
}

// body: braces | simpleStatement
function bodyOf(tokens: Tokens): Statement[] {
  if (tokens.is("{")) return braces(tokens, statement);
  const { kind } = tokens.current;
  if (kind === "if" || kind === "while" || kind === "for" || kind === "<type>") {
    tokens.fail(tokens.current, {
      code: "needs-braces",
      message: `${kind === "<type>" ? "a declaration" : `this '${kind}'`} needs braces around it here`,
      hint: "a body without braces is a simple statement",
    });
  }
  return simpleStatement(tokens);
}

function clause(tokens: Tokens): Statement {
  if (!tokens.is("<type>")) return action(tokens);
  return tokens.fail(tokens.current, {
    code: "declaration-in-for",
    message: "'for' cannot declare a variable",
    hint: "declare it before the loop",
  });
}

// loop: 'while' '(' expression ')' body | 'for' '(' action ';' expression ';' [action] ')' body
function loop(tokens: Tokens): Loop {
  const keyword = tokens.advance();
  const { initial, condition, step } =
    keyword.kind === "for"
      ? forHeader(tokens, expression, clause)
      : { initial: undefined, condition: parenthesized(tokens, expression), step: undefined };
  if (!condition || (keyword.kind === "for" && !initial)) {
    const problem = {
      code: "missing-clause",
      message: "'for' needs its first two clauses",
      hint: "use 'while' instead",
    };
    return tokens.fail(keyword, problem);
  }
  return {
    kind: "Loop",
    initial,
    condition,
    step,
    body: bodyOf(tokens),
    ...tokens.from(keyword),
  };
}
