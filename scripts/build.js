// Bundles the package into dist/. Entries share chunks, so that there is one copy of the runtime.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const entries = {
  index: "index.ts",
  runtime: "runtime/index.ts",
  "runtime-v1": "runtime/v1.ts",
  load: "dynamic/index.ts",
  "platform-node": "runtime/platform/node.ts",
  "platform-browser": "runtime/platform/browser.ts",
  cli: "cli/main.ts",
  "cli-worker": "cli/worker.ts",
  vite: "plugins/vite.ts",
  webpack: "plugins/webpack.ts",
  rollup: "plugins/rollup.ts",
  esbuild: "plugins/esbuild.ts",
  register: "plugins/register.ts",
  "loader-hooks": "plugins/loader-hooks.ts",
};

/** The compiler's dependencies go inside, so that `load` needs neither polyfills nor other packages. */
const bundledPackages = ["astring", "source-map"];

/** source-map requires Node's `url` where there is no global URL, and that breaks builds for browsers. */
const withoutNodeUrl = {
  name: "without-node-url",
  setup(bundler) {
    bundler.onLoad({ filter: /source-map[\\/]lib[\\/]url\.js$/ }, () => ({
      contents: "module.exports = URL;",
    }));
  },
};

const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

const { metafile } = await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(Object.entries(entries).filter(([, file]) => existsSync(join(root, file)))),
  outdir: dist,
  chunkNames: "shared-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "es2022",
  external: ["#platform", ...Object.keys(dependencies).filter((name) => !bundledPackages.includes(name))],
  plugins: [withoutNodeUrl],
  metafile: true,
  logLevel: "warning",
}).catch(() => process.exit(1));

mkdirSync(dist, { recursive: true });
const written = new Set(Object.keys(metafile.outputs).map((file) => basename(file)));
for (const file of readdirSync(dist)) {
  if (file.endsWith(".js") && !written.has(file)) rmSync(join(dist, file));
}

const licences = bundledPackages.map(
  (name) => `# ${name}\n\n${readFileSync(join(root, "node_modules", name, "LICENSE"), "utf8")}`,
);
writeFileSync(join(dist, "THIRD-PARTY-LICENSES"), licences.join("\n"));
