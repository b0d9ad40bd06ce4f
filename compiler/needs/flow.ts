import type { Call, Expression, Span, Variable } from "../tree.js";
import type { Reason } from "./need.js";
import { anything, type Possible, type PossibleValues } from "./possible-values.js";
import { isTarget, type Place, type Uses } from "./uses.js";

/** A value of the standard library, on its way through a chunk. */
export interface Traveller {
  /** Its full name, such as `_G`, `os` or `package.loaded`. */
  name: string;
  /** Why the chunk may have it, where the chunk does not simply name it. */
  reason?: Reason;
  /** Whether it is only a table that falls back on that value, and so cannot list it. */
  isInherited?: boolean;
}

/** What the library knows of its own values. Each method gives the values that the chunk gains. */
export interface Catalogue {
  member(table: Traveller, keys: Possible[], at: Span): Traveller[];
  store(table: Traveller, keys: Possible[], at: Span): void;
  call(callee: Traveller, values: Expression[], at: Span): Traveller[];
  /** The value goes where the chunk does not show, so anything may be done with it. */
  escape(value: Traveller, at: Span): void;
  /** The table is given a metatable, whose functions see it. */
  watch(table: Traveller, at: Span): void;
}

/** They neither keep nor index what they are given. */
const onlookers = new Set(["type", "print", "tostring", "rawequal", "getmetatable"]);

/** The position at which a function takes the globals of other code, which names what it needs itself. */
const environmentPositions = new Map([
  ["load", 3],
  ["loadfile", 2],
  ["setfenv", 1],
]);

function isFallbackKey(key: Expression | undefined): boolean {
  return key?.kind === "String" && /^__(new)?index$/.test(key.value);
}

function inherited(value: Traveller): Traveller {
  return { ...value, isInherited: true };
}

/** Follows values from where a chunk gets them to all that it does with them. */
export class Flow {
  readonly #pending: [Traveller, Place][] = [];
  readonly #held = new Map<Variable, Set<string>>();

  constructor(
    private readonly uses: Uses,
    private readonly values: PossibleValues,
    private readonly catalogue: Catalogue,
  ) {}

  /** Starts from the variable that holds the chunk's globals. */
  run(environment: Variable): void {
    const globals = { name: "_G" };
    // Any `_ENV` may lead back to the globals.
    for (const place of this.uses.globals) this.#index(globals, [{ text: place.node.name }], place);
    this.#hold(globals, environment);
    for (const [value, place] of this.#pending) this.#use(value, place);
  }

  #pass(values: Traveller[], place: Place): void {
    for (const value of values) this.#pending.push([value, place]);
  }

  #hold(value: Traveller, variable: Variable): void {
    const held = this.#held.get(variable) ?? new Set();
    const key = `${value.name} ${value.isInherited}`;
    if (held.has(key)) return;
    this.#held.set(variable, held.add(key));
    if (variable.name === "_ENV" && value.name !== "_G") this.catalogue.escape(value, variable);
    for (const read of this.uses.reads.get(variable) ?? []) this.#pass([value], read);
  }

  #index(table: Traveller, keys: Possible[], place: Place): void {
    if (isTarget(place)) this.catalogue.store(table, keys, place.node);
    else this.#pass(this.catalogue.member(table, keys, place.node), place);
  }

  #use(value: Traveller, place: Place): void {
    const node = place.node as Expression;
    const outer = place.parent!;
    const user = outer.node;
    switch (user.kind) {
      case "If":
      case "While":
      case "Repeat":
      case "ExpressionStatement":
        return;
      case "Parenthesized":
        return this.#pass([value], outer);
      case "Logical":
        if (user.operator === "or" || user.right === node) this.#pass([value], outer);
        return;
      case "Unary":
      case "Binary":
        if (["not", "==", "~="].includes(user.operator)) return;
        break;
      case "Index":
        if (user.object === node) return this.#index(value, this.values.of(user.key), outer);
        break;
      case "LocalDeclaration": {
        const variable = user.variables[user.values.indexOf(node)];
        return variable && this.#hold(value, variable);
      }
      case "Assignment": {
        const target = user.targets[user.values.indexOf(node)];
        if (target?.kind === "Local") return this.#hold(value, target.variable);
        if (target?.kind === "Index" && isFallbackKey(target.key))
          return this.catalogue.escape(inherited(value), node);
        break;
      }
      case "Table":
        if (this.#isInherited(place)) return this.#pass([inherited(value)], outer.parent!);
        if (isFallbackKey(user.fields.find((field) => field.value === node)?.key))
          return this.catalogue.escape(inherited(value), node);
        break;
      case "Call":
        if (user.method) break;
        if (user.callee === node) return this.#pass(this.catalogue.call(value, user.arguments, node), outer);
        if (this.#giveTo(outer as Place<Call>, value, user.arguments.indexOf(node))) return;
        break;
      default:
    }
    this.catalogue.escape(value, node);
  }

  /** As in `setmetatable({}, { __index = value })`, which makes a table that stands for the value. */
  #isInherited({ node, parent }: Place): boolean {
    const [table, call] = [parent!.node, parent!.parent!.node];
    if (table.kind !== "Table" || call.kind !== "Call" || call.method) return false;
    const { key } = table.fields.find((field) => field.value === node) ?? {};
    if (key?.kind !== "String" || key.value !== "__index" || table.fields.length > 1) return false;
    return (
      this.uses.standardName(call.callee) === "setmetatable" &&
      call.arguments[0].kind === "Table" &&
      call.arguments[1] === table &&
      !this.uses.globals.some((global) => global.node.name === "getmetatable")
    );
  }

  /** Whether the callee is a standard function whose use of this argument is known. */
  #giveTo(place: Place<Call>, value: Traveller, position: number): boolean {
    const { node: call, parent } = place;
    const callee = this.uses.standardName(call.callee) ?? "";
    if (onlookers.has(callee)) return true;
    if (value.name === "_G" && environmentPositions.get(callee) === position) return true;
    if (position > 0) return false;
    const [subject, key] = call.arguments;
    switch (callee) {
      case "rawget":
        this.#pass(this.catalogue.member(value, this.values.of(key), call), place);
        return true;
      case "rawset":
        this.catalogue.store(value, this.values.of(key), call);
        break;
      case "setmetatable":
        this.catalogue.watch(value, call);
        break;
      case "assert":
        break;
      case "pcall":
      case "xpcall": {
        const values = call.arguments.slice(callee === "pcall" ? 1 : 2);
        for (const result of this.catalogue.call(value, values, subject)) this.catalogue.escape(result, call);
        return true;
      }
      case "pairs": {
        const loop = parent!.node;
        if (loop.kind !== "GenericFor" || loop.values.length > 1) return false;
        const members = this.catalogue.member(value, anything, call);
        if (loop.variables.length > 1) for (const member of members) this.#hold(member, loop.variables[1]);
        return true;
      }
      default:
        return false;
    }
    this.#pass([value], place);
    return true;
  }
}
