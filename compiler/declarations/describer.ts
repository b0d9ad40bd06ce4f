import { type Binding, type Bindings, original } from "../interface/bindings.js";
import { mostNamedExports } from "../interface/exports.js";
import { decodeBytes } from "../source/encoding.js";
import type { FunctionExpression } from "../tree.js";
import { type Comment, tagsNamed } from "./comments.js";
import { literalType, widenedType } from "./literals.js";
import { allowsNil, any, type Field, type LuaParameter, type LuaType } from "./lua-types.js";
import { RawUses } from "./raw-use.js";
import { TypeReader } from "./type-reader.js";

const deepestTable = 4;

/** The name that a `---@class`, `---@alias` or `---@enum` tag declares. */
export function declaredName(text: string): string | undefined {
  return /^(?:\(\w+\)\s*)?([A-Za-z_][\w.]*)/.exec(text)?.[1];
}

/** Gives bindings their types: from their comments, or else from the values in the source. */
export class Describer {
  private readonly commentAt: Map<number, Comment>;
  private readonly rawUses: RawUses;
  /** Tables may share tables, so their description could otherwise grow exponentially. */
  private membersLeft = 4 * mostNamedExports;

  constructor(
    comments: Comment[],
    private readonly declared: Set<string>,
    bindings: Bindings,
  ) {
    this.commentAt = new Map(comments.map((comment) => [comment.subject, comment]));
    this.rawUses = new RawUses(bindings);
  }

  reader(text: string, generics: string[] = []): TypeReader {
    return new TypeReader(text, this.declared, generics);
  }

  describe(binding: Binding, depth: number): Field {
    const source = original(binding);
    const comment = this.commentOf(binding, true) ?? this.commentOf(source, true);
    const remarks = [
      ...((this.commentOf(binding, false) ?? this.commentOf(source, false))?.description ?? []),
    ];
    for (const text of tagsNamed(comment, "deprecated")) remarks.push(`@deprecated ${text}`);
    return { type: this.typeOf(source, comment, remarks, depth), isOptional: false, remarks };
  }

  /** Those of an enum have the types of their very values. */
  members(binding: Binding, depth: number, isEnum = false): Map<string, Field> {
    const members = new Map<string, Field>();
    if (depth > deepestTable || binding.members.size > this.membersLeft) return members;
    this.membersLeft -= binding.members.size;
    for (const [name, member] of binding.members) {
      const [first, second] = member.definitions;
      if (!first) continue;
      const isOptional = !member.definitions.some(({ isEager }) => isEager);
      const field = { ...this.describe(member, depth), isOptional };
      const exact = isEnum && !second && first.value ? literalType(first.value) : undefined;
      members.set(decodeBytes(name), exact ? { ...field, type: exact } : field);
    }
    return members;
  }

  private commentOf(binding: Binding, needsTags: boolean): Comment | undefined {
    return binding.definitions
      .map(({ start }) => this.commentAt.get(start))
      .find((comment) => comment && (!needsTags || comment.tags.length > 0));
  }

  private typeOf(binding: Binding, comment: Comment | undefined, remarks: string[], depth: number): LuaType {
    const [type] = tagsNamed(comment, "type");
    if (type !== undefined) return this.reader(type).type();
    const values = binding.definitions.flatMap(({ value }) => value ?? []);
    const [value] = values;
    const className = declaredName(tagsNamed(comment, "class").pop() ?? "");
    if (className && value?.kind !== "Function") return { kind: "named", name: className };
    if (!value || values.some(({ kind }) => kind !== value.kind)) return any;
    if (value.kind === "Function") return this.functionType(value, comment, remarks);
    if (value.kind !== "Table")
      return values.every((each) => widenedType(each) === widenedType(value)) ? widenedType(value) : any;
    const fields = this.members(binding, depth + 1, tagsNamed(comment, "enum").length > 0);
    return fields.size === 0 ? any : { kind: "object", fields, isOpen: binding.isOpen };
  }

  private functionType(value: FunctionExpression, comment: Comment | undefined, remarks: string[]): LuaType {
    const declared = tagsNamed(comment, "generic").flatMap((text) =>
      text.split(",").flatMap((part) => declaredName(part.trim()) ?? []),
    );
    const generics = [...new Set(declared)];
    const annotated = new Map<string, LuaParameter>();
    const varargs = tagsNamed(comment, "vararg").map((text) => `... ${text}`);
    for (const text of [...tagsNamed(comment, "param"), ...varargs]) {
      const reader = this.reader(text, generics);
      const name = reader.next();
      const isMarked = reader.accept("?");
      const type = reader.type();
      const index = value.parameters.findIndex((parameter) => parameter.name === name);
      const needsTable = type.kind !== "plain" && this.rawUses.needsTable(value, index);
      annotated.set(name, { name, type, isOptional: isMarked || allowsNil(type), needsTable });
      if (reader.rest()) remarks.push(`@param ${name} ${reader.rest()}`);
    }
    const { isMethod } = value;
    const names = value.parameters.slice(isMethod ? 1 : 0).map(({ name }) => name);
    const parameters = [...names, ...(value.hasVarargs ? ["..."] : [])].map(
      (name) => annotated.get(name) ?? { name, type: any, isOptional: true },
    );
    // A call from JavaScript gives the first result.
    const [result] = tagsNamed(comment, "return");
    const main = {
      parameters,
      result: result ? this.reader(result, generics).type() : any,
      generics,
      isMethod,
    };
    const overloads = tagsNamed(comment, "overload").flatMap((text) => {
      const type = this.reader(text, generics).type();
      if (type.kind !== "function") return [];
      const [signature] = type.signatures;
      const own = signature.parameters.filter(
        ({ name }, index) => !(isMethod && index === 0 && name === "self"),
      );
      return { ...signature, parameters: own, generics, isMethod };
    });
    return { kind: "function", signatures: [main, ...overloads] };
  }
}
