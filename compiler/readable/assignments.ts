import type * as ESTree from "estree";
import { asIndex } from "../analyze/globals.js";
import * as js from "../estree/builders.js";
import type { Js, JsStatement } from "../estree/builders.js";
import type { Assignment, Expression, LocalDeclaration, Variable } from "../tree.js";
import { declaration, pattern, type Body } from "./context.js";
import { access, arrayOf, value } from "./expressions.js";

export function evaluated(expression: Js): JsStatement[] {
  return [{ type: "ExpressionStatement", expression }];
}

/** A reload lists the shared variables from the top of the main function, so they have no narrower scope. */
export function declareOne(body: Body, variable: Variable, initial?: Js): JsStatement {
  const { module } = body;
  const stored = body.isCell(variable)
    ? js.construct(module.own("SharedCell"), [initial ?? js.UNDEFINED])
    : initial;
  return declaration(
    module.shared.has(body.binding(variable)) ? "var" : "let",
    body.declared(variable),
    stored,
  );
}

/** A variable of a pattern or a loop. V8 stops at each, so it maps to its own place only for the sake of its name. */
export function received(body: Body, variable: Variable): js.JsName {
  const name = body.declared(variable);
  return name.name === variable.name ? js.name(name.name) : name;
}

export function declare(body: Body, node: LocalDeclaration): JsStatement[] {
  const { variables, values } = node;
  const guarded = (variable: Variable, initial: Js): Js => {
    if (variable.attribute !== "close") return initial;
    const site = body.site(node, [{ kind: "l", name: variable.name }]);
    return js.call(body.module.own("toClose"), [site, js.literal(body.closers.push(true) - 1), initial]);
  };
  if (values.length <= 1 && (variables.length === 1 || values.length === 0)) {
    return variables.map((variable) =>
      declareOne(body, variable, values[0] && guarded(variable, value(body, values[0]))),
    );
  }
  const all = arrayOf(body, values);
  const isPlain = (variable: Variable): boolean =>
    variable.attribute !== "close" && !body.module.shared.has(body.binding(variable));
  if (variables.every(isPlain))
    return [declaration("let", pattern(variables.map((variable) => received(body, variable))), all)];
  const held = body.temporary();
  const each = variables.map((variable, index) =>
    declareOne(body, variable, guarded(variable, js.member(held, js.literal(index)))),
  );
  return [...evaluated(js.assign(held, all)), ...each];
}

export function assign(body: Body, node: Assignment): JsStatement[] {
  const { targets, values } = node;
  const [first] = targets;
  if (targets.length === 1 && values.length === 1 && !node.definesGlobals) {
    if (first.kind === "Local")
      return evaluated(js.assign(body.place(first.variable), value(body, values[0])));
    return evaluated(access(body, { ...asIndex(first), line: node.line }, values[0]));
  }
  const variables = targets.flatMap((target) => (target.kind === "Local" ? [target.variable] : []));
  if (new Set(variables).size === targets.length) {
    const left = pattern(variables.map((variable) => body.place(variable) as ESTree.Pattern));
    return evaluated({ type: "AssignmentExpression", operator: "=", left, right: arrayOf(body, values) });
  }

  // Lua evaluates the places and then the values, and stores from right to left.
  const effects: Js[] = [];
  const all = body.temporary();
  const hold = (part: Expression): Expression => {
    if (part.kind === "String") return part;
    const [held, copy] = [body.temporary(), { ...part }];
    effects.push(js.assign(held, value(body, part)));
    body.evaluated.set(copy, held);
    return copy;
  };
  const stores = targets.map((target, index): (() => Js) => {
    const stored = js.member(all, js.literal(index));
    if (target.kind === "Local") return () => js.assign(body.place(target.variable), stored);
    const { object, key } = asIndex(target);
    const place = { ...asIndex(target), object: hold(object), key: hold(key), line: node.line };
    if (!node.definesGlobals) return () => access(body, place, stored);
    const check = [body.site(node), access(body, place), value(body, key)];
    return () =>
      js.sequence([js.call(body.module.helper("checkUndefined"), check)], access(body, place, stored));
  });
  effects.push(js.assign(all, arrayOf(body, values)));
  return [...effects, ...stores.toReversed().map((store) => store())].flatMap(evaluated);
}
