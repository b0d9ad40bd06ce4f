/** Reports keys by their names in lower case. `listener` says whether it has a use for the key. */
export function watchKeys(listener: (name: string, isDown: boolean) => unknown): void {
  // By the physical key, because its name may change with a modifier while it is down.
  const held = new Map<string, { name: string; isUsed: boolean }>();

  function release(code: string): void {
    const key = held.get(code);
    held.delete(code);
    if (key) listener(key.name, false);
  }

  addEventListener("keydown", (event) => {
    const isForPage = (event.target as Element).matches("input, button:not([data-key])");
    if (isForPage || event.ctrlKey || event.metaKey || event.altKey) return;
    const name = event.key.toLowerCase();
    if (!held.has(event.code)) held.set(event.code, { name, isUsed: Boolean(listener(name, true)) });
    if (held.get(event.code)!.isUsed) event.preventDefault();
  });
  addEventListener("keyup", ({ code }) => release(code));
  addEventListener("blur", () => held.forEach((_, code) => release(code)));
}
