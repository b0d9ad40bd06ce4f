import { current } from "../../core/current.js";
import { SITE_STEP } from "../../core/site-format.js";
import { directSite, position, type Site } from "../../core/sites.js";

/** `file:line: ` of a stack level, as seen by the library function that was called at `site`. */
export function levelPosition(site: Site, level: number): string {
  const direct = directSite(site);
  if (level === 1) return position(direct);
  const isNoted = direct >= SITE_STEP && (direct ^ current.levelSite) < SITE_STEP;
  return level === 2 && isNoted ? position(current.levelCaller) : "";
}
