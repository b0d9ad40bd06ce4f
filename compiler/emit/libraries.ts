import type { Expression, ObjectExpression, Property } from "estree";
import { reflectionNamed } from "../debug/naming.js";
import { array, literal, name, object, property } from "../estree/builders.js";
import type { Unit } from "../interface/unit.js";
import { luaLanguage } from "../languages/lua/language.js";
import type { ConstantText, Plan } from "../needs/constant-texts.js";
import { sourceFromBytes } from "../source/source-file.js";
import type { ModuleParts } from "./module-parts.js";
import { arrow, callNamed } from "./nodes.js";
import { mapIntoSource, shareText } from "./text-code.js";

/** Compiles a constant text to a chunk's definition, with these libraries and further properties. */
type Define = (text: Unit, libraries: Expression[], further: Property[]) => ObjectExpression;

const precompiledEntry = "moonlift/precompiled/v1";

/** What `precompiledLibrary` takes for a text. `unit` is the script in which it stands. */
function precompiled(constant: ConstantText, unit: Unit, parts: ModuleParts, define: Define): Expression {
  const key = shareText(constant, parts.preamble);
  if ("error" in constant) {
    const { line, message, luaLine, luaMessage } = constant.error;
    const fields = Object.entries({ line, message, luaLine, luaMessage }).flatMap(([field, value]) =>
      value === undefined ? [] : property(field, literal(value)),
    );
    return array([key, object(fields)]);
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
  const code = define(inner, libraries, [property("anchor", arrow([], anchor))]);
  mapIntoSource(code, constant, unit.source);
  return array([key, arrow([anchor], code)]);
}

/**
 * A chunk's libraries, of which the last says how it loads code: with the compiler, from constant texts, or not at all.
 * For Lua this comes before lowering, because a constant text may change the tree.
 */
export function librariesOf(plan: Plan, unit: Unit, parts: ModuleParts, define: Define): Expression[] {
  const { compiling } = unit.language;
  parts.helpers.push(...plan.libraries.keys());
  const libraries: Expression[] = [...plan.libraries.keys()].map(name);
  if (!compiling) return libraries;
  if (plan.compiler) return [...libraries, parts.import(compiling.library, "moonlift/load")];
  if (!plan.loaders) return libraries;
  const isLua = unit.language.runtime === luaLanguage.runtime;
  const maker = parts.import(isLua ? "precompiledLibrary" : "refusingLibrary", precompiledEntry).name;
  const texts = plan.constants.map((constant) => precompiled(constant, unit, parts, define));
  return [...libraries, callNamed(maker, ...(isLua ? texts : compiling.globals.map(literal)))];
}
