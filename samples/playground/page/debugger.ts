import type { EditorView } from "@codemirror/view";
import type { Command, Focus, Move, PauseView } from "../messages.ts";
import { markPause } from "./breakpoints.ts";
import { showStack, showVariables } from "./inspector.ts";

const moves: Move[] = ["resume", "pause", "stepOver", "stepIn", "stepOut"];
/** A step that ends sooner than this does not make the panel flicker. */
const busyAfterMilliseconds = 150;

function element<Kind extends HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

interface Links {
  tell(command: Command): void;
  onStatus(text: string): void;
}

/** The debugger's buttons and panes. They take the place of the JavaScript while a script runs under it. */
export class DebuggerPanel {
  isActive = false;
  readonly focus: Focus = { frame: 0, expanded: [], watches: [] };
  readonly #source: EditorView;
  readonly #links: Links;
  #isPaused = false;
  #isAnimated = false;
  /** Either the next step of an animation, or the moment to show that the script is running. */
  #timer: number | undefined;

  constructor(source: EditorView, links: Links) {
    this.#source = source;
    this.#links = links;
    for (const move of moves) element(move).addEventListener("click", () => this.#press(move));
    element("animate").addEventListener("click", () => this.#animate(!this.#isAnimated));
    element("watch").addEventListener("keydown", (event) => event.key === "Enter" && this.#addWatch());
    addEventListener("keydown", (event) => this.#onKey(event));
  }

  setActive(isActive: boolean): void {
    this.isActive = isActive;
    this.#isPaused = false;
    this.#animate(false);
    document.body.classList.toggle("debugging", isActive);
    element("debugger").hidden = !isActive;
    element("javascript").hidden = isActive;
    this.#showRunning();
  }

  show(view: PauseView, reason?: string): void {
    const { name, line, isInScript } = view.stack[view.frame];
    this.focus.frame = view.frame;
    markPause(this.#source, isInScript ? line : undefined, view.frame > 0);
    showStack(view, (frame) => this.#refocus({ frame }));
    showVariables(view, reason !== undefined, {
      expanded: this.focus.expanded,
      onToggle: (path) => this.#refocus({ expanded: toggled(this.focus.expanded, path) }),
      onUnwatch: (expression) => this.#refocus({ watches: toggled(this.focus.watches, expression) }),
    });
    if (reason === undefined) return;
    this.#isPaused = true;
    this.#showButtons();
    element("reason").textContent = `${reason === "breakpoint" ? "at a breakpoint" : "paused"} in ${name}`;
    this.#links.onStatus(`Paused at line ${line}`);
    this.#animate(this.#isAnimated && reason !== "breakpoint");
  }

  #press(move: Move): void {
    this.#animate(false);
    if (this.#isPaused !== (move === "pause")) this.#move(move);
  }

  #move(move: Move): void {
    this.#links.tell({ kind: "move", move });
    if (move === "pause") return;
    this.#isPaused = false;
    this.#timer = window.setTimeout(() => {
      this.#showRunning();
      this.#links.onStatus("Running…");
    }, busyAfterMilliseconds);
  }

  #animate(isAnimated: boolean): void {
    clearTimeout(this.#timer);
    this.#isAnimated = isAnimated;
    element("animate").ariaPressed = String(isAnimated);
    if (!isAnimated) return;
    const delay = 1000 / element<HTMLInputElement>("speed").valueAsNumber;
    if (this.#isPaused) this.#timer = window.setTimeout(() => this.#move("stepIn"), delay);
    else this.#move("pause");
  }

  #showRunning(): void {
    markPause(this.#source);
    element("reason").textContent = "running";
    element("stack").replaceChildren();
    element("variables").replaceChildren();
    this.#showButtons();
  }

  #showButtons(): void {
    for (const move of moves)
      element<HTMLButtonElement>(move).disabled = this.#isPaused === (move === "pause");
  }

  #refocus(change: Partial<Focus>): void {
    this.#links.tell({ kind: "focus", focus: Object.assign(this.focus, change) });
  }

  #addWatch(): void {
    const input = element<HTMLInputElement>("watch");
    const expression = input.value.trim();
    input.value = "";
    if (expression !== "") this.#refocus({ watches: [...new Set([...this.focus.watches, expression])] });
  }

  #onKey(event: KeyboardEvent): void {
    const keys: Record<string, Move | undefined> = {
      F8: this.#isPaused ? "resume" : "pause",
      F10: "stepOver",
      F11: event.shiftKey ? "stepOut" : "stepIn",
    };
    const move = this.isActive ? keys[event.key] : undefined;
    if (move === undefined) return;
    event.preventDefault();
    this.#press(move);
  }
}

function toggled(list: string[], item: string): string[] {
  return list.includes(item) ? list.filter((other) => other !== item) : [...list, item];
}
