import { type ComparedTable, formatNumber, hasBaseline, summarize, type Table } from "./report.js";

const width = 760;
const rowHeight = 24;
const labelWidth = 130;
const barsWidth = 480;

function text(x: number, y: number, content: string, attributes = ""): string {
  const escaped = content.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  return `<text x="${x.toFixed(0)}" y="${y + 16}" ${attributes}>${escaped}</text>`;
}

function drawPanel(table: ComparedTable, top: number): { shapes: string[]; height: number } {
  const bars = table.columns
    .flatMap((name) => {
      const { mean, count } = summarize(table, name);
      return mean ? [{ name, mean, count }] : [];
    })
    .sort((left, right) => left.mean - right.mean);
  // The engines lie orders of magnitude apart, so lengths are logarithmic, from half of the shortest.
  const origin = bars[0].mean / 2;
  const scale = barsWidth / Math.log(bars.at(-1)!.mean / origin);
  const title = `${table.title}, as a multiple of ${table.baseline} (log scale, shorter is better)`;
  const shapes = bars.flatMap(({ name, mean, count }, index) => {
    const y = top + (index + 1) * rowHeight;
    const length = Math.log(mean / origin) * scale;
    const color = name.startsWith("moonlift") ? "#3b5bdb" : "#adb5bd";
    const note = count < table.rows.length ? ` (${count} of ${table.rows.length} programs)` : "";
    return [
      text(labelWidth - 8, y, name, 'text-anchor="end"'),
      `<rect x="${labelWidth}" y="${y + 3}" width="${length.toFixed(1)}" height="18" fill="${color}"/>`,
      text(labelWidth + length + 6, y, formatNumber(mean) + note),
    ];
  });
  return {
    shapes: [text(12, top, title, 'font-weight="bold"'), ...shapes],
    height: (bars.length + 2) * rowHeight,
  };
}

/** One panel of bars, the geometric means, for each table that compares times. */
export function drawChart(tables: Table[]): string {
  const shapes: string[] = [];
  let height = rowHeight / 2;
  for (const table of tables.filter(hasBaseline)) {
    if (table.unit !== "ms" || summarize(table, table.baseline).count === 0) continue;
    const panel = drawPanel(table, height);
    shapes.push(...panel.shapes);
    height += panel.height;
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="13" fill="#212529">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
