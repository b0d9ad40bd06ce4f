import { quote } from "../emit/quote.js";
import { type Binding, type Bindings, original } from "../interface/bindings.js";
import type { Comment } from "./comments.js";
import { declaredName, type Describer } from "./describer.js";
import {
  allowsNil,
  asMember,
  type Field,
  type LuaType,
  type NamedTypes,
  type ObjectType,
  plain,
  unionOf,
} from "./lua-types.js";

interface ClassType extends ObjectType {
  remarks: string[];
  parents: string[];
}

const declaringTags = new Set(["class", "alias", "enum"]);

export function declaredNames(comments: Comment[]): Set<string> {
  const tags = comments.flatMap((comment) => comment.tags).filter(({ name }) => declaringTags.has(name));
  return new Set(tags.flatMap(({ text }) => declaredName(text) ?? []));
}

// field ::= [scope] ( name ["?"] | "[" type "]" ) type [remark]
function addField(type: ClassType, text: string, describer: Describer): void {
  const reader = describer.reader(text.replace(/^(public|protected|private|package)\s+(?=\S+\s+\S)/, ""));
  const name = reader.next();
  if (!/^[A-Za-z_]/.test(name)) {
    type.isOpen = true;
    return;
  }
  const isMarked = reader.accept("?");
  const fieldType = asMember(reader.type());
  const isOptional = isMarked || allowsNil(fieldType);
  type.fields.set(name, { type: fieldType, isOptional, remarks: [reader.rest()] });
}

function addFields(fields: Map<string, Field>, further: Iterable<[string, Field]>): void {
  for (const [name, field] of further) if (!fields.has(name)) fields.set(name, field);
}

function isMethod(type: LuaType | undefined): boolean | undefined {
  return type?.kind === "function" ? type.signatures[0].isMethod : undefined;
}

/** The table under a `---@class` comment adds its functions. Metamethods are no part of a value's data. */
function addTable({ fields }: ClassType, table: Binding, describer: Describer): void {
  const members = [...describer.members(original(table), 1)].filter(([name]) => !name.startsWith("__"));
  // Only a function that is defined with a colon gets `this`, whatever its `---@field` says.
  for (const [name, { type }] of members)
    if (isMethod(type) === false && isMethod(fields.get(name)?.type)) fields.delete(name);
  addFields(fields, members);
}

/** Members are copied, because `extends` would refuse an override with other parameters, as each `new` is. */
function inherit(classes: Map<string, ClassType>): void {
  for (const type of classes.values()) {
    const ancestors = new Set(type.parents);
    for (const name of ancestors) {
      const parent = classes.get(name);
      type.isOpen ||= parent?.isOpen ?? true;
      if (!parent) continue;
      addFields(type.fields, parent.fields);
      for (const grandparent of parent.parents) ancestors.add(grandparent);
    }
  }
}

/** The values of the table below the tag, or after `(key)` its keys. */
function enumType(text: string, table: Binding | undefined, describer: Describer): LuaType {
  const members = table && !original(table).isOpen ? [...describer.members(original(table), 1, true)] : [];
  return unionOf(members.map(([name, { type }]) => (text.startsWith("(key)") ? plain(quote(name)) : type)));
}

export function readNamedTypes(comments: Comment[], bindings: Bindings, describer: Describer): NamedTypes {
  const classes = new Map<string, ClassType>();
  const names: NamedTypes = new Map();
  const define = (name: string, type: LuaType, remarks: string[]): void =>
    void names.set(name, { type, isOptional: false, remarks });
  for (const { tags, description, subject } of comments) {
    const table = bindings.definedAt.get(subject);
    let current: ClassType | undefined;
    for (const { name: tag, text } of tags) {
      const name = declaredName(text);
      if (tag === "field" && current) addField(current, text, describer);
      if (!name) continue;
      const definition = text.replace(/^(\(\w+\)\s*)?[\w.]+/, "");
      if (tag === "enum") define(name, enumType(text, table, describer), description);
      if (tag === "alias") {
        const lines = definition.split("\n").filter((line) => line.trim() !== "");
        define(name, unionOf(lines.map((line) => describer.reader(line).type())), []);
      }
      if (tag !== "class") continue;
      current = classes.get(name) ?? {
        kind: "object",
        remarks: description,
        parents: [],
        fields: new Map(),
        isOpen: false,
      };
      classes.set(name, current);
      const parents = /^\s*:(.*)/.exec(definition)?.[1].split(",") ?? [];
      current.parents.push(...parents.flatMap((parent) => declaredName(parent.trim()) ?? []));
    }
    if (current && table) addTable(current, table, describer);
  }
  inherit(classes);
  for (const [name, type] of classes) define(name, type, type.remarks);
  return names;
}
