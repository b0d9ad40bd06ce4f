import { variable as variableNamed } from "../../../tree-builders.js";
import type { Expression, Statement } from "../../../tree.js";
import { Failure } from "./failure.js";
import type { Parser, Position } from "./parser.js";
import { Undecided } from "./pragmas.js";
import { endsBlock, startsStatement, statement } from "./statements.js";

/**
 * Blocks, and the `$if` on a global, which Lua 3 decides as it loads a chunk. Here the parse splits instead: it
 * reads on once with the global set and once without, from the start of the statement that the `$if` touches,
 * until both readings stand at the same place with the same locals. The two become the arms of an `if`.
 */

/** Each split reads some text twice, so splits that never meet again double the work. */
const MAX_FORKS = 4096;

/** Statements that have been read, and where each one starts. */
class Run {
  readonly statements: Statement[] = [];
  readonly starts: Position[] = [];
  /** Whether the last one must end its block. */
  isClosed = false;

  add(node: Statement, start: Position | undefined): void {
    this.statements.push(node);
    if (start) this.starts.push(start);
    this.isClosed = node.kind === "Return" || node.kind === "Break";
  }
}

function isOver(parser: Parser, run: Run): boolean {
  if (parser.is("$if") || !(run.isClosed || endsBlock(parser))) return false;
  if (parser.depth === 1 && !parser.is("<eof>")) parser.fail("unexpected-token", "<eof> expected");
  return true;
}

export function block(parser: Parser): Statement[] {
  const { scope } = parser;
  const run = new Run();
  parser.nested(() => {
    while (!isOver(parser, run)) step(parser, run);
  });
  parser.scope = scope;
  return run.statements;
}

/** Reads one more statement. A split that fails where it is tried is tried from earlier, and then further out. */
function step(parser: Parser, run: Run): void {
  let start = parser.grammar.pragmas === "conditional" ? parser.save() : undefined;
  let undecided: Undecided | undefined;
  if (parser.is("$if")) undecided = new Undecided(parser.token.text, parser.token.start);
  for (let mayFork = !run.isClosed; ; mayFork = true) {
    try {
      if (!mayFork) throw undecided;
      if (undecided) return fork(parser, run, start!, undecided);
      const node = statement(parser);
      return node && run.add(node, start);
    } catch (thrown) {
      if (!(thrown instanceof Undecided)) throw thrown;
      if (undecided) {
        if (run.statements.pop() === undefined) throw thrown;
        start = run.starts.pop();
      }
      undecided = thrown;
    }
  }
}

/** One of the two readings after a split. */
interface Arm {
  readonly isSet: boolean;
  readonly run: Run;
  position: Position;
  isOver: boolean;
  failure?: Failure;
}

/** Lets `arm` go on by `action`. A syntax error ends it, and is kept for when the chunk is loaded. */
function advanceArm(parser: Parser, arm: Arm, name: string, action: () => void): void {
  const { assumed } = parser.lexer;
  parser.restore(arm.position);
  assumed.set(name, arm.isSet);
  try {
    action();
    arm.isOver = isOver(parser, arm.run);
    arm.position = parser.save();
  } catch (thrown) {
    if (!(thrown instanceof Failure) || thrown.code === "too-many-variants") throw thrown;
    parser.findings.refusals.push({ assumed: [...assumed], failure: (arm.failure = thrown) });
  } finally {
    assumed.delete(name);
  }
}

/** A `$if` that stands before the first token hid that token. What it uncovers may continue the statement before. */
function uncover(parser: Parser, undecided: Undecided): void {
  if (!parser.is("$if")) return;
  parser.token = parser.lexer.scan();
  if (parser.previous && !startsStatement(parser) && (!endsBlock(parser) || parser.is(";"))) throw undecided;
}

/** The arm that has to read on before the two can meet, if any. */
function armBehind(arms: Arm[], start: Position, undecided: Undecided): Arm | undefined {
  const living = arms.filter(({ failure }) => !failure);
  const furthest = Math.max(undecided.start + 1, ...living.map(({ position }) => position.token.start));
  const hasOwnLocals = living.length > 1 && living.some(({ position }) => position.scope !== start.scope);
  const behind = living.find(({ position }) => position.token.start < furthest);
  if (behind?.isOver) throw undecided;
  const mustEnd = hasOwnLocals || living.some((arm) => arm.isOver);
  return behind ?? (mustEnd ? living.find((arm) => !arm.isOver) : undefined);
}

function fork(parser: Parser, run: Run, start: Position, undecided: Undecided): void {
  const { name } = undecided;
  const { conditions } = parser.findings;
  const place = { start: undecided.start, end: undecided.start, line: start.token.line };
  if (++parser.forks > MAX_FORKS) throw tooManyVariants(undecided, place.line);
  if (!conditions.has(name)) conditions.set(name, variableNamed(`has_${name}`, place));
  const arms = [true, false].map((isSet): Arm => ({ isSet, run: new Run(), position: start, isOver: false }));
  for (const arm of arms) advanceArm(parser, arm, name, () => uncover(parser, undecided));
  for (let arm; (arm = armBehind(arms, start, undecided));) {
    const { run: own } = arm;
    advanceArm(parser, arm, name, () => step(parser, own));
  }
  const living = arms.filter(({ failure }) => !failure);
  if (living.length === 0) throw arms[0].failure;
  parser.restore(living[0].position);
  // The arm that fails never runs, so the other one needs no test, and its locals may live on.
  if (living.length === 1) {
    const { statements, starts } = living[0].run;
    return statements.forEach((node, index) => run.add(node, starts[index]));
  }
  const condition: Expression = { kind: "Local", variable: conditions.get(name)!, ...place };
  const [body, otherwise] = arms.map((arm) => arm.run.statements);
  run.add({ kind: "If", clauses: [{ condition, body }], otherwise, ...place }, start);
  run.isClosed = arms.some((arm) => arm.run.isClosed);
  parser.scope = start.scope;
}

export function tooManyVariants({ start }: Undecided, line: number): Failure {
  return new Failure(
    "too-many-variants",
    { start, end: start + 3 },
    "too many variants of the chunk",
    "$if",
    line,
  );
}
