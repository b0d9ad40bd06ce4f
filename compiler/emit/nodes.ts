import type * as ES from "estree";
import { call, name, property } from "../estree/builders.js";

/** What only modules and definitions are made of. */

export function callNamed(callee: string, ...values: ES.Expression[]): ES.Expression {
  return call(name(callee), values);
}

export function arrow(params: ES.Pattern[], body: ES.Expression | ES.BlockStatement): ES.Expression {
  return { type: "ArrowFunctionExpression", params, body, expression: body.type !== "BlockStatement" };
}

/** A property whose key is any text, such as a user's. */
export function quotedProperty(key: string, value: ES.Expression): ES.Property {
  // Written plainly, this key would set the object's prototype.
  return { ...property(key, value), key: { type: "Literal", value: key }, computed: key === "__proto__" };
}

export function declareLexical(
  kind: "const" | "let",
  id: ES.Pattern,
  init?: ES.Expression,
): ES.VariableDeclaration {
  return { type: "VariableDeclaration", kind, declarations: [{ type: "VariableDeclarator", id, init }] };
}

export function statement(expression: ES.Expression): ES.Statement {
  return { type: "ExpressionStatement", expression };
}

function importFrom(specifier: string, specifiers: ES.ImportDeclaration["specifiers"]): ES.ImportDeclaration {
  return {
    type: "ImportDeclaration",
    specifiers,
    source: { type: "Literal", value: specifier },
    attributes: [],
  };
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
