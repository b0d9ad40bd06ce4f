/** Whether the page shows its touch controls. The style sheet asks the same. */
export const hasTouch = matchMedia("(any-pointer: coarse)").matches;

/** Reports each element with `data-key` as that key, for as long as any finger is on it. */
export function watchTouches(listener: (name: string, isDown: boolean) => unknown): void {
  const fingers = new Map<number, HTMLElement | null>();

  function controlAt({ clientX, clientY }: PointerEvent): HTMLElement | null {
    return document.elementFromPoint(clientX, clientY)?.closest("[data-key]") ?? null;
  }

  function change(update: () => void): void {
    const before = new Set(fingers.values());
    update();
    const after = new Set(fingers.values());
    for (const control of new Set([...before, ...after])) {
      if (!control || before.has(control) === after.has(control)) continue;
      control.classList.toggle("held", after.has(control));
      listener(control.dataset.key!, after.has(control));
    }
  }

  addEventListener("pointerdown", (event) => {
    const control = controlAt(event);
    if (control) change(() => fingers.set(event.pointerId, control));
  });
  // A thumb slides from one button to the next without lifting.
  addEventListener("pointermove", (event) => {
    if (fingers.has(event.pointerId)) change(() => fingers.set(event.pointerId, controlAt(event)));
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    addEventListener(type, ({ pointerId }) => change(() => fingers.delete(pointerId)));
  }
  addEventListener("blur", () => change(() => fingers.clear()));
  addEventListener("contextmenu", (event) => fingers.size > 0 && event.preventDefault());
}
