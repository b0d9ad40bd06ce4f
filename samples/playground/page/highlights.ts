import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";

export interface Span {
  from: number;
  to: number;
}

const replace = StateEffect.define<DecorationSet>();
const mark = Decoration.mark({ class: "match" });
const lineMark = Decoration.line({ class: "match-line" });

export const highlights = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { effects, docChanged }) =>
    effects.find((effect) => effect.is(replace))?.value ?? (docChanged ? Decoration.none : shown),
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks the `exact` spans, and tints the lines of the `related` ones. */
export function highlight(view: EditorView, exact: Span[], related: Span[]): void {
  const lineStarts = new Set(related.map(({ from }) => view.state.doc.lineAt(from).from));
  const spans = new Map(exact.map(({ from, to }) => [from, to]));
  const ranges = [
    ...[...lineStarts].map((start) => lineMark.range(start)),
    ...[...spans].map(([from, to]) => mark.range(from, to)),
  ];
  view.dispatch({ effects: replace.of(Decoration.set(ranges, true)) });
}

export function reveal(view: EditorView, { from }: Span): void {
  const { top, bottom } = view.scrollDOM.getBoundingClientRect();
  const place = view.coordsAtPos(from);
  const isInView = place !== null && place.top >= top && place.bottom <= bottom;
  view.dispatch({
    effects: EditorView.scrollIntoView(from, { y: isInView ? "nearest" : "center", xMargin: 80 }),
  });
}
