const list = document.querySelector("#log")!;
const mostEntries = 200;
let isScrolling = false;

/** Adds text to the page's console. */
export function log(kind: "input" | "output" | "note" | "error", text: string): void {
  list.append(Object.assign(document.createElement("div"), { className: kind, textContent: text }));
  if (list.childElementCount > mostEntries) list.firstElementChild!.remove();
  if (isScrolling) return;
  // Scrolling lays the page out, which is too slow to do for each line that a loop prints.
  isScrolling = true;
  queueMicrotask(() => {
    isScrolling = false;
    list.scrollTop = list.scrollHeight;
  });
}

/** A fault in the game comes again in each frame, and is shown once. */
export function logError(error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  if (list.lastElementChild?.textContent !== message) log("error", message);
}
