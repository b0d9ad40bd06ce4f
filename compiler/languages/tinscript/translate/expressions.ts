import type { Chain } from "../../c-like/syntax/chains.js";
import type * as Syntax from "../syntax/nodes.js";
import { callValue, create, schedule, self } from "./calls.js";
import { type Frame, Holds } from "./frame.js";
import { literal } from "./literals.js";
import { binary, unary } from "./operators.js";
import { read } from "./places.js";
import type { Value } from "./values.js";

export function expression(frame: Frame, node: Syntax.Expression): Value {
  switch (node.kind) {
    case "Literal":
      return literal(frame, node);
    case "Self":
      return self(frame, node);
    case "Call":
      return callValue(frame, node);
    case "Unary":
      return unary(frame, node);
    case "Binary":
      return binary(frame, node.operator, frame.value(node.left), frame.value(node.right), node);
    case "Create":
      return create(frame, node);
    case "Schedule":
      return schedule(frame, node);
    case "Chain":
      return chain(frame, node);
    case "Previous":
      return frame.previous!;
    default:
      return read(frame, node);
  }
}

function chain(frame: Frame, { links }: Chain<Syntax.Expression>): Value {
  const holds = new Holds();
  let last = frame.value(links[0]);
  for (const link of links.slice(1)) {
    // It is the first thing that the link evaluates.
    frame.previous = { type: last.type, likely: last.likely, code: holds.hold("link", last.code)() };
    last = frame.value(link);
  }
  return { type: last.type, likely: last.likely, code: holds.before(last.code) };
}
