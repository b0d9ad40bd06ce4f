import type { Expression, Program } from "estree";
import type { Shape } from "../../runtime/host/typed/format.js";
import { array, literal, name, object } from "../estree/builders.js";
import { callNamed, declareLexical, importNames, quotedProperty } from "./nodes.js";

const shapesName = name("shapes$");

function dataCode(data: unknown): Expression {
  if (Array.isArray(data)) return array(data.map(dataCode));
  if (typeof data !== "object") return literal(data as number | boolean);
  const entries = Object.entries(data!).filter(([, value]) => value !== undefined);
  return object(entries.map(([key, value]) => quotedProperty(key, dataCode(value))));
}

/** What a facade starts with, if its module's types ask something of the border. */
export function typingCode(shapes: Shape[]): Program["body"] {
  return [importNames(["typed"], "moonlift/typed/v1"), declareLexical("const", shapesName, dataCode(shapes))];
}

export function typedValue(value: Expression, shape: number | undefined): Expression {
  return shape === undefined ? value : callNamed("typed", value, shapesName, dataCode(shape));
}
