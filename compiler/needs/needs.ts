import type { Dialect } from "../../runtime/core/model/dialects.js";
import type { Language, Usage } from "../interface/language.js";
import { isComputed } from "../interface/requires.js";
import type { Unit } from "../interface/unit.js";
import { visitTree } from "../interface/visit.js";
import { luaLanguage } from "../languages/lua/language.js";
import type { Span } from "../tree.js";
import { luaNeeds } from "./lua-needs.js";
import { because, type Needs, type Reason } from "./need.js";

type Parsed = Pick<Unit, "chunk" | "language" | "dialect" | "requires">;

/** What a chunk's lowering has found that it names. */
export type Names = Pick<Usage, "globals" | "fields" | "usesEnvironment">;

function usageWith(usage: Partial<Usage>): Usage {
  const none = new Set<string>();
  return {
    globals: none,
    fields: none,
    wholeValues: none,
    usesEnvironment: false,
    hasFunctions: false,
    ...usage,
  };
}

/** Code that is compiled at run time may name anything. */
export function withEveryLibrary(needs: Needs, language: Language, dialect: Dialect): Needs {
  const usage = usageWith({
    globals: new Set(language.compiling?.globals),
    usesEnvironment: true,
    hasFunctions: true,
  });
  const reason = needs.compiler && because(needs.compiler, "code that is compiled at run time may use it");
  const names = language.libraries(usage, dialect).filter((name) => name !== language.compiling?.library);
  const libraries = new Map([...names.map((name) => [name, reason] as const), ...needs.libraries]);
  return { ...needs, libraries };
}

/** For a language that chooses its libraries by names alone. Each is put down to the first name that calls for it. */
function namedNeeds({ chunk, language, dialect, requires }: Parsed): (names: Names) => Needs {
  const places = { globals: new Map<string, Span>(), fields: new Map<string, Span>() };
  const wholeValues = new Set<string>();
  let hasFunctions = false;
  visitTree<boolean | undefined>(chunk.main, undefined, (node, isOwner) => {
    const method = node.kind === "Call" ? node.method : undefined;
    const field = node.kind === "String" ? node : method;
    if (field && !places.fields.has(field.value)) places.fields.set(field.value, field);
    if (node.kind === "Global" && !places.globals.has(node.name)) places.globals.set(node.name, node);
    if (node.kind === "Global" && !isOwner) wholeValues.add(node.name);
    if (node.kind === "Function" && isOwner !== undefined) hasFunctions = true;
    return node.kind === "Index" && node.key.kind === "String";
  });
  const modules = requires.flatMap(({ name }) => name ?? []);

  return ({ globals, fields, usesEnvironment }) => {
    const usage = {
      globals: new Set([...globals, ...modules]),
      fields,
      usesEnvironment:
        usesEnvironment ||
        requires.some((each) => isComputed(each) || (each.isFile && each.name === undefined)),
      wholeValues: new Set([...wholeValues, ...modules]),
      hasFunctions,
    };
    const libraries = new Map<string, Reason | undefined>();
    for (const library of language.libraries(usage, dialect)) libraries.set(library, undefined);
    const always = language.libraries(usageWith({}), dialect);
    for (const kind of ["globals", "fields"] as const) {
      for (const [name, place] of places[kind]) {
        if (!usage[kind].has(name)) continue;
        for (const library of language.libraries(usageWith({ [kind]: new Set([name]) }), dialect)) {
          if (!libraries.has(library) || libraries.get(library) || always.includes(library)) continue;
          const cause = library === language.compiling?.library ? "compiles code at run time" : "is named";
          libraries.set(library, because(place, `'${name}' ${cause}`));
        }
      }
    }
    const { library = "", globals: compilers = [] } = language.compiling ?? {};
    const unplaced = because({ start: 0, end: 0 }, `'${compilers[0]}' compiles code at run time`);
    const compiler = libraries.has(library) ? (libraries.get(library) ?? unplaced) : undefined;
    libraries.delete(library);
    return { libraries, compiler, loaders: compiler, texts: [], requiresFiles: false };
  };
}

/** Lua's needs are known at once. Another language's wait for the names that lowering finds. */
export function findNeeds(parsed: Parsed): Needs | ((names: Names) => Needs) {
  return parsed.language.runtime === luaLanguage.runtime
    ? luaNeeds(parsed.chunk, parsed.dialect)
    : namedNeeds(parsed);
}
