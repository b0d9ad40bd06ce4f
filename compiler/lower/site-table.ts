import {
  FUNCTION_ENTRY,
  HAS_VARARGS,
  IS_METHOD,
  SITE_STEP,
  type NameKind,
} from "../../runtime/core/site-format.js";
import type { FunctionScope } from "../analyze/bindings.js";

export type OperandName = { kind: NameKind; name: string } | undefined;

/** Writes the table that runtime/core/site-format.ts describes. Equal sites on one line share an entry. */
export class SiteTableWriter {
  private readonly offsets = new Map<string, number>();
  private readonly entries: string[] = [];
  private line = 0;

  /** The site's distance from the chunk's first. */
  offsetOf(line: number, operands: OperandName[]): number {
    const parts = operands.map((operand) => (operand ? operand.kind + escapeName(operand.name) : ""));
    return this.add(line, parts.join(" ").trimEnd());
  }

  offsetOfFunction({ node, upvalues, parent }: FunctionScope): number {
    const flags = (node.hasVarargs ? HAS_VARARGS : 0) | (node.isMethod ? IS_METHOD : 0);
    const facts = [node.lastLine - node.line, node.parameters.length, parent ? upvalues.size : 1, flags];
    return this.add(node.line, FUNCTION_ENTRY + facts.join(" "));
  }

  private add(line: number, text: string): number {
    const key = line + text;
    let offset = this.offsets.get(key);
    if (offset === undefined) {
      this.offsets.set(key, (offset = this.entries.length * SITE_STEP));
      this.entries.push(line === this.line ? text : line - this.line + text);
      this.line = line;
    }
    return offset;
  }

  encode(): string {
    return this.entries.join(";");
  }
}

function escapeName(text: string): string {
  return text.replace(/[%;\s]/g, (character) => "%" + character.charCodeAt(0).toString(16).padStart(2, "0"));
}
