import type { Shapes } from "../../runtime/host/typed/format.js";
import type { Unit } from "../interface/unit.js";
import { documentation, readComments } from "./comments.js";
import { Describer } from "./describer.js";
import { type Field, type LuaType, resolved } from "./lua-types.js";
import { declaredNames, readNamedTypes } from "./named-types.js";
import { TypePrinter } from "./printer.js";
import { shapesOf } from "./shapes.js";
import { identifier, type Member, objectType } from "./syntax.js";

/** For a module that exports a chunk. */
export const chunkDeclarations = `import type { Chunk } from "moonlift/runtime";

declare const chunk: Chunk;
export default chunk;
`;

/** The runtime's own, repeated so that the file is whole where the package is not installed. */
const givenType = `/** Itself, or marked by asTable, readOnly or multiple. */
type Given<Data> = Data | { readonly "moonlift.given": Data };
`;

function declareExport(name: string, { type, remarks }: Member): string {
  const local = identifier(name);
  const declaration = `declare const ${local}: ${type};\n`;
  const statements =
    local === name ? `export ${declaration}` : `${declaration}export { ${local} as ${name} };\n`;
  return documentation(remarks, "") + statements;
}

function declareDefault(type: string, remarks: string[]): string {
  return `${documentation(remarks, "")}declare const $result: ${type};\nexport default $result;\n`;
}

function declareType(name: string, { type, remarks }: Field, printer: TypePrinter): string {
  const text = printer.output(type);
  const isClass = type.kind === "object" && !type.isInline;
  return `${documentation(remarks, "")}export ${isClass ? `interface ${identifier(name)} ${text}` : `type ${identifier(name)} = ${text};`}\n`;
}

/** A named export is bound to its module. */
function bound(type: LuaType): LuaType {
  if (type.kind !== "function") return type;
  return { ...type, signatures: type.signatures.map((signature) => ({ ...signature, isMethod: false })) };
}

/** The text of a `.d.ts` file for a module whose result has just these members. */
export function declareModule(members: Map<string, Member>): string {
  const exports = [...members].map(([name, member]) => declareExport(name, member));
  return [...exports, declareDefault(objectType(members, false, ""), [])].join("\n");
}

/** A module's types, from its LuaLS comments: as the text of a `.d.ts` file, and for the runtime. */
export function describeModule({ chunk, source, bindings, exports, outline }: Unit): {
  declarations: string;
  shapes?: Shapes;
} {
  if (outline) return { declarations: outline.declarations() };
  const comments = readComments(chunk.annotations, source.bytes);
  const describer = new Describer(comments, declaredNames(comments), bindings);
  const names = readNamedTypes(comments, bindings, describer);
  const result = describer.describe(bindings.result, 0);
  const [resultType] = resolved(result.type, names);
  const declared =
    resultType?.kind === "object" && result.type.kind === "named" ? resultType.fields : undefined;
  const fields = exports.map(({ name, binding }): [string, Field] => {
    const field = declared?.get(name) ?? describer.describe(binding, 0);
    return [name, { ...field, type: bound(field.type) }];
  });

  const printer = new TypePrinter(names);
  const statements = [
    ...[...names].map(([name, field]) => declareType(name, field, printer)),
    ...fields.map(([name, field]) => declareExport(name, printer.member(field))),
    declareDefault(printer.output(result.type), result.remarks),
  ];
  if (printer.usesGiven) statements.unshift(givenType);
  const types = new Map([
    ["default", result.type],
    ...fields.map(([name, { type }]) => [name, type] as const),
  ]);
  return {
    declarations: statements.join("\n"),
    shapes: comments.length > 0 ? shapesOf(types, names) : undefined,
  };
}
