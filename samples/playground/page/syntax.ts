import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { clike } from "@codemirror/legacy-modes/mode/clike";
import { javascript } from "@codemirror/legacy-modes/mode/javascript";
import { lua } from "@codemirror/legacy-modes/mode/lua";
import { tags } from "@lezer/highlight";

function words(list: string): Record<string, boolean> {
  return Object.fromEntries(list.split(" ").map((word) => [word, true]));
}

const gamemonkey = clike({
  name: "gamemonkey",
  keywords: words(
    "and break case continue default dowhile else for foreach fork function global if in local member or " +
      "return switch table this while",
  ),
  builtin: words("block endon exit format print signal sleep stateSet sysTime tableCount thread yield"),
  atoms: words("true false null"),
});

const tinscript = clike({
  name: "tinscript",
  keywords: words("break continue create destroy else execute for hash if repeat return schedule self while"),
  types: words("bool float hashtable int object string vector3f void"),
  builtin: words("Print StringCat"),
  atoms: words("true false"),
});

const tool = clike({
  name: "tool",
  keywords: words("break class continue do else for if new return static this while"),
  atoms: words("nil true false"),
  hooks: { "#": (stream: StringStream) => (stream.eatWhile(/\w/), "keyword") },
});

export const syntaxes = {
  lua: StreamLanguage.define(lua),
  gamemonkey: StreamLanguage.define(gamemonkey),
  tinscript: StreamLanguage.define(tinscript),
  tool: StreamLanguage.define(tool),
  javascript: StreamLanguage.define(javascript),
};

export const colors = syntaxHighlighting(
  HighlightStyle.define([
    { tag: [tags.keyword, tags.typeName], class: "token-keyword" },
    { tag: tags.string, class: "token-string" },
    { tag: [tags.number, tags.atom, tags.bool], class: "token-literal" },
    { tag: [tags.standard(tags.variableName), tags.definition(tags.variableName)], class: "token-name" },
    { tag: tags.comment, class: "token-comment" },
  ]),
);
