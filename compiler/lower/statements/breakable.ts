import type { JsName, JsStatement } from "../../estree/builders.js";
import type { Body } from "../context/body.js";
import * as js from "../../estree/builders.js";

/** A JavaScript loop that `break` leaves. `keepsMark` says that its test has just marked the sites. */
export function breakable(
  body: Body,
  head: Parameters<typeof js.loop>[0],
  turn: () => JsStatement[],
  keepsMark = false,
): JsStatement {
  const outer = body.breakTarget;
  if (!keepsMark) body.sites.known = undefined;
  const ownDepth = ++body.loopDepth;
  let label: JsName | undefined;
  const jump = (): JsStatement[] => {
    return [
      js.jump("BreakStatement", body.loopDepth === ownDepth ? undefined : (label ??= body.label("loop"))),
    ];
  };
  body.breakTarget = { depth: body.closers.length, jump };
  const loop = js.loop(head, [...body.meterStep(), ...turn()]);
  body.sites.known = undefined;
  body.breakTarget = outer;
  body.loopDepth--;
  return label ? js.labelled(label, loop) : loop;
}
