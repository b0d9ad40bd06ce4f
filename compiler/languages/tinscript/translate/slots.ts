/** What members and entries have in common: a store converts to the type of what is there. */
import { isScalar, type Scalar, type Type } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import type { Expression, InlineTools, Located } from "../../../tree.js";
import { axes, convertedCode, dynamicCode, method, typeGuards } from "./terms.js";
import { expectedType, leavesOf, speculate, type Use, type Value, type Place } from "./values.js";

/** A member or an entry, which keeps the type of the value that it holds. */
export interface Slot {
  likely: Type | undefined;
  parts: Expression[];
  get(parts: Js[]): Js;
  set(parts: Js[], value: Js): Js;
  slow(parts: Js[], value: Js, tools: InlineTools): Js;
}

/** `earlier` is the code that read the slot, in a compound assignment. Its guards then serve the store too. */
function store(slot: Slot, given: Value, earlier: Expression | undefined, at: Located): Expression {
  const type = (slot.likely ?? expectedType(given) ?? "") as Scalar;
  const guarded = leavesOf(given).find(({ code, likely }) => code === earlier && likely === type);
  let old: Js;
  const guards: Use["guards"] = (parts, tools, codeOf) => {
    old = guarded ? codeOf(guarded) : tools.temporary();
    if (guarded) return [];
    return [js.isDefined(js.assign(old, slot.get(parts))), ...typeGuards(old, type, tools)];
  };
  const fast: Use["fast"] = (term, parts, tools) => {
    const value = convertedCode(term, type, tools);
    if (type !== "vector3f") return slot.set(parts, dynamicCode({ type, js: value }, tools));
    if (!given.formula || !term.component) return method(old, "set", value);
    return js.sequence(
      axes.map((axis) => js.assign(js.member(old, axis), term.component!(axis))),
      old,
    );
  };
  const slow: Use["slow"] = (value, parts, tools) => slot.slow(parts, value, tools);
  return speculate(given, { others: slot.parts, guards, fast: isScalar(type) ? fast : undefined, slow }, at);
}

export function slotPlace(slot: () => Slot, value: () => Value, at: Located): Place {
  let earlier: Value | undefined;
  return { read: () => (earlier = value()), write: (given) => store(slot(), given, earlier?.code, at) };
}
