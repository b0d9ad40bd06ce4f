import { formatDiagnostic } from "moonlift";
import { type Language, languages } from "../languages.ts";
import type { Job, Report } from "../messages.ts";
import { breakpointsOf, clearBreakpoints } from "./breakpoints.ts";
import { DebuggerPanel } from "./debugger.ts";
import { setText } from "./editor.ts";
import { examples } from "./examples.ts";
import { clearOutput, revealEnd, revealError, write, writeMessage } from "./output.ts";
import { Panes } from "./panes.ts";
import { Runner } from "./runner.ts";
import { underlineLine } from "./underlines.ts";

const typingPauseMilliseconds = 400;

const exampleMenu = document.querySelector<HTMLSelectElement>("#example")!;
const languageMenu = document.querySelector<HTMLSelectElement>("#language")!;
const optimizeMenu = document.querySelector<HTMLSelectElement>("#optimize")!;
const stopButton = document.querySelector<HTMLButtonElement>("#stop")!;
const status = document.querySelector("#status")!;

const runner = new Runner(receive);
const panes = new Panes({ onEdit: runAfterPause, onRun: () => run(), onBreakpoints });
const debuggerPanel = new DebuggerPanel(panes.source, {
  tell: (command) => runner.tell(command),
  onStatus: (text) => (status.textContent = text),
});
/** Set while the script has edits that no job has seen, when a report's positions are out of date. */
let pendingRun: number | undefined;

function cancelPendingRun(): void {
  clearTimeout(pendingRun);
  pendingRun = undefined;
}

function runAfterPause(): void {
  cancelPendingRun();
  pendingRun = window.setTimeout(() => run(), typingPauseMilliseconds);
}

function onBreakpoints(): void {
  const lines = breakpointsOf(panes.source);
  if (debuggerPanel.isActive) runner.tell({ kind: "breakpoints", lines });
  else if (lines.length > 0) run();
}

/** A script with breakpoints always runs under the debugger. */
function run(isDebugged = false): void {
  cancelPendingRun();
  const breakpoints = breakpointsOf(panes.source);
  const debugging =
    isDebugged || breakpoints.length > 0 ? { breakpoints, focus: debuggerPanel.focus } : undefined;
  debuggerPanel.setActive(debugging !== undefined);
  const language = languageMenu.value as Language;
  panes.setLanguage(language);
  status.textContent = "Running…";
  stopButton.disabled = false;
  const source = panes.source.state.doc.toString();
  runner.start({ kind: "run", source, language, optimize: optimizeMenu.value as Job["optimize"], debugging });
}

function receive(report: Report): void {
  switch (report.kind) {
    case "started":
      return clearOutput();
    case "compiled":
      if (pendingRun === undefined) panes.show(report.result);
      for (const diagnostic of report.result.diagnostics.filter(({ severity }) => severity === "error")) {
        writeMessage("error", formatDiagnostic(diagnostic, { color: false }));
      }
      return;
    case "output":
      return write(report.text);
    case "note":
      return writeMessage("note", report.text);
    case "error":
      if (report.line && pendingRun === undefined) underlineLine(panes.source, report.line, report.text);
      return writeMessage("error", report.text);
    case "paused":
      revealEnd();
      return debuggerPanel.show(report.view, report.reason);
    case "finished":
      debuggerPanel.setActive(false);
      status.textContent = report.status;
      stopButton.disabled = true;
      return revealError();
  }
}

function openExample(): void {
  const { source, language, cursor } = examples[exampleMenu.selectedIndex];
  languageMenu.value = language;
  clearBreakpoints(panes.source);
  debuggerPanel.focus.watches = [];
  setText(panes.source, source);
  panes.source.dispatch({ selection: { anchor: cursor }, scrollIntoView: true });
  run();
}

languageMenu.append(...Object.entries(languages).map(([key, { title }]) => new Option(title, key)));
exampleMenu.append(...examples.map(({ title }) => new Option(title)));
exampleMenu.addEventListener("change", openExample);
languageMenu.addEventListener("change", () => run());
optimizeMenu.addEventListener("change", () => run());
document.querySelector("#run")!.addEventListener("click", () => run());
document.querySelector("#debug")!.addEventListener("click", () => run(true));
stopButton.addEventListener("click", () => runner.stop("Stopped"));
openExample();
