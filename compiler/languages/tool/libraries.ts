import type { ToolFunction } from "../../../runtime/languages/tool/model/calls.js";
import { Family } from "../../../runtime/languages/tool/lib/built-in.js";
import * as runtime from "../../../runtime/tool-v1.js";
import type { Usage } from "../../interface/language.js";
import type { BuiltIns } from "./analyze/warnings.js";

/** The families of built-ins, by their names in the runtime's entry. */
function families(): [string, Family][] {
  return Object.entries<unknown>(runtime).filter(
    (entry): entry is [string, Family] => entry[1] instanceof Family,
  );
}

export function librariesFor({ globals, usesEnvironment }: Usage): string[] {
  const named = families().filter(
    ([, { entries }]) => usesEnvironment || Object.keys(entries).some((name) => globals.has(name)),
  );
  return ["toolLibrary", "stackLibrary", ...named.map(([name]) => name)];
}

export function builtIns(): BuiltIns {
  const all = families().flatMap(([, { entries }]) => Object.entries(entries));
  return new Map(all.map(([name, value]) => [name, (value as ToolFunction).arity]));
}
