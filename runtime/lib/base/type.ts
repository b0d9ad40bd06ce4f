import { checkAny } from "../../core/operations/arguments.js";
import type { Site } from "../../core/model/sites.js";
import { typeName, type Value } from "../../core/model/values.js";

export function luaType(site: Site, value?: Value): string {
  if (value === undefined) checkAny(site, 1, "type", arguments.length);
  return typeName(value);
}
