import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

/** Slowest first. One of these that started last would leave the other cores idle. */
const slowTests = [
  "built.",
  "packaging/",
  "programs.",
  "bundlers/",
  "samples/",
  "docs/",
  "embedding/hostile",
  "build/require",
  "needs/libraries",
  "sizes/",
  "stored/",
  "debug/mode",
];

function rankOf({ moduleId }) {
  const rank = slowTests.findIndex((start) => moduleId.includes(`/tests/${start}`));
  return rank < 0 ? slowTests.length : rank;
}

class SlowFirst extends BaseSequencer {
  async sort(files) {
    return (await super.sort(files)).toSorted((left, right) => rankOf(left) - rankOf(right));
  }
}

export default defineConfig({
  test: {
    include: ["tests/**/*.test.{ts,js}"],
    // The built package runs as it is: through Vitest's loader, it would be far slower.
    server: { deps: { external: [/\/dist\//, /\/node_modules\//] } },
    globalSetup: ["tests/support/build-once.ts"],
    sequence: { sequencer: SlowFirst },
    // A worker often waits, for a browser, a server or npm.
    maxWorkers: availableParallelism() + 1,
    // These only stop a hang: no test asserts a time, and a loaded machine must not fail one.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
