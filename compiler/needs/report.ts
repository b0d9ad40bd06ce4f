import type { Content } from "./contents.js";

export interface ReportedScript {
  name: string;
  /** The length of its compiled code. */
  size: number;
  contents: Content[];
}

const titles: Record<string, string> = {
  compiler: "the compiler",
  refusal: "no compiler: this fails if it runs",
  text: "compiled ahead of time",
};

/** `stringPackLibrary` is `string pack`. */
function titleOf(name: string): string {
  return (
    titles[name] ?? name.replace(/Library$/, "").replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`)
  );
}

function section(title: string, rows: string[][]): string[] {
  if (rows.length === 0) return [];
  const widths = [0, 1].map((column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const lines = rows.map((row) =>
    `  ${row.map((cell, at) => cell.padEnd(widths[at] ?? 0)).join("  ")}`.trimEnd(),
  );
  return [`${title}\n${lines.join("\n")}\n`];
}

/** What is in a program, and for each part the first line that brought it in. The entries come first in `scripts`. */
export function formatReport(scripts: ReportedScript[]): string {
  const loading: string[][] = [];
  const libraries = new Map<string, { row: string[]; users: Set<string> }>();
  const modules = new Map<string, string[]>();
  for (const script of scripts) {
    for (const { name, why, isModule } of script.contents) {
      const row = why ? [`${script.name}:${why.line}`, why.cause] : ["", "always there"];
      if (isModule) {
        if (!modules.has(name)) modules.set(name, [name, ...row]);
      } else if (Object.hasOwn(titles, name)) loading.push([titleOf(name), ...row]);
      else {
        const entry = libraries.get(name) ?? { row, users: new Set() };
        libraries.set(name, entry);
        if (!why) entry.row = row;
        else entry.users.add(script.name);
      }
    }
  }
  const libraryRows = [...libraries].map(([name, { row, users }]) => {
    const others =
      row[0] && users.size > 1 ? ` (and ${users.size - 1} more script${users.size > 2 ? "s" : ""})` : "";
    return [titleOf(name), row[0], row[1] + others];
  });
  const sizes = scripts
    .toSorted((one, other) => other.size - one.size)
    .map(({ name, size }) => [name, `${(size / 1000).toFixed(1)} KB`.padStart(10)]);
  return [
    ...section("Scripts, with the size of their JavaScript before minifying", sizes),
    ...section("Modules", [...modules.values()]),
    ...section(
      "Libraries",
      libraryRows.toSorted(([one], [other]) => (one < other ? -1 : 1)),
    ),
    ...section("Code that is loaded at run time", loading),
  ].join("\n");
}
