// Users' code and stored modules depend on these names. Add to exports.json, but never remove from it.
import { expect, test } from "vitest";
import promised from "./exports.json";

test.each(Object.entries(promised))("%s keeps every name", async (entry, names) => {
  expect(Object.keys(await import(entry))).toEqual(expect.arrayContaining(names));
});
