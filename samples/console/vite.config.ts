import moonlift from "moonlift/vite";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  // Its own, so that the samples can be served at once.
  cacheDir: "../../node_modules/.vite/console",
  // The pond runs under limits, so that an endless loop in the console cannot hang the page.
  plugins: [moonlift({ metered: true })],
});
