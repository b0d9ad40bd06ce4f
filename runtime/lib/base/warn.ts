import { checkString } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { noResults } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";
import { emitWarning, warnings } from "../warnings.js";

export function luaWarn(site: Site, ...values: Value[]): Result {
  const first = checkString(site, values[0], 1, "warn", values.length + 1);
  const pieces = values.map((value, index) => checkString(site, value, index + 1, "warn"));
  // Unlike `join`, `concat` copies nothing before the limits have seen the length.
  if (pieces.length > 1 || first[0] !== "@") emitWarning("".concat(...pieces));
  else if (first === "@on" || first === "@off") current.state.slot(warnings).enabled = first === "@on";
  return noResults(site);
}
