import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["tests/**/*.test.{ts,js}"],
    // The built package runs as it is: through Vitest's loader, it would be far slower.
    server: { deps: { external: [/\/dist\//, /\/node_modules\//] } },
    globalSetup: ["tests/support/build-once.ts"],
    maxWorkers: availableParallelism(),
    // These only stop a hang: no test asserts a time, and a loaded machine must not fail one.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
