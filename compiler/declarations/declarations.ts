import type { Unit } from "../interface/unit.js";
import { documentation, readComments } from "./comments.js";
import { Describer, type Member, objectType } from "./describer.js";
import { declaredNames, readNamedTypes } from "./named-types.js";
import { identifier } from "./syntax.js";

/** For a module that exports a chunk. */
export const chunkDeclarations = `import type { Chunk } from "moonlift/runtime";

declare const chunk: Chunk;
export default chunk;
`;

function declareExport(name: string, { type, remarks }: Member): string {
  const local = identifier(name);
  const declaration = `declare const ${local}: ${type};\n`;
  const statements =
    local === name ? `export ${declaration}` : `${declaration}export { ${local} as ${name} };\n`;
  return documentation(remarks, "") + statements;
}

/** The text of a `.d.ts` file for a module whose result has just these members. */
export function declareModule(members: Map<string, Member>): string {
  const exports = [...members].map(([name, member]) => declareExport(name, member));
  return [
    ...exports,
    `declare const $result: ${objectType(members, false, "")};\nexport default $result;\n`,
  ].join("\n");
}

/** The text of a `.d.ts` file for a module, typed from its LuaLS comments. */
export function createDeclarations({ chunk, source, bindings, exports, outline }: Unit): string {
  if (outline) return outline.declarations();
  const comments = readComments(chunk.annotations, source.bytes);
  const describer = new Describer(comments, declaredNames(comments));
  const { classes, aliases } = readNamedTypes(comments, bindings, describer);
  const result = describer.describe(bindings.result, 0);
  const resultClass = [...classes].find(([name]) => identifier(name) === result.type)?.[1];
  return [
    ...[...aliases].map(([name, type]) => `export type ${identifier(name)} = ${type};\n`),
    ...[...classes].map(
      ([name, { remarks, members, isOpen }]) =>
        `${documentation(remarks, "")}export interface ${identifier(name)} ${objectType(members, isOpen, "")}\n`,
    ),
    ...exports.map(({ name, binding }) =>
      declareExport(name, resultClass?.members.get(name) ?? describer.describe(binding, 0)),
    ),
    `${documentation(result.remarks, "")}declare const $result: ${result.type};\nexport default $result;\n`,
  ].join("\n");
}
