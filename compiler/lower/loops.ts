import { MAY_SUSPEND } from "../../runtime/core/model/site-format.js";
import type { GenericFor, NumericFor, Repeat, While } from "../tree.js";
import { lowerBlock } from "./blocks.js";
import type { Body } from "./body.js";
import * as js from "../estree/builders.js";
import type { JsName, JsStatement } from "../estree/builders.js";
import { lowerTest } from "./conditions.js";
import { lowerGenericFor } from "./generic-for.js";
import { lowerNumericFor } from "./numeric-for.js";

type Loop = While | Repeat | NumericFor | GenericFor;

/**
 * The main function is a generator of compact code, since it runs once. Its loops are the exception: each gets
 * a plain copy, because V8 boxes the doubles of any loop that can be resumed.
 */
export function lowerLoop(body: Body, node: Loop): JsStatement[] {
  if (!body.isMain || !body.suspends || body.breakTarget !== undefined) return dispatch(body, node);
  const style = body.chunk.options.optimize === "speed" ? "inline" : "compact";
  const lower = (suspends: boolean): JsStatement[] =>
    body.scoped(() => body.styled(style, suspends, () => dispatch(body, node)));
  const plain = lower(false);
  const { yields } = body;
  const suspendable = lower(true);
  return body.yields === yields
    ? plain
    : [js.ifThen(js.not(body.callerFlag(MAY_SUSPEND)), plain, suspendable)];
}

function dispatch(body: Body, node: Loop): JsStatement[] {
  if (node.kind === "NumericFor") return lowerNumericFor(body, node);
  if (node.kind === "GenericFor") return lowerGenericFor(body, node);
  if (node.kind === "While") {
    const test = lowerTest(body, node.condition);
    return [breakable(body, { test }, () => lowerBlock(body, node.body))];
  }
  const isDone = body.temporary();
  const finish = (): JsStatement[] => js.statements(js.assign(isDone, lowerTest(body, node.condition)));
  return [
    breakable(body, {}, () => [
      ...lowerBlock(body, node.body, finish),
      js.ifThen(isDone, [js.jump("BreakStatement")]),
    ]),
  ];
}

/** A JavaScript loop that `break` leaves. */
export function breakable(
  body: Body,
  head: Parameters<typeof js.loop>[0],
  turn: () => JsStatement[],
): JsStatement {
  const outer = body.breakTarget;
  const ownDepth = ++body.loopDepth;
  let label: JsName | undefined;
  const jump = (): JsStatement[] => {
    return [
      js.jump("BreakStatement", body.loopDepth === ownDepth ? undefined : (label ??= body.label("loop"))),
    ];
  };
  body.breakTarget = { depth: body.closers.length, jump };
  const loop = js.loop(head, [...body.meterStep(), ...turn()]);
  body.breakTarget = outer;
  body.loopDepth--;
  return label ? js.labelled(label, loop) : loop;
}
