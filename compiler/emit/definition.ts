import type { AssignmentProperty, ObjectExpression, Property, Statement } from "estree";
import type { Dialect } from "../../runtime/core/model/dialects.js";
import { name, property } from "../estree/builders.js";
import type { LoweredChunk } from "../lower/chunk.js";
import { dialectExport } from "../options.js";
import { declareLexical } from "./nodes.js";

export interface Definition {
  object: ObjectExpression;
  /** The exports of the runtime that it names. */
  helpers: string[];
}

/** A `ChunkDefinition`, with the long `create` last. */
export function definition(lowered: LoweredChunk, dialect: Dialect, further: Property[] = []): Definition {
  const dialectName = dialectExport(dialect);
  const properties = lowered.properties.toSpliced(-1, 0, property("dialect", name(dialectName)), ...further);
  return {
    object: { type: "ObjectExpression", properties },
    helpers: [...new Set([dialectName, ...lowered.helpers])],
  };
}

/** `const { a: a, b: b } = from;` */
export function destructure(names: string[], from: string): Statement {
  // The list gets no variable of its own, which webpack's minifier loses when it bundles this very function.
  return declareLexical(
    "const",
    { type: "ObjectPattern", properties: names.toSorted().map(binding) },
    name(from),
  );
}

function binding(key: string): AssignmentProperty {
  return property(key, name(key)) as AssignmentProperty;
}
