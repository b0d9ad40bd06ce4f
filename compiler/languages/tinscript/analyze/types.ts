/** The types that can be told before translating. */
import { builtIns } from "../../../../runtime/languages/tinscript/model/built-ins.js";
import { kindOf, type Rule, ruleFor } from "../../../../runtime/languages/tinscript/model/operator-rules.js";
import {
  elementOf,
  type Scalar,
  type Signature,
  type Type,
} from "../../../../runtime/languages/tinscript/model/types.js";
import type { Call, Expression } from "../syntax/nodes.js";
import { entryKeys } from "./resolve.js";
import type { Scope, Script } from "./script.js";

/** Where a single value is wanted, an array stands for its first element. */
export function singleType(type: Type): Scalar | "hashtable" {
  return elementOf(type) ?? (type as Scalar);
}

/** Whatever the operands are. */
export function certainResult(operator: string): Scalar | undefined {
  const kind = kindOf(operator);
  if (kind === "sum" || kind === "product") return undefined;
  return kind === "bits" ? "int" : "bool";
}

/** Nothing where it depends on the values. */
export function resultOf(operator: string, rule: Rule | undefined): Scalar | undefined {
  return (
    certainResult(operator) ?? (rule === "scaling" ? "vector3f" : rule === "numerals" ? undefined : rule)
  );
}

/** Of a global function that is built in or that the file defines. */
export function signatureOf(script: Script, { object, namespace, name }: Call): Signature | undefined {
  if (object || namespace) return undefined;
  return builtIns.get(name) ?? script.definitions.get(name)?.[0].signature;
}

export function resultType({ result }: Signature): Scalar {
  return result === "void" ? "int" : result;
}

/** `return` converts a literal, also behind a prefix operator, and nothing else. */
export function returned(node: Expression, type: Scalar): Expression {
  if (node.kind === "Unary") return { ...node, operand: returned(node.operand, type) };
  if (node.kind !== "Literal") return node;
  // The original reads `true` as a number's text, and `0.00` as a bool's.
  if (node.type === "bool" && (type === "int" || type === "float"))
    return { ...node, type, text: node.text === "true" ? "1" : "0" };
  if (type === "bool" && node.type !== "string" && Number(node.text) === 0)
    return { ...node, type, text: "false" };
  return { ...node, type };
}

/** With `guesses`, the type that the file's declarations make likely. */
export function typeOf(script: Script, scope: Scope, node: Expression, guesses = false): Type | undefined {
  const of = (inner: Expression): Type | undefined => typeOf(script, scope, inner, guesses);
  const usual = (key: string): Type | undefined => (guesses ? script.usualTypes.get(key) : undefined);
  const binary = (operator: string, left?: Type, right?: Type): Type | undefined =>
    resultOf(operator, left && right && ruleFor(operator, singleType(left), singleType(right)));
  switch (node.kind) {
    case "Literal":
      return node.type;
    case "Name":
      return script.declared(scope, node.name)?.type;
    case "Self":
    case "Create":
      return "object";
    case "Component":
      return "float";
    case "Member":
      return usual(`.${node.name}`);
    case "Index":
      return elementOf(of(node.container) ?? "") ?? entryKeys(node).map(usual).find(Boolean);
    case "Unary":
      if (node.operator === "+") return of(node.operand);
      if (node.operator === "-") return binary("*", of(node.operand), "int");
      return node.operator === "!" ? "bool" : "int";
    case "Binary":
      return binary(node.operator, of(node.left), of(node.right));
    case "Schedule":
      return node.keyword === "execute" ? undefined : "int";
    case "Call": {
      const signature = signatureOf(script, node);
      if (!signature) return node.object || node.namespace ? usual(`${node.name}()`) : undefined;
      return script.loose.has(node.name) && !guesses ? undefined : resultType(signature);
    }
    default:
      return undefined;
  }
}
