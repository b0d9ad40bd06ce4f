import type { Identifier, ImportDeclaration, Statement } from "estree";
import { name } from "../estree/builders.js";
import { importNames } from "./nodes.js";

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
