import { functionInfo } from "../../core/model/sites.js";
import { isTable, Float, type LuaFunction, type Value } from "../../core/model/values.js";
import { Coroutine } from "../../core/model/coroutine.js";
import { origins } from "../../host/border/bridge.js";
import { Inspections } from "../inspection/inspect.js";

/** A custom formatter for the developer tools of Chrome and Firefox. It describes elements in JsonML. */

type Element = string | [tag: string, ...content: unknown[]];

const MOST_MEMBERS = 300;
const inspections = /* @__PURE__ */ new Inspections();

const styled = (style: string, ...content: Element[]): Element => ["span", { style }, ...content];

/** A value of a script, the cell of a variable, or JavaScript's view of a table. Nothing for anything else. */
function subjectOf(object: unknown): { value: Value } | undefined {
  if (typeof object === "function")
    return functionInfo(object as LuaFunction) && { value: object as LuaFunction };
  if (typeof object !== "object" || object === null) return undefined;
  const viewed = origins.get(object)?.value;
  if (viewed !== undefined) return { value: viewed };
  if (object instanceof Float || object instanceof Coroutine || isOwnTable(object))
    return { value: object as Value };
  return object instanceof SharedCell ? object : undefined;
}

/** `isTable` trusts its argument to be a value of a script. */
function isOwnTable(object: object): boolean {
  return Object.hasOwn(object, "arr") && Object.hasOwn(object, "meta") && isTable(object);
}

/** A top-level variable that functions assign, and that the versions of a reloaded script have in common. */
export class SharedCell {
  constructor(public value: Value) {}
}

function reference(value: Value): Element {
  if (isTable(value)) return ["object", { object: value }];
  const color = typeof value === "string" ? "#d9534f" : typeof value === "function" ? "#888" : "#5b7fff";
  return styled(`color: ${color}`, inspections.of(value).text);
}

const formatter = {
  header(object: unknown): Element | null {
    const subject = subjectOf(object);
    if (subject === undefined) return null;
    return isTable(subject.value)
      ? styled("font-style: italic", inspections.of(subject.value).text)
      : reference(subject.value);
  },
  hasBody: (object: unknown): boolean => isTable(subjectOf(object)!.value),
  body(object: unknown): Element {
    const rows: Element[] = [];
    for (const [name, value] of inspections.of(subjectOf(object)!.value).members!()) {
      if (rows.length === MOST_MEMBERS) {
        rows.push(["li", "…"]);
        break;
      }
      rows.push(["li", styled("color: #a757c9", name), " = ", reference(value)]);
    }
    return ["ol", { style: "list-style: none; margin: 0; padding-left: 14px" }, ...rows];
  },
};

export function installFormatter(): void {
  const formatters = ((globalThis as { devtoolsFormatters?: unknown[] }).devtoolsFormatters ??= []);
  if (!formatters.includes(formatter)) formatters.push(formatter);
}
