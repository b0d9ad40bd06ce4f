import { setFlagsFromString } from "node:v8";

/**
 * V8's limits suit hand-written JavaScript. Compiled code has several times the bytecode for the same work, nearly
 * all of it slow paths that never run, and a script's objects of one class take more shapes. Higher limits than these
 * cost a short script more in compiling than they gain.
 */
const LIMITS = {
  "max-inlined-bytecode-size": 2000,
  "max-inlined-bytecode-size-cumulative": 2500,
  "max-inlined-bytecode-size-absolute": 12_000,
  "max-optimized-bytecode-size": 200_000,
  "max-valid-polymorphic-map-count": 8,
};

/** Call it after Node's own modules have loaded, because their compiled forms are only valid for the default flags. */
export function raiseEngineLimits(): void {
  if (process.versions.bun) return;
  for (const [name, limit] of Object.entries(LIMITS)) setFlagsFromString(`--${name}=${limit}`);
}
