import type { Dialect } from "../../runtime/core/model/dialects.js";
import { adviceFor } from "../../runtime/lib/dialects/hints.js";
import { lacks } from "../../runtime/lib/dialects/names.js";
import type { Expression } from "../tree.js";
import type { Finding } from "./finding.js";
import type { Uses } from "./usage.js";

/** Calls of what only another dialect has, unless the file sets the name, tests it, or asks for `_VERSION`. */
export function findCallsOfOtherDialects(usage: Uses, dialect: Dialect): Finding[] {
  const { globalReads, globalWrites, fieldsOfGlobals, callees } = usage;
  if (globalReads.some(({ name }) => name === "_VERSION")) return [];
  // `bit.band(x, y)` needs `bit` as surely as `unpack(t)` needs `unpack`.
  const needed = new Set([
    ...callees,
    ...fieldsOfGlobals.filter((field) => callees.has(field)).map(({ object }) => object),
  ]);
  const uses = [...globalReads, ...globalWrites, ...fieldsOfGlobals]
    .map((span) => ({ span, name: qualifiedName(span) }))
    .filter(({ name }) => lacks(dialect, name));
  const handled = new Set(uses.filter(({ span }) => !needed.has(span)).map(({ name }) => name));
  return uses
    .filter(({ name }) => !handled.has(name))
    .map(({ span, name }) => ({
      code: "other-dialect",
      span,
      message: `Lua ${dialect.name} has no '${name}'`,
      hint: adviceFor(name, dialect),
    }));
}

function qualifiedName(node: Expression): string {
  if (node.kind === "Index" && node.key.kind === "String")
    return `${qualifiedName(node.object)}.${node.key.value}`;
  return node.kind === "Global" ? node.name : "";
}
