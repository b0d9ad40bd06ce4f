import type { Expression, Program } from "estree";
import type { Shape } from "../../runtime/host/typed/format.js";
import { call, declare, importNames, literal, name, property } from "./nodes.js";

const shapesName = name("shapes$");

function dataCode(data: unknown): Expression {
  if (Array.isArray(data)) return { type: "ArrayExpression", elements: data.map(dataCode) };
  if (typeof data !== "object") return { type: "Literal", value: data as number | boolean };
  const entries = Object.entries(data!).filter(([, value]) => value !== undefined);
  return {
    type: "ObjectExpression",
    properties: entries.map(([key, value]) => property(literal(key), dataCode(value))),
  };
}

/** What a facade starts with, if its module's types ask something of the border. */
export function typingCode(shapes: Shape[]): Program["body"] {
  return [importNames(["typed"], "moonlift/typed/v1"), declare("const", shapesName, dataCode(shapes))];
}

export function typedValue(value: Expression, shape: number | undefined): Expression {
  return shape === undefined ? value : call("typed", value, shapesName, dataCode(shape));
}
