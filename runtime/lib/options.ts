import { argumentError, checkString } from "../core/operations/arguments.js";
import type { Site } from "../core/model/sites.js";
import type { Value } from "../core/model/values.js";

export function optionalString(site: Site, value: Value, position: number, name: string): string | undefined {
  return value === undefined ? undefined : checkString(site, value, position, name);
}

/** An argument that must be one of `options`. */
export function checkOption<const Option extends string>(
  site: Site,
  value: Value,
  position: number,
  name: string,
  options: readonly Option[],
  given?: number,
): Option {
  const option = checkString(site, value, position, name, given) as Option;
  return options.includes(option)
    ? option
    : argumentError(site, position, name, `invalid option '${option}'`);
}
