import { checkAny } from "../../core/arguments.js";
import type { Site } from "../../core/sites.js";
import { typeName, type Value } from "../../core/values.js";

export function luaType(site: Site, value?: Value): string {
  if (value === undefined) checkAny(site, 1, "type", arguments.length);
  return typeName(value);
}
