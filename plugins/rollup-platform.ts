import { isBuiltin } from "node:module";
import { basename, dirname } from "node:path";
import type { InputOptions, OutputBundle, PluginContext, ResolveIdResult, RollupOptions } from "rollup";
import { distFile } from "./dist.js";

export type Platform = "node" | "browser";

/** Their use is what makes the browser's platform differ in more than where output goes. */
const systemFunctions = ["openFile", "removeFile", "environmentVariable", "runCommand", "readInput"];

function fileOf(platform: Platform): string {
  return distFile(`platform-${platform}.js`);
}

/** Rollup has no setting for the platform, but a configuration often shows it. */
function guessPlatform(options: InputOptions): Platform | undefined {
  const outputs = [(options as RollupOptions).output ?? []].flat();
  const externals = [options.external ?? []].flat();
  const formats = outputs.map(({ format }) => format ?? "es");
  if (formats.some((format) => !/^(cjs|commonjs|es|esm|module)$/.test(format))) return "browser";
  const namesNode = externals.some((each) =>
    typeof each === "string" ? isBuiltin(each) : each instanceof RegExp && "node:fs".search(each) >= 0,
  );
  const isCommand = outputs.some(({ banner }) => typeof banner === "string" && banner.startsWith("#!"));
  const isCommonJs = formats.length > 0 && formats.every((format) => format.startsWith("c"));
  return namesNode || isCommand || isCommonJs ? "node" : undefined;
}

/** Chooses the runtime's files, streams and environment: by the option, a resolver's conditions, or a guess. */
export class PlatformChoice {
  private guess: Platform | undefined;
  private isInDoubt = false;

  constructor(private readonly given: Platform | undefined) {
    if (given === undefined || given === "node" || given === "browser") return;
    throw new TypeError(`The option "platform" must be one of node, browser, but is ${String(given)}.`);
  }

  read(options: InputOptions): void {
    this.guess = guessPlatform(options);
  }

  async resolve(context: PluginContext, specifier: string, importer = ""): Promise<ResolveIdResult> {
    if (dirname(importer) !== dirname(fileOf("node"))) return undefined;
    if (isBuiltin(specifier)) return { id: specifier, external: true, moduleSideEffects: false };
    if (specifier !== "#platform") return undefined;
    // Under no condition these two give different platforms, so they agree only on one that was asked for.
    const [first, second] = await Promise.all(
      ["#platform", "#platform-or-node"].map(async (each) => (await context.resolve(each, importer))?.id),
    );
    const asked = first && first === second ? (first === fileOf("node") ? "node" : "browser") : undefined;
    const platform = this.given ?? asked ?? this.guess;
    this.isInDoubt = platform === undefined;
    return { id: fileOf(platform ?? "browser"), moduleSideEffects: false };
  }

  warnIfInDoubt(context: PluginContext, format: string, bundle: OutputBundle): void {
    if (!this.isInDoubt || (format !== "es" && format !== "cjs")) return;
    const needsSystem = Object.values(bundle)
      .flatMap((file) => (file.type === "chunk" ? Object.entries(file.modules) : []))
      .some(
        ([id, { renderedExports }]) =>
          basename(id) === "platform-browser.js" &&
          renderedExports.some((name) => systemFunctions.includes(name)),
      );
    if (!needsSystem) return;
    context.warn(
      "This bundle is for browsers: its scripts' files live in memory, and they have no environment or arguments. " +
        'Set the plugin\'s option platform to "node" if Node is to run it, or to "browser" to say that this is right.',
    );
  }
}
