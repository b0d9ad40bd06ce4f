import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { machineOf } from "../model/machine.js";
import { type Dynamic, Hashtable, List, toDynamic } from "../model/values.js";
import { toText } from "./conversions.js";

/** As `Print` writes it, but an array or a hashtable shows all that it holds. */
export function displayText(site: Site, value: Dynamic): string {
  if (value instanceof Hashtable) {
    spend(value.size);
    const entries = [...value].map(
      ([key, entry]) => `[${key.replaceAll("\0", ", ")}] ${toText(site, entry)}`,
    );
    return `{${entries.join(", ")}}`;
  }
  if (!(value instanceof List)) return toText(site, value);
  spend(value.items.length);
  return `[${value.items.map((item) => toText(site, toDynamic(value.type, item))).join(", ")}]`;
}

/** The value of a line from a console. A prompt shows the text. */
export function answer(site: Site, value: Dynamic | undefined): string | undefined {
  machineOf().answer = value;
  return value === undefined ? undefined : displayText(site, value);
}
