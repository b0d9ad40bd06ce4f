import { decodeText } from "../../../core/model/text.js";
import type { Value } from "../../../core/model/values.js";
import type { Inspector } from "../../../debug/inspection/inspect.js";
import { Instance } from "../model/classes.js";
import { List, ToolMap } from "../model/containers.js";
import { textOf } from "../model/text.js";
import { isForeign, typeNameOf } from "../model/values.js";

function* membersOf(value: Instance | List | ToolMap): Generator<[string, Value]> {
  if (value instanceof Instance) yield* value.fieldValues();
  else if (value instanceof List)
    for (const [index, item] of value.items.entries()) yield [`[${index}]`, item];
  else for (const [key, item] of value.payload) yield [`[${decodeText(JSON.stringify(key))}]`, item];
}

/** How the debugger shows a value. */
export const inspect: Inspector = (value) => {
  if (isForeign(value)) return undefined;
  const type = typeNameOf(value);
  if (value instanceof Instance || value instanceof List || value instanceof ToolMap)
    return { type, members: () => membersOf(value) };
  return typeof value === "string" || typeof value === "function" ? { type } : { type, text: textOf(value) };
};
