const list = document.querySelector("#log")!;
const prompt = document.querySelector<HTMLInputElement>("#prompt")!;

const mostLines = 500;

export function log(kind: "input" | "output" | "result" | "error", text: string): void {
  list.append(
    Object.assign(document.createElement("div"), { className: kind, textContent: text.trimEnd() || " " }),
  );
  if (list.childElementCount > mostLines) list.firstElementChild!.remove();
  list.scrollTop = list.scrollHeight;
}

export function logError(error: unknown): void {
  log("error", error instanceof Error ? error.message : String(error));
}

/** `evaluate` gives the value of a line, if it has one. */
export function openConsole(evaluate: (line: string) => Promise<unknown>): void {
  const history: string[] = [];
  let recalled = 0;

  async function submit(line: string): Promise<void> {
    recalled = history.push(line);
    log("input", `> ${line}`);
    try {
      const value = await evaluate(line);
      // An object's members may lead back to it, so only its own are shown.
      const shallow = (key: string, part: unknown): unknown =>
        key && (part as { GetObjectID?: unknown })?.GetObjectID ? "object" : part;
      if (value !== undefined) log("result", JSON.stringify(value, shallow));
    } catch (error) {
      logError(error);
    }
  }

  prompt.addEventListener("keydown", ({ key }) => {
    if (key === "Enter" && prompt.value.trim() !== "") {
      void submit(prompt.value);
      prompt.value = "";
    } else if (key === "ArrowUp" || key === "ArrowDown") {
      recalled = Math.min(Math.max(recalled + (key === "ArrowUp" ? -1 : 1), 0), history.length);
      prompt.value = history[recalled] ?? "";
    }
  });
  for (const button of document.querySelectorAll("#suggestions button")) {
    button.addEventListener("click", () => void submit(button.textContent!));
  }
}
