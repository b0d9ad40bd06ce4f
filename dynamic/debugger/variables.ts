import type { Language } from "../../compiler/interface/language.js";
import { allValues } from "../../runtime/core/calls/results.js";
import { WANTS_ALL } from "../../runtime/core/model/site-format.js";
import type { State } from "../../runtime/core/model/state.js";
import { decodeText } from "../../runtime/core/model/text.js";
import {
  isHostObject,
  Userdata,
  type LuaFunction,
  type Value,
  type Values,
} from "../../runtime/core/model/values.js";
import { displayType, metamethod } from "../../runtime/core/tables/metatables.js";
import { Inspections, type Inspection } from "../../runtime/debug/inspection/inspect.js";
import { toJs } from "../../runtime/host/border/convert.js";
import { guarded } from "../../runtime/host/border/script-functions.js";
import { inspectHostValue } from "./host-values.js";
import type { Variable } from "./types.js";

const CHILDREN_AT_ONCE = 100;

/** Shows the values of one state as one language does. */
export class Variables {
  private readonly inspections: Inspections;

  constructor(
    private readonly state: State,
    language: Language,
  ) {
    this.inspections = new Inspections(
      (value) =>
        language.inspect?.(value) ?? (value instanceof Userdata ? this.inspectUserdata(value) : undefined),
      language.dialect?.conversion?.firstIndex,
    );
  }

  of(name: string, value: Value): Variable {
    const { state } = this;
    const { type, text, members } = guarded(state, () => this.inspections.of(value));
    const variable: Variable = {
      name,
      type: decodeText(type),
      text,
      get value() {
        return toJs(state, value);
      },
    };
    if (members === undefined) return variable;
    variable.children = (start = 0, count = CHILDREN_AT_ONCE) =>
      guarded(state, () => {
        const children: Variable[] = [];
        let index = 0;
        for (const [key, member] of members()) {
          if (children.length >= count) break;
          if (index++ >= start) children.push(this.of(key, member));
        }
        return children;
      });
    return variable;
  }

  private inspectUserdata(value: Userdata): Partial<Inspection> {
    const { state, inspections } = this;
    if (isHostObject(value)) return inspectHostValue(state, inspections, value.payload);
    const type = displayType(value);
    const pairs = metamethod(value, "$__pairs");
    if (typeof pairs !== "function" || pairs.site !== undefined) return { type, text: decodeText(type) };
    return { type, members: () => inspections.named(entriesOf(pairs, value)) };
  }
}

function* entriesOf(pairs: LuaFunction, subject: Value): Generator<[Value, Value]> {
  const [next, held, first] = allValues(pairs(WANTS_ALL, subject) as Values);
  for (let key = first, value; ; yield [key, value]) {
    [key, value] = allValues((next as LuaFunction)(WANTS_ALL, held, key) as Values);
    if (key === undefined) return;
  }
}
