import * as js from "../../estree/builders.js";
import { field, integer, reference, written } from "../../tree-builders.js";
import type { Binary, Call, Expression, Index, TableConstructor } from "../../tree.js";
import { constantText } from "../variables/constants.js";
import { isLiteral, item, mapOperands, propertyOf, using } from "../variables/nodes.js";
import { after, followedBy, type CalleeName, type FrameContext } from "./context.js";

const EVENTS: Record<string, string> = {
  "+": "add",
  "-": "sub",
  "*": "mul",
  "/": "div",
  "//": "idiv",
  "%": "mod",
  "^": "pow",
  "&": "band",
  "|": "bor",
  "~": "bxor",
  "<<": "shl",
  ">>": "shr",
  "..": "concat",
  "==": "eq",
  "~=": "eq",
  "<": "lt",
  ">": "lt",
  "<=": "le",
  ">=": "le",
};
const UNARY_EVENTS: Record<string, string | undefined> = { "-": "unm", "~": "bnot", "#": "len" };

function isComparison(node: Expression): boolean {
  return node.kind === "Binary" && /^(eq|lt|le)$/.test(EVENTS[node.operator]);
}

/** Rewrites the expressions of one function, in the order in which they are evaluated. */
export class Expressions {
  constructor(private readonly context: FrameContext) {}

  /** Whether an instruction can take it as it is: a constant, or a local of this function. */
  isAtHand(node: Expression): boolean {
    const { shared, facts } = this.context;
    if (node.kind !== "Local") return constantText(node, shared.captures.constants) !== undefined;
    return (
      shared.captures.owners.get(node.variable) === facts || shared.captures.constants.has(node.variable)
    );
  }

  /** A value that gets a register of its own. One that is at hand is loaded on `line`. `name` is for a function. */
  loaded(node: Expression, line = this.context.shared.lines.last(node), name?: string): Expression {
    if (!this.isAtHand(node)) return this.operand(node, name);
    return after(this.context.instruction(line, node), node);
  }

  /** The values of a list, whose last is loaded on `lastLine`. */
  list(nodes: Expression[], lastLine?: number): Expression[] {
    return nodes.map((node, index) => this.loaded(node, index === nodes.length - 1 ? lastLine : undefined));
  }

  operand(node: Expression, name = ""): Expression {
    const { context } = this;
    const { lines, define } = context.shared;
    if (this.isAtHand(node)) return node;
    switch (node.kind) {
      case "Local":
        return after(context.instruction(node.line, node), this.variable(node));
      case "Global":
        return after(context.instruction(node.line, node, "index"), this.variable(node));
      case "Varargs": {
        const isOwn = context.facts.node.varargTable?.backsVarargs;
        return after(
          context.instruction(node.line, node),
          isOwn ? node : context.service("varargs", [], node),
        );
      }
      case "Function":
        return after(context.instruction(lines.isLua ? node.lastLine : 0, node), define(node, name));
      case "Index":
        return this.operation(this.indexParts(node), node.line, "index");
      case "Call":
        return this.call(node, "call");
      case "Table":
        return this.table(node);
      case "Unary":
        return this.operation(
          { ...node, operand: this.operand(node.operand) },
          node.line,
          UNARY_EVENTS[node.operator],
        );
      case "Binary":
        return this.binary(node);
      case "Logical": {
        const left = this.tested(node.left, node.line, true);
        return { ...node, left, right: this.sometimes(() => this.loaded(node.right)) };
      }
      case "Conditional": {
        const test = this.operand(node.test);
        const [consequent, alternate] = [node.consequent, node.alternate].map((branch) =>
          this.sometimes(() => this.operand(branch)),
        );
        return { ...node, test, consequent, alternate };
      }
      case "Operation":
        return this.operation(
          mapOperands(node, (part) => this.operand(part, name)),
          node.line,
          undefined,
        );
      default:
        return mapOperands(node, (part) => this.operand(part));
    }
  }

  /** A condition, whose truth Lua tests on `line` unless it is a comparison. With `isKept`, its value is used too. */
  tested(node: Expression, line: number, isKept = false): Expression {
    if (node.kind === "Logical") {
      const left = this.tested(node.left, node.line, isKept);
      return { ...node, left, right: this.sometimes(() => this.tested(node.right, line, isKept)) };
    }
    if (node.kind === "Unary" && node.operator === "not")
      return { ...node, operand: this.tested(node.operand, line) };
    const value = this.operand(node);
    const isTrue = isLiteral(node) && node.kind !== "Nil" && !(node.kind === "Boolean" && !node.value);
    if (isComparison(node) || (isTrue && !isKept)) return value;
    return followedBy(value, this.context.instruction(line, node));
  }

  /** In Lua 5.1, globals are in the environment of the running closure. */
  variable<Node extends Expression>(node: Node): Node | Index {
    const { shared, frame } = this.context;
    if (node.kind !== "Global" || !shared.dialect.functionEnvironments) return node;
    const environment = propertyOf(propertyOf(reference(frame, node), "callee"), "env");
    if (environment.kind === "Operation") environment.operator.reads = { kind: "u", name: "_ENV" };
    return field(environment, node.name, node);
  }

  /** A field of an upvalue takes one instruction in all. */
  indexParts(node: Index): Index {
    const isDirect = node.object.kind === "Local" && node.key.kind === "String";
    return {
      ...node,
      object: isDirect ? node.object : this.operand(node.object),
      key: this.operand(node.key),
    };
  }

  call(node: Call, service: "call" | "tailCall"): Expression {
    const { context } = this;
    const { method } = node;
    const finish = (leading: Expression[], callee: CalleeName): Expression => {
      const values = this.list(node.arguments, context.shared.lines.last(node));
      const point = integer(context.timeline.call(node.line), node);
      return context.service(service, [point, ...leading, ...values], node, callee);
    };
    if (method === undefined) {
      const collector = context.shared.captures.collector(node.callee, context.facts);
      const callee = this.loaded(node.callee);
      return collector ? finish([callee], collector) : using(callee, (held) => finish([held], { ...held }));
    }
    return using(this.operand(node.callee), (object) => {
      const found = after(
        context.instruction(method.line, method, "index"),
        field(object, method.value, method),
      );
      return finish([found, { ...object }], { kind: "m", name: method.value });
    });
  }

  private sometimes(rewrite: () => Expression): Expression {
    const { timeline } = this.context;
    const { length } = timeline.points;
    const rewritten = rewrite();
    if (timeline.points.length > length) timeline.merge();
    return rewritten;
  }

  /** Puts the instruction of a node, whose operands are rewritten, after the last of them that runs any code. */
  private operation(node: Expression, line: number, event: string | undefined): Expression {
    const effect = this.context.instruction(line, node, event);
    if (effect === undefined) return node;
    let running = 0;
    const runsCode = (part: Expression): boolean => part.kind !== "Local" && !this.isAtHand(part);
    mapOperands(node, (part) => ((running += Number(runsCode(part))), part));
    if (running === 0) return after(effect, node);
    return mapOperands(node, (part) => (runsCode(part) && --running === 0 ? followedBy(part, effect) : part));
  }

  private binary(node: Binary): Expression {
    const { timeline, facts } = this.context;
    const event = EVENTS[node.operator];
    if (node.operator === "..") {
      const left = this.loaded(node.left, this.context.shared.lines.after(node.left));
      return this.operation({ ...node, left, right: this.loaded(node.right) }, node.line, event);
    }
    const left = this.operand(node.left);
    if (node.right.kind !== "Call" || node.left.kind !== "Binary")
      return this.operation({ ...node, left, right: this.operand(node.right) }, node.line, event);

    // A result that waits for a call is a temporary value, which `debug.getlocal` shows.
    const slot = timeline.freeSlot;
    const slots = (): Expression => reference(facts.slots, node);
    const store = written(([array, value]) => js.assign(item(array, slot), value), [slots(), left], node);
    timeline.temporaries++;
    const call = this.operand(node.right);
    timeline.temporaries--;
    const stored = written(([array]) => item(array, slot), [slots()], node.left);
    const effect = this.context.instruction(node.line, node, event);
    return after(
      store,
      using(call, (right) => after(effect, { ...node, left: stored, right })),
    );
  }

  private table(node: TableConstructor): Expression {
    const { context } = this;
    const { lines } = context.shared;
    const made = context.instruction(lines.before(node.start), node);
    const last = node.fields.at(-1);
    const fields = node.fields.map((entry) => {
      const { key, value } = entry;
      if (key === undefined)
        return { key, value: this.loaded(value, entry === last ? lines.last(node) : undefined) };
      const parts = {
        key: this.operand(key),
        value: this.operand(value, key.kind === "String" ? key.value : ""),
      };
      return { ...parts, value: followedBy(parts.value, context.instruction(lines.last(value), value)) };
    });
    const hasItems = node.fields.some(({ key }) => key === undefined);
    const filled = hasItems ? context.instruction(lines.last(node), node) : undefined;
    return after(made, followedBy({ ...node, fields }, filled));
  }
}
