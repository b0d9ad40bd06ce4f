import { lastLineOf, type Node } from "../../analyze/walk.js";
import type { JsName, JsStatement } from "../../estree/builders.js";
import type { LabelStatement, Statement } from "../../tree.js";
import type { Body, JumpTarget } from "../context/body.js";
import { identifierPart } from "../context/names.js";
import * as js from "../../estree/builders.js";

/** Engines parse nested blocks by recursion, so a block with more labels is written flat. */
const MOST_NESTED_LABELS = 32;

/** Closes the open values above `depth`, innermost first, on a way out of their scope at the end of `exit`. */
export function closeDownTo(body: Body, depth: number, exit: Node): JsStatement[] {
  return body.closers
    .slice(depth)
    .toReversed()
    .map((closer) => {
      return js.ifThen(
        closer.isOpen,
        js.statements(
          body.resumed(body.call("closeLast", [body.site({ line: closer.line ?? lastLineOf(exit) })])),
        ),
      );
    });
}

export function lowerJump(body: Body, node: Statement, target: JumpTarget): JsStatement[] {
  return [...closeDownTo(body, target.depth, node), ...target.jump()];
}

/**
 * Each label ends a labelled block that starts where its Lua block does, so a `goto` is a `break`.
 * To go backward, it restarts a loop around them all, and skips ahead from there:
 *
 *     $1 = 0;
 *     again: for (;;) { top: { if ($1 === 1) break top; ... } ... $1 = 1; continue again; ... break; }
 *
 * Very many labels are the cases of a `switch` in that loop instead.
 *
 * `finish` is code that is still inside the block's scope: the condition of `repeat`.
 */
export function lowerBlock(body: Body, statements: Statement[], finish?: () => JsStatement[]): JsStatement[] {
  return body.scoped(() => {
    const depth = body.closers.length;
    // The variables of a block are out of scope at labels that end it.
    const end = finish
      ? statements.length
      : statements.findLastIndex((statement) => statement.kind !== "Label") + 1;
    const labels = new Labels(body, statements, end);
    const { style } = body;
    let output = labels.dispatch();
    const closeScope = (): void => {
      const { node } = body.scope;
      const exit = statements === node.body ? node : statements.at(-1)!;
      output.push(...(finish?.() ?? []), ...closeDownTo(body, depth, exit));
      body.closers.length = depth;
    };
    statements.forEach((statement, index) => {
      if (index === end) closeScope();
      if (statement.kind === "Label") output = labels.pass(statement, output);
      else {
        const lowered = body.dispatcher.statement(body, statement);
        if (statements === body.chunk.tree.main.body && labels.isEmpty)
          js.pushAll(output, body.chunk.hoisted.splice(0));
        js.pushAll(output, lowered);
      }
    });
    if (end === statements.length) closeScope();
    body.style = style;
    return labels.wrap(output);
  });
}

class Labels {
  private readonly names = new Map<LabelStatement, JsName>();
  private readonly passed = new Set<LabelStatement>();
  private readonly loopTargets: LabelStatement[] = [];
  /** The code before each label, where they are cases. */
  private readonly cases: JsStatement[][] | undefined;
  private loop: { label: JsName; selector: JsName } | undefined;

  constructor(
    private readonly body: Body,
    statements: Statement[],
    end: number,
  ) {
    let depth = body.closers.length;
    if (statements.filter(({ kind }) => kind === "Label").length > MOST_NESTED_LABELS) this.cases = [];
    statements.forEach((statement, index) => {
      if (statement.kind === "LocalDeclaration")
        depth += statement.variables.filter(({ attribute }) => attribute === "close").length;
      if (statement.kind === "Label") this.add(statement, index >= end ? body.closers.length : depth);
    });
    if (this.loopTargets.length === 0) return;
    this.loop = { label: body.label("again"), selector: body.temporary() };
    body.loopDepth++;
    body.sites.known = undefined;
  }

  get isEmpty(): boolean {
    return this.names.size === 0;
  }

  private add(statement: LabelStatement, depth: number): void {
    const name = this.body.label(identifierPart(statement.label.name));
    this.names.set(statement, name);
    const isTarget = this.cases || this.body.chunk.scopes.loopLabels.has(statement.label);
    const number = isTarget ? this.loopTargets.push(statement) : 0;
    const jump = (): JsStatement[] => {
      if (!this.cases && !this.passed.has(statement)) return [js.jump("BreakStatement", name)];
      const { label, selector } = this.loop!;
      return [...js.statements(js.assign(selector, js.literal(number))), js.jump("ContinueStatement", label)];
    };
    this.body.labels.set(statement.label, { depth, jump });
  }

  dispatch(): JsStatement[] {
    if (this.cases) return [];
    return this.loopTargets.map((target, index) => {
      const isChosen = js.binary(this.loop!.selector, "===", js.literal(index + 1));
      return js.ifThen(isChosen, [js.jump("BreakStatement", this.names.get(target))]);
    });
  }

  pass(statement: LabelStatement, before: JsStatement[]): JsStatement[] {
    this.passed.add(statement);
    this.body.sites.known = undefined;
    const { isMain, chunk } = this.body;
    if (isMain && chunk.options.optimize === "speed" && chunk.scopes.loopLabels.has(statement.label))
      this.body.style = "inline";
    this.cases?.push(before);
    return this.cases ? [] : [js.labelled(this.names.get(statement)!, js.block(before))];
  }

  wrap(output: JsStatement[]): JsStatement[] {
    if (this.loop === undefined) return output;
    this.body.loopDepth--;
    const code = this.cases ? [js.numberedCases(this.loop.selector, [...this.cases, output])] : output;
    const turn = [...this.body.meterStep(), ...code, js.jump("BreakStatement")];
    return [
      ...js.statements(js.assign(this.loop.selector, js.literal(0))),
      js.labelled(this.loop.label, js.loop({}, turn)),
    ];
  }
}
