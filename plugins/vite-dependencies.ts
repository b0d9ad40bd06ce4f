import { realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Plugin as EsbuildPlugin } from "esbuild";
import type { DepOptimizationOptions, Plugin } from "vite";
import { languages } from "../compiler/driver/languages.js";
import { readJson, readText } from "../linker/files.js";
import { contentsOf } from "../linker/folders.js";
import { ancestors, isFile, nearestManifest } from "../linker/paths.js";
import { chunkQuery, parseId, scriptIds } from "./requests.js";

// For packages whose JavaScript imports scripts, which only the plugin can load.

/** The absolute id of a script that `importer` names by a relative path. */
function nearbyScript(specifier: string, importer: string): string | undefined {
  const request = parseId(specifier);
  const file = request && resolve(dirname(importer), request.file);
  if (!file || !isFile(file)) return undefined;
  return file.replaceAll("\\", "/") + (request.part === "chunk" ? chunkQuery(request) : "");
}

const name = "moonlift:leave-scripts";

const forRolldown: Plugin = {
  name,
  resolveId: {
    filter: { id: scriptIds },
    handler(specifier, importer) {
      if (!importer || !parseId(specifier)) return undefined;
      return { id: nearbyScript(specifier, importer) ?? specifier, external: "absolute" };
    },
  },
};

const forEsbuild: EsbuildPlugin = {
  name,
  setup: (build) =>
    build.onResolve({ filter: scriptIds }, ({ path, importer }) =>
      parseId(path) ? { path: nearbyScript(path, importer) ?? path, external: true } : undefined,
    ),
};

/**
 * Has the development server bundle packages without their scripts, which it then serves like the project's own.
 * It leaves out the runtime too: the scan does not read scripts, so it would find that late and load a second copy.
 */
export function optimization(usesRolldown: boolean): DepOptimizationOptions {
  const exclude = ["moonlift"];
  return usesRolldown
    ? { exclude, rolldownOptions: { plugins: [forRolldown] } }
    : { exclude, esbuildOptions: { plugins: [forEsbuild] } };
}

const extensions = languages.map(({ extension }) => `\\${extension}`).join("|");
const scriptImport = new RegExp(
  `\\b(?:from|import)[\\s(]*["'][^"'\\n]+(?:${extensions})(?:\\?chunk)?["']`,
  "i",
);

function stringsIn(value: unknown): string[] {
  return typeof value === "string" ? [value] : Object.values(value ?? {}).flatMap(stringsIn);
}

function namesIn(...lists: unknown[]): string[] {
  return lists.flatMap((list) => Object.keys(list ?? {}));
}

/** Reading every package whole would take too long: only one that depends on us is, and of others the entries. */
function importsScripts(folder: string, manifest: Record<string, unknown>): boolean {
  const { main = "index.js", module, exports, dependencies, peerDependencies } = manifest;
  const entries = stringsIn([main, module, (exports as { "."?: unknown })?.["."] ?? exports]).slice(0, 8);
  if (entries.some((entry) => parseId(entry))) return true;
  const isOurs = namesIn(dependencies, peerDependencies).includes("moonlift");
  const files = isOurs ? contentsOf(folder).files : entries.map((entry) => join(folder, entry));
  return files.some((file) => /\.m?js$/.test(file) && scriptImport.test(readText(file) ?? ""));
}

/** The packages that a server build or a test must not leave to Node. */
export function packagesWithScripts(root: string): string[] {
  const found = new Set<string>();
  function search(from: string, names: string[]): void {
    for (const each of names.filter((other) => other !== "moonlift" && !found.has(other))) {
      const path = ancestors(from)
        .map((above) => join(above, "node_modules", each, "package.json"))
        .find(isFile);
      const manifest = path && readJson(path);
      if (!manifest || !importsScripts(dirname(path), manifest)) continue;
      found.add(each);
      search(realpathSync(dirname(path)), namesIn(manifest.dependencies));
    }
  }
  const { dependencies, devDependencies } = readJson(nearestManifest(root) ?? "");
  search(root, namesIn(dependencies, devDependencies));
  return [...found];
}
