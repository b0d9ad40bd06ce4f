import type { Break, Goto, Label, LabelStatement, Located, Statement } from "../../../tree.js";
import type { Parser } from "./parser.js";
import type { Block } from "./scopes.js";

export interface BlockLabels {
  defined: Map<string, LabelStatement>;
  /** By the name of the label that they wait for, in source order. */
  waiting: Map<string, Jump[]>;
}

interface Jump {
  statement: Goto | Break;
  /** How many of the function's bindings are in scope where the jump leaves the block. */
  bindings: number;
}

/** goto Name */
export function parseGoto(parser: Parser): Goto {
  const { start } = parser;
  parser.advance();
  const { value: name, end, line } = parser.expectName();
  const statement: Goto = { kind: "Goto", start, end, line, label: { name } };
  link(parser.scope.block, name, { statement, bindings: parser.scope.active.length });
  return statement;
}

export function parseBreak(parser: Parser): Break {
  const { start, end, line, scope, wording } = parser;
  const statement: Break = { kind: "Break", start, end, line };
  const noticed = scope.block.inLoop ? undefined : wording.strayBreakNoticed;
  if (noticed !== "before") parser.advance();
  if (noticed === "late") link(scope.block, "break", { statement, bindings: 0 });
  else if (noticed !== undefined)
    parser.report(parser.unexpected("break-outside-loop", wording.strayBreak(line), statement));
  if (noticed === "before") parser.advance();
  return statement;
}

/** '::' Name '::' {'::' Name '::' | ';'} */
export function parseLabels(parser: Parser, body: Statement[]): void {
  const run: LabelStatement[] = [];
  while (parser.token === "::") {
    const { start, line } = parser;
    parser.advance();
    const label: Label = { name: parser.expectName().value };
    parser.expect("::");
    run.push({ kind: "Label", start, end: parser.previousEnd, line, label });
    while (parser.accept(";"));
  }
  for (const statement of run) body.push(statement);
  // At the end of a block its locals are already out of scope, unless `until` can still see them.
  const { active, block } = parser.scope;
  const bindings = atBlockEnd(parser) && parser.token !== "until" ? block.outerBindings : active.length;
  // Of two labels with one name in a run, Lua 5.4 and later blame the first.
  if (!parser.syntax.labelsShadow) run.reverse();
  for (const statement of run) define(parser, statement, bindings);
}

export function atBlockEnd({ token }: Parser): boolean {
  return token === "end" || token === "<eof>" || token === "else" || token === "elseif" || token === "until";
}

/** Hands the jumps that found no label in a block that ends to the block around it. */
export function passJumpsOutward(parser: Parser, { labels, parent, outerBindings }: Block): void {
  if (labels === undefined) return;
  const strays: (Goto | Break)[] = [];
  for (const [name, jumps] of labels.waiting) {
    for (const { statement } of jumps) {
      if (parent === undefined) strays.push(statement);
      else link(parent, name, { statement, bindings: outerBindings });
    }
  }
  for (const jump of strays.sort((first, second) => first.start - second.start)) {
    if (jump.kind === "Break")
      parser.reject("break-outside-loop", parser.wording.strayBreak(jump.line), jump);
    else
      parser.reject(
        "undefined-label",
        `no visible label '${jump.label.name}' for <goto> at line ${jump.line}`,
        jump,
      );
  }
}

function labelsOf(block: Block): BlockLabels {
  return (block.labels ??= { defined: new Map(), waiting: new Map() });
}

function link(block: Block, name: string, jump: Jump): void {
  const { defined, waiting } = labelsOf(block);
  const target = defined.get(name);
  if (target !== undefined) (jump.statement as Goto).label = target.label;
  else if (waiting.has(name)) waiting.get(name)!.push(jump);
  else waiting.set(name, [jump]);
}

function define(parser: Parser, statement: LabelStatement, bindings: number): void {
  const { name } = statement.label;
  const { active, block } = parser.scope;
  const earlier = findRival(parser, name);
  if (earlier !== undefined) {
    parser.reject("duplicate-label", `label '${name}' already defined on line ${earlier.line}`, statement);
  }
  const { defined, waiting } = labelsOf(block);
  defined.set(name, statement);
  for (const { statement: jump, bindings: visible } of waiting.get(name) ?? []) {
    if (visible < bindings) {
      const scope = parser.wording.scopeOf(active[visible].name);
      parser.reject(
        "jump-into-scope",
        `<goto ${name}> at line ${jump.line} jumps into the scope of ${scope}`,
        jump,
      );
    }
    (jump as Goto).label = statement.label;
  }
  waiting.delete(name);
}

function findRival(parser: Parser, name: string): Located | undefined {
  for (let block: Block | undefined = parser.scope.block; block !== undefined; block = block.parent) {
    const rival = block.labels?.defined.get(name);
    if (rival !== undefined || parser.syntax.labelsShadow) return rival;
  }
  return undefined;
}
