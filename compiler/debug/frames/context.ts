import type { Dialect } from "../../../runtime/core/model/dialects.js";
import * as js from "../../estree/builders.js";
import type { SourceFile } from "../../source/source-file.js";
import { evaluation, integer, place, reference, variable, written } from "../../tree-builders.js";
import type {
  Chunk,
  CustomOperator,
  Expression,
  FunctionExpression,
  Located,
  Statement,
  Variable,
} from "../../tree.js";
import type { Lines } from "../text/lines.js";
import type { Captures, FunctionFacts } from "../variables/captures.js";
import { methodCall, using } from "../variables/nodes.js";
import { Timeline, type Passage } from "./timeline.js";

/** The functions of runtime/debug/frames/services.ts that code calls as Lua functions, with its frame first. */
type Service = "step" | "call" | "tailCall" | "leave" | "varargs" | "iterate";

/** What a call is named after: its callee, or a name. */
export type CalleeName = Expression | CustomOperator["reads"];

export interface FrameRequest {
  chunk: Chunk;
  source: SourceFile;
  dialect: Dialect;
  captures: Captures;
  /** It holds the `services` of the main function. */
  services: Variable;
  hasNames: boolean;
}

export interface ChunkFrames extends FrameRequest {
  lines: Lines;
  /** Filled as the locals are met. */
  slots: Map<Variable, number>;
  /** Rewrites a nested function. */
  define(node: FunctionExpression, name: string): FunctionExpression;
}

/** One function that is being given a frame. */
export class FrameContext {
  readonly timeline = new Timeline();
  readonly frame: Variable;
  /** How many values wait to be closed, which rules out a tail call. */
  closers = 0;

  constructor(
    readonly shared: ChunkFrames,
    readonly facts: FunctionFacts,
  ) {
    this.frame = variable("frame", facts.node);
  }

  /** Gives a slot to a variable that the script wrote. Those that a front end made up stay out of sight. */
  declare(declared: Variable, isParameter = false): void {
    const { source, captures, slots, hasNames } = this.shared;
    const { name, start, end } = declared;
    const text = captures.constants.get(declared);
    if (text !== undefined) return hasNames ? this.timeline.declareConstant(name, text) : undefined;
    const isImplied = /^(self|this|arg)$/.test(name);
    const isWritten = isImplied || source.bytes.slice(start, end).toLowerCase() === name.toLowerCase();
    if (!isWritten && !isParameter) return;
    const isShown = hasNames && isWritten;
    slots.set(
      declared,
      this.timeline.declare(isShown ? name : "(temporary)", captures.captured.has(declared)),
    );
  }

  /** A call of a service. Messages and stack levels take it for a call of what `callee` names. */
  service(name: Service, values: Expression[], at: Located, callee?: CalleeName): Expression {
    const services = reference(this.shared.services, at);
    const isNode = callee !== undefined && "line" in callee;
    const operator: CustomOperator = {
      code: (operands) => js.member(operands.at(-1)!, name),
      result: "function",
      reads: isNode ? undefined : callee,
    };
    return {
      kind: "Call",
      callee: {
        kind: "Operation",
        operator,
        operands: isNode ? [callee, services] : [services],
        ...place(at),
      },
      method: undefined,
      arguments: [reference(this.frame, at), ...values],
      ...place(at),
    };
  }

  /** Begins a statement. A debugger can suspend the script here, unless a front end has made it up from nothing. */
  step(at: Located, line = at.start === at.end ? 0 : this.shared.lines.first(at)): Expression {
    return this.service("step", [integer(this.timeline.begin(line), at)], { ...place(at), line });
  }

  /** What the code has to do for an instruction, if anything. */
  instruction(line: number, at: Located, event?: string): Expression | undefined {
    const passage = this.timeline.instruction(line, event);
    return passage && this.passing(passage, at);
  }

  statementsFor(line: number, at: Located, event?: string): Statement[] {
    const effect = this.instruction(line, at, event);
    return effect ? [evaluation(effect)] : [];
  }

  private passing({ index, isTraced }: Passage, at: Located): Expression {
    if (isTraced) return methodCall(this.frame, "pass", [integer(index, at)], at);
    return written(
      ([frame]) => js.assign(js.member(frame, "at"), js.literal(index)),
      [reference(this.frame, at)],
      at,
    );
  }
}

export function after(effect: Expression | undefined, node: Expression): Expression {
  return effect ? using(effect, () => node) : node;
}

/** The first value of `node`, and then the effect. */
export function followedBy(node: Expression, effect: Expression | undefined): Expression {
  return effect ? using(node, (held) => after(effect, held)) : node;
}
