import type {
  Expression,
  Identifier,
  ImportDeclaration,
  ObjectExpression,
  Property,
  Statement,
} from "estree";
import { reflectionNamed } from "../debug/naming.js";
import type { Unit } from "../interface/unit.js";
import { luaLanguage } from "../languages/lua/language.js";
import type { ConstantText, Plan } from "../needs/constant-texts.js";
import { mapIntoSource, shareText } from "../needs/text-code.js";
import { sourceFromBytes } from "../source/source-file.js";
import { arrow, call, importNames, literal, name, property } from "./nodes.js";

/** Compiles a constant text to a chunk's definition, with these libraries and further properties. */
type Define = (text: Unit, libraries: Expression[], further: Property[]) => ObjectExpression;

/** What the definitions in one module have in common. */
export class ModuleParts {
  readonly helpers: string[] = ["defineChunk"];
  readonly preamble: Statement[] = [];
  readonly #imported = new Map<string, string[]>();

  import(exported: string, entry: string): Identifier {
    this.#imported.set(entry, [...(this.#imported.get(entry) ?? []), exported]);
    return name(exported);
  }

  imports(): ImportDeclaration[] {
    return [...this.#imported].map(([entry, names]) => importNames(names, entry));
  }
}

const precompiledEntry = "moonlift/precompiled/v1";

export function list(elements: Expression[]): Expression {
  return { type: "ArrayExpression", elements };
}

/** What `precompiledLibrary` takes for a text. `unit` is the script in which it stands. */
function precompiled(constant: ConstantText, unit: Unit, parts: ModuleParts, define: Define): Expression {
  const key = shareText(constant, parts.preamble);
  if ("error" in constant) {
    const { line, message, luaLine, luaMessage } = constant.error;
    const fields = Object.entries({ line, message, luaLine, luaMessage }).flatMap(([field, value]) =>
      value === undefined ? [] : property(name(field), { type: "Literal", value }),
    );
    return list([key, { type: "ObjectExpression", properties: fields }]);
  }
  const inner = {
    ...unit,
    chunk: constant.chunk,
    optimize: constant.optimize,
    source: sourceFromBytes(constant.text, ""),
    reloading: undefined,
    isReadable: false,
    // The script may look into the functions of the text.
    reflection: (unit.reflection ?? 0) | reflectionNamed(unit.source.bytes),
  };
  const libraries = librariesOf(constant.plan, inner, parts, define);
  const anchor = name("anchor$");
  const object = define(inner, libraries, [property(name("anchor"), arrow([], anchor))]);
  mapIntoSource(object, constant, unit.source);
  return list([key, arrow([anchor], object)]);
}

/**
 * A chunk's libraries, of which the last says how it loads code: with the compiler, from constant texts, or not at all.
 * For Lua this comes before lowering, because a constant text may change the tree.
 */
export function librariesOf(plan: Plan, unit: Unit, parts: ModuleParts, define: Define): Expression[] {
  const { compiling } = unit.language;
  parts.helpers.push(...plan.libraries.keys());
  const libraries: Expression[] = [...plan.libraries.keys()].map(name);
  if (plan.compiler) return [...libraries, parts.import(compiling.library, "moonlift/load")];
  if (!plan.loaders) return libraries;
  const isLua = unit.language.runtime === luaLanguage.runtime;
  const maker = parts.import(isLua ? "precompiledLibrary" : "refusingLibrary", precompiledEntry).name;
  const texts = plan.constants.map((constant) => precompiled(constant, unit, parts, define));
  return [...libraries, call(maker, ...(isLua ? texts : compiling.globals.map(literal)))];
}
