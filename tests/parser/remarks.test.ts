// In the C-like languages, the comment right above a function documents its declaration.
import { compile } from "moonlift";
import { describe, expect, test } from "vitest";

describe.each([
  ["a.tin", "void F() { }", "void G() { }"],
  ["a.tool", "F() { }", "G() { }"],
])("%s", (name, first, second) => {
  const declared = (source: string) => compile(source, { name }).declarations;

  test.each(["// Opens it.", "/* Opens it. */", "/**\r\n * Opens it.\r\n */"])("%j is kept", (comment) => {
    expect(declared(`${comment}\n${first}`)).toMatch(/\* Opens it\.\s/);
  });

  test.each([`// Other.\n\n${first}`, `${first} /* Other. */\n${second}`])("%j has none", (source) => {
    expect(declared(source)).toContain("F");
    expect(declared(source)).not.toContain("Other");
  });
});
