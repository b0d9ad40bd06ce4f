import type { TableConstructor, TableField } from "../../../tree.js";
import { expression, operand } from "./expressions.js";
import type { Parser } from "./parser.js";
import { resolve } from "./scopes.js";

function startsKeyedField(parser: Parser): boolean {
  return (parser.is("[") && parser.grammar.computedKeys) || (parser.is("<name>") && parser.peek() === "=");
}

/** field -> (NAME | '[' expression ']') '=' expression */
function keyedField(parser: Parser): TableField {
  const isComputed = parser.grammar.computedKeys && parser.accept("[");
  if (!isComputed && !parser.is("<name>")) parser.fail("expected-token", "<name> or `[' expected");
  const key = isComputed ? operand(parser) : parser.key();
  if (isComputed) parser.expect("]");
  parser.expect("=");
  return { key, value: operand(parser) };
}

function item(parser: Parser): TableField {
  return { key: undefined, value: operand(parser) };
}

/** Reads the fields up to a `;` or a `}`, and tells what sort they are. For none, it gives that token. */
function part(parser: Parser, fields: TableField[], mustBeKeyed: boolean): string {
  const endsHere = (): boolean => parser.is(";") || parser.is("}");
  if (endsHere()) return parser.token.kind;
  const isKeyed = mustBeKeyed || startsKeyedField(parser);
  if (isKeyed && parser.is("<name>") && parser.grammar.resolvesFirstKey) resolve(parser, parser.token);
  // Lua 3 reads a first item that starts with a name before it knows the sort, and does not look at what follows.
  if (!isKeyed && parser.is("<name>") && parser.grammar.resolvesFirstKey) {
    fields.push({ key: undefined, value: expression(parser) });
    if (parser.is("=")) parser.fail("unexpected-token", "`=' unexpected");
  } else fields.push(isKeyed ? keyedField(parser) : item(parser));
  while (parser.accept(",") && !endsHere()) fields.push(isKeyed ? keyedField(parser) : item(parser));
  return isKeyed ? "keyed" : "list";
}

/** fields -> part [';' part], of which one is a list and the other is keyed */
function parts(parser: Parser, fields: TableField[]): void {
  const isListFirst = parser.grammar.constructors === "list first";
  const first = part(parser, fields, false);
  if ((isListFirst && first === "keyed") || !parser.accept(";")) return;
  if (part(parser, fields, isListFirst) === first)
    parser.fail("invalid-constructor", "invalid constructor syntax");
}

/** fields -> { [';'] field (',' | ';') } */
function mixedFields(parser: Parser, fields: TableField[]): void {
  do {
    parser.accept(";");
    if (parser.is("}")) return;
    fields.push(startsKeyedField(parser) ? keyedField(parser) : item(parser));
  } while (parser.accept(",") || parser.accept(";"));
}

export function constructor(parser: Parser): TableConstructor {
  const opener = parser.advance();
  const fields: TableField[] = [];
  (parser.grammar.constructors === "mixed" ? mixedFields : parts)(parser, fields);
  parser.close("}", opener);
  return { kind: "Table", fields, ...parser.from(opener) };
}
