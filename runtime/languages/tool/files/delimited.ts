/** Rows of fields, as in CSV: a field in double quotes may hold the delimiter, line ends and doubled quotes. */
import { allocate, spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { Vector, vectorOf } from "../model/containers.js";
import { described, refuse } from "../model/halt.js";
import { builtIn, Family, type Parameter } from "../lib/built-in.js";
import { characters, text, vector } from "../lib/parameters.js";
import { textOf } from "../model/text.js";
import { path, readText, writeWhole } from "./disk.js";

const delimiter: Parameter<string> = {
  ...characters,
  read(value): string {
    const character = characters.read(value);
    return /^[^"\r\n]$/.test(character)
      ? character
      : refuse("the delimiter must be one character, and no quote");
  },
};

/** An empty line is no row. */
export function parseRows(source: string, separator = ","): string[][] {
  const rows: string[][] = [];
  let [row, field, isQuoted, isBlank] = [[] as string[], "", false, true];
  allocate(source.length);
  for (let at = 0; at <= source.length; at++) {
    spend(1);
    const character = source[at];
    const endsRow = character === undefined || (!isQuoted && (character === "\n" || character === "\r"));
    if (endsRow || (!isQuoted && character === separator)) {
      allocate(32);
      row.push(field);
      field = "";
    } else if (character === '"' && isQuoted && source[at + 1] === '"') field += source[at++];
    else if (character === '"' && (isQuoted || field === "")) isQuoted = !isQuoted;
    else field += character;
    if (endsRow && !isBlank) rows.push(row);
    if (endsRow) row = [];
    isBlank = endsRow;
  }
  return rows;
}

export function formatRow(fields: string[], separator = ","): string {
  const written = fields.map((field) => {
    allocate(field.length + 8);
    const needsQuotes =
      field.includes(separator) || /["\r\n]/.test(field) || (field === "" && fields.length === 1);
    return needsQuotes ? `"${field.replaceAll('"', '""')}"` : field;
  });
  return `${written.join(separator)}\n`;
}

function parse(source: string | undefined, separator?: string): Value {
  return source === undefined ? undefined : vectorOf(parseRows(source, separator).map(vectorOf));
}

function format({ items }: Vector, separator?: string): string {
  const lines = items.map((row) => {
    spend(1);
    if (!(row instanceof Vector)) refuse(`each row must be a Vector, not ${described(row)}`);
    return formatRow(
      row.items.map((item) => textOf(item ?? "")),
      separator,
    );
  });
  return lines.join("");
}

export const delimitedFunctions = new Family({
  ParseDelimited: builtIn([text, delimiter], parse, 1),
  FormatDelimited: builtIn([vector, delimiter], format, 1),
  ReadDelimitedFile: builtIn([path, delimiter], (name, separator) => parse(readText(name), separator), 1),
  WriteDelimitedFile: builtIn(
    [path, vector, delimiter],
    (name, rows, separator) => writeWhole(name, format(rows, separator)),
    1,
  ),
});
