import type { Field, Table } from "../model/values.js";
import { withRawFields } from "./raw-fields.js";

/** `meta`, `arr` and `hash` come before the fields. */
export const FIRST_FIELD = 3;

/** Raw fields come first, if there are any. */
export function propertiesOf(table: Table): Field[] {
  const names = Object.keys(table);
  return (
    names.length > FIRST_FIELD && names[FIRST_FIELD][0] !== "$" ? withRawFields(names) : names
  ) as Field[];
}

/** The properties of a table that are fields, nil or not, in the order of a traversal. */
export function fieldsOf(table: Table): Field[] {
  return propertiesOf(table).slice(FIRST_FIELD);
}

/** The fields of a table that has so many that no `next` can afford to list them again. */
export class FieldList {
  /** No field before this one has a value. */
  first = 0;
  private readonly positions = new Map<Field, number>();

  /** A field that has moved to the end leaves a gap. */
  constructor(public fields: (Field | undefined)[]) {
    this.renumber();
  }

  positionOf(field: Field): number {
    return this.positions.get(field) ?? -1;
  }

  /** For a field that was nil. It goes to the end, or a worklist would cross the nils behind it again and again. */
  add(field: Field): void {
    const position = this.positionOf(field);
    if (position >= this.first) return;
    if (position >= 0) this.fields[position] = undefined;
    this.positions.set(field, this.fields.push(field) - 1);
    if (this.fields.length < 2 * this.positions.size) return;
    this.fields = this.fields.filter((each) => each !== undefined);
    this.first = 0;
    this.renumber();
  }

  private renumber(): void {
    this.fields.forEach((field, position) => this.positions.set(field!, position));
  }
}
