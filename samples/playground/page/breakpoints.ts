import { type Extension, RangeSet, StateEffect, StateField } from "@codemirror/state";
import {
  type BlockInfo,
  Decoration,
  type DecorationSet,
  EditorView,
  gutter,
  GutterMarker,
  lineNumbers,
} from "@codemirror/view";
import { reveal } from "./highlights.ts";

const dot = new (class extends GutterMarker {
  override elementClass = "breakpoint";
})();

const setLines = StateEffect.define<number[]>();

/** They move with their lines as the script is edited. */
const breakpoints = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(markers, { changes, effects, newDoc }) {
    const starts: number[] = [];
    markers.map(changes).between(0, newDoc.length, (from) => void starts.push(newDoc.lineAt(from).from));
    const given = effects.find((effect) => effect.is(setLines))?.value as number[] | undefined;
    const wanted = new Set(given?.map((line) => newDoc.line(line).from) ?? starts);
    return RangeSet.of(
      [...wanted].map((from) => dot.range(from)),
      true,
    );
  },
});

export function breakpointsOf({ state }: EditorView): number[] {
  const lines: number[] = [];
  state
    .field(breakpoints)
    .between(0, state.doc.length, (from) => void lines.push(state.doc.lineAt(from).number));
  return lines;
}

export function clearBreakpoints(view: EditorView): void {
  view.dispatch({ effects: setLines.of([]) });
}

/** Line numbers, on which a click sets or clears a breakpoint. */
export function breakpointGutter(onChange: () => void): Extension {
  function mousedown(view: EditorView, { from }: BlockInfo): boolean {
    const lines = new Set(breakpointsOf(view));
    const { number } = view.state.doc.lineAt(from);
    if (!lines.delete(number)) lines.add(number);
    view.dispatch({ effects: setLines.of([...lines]) });
    onChange();
    return true;
  }
  const domEventHandlers = { mousedown };
  const markers = (view: EditorView): RangeSet<GutterMarker> => view.state.field(breakpoints);
  return [
    breakpoints,
    gutter({ class: "breakpoints", markers, renderEmptyElements: true, domEventHandlers }),
    lineNumbers({ domEventHandlers }),
  ];
}

const showPause = StateEffect.define<DecorationSet>();

export const pausedLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { effects, docChanged }) =>
    effects.find((effect) => effect.is(showPause))?.value ?? (docChanged ? Decoration.none : shown),
  provide: (field) => EditorView.decorations.from(field),
});

/** Marks the line that a frame is at, or without one, none. A caller's is fainter. */
export function markPause(view: EditorView, line?: number, isCaller = false): void {
  const { doc } = view.state;
  const place = line !== undefined && line >= 1 && line <= doc.lines ? doc.line(line) : undefined;
  const mark = Decoration.line({ class: isCaller ? "paused-line caller" : "paused-line" });
  view.dispatch({ effects: showPause.of(Decoration.set(place ? [mark.range(place.from)] : [])) });
  if (place) reveal(view, place);
}
