import type { Js } from "../../estree/builders.js";
import type { Expression } from "../../tree.js";
import type { Body } from "./body.js";
import { isUnboxed, isVolatile } from "./variables.js";
import * as js from "../../estree/builders.js";

/** Whether evaluating an expression runs no script code and cannot fail. */
export function isInert(body: Body, node: Expression): boolean {
  switch (node.kind) {
    case "Nil":
    case "Boolean":
    case "Integer":
    case "Float":
    case "String":
    case "Local":
    case "Varargs":
    case "Function":
      return true;
    case "Table":
      return node.fields.every(({ key, value }) => (!key || key.kind === "String") && isInert(body, value));
    case "Unary":
      return isInert(body, node.operand) && (node.operator === "not" || body.typeOf(node).kind === "integer");
    case "Binary":
      return body.typeOf(node).kind === "integer" && isInert(body, node.left) && isInert(body, node.right);
    default:
      return body.evaluated.has(node);
  }
}

/** Whether it also has the same value wherever in its statement it is evaluated. */
export function isStable(body: Body, node: Expression): boolean {
  if (node.kind === "Local") return !isVolatile(body, body.binding(node.variable));
  return (
    isInert(body, node) &&
    node.kind !== "Table" &&
    node.kind !== "Binary" &&
    (node.kind !== "Unary" || isStable(body, node.operand))
  );
}

/** Evaluates operands once, in order, into forms that a fast path and its slow path can both repeat. */
export class Operands {
  readonly effects: Js[] = [];

  constructor(private readonly body: Body) {}

  /** An operator's operand. Lua reads a local of the running function only when the operator runs. */
  late(node: Expression): Js {
    if (node.kind !== "Local" || this.body.evaluated.has(node)) return this.now(node);
    const binding = this.body.binding(node.variable);
    const isRegister = binding.owner === this.body.scope && (!isUnboxed(binding) || binding.isCaptured);
    return isRegister ? this.body.value(node) : this.now(node);
  }

  now(node: Expression): Js {
    const value = this.body.value(node);
    const isVariable = node.kind === "Local" && isVolatile(this.body, this.body.binding(node.variable));
    return isVariable || !isAtom(value) ? this.copy(value) : value;
  }

  keep(value: Js): Js {
    return isAtom(value) ? value : this.copy(value);
  }

  copy(value: Js): Js {
    const temporary = this.body.temporary();
    const parts = value.type === "SequenceExpression" ? value.expressions : [value];
    this.effects.push(...parts.slice(0, -1), js.assign(temporary, parts.at(-1)!));
    return temporary;
  }

  /** An operator's operands for a helper, where each is written once and so seldom needs a temporary. */
  inOrder(nodes: Expression[]): Js[] {
    const readsLate = nodes.slice(0, -1).some((node) => {
      return (
        node.kind === "Local" &&
        !isStable(this.body, node) &&
        this.body.binding(node.variable).owner === this.body.scope
      );
    });
    return nodes.map((node) => (readsLate ? this.late(node) : this.body.value(node)));
  }

  before(result: Js): Js {
    return js.sequence(this.effects, result);
  }
}

export function isAtom(value: Js): boolean {
  if (value.type === "UnaryExpression") return value.operator === "-" && value.argument.type === "Literal";
  return value.type === "Identifier" || (value.type === "Literal" && String(value.value).length < 40);
}

export function truthy(body: Body, atom: Js): Js {
  if (body.isShort) return isTrue(body, atom);
  return js.and(js.isDefined(atom), js.binary(atom, "!==", js.literal(false)));
}

/** The short form, which takes any expression. */
export function isTrue(body: Body, value: Js): Js {
  if (body.style === "compact") return body.call("isTruthy", [value]);
  return js.binary(js.coalesce(value, js.literal(false)), "!==", js.literal(false));
}
