import { build } from "esbuild";
import lua from "moonlift/esbuild";
import options from "./options.js";

await build({
  plugins: [lua(options)],
  entryPoints: ["app.js"],
  outdir: "out",
  bundle: true,
  minify: true,
  sourcemap: true,
}).catch(() => process.exit(1));
