import { sourceFromBytes } from "../../compiler/source/source-file.js";
import type { Dialect } from "../../runtime/core/model/dialects.js";
import { execute } from "../support/cli.js";
import { parseLua } from "./parse.js";

const loadEach = `
for size in io.lines() do
  local _, message = (loadstring or load)(tonumber(size) > 0 and io.read(tonumber(size)) or "", "=input")
  io.write(message or "", "\\0")
end`;

/** What the dialect's own interpreter says of each byte string: its syntax error, or "". */
export function referenceErrors(sources: string[], dialect: Dialect) {
  const input = Buffer.from(sources.map((source) => `${source.length}\n${source}`).join(""), "latin1");
  const { stdout } = execute(`lua${dialect.name}`, ["-e", loadEach], {
    input: new Uint8Array(input),
    encoding: "latin1",
  });
  return stdout.split("\0").slice(0, -1);
}

export function ourError(source: string, dialect: Dialect, firstErrorOnly = true) {
  const [first] = parseLua(sourceFromBytes(source, "input"), dialect, { firstErrorOnly }).diagnostics;
  if (first === undefined) return "";
  return first.luaLine === undefined ? first.luaMessage : `input:${first.luaLine}: ${first.luaMessage}`;
}
