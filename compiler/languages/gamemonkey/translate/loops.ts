import * as js from "../../../estree/builders.js";
import type { Located, Statement as SharedStatement } from "../../../tree.js";
import type { Foreach, Loop } from "../syntax/nodes.js";
import { test } from "./conditions.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { store } from "./places.js";
import { declaration, helperCall, not, place, reference, variable, written } from "./shared.js";
import { block } from "./statements.js";

function inLoop<Result>(frame: Frame, translate: () => Result): Result {
  const outer = frame.loop;
  frame.loop = { next: undefined };
  const result = translate();
  frame.loop = outer;
  return result;
}

/** Ends `body` with the label that its `continue` statements jump to, if it has any. */
function continued(body: SharedStatement[], at: Located, frame: Frame): SharedStatement[] {
  const label = frame.loop!.next;
  return label
    ? [
        { kind: "Do", body, ...place(at) },
        { kind: "Label", label, ...place(at) },
      ]
    : body;
}

export function loop(node: Loop, frame: Frame): SharedStatement {
  return inLoop(frame, (): SharedStatement => {
    const condition = node.condition
      ? test(node.condition, frame)
      : { kind: "Boolean" as const, value: true, ...place(node) };
    const body = continued(block(node.body, frame), node, frame);
    if (!node.testsFirst) return { kind: "Repeat", body, condition: not(condition), ...place(node) };
    return {
      kind: "While",
      condition,
      body: [...body, ...block(node.step ? [node.step] : [], frame)],
      ...place(node),
    };
  });
}

export function foreach(node: Foreach, frame: Frame): SharedStatement {
  const walk = variable("walk", node.collection);
  const begin = declaration(
    [walk],
    [helperCall("gmWalk", [value(node.collection, frame)], node.collection)],
    node,
  );
  const condition = written(
    ([code]) => js.call(js.member(code, "advance"), []),
    [reference(walk, node)],
    node,
    "boolean",
  );
  const body = inLoop(frame, () => {
    const received = (["key", "value"] as const).flatMap((part) => {
      const name = node[part];
      return name
        ? store(
            name,
            written(([code]) => js.member(code, part), [reference(walk, name)], name),
            name,
            frame,
          )
        : [];
    });
    return [...received, ...continued(block(node.body, frame), node, frame)];
  });
  return { kind: "Do", body: [begin, { kind: "While", condition, body, ...place(node) }], ...place(node) };
}
