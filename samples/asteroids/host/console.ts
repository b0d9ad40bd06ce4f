import type { Chunk } from "moonlift/runtime";
import { log, logError } from "./log.ts";

/** The compiler is fetched for the first line, so the game itself loads without it. */
async function compileLine(line: string): Promise<Chunk> {
  const { compileChunk } = await import("moonlift");
  const options = { name: "console", metered: true };
  try {
    return compileChunk(`return ${line}`, options);
  } catch {
    return compileChunk(line, options);
  }
}

/** Gives `run` each expression or statement that the user enters. */
export function openConsole(run: (chunk: Chunk) => void): void {
  const prompt = document.querySelector<HTMLInputElement>("#prompt")!;
  const history: string[] = [];
  let recalled = 0;

  function enter(line: string): void {
    recalled = history.push(line);
    log("input", line);
    compileLine(line).then(run).catch(logError);
  }

  prompt.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Escape") prompt.blur();
    if (event.key === "Enter" && prompt.value.trim() !== "") {
      enter(prompt.value);
      prompt.value = "";
    }
    if (event.key === "ArrowUp" || event.key === "ArrowDown") {
      event.preventDefault();
      recalled = Math.max(0, Math.min(history.length, recalled + (event.key === "ArrowUp" ? -1 : 1)));
      prompt.value = history[recalled] ?? "";
    }
  });

  for (const button of document.querySelectorAll<HTMLButtonElement>("#suggestions button")) {
    button.addEventListener("click", () => {
      enter(button.textContent!);
      button.blur();
    });
  }
  log("note", "Enter an expression or a statement. Esc gives the keys back to the game.");
}
