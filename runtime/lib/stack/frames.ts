import {
  findSiteTable,
  NATIVE,
  placeOf,
  type Name,
  type Site,
  type SiteTable,
} from "../../core/model/sites.js";
import { decodeText } from "../../core/model/text.js";
import type { LuaFunction } from "../../core/model/values.js";
import { scriptAt, type Script } from "./scripts.js";

/** A function that is running. One that is not compiled has no `table`. */
export interface Level {
  table?: SiteTable;
  line: number;
  /** Of the call or operation that it is in, where that is known. */
  site: Site;
  /** The helper that it is in, if it is not in a call. */
  helper?: string;
  isTailCalled?: boolean;
  /** Known only in the debug mode, and of a function that asks about the stack itself. */
  callee?: LuaFunction;
  /** What it was called as, if the debug mode knows: `null` for no name. */
  called?: Name | null;
}

/** A frame of the JavaScript stack: of compiled code, or else the name of its function. */
export type StackFrame = (Level & { isTailCall?: boolean }) | string;

/** `new Function` puts two lines before its body, and `evaluateScript` one more. */
const HEADER_LINES = 3;

/** V8 writes `at name (url:line:column)`, and other engines `name@url:line:column`. */
const FRAME = /^(?: +at (?:(.*?) \()?|([^@\s]*)@)(.*):(\d+):(\d+)\)?$/gm;

/** A stack points at the name or the parenthesis of a call, whose first argument is always its site. */
const CALL = /^([\w$]*)\((?:withCaller\()?(?:\(?(?:at|\$\w+) \+ (\d+)|site( \+ )?)/;
/** The accessor of a field takes only its site's distance from the chunk's first. */
const ACCESSOR = /^\$(get|set|read)_\w+\((\d+)/;
const TAIL_CALL = /.*\btail\(site, (?:withCaller\()?(?:at|\$\w+) \+ (\d+)/s;
/** Any other callee that is handed the caller's own site is a function of the script, called in a tail position. */
const PASSES_SITE = /^(start|results|noResults|tail)$|\$\$twin/;

export function levelAt(site: Site): Level {
  const place = placeOf(site);
  return { table: place?.table, line: place?.line ?? -1, site };
}

/** Innermost first. Compiled code shows only if it was evaluated here, or if the stack is source-mapped. */
export function readFrames(error: Error): StackFrame[] {
  const stack = String(error.stack);
  const messageEnd = Math.max(stack.indexOf(error.message), 0) + error.message.length;
  const frames: StackFrame[] = [];
  const text = stack.includes("\n    at ") ? stack.slice(messageEnd) : stack;
  for (const [, name, otherName, url, line, column] of text.matchAll(FRAME)) {
    const script = scriptAt(url);
    // What calls `start` has only handed over to its twin, which is the frame before.
    const isHandOver = frames.at(-1) === "start";
    const frame = script ? scriptFrame(script, +line, +column) : mappedFrame(url, +line, isHandOver);
    frames.push(frame ?? (script ? "" : (name ?? otherName ?? "").replace(/^.*\.|\d*( \[.*)?$/g, "")));
  }
  return frames;
}

function scriptFrame(script: Script, line: number, column: number): StackFrame | undefined {
  const lines = (script.lines ??= script.code.split("\n"));
  const index = line - HEADER_LINES - 1;
  const text = lines[index]?.slice(column - 1, column + 200);
  const accessor = ACCESSOR.exec(text);
  if (accessor)
    return {
      ...levelAt(script.sites.base + +accessor[2]),
      helper: accessor[1] === "set" ? "setField" : "getField",
    };
  const [call, callee, offset, isCounted] = CALL.exec(text) ?? [];
  if (call === undefined) return undefined;
  if (offset !== undefined) return { ...levelAt(script.sites.base + +offset), helper: callee };
  if (!isCounted)
    return callee === "" || PASSES_SITE.test(callee) ? undefined : { ...levelAt(NATIVE), isTailCall: true };
  const tailOffset = TAIL_CALL.exec(lines[index].slice(0, column))?.[1];
  return tailOffset ? { ...levelAt(script.sites.base + +tailOffset), isTailCall: true } : undefined;
}

function mappedFrame(url: string, line: number, isHandOver: boolean): StackFrame | undefined {
  if (/\.([cm]?js|script)$|^node:/.test(url)) return undefined;
  const path = `/${url.replaceAll("\\", "/")}`;
  const table = findSiteTable(
    ({ name }) => name[0] === "@" && path.endsWith(decodeText(name).replace(/^@(\.*\/)*/, "/")),
  );
  return table && (isHandOver ? "" : { table, line, site: NATIVE });
}
