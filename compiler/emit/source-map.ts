import { encode, type SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { SourceFile } from "../source/source-file.js";

/** A source map of version 3, with the script's text inside. */
export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** Parallel arrays: from `generated[i]` on, the code comes from the source's byte `original[i]`. */
export interface Positions {
  generated: number[];
  original: number[];
  names: (string | undefined)[];
}

export function createSourceMap(code: string, marks: Positions, source: SourceFile): SourceMap {
  const lines: SourceMapSegment[][] = [[]];
  const names = new Map<string, number>();
  let lineStart = 0;
  let lineEnd = code.indexOf("\n");

  function addMapping(column: number, offset: number, name?: string): void {
    const segments = lines[lines.length - 1];
    if (offset < 0) return void segments.push([column]);
    const original = source.position(offset);
    if (name === undefined) return void segments.push([column, 0, original.line - 1, original.column]);
    if (!names.has(name)) names.set(name, names.size);
    segments.push([column, 0, original.line - 1, original.column, names.get(name)!]);
  }

  for (let index = 0; index < marks.generated.length; index++) {
    const generated = marks.generated[index];
    while (lineEnd >= 0 && lineEnd < generated) {
      lines.push([]);
      lineStart = lineEnd + 1;
      lineEnd = code.indexOf("\n", lineStart);
      // A mapping ends with its line, so an expression that goes on needs another.
      if (index > 0 && lineEnd >= 0 && lineEnd < generated) addMapping(0, marks.original[index - 1]);
    }
    addMapping(generated - lineStart, marks.original[index], marks.names[index]);
  }

  return {
    version: 3,
    sources: [source.name],
    sourcesContent: [source.text()],
    names: [...names.keys()],
    mappings: encode(lines),
  };
}
