import { current } from "../../core/model/current.js";
import { metamethod } from "../../core/tables/metatables.js";
import { allocate } from "../../core/model/meter.js";
import { noResults } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import { after } from "../../core/model/suspension.js";
import { SUSPENDED, type Result, type Value } from "../../core/model/values.js";
import { printLine, standardStreams } from "../streams.js";
import { toDisplayString } from "./tostring.js";

export function luaPrint(site: Site, ...values: Value[]): Result {
  return printFrom(site, values, 0, "");
}

function printFrom(site: Site, values: Value[], first: number, line: string): Result {
  for (let index = first; index < values.length; index++) {
    // What a `__tostring` writes, or the error that it raises, comes after the values before it.
    if (line !== "" && metamethod(values[index], "$__tostring") !== undefined) {
      allocate(line.length);
      current.state.slot(standardStreams).output(line);
      line = "";
    }
    const text = toDisplayString(site, values[index]);
    if (index > 0) line += "\t";
    if (text === SUSPENDED)
      return after(site, (late) => printFrom(site, values, index + 1, line + (late as string)));
    line += text;
  }
  allocate(line.length);
  printLine(line);
  return noResults(site);
}
