import lua from "moonlift/rollup";
import options from "./options.js";

export default {
  plugins: [lua(options)],
  input: "app.js",
  output: { dir: "out", sourcemap: true },
};
