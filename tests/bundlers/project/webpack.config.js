import { resolve } from "node:path";
import lua from "moonlift/webpack";
import options from "./options.js";

export default {
  plugins: [lua(options)],
  mode: "production",
  entry: "./app.js",
  devtool: "source-map",
  output: { path: resolve("out"), filename: "app.js" },
};
