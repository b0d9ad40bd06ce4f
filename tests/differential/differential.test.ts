// Random programs must do under Moonlift what they do under the reference interpreter.
// `npm run fuzz` runs 100,000 of them from a new seed. SEED and PROGRAMS in the environment set both, and KINDS
// keeps only some kinds of program, as in KINDS=classes,wide. generate/program.ts lists them.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { bundled } from "../support/bundle.js";
import { isInstalled } from "../support/reference.js";
import { observeBuilt } from "./built.js";
import { forReference, normalize, targets } from "./targets.js";

const { observeAll } = await import(await bundled("tests/differential/engine.ts"));
const { fc, kindNames, Programs } = await import(await bundled("tests/differential/generate/program.ts"));
const driver = readFileSync(join(import.meta.dirname, "driver.lua"), "latin1");

const isLongRun = import.meta.env.MODE === "long";
const firstSeed = Number(process.env.SEED ?? (isLongRun ? Date.now() % 1e9 : 1));
const programCount = Number(process.env.PROGRAMS ?? (isLongRun ? 100_000 : 600));
const kinds = process.env.KINDS?.split(",") ?? kindNames;
const batchSize = 500;
/** The reference needs about a second for a batch. */
const referencePatience = 20_000;

type Target = (typeof targets)[number];

/** What each program prints under the reference. It may find one unfit, or not finish. */
function expectedOf(target: Target, sources: string[]): (string | undefined)[] {
  const { reference, lua } = target;
  const texts = sources.map((source) => forReference(source, reference));
  const { stdout, signal } = spawnSync(reference, ["reference.lua"], {
    cwd: import.meta.dirname,
    input: texts.map((text) => `${text.length}\n${text}`).join(""),
    encoding: "latin1",
    maxBuffer: 1 << 30,
    timeout: referencePatience,
  });
  const outputs = stdout.split("\0").slice(0, -1);
  const expected = outputs.map((output) => (output.startsWith("unfit") ? undefined : normalize(output, lua)));
  if (signal === null || outputs.length === sources.length) return expected;
  // Very rarely lua5.4 crashes, or loops in a C function, where no hook stops it.
  // A new process takes the programs after the one that it was at.
  return [...expected, undefined, ...expectedOf(target, sources.slice(outputs.length + 1))];
}

function actualOf(target: Target, sources: string[]): string[] {
  const observe = target.built ? observeBuilt : observeAll;
  return observe(driver, target, sources, patience(sources)).map((output: string) =>
    normalize(output, target.lua),
  );
}

/** It only stops a hang. */
function patience(sources: string[]) {
  return 20_000 + 1000 * sources.length;
}

/** Compares a whole batch at once, which is far cheaper. Only a program that differs goes through shrinking. */
function compareBatch(target: Target, seed: number, count: number) {
  const programs = new Programs(target.reference, kinds);
  const candidates = fc.sample(programs, { seed, numRuns: Math.ceil(1.05 * count) + 3 });
  const outputs = expectedOf(target, candidates);
  const fit = [...outputs.keys()].filter((index) => outputs[index] !== undefined).slice(0, count);
  expect(fit, "programs that the reference runs").toHaveLength(count);
  const actual = actualOf(
    target,
    fit.map((index) => candidates[index]),
  );
  const wrong = fit.findIndex((index, at) => actual[at] !== outputs[index]);
  if (wrong < 0) return;

  const property = fc.property(programs, (source: string) => {
    const [expected] = expectedOf(target, [source]);
    return expected === undefined || actualOf(target, [source])[0] === expected;
  });
  const { counterexample } = fc.check(property, { seed, path: String(fit[wrong]), numRuns: 1 });
  if (counterexample)
    expect(actualOf(target, counterexample), counterexample[0]).toEqual(expectedOf(target, counterexample));
  expect(actual[wrong], `only after the programs before it:\n${candidates[fit[wrong]]}`).toBe(
    outputs[fit[wrong]],
  );
}

targets.forEach((target, index) => {
  const { share, reference, optimize, metered, built } = target;
  describe(`${reference}, --optimize ${optimize}${metered ? ", metered" : ""}${built ? ", built" : ""}`, () => {
    const total = Math.ceil((programCount * share) / 100);
    for (let done = 0; done < total; done += batchSize) {
      const seed = firstSeed + index + (done / batchSize) * targets.length;
      const count = Math.min(batchSize, total - done);
      test(`${count} programs from seed ${seed}`, { timeout: 1_800_000 }, async ({ skip }) => {
        skip(!isInstalled(reference), `${reference} is not installed`);
        compareBatch(target, seed, count);
        // Compiled chunks are freed only between turns of the event loop.
        await setImmediate();
      });
    }
  });
});
