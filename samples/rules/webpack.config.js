import { fileURLToPath } from "node:url";
import lua from "moonlift/webpack";

const folder = fileURLToPath(new URL(".", import.meta.url));

export default {
  mode: "production",
  target: "node",
  context: folder,
  entry: "./main.js",
  output: { path: `${folder}dist`, filename: "main.cjs" },
  // A server gains nothing from a smaller file, and the build is faster.
  optimization: { minimize: false },
  // verdict.lua runs under the same limits as the rules that require it.
  plugins: [lua({ metered: true })],
  stats: "errors-warnings",
};
