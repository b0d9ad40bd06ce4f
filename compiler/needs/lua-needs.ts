import type { Dialect } from "../../runtime/core/model/dialects.js";
import type { Node } from "../analyze/walk.js";
import { compilerGlobals, isStandardModule, rowsOf, stringFunctions } from "../languages/lua/libraries.js";
import type { Chunk, Expression } from "../tree.js";
import { Flow } from "./flow.js";
import { LuaCatalogue } from "./lua-catalogue.js";
import { because, type Needs, type Reason } from "./need.js";
import { anything, matches, type Possible, PossibleValues, textsOf } from "./possible-values.js";
import { isTarget, type Place, Uses } from "./uses.js";

/** A place where `subject` is looked into, which reaches the string library if it is a string. */
interface Lookup {
  subject: Expression;
  /** Absent for any key. */
  key: Expression | undefined;
  at: Node;
}

const isIndexerKey = (key: Expression | undefined): boolean =>
  key?.kind === "String" && key.value === "__index";

function writtenText(node: Node): string | undefined {
  if (node.kind === "Call") return node.method?.value;
  if (node.kind !== "Binary") return node.kind === "String" ? node.value : undefined;
  const { operator, left, right } = node;
  return operator === ".." && left.kind === "String" && right.kind === "String"
    ? left.value + right.value
    : undefined;
}

function lookupsAt(place: Place): Lookup[] | undefined {
  const { node } = place;
  if (node.kind === "Index" && !isTarget(place))
    return [{ subject: node.object, key: node.key, at: node.key }];
  if (node.kind === "Call" && node.method)
    return [{ subject: node.callee, key: node.method, at: node.method }];
  if (node.kind !== "Table" && node.kind !== "Assignment") return undefined;
  // Even a string may be a table's `__index`.
  const stores =
    node.kind === "Table"
      ? node.fields
      : node.targets.map((target, at) => ({
          key: target.kind === "Index" ? target.key : undefined,
          value: node.values[at],
        }));
  return stores
    .filter(({ key, value }) => value && isIndexerKey(key))
    .map(({ value }) => ({ subject: value, key: undefined, at: value }));
}

function followStrings(lookups: Lookup[], values: PossibleValues, catalogue: LuaCatalogue): void {
  for (const { subject, key, at } of lookups) {
    if (catalogue.libraries.has("stringPackLibrary")) return;
    if (textsOf(values.of(subject)).length === 0) continue;
    const keys: Possible[] = key ? values.of(key) : anything;
    const names = stringFunctions.filter((name) => textsOf(keys).some((text) => matches(text, name)));
    if (names.length === 0) continue;
    const shown = key?.kind === "String" ? `'${key.value}'` : "a computed key";
    const reason = because(at, `${shown} is looked up in what may be a string`);
    catalogue.need("stringLibrary", reason);
    catalogue.member(
      { name: "string", reason },
      names.filter((name) => name !== "gfind").map((text) => ({ text })),
      at,
    );
  }
}

/** Finds all that a chunk may reach. Where it cannot tell, it keeps the library. */
export function luaNeeds(chunk: Chunk, dialect: Dialect): Needs {
  const rows = rowsOf(dialect);
  const telling = new Set([...rows.flatMap(({ module }) => module ?? []), "js", ...compilerGlobals]);
  const mentioned = new Set<string>();
  const lookups: Lookup[] = [];
  let stack: Reason | undefined;

  const uses = new Uses(chunk, (place) => {
    const { node } = place;
    const text = writtenText(node);
    if (text !== undefined && telling.has(text)) mentioned.add(text);
    if (node.kind === "Function" && place.parent) stack ??= because(node, "a function is defined");
    if (
      node.kind === "Global" &&
      node.environment !== chunk.environment &&
      stringFunctions.includes(node.name)
    ) {
      const subject: Expression = { ...node, kind: "Local", variable: node.environment };
      lookups.push({ subject, key: { ...node, kind: "String", value: node.name }, at: node });
    }
    for (const lookup of lookupsAt(place) ?? []) {
      if (lookup.key?.kind !== "String" || stringFunctions.includes(lookup.key.value)) lookups.push(lookup);
    }
  });
  const values = new PossibleValues(uses, (name) => isStandardModule(name, dialect));
  const catalogue = new LuaCatalogue(dialect, values, mentioned);
  new Flow(uses, values, catalogue).run(chunk.environment);
  followStrings(lookups, values, catalogue);

  const { compiler, loaders, inspector, texts, requiresFiles, libraries: reasons } = catalogue;
  stack ??= reasons.get("requireLibrary") ?? loaders;
  if (stack) catalogue.need("stackLibrary", stack);
  const libraries = new Map<string, Reason | undefined>();
  for (const { name, globals, parts = {} } of rows) {
    if (!globals) libraries.set(name, undefined);
    for (const each of [name, ...Object.keys(parts)])
      if (reasons.has(each)) libraries.set(each, reasons.get(each));
  }
  for (const [name, reason] of reasons) libraries.set(name, reason);
  return { libraries, compiler, loaders, inspector, texts: [...texts.values()], requiresFiles };
}
