/** TinScript's types and signatures, which the compiler and the runtime both read. */

/** In the order in which an operator tries the types of mixed operands. */
export const scalars = ["object", "string", "float", "int", "bool", "vector3f"] as const;

export type Scalar = (typeof scalars)[number];
export type Type = Scalar | "hashtable" | `${Scalar}[]`;

export interface Parameter {
  type: Type;
  name: string;
}

export interface Signature {
  result: Scalar | "void";
  /** Empty for a global function. */
  namespace: string;
  name: string;
  parameters: Parameter[];
}

export const LONGEST_ARRAY = 0x1000000;

export function isScalar(type: string): type is Scalar {
  return (scalars as readonly string[]).includes(type);
}

export function elementOf(type: string): Scalar | undefined {
  return type.endsWith("[]") ? (type.slice(0, -2) as Scalar) : undefined;
}

/** Whether a variable of this type holds the same object all its life. */
export function isChangedInPlace(type: Type): boolean {
  return type === "vector3f" || type === "hashtable" || type.endsWith("[]");
}

/** `int` gives "an int", and `int[]` "an int array". */
export function withArticle(type: string): string {
  return `${/^[io]/.test(type) ? "an" : "a"} ${type.replace("[]", " array")}`;
}

export function qualifiedName({ namespace, name }: Pick<Signature, "namespace" | "name">): string {
  return namespace ? `${namespace}::${name}` : name;
}

export function formatSignature(signature: Signature): string {
  const parameters = signature.parameters.map(({ type, name }) => `${type} ${name}`.trim());
  return `${signature.result} ${qualifiedName(signature)}(${parameters.join(", ")})`;
}

export function haveSameTypes(first: Signature, second: Signature): boolean {
  const types = ({ result, parameters }: Signature): string =>
    [result, ...parameters.map(({ type }) => type)].join();
  return types(first) === types(second);
}

/** Reads `float Ship::Fire(int n, string[])`. The names of parameters are optional. */
export function parseSignature(text: string): Signature | undefined {
  const [, result, namespace = "", name, list] =
    /^\s*(\w+)\s+(?:(\w+)::)?(\w+)\s*\((.*)\)\s*$/s.exec(text) ?? [];
  if (result !== "void" && !isScalar(result)) return undefined;
  const parameters = list.trim() === "" ? [] : list.split(",").map(parseDeclaration);
  return parameters.includes(undefined)
    ? undefined
    : { result, namespace, name, parameters: parameters as Parameter[] };
}

/** Reads `int hp`, `int[] scores` or `int[8] scores`. */
export function parseDeclaration(text: string): (Parameter & { size: number }) | undefined {
  const [, base, size, name = ""] = /^\s*(\w+)\b\s*(?:\[(\d*)\]\s*)?(\w+)?\s*$/.exec(text) ?? [];
  if (base === "hashtable" && size === undefined) return { type: base, name, size: 0 };
  return isScalar(base)
    ? { type: size === undefined ? base : `${base}[]`, name, size: Number(size ?? 0) }
    : undefined;
}
