// Bundles the package into dist/. Entries share chunks, so that there is one copy of the runtime.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";
import { buildWorker } from "./build-worker.js";
import { makeShakeable } from "./shakeable.js";

interface Manifest {
  dependencies: Record<string, string>;
  exports: Record<string, { types?: string; default?: string }>;
}

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const manifest: Manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** An export's declarations mirror its source, so package.json is the one list of public entries. */
const publicEntries = Object.values(manifest.exports).flatMap(({ types, default: file }) => {
  const source = types?.match(/^\.\/dist\/types\/(.*)\.d\.ts$/)?.[1];
  return source && file ? [{ source, name: basename(file, ".js") }] : [];
});

const entries = {
  ...Object.fromEntries(publicEntries.map(({ source, name }) => [name, `${source}.ts`])),
  "platform-node": "runtime/platform/node/index.ts",
  "platform-browser": "runtime/platform/browser/index.ts",
  cli: "cli/main.ts",
  lua: "cli/lua.ts",
  register: "plugins/register.ts",
  "loader-hooks": "plugins/loader-hooks.ts",
};

/** The compiler's dependencies go inside, so that `load` needs neither polyfills nor other packages. */
const bundledPackages = ["@jridgewell/sourcemap-codec", "astring"];

/** For `import * as runtime`, esbuild would put an object of every export beside them, and none could be dropped. */
const runtimeAsModule: Plugin = {
  name: "runtime-as-module",
  setup(bundler) {
    bundler.onResolve({ filter: /\.\.\/runtime\/[\w-]*v\d+\.js$/ }, ({ path }) => {
      const entry = publicEntries.find(({ source }) => path.endsWith(`/${source}.js`));
      return entry && { path: `./${entry.name}.js`, external: true };
    });
  },
};

const { outputFiles } = await build({
  absWorkingDir: root,
  entryPoints: entries,
  outdir: dist,
  chunkNames: "shared-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  external: [
    "#platform",
    ...Object.keys(manifest.dependencies).filter((name) => !bundledPackages.includes(name)),
  ],
  // Comments name the bundled files, and must not tell where a linked node_modules is.
  preserveSymlinks: true,
  plugins: [runtimeAsModule],
  write: false,
  logLevel: "warning",
}).catch(() => process.exit(1));

mkdirSync(dist, { recursive: true });
for (const { path, text } of outputFiles) {
  writeFileSync(path, makeShakeable(text), { mode: text.startsWith("#!") ? 0o755 : 0o644 });
}
const written = new Set(outputFiles.map(({ path }) => basename(path)));
for (const file of readdirSync(dist)) {
  if (file.endsWith(".js") && !written.has(file)) rmSync(join(dist, file));
}

await buildWorker(root, dist).catch(() => process.exit(1));

const licences = bundledPackages.map(
  (name) => `# ${name}\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`,
);
writeFileSync(join(dist, "THIRD-PARTY-LICENSES"), licences.join("\n"));
