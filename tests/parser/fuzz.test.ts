import { expect, test } from "vitest";
import { lua51, lua52, lua53, lua54 } from "../../runtime/dialects.js";
import { isInstalled } from "../support/reference.js";
import { mutatedSources } from "./mutations.js";
import { ourError, referenceErrors } from "./syntax-errors.js";

const count = Number(process.env.FUZZ_INPUTS ?? 2000);
const seed = Number(process.env.FUZZ_SEED ?? 1);

/** Where we follow LuaJIT, which has labels and lets `[[` stand inside a long string. */
const isBeyondLua51 = (source: string, error: string) =>
  /::|goto/.test(source) || error.includes("nesting of [[");

test.for([lua54, lua53, lua52, lua51])(
  "mutated sources get the verdict and the wording of Lua $name",
  { timeout: 120_000 + count * 10 },
  (dialect, { skip }) => {
    skip(!isInstalled(`lua${dialect.name}`), `needs lua${dialect.name}`);
    const sources = [...mutatedSources(seed, count)];
    const expected = referenceErrors(sources, dialect);
    expect(expected.filter((error) => error === "").length).toBeGreaterThan(count / 20);
    sources.forEach((source, index) => {
      if (dialect === lua51 && isBeyondLua51(source, expected[index])) return;
      expect(ourError(source, dialect, false), JSON.stringify(source)).toBe(expected[index]);
    });
  },
);
