import type { Expression, TableConstructor } from "../../../tree.js";
import { number, operation, placeOf, single } from "./nodes.js";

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
  let items = 0;
  const flat = fields.flatMap(({ key, value }) => [key ?? number(value, ++items), value]);
  const list: Expression = {
    kind: "Table",
    fields: flat.map((value) => ({ key: undefined, value })),
    ...placeOf(node),
  };
  const keyed = [fields.findIndex(({ key }) => key), fields.findLastIndex(({ key }) => key) + 1];
  const counts = [fields.length, ...keyed].map((count) => number(node, count));
  return operation(node, { code: "earlyConstruct", namedOperands: 0 }, list, ...counts);
}
