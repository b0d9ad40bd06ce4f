import { quote } from "../emit/quote.js";
import { isName } from "../interface/exports.js";
import { documentation } from "./comments.js";

const reserved = new Set(
  `abstract any arguments as asserts await bigint boolean break case catch class const continue debugger declare
  default delete do else enum eval export extends false finally for function globalThis if implements import in infer
  instanceof interface intrinsic is keyof let never new null number object package private protected public readonly
  return static string super switch symbol this throw true try typeof undefined unique unknown var void while with
  yield Given ReadonlyMap`.split(/\s+/),
);

/** A name that TypeScript accepts for a variable or a type. No script's name holds a `$`. */
export function identifier(name: string): string {
  const plain = name.replace(/\W/g, "$");
  return reserved.has(plain) || /^\d/.test(plain) ? `$${plain}` : plain;
}

export function propertyName(name: string): string {
  return isName(name) ? name : quote(name);
}

export interface Parameter {
  /** `...` for the rest. */
  name: string;
  type: string;
  isOptional: boolean;
}

/** Safe before `[]` and between `|`. */
export function grouped(type: string): string {
  return /^[\w$"]+(\[\])*$/.test(type) ? type : `(${type})`;
}

export function union(types: string[]): string {
  const members = [...new Set(types)];
  if (members.includes("any")) return "any";
  if (members.length === 1) return members[0];
  return members.map((type) => (type.includes("=>") ? `(${type})` : type)).join(" | ");
}

export function functionType(
  parameters: Parameter[],
  result: string,
  generics: string[] = [],
  self?: string,
): string {
  const rest = parameters.find(({ name }) => name === "...");
  const named = parameters.filter(({ name }) => name !== "...");
  const lastRequired = named.findLastIndex(({ isOptional }) => !isOptional);
  const taken = new Set<string>();
  const list = named.map(({ name, type, isOptional }, index) => {
    const unique = taken.has(name) ? `${identifier(name)}$${index}` : identifier(name);
    taken.add(name);
    if (index > lastRequired) return `${unique}?: ${type}`;
    return `${unique}: ${isOptional ? union([type, "undefined"]) : type}`;
  });
  if (rest) list.push(`...${taken.has("rest") ? "$" : ""}rest: ${grouped(rest.type)}[]`);
  if (self) list.unshift(`this: ${self}`);
  const typeParameters = generics.length > 0 ? `<${generics.map(identifier).join(", ")}>` : "";
  return `${typeParameters}(${list.join(", ")}) => ${result}`;
}

export const anyField = "[key: string]: any";

export interface Member {
  type: string;
  isOptional: boolean;
  remarks: string[];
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
