import { newTable } from "../model/new-table.js";
import { isTable, type Field, type Table, type Value } from "../model/values.js";
import { fieldsOf } from "./field-list.js";
import { Hash, hidesNoField, ownHash } from "./hash.js";
import { Lineage, NO_KEYS, SHARED, tracing } from "./lineage.js";

/** Makes lineages, and has each table that one was read from end it on a change. */

const DEEPEST_CLASS = 16;
const MOST_FIELDS = 500;
const MOST_LINEAGES = 2048;
const LONGEST_WAIT = 4096;

const sourcesOf = new WeakMap<Lineage, Hash[]>();
let lineages: WeakRef<Lineage>[] = [];
let made = 0;
/** How many chances to let pass. Scripts that make a metatable for each object thus pay for few lineages. */
let wait = 0;

function isWorthTracing(): boolean {
  if (!tracing.isAllowed || wait-- > 0) return false;
  wait = Math.min(made++ >> 4, LONGEST_WAIT);
  return true;
}

/** The `hash` for a table without keys whose metatable is `meta`. */
function lineageOf(meta: Table): Lineage {
  const { hash } = meta;
  if (hash === SHARED) return heirsOf(meta.$__index) ?? NO_KEYS;
  if (hash instanceof Hash && hash.instances !== undefined) return hash.instances;
  // Compiled code takes a lineage as proof that `setmetatable` has nothing more to do.
  if (meta.$__mode !== undefined || meta.$__gc !== undefined || !isWorthTracing() || !isOrdinary(meta))
    return NO_KEYS;
  const own = ownHash(meta) as Hash;
  return (own.instances = trace(meta, [own]));
}

/** The lineage for `setmetatable(object, { __index = parent })`, whose `meta` stands in for that constructor. */
export function heirsOf(parent: Value): Lineage | undefined {
  if (!isTable(parent)) return undefined;
  if (parent.hash instanceof Hash && parent.hash.heirs !== undefined) return parent.hash.heirs;
  if (!isWorthTracing() || !isOrdinary(parent)) return undefined;
  const own = ownHash(parent) as Hash;
  return (own.heirs = trace({ ...newTable(), hash: SHARED, $__index: parent }, [own]));
}

/** Neither weak nor the host's. */
function isOrdinary({ hash }: Table): boolean {
  return hash === null || hash instanceof Hash || hash instanceof Lineage;
}

function trace(meta: Table, sources: Hash[]): Lineage {
  const lineage = new Lineage(meta);
  let link: Table | undefined = meta;
  let room = MOST_FIELDS;
  let mayHideFields = false;
  for (let depth = 0; link?.$__index !== undefined && depth < DEEPEST_CLASS; depth++) {
    const holder: Value = link.$__index;
    if (!isTable(holder) || !isOrdinary(holder) || !hidesNoField(holder.hash)) break;
    const fields = fieldsOf(holder);
    if ((room -= fields.length) < 0 || (holder.meta && !isOrdinary(holder.meta))) break;
    for (const field of fields) inherit(lineage, field, holder);
    const hash = ownHash(holder) as Hash;
    sources.push(hash);
    // A later chunk may make a field of any string in it.
    mayHideFields ||= hash.knownFields >= 0;
    link = holder.meta;
    if (link !== undefined && link.hash !== SHARED) sources.push(ownHash(link) as Hash);
  }
  lineage.isComplete = link?.$__index === undefined && !mayHideFields;
  for (const source of sources) source.onChange = endLineagesOf;
  if (lineages.length === MOST_LINEAGES) endLineages(() => true);
  sourcesOf.set(lineage, sources);
  lineages.push(new WeakRef(lineage));
  return lineage;
}

function inherit(lineage: Lineage, field: Field, holder: Table): void {
  if (lineage[field] === undefined && holder[field] !== undefined)
    Object.defineProperty(lineage, field, { value: holder, writable: true, enumerable: true });
}

function endLineagesOf(source: Hash): void {
  source.onChange = undefined;
  endLineages((sources) => sources.includes(source));
}

function endLineages(isStale: (sources: Hash[]) => boolean): void {
  lineages = lineages.filter((reference) => {
    const lineage = reference.deref();
    if (lineage === undefined) return false;
    const sources = sourcesOf.get(lineage)!;
    if (!isStale(sources)) return true;
    if (sources[0].instances === lineage) sources[0].instances = undefined;
    else sources[0].heirs = undefined;
    for (const field of Object.keys(lineage)) if (field[0] === "$") lineage[field as Field] = undefined;
    lineage.isComplete = false;
    lineage.meta = undefined;
    sourcesOf.delete(lineage);
    return false;
  });
}

export function startTracing(): void {
  tracing.lineageOf = lineageOf;
  tracing.endAll = () => endLineages(() => true);
}
