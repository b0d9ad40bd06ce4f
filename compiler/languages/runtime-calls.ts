/** For the code of an `Operation`: calls of the exports of a language's runtime entry. */
import { call, type Js } from "../estree/builders.js";
import type { InlineTools } from "../tree.js";

export function callHelper(tools: InlineTools, name: string, ...values: Js[]): Js {
  return call(tools.helper(name), values);
}

/** A helper that may fail takes the site first. */
export function callAtSite(tools: InlineTools, name: string, ...values: Js[]): Js {
  return call(tools.helper(name), [tools.site(), ...values]);
}
