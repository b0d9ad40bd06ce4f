// Random programs must do under Moonlift what they do under the reference interpreter.
// `npm run fuzz` runs 100,000 of them from a new seed. SEED and PROGRAMS in the environment set both.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, onTestFinished, test } from "vitest";
import { bundled } from "../support/bundle.js";
import { isInstalled } from "../support/reference.js";
import { endMark, Server } from "../support/server.js";
import { Programs } from "./generate/program.js";
import { forReference, normalize, targets } from "./targets.js";

const { createEngine } = await import(await bundled("tests/differential/engine.ts"));
const driver = readFileSync(join(import.meta.dirname, "driver.lua"), "latin1");

const isLongRun = import.meta.env.MODE === "long";
const firstSeed = Number(process.env.SEED ?? (isLongRun ? Date.now() % 1e9 : 1));
const programCount = Number(process.env.PROGRAMS ?? (isLongRun ? 100_000 : 600));
const batchSize = 500;

async function compareBatch(target: (typeof targets)[number], seed: number, numRuns: number) {
  const options = { cwd: import.meta.dirname, input: 0, patienceMilliseconds: 10_000 } as const;
  const reference = new Server([target.reference, "reference.lua", endMark], options);
  onTestFinished(() => reference.stop());
  const observe = createEngine(driver, target);

  const property = fc.asyncProperty(new Programs(target.reference), async (source) => {
    const text = forReference(source, target.reference);
    const { stdout, failure } = await reference.ask(Buffer.from(`${text.length}\n${text}`, "latin1"));
    fc.pre(failure === undefined && !stdout.startsWith("unfit"));
    expect(normalize(observe(source), target.lua)).toBe(normalize(stdout, target.lua));
  });
  const details = await fc.check(property, { seed, numRuns, maxSkipsPerRun: 1 });
  if (!details.failed) return;
  const error =
    (details.errorInstance as Error | null) ?? new Error("the reference refuses too many programs");
  error.message = `${error.message}\n${details.counterexample?.[0]}`;
  throw error;
}

targets.forEach((target, index) => {
  const { share, reference, optimize, metered } = target;
  describe(`${reference}, --optimize ${optimize}${metered ? ", metered" : ""}`, () => {
    const total = Math.ceil((programCount * share) / 100);
    for (let done = 0; done < total; done += batchSize) {
      const seed = firstSeed + index + (done / batchSize) * targets.length;
      const count = Math.min(batchSize, total - done);
      test(`${count} programs from seed ${seed}`, { timeout: 1_800_000 }, async ({ skip }) => {
        skip(!isInstalled(reference), `${reference} is not installed`);
        await compareBatch(target, seed, count);
      });
    }
  });
});
