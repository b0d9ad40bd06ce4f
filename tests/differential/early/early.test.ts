// Random programs must do under Moonlift what they do under an interpreter of Lua 2.2 to 5.0.
// EARLY_LUA in the environment lists the paths of such interpreters, as PATH does. PROGRAMS and SEED set the rest.
import { delimiter } from "node:path";
import { expect, test } from "vitest";
import { compareWith } from "./compare.js";

const interpreters = process.env.EARLY_LUA?.split(delimiter) ?? [undefined];
const count = Number(process.env.PROGRAMS ?? (import.meta.env.MODE === "long" ? 5000 : 200));

test.for(interpreters)("the interpreter %s", { timeout: 1_800_000 }, async (interpreter, { skip }) => {
  skip(interpreter === undefined, "EARLY_LUA names no interpreter");
  const { differences, unfit } = await compareWith(interpreter!, count, Number(process.env.SEED ?? 1));
  expect(differences.slice(0, 1)).toEqual([]);
  expect(unfit).toBeLessThan(count / 10);
});
