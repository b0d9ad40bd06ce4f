import { isMultiple } from "../analyze/walk.js";
import type { Binary, Expression, GenericFor, StringLiteral, TableConstructor, Variable } from "../tree.js";
import { isTarget, type Place, type Source, type Uses } from "./uses.js";

/** One string, or with a `suffix`, all that start with `text` and end with that. */
export interface Text {
  text: string;
  suffix?: string;
  literal?: StringLiteral;
}

/** Nil and the booleans are left out: they name nothing, and cannot be joined or loaded. */
export type Possible = Text | "number" | "object";

const anyText: Text = { text: "", suffix: "" };
export const anything: Possible[] = [anyText, "number", "object"];

/** They keep each question cheap, however long the chunk. Past them, the answer is `anything`. */
const MAX_STEPS = 200;
const MAX_VALUES = 64;

export function textsOf(values: Possible[]): Text[] {
  return values.filter((value) => typeof value === "object");
}

export function matches({ text, suffix }: Text, name: string): boolean {
  return suffix === undefined ? name === text : name.startsWith(text) && name.endsWith(suffix);
}

function joined(left: Possible, right: Possible): Text {
  const [head, tail] = [left, right].map((side) => (typeof side === "object" ? side : anyText));
  if (head.suffix === undefined) return { text: head.text + tail.text, suffix: tail.suffix };
  return { text: head.text, suffix: tail.suffix ?? head.suffix + tail.text };
}

const isNumber = (value: Possible): boolean => value === "number";

/** Tells what an expression may give, above all which strings. It never leaves one out. */
export class PossibleValues {
  #steps = 0;
  /** The variables being looked into, and whether each has turned out to depend on itself. */
  readonly #open = new Map<Variable, boolean>();

  constructor(
    private readonly uses: Uses,
    /** Whether a global of this name is one of the standard library's tables. */
    private readonly isLibrary: (name: string) => boolean,
  ) {}

  of(node: Expression | undefined): Possible[] {
    this.#steps = MAX_STEPS;
    return node ? this.#of(node) : [];
  }

  #of(node: Source): Possible[] {
    if (node === "unknown" || this.#steps-- <= 0) return anything;
    if (node === "number") return [node];
    switch (node.kind) {
      case "Nil":
      case "Boolean":
        return [];
      case "Integer":
      case "Float":
        return ["number"];
      case "String":
        return [{ text: node.value, literal: node }];
      case "Table":
      case "Function":
        return ["object"];
      case "Global":
        return this.isLibrary(node.name) && !this.uses.isAssigned(node.name) ? ["object"] : anything;
      case "Local":
        return this.#ofVariable(node.variable);
      case "Logical":
        return this.#ofAll(node.operator === "and" ? [node.right] : [node.left, node.right]);
      case "Unary":
        if (node.operator === "not") return [];
        return node.operator !== "#" && this.#of(node.operand).every(isNumber) ? ["number"] : anything;
      case "Binary":
        return this.#ofBinary(node);
      case "Index":
        return this.#inTables(node.object, "values");
      case "Step":
        return this.#ofStep(node.loop, node.position);
      default:
        return anything;
    }
  }

  #ofAll(sources: Source[]): Possible[] {
    if (sources.length > MAX_VALUES) return anything;
    const values = [...new Set(sources.flatMap((source) => this.#of(source)))];
    return values.length > MAX_VALUES ? anything : values;
  }

  /** A variable that depends on itself is taken for a counter, and is unknown if it proves not to be one. */
  #ofVariable(variable: Variable): Possible[] {
    if (this.#open.has(variable)) {
      this.#open.set(variable, true);
      return ["number"];
    }
    this.#open.set(variable, false);
    const values = this.#ofAll(this.uses.sources.get(variable) ?? ["unknown"]);
    const isCircular = this.#open.get(variable);
    this.#open.delete(variable);
    return isCircular && !values.every(isNumber) ? anything : values;
  }

  #ofBinary({ operator, left, right }: Binary): Possible[] {
    if (/^([=~<>]=|[<>])$/.test(operator)) return [];
    const [heads, tails] = [this.#of(left), this.#of(right)];
    if (operator !== "..") return heads.every(isNumber) && tails.every(isNumber) ? ["number"] : anything;
    if (heads.length * tails.length > MAX_VALUES) return anything;
    return heads.flatMap((head) => tails.map((tail) => joined(head, tail)));
  }

  #ofStep({ values }: GenericFor, position: number): Possible[] {
    const [start] = values;
    if (values.length > 1 || start.kind !== "Call" || start.method || position > 1) return anything;
    const iterator = this.uses.standardName(start.callee);
    if (iterator === "ipairs" && position === 0) return ["number"];
    if ((iterator !== "ipairs" && iterator !== "pairs") || start.arguments.length === 0) return anything;
    return this.#inTables(start.arguments[0], position === 0 ? "keys" : "values");
  }

  #inTables(subject: Expression, part: "keys" | "values"): Possible[] {
    const tables = this.#fixedTables(subject);
    const isPlain = ({ packed, fields }: TableConstructor): boolean =>
      !packed && fields.length <= MAX_VALUES && !fields.some(({ value }) => isMultiple(value));
    if (!tables?.every(isPlain)) return anything;
    const fields = tables.flatMap((table) => table.fields);
    return this.#ofAll(fields.map(({ key, value }) => (part === "keys" ? (key ?? "number") : value)));
  }

  /** The constructors that an expression may give, if nothing can change their tables. */
  #fixedTables(node: Source): TableConstructor[] | undefined {
    if (typeof node === "string" || this.#steps-- <= 0) return undefined;
    if (node.kind === "Table") return [node];
    let sources: Source[] | undefined;
    if (node.kind === "Logical") sources = node.operator === "and" ? [node.right] : [node.left, node.right];
    if (node.kind === "Local") {
      const reads = this.uses.reads.get(node.variable)!;
      if (reads.length <= MAX_VALUES && reads.every((read) => this.#onlyLooks(read)))
        sources = this.uses.sources.get(node.variable);
    }
    if (!sources || sources.length > MAX_VALUES) return undefined;
    const tables = sources.map((source) => this.#fixedTables(source));
    return tables.includes(undefined) ? undefined : (tables.flat() as TableConstructor[]);
  }

  #onlyLooks({ node, parent }: Place): boolean {
    const user = parent!.node;
    if (user.kind === "Index") return user.object === node && !isTarget(parent!);
    if (user.kind !== "Call") return user.kind === "Unary" && user.operator === "#";
    const isLoop = parent!.parent!.node.kind === "GenericFor" && !user.method;
    return isLoop && /^i?pairs$/.test(this.uses.standardName(user.callee) ?? "");
  }
}
