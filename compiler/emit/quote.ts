import { spend } from "../../runtime/core/model/meter.js";

/**
 * What may not stand as it is in a quoted string: anything but printable ASCII, so that the page's
 * encoding cannot matter; what ends or derails an inline `<script>`; and the `=` of a `sourceMappingURL=`
 * or `sourceURL=`, which some tools search for without parsing.
 */
const unsafe = /[^ -~]|["\\]|<(?=[/!]|script)|(?<=URL)=/gi;

const shortEscapes: Record<string, string> = {
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  '"': '\\"',
  "\\": "\\\\",
};

function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

function escape(character: string): string {
  spend(1);
  const code = character.charCodeAt(0);
  if (code > 0xff) return unicodeEscape(character);
  return shortEscapes[character] ?? "\\x" + code.toString(16).padStart(2, "0");
}

/** A JavaScript string literal. */
export function quote(text: string): string {
  return `"${text.replace(unsafe, escape)}"`;
}

/** JSON that is also safe inside a script, a comment or a page. */
export function safeJson(value: unknown): string {
  return JSON.stringify(value).replace(/[<\u2028\u2029]|\*(?=\/)|(?<=URL)=/g, unicodeEscape);
}
