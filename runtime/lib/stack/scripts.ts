import type { SiteTable } from "../../core/model/sites.js";

/** Code that was evaluated while the program ran. With it, a place in a JavaScript stack leads to a site. */
export interface Script {
  code: string;
  sites: SiteTable;
  /** Of `code`, once a stack has needed them. */
  lines?: string[];
}

const URL_PREFIX = "moonlift-chunk-";
/** A script that never returns to the event loop is never told which of its chunks have been collected. */
const MAX_STRING_SCRIPTS = 4096;

const scripts = /* @__PURE__ */ new Map<number, Script>();

/** The name that stacks give the script with this number. */
export function scriptUrl(number: number): string {
  return URL_PREFIX + number;
}

export function rememberScript(number: number, code: string, sites: SiteTable): void {
  scripts.set(number, { code, sites });
  const old = number - MAX_STRING_SCRIPTS;
  if (scripts.get(old)?.sites.name[0] !== "@") forgetScript(old);
}

export function forgetScript(number: number): void {
  scripts.delete(number);
}

/** The script that a stack names with `url`. */
export function scriptAt(url: string): Script | undefined {
  return url.startsWith(URL_PREFIX) ? scripts.get(Number(url.slice(URL_PREFIX.length))) : undefined;
}
