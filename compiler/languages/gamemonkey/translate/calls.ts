import * as js from "../../../estree/builders.js";
import { callOf, conditional, field, holding, written } from "../../../tree-builders.js";
import type { Expression as Shared } from "../../../tree.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";
import type { Call, Field } from "../syntax/nodes.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";

/** The methods of strings that do so little that finding them would take most of the time. */
const QUICK_METHODS = new Set(["Length", "IsEmpty", "GetAt", "Left", "Right", "RightAt", "Mid"]);

function methodOf(receiver: () => Shared, node: Field): Shared {
  const alternate = field(receiver(), node.name, node);
  if (!QUICK_METHODS.has(node.name)) return alternate;
  const test = written(([code]) => js.hasType(code, "string"), [receiver()], node, "boolean");
  const consequent = written(
    (_, tools) => js.member(callHelper(tools, "gmStringVariables"), `$${node.name}`),
    [],
    node,
  );
  return conditional(test, consequent, alternate, node);
}

/** The entry of `callee` that takes `this` first, or the one that does not. See the runtime's functions.ts. */
function entryOf(callee: Shared, takesThis: boolean): Shared {
  return written(
    ([code], tools) => {
      const prepared = callAtSite(tools, takesThis ? "gmWithThis" : "gmWithoutThis", code);
      if (tools.isCompact) return prepared;
      const entry = tools.temporary();
      const cached = js.assign(entry, js.member(code, takesThis ? "withThis" : "withoutThis"));
      return js.conditional(js.and(js.isDefined(code), js.isDefined(cached)), entry, prepared);
    },
    [callee],
    callee,
    "function",
  );
}

export function call(node: Call, frame: Frame): Shared {
  const { callee, receiver } = node;
  const callWith = (target: Shared, self?: Shared): Shared =>
    callOf(
      entryOf(target, self !== undefined),
      [...(self ? [self] : []), ...node.arguments.map((argument) => value(argument, frame))],
      node,
    );
  if (receiver)
    return holding("receiver", value(receiver, frame), (read) => callWith(value(callee, frame), read()));
  if (callee.kind === "Field") {
    return holding("receiver", value(callee.object, frame), (read) =>
      callWith(methodOf(read, callee), read()),
    );
  }
  const isMember = callee.kind === "Name" && callee.binding === "member";
  return callWith(value(callee, frame), isMember ? frame.stored("this", callee) : undefined);
}
