import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { highlights } from "./highlights.ts";
import { colors } from "./syntax.ts";

const theme = EditorView.theme(
  {
    "&": { flex: 1, minHeight: 0, fontSize: "12.5px" },
    "&.cm-focused": { outline: "none" },
    ".cm-scroller": { overflow: "auto", fontFamily: "var(--monospace)", lineHeight: 1.5 },
    ".cm-content": { padding: "8px 0" },
    ".cm-gutters": { border: "none", background: "var(--panel)", color: "#566289" },
    ".cm-lineNumbers .cm-gutterElement": { minWidth: "40px", paddingRight: "8px" },
    ".cm-tooltip": { border: "1px solid var(--border)", background: "var(--raised)" },
    ".cm-lintRange-error": { backgroundColor: "#ff7b8e22" },
  },
  { dark: true },
);

/** Adds an editor to a panel of the page. */
export function createEditor(panel: string, label: string, extensions: Extension): EditorView {
  const attributes = EditorView.contentAttributes.of({ "aria-label": label });
  return new EditorView({
    parent: document.querySelector(panel)!,
    state: EditorState.create({
      extensions: [theme, colors, highlights, attributes, extensions],
    }),
  });
}

export function setText(view: EditorView, text: string): void {
  view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}
