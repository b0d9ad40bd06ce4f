import type {
  Assignment,
  Expression,
  LocalDeclaration,
  LocalFunction,
  StringLiteral,
  Variable,
} from "../../../tree.js";
import { parseExpressionList } from "./expressions.js";
import { parseFunctionBody } from "./functions.js";
import type { Parser } from "./parser.js";
import {
  checkLocalCount,
  createVariable,
  declareGlobal,
  declareLocal,
  everyGlobal,
  referToGlobal,
} from "./scopes.js";

type Attribute = Variable["attribute"];

/** local [attrib] Name [attrib] {',' Name [attrib]} ['=' explist] */
export function parseLocal(parser: Parser): LocalDeclaration | LocalFunction {
  const { start } = parser;
  parser.advance();
  if (parser.token === "function") return parseLocalFunction(parser, start);
  const shared = parser.syntax.globalDeclarations ? parseAttribute(parser) : undefined;
  const variables: Variable[] = [];
  do {
    const variable = createVariable(parser.expectName());
    checkLocalCount(parser, variables.length + 1, variable);
    variable.attribute = parseAttribute(parser) ?? shared;
    if (variable.attribute === "close" && variables.some(({ attribute }) => attribute === "close")) {
      parser.reject("invalid-attribute", "multiple to-be-closed variables in local list", variable);
    }
    variables.push(variable);
  } while (parser.accept(","));
  const values = parser.accept("=") ? parseExpressionList(parser) : [];
  const last = variables[variables.length - 1];
  const folds =
    last.attribute === "const" && values.length === variables.length && isConstant(parser, values.at(-1)!);
  for (const variable of variables) declareLocal(parser, variable, folds && variable === last);
  return {
    kind: "LocalDeclaration",
    start,
    end: parser.previousEnd,
    line: parser.previousLine,
    variables,
    values,
  };
}

/** local function Name funcbody */
function parseLocalFunction(parser: Parser, start: number): LocalFunction {
  const keywordStart = parser.start;
  parser.advance();
  const variable = createVariable(parser.expectName());
  checkLocalCount(parser, 1, variable);
  declareLocal(parser, variable);
  const value = parseFunctionBody(parser, keywordStart, parser.line, false);
  return { kind: "LocalFunction", start, end: value.end, line: value.line, variable, value };
}

/** global [attrib] '*' | global [attrib] Name [attrib] {',' Name [attrib]} ['=' explist] */
export function parseGlobal(parser: Parser): Assignment | undefined {
  const { start, line: firstLine } = parser;
  parser.advance();
  if (parser.token === "function") return parseGlobalFunction(parser, start, firstLine);
  const allReadOnly = parseGlobalAttribute(parser);
  if (parser.accept("*")) {
    declareGlobal(parser, everyGlobal, allReadOnly);
    return undefined;
  }
  const names: { name: StringLiteral; readOnly: boolean }[] = [];
  do names.push({ name: parser.expectName(), readOnly: parseGlobalAttribute(parser) || allReadOnly });
  while (parser.accept(","));
  let definition: Assignment | undefined;
  if (parser.accept("=")) {
    const { line } = parser;
    const targets = names.map(({ name }) => referToGlobal(parser, name));
    const values = parseExpressionList(parser);
    definition = {
      kind: "Assignment",
      start,
      end: parser.previousEnd,
      line,
      targets,
      values,
      definesGlobals: true,
    };
  }
  for (const { name, readOnly } of names) declareGlobal(parser, name.value, readOnly);
  return definition;
}

/** global function Name funcbody */
function parseGlobalFunction(parser: Parser, start: number, line: number): Assignment {
  const keywordStart = parser.start;
  parser.advance();
  const name = parser.expectName();
  declareGlobal(parser, name.value, false);
  const targets = [referToGlobal(parser, name)];
  const value = parseFunctionBody(parser, keywordStart, parser.line, false);
  return { kind: "Assignment", start, end: value.end, line, targets, values: [value], definesGlobals: true };
}

/** attrib ::= '<' Name '>' */
function parseAttribute(parser: Parser): Attribute {
  if (!parser.dialect.closesVariables || !parser.accept("<")) return undefined;
  const name = parser.expectName();
  parser.expect(">");
  if (name.value === "const" || name.value === "close") return name.value;
  parser.reject("invalid-attribute", `unknown attribute '${name.value}'`, name);
  return undefined;
}

function parseGlobalAttribute(parser: Parser): boolean {
  const { start } = parser;
  const attribute = parseAttribute(parser);
  if (attribute !== "close") return attribute === "const";
  const span = { start, end: parser.previousEnd };
  parser.reject("invalid-attribute", "global variables cannot be to-be-closed", span);
  return false;
}

/** Says yes to a little more than Lua folds, which can only make the limits more lenient. */
function isConstant(parser: Parser, expression: Expression): boolean {
  let rest = expression;
  for (; rest.kind === "Binary" || rest.kind === "Logical"; rest = rest.left) {
    if (!isConstant(parser, rest.right)) return false;
  }
  if (rest.kind === "Unary") return isConstant(parser, rest.operand);
  if (rest.kind === "Local") return parser.bindings.get(rest.variable.name)!.folded;
  return "value" in rest || rest.kind === "Nil";
}
