/** A type as LuaLS comments or the source's values give it. It is printed for TypeScript, and tells the runtime. */
export type LuaType =
  | { kind: "plain"; text: string }
  | { kind: "named"; name: string }
  | { kind: "union"; members: LuaType[] }
  | { kind: "array"; item: LuaType }
  | { kind: "tuple"; items: LuaType[] }
  | { kind: "map"; key: LuaType; value: LuaType }
  | ObjectType
  | { kind: "function"; signatures: Signature[] };

export interface ObjectType {
  kind: "object";
  fields: Map<string, Field>;
  /** Whether it may have other fields. */
  isOpen: boolean;
  /** Whether a comment spells it on one line. */
  isInline?: boolean;
}

export interface Field {
  type: LuaType;
  isOptional: boolean;
  remarks: string[];
}

export interface LuaParameter {
  /** `...` for the rest. */
  name: string;
  type: LuaType;
  isOptional: boolean;
  /** Whether the function does with it what works only on a real table. */
  needsTable?: boolean;
}

export interface Signature {
  /** Without a method's `self`. */
  parameters: LuaParameter[];
  result: LuaType;
  generics: string[];
  isMethod: boolean;
}

/** The classes, aliases and enums of a file. */
export type NamedTypes = Map<string, Field>;

/** `text` is TypeScript's. */
export function plain(text: string): LuaType {
  return { kind: "plain", text };
}

export const any: LuaType = plain("any");
export const nil: LuaType = plain("undefined");
export const integer: LuaType = plain("number");

function alternatives(type: LuaType): LuaType[] {
  return type.kind === "union" ? type.members : [type];
}

export function unionOf(types: LuaType[]): LuaType {
  const members = [...new Set(types.flatMap(alternatives))];
  if (members.length === 0 || members.includes(any)) return any;
  return members.length === 1 ? members[0] : { kind: "union", members };
}

export function allowsNil(type: LuaType): boolean {
  return alternatives(type).includes(nil);
}

/** The alternatives of a type, with each name replaced by what it stands for. */
export function resolved(type: LuaType, names: NamedTypes): LuaType[] {
  const types = new Set(alternatives(type));
  for (const each of types) {
    if (each.kind === "named")
      for (const member of alternatives(names.get(each.name)?.type ?? any)) types.add(member);
  }
  return [...types].filter(({ kind }) => kind !== "named");
}

export function isTableType({ kind }: LuaType): boolean {
  return kind === "array" || kind === "tuple" || kind === "map" || kind === "object";
}

/** As a field, a function type whose first parameter is `self` is a method. */
export function asMember(type: LuaType): LuaType {
  if (type.kind === "union") return unionOf(type.members.map(asMember));
  if (type.kind !== "function") return type;
  const signatures = type.signatures.map((signature) => {
    const [first, ...parameters] = signature.parameters;
    return first?.name === "self" ? { ...signature, parameters, isMethod: true } : signature;
  });
  return { kind: "function", signatures };
}
