import { dirname } from "node:path";
import type { Formula } from "../compiler/interface/formulas.js";
import { decodeBytes, encodeText } from "../compiler/source/encoding.js";
import { evaluate } from "./evaluate.js";
import type { OwnName, Resolver } from "./resolver.js";

/**
 * Follows `require(prefix .. "name")`, where the prefix comes from `...`. The name that the script will be required
 * by is not known when it is compiled, so each name that it could have is tried, and what those lead to is linked.
 */
export interface RelativeLinks {
  /** For each formula, the files by name. Names that lead to no file are left out. */
  found: Map<string, string>[];
  /** For each formula, what it most likely asks for. */
  likely: (string | undefined)[];
  tried: string[];
  /** What `...` must be when JavaScript imports the script, if nil will not do. */
  importName: string | undefined;
}

interface Attempt {
  name: string | undefined;
  asked: string[][];
  found: Map<string, string>[];
}

function filesOf({ found }: Attempt): string[] {
  return [...new Set(found.flatMap((files) => [...files.values()]))].toSorted();
}

/** A name from the script's own folder is the last choice: it would put bare names in `package.loaded`. */
function byLikelihood(file: string): (first: OwnName, second: OwnName) => number {
  const rank = ({ name, folder }: OwnName): number =>
    (folder === dirname(file) ? 2e6 : 0) + (name.includes("/") ? 1e6 : 0) + name.length;
  return (first, second) => rank(first) - rank(second);
}

export function linkRelative(
  file: string,
  formulas: Formula[],
  resolver: Resolver,
  isModule: boolean,
): RelativeLinks {
  const tried = new Set<string>();

  function attempt(own: OwnName | undefined): Attempt {
    const asked = formulas.map((formula) =>
      evaluate(formula, own && encodeText(own.name)).flatMap((value) =>
        typeof value === "string" ? decodeBytes(value) : [],
      ),
    );
    const found = asked.map((names) => {
      const files = new Map<string, string>();
      for (const name of names) {
        const resolution = own ? resolver.resolveBeside(name, own) : resolver.resolve(name, file);
        for (const candidate of resolution.tried) tried.add(candidate);
        if (resolution.file) files.set(name, resolution.file);
      }
      return files;
    });
    return { name: own?.name, asked, found };
  }

  const named = resolver.ownNames(file).toSorted(byLikelihood(file)).map(attempt);
  const unnamed = attempt(undefined);
  const best = named.reduce(
    (first, second) => (filesOf(second).length > filesOf(first).length ? second : first),
    named[0] ?? unnamed,
  );
  const needsName = isModule && filesOf(best).length > 0 && filesOf(best).join() !== filesOf(unnamed).join();
  const attempts = needsName ? named : [unnamed, ...named];
  return {
    found: formulas.map(
      (_, index) => new Map(attempts.toReversed().flatMap(({ found }) => [...found[index]])),
    ),
    likely: best.asked.map((names) => names.at(-1)),
    tried: [...tried],
    importName: needsName ? best.name : undefined,
  };
}
