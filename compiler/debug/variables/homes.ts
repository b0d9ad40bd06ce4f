import * as js from "../../estree/builders.js";
import type { Js } from "../../estree/builders.js";
import { newCell } from "../../languages/c-like/translate/cells.js";
import { declaration, evaluation, place, reference, written } from "../../tree-builders.js";
import type { Expression, Located, Statement, Variable } from "../../tree.js";
import type { Captures, FunctionFacts } from "./captures.js";
import { item } from "./nodes.js";

/** A way from a variable of the rewritten code to a cell or a value. */
interface Path {
  from: Variable;
  follow(start: Js): Js;
}

/**
 * Where the variables that one function sees are kept, if not in JavaScript's own:
 *
 *     count.value          a local that is captured
 *     upvalues[1].value    an upvalue
 *     slots[2]             a local of a frame, or slots[2].value if it is captured
 */
export class Homes {
  private readonly sharedNames = new Map<string, number>();

  constructor(
    private readonly captures: Captures,
    private readonly slots: ReadonlyMap<Variable, number>,
    readonly facts: FunctionFacts,
    private readonly hasNames: boolean,
  ) {}

  isMoved(variable: Variable): boolean {
    return this.captures.captured.has(variable) || this.slots.has(variable);
  }

  /** Lua reads a local of the running function only when its operator runs, after the other operands. */
  isReadLate(node: Expression): boolean {
    return (
      node.kind === "Local" && this.isOwn(node.variable) && this.captures.changedByCalls.has(node.variable)
    );
  }

  read(variable: Variable, at: Located): Expression {
    const { from, follow } = this.pathToValue(variable);
    const kind = this.isOwn(variable) ? "l" : "u";
    const reads = { kind, name: variable.name, library: this.captures.libraryIn(variable) } as const;
    const isNamed = this.hasNames || variable.name === "_ENV";
    return {
      kind: "Operation",
      operator: { code: ([start]) => follow(start), reads: isNamed ? reads : undefined },
      operands: [reference(from, at)],
      ...place(at),
    };
  }

  write(variable: Variable, value: Expression, at: Located): Statement {
    return store(this.pathToValue(variable), value, at);
  }

  declare(variable: Variable, value: Expression, at: Located): Statement {
    const kept = this.captures.captured.has(variable) ? newCell(value) : value;
    return this.slots.has(variable)
      ? store(this.path(variable), kept, at)
      : declaration([variable], [kept], at);
  }

  /** The `Cells` of a new closure, with room for the closure itself. */
  cellsFor({ upvalues, node }: FunctionFacts): Expression {
    const paths = upvalues.map((upvalue) => this.path(upvalue));
    const starts = [...new Set(paths.map(({ from }) => from))];
    return written(
      (values) =>
        js.array([js.NULL, ...paths.map(({ from, follow }) => follow(values[starts.indexOf(from)]))]),
      starts.map((start) => reference(start, node)),
      node,
    );
  }

  /** Tells a reload of the cell of a top-level variable, under a name that no other has. */
  share(variable: Variable, at: Located): Statement[] {
    const { sharing, captured, assigned } = this.captures;
    if (sharing === undefined || this.facts.parent || !captured.has(variable)) return [];
    const count = (this.sharedNames.get(variable.name) ?? 0) + 1;
    this.sharedNames.set(variable.name, count);
    const name = js.literal(count === 1 ? variable.name : `${variable.name}$${count}`);
    const flags = [assigned.has(variable), sharing.isReloadable].map(js.literal);
    const { from, follow } = this.path(variable);
    const code = ([services, start]: Js[]): Js =>
      js.call(js.member(services, "share"), [name, follow(start), ...flags]);
    return [evaluation(written(code, [reference(sharing.services, at), reference(from, at)], at))];
  }

  private isOwn(variable: Variable): boolean {
    return this.captures.owners.get(variable) === this.facts;
  }

  /** To the cell, if the variable has one. */
  private path(variable: Variable): Path {
    const { upvalues, cells, slots } = this.facts;
    if (!this.isOwn(variable))
      return { from: cells, follow: (start) => item(start, upvalues.indexOf(variable) + 1) };
    const slot = this.slots.get(variable);
    if (slot === undefined) return { from: variable, follow: (start) => start };
    return { from: slots, follow: (start) => item(start, slot) };
  }

  private pathToValue(variable: Variable): Path {
    const path = this.path(variable);
    if (!this.captures.captured.has(variable)) return path;
    return { from: path.from, follow: (start) => js.member(path.follow(start), "value") };
  }
}

function store({ from, follow }: Path, value: Expression, at: Located): Statement {
  return evaluation(
    written(([start, given]) => js.assign(follow(start), given), [reference(from, at), value], at),
  );
}
