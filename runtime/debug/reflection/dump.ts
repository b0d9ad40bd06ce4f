import { current } from "../../core/model/current.js";
import { allocate } from "../../core/model/meter.js";
import { functionInfo } from "../../core/model/sites.js";
import type { Reflected } from "./closures.js";
import { STRIPPED } from "./format.js";

/**
 * A dump is source text, which `load` compiles again. It starts with the header of the dialect's own bytecode,
 * from which libraries learn the version and the sizes of numbers. Then come the mark, and the contents as JSON.
 */

const CHECK = "\x19\x93\r\n\x1a\n";
const SAMPLE_NUMBERS = "\x78\x56\0\0\0\0\0\0\0\0\0\0\0\x28\x77\x40";
const HEADERS: Record<string, string> = {
  "5.1": "\x1bLua\x51\0\x01\x04\x08\x04\x08\0",
  "5.2": `\x1bLua\x52\0\x01\x04\x08\x04\x08\0${CHECK}`,
  "5.3": `\x1bLua\x53\0${CHECK}\x04\x08\x04\x08\x08${SAMPLE_NUMBERS}`,
  "5.4": `\x1bLua\x54\0${CHECK}\x04\x08\x08${SAMPLE_NUMBERS}`,
  "5.5": `\x1bLua\x55\0${CHECK}`,
};
const MARK = "Moonlift 1";

export function dumpHeader(): string {
  return (HEADERS[current.state.dialect.name] ?? HEADERS["5.4"]) + MARK;
}

/** `line` is where `text` begins. If it is not 0, the text is a chunk that returns the function. */
export type DumpContents = [chunkName: string | null, line: number, text: string];

/** A function may have more upvalues than any one function may have locals. */
const LOCALS_PER_FUNCTION = 150;

function declaring(names: string[], statements: string): string {
  if (names.length === 0) return statements;
  const rest = names.slice(LOCALS_PER_FUNCTION);
  const inner = rest.length === 0 ? statements : `return (function() ${declaring(rest, statements)} end)()`;
  return `local ${names.slice(0, LOCALS_PER_FUNCTION).join()} ${inner}`;
}

export function dump(closure: Reflected, strips: boolean): string {
  const { chunk, upvalues, text } = closure.outline!;
  const name = strips || chunk.reflection & STRIPPED ? null : functionInfo(closure)!.table.name;
  let contents: DumpContents = [name, 0, chunk.source!];
  if (text) {
    const [line, constants, self, start, end] = text;
    const definition = `${constants} return function(${self}${chunk.source!.slice(start, end)}`;
    contents = [name, line, declaring(upvalues, definition)];
  }
  allocate(contents[2].length + (name?.length ?? 0));
  // The line end is the only one that JSON has, so a dump that is cut short shows.
  return `${dumpHeader()}${JSON.stringify(contents)}\n`;
}
