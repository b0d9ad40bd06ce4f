import {
  allowsNil,
  any,
  type Field,
  integer,
  isTableType,
  type LuaType,
  type NamedTypes,
  resolved,
  type Signature,
} from "./lua-types.js";
import {
  anyField,
  functionType,
  grouped,
  identifier,
  type Member,
  objectType,
  propertyName,
  union,
} from "./syntax.js";

/**
 * Writes types for TypeScript. What a script takes is wider than what it gives: `null` for nil, a BigInt for an
 * integer, a Map, and whatever `asTable` or `readOnly` has marked.
 */
export class TypePrinter {
  /** Whether the text so far names the type `Given`. */
  usesGiven = false;

  constructor(private readonly names: NamedTypes) {}

  /** Of a value that comes from a script. */
  output(type: LuaType, indent = ""): string {
    return this.print(type, false, indent);
  }

  member({ type, isOptional, remarks }: Field, indent = ""): Member {
    return { type: this.output(type, indent), isOptional, remarks };
  }

  private input(type: LuaType): string {
    if (type === integer) return "number | bigint";
    if (type.kind === "union")
      return union([...type.members.map((each) => this.input(each)), ...(allowsNil(type) ? ["null"] : [])]);
    const text = this.print(type, true, "");
    const isAnyTable = type.kind === "object" && type.fields.size === 0;
    return !isAnyTable && resolved(type, this.names).some(isTableType) ? this.given(text) : text;
  }

  private given(text: string): string {
    this.usesGiven = true;
    return `Given<${text}>`;
  }

  private print(type: LuaType, isInput: boolean, indent: string): string {
    const inner = (each: LuaType): string => (isInput ? this.input(each) : this.output(each, indent));
    switch (type.kind) {
      case "plain":
        return type.text;
      case "named":
        return identifier(type.name);
      case "union":
        return union(type.members.map(inner));
      case "array":
        return `${isInput ? "readonly " : ""}${grouped(inner(type.item))}[]`;
      case "tuple":
        return `${isInput ? "readonly " : ""}[${type.items.map(inner).join(", ")}]`;
      case "map": {
        const [key, value] = [this.output(type.key), inner(type.value)];
        // A table with keys 1 to n is an array in JavaScript, whose indices start at 0.
        const object = `{ [key: ${key === "number" ? "number" : "string"}]: ${value} }`;
        return isInput ? `${object} | ReadonlyMap<${key}, ${value}>` : object;
      }
      case "function": {
        const texts = type.signatures.map((signature) => this.signature(signature, isInput));
        return texts.length === 1 ? texts[0] : texts.map((text) => `(${text})`).join(" & ");
      }
      case "object": {
        if (!type.isInline) {
          const members = [...type.fields].map(
            ([name, field]) => [name, this.member(field, `${indent}  `)] as const,
          );
          return objectType(new Map(members), type.isOpen, indent);
        }
        const fields = [...type.fields].map(
          ([name, field]) => `${propertyName(name)}${field.isOptional ? "?" : ""}: ${inner(field.type)}`,
        );
        return `{ ${[...fields, ...(type.isOpen || fields.length === 0 ? [anyField] : [])].join("; ")} }`;
      }
    }
  }

  /** A function that JavaScript gives to a script gets the script's values, and may return several by `multiple`. */
  private signature({ parameters, result, generics, isMethod }: Signature, isInput: boolean): string {
    const printed = parameters.map(({ name, type, isOptional }) => {
      if (isInput) return { name, type: this.output(type), isOptional };
      return {
        name,
        type: isOptional && !allowsNil(type) ? union([this.input(type), "null"]) : this.input(type),
        isOptional,
      };
    });
    if (!isInput)
      return functionType(printed, this.output(result), generics, isMethod ? "object" : undefined);
    const text = this.input(result);
    return functionType(
      printed,
      result === any || /^(void|Given<.*>)$/.test(text) ? text : this.given(text),
      generics,
    );
  }
}
