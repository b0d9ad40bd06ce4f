import { raise } from "../../../core/calls/errors.js";
import { position, type Site } from "../../../core/model/sites.js";
import { recordOf } from "../../../core/tables/table.js";
import { ToolValue } from "./values.js";

/** What `Throw` raises. Its message has the position, and its value for the host is the text alone. */
export class Thrown extends ToolValue<string> {
  get typeName(): string {
    return "error";
  }
}

export function throwText(site: Site, text: string): never {
  const message = position(site) + text;
  raise(new Thrown(text, recordOf({ __tostring: () => message })), site);
}
