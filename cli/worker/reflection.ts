import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ProgramScan, type Reference } from "../../compiler/debug/program.js";
import { isFile } from "../../linker/paths.js";
import type { State } from "../../runtime/core/model/state.js";
import { decodeText } from "../../runtime/core/model/text.js";
import type { Reflection } from "../../runtime/debug/reflection/format.js";
import { reflectionOf } from "../../runtime/debug/reflection/reflective.js";
import { rawGet } from "../../runtime/core/tables/table.js";
import { modules } from "../../runtime/lib/package/require.js";

/** What a script may be about to add to `package.path`. */
const TEMPLATE = /[^"';\s]*\?[^"';\s]*\.lua\b/g;

function read(file: string): string | undefined {
  try {
    return readFileSync(file, "latin1");
  } catch {
    return undefined;
  }
}

/**
 * Gives the reflection that a script is to be compiled with. A script runs before the modules that it requires
 * are loaded, so this has to guess which files they will be.
 */
export function lookingAhead(state: State): (bytes: string, file?: string) => Reflection {
  const known = state.slot(reflectionOf);
  const guessed = new Set<string>();
  const found = new Map<string, string | undefined>();

  function find({ name, isModule }: Reference, from: string): string | undefined {
    const text = decodeText(name);
    if (!isModule) return [text, join(dirname(from), text)].find(isFile);
    if (rawGet(state.loaded, name) !== undefined) return undefined;
    if (!found.has(name)) {
      const path = rawGet(state.slot(modules).table, "path");
      const templates = [...(typeof path === "string" ? path.split(";") : []), ...guessed].map(decodeText);
      const candidates = [...templates, join(dirname(from), "?.lua")];
      found.set(name, candidates.map((each) => each.split("?").join(text.replaceAll(".", "/"))).find(isFile));
    }
    return found.get(name);
  }

  const scan = new ProgramScan(find, read);
  return (bytes, file = "") => {
    if (scan.has(file)) return known.needs;
    if (bytes.includes("package.path")) {
      for (const [template] of bytes.matchAll(TEMPLATE))
        guessed.add(template).add(join(dirname(file), template));
    }
    // The path may have changed since a module was last missed.
    for (const [name, target] of found) if (target === undefined) found.delete(name);
    return (known.needs |= scan.add(file, bytes));
  };
}
