import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import type { Options } from "../options.js";
import type { Table } from "../report.js";
import { gzippedSize } from "../ship.js";
import { scriptsIn } from "./scripts.js";

function sourcePaths({ awfy }: Options): string[] {
  const ours = scriptsIn("programs").map((script) => script.path);
  if (!awfy) return ours;
  const folder = join(awfy, "benchmarks/Lua");
  const names = readdirSync(folder).filter((name) => name.endsWith(".lua"));
  return [...ours, ...names.map((name) => join(folder, name))];
}

/** Each module by itself, without the runtime, which an application carries once. */
export async function size(options: Options): Promise<Table> {
  const { compile } = await import("moonlift");
  const rows = sourcePaths(options)
    .filter((path) => options.selects(basename(path)))
    .map((path) => {
      const name = basename(path);
      const source = readFileSync(path);
      const compiledSize = (optimize: "speed" | "size"): number =>
        gzippedSize(
          transformSync(compile(source, { name, optimize }).code, { minify: true, format: "esm" }).code,
        );
      const cells = {
        Lua: gzippedSize(source),
        moonlift: compiledSize("speed"),
        "moonlift-size": compiledSize("size"),
      };
      return { name, cells };
    });
  const columns = ["Lua", "moonlift", "moonlift-size"];
  return { title: "Size when minified and gzipped", baseline: "Lua", unit: "bytes", columns, rows };
}
