import { defineConfig } from "vite";

// The playground needs no plugin: it compiles scripts as they are typed.
export default defineConfig({
  base: "./",
  // Its own, so that the samples can be served at once.
  cacheDir: "../../node_modules/.vite/playground",
  worker: { format: "es" },
  // With the worker among them, the dev server finds every package at once, and need not reload the page.
  optimizeDeps: { entries: ["index.html", "worker/main.ts"] },
  build: { chunkSizeWarningLimit: 1000 },
});
