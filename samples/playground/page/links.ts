import type { Text } from "@codemirror/state";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "moonlift";
import type { Span } from "./highlights.ts";

export type Side = "source" | "javascript";

/** A token of the script, and a piece of the JavaScript that was made from it. */
export type Link = Record<Side, Span> & { sourceLine: number };

const token = /^(?:\d[\w.]*|\w+|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|[-+*/<>=~!&|.]+|\S)/;

/** A source map tells only where things start. */
function tokenAt(source: Text, lineNumber: number, column: number): Span {
  const line = source.line(Math.min(lineNumber, source.lines));
  const from = line.from + column;
  return { from, to: from + (token.exec(line.text.slice(column))?.[0].length ?? 0) };
}

/** Reads a source map into links, in the order of the JavaScript. */
export function readLinks(map: SourceMap, source: Text, javascript: Text): Link[] {
  return decodedMappings(new TraceMap(map)).flatMap((segments, index) => {
    const line = javascript.line(index + 1);
    return segments.flatMap((segment, position): Link[] => {
      if (segment.length === 1) return [];
      const [column, , sourceLine, sourceColumn] = segment;
      const text = line.text.slice(column, segments[position + 1]?.[0]);
      const from = line.from + column + text.length - text.trimStart().length;
      const made = { from, to: from + text.trim().length };
      const origin = tokenAt(source, sourceLine + 1, sourceColumn);
      // Closing brackets carry on the last mapping, whatever they close.
      const isBlank = /^[\s(){};]*(else \{)?$/.test(text) || origin.from === origin.to;
      return isBlank ? [] : [{ source: origin, javascript: made, sourceLine }];
    });
  });
}

/** The link that is nearest to a position, among those of its line. */
export function linkAt(links: Link[], side: Side, line: Span, position: number): Link | undefined {
  const onLine = links.filter((link) => link[side].from >= line.from && link[side].from <= line.to);
  const distance = ({ [side]: { from, to } }: Link): number =>
    Math.max(0, from - position, position - to + 0.5);
  return onLine.sort((first, second) => distance(first) - distance(second))[0];
}
