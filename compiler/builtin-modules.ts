/** What compiled code imports the built-in modules from. */
export const builtinEntry = "moonlift/modules/v1";

/** By the name that `require` takes, the library of that entry which supplies it. */
const libraries = new Map([
  ["lfs", "lfsLibrary"],
  ["lpeg", "lpegLibrary"],
  ["re", "reLibrary"],
  ["cjson", "cjsonLibrary"],
  ["cjson.safe", "cjsonLibrary"],
  ["system", "systemLibrary"],
  ["system.core", "systemLibrary"],
  ["term", "termLibrary"],
  ["term.core", "termLibrary"],
  ["term.colors", "termLibrary"],
  ["term.cursor", "termLibrary"],
]);

/** The same for the modules of the runtime's own entry, which a script brings by naming them. */
export const runtimeModules: ReadonlyMap<string, string> = new Map([
  ["js", "jsLibrary"],
  ["scheduler", "schedulerLibrary"],
]);

/** The names that the option `builtin` is known by. The others come with these. */
export const builtinNames = ["lfs", "lpeg", "re", "cjson", "system", "term"];

export function isBuiltinModule(name: string): boolean {
  return libraries.has(name);
}

/** The option `builtin` as a list. Throws a TypeError for a wrong name. */
export function askedBuiltins(option: string | readonly string[] = []): string[] {
  const names = [option].flat();
  const unknown = names.findIndex((name) => !isBuiltinModule(name));
  if (unknown < 0) return names;
  throw new TypeError(
    `Moonlift has no built-in module ${JSON.stringify(names[unknown])}. It has ${builtinNames.join(", ")}.`,
  );
}

/** The built-in modules that a script cannot do without: those that it requires outside any `pcall`. */
export function requiredBuiltins(requires: readonly { name: string | undefined; guard: string }[]): string[] {
  return requires.flatMap(({ name, guard }) =>
    name && guard !== "pcall" && isBuiltinModule(name) ? name : [],
  );
}

/** Whether source text could require a built-in module. It saves looking for the calls in any other. */
export function mayRequireBuiltin(text: string): boolean {
  return text.includes("require") && builtinNames.some((name) => new RegExp(`["'[]${name}\\b`).test(text));
}

export function builtinLibraries(names: readonly string[]): string[] {
  return [...new Set(names.map((name) => libraries.get(name)!))];
}
