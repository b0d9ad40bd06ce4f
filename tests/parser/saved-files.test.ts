import { expect, test } from "vitest";
import { readSource, sourceFromBytes } from "../../compiler/source/source-file.js";
import { lua54 } from "../../runtime/core/model/dialects.js";
import { savedForms } from "./saved-forms.js";
import { parseLua } from "./parse.js";

const parse = (input: string | Uint8Array) => parseLua(readSource(input, "a.lua"), lua54);
const withoutOffsets = (value: unknown) =>
  JSON.stringify(value, (key, each) =>
    key === "start" || key === "end" || key === "lastLine" ? undefined : each,
  );

test.for(Object.keys(savedForms))("%s gives the tree of the clean file", (form) => {
  const clean = '-- first\nlocal s = "é世😀"\nlocal long = [[\na\nb]]\n\nprint(s, long, "x\\\ny")\n';
  expect(parse(clean).diagnostics).toEqual([]);
  expect(withoutOffsets(parse(savedForms[form](clean)))).toBe(withoutOffsets(parse(clean)));
});

test.for(Object.keys(savedForms))("%s has errors at the right line and column", (form) => {
  const { diagnostics } = parse(savedForms[form]('-- first\n\nlocal s = "é世😀" $\n'));
  expect(diagnostics).toMatchObject([{ line: 3, column: 18, luaLine: 3, excerpt: 'local s = "é世😀" $' }]);
});

test.for(["", "\ufeff", "\x1a", "#!/usr/bin/lua", "\ufeff#!/usr/bin/lua\r\n"])(
  "%j is an empty program",
  (text) => {
    expect(parse(text).chunk?.main.body).toEqual([]);
    expect(parse(Buffer.from(text, "utf16le")).chunk?.main.body).toEqual([]);
  },
);

test("bytes of a legacy code page stay those bytes, and count one column each", () => {
  const source = readSource(Buffer.from('return "caf\xe9 \x80\x93", x -- \xff', "latin1"), "a.lua");
  const [text, name] = parseLua(source, lua54).chunk.main.body[0].values;
  expect(text.value).toBe("caf\xe9 \x80\x93");
  expect(source.position(name.start)).toEqual({ line: 1, column: 18 });
  expect(source.text()[18]).toBe("x");
});

test("the text of a source keeps its #! line", () => {
  expect(readSource("#!/usr/bin/lua\nreturn", "a.lua").text()).toBe("#!/usr/bin/lua\nreturn");
});

test.for(["\xef\xbb\xbfreturn", "#!lua\nreturn", "return\x1a"])(
  "load takes %j as it is, and refuses it",
  (bytes) => {
    expect(parseLua(sourceFromBytes(bytes, "a"), lua54).chunk).toBeUndefined();
  },
);
