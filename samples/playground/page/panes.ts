import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import type { CompileResult } from "moonlift";
import type { Language } from "../languages.ts";
import { breakpointGutter, pausedLine } from "./breakpoints.ts";
import { createEditor, setText } from "./editor.ts";
import { highlight, reveal } from "./highlights.ts";
import { type Link, linkAt, readLinks, type Side } from "./links.ts";
import { syntaxes } from "./syntax.ts";
import { underlineDiagnostics } from "./underlines.ts";

/** The script beside its JavaScript. The cursor in either highlights what belongs to it in both. */
export class Panes {
  readonly source: EditorView;
  readonly javascript: EditorView;
  readonly #syntax = new Compartment();
  #links: Link[] = [];

  constructor({ onEdit, onRun, onBreakpoints }: Record<"onEdit" | "onRun" | "onBreakpoints", () => void>) {
    const runKey = { key: "Mod-Enter", run: () => (onRun(), true) };
    this.source = createEditor("#source", "Script", [
      this.#syntax.of([]),
      [breakpointGutter(onBreakpoints), pausedLine],
      [history(), indentOnInput(), bracketMatching()],
      keymap.of([runKey, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.updateListener.of(({ docChanged }) => {
        if (!docChanged) return;
        this.#links = [];
        onEdit();
      }),
      this.#followCursor("source"),
    ]);
    this.javascript = createEditor("#javascript", "JavaScript", [
      lineNumbers(),
      syntaxes.javascript,
      placeholder("It appears here when the script compiles."),
      EditorState.readOnly.of(true),
      this.#followCursor("javascript"),
    ]);
  }

  setLanguage(language: Language): void {
    const syntax = language in syntaxes ? syntaxes[language as keyof typeof syntaxes] : syntaxes.lua;
    this.source.dispatch({ effects: this.#syntax.reconfigure(syntax) });
  }

  /** `result` must be that of the script as it now stands. */
  show({ code, map, diagnostics }: CompileResult): void {
    underlineDiagnostics(this.source, diagnostics);
    setText(this.javascript, code);
    this.#links = map ? readLinks(map, this.source.state.doc, this.javascript.state.doc) : [];
    this.#match("source");
  }

  #followCursor(side: Side): Extension {
    return EditorView.updateListener.of(({ selectionSet }) => selectionSet && this.#match(side));
  }

  #match(side: Side): void {
    const { doc, selection } = this[side].state;
    const { head } = selection.main;
    const chosen = linkAt(this.#links, side, doc.lineAt(head), head);
    const related = this.#links.filter(({ sourceLine }) => sourceLine === chosen?.sourceLine);
    const exact = related.filter(({ source }) => source.from === chosen?.source.from);
    for (const pane of ["source", "javascript"] as const) {
      const spans = (links: Link[]): Link[Side][] => links.map((link) => link[pane]);
      highlight(this[pane], spans(exact), spans(related));
    }
    if (!chosen) return;
    if (side === "javascript") return reveal(this.source, chosen.source);
    // A function's plain body comes after its twin for coroutines, and is the easier to read.
    const lastLine = this.javascript.state.doc.lineAt(exact.at(-1)!.javascript.from);
    reveal(this.javascript, exact.find(({ javascript }) => javascript.from >= lastLine.from)!.javascript);
  }
}
