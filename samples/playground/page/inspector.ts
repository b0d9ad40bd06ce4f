// Names and values come from scripts, so they only ever become text nodes.
import type { PauseView, Row } from "../messages.ts";

function make(tag: string, className: string, ...content: (string | Node)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...content);
  return made;
}

/** A runaway recursion has more frames than anyone reads. */
const mostFrames = 200;

export function showStack({ stack, frame }: PauseView, onSelect: (frame: number) => void): void {
  const items = stack.slice(0, mostFrames).map(({ name, line }, index) => {
    const button = make("button", "", make("span", "name", name), make("span", "line", `line ${line}`));
    button.ariaCurrent = String(index === frame);
    button.addEventListener("click", () => onSelect(index));
    return make("li", "", button);
  });
  document.querySelector("#stack")!.replaceChildren(...items);
}

interface Actions {
  expanded: string[];
  onToggle(path: string): void;
  onUnwatch(expression: string): void;
}

/** By path, the texts of the pause before this one and of this one. */
let [earlier, latest] = [new Map<string, string>(), new Map<string, string>()];

export function showVariables(
  { sections, stack, frame }: PauseView,
  isNewPause: boolean,
  actions: Actions,
): void {
  if (isNewPause) [earlier, latest] = [latest, new Map()];
  const parts = sections
    .filter(({ rows }) => rows.length > 0)
    .flatMap(({ title, rows }) => [
      make("h3", "", title),
      ...rows.map((row) => {
        const key = `${stack.length - frame}\n${row.path}`;
        latest.set(key, row.text);
        const made = rowOf(row, (earlier.get(key) ?? row.text) !== row.text, actions);
        if (title === "Watch" && row.depth === 0) made.append(removeButton(row.name, actions));
        return made;
      }),
    ]);
  document
    .querySelector("#variables")!
    .replaceChildren(...(parts.length > 0 ? parts : [make("h3", "", "No variables yet")]));
}

function colorOf({ type, text, canExpand }: Row): string {
  if (type === "error") return "error";
  if (text.startsWith('"')) return "token-string";
  return /^\S+$/.test(text) && !canExpand ? "token-literal" : "";
}

function rowOf(row: Row, hasChanged: boolean, actions: Actions): HTMLElement {
  const { path, depth, name, type, text, canExpand } = row;
  const label = make(canExpand ? "button" : "span", "name", name);
  if (canExpand) {
    label.ariaExpanded = String(actions.expanded.includes(path));
    label.addEventListener("click", () => actions.onToggle(path));
  }
  const value = make("span", `value ${colorOf(row)}`, text);
  value.title = text;
  const made = make(
    "div",
    hasChanged ? "row changed" : "row",
    label,
    value,
    make("span", "type", type === "error" ? "" : type),
  );
  made.style.setProperty("--depth", String(depth));
  return made;
}

function removeButton(expression: string, { onUnwatch }: Actions): HTMLElement {
  const button = make("button", "remove", "×");
  button.ariaLabel = `Stop watching ${expression}`;
  button.addEventListener("click", () => onUnwatch(expression));
  return button;
}
