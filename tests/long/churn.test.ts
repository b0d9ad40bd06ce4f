// A server that compiles its users' rules must be able to run for ever. Only `npm run test:long` runs this.
// CHUNKS sets another count.
import { join } from "node:path";
import { expect, test } from "vitest";
import { node } from "../support/cli.js";

const hour = 3_600_000;
const count = Number(process.env.CHUNKS ?? 2_000_000);

test.runIf(import.meta.env.MODE === "long")(
  `${count} chunks leave an earlier one working, and the heap flat`,
  () => {
    const words = [
      "--expose-gc",
      "--max-old-space-size=512",
      join(import.meta.dirname, "churn.js"),
      String(count),
    ];
    const { status, stdout, stderr } = node(words, { timeout: hour });
    expect(status, stderr).toBe(0);
    const { message, scores, megabytes } = JSON.parse(stdout);
    console.log(`${megabytes.join(", ")} MB after each quarter`);
    expect(message).toBe("game.lua:3: attempt to index a nil value (local 'player')");
    expect(scores).toEqual([1, 101]);
    expect(megabytes[3]).toBeLessThan(megabytes[1] + 10);
  },
  hour,
);
