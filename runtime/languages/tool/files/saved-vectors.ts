/** A Vector of scalars as a delimited file, with a row of type and value for each. */
import type { Value } from "../../../core/model/values.js";
import { dateAt } from "../model/calendar.js";
import { type Vector, vectorOf } from "../model/containers.js";
import { described, refuse } from "../model/halt.js";
import { builtIn, Family } from "../lib/built-in.js";
import { vector } from "../lib/parameters.js";
import { byte, Color, double, DWord, Handle, numberOf, typeNameOf } from "../model/values.js";
import { formatRow, parseRows } from "./delimited.js";
import { path, readText, writeWhole } from "./disk.js";

const readers = new Map<string, (written: string) => Value>(
  Object.entries({
    null: () => undefined,
    String: (written: string) => written,
    Long: (written: string) => Number(written) | 0,
    Double: (written: string) => double(Number(written)),
    Byte: (written: string) => byte(Number(written)),
    DWORD: (written: string) => new DWord(Number(written) >>> 0),
    DateTime: (written: string) => dateAt(Math.floor(Number(written))),
    Color: (written: string) => new Color(Number(written) & 0xffffff),
    Handle: (written: string) => new Handle(Number(written) >>> 0),
  }),
);

function save(name: string, { items }: Vector): boolean {
  const lines = items.map((item) => {
    const type = typeNameOf(item);
    if (!readers.has(type)) refuse(`only scalars can be saved, not ${described(item)}`);
    return formatRow([
      type,
      typeof item === "string" || item === undefined ? (item ?? "") : String(numberOf(item)),
    ]);
  });
  return writeWhole(name, lines.join(""));
}

function load(name: string): Value {
  const source = readText(name);
  if (source === undefined) return undefined;
  const items = parseRows(source).map(([type, written = ""]) =>
    (readers.get(type) ?? refuse(`${name} was not written by SaveVector`))(written),
  );
  return vectorOf(items);
}

export const savedVectorFunctions = new Family({
  SaveVector: builtIn([path, vector], save),
  LoadVector: builtIn([path], load),
});
