import {
  FUNCTION_ENTRY,
  HAS_VARARGS,
  IS_METHOD,
  OWNER_MARK,
  SITE_STEP,
  SUBJECT_MARK,
  type NameKind,
} from "../../../runtime/core/model/site-format.js";
import type { Binding, FunctionScope } from "../../analyze/bindings.js";

export type OperandName = { kind: NameKind; name: string } | undefined;

interface Entry {
  readonly owner: FunctionScope;
  readonly line: number;
  parts?: string;
  subject?: string;
}

/** A function's entries for one line, and which of them has each text. */
interface Line {
  readonly indexes: number[];
  readonly parts: Map<string, number>;
  readonly subject: Map<string, number>;
}

/**
 * Writes the table that runtime/core/model/site-format.ts describes. The operations of a line share as few entries as
 * they can, so that most statements need one site: `self:draw(x < y)` has `self` as a subject and `draw` as a part.
 * Each method gives a site's distance from the chunk's first.
 */
export class SiteTableWriter {
  private readonly lines = new Map<string, Line>();
  private readonly functions = new Map<FunctionScope, number>();
  private readonly entries: Entry[] = [];

  offsetOf(scope: FunctionScope, line: number, operands: OperandName[]): number {
    return this.place(scope, line, "parts", operands.map(encodeName).join(" ").trimEnd());
  }

  /** For indexing `subject`. */
  offsetOfSubject(scope: FunctionScope, line: number, subject: OperandName): number {
    return this.place(scope, line, "subject", encodeName(subject));
  }

  /** For an operation whose errors name nothing. */
  offsetOfLine(scope: FunctionScope, line: number): number {
    const { indexes } = this.lineOf(scope, line);
    return (indexes[0] ??= this.entries.push({ owner: scope, line }) - 1) * SITE_STEP;
  }

  offsetOfFunction(scope: FunctionScope): number {
    let index = this.functions.get(scope);
    if (index === undefined) {
      index = this.entries.push({ owner: scope, line: scope.node.line, parts: describeFunction(scope) }) - 1;
      this.functions.set(scope, index);
    }
    return index * SITE_STEP;
  }

  private place(scope: FunctionScope, line: number, role: "parts" | "subject", text: string): number {
    const { indexes, [role]: placed } = this.lineOf(scope, line);
    let index = placed.get(text);
    if (index === undefined) {
      index = indexes[placed.size] ??= this.entries.push({ owner: scope, line }) - 1;
      this.entries[index][role] = text;
      placed.set(text, index);
    }
    return index * SITE_STEP;
  }

  private lineOf(scope: FunctionScope, number: number): Line {
    const key = `${this.offsetOfFunction(scope)} ${number}`;
    let line = this.lines.get(key);
    if (line === undefined)
      this.lines.set(key, (line = { indexes: [], parts: new Map(), subject: new Map() }));
    return line;
  }

  encode(): string {
    const texts = this.entries.map(({ owner, line, parts, subject }, index) => {
      const previous: Entry | undefined = this.entries[index - 1];
      const ownerIndex = this.functions.get(owner)!;
      const mark = ownerIndex === index || owner === previous.owner ? "" : OWNER_MARK + ownerIndex;
      const isBoth = parts !== undefined && subject !== undefined && parts !== subject;
      return (
        (line - (previous?.line ?? 0) || "") +
        mark +
        (isBoth ? subject + SUBJECT_MARK + parts : (parts ?? subject ?? ""))
      );
    });
    return texts.join(";");
  }
}

function encodeName(operand: OperandName): string {
  return operand ? operand.kind + escapeName(operand.name) : "";
}

function describeFunction({ node, upvalues, parent }: FunctionScope): string {
  const flags = (node.hasVarargs ? HAS_VARARGS : 0) | (node.isMethod ? IS_METHOD : 0);
  // The chunk's own `_ENV` is the first variable that the main function has.
  const isEnvironment = ({ variable, owner, shadowDepth }: Binding): boolean =>
    variable.name === "_ENV" && owner.parent === undefined && shadowDepth === 0;
  const environment = parent ? [...upvalues].findIndex(isEnvironment) + 1 : 1;
  const facts = [
    node.lastLine - node.line,
    node.parameters.length,
    parent ? upvalues.size : 1,
    flags,
    environment,
  ];
  return FUNCTION_ENTRY + facts.join(" ");
}

function escapeName(text: string): string {
  return text.replace(/[%;\s]/g, (character) => "%" + character.charCodeAt(0).toString(16).padStart(2, "0"));
}
