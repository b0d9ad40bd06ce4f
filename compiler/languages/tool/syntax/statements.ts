import { place } from "../../../tree-builders.js";
import type { Located } from "../../../tree.js";
import { braces, ended, forHeader, ifClauses, jump, parenthesized } from "../../c-like/syntax/statements.js";
import type { Tokens } from "../../c-like/syntax/tokens.js";
import { assignment, expression } from "./expressions.js";
import type { Expression, Statement } from "./nodes.js";
import { acceptType } from "./typed-names.js";

/** Braces open no scope, so a block is just its statements. */
export function statement(tokens: Tokens): Statement[] {
  const first = tokens.current;
  const at = (): Located => tokens.from(first);
  if (tokens.is("{")) return braces(tokens, statement);
  if (tokens.accept(";")) return [];
  if (tokens.accept("if")) return [{ kind: "If", ...ifClauses(tokens, expression, body), ...at() }];
  if (tokens.accept("while")) {
    const condition = parenthesized(tokens, expression);
    return [{ kind: "Loop", condition, testsFirst: true, step: [], body: body(tokens), ...at() }];
  }
  if (tokens.accept("do")) {
    const repeated = body(tokens);
    tokens.expect("while");
    const condition = parenthesized(tokens, expression);
    return ended(tokens, [{ kind: "Loop", condition, testsFirst: false, step: [], body: repeated, ...at() }]);
  }
  if (tokens.accept("for")) {
    const { initial = [], condition, step = [] } = forHeader(tokens, expression, action);
    return [...initial, { kind: "Loop", condition, testsFirst: true, step, body: body(tokens), ...at() }];
  }
  if (tokens.is("break") || tokens.is("continue")) return [jump(tokens)];
  if (tokens.accept("return")) {
    const isEmpty = tokens.is("(") && tokens.peek().kind === ")" && tokens.accept("(") && tokens.accept(")");
    const value = isEmpty || tokens.is(";") || tokens.is("}") ? undefined : expression(tokens);
    return ended(tokens, [{ kind: "Return", value, ...at() }]);
  }
  const result = action(tokens);
  // A prompt's last expression needs no ';'.
  return tokens.is("<end>") && tokens.open.length === 0 ? result : ended(tokens, result);
}

// body: statement
function body(tokens: Tokens): Statement[] {
  return tokens.is("{") ? statement(tokens) : tokens.nested(() => statement(tokens));
}

function evaluation(node: Expression): Statement {
  return { kind: "Evaluation", expression: node, ...place(node) };
}

// action: expression | type name ['=' assignment] { ',' name ['=' assignment] }
function action(tokens: Tokens): Statement[] {
  if (!acceptType(tokens)) return [evaluation(expression(tokens))];
  const result: Statement[] = [];
  do {
    if (tokens.peek().kind === "=" && tokens.is("<name>")) {
      const { text: name, start, end, line } = tokens.current;
      result.push({ kind: "Declaration", name, start, end, line }, evaluation(assignment(tokens)));
    } else {
      result.push({ kind: "Declaration", ...tokens.identifier() });
    }
  } while (tokens.accept(","));
  return result;
}
