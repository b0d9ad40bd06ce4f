/** TOOL has no typed variables, but a sample of its author's puts a type's name before one. */
import type { Tokens } from "../../c-like/syntax/tokens.js";

/** Not any name will do: `retrun x;` must stay an error. Its library's classes are named like `CString`. */
const builtInType =
  /^(?:long|int|double|float|byte|bool|char|dword|string|datetime|color|handle|vector|stack|queue|map|bytearray|tokenizer|calculator)$/i;

export function acceptType(tokens: Tokens): boolean {
  const { kind, text } = tokens.current;
  if (kind !== "<name>" || tokens.peek().kind !== "<name>") return false;
  const isType = builtInType.test(text) || /^C[A-Z]/.test(text) || tokens.typeNames.has(text);
  return isType && tokens.accept("<name>");
}
