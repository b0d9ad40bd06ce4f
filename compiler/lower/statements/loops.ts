import { MAY_SUSPEND } from "../../../runtime/core/model/site-format.js";
import type { JsStatement } from "../../estree/builders.js";
import type { GenericFor, NumericFor, Repeat, While } from "../../tree.js";
import { lowerBlock } from "./blocks.js";
import type { Body } from "../context/body.js";
import { breakable } from "./breakable.js";
import { lowerGenericFor } from "./generic-for.js";
import { lowerNumericFor } from "./numeric-for.js";
import * as js from "../../estree/builders.js";

type Loop = While | Repeat | NumericFor | GenericFor;

/**
 * The main function is a generator of compact code, since it runs once. Its loops are the exception: each gets
 * a plain copy, because V8 boxes the doubles of any loop that can be resumed.
 */
export function lowerLoop(body: Body, node: Loop): JsStatement[] {
  if (!body.isMain || !body.suspends || body.breakTarget !== undefined) return dispatch(body, node);
  const { optimize, isShipped } = body.chunk.options;
  if (optimize !== "speed" && isShipped) return dispatch(body, node);
  const style = optimize === "speed" ? "inline" : "compact";
  const lower = (suspends: boolean): JsStatement[] => {
    body.sites.known = undefined;
    return body.scoped(() =>
      body.styled(suspends && isShipped && !body.chunk.expectsCoroutines ? "lean" : style, suspends, () =>
        dispatch(body, node),
      ),
    );
  };
  const plain = lower(false);
  const { yields } = body;
  const suspendable = lower(true);
  return body.yields === yields
    ? plain
    : [js.ifThen(js.binary(body.callerFlag(MAY_SUSPEND), "===", js.literal(0)), plain, suspendable)];
}

function dispatch(body: Body, node: Loop): JsStatement[] {
  if (node.kind === "NumericFor") return lowerNumericFor(body, node);
  if (node.kind === "GenericFor") return lowerGenericFor(body, node);
  if (node.kind === "While") {
    body.sites.known = undefined;
    const test = body.marked(() => body.test(node.condition));
    return [breakable(body, { test }, () => lowerBlock(body, node.body), true)];
  }
  const isDone = body.temporary();
  const finish = (): JsStatement[] =>
    body.markedStatements(() => js.statements(js.assign(isDone, body.test(node.condition))));
  return [
    breakable(body, {}, () => [
      ...lowerBlock(body, node.body, finish),
      js.ifThen(isDone, [js.jump("BreakStatement")]),
    ]),
  ];
}
