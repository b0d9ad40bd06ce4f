/** The notation of the `re` module. */
import { spend } from "../../core/model/meter.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { raise } from "../../core/calls/errors.js";
import { isTruthy, type Value } from "../../core/model/values.js";
import { libraryError } from "../../core/operations/arguments.js";
import { getIndex } from "../../core/operations/indexing.js";
import { displayType } from "../../core/tables/metatables.js";
import { grammar } from "./grammar.js";
import * as nodes from "./nodes.js";
import { capture, EMPTY, type CaptureKind, type Node } from "./nodes.js";
import { power } from "./operands.js";
import { checkOperand, divided } from "./operators.js";
import { ALL_BYTES, byteRange, bytesInRanges, LOCALE_CLASSES } from "./symbols.js";

/** Building waits until all the text is read, so that a syntax error is reported before any other. */
type Builder = (isInGrammar: boolean) => Node;

const SPACE = /[ \t-\r]+|--[^\n]*/y;
const NAME = /[A-Za-z_]\w*/y;
const GROUP_NAME = /[A-Za-z_]\w*:/y;
const NUMBER = /\d+/y;
const SIGNED_NUMBER = /[-+]\d+/y;
const STRING = /'[^']*'|"[^"]*"/y;
const RANGE = /[^]-[^\]]/y;
const AFTER_SEQUENCE = /[/)}]|[:~|]\}|$/y;

const CLASS_LETTERS: Record<string, string> = {
  a: "alpha",
  c: "cntrl",
  d: "digit",
  g: "graph",
  l: "lower",
  p: "punct",
  s: "space",
  u: "upper",
  w: "alnum",
  x: "xdigit",
};

/** How much of the text a syntax error shows. */
const EXCERPT = 20;
/** What a byte of the text is charged against limits. */
const STEPS_PER_BYTE = 16;

function predefined(name: string): Node | undefined {
  if (name === "nl") return nodes.literal("\n");
  const isLetter = name.length === 1;
  const fullName = isLetter ? CLASS_LETTERS[name.toLowerCase()] : name;
  if (!Object.hasOwn(LOCALE_CLASSES, fullName)) return undefined;
  const bytes = bytesInRanges(LOCALE_CLASSES[fullName as keyof typeof LOCALE_CLASSES]);
  return nodes.set(isLetter && name < "a" ? ALL_BYTES ^ bytes : bytes);
}

/** For `=name`: whether the group's text comes again. */
function repeatsGroup(_site: Site, subject: Value, position: Value, text: Value): Value {
  if (typeof text !== "string") return undefined;
  spend(text.length >> 4);
  return (subject as string).startsWith(text, (position as number) - 1) && (position as number) + text.length;
}

function changed(inner: Builder, change: (node: Node) => Node): Builder {
  return (isInGrammar) => change(inner(isInGrammar));
}

function joined(parts: Builder[], join: (left: Node, right: Node) => Node, unit: Node): Builder {
  return (isInGrammar) => parts.reduce((left, part) => join(left, part(isInGrammar)), unit);
}

/** The pattern that `text` describes. `definitions` gives the values of its `%name`s and its functions. */
export function parsePattern(site: Site, text: string, definitions: Value): Node {
  spend(STEPS_PER_BYTE * text.length);
  return new Parser(site, text, definitions).whole()(false);
}

/** A method that gives nothing has not moved. */
class Parser {
  private at = 0;

  constructor(
    private readonly site: Site,
    private readonly text: string,
    private readonly definitions: Value,
  ) {}

  /** whole <- expression !. */
  whole(): Builder {
    const expression = this.expression();
    return this.at === this.text.length ? expression : this.refuse();
  }

  private refuse(): never {
    const rest = this.text.slice(this.at);
    raise(`pattern error near '${rest.length > EXCERPT ? `${rest.slice(0, EXCERPT + 1)}...` : rest}'`);
  }

  private accept(token: string): boolean {
    const isNext = this.text.startsWith(token, this.at);
    if (isNext) this.at += token.length;
    return isNext;
  }

  private take(token: RegExp): string | undefined {
    token.lastIndex = this.at;
    const found = token.exec(this.text)?.[0];
    spend(1 + (found?.length ?? 0));
    if (found !== undefined) this.at += found.length;
    return found;
  }

  private skipSpace(): true {
    while (this.take(SPACE));
    return true;
  }

  private attempt<Found>(read: () => Found | undefined | false): Found | undefined {
    const from = this.at;
    const found = read();
    if (found !== undefined && found !== false) return found;
    this.at = from;
    return undefined;
  }

  private sees(read: () => unknown): boolean {
    const from = this.at;
    const found = read();
    this.at = from;
    return found !== undefined;
  }

  private defined(name: string): Value {
    const value = isTruthy(this.definitions)
      ? (getIndex(NATIVE, this.definitions, name) as Value)
      : undefined;
    return isTruthy(value) ? value : undefined;
  }

  /** head <- name space '<-' */
  private head(): string | undefined {
    return this.attempt(() => {
      const name = this.take(NAME);
      return name !== undefined && this.skipSpace() && this.accept("<-") && name;
    });
  }

  /** expression <- space ((head expression)+ / sequence ('/' space sequence)*) */
  private expression(): Builder {
    this.skipSpace();
    const rules: [string, Builder][] = [];
    for (let name; (name = this.head()) !== undefined;) rules.push([name, this.expression()]);
    if (rules.length > 0) return () => this.grammarOf(rules);
    const alternatives = [this.sequence()];
    while (this.accept("/") && this.skipSpace()) alternatives.push(this.sequence());
    return joined(alternatives, nodes.choice, nodes.FAILURE);
  }

  private grammarOf(rules: [string, Builder][]): Node {
    const bodies = new Map<Value, Node>();
    for (const [name, build] of rules) {
      const body = build(true);
      if (bodies.has(name)) libraryError(this.site, `'${name}' already defined as a rule`);
      bodies.set(name, body);
    }
    return grammar(this.site, bodies);
  }

  /** sequence <- prefixed* */
  private sequence(): Builder {
    const parts: Builder[] = [];
    for (let part; (part = this.prefixed()) !== undefined;) parts.push(part);
    if (!this.sees(() => this.take(AFTER_SEQUENCE) ?? this.head())) this.refuse();
    return joined(parts, nodes.sequence, EMPTY);
  }

  /** prefixed <- [&!] space prefixed / primary space (suffix space)* */
  private prefixed(): Builder | undefined {
    const kind = ({ "&": "and", "!": "not" } as const)[this.text[this.at]];
    if (kind !== undefined) {
      const operand = this.attempt(() => (this.at++, this.skipSpace() && this.prefixed()));
      return operand && changed(operand, (body) => nodes.predicate(kind, body));
    }
    let whole = this.primary();
    if (whole === undefined) return undefined;
    for (let suffix; this.skipSpace() && (suffix = this.attempt(() => this.suffix()));)
      whole = changed(whole, suffix);
    return whole;
  }

  /** suffix <- [+*?] / '^' [-+]? number / '->' space replacement / ('=>' / '~>') space name */
  private suffix(): ((body: Node) => Node) | undefined {
    const count = { "+": 1, "*": 0, "?": -1 }[this.text[this.at]];
    if (count !== undefined) return (this.at++, (body) => power(this.site, body, count));
    if (this.accept("^")) {
      const signed = this.take(SIGNED_NUMBER);
      if (signed !== undefined) return (body) => power(this.site, body, Number(signed));
      const exact = this.take(NUMBER);
      return exact === undefined ? undefined : (body) => nodes.exactly(body, Number(exact));
    }
    if (this.accept("->")) return this.skipSpace() && this.replacement();
    if (this.accept("=>")) return this.callback("matchTime");
    return this.accept("~>") ? this.callback("fold") : undefined;
  }

  /** replacement <- string / number / '{}' / name */
  private replacement(): ((body: Node) => Node) | undefined {
    if (this.accept("{}")) return (body) => capture(body, "table");
    const format = this.take(STRING);
    if (format !== undefined) return (body) => capture(body, "format", format.slice(1, -1));
    const index = this.take(NUMBER);
    if (index !== undefined) return (body) => divided(this.site, body, Number(index));
    const name = this.take(NAME);
    return name === undefined ? undefined : (body) => divided(this.site, body, this.required(name));
  }

  private callback(kind: CaptureKind): ((body: Node) => Node) | undefined {
    const name = this.skipSpace() && this.take(NAME);
    if (name === undefined) return undefined;
    return (body) => {
      const value = this.required(name);
      if (typeof value !== "function")
        libraryError(this.site, `bad definition '${name}' (function expected, got ${displayType(value)})`);
      return capture(body, kind, value);
    };
  }

  private required(name: string): Value {
    return this.defined(name) ?? libraryError(this.site, `undefined name: ${name}`);
  }

  /** primary <- '(' expression ')' / string / class / '%' name / capture / '=' name / '.' / name !'<-' / '<' name '>' */
  private primary(): Builder | undefined {
    const first = this.text[this.at];
    if (first === "{") return this.capture();
    if (first === "(") return this.attempt(() => this.accept("(") && this.upTo(")"));
    if (first === "[") return this.attempt(() => this.class());
    if (first === "%") return this.named();
    if (this.accept(".")) return () => nodes.skip(1);
    const quoted = this.take(STRING);
    if (quoted !== undefined) return () => nodes.literal(quoted.slice(1, -1));
    const group = this.attempt(() => this.accept("=") && this.take(NAME));
    if (group !== undefined) return () => nodes.matchTime(capture(EMPTY, "back", group), repeatsGroup);
    const rule = this.sees(() => this.head())
      ? undefined
      : (this.take(NAME) ?? this.take(/<[A-Za-z_]\w*>/y)?.slice(1, -1));
    if (rule === undefined) return undefined;
    return (isInGrammar) =>
      isInGrammar ? nodes.reference(rule) : libraryError(this.site, `rule '${rule}' used outside a grammar`);
  }

  private upTo(closer: string): Builder | undefined {
    const inner = this.expression();
    return this.accept(closer) ? inner : undefined;
  }

  /** capture <- '{:' (name ':')? expression ':}' / '{}' / '{~' expression '~}' / '{|' expression '|}' / '{' expression '}' */
  private capture(): Builder | undefined {
    if (this.accept("{}")) return () => capture(EMPTY, "position");
    const enclosed = (mark: string, kind: CaptureKind): Builder | undefined =>
      this.attempt(() => {
        if (!this.accept(`{${mark}`)) return undefined;
        const name = kind === "group" ? this.take(GROUP_NAME)?.slice(0, -1) : undefined;
        const inner = this.upTo(`${mark}}`);
        return inner && changed(inner, (body) => capture(body, name === undefined ? kind : "named", name));
      });
    return (
      enclosed(":", "group") ??
      enclosed("~", "substitution") ??
      enclosed("|", "table") ??
      enclosed("", "text")
    );
  }

  /** named <- '%' name */
  private named(): Builder | undefined {
    const name = this.attempt(() => this.accept("%") && this.take(NAME));
    if (name === undefined) return undefined;
    return () => {
      const value = this.defined(name);
      if (value !== undefined) return checkOperand(this.site, value, 2, "?");
      return predefined(name) ?? libraryError(this.site, `name '${name}' undefined`);
    };
  }

  /** class <- '[' '^'? item (!']' item)* ']', and item <- named / . '-' [^]] / . */
  private class(): Builder | undefined {
    this.accept("[");
    const isComplement = this.accept("^");
    const items: Builder[] = [];
    do {
      if (this.at === this.text.length) return undefined;
      items.push(this.named() ?? this.range());
    } while (!this.accept("]"));
    const union = joined(items, nodes.choice, nodes.FAILURE);
    return isComplement ? changed(union, (excluded) => nodes.difference(nodes.skip(1), excluded)) : union;
  }

  private range(): Builder {
    const range = this.take(RANGE) ?? this.text[this.at++];
    return () => nodes.set(byteRange(range.charCodeAt(0), range.charCodeAt(range.length - 1)));
  }
}
