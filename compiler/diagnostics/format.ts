import type { Diagnostic, Severity } from "./diagnostic.js";

const severityStyles: Record<Severity, string> = { error: "1;31", warning: "1;33", notice: "1;36" };
const frameStyle = "34";
const bold = "1";

/** Several lines, with no line end after the last. */
export function formatDiagnostic(diagnostic: Diagnostic, options: { color?: boolean } = {}): string {
  const { severity, code, message, file, line, column, excerpt, highlight, label, hint } = diagnostic;
  const paint = (style: string, text: string): string =>
    options.color ? `\x1b[${style}m${text}\x1b[0m` : text;
  const gutter = String(line).padStart(2);
  const margin = " ".repeat(gutter.length);
  const lines = [
    paint(severityStyles[severity], `${severity}[${code}]`) + paint(bold, `: ${printable(message)}`),
    `${paint(frameStyle, `${margin}┌─`)} ${printable(file)}:${line}:${column}`,
  ];
  if (highlight !== undefined && excerpt !== "") {
    const indent = " ".repeat(displayWidth(excerpt.slice(0, highlight.start)));
    const carets = "^".repeat(Math.max(1, displayWidth(excerpt.slice(highlight.start, highlight.end))));
    const underline = label === undefined ? carets : `${carets} ${printable(label)}`;
    lines.push(
      `${paint(frameStyle, `${gutter}│`)} ${printable(excerpt)}`,
      `${paint(frameStyle, `${margin}│`)} ${indent}${paint(severityStyles[severity], underline)}`,
    );
  }
  if (hint !== undefined) lines.push(`${paint(frameStyle, `${margin}=`)} ${printable(hint)}`);
  return lines.join("\n");
}

/** A script must not be able to move the cursor, or reorder the text, of the terminal that shows its errors. */
function printable(text: string): string {
  return text.replaceAll("\t", "    ").replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, "\ufffd");
}

const zeroWidth = /[\p{Mn}\p{Me}\p{Cf}]/u;
const doubleWidth =
  /[\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}]/u;

function displayWidth(text: string): number {
  let width = 0;
  for (const character of printable(text)) {
    if (!zeroWidth.test(character)) width += doubleWidth.test(character) ? 2 : 1;
  }
  return width;
}
