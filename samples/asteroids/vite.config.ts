import lua from "moonlift/vite";
import { defineConfig } from "vite";

export default defineConfig({
  base: "./",
  // Its own, so that the samples can be served at once.
  cacheDir: "../../node_modules/.vite/asteroids",
  // The game runs under limits, so that an endless loop in the console or in an edit cannot hang the page.
  plugins: [lua({ metered: true, optimize: "speed" })],
});
