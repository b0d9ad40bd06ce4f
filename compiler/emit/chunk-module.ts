import type { Expression, Identifier, ImportDeclaration, Property } from "estree";
import { builtinEntry, builtinLibraries } from "../builtin-modules.js";
import type { Usage } from "../interface/language.js";
import type { Unit } from "../interface/unit.js";
import { lowerChunk, type LoweredChunk } from "../lower/chunk.js";
import { encodeText } from "../source/encoding.js";
import { definition } from "./definition.js";
import {
  arrow,
  call,
  importDefault,
  importNames,
  importNamespace,
  literal,
  name,
  property,
} from "./nodes.js";

/** What a name that the script requires stands for. */
export interface Link {
  /** A byte string. */
  name: string;
  specifier: string;
  /** Otherwise the specifier gives a chunk as its default export. */
  isJavaScript: boolean;
}

/** An expression that makes the chunk, and what it needs at the top of its module. */
export interface ChunkCode {
  value: Expression;
  helpers: string[];
  imports: ImportDeclaration[];
  bundlesCompiler: boolean;
}

function usageOf({ bindings, requires, reach }: Unit, lowered: LoweredChunk): Usage {
  const fields = lowered.properties.find(
    ({ key }) => key.type === "Identifier" && key.name === "fields",
  )?.value;
  const keys = fields?.type === "Literal" ? String(fields.value).split(" ") : [];
  const modules = requires.flatMap((required) => required.name ?? []);
  return {
    globals: new Set([...lowered.globals, ...bindings.global("_G").members.keys(), ...modules]),
    fields: new Set([...lowered.methods, ...keys]),
    usesEnvironment: lowered.usesEnvironment || modules.length < requires.length,
    wholeValues: new Set([...reach.wholeValues, ...modules]),
    hasFunctions: reach.hasFunctions,
  };
}

function linkModules(links: Link[], imports: ImportDeclaration[]): Property {
  const locals = new Map<string, Identifier>();
  const properties = links.map(({ name: required, specifier, isJavaScript }) => {
    let local = locals.get(specifier);
    if (!local) {
      local = name(`${required.replace(/\W|^(?=\d)/g, "_")}$${locals.size}`);
      locals.set(specifier, local);
      imports.push((isJavaScript ? importNamespace : importDefault)(local, specifier));
    }
    return property(literal(required), isJavaScript ? call("importedModule", local) : local);
  });
  return property(name("modules"), arrow([], { type: "ObjectExpression", properties }));
}

/** Lowering changes the unit's tree, so whatever else reads the tree comes first. */
export function chunkCode(unit: Unit, links: Link[], builtins: readonly string[] = []): ChunkCode {
  const { chunk, source, language, dialect, optimize, metered, reloading } = unit;
  const lowered = lowerChunk(chunk, {
    name: `@${encodeText(source.name)}`,
    dialect,
    optimize,
    metered,
    reloading,
  });
  const libraries = language.libraries(usageOf(unit, lowered), dialect);
  const loadLibrary = language.compiling.library;
  const bundlesCompiler = libraries.includes(loadLibrary);
  const imports = bundlesCompiler ? [importNames([loadLibrary], "moonlift/load")] : [];
  const suppliers = language.name === "lua" ? builtinLibraries(builtins) : [];
  if (suppliers.length > 0) imports.push(importNames(suppliers, builtinEntry));
  const elements = [...libraries, ...suppliers].map(name);
  const further = [property(name("libraries"), { type: "ArrayExpression", elements })];
  if (links.length > 0) further.push(linkModules(links, imports));
  const { object, helpers } = definition(lowered, dialect, further);
  helpers.push("defineChunk", ...libraries.filter((library) => library !== loadLibrary));
  if (links.some(({ isJavaScript }) => isJavaScript)) helpers.push("importedModule");
  return { value: call("defineChunk", object), helpers, imports, bundlesCompiler };
}
