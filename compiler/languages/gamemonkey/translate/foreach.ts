import * as js from "../../../estree/builders.js";
import { declaration, doBlock, helperCall, reference, variable, written } from "../../../tree-builders.js";
import type { Statement as SharedStatement } from "../../../tree.js";
import type { Foreach } from "../syntax/nodes.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { store } from "./places.js";
import { block } from "./statements.js";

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
  const body = (): SharedStatement[] => {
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
    return [...received, ...block(node.body, frame)];
  };
  const walking = frame.loops.loop({ testsFirst: true, condition: () => condition, body }, node);
  return doBlock([begin, walking], node);
}
