import type { Expression, TableConstructor, TableField } from "../tree.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";

/** tableconstructor ::= '{' [field {(',' | ';') field} [',' | ';']] '}' */
export function parseTable(parser: Parser): TableConstructor {
  const { start, line } = parser;
  const fields: TableField[] = [];
  let item: Expression | undefined;
  parser.advance();
  while (parser.token !== "}") {
    if (item !== undefined) parser.settle(item);
    const key = parseKey(parser);
    const value = parseExpression(parser);
    fields.push({ key, value });
    item = key === undefined ? value : undefined;
    if (!parser.accept(",") && !parser.accept(";")) break;
  }
  parser.expectClosing("}", "{", start, line);
  if (item !== undefined) parser.settle(item);
  return { kind: "Table", start, end: parser.previousEnd, line, fields };
}

/** ['[' exp ']' '=' | Name '='] */
function parseKey(parser: Parser): Expression | undefined {
  let key: Expression;
  if (parser.token === "<name>" && parser.peek() === "=") key = parser.takeString();
  else if (parser.accept("[")) {
    key = parseExpression(parser);
    parser.expect("]");
  } else return undefined;
  parser.expect("=");
  return key;
}
