import { quote } from "../emit/quote.js";
import {
  allowsNil,
  any,
  asMember,
  type Field,
  integer,
  type LuaParameter,
  type LuaType,
  nil,
  plain,
  unionOf,
} from "./lua-types.js";
import { identifier } from "./syntax.js";

function functionOf(parameters: LuaParameter[], result: LuaType): LuaType {
  return { kind: "function", signatures: [{ parameters, result, generics: [], isMethod: false }] };
}

const builtInTypes = new Map<string, LuaType>([
  ...["boolean", "true", "false", "number", "string"].map((name) => [name, plain(name)] as const),
  ["nil", nil],
  ["void", nil],
  ["integer", integer],
  ["table", { kind: "object", fields: new Map(), isOpen: true, isInline: true }],
  ["function", functionOf([{ name: "...", type: any, isOptional: true }], any)],
]);

const token = /\s*("[^"]*"|'[^']*'|`[^`]*`|\.\.\.|-?\d+(?:\.\d+)?(?![\w.])|[A-Za-z_][\w.]*|\S|$)/y;
const deepestType = 32;

class MalformedType extends Error {}

/**
 * Reads LuaLS types from a tag's text. Nothing of the text is copied but checked names and
 * quoted strings. What is malformed or declared elsewhere becomes `any`.
 */
export class TypeReader {
  private offset = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly declared: Set<string>,
    private readonly generics: string[],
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

  type(): LuaType {
    try {
      return this.union();
    } catch (error) {
      if (error instanceof MalformedType) return any;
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
  private union(): LuaType {
    if (++this.depth > deepestType) throw new MalformedType();
    const types = [this.suffixed()];
    while (this.accept("|")) types.push(this.suffixed());
    this.depth--;
    return unionOf(types);
  }

  // suffixed ::= primary { "[]" | "?" }
  private suffixed(): LuaType {
    let type = this.primary();
    for (let count = 0; count < deepestType; count++) {
      if (this.accept("?")) type = unionOf([type, nil]);
      else if (!this.text.startsWith("[]", this.offset)) break;
      else [type, this.offset] = [{ kind: "array", item: type }, this.offset + 2];
    }
    return type;
  }

  private primary(): LuaType {
    const text = this.next();
    if (/^(["']).*\1$/s.test(text)) return plain(quote(text.slice(1, -1).replace(/^(["'])(.*)\1$/s, "$2")));
    if (/^`.*`$/s.test(text)) return plain("string");
    if (/^-?\d/.test(text)) return plain(Number.isFinite(Number(text)) ? String(Number(text)) : "number");
    if (text === "(") return this.list(")", () => this.union())[0] ?? nil;
    if (text === "[") return { kind: "tuple", items: this.list("]", () => this.union()) };
    if (text === "{") return this.record();
    if (text === "async") this.expect("fun");
    if (text === "fun" || text === "async") return this.signature();
    if (!/^[A-Za-z_]/.test(text)) throw new MalformedType();
    // After a space, `<` starts a remark.
    const [key, value, more] =
      this.text[this.offset] === "<" && this.accept("<") ? this.list(">", () => this.union()) : [];
    return text === "table" && value && !more ? { kind: "map", key, value } : this.named(text);
  }

  private named(name: string): LuaType {
    if (builtInTypes.has(name)) return builtInTypes.get(name)!;
    if (this.generics.includes(name)) return plain(identifier(name));
    return this.declared.has(name) ? { kind: "named", name } : any;
  }

  // record ::= "{" { ( name ["?"] | "[" union "]" ) ":" union "," } "}"
  private record(): LuaType {
    const fields = new Map<string, Field>();
    let map: LuaType | undefined;
    this.list("}", () => {
      if (this.accept("[")) {
        const [key = any] = this.list("]", () => this.union());
        this.expect(":");
        map = { kind: "map", key, value: this.union() };
        return;
      }
      const { name, type, isOptional } = this.parameter();
      fields.set(name, { type: asMember(type), isOptional, remarks: [] });
    });
    return map && fields.size === 0
      ? map
      : { kind: "object", fields, isOpen: map !== undefined, isInline: true };
  }

  // signature ::= "fun" [ "(" { parameter "," } ")" [ ":" ( "..." | union ) ] ]
  private signature(): LuaType {
    if (!this.accept("(")) return builtInTypes.get("function")!;
    const parameters = this.list(")", () => this.parameter());
    if (!this.accept(":")) return functionOf(parameters, plain("void"));
    return functionOf(parameters, this.accept("...") ? any : this.union());
  }

  // parameter ::= ( name | "..." ) ["?"] [ ":" union ]
  private parameter(): LuaParameter {
    const name = this.next();
    if (!/^(\w|\.\.\.)/.test(name)) throw new MalformedType();
    const isMarked = this.accept("?");
    const type = this.accept(":") ? this.union() : any;
    return { name, type, isOptional: isMarked || allowsNil(type) };
  }
}
