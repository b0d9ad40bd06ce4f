import { basename, resolve } from "node:path";
import type { UnpluginBuildContext, UnpluginContext, UnpluginOptions } from "unplugin";
import { type Diagnostic, errorsOf } from "../compiler/diagnostics/diagnostic.js";
import type { SourceMap } from "../compiler/emit/source-map.js";
import type { Links } from "../linker/links.js";
import { isFile } from "../linker/paths.js";
import { formatAll } from "./errors.js";
import { checkOptions, type PluginOptions } from "./options.js";
import { parseId } from "./requests.js";
import { relativeTarget, Scripts } from "./scripts.js";

type LoadContext = UnpluginBuildContext & UnpluginContext;

/** What each bundler wants done in its own way. */
interface Adapter {
  /** What to throw for a script's errors. Absent where the plugin reports them before `load`. */
  failure?(errors: Diagnostic[], file: string): Error;
  watch(context: LoadContext, file: string, links: Links): void;
  /** The script's name in its map. By default its base name, which is read from the script's own folder. */
  mapSource?(file: string): string;
}

/** The part of the plugin that all bundlers share. */
export class Bundler {
  private readonly options: PluginOptions;
  scripts: Scripts;
  isHot = false;

  constructor(
    options: PluginOptions | undefined,
    private readonly adapter: Adapter,
  ) {
    this.options = checkOptions(options);
    this.scripts = this.configure(".", false);
  }

  /** For when the bundler knows the project's folder, and whether it serves hot updates. */
  configure(root: string, isHot: boolean): Scripts {
    this.isHot = isHot;
    return (this.scripts = new Scripts(
      { ...this.options, root: resolve(root, this.options.root ?? ".") },
      relativeTarget(isHot),
    ));
  }

  plugin(): UnpluginOptions {
    const load = (context: LoadContext, id: string): ReturnType<Bundler["load"]> => this.load(context, id);
    return {
      name: "moonlift",
      enforce: "pre",
      buildStart: () => this.scripts.refresh(),
      load: {
        filter: { id: this.scripts.names.ids },
        handler(id) {
          return load(this, id);
        },
      },
    };
  }

  private load(
    context: LoadContext,
    id: string,
  ): { code: string; map?: SourceMap; moduleSideEffects?: boolean } | undefined {
    const request = parseId(id, this.scripts.names);
    if (!request || !isFile(request.file)) return undefined;
    const { part } = request;
    const file = resolve(request.file);
    const { modules, diagnostics, links } = this.scripts.get({ ...request, file });
    this.adapter.watch(context, file, links);
    if (!modules) {
      if (!this.adapter.failure) return undefined;
      throw this.adapter.failure(errorsOf(diagnostics), file);
    }
    if (part === "chunk") for (const diagnostic of diagnostics) context.warn(formatAll([diagnostic]));
    const { code, map } = modules[part];
    const sources = [this.adapter.mapSource?.(file) ?? basename(file)];
    return { code, map: { ...map, sources }, moduleSideEffects: true };
  }
}
