import type { Statement } from "../../../tree.js";
import { atBlockEnd, parseLabels, passJumpsOutward } from "./labels.js";
import type { Parser } from "./parser.js";
import { dropBindings } from "./scopes.js";
import { parseStatement } from "./statements.js";

export function enterBlock({ scope }: Parser, isLoop: boolean): void {
  scope.block = {
    parent: scope.block,
    outerBindings: scope.active.length,
    outerRegisters: scope.registers,
    inLoop: isLoop || scope.block.inLoop,
    labels: undefined,
  };
}

export function leaveBlock(parser: Parser): void {
  const { scope } = parser;
  dropBindings(parser);
  passJumpsOutward(parser, scope.block);
  scope.block = scope.block.parent ?? scope.block;
}

export function parseBlock(parser: Parser, isLoop = false): Statement[] {
  enterBlock(parser, isLoop);
  const body = parseStatements(parser);
  leaveBlock(parser);
  return body;
}

/** block ::= {stat} [retstat] */
export function parseStatements(parser: Parser): Statement[] {
  const { freeStatements } = parser.syntax;
  const { statementStart } = parser;
  const body: Statement[] = [];
  parser.descend();
  while (!atBlockEnd(parser)) {
    parser.statementStart = parser.start;
    if (parser.token === "::") parseLabels(parser, body);
    else if (!(freeStatements && parser.accept(";"))) {
      const isLast = parser.token === "return" || (parser.token === "break" && !freeStatements);
      const statement = parseStatement(parser);
      if (statement !== undefined) body.push(statement);
      parser.accept(";");
      if (!isLast) continue;
      parser.afterLastStatement = parser.start;
      break;
    }
  }
  parser.ascend();
  parser.statementStart = statementStart;
  return body;
}
