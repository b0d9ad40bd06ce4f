import { Module } from "node:module";
import { pathToFileURL } from "node:url";
import type { Script } from "../linker/linker.js";
import type { Chunk } from "../runtime/core/chunks/chunk.js";
import { loadModule } from "./load-module.js";
import { projectOptions } from "./options.js";
import { chunkQuery } from "./requests.js";
import { Scripts } from "./scripts.js";
import { fillStandIns, sharedChunks, standInFor } from "./shared-chunks.js";

/** What `require` of an ES module calls. It has no public form. */
interface Compiling {
  _compile(source: string, file: string, format: "module"): void;
}

let scripts: Scripts | undefined;

function urlOf(script: Script): string {
  return pathToFileURL(script.file).href + chunkQuery(script);
}

/** Node keeps ES modules by name, and `import` uses the script's own. */
function evaluate(source: string, name: string): unknown {
  const module = new Module(name);
  (module as unknown as Compiling)._compile(source, name, "module");
  return module.exports;
}

/**
 * `require` of a script, for a Node without `registerHooks`. There, the imports of a required module pass no hook
 * of ours, so each chunk imports stand-ins for the chunks that it requires, and those are evaluated one by one.
 */
export function requireScript(file: string): unknown {
  scripts ??= new Scripts(projectOptions(), {
    isHot: false,
    fileSpecifier: (_from, to) => pathToFileURL(to).href,
    chunkSpecifier: (_from, to) => standInFor(urlOf(to)),
  });
  const pending = new Map<string, Script>([[urlOf({ file }), { file }]]);
  const made = new Map<string, Chunk>();
  for (const [url, script] of pending) {
    if (sharedChunks().has(url)) continue;
    const { source, links } = loadModule(scripts, { ...script, part: "chunk" });
    made.set(url, (evaluate(source, `${script.file}.chunk`) as { default: Chunk }).default);
    for (const { kind, target, isTolerated } of links.dependencies) {
      if (kind === "script") pending.set(urlOf({ file: target, isTolerated }), { file: target, isTolerated });
    }
  }
  for (const [url, chunk] of made) sharedChunks().set(url, chunk);
  fillStandIns();
  return evaluate(loadModule(scripts, { file, part: "facade" }).source, `${file}.required`);
}
