import { build } from "esbuild";
import { benchPath } from "./engines.js";

/**
 * Strips the drivers' types, so that no timed process pays for a loader. Each file stays a module of its own:
 * in a bundle, esbuild turns a top-level `const` into a `var`, which V8 does not fold into hot code.
 */
export async function buildDrivers(): Promise<void> {
  await build({
    absWorkingDir: benchPath("."),
    entryPoints: ["drivers/*.ts"],
    outdir: "dist/drivers",
    format: "esm",
    logLevel: "warning",
  });
}
