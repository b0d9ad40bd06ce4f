import { readdirSync } from "node:fs";
import { dirname, extname, join, resolve } from "node:path";
import { readText } from "./files.js";
import { generatedMark, isForeignFile } from "./ownership.js";
import { ancestors, isFile, isInProject } from "./paths.js";

const stringOrComment = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\//g;

/** A TypeScript configuration and those that it extends, as text without comments. */
function withBases(file: string, seen: Set<string>): string {
  if (seen.has(file)) return "";
  seen.add(file);
  const text = (readText(file) ?? "").replace(stringOrComment, "$1");
  const names =
    /"extends"\s*:\s*("[^"]*"|\[[^\]]*\])/.exec(text)?.[1].match(/(?<=")[^",\s][^"]*(?=")/g) ?? [];
  const bases = names.flatMap((name) => {
    const folders = name.startsWith(".")
      ? [dirname(file)]
      : ancestors(dirname(file)).map((above) => join(above, "node_modules"));
    const candidates = folders.flatMap((folder) =>
      ["", ".json", "/tsconfig.json"].map((end) => resolve(folder, name + end)),
    );
    return candidates.find(isFile) ?? [];
  });
  return [text, ...bases.map((base) => withBases(base, seen))].join("\n");
}

/** The text of the TypeScript configurations in the nearest folder that has any. */
function configurationFor(script: string): string {
  for (const folder of ancestors(dirname(script))) {
    try {
      const names = readdirSync(folder).filter((name) => /^[jt]sconfig(\..+)?\.json$/.test(name));
      if (names.length > 0) return names.map((name) => withBases(join(folder, name), new Set())).join("\n");
    } catch {
      // What we may not read, TypeScript may not either.
    }
  }
  return "";
}

const allowsExtensions = /"allowArbitraryExtensions"\s*:\s*true/;

/** What to tell of a project in which TypeScript will not find the declarations. */
export function declarationNotice(script: string): string | undefined {
  const configuration = configurationFor(script);
  if (
    allowsExtensions.test(configuration) ||
    !/"module(Resolution)?"\s*:\s*"node(\d\d|next)"/i.test(configuration)
  )
    return undefined;
  if (/"moduleResolution"\s*:\s*"bundler"/i.test(configuration)) return undefined;
  return `for Node's ES modules, TypeScript needs "allowArbitraryExtensions": true in tsconfig.json; set it and run this again`;
}

/**
 * The files in which TypeScript looks for the types of `./game.lua`, by path. Under Node's rules it takes only
 * `game.d.lua.ts`, which elsewhere it prefers to `game.lua.d.ts`, and always refuses without `allowArbitraryExtensions`.
 * There are none for a script of another project, nor where someone has written either themselves.
 */
export function declarationFiles(script: string, declarations: string, root: string): Map<string, string> {
  const extension = extname(script);
  const paths = [`${script}.d.ts`, `${script.slice(0, script.length - extension.length)}.d${extension}.ts`];
  if (!isInProject(root, script) || paths.some(isForeignFile)) return new Map();
  const wantsBoth = isFile(paths[1]) || allowsExtensions.test(configurationFor(script));
  return new Map(paths.slice(0, wantsBoth ? 2 : 1).map((path) => [path, generatedMark + declarations]));
}
