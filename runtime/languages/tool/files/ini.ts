/** INI files, as Windows reads them: case does not matter in names, and the first of two equal ones counts. */
import { spend } from "../../../core/model/meter.js";
import type { Value } from "../../../core/model/values.js";
import { lowerCase } from "../../../lib/string/letter-case.js";
import { builtIn, Family } from "../lib/built-in.js";
import { anything, text } from "../lib/parameters.js";
import { ToolMap } from "../model/containers.js";
import { refuse } from "../model/halt.js";
import { textOf, trim, trimQuotes } from "../model/text.js";
import { kindOf, path, readText, readWhole, writeWhole } from "./disk.js";
import { decodeSaved, encodingOf } from "./encodings.js";

/** A heading, which has no key, or a setting. */
interface Entry {
  line: number;
  section: string;
  key?: string;
  value?: string;
}

function entriesOf(lines: string[]): Entry[] {
  let section = "";
  return lines.flatMap((written, line): Entry[] => {
    spend(4);
    const content = trim(written);
    if (content[0] === "[" && content.includes("]"))
      return [{ line, section: (section = trim(content.slice(1, content.indexOf("]")))) }];
    const sign = content.indexOf("=");
    if (sign < 1 || content[0] === ";" || content[0] === "#") return [];
    return [
      { line, section, key: trim(content.slice(0, sign)), value: trimQuotes(trim(content.slice(sign + 1))) },
    ];
  });
}

const LINE_END = /\r\n?|\n/;
const linesOf = (source: string): string[] => source.split(LINE_END);
const isSame = (name: string | undefined, other: string): boolean =>
  name !== undefined && lowerCase(name) === lowerCase(other);

function readValue(name: string, section: string, key: string, fallback?: Value): Value {
  const entries = entriesOf(linesOf(readText(name) ?? ""));
  return entries.find((entry) => isSame(entry.section, section) && isSame(entry.key, key))?.value ?? fallback;
}

function readAll(name: string): Value {
  const source = readText(name);
  if (source === undefined) return undefined;
  const sections = new ToolMap();
  for (const { section, key, value } of entriesOf(linesOf(source))) {
    if (sections.get(section) === undefined) sections.set(section, new ToolMap());
    const settings = sections.get(section) as ToolMap;
    if (key !== undefined && settings.get(key) === undefined) settings.set(key, value);
  }
  return sections;
}

/** The rest of the file stays as it is. */
function writeValue(name: string, section: string, key: string, content: Value): boolean {
  const value = textOf(content);
  if (/[\r\n]/.test(section + key + value) || section.includes("]") || /^(?:$|[;#[])|=/.test(trim(key)))
    refuse("an INI file cannot hold this section, key or value");
  const saved = kindOf(name) === undefined ? "" : readWhole(name);
  if (saved === undefined) return false;
  const source = decodeSaved(saved);
  const lines = linesOf(source);
  if (lines.at(-1) === "") lines.pop();
  const own = entriesOf(lines).filter((entry) => isSame(entry.section, trim(section)));
  const old = own.find((entry) => isSame(entry.key, trim(key)));
  const setting = `${old?.key ?? key}=${trimQuotes(trim(value)) === value ? value : `"${value}"`}`;
  if (old) lines[old.line] = setting;
  else if (own.length > 0 || section === "") lines.splice((own.at(-1)?.line ?? -1) + 1, 0, setting);
  else lines.push(`[${section}]`, setting);
  const { mark, encode } = encodingOf(saved);
  return writeWhole(name, mark + encode([...lines, ""].join(LINE_END.exec(source)?.[0] ?? "\n")));
}

export const iniFunctions = new Family({
  ReadIniValue: builtIn([path, text, text, anything], readValue, 1),
  ReadIniFile: builtIn([path], readAll),
  WriteIniValue: builtIn([path, text, text, anything], writeValue),
});
