import type * as ES from "estree";

export function name(text: string): ES.Identifier {
  return { type: "Identifier", name: text };
}

export function literal(value: string): ES.Literal {
  return { type: "Literal", value };
}

export function call(callee: string, ...values: ES.Expression[]): ES.Expression {
  return { type: "CallExpression", callee: name(callee), arguments: values, optional: false };
}

export function arrow(params: ES.Pattern[], body: ES.Expression | ES.BlockStatement): ES.Expression {
  return { type: "ArrowFunctionExpression", params, body, expression: body.type !== "BlockStatement" };
}

export function property(key: ES.Identifier | ES.Literal, value: ES.Expression): ES.Property {
  // Written plainly, this key would set the object's prototype.
  const computed = key.type === "Literal" && key.value === "__proto__";
  return { type: "Property", kind: "init", key, value, computed, method: false, shorthand: key === value };
}

export function declare(kind: "const" | "let", id: ES.Pattern, init?: ES.Expression): ES.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }] };
}

export function statement(expression: ES.Expression): ES.Statement {
  return { type: "ExpressionStatement", expression };
}

function importFrom(specifier: string, specifiers: ES.ImportDeclaration["specifiers"]): ES.ImportDeclaration {
  return { type: "ImportDeclaration", specifiers, source: literal(specifier), attributes: [] };
}

export function importNames(names: Iterable<string>, specifier: string): ES.ImportDeclaration {
  const sorted = [...new Set(names)].toSorted().map(name);
  return importFrom(
    specifier,
    sorted.map((local) => ({ type: "ImportSpecifier", imported: local, local })),
  );
}

export function importDefault(local: ES.Identifier, specifier: string): ES.ImportDeclaration {
  return importFrom(specifier, [{ type: "ImportDefaultSpecifier", local }]);
}

export function importNamespace(local: ES.Identifier, specifier: string): ES.ImportDeclaration {
  return importFrom(specifier, [{ type: "ImportNamespaceSpecifier", local }]);
}

/** From each exported name to its variable. */
export function exportNames(names: [string, ES.Identifier][]): ES.ExportNamedDeclaration {
  const specifiers = names.map(([exported, local]): ES.ExportSpecifier => ({
    type: "ExportSpecifier",
    local,
    exported: name(exported),
  }));
  return { type: "ExportNamedDeclaration", specifiers, attributes: [] };
}
