import { call, literal as stringLiteral } from "./estree/builders.js";
import type { CustomOperator, Expression, PackedFields, TableConstructor, TableField } from "./tree.js";

/** Writes constant tables as the JSON that runtime/core/operations/constant-data.ts reads. Gives nothing for other code. */

type Packed = Omit<PackedFields, "before">;

/** A constructor's fields in the order in which they are written, the packed ones included. */
export function fieldsInOrder({ fields, packed }: TableConstructor): (TableField | PackedFields)[] {
  if (packed === undefined) return fields;
  const runs = packed.flatMap((run, index) => [...fields.slice(packed[index - 1]?.before, run.before), run]);
  return [...runs, ...fields.slice(packed.at(-1)!.before)];
}

export function packFields(fields: (TableField | Packed)[], integers: boolean): Packed | undefined {
  const items: string[] = [];
  const keyed: string[] = [];
  let itemCount = 0;
  for (const field of fields) {
    if ("itemCount" in field) {
      itemCount += field.itemCount;
      items.push(field.items);
      keyed.push(field.keyed);
      continue;
    }
    const key = field.key === undefined ? "" : scalarJson(field.key, integers);
    const value = key === undefined || key === "null" ? undefined : constantJson(field.value, integers);
    if (value === undefined) return undefined;
    if (key === "") itemCount++;
    if (key === "") items.push(",", value);
    else keyed.push(",", key!, ",", value);
  }
  return { itemCount, items: items.join(""), keyed: keyed.join("") };
}

export function packedJson({ itemCount, items, keyed }: Packed): string {
  return `[${itemCount}${items}${keyed}]`;
}

export function constantJson(node: Expression, integers: boolean): string | undefined {
  if (node.kind === "Operation" && node.operator instanceof DataOperator) return node.operator.json;
  if (node.kind !== "Table") return scalarJson(node, integers);
  const packed = packFields(fieldsInOrder(node), integers);
  return packed && packedJson(packed);
}

class DataOperator implements CustomOperator {
  constructor(readonly json: string) {}

  readonly code: CustomOperator["code"] = (_, tools) =>
    call(tools.helper("buildData"), [stringLiteral(this.json)]);
}

/** One node that makes the same table, if that is constant. It takes a small part of the memory. */
export function asData(table: TableConstructor, integers: boolean): Expression | undefined {
  const json = constantJson(table, integers);
  if (json === undefined) return undefined;
  const { start, end, line } = table;
  return { kind: "Operation", operator: new DataOperator(json), operands: NO_OPERANDS, start, end, line };
}

const NO_OPERANDS: Expression[] = [];

function scalarJson(node: Expression, integers: boolean): string | undefined {
  const isNegated = node.kind === "Unary" && node.operator === "-";
  const literal = isNegated ? node.operand : node;
  if (literal.kind === "Integer") {
    const { value } = literal;
    if (typeof value === "number") return String(isNegated ? -value : value);
    return `{"integer":"${BigInt.asIntN(64, isNegated ? -value : value)}"}`;
  }
  if (literal.kind === "Float") {
    const text = (isNegated ? "-" : "") + (Number.isFinite(literal.value) ? literal.value : "1e999");
    return integers && Number.isSafeInteger(literal.value) ? `{"float":${text}}` : text;
  }
  if (node.kind === "Nil") return "null";
  return node.kind === "String" || node.kind === "Boolean" ? JSON.stringify(node.value) : undefined;
}
