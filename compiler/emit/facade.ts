import type { Expression, Identifier, Program } from "estree";
import type { Unit } from "../unit.js";
import type { Origin } from "./marks.js";
import { arrow, call, declare, exportNames, name, statement } from "./nodes.js";

export interface FacadeCode {
  body: Program["body"];
  helpers: string[];
}

function at<Node>(sourceOffset: number, node: Node): Node & Origin {
  return { ...node, sourceOffset };
}

function fieldOf(object: Identifier, field: string): Expression {
  const member = {
    type: "MemberExpression",
    object,
    property: name(field),
    computed: false,
    optional: true,
  } as const;
  return { type: "ChainExpression", expression: member };
}

function assign(left: Identifier, right: Expression): Expression {
  return { type: "AssignmentExpression", operator: "=", left, right };
}

/**
 * Runs the chunk in the default state and exports its result:
 *
 *     const result = importChunk(chunk);
 *     const update$ = result?.update;
 *     export { result as default, update$ as update };
 *
 * With `isHot` the variables are set again after each hot update, which those who imported them then see.
 */
export function facadeCode({ exports, bindings }: Unit, chunk: Identifier, isHot: boolean): FacadeCode {
  const result = name("result$");
  const fields = exports.map(({ name: field, binding }) => ({
    field,
    local: name(`${field}$$`),
    start: binding.definitions[0].start,
  }));
  const exported = exportNames([
    ["default", result],
    ...fields.map(({ field, local }): [string, Identifier] => [field, local]),
  ]);

  if (isHot) {
    const value = name("value");
    const updates = [
      assign(result, value),
      ...fields.map(({ field, local }) => assign(local, fieldOf(value, field))),
    ];
    const follow = call(
      "followChunk",
      chunk,
      arrow([value], { type: "BlockStatement", body: updates.map(statement) }),
    );
    const variables = [result, ...fields.map(({ local }) => local)].map((local) => declare("let", local));
    return { body: [...variables, at(0, statement(follow)), exported], helpers: ["followChunk"] };
  }

  // A program that returns nothing leaves the conversion of values out of its bundle.
  const helper = bindings.result.definitions.some(({ value }) => value) ? "importChunk" : "runChunk";
  const variables = fields.map(({ field, local, start }) =>
    at(start, declare("const", local, fieldOf(result, field))),
  );
  return {
    body: [at(0, declare("const", result, call(helper, chunk))), ...variables, exported],
    helpers: [helper],
  };
}
