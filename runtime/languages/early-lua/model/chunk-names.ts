import { asOf, type History } from "./history.js";

type Labeller = (name: string, width: number) => string;

function firstLine(text: string, length: number): string {
  return text.slice(0, length).split("\n")[0];
}

function fileOr(label: (source: string) => string, frame = (text: string) => text): Labeller {
  return (name) => frame(/^[@=]/.test(name) ? name.slice(1) : label(name));
}

function label40(name: string, width: number): string {
  if (name[0] === "=") return name.slice(1, width);
  const room = width - 13;
  if (name[0] === "@") return `file \`${name.length - 1 > room ? "..." + name.slice(-room) : name.slice(1)}'`;
  const head = firstLine(name, width - 17);
  return `string "${head}${head.length < name.length ? "..." : ""}"`;
}

function label32(name: string, width: number): string {
  const room = width - 13;
  if (/^[@=]/.test(name)) return `file \`${name.slice(1, room + 1)}'`;
  if (name[0] === "(") return "(C code)";
  const head = firstLine(name, room);
  // The dots are written at a fixed place, where they may follow the closing quote.
  if (head === name && name.length === room - 1) return `string \`${name}'...'`;
  return `string \`${head}${head.length < name.length || name.length === room ? "..." : ""}'`;
}

const labellers: History<Labeller> = {
  "2.2": fileOr(
    () => "(string)",
    (text) => `file \`${text}'`,
  ),
  "2.5": fileOr(
    (source) => `(dostring) >> ${source.slice(0, 20)}${source.length > 20 ? "..." : ""}`,
    (text) => `file ${text}`,
  ),
  "3.0": fileOr(
    (source) => `(dostring) >> ${firstLine(source, 20)}`,
    (text) => `file ${text}`,
  ),
  "3.1": fileOr(
    (source) => `(dostring) >> "${firstLine(source, 20)}"`,
    (text) => `chunk \`${text.slice(0, 50)}'`,
  ),
  "3.2": label32,
  "4.0": label40,
};

/** How a version's messages speak of a chunk, whose name is `@file`, `=label` or its source. */
export function chunkLabel(version: string, name: string, width = 80): string {
  return asOf(version, labellers)!(name, width);
}
