import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { beforeZero } from "../../../core/model/text.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { lowerCase, upperCase } from "../../../lib/string/letter-case.js";
import { truncate } from "../../c-like/numbers.js";
import { compareBytes } from "../../c-like/strings.js";
import { characterAt } from "../indexing.js";
import { INT, numberOf, singleOf, typeIdOf } from "../values.js";
import { fail, intAt, numberTypeAt, refuse, stringAt } from "./parameters.js";

type Method = (text: string, site: Site, first: Value, second: Value) => Value;

const WHITE_SPACE = " \t\v\r\n";
const UNDERSCORE = 0x5f;
const BYTES_PER_STEP = 16;

function character(code: number): string {
  return String.fromCharCode(code & 0xff);
}

/** How many characters at the start of `text` are in `set`, or with `inside` false, are not. */
function spanOf(text: string, set: string, inside: boolean): number {
  const members = new Set(set);
  let length = 0;
  while (length < text.length && members.has(text[length]) === inside) length++;
  return length;
}

function reversed(text: string): string {
  return [...text].toReversed().join("");
}

const textOf = (site: Site, self: Value): string => stringAt(site, self, "this");
const countAt = (site: Site, value: Value): number => Math.max(0, intAt(site, value, 0));

function wholeAt(site: Site, value: Value, position: number): number {
  return Math.max(
    0,
    numberTypeAt(site, value, position) === INT ? numberOf(value) : truncate(singleOf(value)),
  );
}

function soughtAt(site: Site, value: Value): string {
  if (typeIdOf(value) === INT) return character(numberOf(value));
  return typeof value === "string" ? value : refuse(site, value, 0, "string or int");
}

function find(text: string, site: Site, sought: Value, from: Value = 0): number {
  const offset = intAt(site, from, 1);
  if (text === "" || offset < 0 || offset > text.length) return -1;
  return sought === 0 ? text.length : text.indexOf(soughtAt(site, sought), offset);
}

/** The last of the matches that do not overlap, counted from the left. */
function reverseFind(text: string, site: Site, value: Value): number {
  const sought = soughtAt(site, value);
  if (sought === "" || value === 0) return text.length;
  let last = -1;
  for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + sought.length)) last = at;
  return last;
}

function replaceCharsInSet(
  text: string,
  site: Site,
  code: Value = UNDERSCORE,
  set: Value = " \\/:-+",
): string {
  const replacement = character(intAt(site, code, 0));
  const unwanted = new Set(stringAt(site, set, 1) + "\0");
  if (unwanted.has(replacement)) fail(site, "the replacement is itself in the set");
  return Array.from(text, (each) => (unwanted.has(each) ? replacement : each)).join("");
}

function setAt(text: string, site: Site, index: Value, code: Value): string {
  const [at, replacement] = [intAt(site, index, 0), character(intAt(site, code, 1))];
  return at < 0 || at >= text.length
    ? text
    : beforeZero(text.slice(0, at) + replacement + text.slice(at + 1));
}

const lastSlash = (path: string): number => Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
const fileName = (path: string): string => path.slice(lastSlash(path) + 1);
const withSlash = (path: string): string => (lastSlash(path) === path.length - 1 ? path : path + "\\");

function withoutExtension(path: string): string {
  return path.includes(".") ? path.slice(0, path.lastIndexOf(".")) : path;
}

function appendPath(path: string, site: Site, more: Value, endsInSlash: Value): string {
  const joined = withSlash(path) + stringAt(site, more, 0).replace(/^[\\/]/, "");
  return typeIdOf(endsInSlash) === INT && endsInSlash ? withSlash(joined) : joined.replace(/[\\/]$/, "");
}

function setExtension(path: string, site: Site, extension: Value = ""): string {
  const bare = stringAt(site, extension, 0).replace(/^\./, "");
  return withoutExtension(path) + (bare && "." + bare);
}

function mid(site: Site, self: Value, first: Value, count: Value): string {
  const start = wholeAt(site, first, 0);
  return textOf(site, self).slice(start, start + wholeAt(site, count, 1));
}

function right(site: Site, self: Value, count: Value): string {
  const text = textOf(site, self);
  return text.slice(Math.max(0, text.length - countAt(site, count)));
}

/** Those whose cost grows with the string. */
const scanning: Record<string, Method> = {
  Compare: (text, site, other) => compareBytes(text, stringAt(site, other, 0)),
  CompareNoCase: (text, site, other) => compareBytes(lowerCase(text), lowerCase(stringAt(site, other, 0))),
  Upper: upperCase,
  Lower: lowerCase,
  SpanIncluding: (text, site, set) => text.slice(0, spanOf(text, stringAt(site, set, 0), true)),
  SpanExcluding: (text, site, set) => text.slice(0, spanOf(text, stringAt(site, set, 0), false)),
  ReplaceCharsInSet: replaceCharsInSet,
  Find: find,
  ReverseFind: reverseFind,
  Reverse: (text) => reversed(text) || undefined,
  SetAt: setAt,
  TrimLeft: (text, site, set = WHITE_SPACE) => text.slice(spanOf(text, stringAt(site, set, 0), true)),
  TrimRight: (text, site, set = WHITE_SPACE) =>
    text.slice(0, text.length - spanOf(reversed(text), stringAt(site, set, 0), true)),
  AppendPath: appendPath,
  GetFilename: fileName,
  GetFilenameNoExt: (path) => withoutExtension(fileName(path)),
  GetExtension: (path, site, keepsDot = 0) =>
    path.slice(withoutExtension(path).length + (intAt(site, keepsDot, 0) ? 0 : 1)),
  SetExtension: setExtension,
  GetPath: (path, site, keepsSlash = 0) =>
    path.slice(0, Math.max(0, lastSlash(path) + (intAt(site, keepsSlash, 0) ? 1 : 0))),
};

export function stringMethods(): Record<string, LuaFunction> {
  const methods: Record<string, LuaFunction> = {
    IsEmpty: (site, self) => Number(textOf(site, self) === ""),
    Length: (site, self) => textOf(site, self).length,
    GetAt: (site, self, index) => characterAt(textOf(site, self), intAt(site, index, 0)),
    Left: (site, self, count) => textOf(site, self).slice(0, countAt(site, count)),
    Right: right,
    RightAt: (site, self, index) => textOf(site, self).slice(countAt(site, index)),
    Mid: mid,
  };
  for (const [name, body] of Object.entries(scanning)) {
    methods[name] = (site, self, first, second) => {
      const text = textOf(site, self);
      spend(Math.floor(text.length / BYTES_PER_STEP));
      const result = body(text, site, first, second);
      if (typeof result === "string") allocate(result.length);
      return result;
    };
  }
  return methods;
}
