import type {
  Expression,
  Identifier,
  ImportDeclaration,
  ObjectExpression,
  Property,
  Statement,
} from "estree";
import { hasFrames } from "../../runtime/debug/reflection/format.js";
import { builtinEntry, builtinLibraries, runtimeModules } from "../builtin-modules.js";
import { addFrames } from "../debug/frames/add-frames.js";
import { instrument } from "../debug/instrument.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { array, name, object, property } from "../estree/builders.js";
import type { Unit } from "../interface/unit.js";
import { lowerChunk, type LoweredChunk } from "../lower/chunk.js";
import { planLoading } from "../needs/constant-texts.js";
import { type Content, listContents, listModules } from "../needs/contents.js";
import { compilerNotice } from "../needs/notice.js";
import { findNeeds, type Names } from "../needs/needs.js";
import { type ReadableChunk, translateChunk } from "../readable/chunk.js";
import { encodeText } from "../source/encoding.js";
import { definition } from "./definition.js";
import { librariesOf } from "./libraries.js";
import { ModuleParts } from "./module-parts.js";
import { arrow, callNamed, importDefault, importNamespace, quotedProperty } from "./nodes.js";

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
  imports: (ImportDeclaration | Statement)[];
  notices: Diagnostic[];
  contents: Content[];
}

function namesOf({ globals, methods, usesEnvironment, properties }: LoweredChunk): Names {
  const fields = properties.find(({ key }) => key.type === "Identifier" && key.name === "fields")?.value;
  const keys = fields?.type === "Literal" ? String(fields.value).split(" ") : [];
  return { globals, fields: new Set([...methods, ...keys]), usesEnvironment };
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
    return quotedProperty(required, isJavaScript ? callNamed("importedModule", local) : local);
  });
  return property("modules", arrow([], object(properties)));
}

function lower(unit: Unit): LoweredChunk {
  const { chunk, source, dialect, optimize, metered, reloading, reflection, coroutines, isReadable } = unit;
  const movedGlobals = instrument(chunk, source, { dialect, reflection, reloading, addFrames });
  const options = {
    name: `@${encodeText(source.name)}`,
    dialect,
    optimize,
    metered,
    reloading,
    coroutines,
    isShipped: true,
  };
  const lowered = (isReadable && translateChunk(chunk, source, options)) || lowerChunk(chunk, options);
  for (const global of movedGlobals) lowered.globals.add(global);
  return lowered;
}

function defined(
  lowered: LoweredChunk,
  unit: Unit,
  libraries: Expression[],
  further: Property[],
  parts: ModuleParts,
): ObjectExpression {
  const { object: code, helpers } = definition(lowered, unit.dialect, [
    property("libraries", array(libraries)),
    ...further,
  ]);
  parts.helpers.push(...helpers);
  for (const helper of (lowered as ReadableChunk).ownHelpers ?? []) parts.import(helper, "moonlift/debug/v1");
  return code;
}

/** Lowering changes the unit's tree, so whatever else reads the tree comes first. */
export function chunkCode(unit: Unit, links: Link[], builtins: readonly string[] = []): ChunkCode {
  const parts = new ModuleParts();
  const needs = findNeeds(unit);
  let lowered: LoweredChunk | undefined;
  const plan = planLoading(
    typeof needs === "function" ? needs(namesOf((lowered = lower(unit)))) : needs,
    unit,
  );
  const isLua = unit.language.name === "lua";
  // A program's own `js.lua` leaves no use for the runtime's.
  for (const link of isLua ? links : []) plan.libraries.delete(runtimeModules.get(link.name) ?? "");
  const libraries = librariesOf(plan, unit, parts, (text, own, further) =>
    defined(lower(text), text, own, further, parts),
  );
  const suppliers = isLua ? builtinLibraries(builtins) : [];
  libraries.push(...suppliers.map((supplier) => parts.import(supplier, builtinEntry)));
  lowered ??= lower(unit);
  if (hasFrames(unit.chunk.reflective?.[0])) {
    const [mode, entry] = plan.compiler
      ? ["debugLoadLibrary", "moonlift/load"]
      : ["debugModeLibrary", "moonlift/debug/v1"];
    libraries.push(parts.import(mode, entry));
  }
  const linked: ImportDeclaration[] = [];
  const further = links.length > 0 ? [linkModules(links, linked)] : [];
  const value = callNamed("defineChunk", defined(lowered, unit, libraries, further, parts));
  if (links.some(({ isJavaScript }) => isJavaScript)) parts.helpers.push("importedModule");
  const contents = [
    ...listContents(plan, unit.source),
    ...listModules([...links.map((link) => link.name), ...(suppliers.length > 0 ? builtins : [])], unit),
  ];
  const notices = plan.compiler ? [compilerNotice(unit.source, plan.compiler)] : [];
  const imports = [...parts.imports(), ...linked, ...parts.preamble];
  return { value, helpers: parts.helpers, imports, notices, contents };
}
