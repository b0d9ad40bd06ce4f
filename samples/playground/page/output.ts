// Scripts' text only ever becomes text nodes, so markup in it is shown as it is.
const output = document.querySelector("#output")!;

export function clearOutput(): void {
  output.replaceChildren();
}

export function write(text: string): void {
  if (output.lastChild instanceof Text) output.lastChild.appendData(text);
  else output.append(text);
}

export function writeMessage(kind: "error" | "note", text: string): void {
  const message = Object.assign(document.createElement("div"), { className: kind, textContent: text });
  output.append(message);
}

export function revealEnd(): void {
  output.scrollTop = output.scrollHeight;
}

/** Errors come last, and matter more than what was printed before them. */
export function revealError(): void {
  if (output.querySelector(".error")) revealEnd();
}
