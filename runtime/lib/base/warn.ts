import { checkString } from "../../core/arguments.js";
import { current } from "../../core/current.js";
import { noResults } from "../../core/results.js";
import type { Site } from "../../core/sites.js";
import type { Result, Value } from "../../core/values.js";
import { emitWarning, warnings } from "../warnings.js";

export function luaWarn(site: Site, ...values: Value[]): Result {
  const first = checkString(site, values[0], 1, "warn", values.length + 1);
  const pieces = values.map((value, index) => checkString(site, value, index + 1, "warn"));
  if (pieces.length > 1 || first[0] !== "@") emitWarning(pieces.join(""));
  else if (first === "@on" || first === "@off") current.state.slot(warnings).enabled = first === "@on";
  return noResults(site);
}
