import type { AssignmentProperty, ObjectExpression, Property, Statement } from "estree";
import type { Dialect } from "../../runtime/core/model/dialects.js";
import type { LoweredChunk } from "../lower/chunk.js";
import { dialectExport } from "../options.js";
import { declare, name, property } from "./nodes.js";

export interface Definition {
  object: ObjectExpression;
  /** The exports of the runtime that it names. */
  helpers: string[];
}

/** A `ChunkDefinition`, with the long `create` last. */
export function definition(lowered: LoweredChunk, dialect: Dialect, further: Property[] = []): Definition {
  const dialectName = dialectExport(dialect);
  const properties = lowered.properties.toSpliced(
    -1,
    0,
    property(name("dialect"), name(dialectName)),
    ...further,
  );
  return {
    object: { type: "ObjectExpression", properties },
    helpers: [...new Set([dialectName, ...lowered.helpers])],
  };
}

/** `const { a, b } = from;` */
export function destructure(names: string[], from: string): Statement {
  // Without a variable, which webpack's minimizer would lose.
  return declare("const", { type: "ObjectPattern", properties: names.toSorted().map(shorthand) }, name(from));
}

function shorthand(key: string): AssignmentProperty {
  return property(name(key), name(key)) as AssignmentProperty;
}
