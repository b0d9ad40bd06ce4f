import type * as ESTree from "estree";

export type Js = ESTree.Expression;
export type JsStatement = ESTree.Statement;
export type JsName = ESTree.Identifier;
export type JsArgument = Js | ESTree.SpreadElement;

export function name(text: string): JsName {
  return { type: "Identifier", name: text };
}

export const UNDEFINED: Js = name("undefined");
export const THIS: Js = { type: "ThisExpression" };
export const NULL: Js = { type: "Literal", value: null };

export function literal(value: string | number | bigint | boolean): Js {
  if (typeof value === "bigint") {
    return value < 0n ? unary("-", literal(-value)) : { type: "Literal", value, bigint: String(value) };
  }
  if (typeof value !== "number") return { type: "Literal", value };
  if (value < 0 || Object.is(value, -0)) return unary("-", literal(-value));
  return Number.isFinite(value) ? { type: "Literal", value } : name(String(value));
}

export function member(object: Js, key: string | Js): ESTree.MemberExpression {
  const computed = typeof key !== "string";
  return {
    type: "MemberExpression",
    object,
    property: computed ? key : name(key),
    computed,
    optional: false,
  };
}

/** `object?.first?.second`. */
export function optional(object: Js, ...keys: (string | Js)[]): Js {
  const expression = keys.reduce<Js>((holder, key) => ({ ...member(holder, key), optional: true }), object);
  return { type: "ChainExpression", expression: expression as ESTree.MemberExpression };
}

export function coalesce(left: Js, right: Js): Js {
  return { type: "LogicalExpression", operator: "??", left, right };
}

export function call(callee: Js, values: JsArgument[]): Js {
  return { type: "CallExpression", callee, arguments: values, optional: false };
}

export function construct(callee: Js, values: Js[]): Js {
  return { type: "NewExpression", callee, arguments: values };
}

export function spread(argument: Js): ESTree.SpreadElement {
  return { type: "SpreadElement", argument };
}

export function array(elements: JsArgument[]): Js {
  return { type: "ArrayExpression", elements };
}

export function property(key: string, value: Js): ESTree.Property {
  return {
    type: "Property",
    key: name(key),
    value,
    kind: "init",
    method: false,
    shorthand: false,
    computed: false,
  };
}

export function object(properties: ESTree.Property[]): Js {
  return { type: "ObjectExpression", properties };
}

export function unary(operator: ESTree.UnaryOperator, argument: Js): Js {
  return { type: "UnaryExpression", operator, prefix: true, argument };
}

export function binary(left: Js, operator: ESTree.BinaryOperator, right: Js): Js {
  return { type: "BinaryExpression", operator, left, right };
}

export function update(operator: "++" | "--", argument: Js): Js {
  return { type: "UpdateExpression", operator, prefix: true, argument };
}

export function assign(target: Js, value: Js, operator: "=" | "+=" = "="): Js {
  return { type: "AssignmentExpression", operator, left: target as JsName, right: value };
}

export function and(...operands: Js[]): Js {
  return operands.reduce((left, right) => ({ type: "LogicalExpression", operator: "&&", left, right }));
}

export function or(...operands: Js[]): Js {
  return operands.reduce((left, right) => ({ type: "LogicalExpression", operator: "||", left, right }));
}

export function not(operand: Js): Js {
  if (operand.type === "BinaryExpression" && (operand.operator === "===" || operand.operator === "!==")) {
    return { ...operand, operator: operand.operator === "===" ? "!==" : "===" };
  }
  return operand.type === "UnaryExpression" && operand.operator === "!"
    ? operand.argument
    : unary("!", operand);
}

export function conditional(test: Js, consequent: Js, alternate: Js): Js {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

/** `guards ? fast : slow()`, or only `fast` when there is nothing to check. */
export function guarded(guards: Js[], fast: Js, slow: () => Js): Js {
  return guards.length === 0 ? fast : conditional(and(...guards), fast, slow());
}

/** A list may be too long to spread into a call of `push`. */
export function pushAll<Node>(output: Node[], nodes: Node[]): void {
  for (const node of nodes) output.push(node);
}

export function sequence(effects: Js[], result: Js): Js {
  if (effects.length === 0) return result;
  const expressions: Js[] = [];
  for (const part of [...effects, result]) {
    if (part.type === "SequenceExpression") pushAll(expressions, part.expressions);
    else expressions.push(part);
  }
  return { type: "SequenceExpression", expressions };
}

export function isDefined(value: Js): Js {
  return binary(value, "!==", UNDEFINED);
}

export function isUndefined(value: Js): Js {
  return binary(value, "===", UNDEFINED);
}

export function isNull(value: Js): Js {
  return binary(value, "===", NULL);
}

export function hasType(value: Js, type: string): Js {
  return binary(unary("typeof", value), "===", literal(type));
}

export function yieldValue(argument?: Js): Js {
  return { type: "YieldExpression", argument, delegate: false };
}

/** Marks where a node comes from, for the source map. Names and literals are shared, so they stay unmarked. */
export function from<Node extends ESTree.Node>(source: { start: number }, node: Node): Node {
  if (node.type !== "Identifier" && node.type !== "Literal") {
    (node as { sourceOffset?: number }).sourceOffset ??= source.start;
  }
  return node;
}

/** An expression that is evaluated for its effects, as the statements that a person would write. */
export function statements(expression: Js): JsStatement[] {
  switch (expression.type) {
    case "SequenceExpression":
      return expression.expressions.flatMap(statements);
    case "ConditionalExpression": {
      const [consequent, alternate] = [statements(expression.consequent), statements(expression.alternate)];
      if (consequent.length > 0) return [ifThen(expression.test, consequent, alternate)];
      return alternate.length > 0 ? [ifThen(not(expression.test), alternate)] : statements(expression.test);
    }
    case "Identifier":
    case "Literal":
      return [];
    default:
      return [{ type: "ExpressionStatement", expression }];
  }
}

export function block(body: JsStatement[]): ESTree.BlockStatement {
  return { type: "BlockStatement", body };
}

export function ifThen(test: Js, consequent: JsStatement[], alternate: JsStatement[] = []): JsStatement {
  // webpack's minimizer swaps the branches of such a test itself, and may then give the `else` to an inner `if`.
  if (test.type === "UnaryExpression" && test.operator === "!" && alternate.length > 0)
    return {
      type: "IfStatement",
      test: test.argument,
      consequent: block(alternate),
      alternate: block(consequent),
    };
  const isChain = alternate.length === 1 && alternate[0].type === "IfStatement";
  const rest = isChain ? alternate[0] : block(alternate);
  const otherwise = alternate.length === 0 ? null : rest;
  return { type: "IfStatement", test, consequent: block(consequent), alternate: otherwise };
}

/** A `switch` with a case for each index, from which control falls through to the end. */
export function numberedCases(discriminant: Js, bodies: JsStatement[][]): JsStatement {
  const cases = bodies.map((consequent, index): ESTree.SwitchCase => ({
    type: "SwitchCase",
    test: literal(index),
    consequent,
  }));
  return { type: "SwitchStatement", discriminant, cases };
}

export function declare(...variables: [JsName, Js?][]): ESTree.VariableDeclaration {
  const declarations = variables.map(([id, init]) => ({ type: "VariableDeclarator" as const, id, init }));
  return { type: "VariableDeclaration", kind: "var", declarations };
}

export function returns(argument?: Js): JsStatement {
  return { type: "ReturnStatement", argument };
}

export function labelled(label: JsName, body: JsStatement): JsStatement {
  return { type: "LabeledStatement", label, body };
}

export function jump(type: "BreakStatement" | "ContinueStatement", label?: JsName): JsStatement {
  return { type, label };
}

export function loop(
  head: Pick<ESTree.ForStatement, "init" | "test" | "update">,
  body: JsStatement[],
): JsStatement {
  return { type: "ForStatement", ...head, body: block(body) };
}

export function functionDeclaration(
  id: JsName,
  params: ESTree.Pattern[],
  body: JsStatement[],
  generator = false,
): ESTree.FunctionDeclaration {
  return { type: "FunctionDeclaration", id, params, body: block(body), generator, async: false };
}

export function functionExpression(
  id: JsName | null,
  params: ESTree.Pattern[],
  body: JsStatement[],
  generator = false,
): Js {
  return { type: "FunctionExpression", id, params, body: block(body), generator, async: false };
}

export function method(
  kind: ESTree.MethodDefinition["kind"],
  key: string,
  params: JsName[],
  body: JsStatement[],
): ESTree.MethodDefinition {
  const value = functionExpression(null, params, body) as ESTree.FunctionExpression;
  return {
    type: "MethodDefinition",
    kind,
    key: name(key),
    value,
    computed: false,
    static: false,
  } as ESTree.MethodDefinition;
}

export function classDeclaration(id: JsName, body: ESTree.MethodDefinition[]): JsStatement {
  return {
    type: "ClassDeclaration",
    id,
    superClass: null,
    body: { type: "ClassBody", body },
  } as ESTree.ClassDeclaration;
}
