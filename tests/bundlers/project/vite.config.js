import lua from "moonlift/vite";
import options from "./options.js";

export default {
  plugins: [lua(options)],
  base: "./",
  build: {
    outDir: "out",
    sourcemap: true,
    modulePreload: false,
    rolldownOptions: { output: { entryFileNames: "app.js" } },
  },
};
