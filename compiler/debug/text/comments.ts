const STRING_OR_COMMENT =
  /--\[(=*)\[[^]*?(?:\]\1\]|$)|--.*|\[(=*)\[[^]*?(?:\]\2\]|$)|"(?:\\[^]|[^"\\\n])*"?|'(?:\\[^]|[^'\\\n])*'?/g;

/** Lua source with a space in place of each character of a comment. */
export function blankComments(bytes: string): string {
  return bytes.replace(STRING_OR_COMMENT, (text) => (text[0] === "-" ? " ".repeat(text.length) : text));
}
