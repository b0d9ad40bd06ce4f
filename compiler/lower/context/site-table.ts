import {
  FUNCTION_ENTRY,
  HAS_VARARGS,
  IS_METHOD,
  OWNER_MARK,
  SITE_STEP,
  type NameKind,
} from "../../../runtime/core/model/site-format.js";
import type { Binding, FunctionScope } from "../../analyze/bindings.js";

export type OperandName = { kind: NameKind; name: string } | undefined;

/** Writes the table that runtime/core/model/site-format.ts describes. A function's equal sites share an entry. */
export class SiteTableWriter {
  private readonly offsets = new Map<string, number>();
  private readonly functions = new Map<FunctionScope, number>();
  private readonly entries: string[] = [];
  private line = 0;
  private owner = 0;

  /** The site's distance from the chunk's first. */
  offsetOf(scope: FunctionScope, line: number, operands: OperandName[]): number {
    const parts = operands.map((operand) => (operand ? operand.kind + escapeName(operand.name) : ""));
    const text = parts.join(" ").trimEnd();
    const owner = this.offsetOfFunction(scope) / SITE_STEP;
    const key = `${owner} ${line}${text}`;
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      this.offsets.set(
        key,
        (offset = this.add(line, owner === this.owner ? text : OWNER_MARK + owner + text)),
      );
      this.owner = owner;
    }
    return offset;
  }

  offsetOfFunction(scope: FunctionScope): number {
    let offset = this.functions.get(scope);
    if (offset === undefined) {
      this.owner = this.entries.length;
      this.functions.set(scope, (offset = this.add(scope.node.line, describeFunction(scope))));
    }
    return offset;
  }

  private add(line: number, text: string): number {
    const count = this.entries.push(line === this.line ? text : line - this.line + text);
    this.line = line;
    return (count - 1) * SITE_STEP;
  }

  encode(): string {
    return this.entries.join(";");
  }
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
