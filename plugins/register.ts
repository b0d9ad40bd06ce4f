import Module, { createRequire } from "node:module";
import { distFile } from "./dist.js";

type Hooks = typeof import("./loader-hooks.js");

const { registerHooks } = Module as { registerHooks?: (hooks: Pick<Hooks, "resolve" | "load">) => void };
const require = createRequire(import.meta.url);
const hooks = (): Hooks => require(distFile("loader-hooks.js"));

/** Where hooks run on a thread of their own, this one loads the compiler only if it requires a script. */
function registerOnThread(): void {
  if (!Module.register)
    throw new Error("moonlift/register needs Node 20.6 or later. Use moonlift build instead.");
  Module.register("./loader-hooks.js", import.meta.url);
  const canRequireModules = (process.features as { require_module?: boolean }).require_module;
  const loadJavaScript = require.extensions[".js"];
  // Node gives this every file whose extension it does not know.
  require.extensions[".js"] = (module, file) => {
    if (/\.([cm]?[jt]sx?|json)$/.test(file)) return loadJavaScript(module, file);
    if (canRequireModules ? !hooks().isScriptFile(file) : !/\.lua$/i.test(file))
      return loadJavaScript(module, file);
    if (!canRequireModules)
      throw new Error(`${file} is an ES module, which this Node cannot require. Use import().`);
    module.exports = hooks().requireScript(file);
  };
}

if (process.versions.bun) {
  const { default: plugin } = require(distFile("bun.js")) as typeof import("./bun.js");
  (globalThis as unknown as { Bun: { plugin(plugin: object): void } }).Bun.plugin(plugin());
} else if (registerHooks) {
  const { resolve, load } = hooks();
  registerHooks({ resolve, load });
} else {
  registerOnThread();
}
