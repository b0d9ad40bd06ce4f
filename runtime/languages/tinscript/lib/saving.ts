/** `SaveObjects`: writes a script that makes the objects again. */
import { openFile } from "#platform";
import { current } from "../../../core/model/current.js";
import type { Site } from "../../../core/model/sites.js";
import { printLine } from "../../../lib/streams.js";
import { attempt } from "../../../lib/system-results.js";
import { SystemError } from "../../../platform/system.js";
import { machineOf } from "../model/machine.js";
import {
  type Dynamic,
  Hashtable,
  isFloat,
  List,
  NONE,
  TinObject,
  toDynamic,
  typeOf,
  unbox,
} from "../model/values.js";
import { Vector } from "../model/vector.js";
import { toText } from "../operations/conversions.js";
import { complain, describeObject } from "../operations/errors.js";
import { membersOf } from "../operations/members.js";
import { nativeOf } from "../operations/objects.js";
import { contentsOf } from "../operations/sets.js";

/** Strings have no escapes, so one with all three quotes is put together from parts. */
function quoted(text: string): string {
  const quote = ['"', "'", "`"].find((each) => !text.includes(each));
  if (quote) return quote + text + quote;
  const parts = text.split(/(")/).filter((part) => part !== "");
  return parts.map(quoted).reduce((whole, part) => `StringCat(${whole}, ${part})`);
}

/** Floats go as text, which keeps all their digits. */
function literal(site: Site, value: Dynamic, saved: Set<TinObject>): string {
  if (value instanceof TinObject) return saved.has(value) ? `obj_${value.id}` : "0";
  if (value instanceof Vector) return `"${value.x} ${value.y} ${value.z}"`;
  if (isFloat(value)) return `"${unbox(value)}"`;
  return typeof value === "string" ? quoted(value) : toText(site, value);
}

function memberLines(place: string, value: Dynamic, write: (value: Dynamic) => string): string[] {
  if (value instanceof List) {
    const items = value.items.map(
      (item, index) => `${place}[${index}] = ${write(toDynamic(value.type, item))};`,
    );
    return [`${value.type}[${value.items.length}] ${place};`, ...items];
  }
  if (!(value instanceof Hashtable)) return [`${typeOf(value)} ${place} = ${write(value)};`];
  const entries = [...value].flatMap(([key, entry]) =>
    memberLines(`${place}[${key.split("\0").map(quoted).join(", ")}]`, entry, write),
  );
  return [`hashtable ${place};`, ...entries];
}

function scriptFor(site: Site, saved: Set<TinObject>): string {
  const write = (value: Dynamic): string => literal(site, value, saved);
  const lines = [
    ...[...saved].map(
      ({ id, name, namespace }) => `object obj_${id} = create ${namespace!.name}(${quoted(name)});`,
    ),
    ...[...saved].flatMap((object) =>
      membersOf(object).flatMap(([name, value]) => memberLines(`${write(object)}.${name}`, value, write)),
    ),
    ...[...saved].flatMap((set) => {
      const items = contentsOf(set)?.items.filter((item) => saved.has(item)) ?? [];
      return items.map((item) => `${write(set)}.AddObject(${write(item)});`);
    }),
  ];
  const body = lines.map((line) => `    ${line}\n`).join("");
  return `void LoadObjectTree()\n{\n${body}}\n\nschedule(0, 1, hash("LoadObjectTree"));\n`;
}

/** Straight to the device, so that a bundle needs no buffered files. */
function writeFile(path: string, text: string): void {
  const device = openFile(path, "w");
  try {
    device.write(text, 0);
  } finally {
    device.close();
  }
}

/** Saves `root` and what it owns, or for 0 every object. */
export function saveObjects(site: Site, root: TinObject, name: string): void {
  if (current.state.sandboxed) return complain(site, "a sandbox cannot write files");
  if (root !== NONE && !root.isAlive) return complain(site, `cannot save ${describeObject(root)}`);
  if (name === "") return complain(site, "SaveObjects needs the name of a file");
  const saved = new Set(root === NONE ? machineOf().objects.values() : [root]);
  for (const object of saved) {
    const isGroup = nativeOf(object.namespace)!.name === "CObjectGroup";
    for (const item of isGroup ? contentsOf(object)!.items : []) saved.add(item);
  }
  const path = /\.(tin|ts)$/i.test(name) ? name : `${name}.tin`;
  const script = scriptFor(site, saved);
  const failure = attempt(() => writeFile(path, script));
  if (failure instanceof SystemError) complain(site, `cannot write ${path}: ${failure.message}`);
  else printLine(`Object Tree for ${root.id} saved to file: ${path}`);
}
