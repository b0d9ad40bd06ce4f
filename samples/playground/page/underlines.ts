import { type Diagnostic as Underline, forEachDiagnostic, setDiagnostics } from "@codemirror/lint";
import type { EditorView } from "@codemirror/view";
import type { Diagnostic } from "moonlift";

export function underlineDiagnostics(view: EditorView, diagnostics: Diagnostic[]): void {
  const { doc } = view.state;
  const underlines = diagnostics.map(({ line, column, highlight, severity, message, hint }): Underline => {
    const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
    const from = Math.min(start + column - 1, end);
    return {
      from,
      to: Math.min(from + (highlight ? highlight.end - highlight.start : 1), end),
      severity: severity === "notice" ? "info" : severity,
      message: hint ? `${message}\n${hint}` : message,
    };
  });
  view.dispatch(setDiagnostics(view.state, underlines));
}

/** An error at run time names only a line. */
export function underlineLine(view: EditorView, line: number, message: string): void {
  if (line < 1 || line > view.state.doc.lines) return;
  const { to, text } = view.state.doc.line(line);
  const underlines: Underline[] = [{ from: to - text.trimStart().length, to, severity: "error", message }];
  forEachDiagnostic(view.state, (underline) => underline.to !== to && underlines.push(underline));
  view.dispatch(setDiagnostics(view.state, underlines));
}
