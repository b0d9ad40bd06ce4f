import type { JsName, JsStatement } from "../../estree/builders.js";
import type { Body } from "../context/body.js";
import * as js from "../../estree/builders.js";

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
