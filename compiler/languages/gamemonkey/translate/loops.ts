import * as js from "../../../estree/builders.js";
import type { Statement as SharedStatement } from "../../../tree.js";
import {
  declaration,
  helperCall,
  place,
  reference,
  variable,
  written,
} from "../../c-like/translate/builders.js";
import type { Foreach, Loop } from "../syntax/nodes.js";
import { test } from "./conditions.js";
import { value } from "./expressions.js";
import type { Frame } from "./frame.js";
import { store } from "./places.js";
import { block } from "./statements.js";

export function loop(node: Loop, frame: Frame): SharedStatement {
  const { testsFirst, condition, body, step } = node;
  return frame.loops.loop(
    {
      testsFirst,
      condition: () => condition && test(condition, frame),
      body: () => block(body, frame),
      step: () => block(step ? [step] : [], frame),
    },
    node,
  );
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
  return { kind: "Do", body: [begin, walking], ...place(node) };
}
