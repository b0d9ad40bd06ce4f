import { current } from "../../core/current.js";
import { SITE_STEP } from "../../core/site-format.js";
import { directSite, type Site } from "../../core/sites.js";
import type { LuaFunction } from "../../core/values.js";

/** The compiled function at a stack level, as seen by the library function that was called at `site`. */
export function functionAtLevel(site: Site, level: number): LuaFunction | undefined {
  const isNoted = (directSite(site) ^ current.levelSite) < SITE_STEP;
  return isNoted && level === 1 ? current.levelFunction : undefined;
}
