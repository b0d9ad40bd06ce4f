/** A figure, or the word for why there is none. */
export type Cell = number | string;

export interface Row {
  name: string;
  cells: Record<string, Cell>;
}

/** A suite's result. With a `baseline` column and its `unit`, the other columns are shown as multiples of that one. */
export interface Table {
  title: string;
  baseline?: string;
  unit?: string;
  columns: string[];
  rows: Row[];
}

export interface ComparedTable extends Table {
  baseline: string;
}

export function hasBaseline(table: Table): table is ComparedTable {
  return table.baseline !== undefined;
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function ratio({ baseline }: ComparedTable, { cells }: Row, column: string): Cell {
  if (typeof cells[column] !== "number") return cells[column];
  return typeof cells[baseline] === "number" ? cells[column] / cells[baseline] : "no baseline";
}

/** The mean ratio of a column, over the `count` rows in which it has a figure. */
export function summarize(table: ComparedTable, column: string): { mean: number | undefined; count: number } {
  const ratios = table.rows
    .map((row) => ratio(table, row, column))
    .filter((value) => typeof value === "number");
  return { mean: ratios.length > 0 ? geometricMean(ratios) : undefined, count: ratios.length };
}

/** Other engines may lack a feature. Only a missing figure of our own is a failure. */
export function hasFailures({ rows, baseline }: Table): boolean {
  return rows.some(({ cells }) =>
    Object.entries(cells).some(
      ([column, cell]) => typeof cell === "string" && (!baseline || column.startsWith("moonlift")),
    ),
  );
}

export function formatNumber(value: Cell | undefined): string {
  if (typeof value !== "number") return value ?? "";
  return value.toFixed(value >= 100 ? 0 : value >= 10 ? 1 : 2);
}

function ratioLines(table: ComparedTable): Cell[][] {
  const { baseline, unit, rows } = table;
  const compared = table.columns.filter((column) => column !== baseline);
  const means = compared.map((column) => {
    const { mean, count } = summarize(table, column);
    return formatNumber(mean) + (mean && count < rows.length ? ` (of ${count})` : "");
  });
  return [
    ["", `${baseline}, ${unit}`, ...compared],
    ...rows.map((row) => [
      row.name,
      row.cells[baseline],
      ...compared.map((column) => ratio(table, row, column)),
    ]),
    ["geometric mean", "", ...means],
  ];
}

function plainLines({ columns, rows }: Table): Cell[][] {
  return [
    ["", ...columns],
    ...rows.map(({ name, cells }) => [name, ...columns.map((column) => cells[column])]),
  ];
}

/** Markdown, padded so that it also reads well in a terminal. */
export function formatTable(table: Table): string {
  const lines = (hasBaseline(table) ? ratioLines(table) : plainLines(table)).map((line) =>
    line.map(formatNumber),
  );
  const widths = lines[0].map((_, index) => Math.max(3, ...lines.map((line) => line[index].length)));
  const rule = widths.map((width, index) => (index === 0 ? "-" : ":").padStart(width, "-"));
  const pad = (cell: string, index: number): string =>
    index === 0 ? cell.padEnd(widths[index]) : cell.padStart(widths[index]);
  const body = [lines[0], rule, ...lines.slice(1)].map((line) => `| ${line.map(pad).join(" | ")} |`);
  const caption = table.baseline ? `${table.title}, as a multiple of ${table.baseline}` : table.title;
  return `\n${caption}\n\n${body.join("\n")}\n`;
}
