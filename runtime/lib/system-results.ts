import { results } from "../core/calls/results.js";
import type { Site } from "../core/model/sites.js";
import type { Result } from "../core/model/values.js";
import { SystemError, type ExitStatus } from "../platform/system.js";

/** What `action` returns, or the `SystemError` that it throws. */
export function attempt<Outcome>(action: () => Outcome): Outcome | SystemError {
  try {
    return action();
  } catch (caught) {
    if (caught instanceof SystemError) return caught;
    throw caught;
  }
}

/** Lua's three results for a failed system call. Anything else that was caught is thrown on. */
export function failureResults(site: Site, caught: unknown, fileName?: string): Result {
  if (!(caught instanceof SystemError)) throw caught;
  const prefix = fileName === undefined ? "" : `${fileName}: `;
  return results(site, [undefined, prefix + caught.message, caught.errno]);
}

export function systemResults(site: Site, action: () => Result, fileName?: string): Result {
  try {
    return action();
  } catch (caught) {
    return failureResults(site, caught, fileName);
  }
}

export function exitResults(site: Site, { reason, code }: ExitStatus): Result {
  return results(site, [(reason === "exit" && code === 0) || undefined, reason, code]);
}
