import { boolean, doBlock, not, place } from "../../../tree-builders.js";
import type { Expression, Label, Located, Statement } from "../../../tree.js";

/** The parts are translated when asked for, inside the loop. */
export interface LoopParts {
  /** False for `do ... while`, which has no step. */
  testsFirst: boolean;
  /** Gives `true` or `false`. Nothing for a loop without end. */
  condition(): Expression | undefined;
  body(): Statement[];
  step?(): Statement[];
}

/** Translates the loops of one function. `continue` becomes a jump to a label between the body and the step. */
export class Loops {
  /** It has a label once a `continue` needs one. */
  private innermost: { next: Label | undefined } | undefined = undefined;

  get isInside(): boolean {
    return this.innermost !== undefined;
  }

  loop(parts: LoopParts, at: Located): Statement {
    const outer = this.innermost;
    const own: Loops["innermost"] = (this.innermost = { next: undefined });
    const condition = parts.condition() ?? boolean(true, at);
    let body = parts.body();
    if (own.next) {
      body = [doBlock(body, at), { kind: "Label", label: own.next, ...place(at) }];
    }
    const step = parts.step?.() ?? [];
    this.innermost = outer;
    return parts.testsFirst
      ? { kind: "While", condition, body: [...body, ...step], ...place(at) }
      : { kind: "Repeat", body, condition: not(condition), ...place(at) };
  }

  continue(at: Located): Statement {
    return { kind: "Goto", label: (this.innermost!.next ??= { name: "next" }), ...place(at) };
  }
}
