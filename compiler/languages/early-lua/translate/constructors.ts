import { float, operation, place } from "../../../tree-builders.js";
import type { Expression, TableConstructor, TableField } from "../../../tree.js";
import { single } from "./nodes.js";

/** Whether no two fields can have one key, and no key can be nil, so that the order of the stores cannot show. */
function hasDistinctKeys({ fields }: TableConstructor): boolean {
  const itemCount = fields.filter(({ key }) => key === undefined).length;
  const seen = new Set<string | number>();
  return fields.every(({ key }) => {
    if (key === undefined) return true;
    if (key.kind !== "String" && key.kind !== "Float") return false;
    const isItem = key.kind === "Float" && key.value >= 1 && key.value <= itemCount;
    return !isItem && seen.size < seen.add(key.value).size;
  });
}

/** `node` has its parts translated already. */
export function translateConstructor(node: TableConstructor): Expression {
  const { fields } = node;
  for (const field of fields) field.value = single(field.value);
  if (hasDistinctKeys(node)) return node;
  const items = fields.filter(({ key }) => key === undefined);
  const keyed = fields.filter(({ key }) => key !== undefined);
  if (fields[0].key === undefined) return storing({ ...node, fields: items }, keyed);
  const table = storing({ ...node, fields: [] }, keyed);
  const numbered = items.map(({ value }, index) => ({ key: float(index + 1, value), value }));
  return items.length === 0 ? table : storing(table, numbered);
}

function storing(table: Expression, fields: TableField[]): Expression {
  const flat = fields.flatMap(({ key, value }) => [key!, value]).map((value) => ({ key: undefined, value }));
  const list: Expression = { kind: "Table", fields: flat, ...place(table) };
  return operation(
    { code: "earlyStoreFields", namedOperands: 0 },
    [table, list, float(fields.length, table)],
    table,
  );
}
