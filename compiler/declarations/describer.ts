import { type Binding, original } from "../interface/bindings.js";
import { mostNamedExports } from "../interface/exports.js";
import { decodeBytes } from "../source/encoding.js";
import type { Expression, FunctionExpression } from "../tree.js";
import { type Comment, documentation, tagsNamed } from "./comments.js";
import { anyField, functionType, identifier, type Parameter, propertyName } from "./syntax.js";
import { allowsNil, TypeReader } from "./type-reader.js";

export interface Member {
  type: string;
  isOptional: boolean;
  remarks: string[];
}

const literalTypes: Partial<Record<Expression["kind"], string>> = {
  Boolean: "boolean",
  Integer: "number",
  Float: "number",
  String: "string",
};

const deepestTable = 4;

/** The name that a `---@class`, `---@alias` or `---@enum` tag declares. */
export function declaredName(text: string): string | undefined {
  return /^(?:\(\w+\)\s*)?([A-Za-z_][\w.]*)/.exec(text)?.[1];
}

export function objectType(members: Map<string, Member>, isOpen: boolean, indent: string): string {
  const inner = `${indent}  `;
  const lines = [...members].map(
    ([name, { type, isOptional, remarks }]) =>
      `${documentation(remarks, inner)}${inner}${propertyName(name)}${isOptional ? "?" : ""}: ${type};\n`,
  );
  if (lines.length === 0) return `{ ${anyField} }`;
  return `{\n${lines.join("")}${isOpen ? `${inner}${anyField};\n` : ""}${indent}}`;
}

/** Gives bindings their TypeScript types: from their comments, or else from the values in the source. */
export class Describer {
  private readonly commentAt: Map<number, Comment>;
  /** Tables may share tables, so their description could otherwise grow exponentially. */
  private membersLeft = 4 * mostNamedExports;

  constructor(
    comments: Comment[],
    private readonly declared: Set<string>,
  ) {
    this.commentAt = new Map(comments.map((comment) => [comment.subject, comment]));
  }

  reader(text: string, generics: string[] = []): TypeReader {
    return new TypeReader(text, (name) => this.declared.has(name) || generics.includes(name));
  }

  describe(binding: Binding, depth: number): Member {
    const source = original(binding);
    const comment = this.commentOf(binding, true) ?? this.commentOf(source, true);
    const remarks = [
      ...((this.commentOf(binding, false) ?? this.commentOf(source, false))?.description ?? []),
    ];
    for (const text of tagsNamed(comment, "deprecated")) remarks.push(`@deprecated ${text}`);
    return { type: this.typeOf(source, comment, remarks, depth), isOptional: false, remarks };
  }

  members(binding: Binding, depth: number): Map<string, Member> {
    const members = new Map<string, Member>();
    if (depth > deepestTable || binding.members.size > this.membersLeft) return members;
    this.membersLeft -= binding.members.size;
    for (const [name, member] of binding.members) {
      if (member.definitions.length === 0) continue;
      const isOptional = !member.definitions.some(({ isEager }) => isEager);
      members.set(decodeBytes(name), { ...this.describe(member, depth), isOptional });
    }
    return members;
  }

  private commentOf(binding: Binding, needsTags: boolean): Comment | undefined {
    return binding.definitions
      .map(({ start }) => this.commentAt.get(start))
      .find((comment) => comment && (!needsTags || comment.tags.length > 0));
  }

  private typeOf(binding: Binding, comment: Comment | undefined, remarks: string[], depth: number): string {
    const [type] = tagsNamed(comment, "type");
    if (type !== undefined) return this.reader(type).type();
    const values = binding.definitions.flatMap(({ value }) => value ?? []);
    const [value] = values;
    const className = declaredName(tagsNamed(comment, "class").pop() ?? "");
    if (className && value?.kind !== "Function") return identifier(className);
    if (!value || values.some(({ kind }) => kind !== value.kind)) return "any";
    if (value.kind === "Function") return this.signature(value, comment, remarks);
    if (value.kind !== "Table") return literalTypes[value.kind] ?? "any";
    const members = this.members(binding, depth + 1);
    return members.size === 0 ? "any" : objectType(members, binding.isOpen, "  ".repeat(depth));
  }

  private signature(value: FunctionExpression, comment: Comment | undefined, remarks: string[]): string {
    const generics = tagsNamed(comment, "generic").flatMap((text) =>
      text.split(",").flatMap((part) => declaredName(part.trim()) ?? []),
    );
    const annotated = new Map<string, Parameter>();
    const varargs = tagsNamed(comment, "vararg").map((text) => `... ${text}`);
    for (const text of [...tagsNamed(comment, "param"), ...varargs]) {
      const reader = this.reader(text, generics);
      const name = reader.next();
      const isMarked = reader.accept("?");
      const type = reader.type();
      annotated.set(name, { name, type, isOptional: isMarked || allowsNil(type) });
      if (reader.rest()) remarks.push(`@param ${name} ${reader.rest()}`);
    }
    const names = value.parameters.slice(value.isMethod ? 1 : 0).map(({ name }) => name);
    const parameters = [...names, ...(value.hasVarargs ? ["..."] : [])].map(
      (name) => annotated.get(name) ?? { name, type: "any", isOptional: true },
    );
    // A call from JavaScript gives the first result.
    const [result] = tagsNamed(comment, "return");
    return functionType(parameters, result ? this.reader(result, generics).type() : "any", [
      ...new Set(generics),
    ]);
  }
}
