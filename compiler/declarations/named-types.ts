import { type Binding, type Bindings, original } from "../interface/bindings.js";
import type { Comment } from "./comments.js";
import { declaredName, type Describer, type Member } from "./describer.js";
import { union } from "./syntax.js";
import { allowsNil } from "./type-reader.js";

export interface ClassType {
  remarks: string[];
  parents: string[];
  members: Map<string, Member>;
  isOpen: boolean;
}

export interface NamedTypes {
  classes: Map<string, ClassType>;
  aliases: Map<string, string>;
}

const declaringTags = new Set(["class", "alias"]);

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
  const fieldType = reader.type();
  const isOptional = isMarked || allowsNil(fieldType);
  type.members.set(name, { type: fieldType, isOptional, remarks: [reader.rest()] });
}

function addMembers(members: Map<string, Member>, further: Map<string, Member>): void {
  for (const [name, member] of further) if (!members.has(name)) members.set(name, member);
}

/** The table under a `---@class` comment adds its functions. Metamethods are no part of a value's data. */
function addTable(type: ClassType, table: Binding, describer: Describer): void {
  const members = [...describer.members(original(table), 1)].filter(([name]) => !name.startsWith("__"));
  addMembers(type.members, new Map(members));
}

/** Members are copied, because `extends` would refuse an override with other parameters, as each `new` is. */
function inherit(classes: Map<string, ClassType>): void {
  for (const type of classes.values()) {
    const ancestors = new Set(type.parents);
    for (const name of ancestors) {
      const parent = classes.get(name);
      type.isOpen ||= parent?.isOpen ?? true;
      if (!parent) continue;
      addMembers(type.members, parent.members);
      for (const grandparent of parent.parents) ancestors.add(grandparent);
    }
  }
}

export function readNamedTypes(comments: Comment[], bindings: Bindings, describer: Describer): NamedTypes {
  const classes = new Map<string, ClassType>();
  const aliases = new Map<string, string>();
  for (const { tags, description, subject } of comments) {
    let current: ClassType | undefined;
    for (const { name: tag, text } of tags) {
      const name = declaredName(text);
      if (tag === "field" && current) addField(current, text, describer);
      if (!name || !declaringTags.has(tag)) continue;
      const definition = text.slice(text.indexOf(name) + name.length);
      if (tag === "alias") {
        const lines = definition.split("\n").filter((line) => line.trim() !== "");
        aliases.set(name, union(lines.map((line) => describer.reader(line).type())) || "any");
        continue;
      }
      current = classes.get(name) ?? { remarks: description, parents: [], members: new Map(), isOpen: false };
      classes.set(name, current);
      const parents = /^\s*:(.*)/.exec(definition)?.[1].split(",") ?? [];
      current.parents.push(...parents.flatMap((parent) => declaredName(parent.trim()) ?? []));
    }
    const table = bindings.definedAt.get(subject);
    if (current && table) addTable(current, table, describer);
  }
  inherit(classes);
  for (const name of classes.keys()) aliases.delete(name);
  return { classes, aliases };
}
