import { quote } from "../emit/quote.js";
import {
  anyField,
  functionType,
  grouped,
  identifier,
  type Parameter,
  propertyName,
  union,
} from "./syntax.js";

const builtInTypes = new Map(
  Object.entries({
    nil: "undefined",
    void: "undefined",
    boolean: "boolean",
    true: "true",
    false: "false",
    number: "number",
    integer: "number",
    string: "string",
    table: `{ ${anyField} }`,
    function: "(...rest: any[]) => any",
  }),
);

const token = /\s*("[^"]*"|'[^']*'|`[^`]*`|\.\.\.|-?\d+(?:\.\d+)?(?![\w.])|[A-Za-z_][\w.]*|\S|$)/y;
const deepestType = 32;

class MalformedType extends Error {}

/**
 * Reads LuaLS types from a tag's text and gives TypeScript's. Nothing of the text is copied but checked names and
 * quoted strings. What is malformed or declared elsewhere becomes `any`.
 */
export class TypeReader {
  private offset = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly isDeclared: (name: string) => boolean,
  ) {}

  /** What is left: a remark. */
  rest(): string {
    return this.text
      .slice(this.offset)
      .replace(/^\s*(#|--|@)?/, "")
      .trim();
  }

  next(): string {
    token.lastIndex = this.offset;
    const [all, text] = token.exec(this.text) as RegExpExecArray;
    this.offset += all.length;
    return text;
  }

  accept(text: string): boolean {
    const { offset } = this;
    if (this.next() === text) return true;
    this.offset = offset;
    return false;
  }

  type(): string {
    try {
      return this.union();
    } catch (error) {
      if (error instanceof MalformedType) return "any";
      throw error;
    }
  }

  private expect(text: string): void {
    if (!this.accept(text)) throw new MalformedType();
  }

  private list<Item>(end: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.accept(end)) {
      items.push(readItem());
      if (this.accept(",") || this.accept(";")) continue;
      this.expect(end);
      break;
    }
    return items;
  }

  // union ::= suffixed { "|" suffixed }
  private union(): string {
    if (++this.depth > deepestType) throw new MalformedType();
    const types = [this.suffixed()];
    while (this.accept("|")) types.push(this.suffixed());
    this.depth--;
    return union(types);
  }

  // suffixed ::= primary { "[]" | "?" }
  private suffixed(): string {
    let type = this.primary();
    for (let count = 0; count < deepestType; count++) {
      if (this.accept("?")) type = union([type, "undefined"]);
      else if (!this.text.startsWith("[]", this.offset)) break;
      else [type, this.offset] = [`${grouped(type)}[]`, this.offset + 2];
    }
    return type;
  }

  private primary(): string {
    const text = this.next();
    if (/^(["']).*\1$/s.test(text)) return quote(text.slice(1, -1).replace(/^(["'])(.*)\1$/s, "$2"));
    if (/^`.*`$/s.test(text)) return "string";
    if (/^-?\d/.test(text)) return Number.isFinite(Number(text)) ? String(Number(text)) : "number";
    if (text === "(") return this.list(")", () => this.union())[0] ?? "undefined";
    if (text === "[") return `[${this.list("]", () => this.union()).join(", ")}]`;
    if (text === "{") return this.record();
    if (text === "async") this.expect("fun");
    if (text === "fun" || text === "async") return this.signature();
    if (!/^[A-Za-z_]/.test(text)) throw new MalformedType();
    // After a space, `<` starts a remark.
    const typeArguments =
      this.text[this.offset] === "<" && this.accept("<") ? this.list(">", () => this.union()) : [];
    if (text === "table" && typeArguments.length === 2)
      return `{ ${indexSignature(typeArguments[0], typeArguments[1])} }`;
    return builtInTypes.get(text) ?? (this.isDeclared(text) ? identifier(text) : "any");
  }

  // record ::= "{" { ( name ["?"] | "[" union "]" ) ":" union "," } "}"
  private record(): string {
    const fields = new Map<string, string>();
    let index: string | undefined;
    this.list("}", () => {
      if (this.accept("[")) {
        const [key] = this.list("]", () => this.union());
        this.expect(":");
        index = indexSignature(key, this.union());
        return;
      }
      const { name, type, isOptional } = this.parameter();
      fields.set(name, `${propertyName(name)}${isOptional ? "?" : ""}: ${type}`);
    });
    const members = [...fields.values()];
    if (index) members.push(members.length > 0 ? anyField : index);
    return `{ ${members.join("; ") || anyField} }`;
  }

  // signature ::= "fun" [ "(" { parameter "," } ")" [ ":" [ name ":" ] union ] ]
  private signature(): string {
    if (!this.accept("(")) return builtInTypes.get("function") as string;
    const parameters = this.list(")", () => this.parameter());
    if (parameters[0]?.name === "self") parameters.shift();
    if (!this.accept(":")) return functionType(parameters, "void");
    return functionType(parameters, this.accept("...") ? "any" : this.union());
  }

  // parameter ::= ( name | "..." ) ["?"] [ ":" union ]
  private parameter(): Parameter {
    const name = this.next();
    if (!/^(\w|\.\.\.)/.test(name)) throw new MalformedType();
    const isMarked = this.accept("?");
    const type = this.accept(":") ? this.union() : "any";
    return { name, type, isOptional: isMarked || allowsNil(type) };
  }
}

export function allowsNil(type: string): boolean {
  return /(^|\| )undefined$|^undefined \|/.test(type);
}

function indexSignature(key: string, value: string): string {
  // A table with keys 1 to n is an array in JavaScript, whose indices start at 0.
  return `[key: ${key === "number" ? "number" : "string"}]: ${value}`;
}
