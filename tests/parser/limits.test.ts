import { expect, test } from "vitest";
import { maximumSourceBytes, readSource } from "../../compiler/source/source-file.js";
import { lua51, lua52, lua53, lua54 } from "../../runtime/core/model/dialects.js";
import { isInstalled } from "../support/reference.js";
import { ourError, referenceErrors } from "./syntax-errors.js";
import { parseLua } from "./parse.js";

const names = (count: number, prefix = "v") =>
  Array.from({ length: count }, (_, index) => prefix + index).join(", ");
const captures = (count: number) => {
  const [outer, inner] = [names(count >> 1, "a"), names(count - (count >> 1), "b")];
  return `local ${outer}\nfunction f()\nlocal ${inner}\nreturn function()\nreturn {${outer}, ${inner}} end end`;
};

test.for([lua51, lua52, lua53, lua54])(
  "locals, upvalues and registers run out as in Lua $name",
  (dialect, { skip }) => {
    skip(!isInstalled(`lua${dialect.name}`), `needs lua${dialect.name}`);
    const sources = [
      ...[200, 201].flatMap((count) => [`local ${names(count)}`, `\nfunction f(${names(count)}) end`]),
      ...[195, 196, 197].flatMap((count) => [
        `local ${names(count)} for i = 1, 2 do end`,
        `local ${names(count)} for k in x do end`,
      ]),
      ...[60, 61, 255, 256].map(captures),
      ...[248, 249, 253, 254, 300].flatMap((count) => [`f(${names(count)})`, `return ${names(count + 1)}`]),
    ];
    expect(sources.map((source) => ourError(source, dialect))).toEqual(referenceErrors(sources, dialect));
  },
);

const nestings: Record<string, (depth: number) => string> = {
  parentheses: (depth) => `return ${"(".repeat(depth)}1${")".repeat(depth)}`,
  tables: (depth) => `return ${"{".repeat(depth)}${"}".repeat(depth)}`,
  calls: (depth) => `${"f(".repeat(depth)}${")".repeat(depth)}`,
  blocks: (depth) => "do ".repeat(depth) + "end ".repeat(depth),
  functions: (depth) => "function f() ".repeat(depth) + "end ".repeat(depth),
  negations: (depth) => `return ${"not ".repeat(depth)}x`,
  powers: (depth) => `return x${" ^ x".repeat(depth)}`,
  concatenations: (depth) => `return x${" .. x".repeat(depth)}`,
  targets: (depth) => `x${", x".repeat(depth)} = 1`,
};

const codesOf = (source: string | Uint8Array) =>
  parseLua(readSource(source, "a.lua"), lua54).diagnostics.map(({ code }) => code);

test.for(Object.keys(nestings))("%s nest 198 deep, and are refused past 200", (name) => {
  expect(codesOf(nestings[name](198))).toEqual([]);
  expect(codesOf(nestings[name](201))).toEqual(["nested-too-deeply"]);
  expect(codesOf(nestings[name](100_000))).toEqual(["nested-too-deeply"]);
});

test("a source past the size limit is refused", () => {
  expect(codesOf(new Uint8Array(maximumSourceBytes).fill(32))).toEqual([]);
  expect(codesOf(new Uint8Array(maximumSourceBytes + 1).fill(32))).toEqual(["source-too-large"]);
});
