import { asData, packFields } from "../../../constant-data.js";
import type { Expression, PackedFields, TableConstructor, TableField } from "../../../tree.js";
import { parseExpression } from "./expressions.js";
import type { Parser } from "./parser.js";

/** Source bytes of fields that are packed together. */
const RUN_BYTES = 32_768;
/** So many fields stay in the tree if they have names, since a module exports and declares those. */
const NAMED_FIELDS = 10_000;
const BULK_START = 512 * 1024;
const BULK_BYTES = 100;

/** tableconstructor ::= '{' [field {(',' | ';') field} [',' | ';']] '}' */
export function parseTable(parser: Parser): Expression {
  const { start, line, tokenCount } = parser;
  const fields: TableField[] = [];
  let item: Expression | undefined;
  let packed: PackedFields[] | undefined;
  let runStart = start;
  let firstOfRun = 0;
  let tokensBeforeRun = tokenCount;
  parser.advance();
  while (parser.token !== "}") {
    if (parser.start - runStart >= RUN_BYTES) {
      // The first run stays too, to show what kind of table this is.
      const run = firstOfRun > 0 ? takeRun(parser, fields, firstOfRun) : undefined;
      if (run !== undefined) {
        (packed ??= []).push(run);
        parser.tokenCount = tokensBeforeRun;
      }
      [runStart, firstOfRun, tokensBeforeRun] = [parser.start, fields.length, parser.tokenCount];
    }
    if (item !== undefined) parser.settle(item);
    const key = parseKey(parser);
    const value = parseExpression(parser);
    fields.push({ key, value });
    item = key === undefined ? value : undefined;
    if (!parser.accept(",") && !parser.accept(";")) break;
  }
  parser.expectClosing("}", "{", start, line);
  if (item !== undefined) parser.settle(item);
  const table: TableConstructor = { kind: "Table", start, end: parser.previousEnd, line, fields };
  if (packed !== undefined) table.packed = packed;
  const data = isBulk(parser, table) ? asData(table, parser.dialect.integers) : undefined;
  if (data !== undefined) parser.tokenCount = tokenCount + 1;
  return data ?? table;
}

/**
 * Far into a source, a table is one of very many. As data it is slower to make, so a short one in a function stays.
 * So does one that may be a module's result, for the names that it exports.
 */
function isBulk({ scope, bytes, statementStart }: Parser, { start, end, fields }: TableConstructor): boolean {
  if (start < BULK_START || fields.length === 0) return false;
  if (scope.line > 0) return end - start >= BULK_BYTES;
  return (
    !/^(return|local\s[^={]*=)\s*\{/.test(bytes.slice(statementStart, statementStart + 100)) ||
    bytes.indexOf("{", statementStart) < start
  );
}

/** Removes the fields from `first` on, if they are constants. */
function takeRun(parser: Parser, fields: TableField[], first: number): PackedFields | undefined {
  const run = fields.slice(first);
  if (first < NAMED_FIELDS && run.some(({ key }) => key?.kind === "String")) return undefined;
  const packed = packFields(run, parser.dialect.integers);
  if (packed === undefined) return undefined;
  fields.length = first;
  return { ...packed, before: first };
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
