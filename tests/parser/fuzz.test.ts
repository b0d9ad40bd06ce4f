import { parse } from "acorn";
import { expect, test } from "vitest";
import { compile } from "../../compiler/driver/compile.js";
import { readSource } from "../../compiler/source/source-file.js";
import { lua51, lua52, lua53, lua54 } from "../../runtime/core/model/dialects.js";
import { isInstalled } from "../support/reference.js";
import { mutatedSources } from "./mutations.js";
import { ourError, referenceErrors } from "./syntax-errors.js";

const count = Number(process.env.FUZZ_INPUTS ?? 500);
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

test(
  "mutated files give a diagnostic or valid JavaScript, as Lua 5.4 decides",
  { timeout: 120_000 + count * 100 },
  () => {
    const files = [...mutatedSources(seed + 1, count)].map((source) => Buffer.from(source, "latin1"));
    const sources = files.map((file) => readSource(file, "input.lua").bytes);
    const expected = isInstalled("lua5.4") ? referenceErrors(sources, lua54) : undefined;
    files.forEach((file, index) => {
      const { code, diagnostics } = compile(file, { optimize: index % 4 === 0 ? "size" : "speed" });
      const isRefused = diagnostics.some(({ severity }) => severity === "error");
      const shown = JSON.stringify(sources[index]);
      expect(code === "", shown).toBe(isRefused);
      expect(() => parse(code, { ecmaVersion: 2022, sourceType: "module" }), shown).not.toThrow();
      if (expected) expect(isRefused, shown).toBe(expected[index] !== "");
    });
  },
);
