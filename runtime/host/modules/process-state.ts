import { atExit, commandLine, exitProcess } from "#platform";
import type { Dialect } from "../../core/model/dialects.js";
import { newTable } from "../../core/model/new-table.js";
import { State } from "../../core/model/state.js";
import { ownHash } from "../../core/tables/hash.js";
import { rawSetString } from "../../core/tables/table.js";
import { closers, closeState } from "../../lib/close-state.js";

/** A state that lives as long as the process, as that of `lua` does: it has `arg`, and `os.exit` ends both. */
export function processState(dialect: Dialect): State {
  const state = new State(dialect);
  const words = commandLine();
  if (words.length > 0) {
    // GameMonkey's holds the arguments alone.
    const table = newTable([...(dialect.conversion ? programArguments() : words.slice(1)), undefined]);
    if (!dialect.conversion) ownHash(table).set(-1, words[0]);
    rawSetString(state.globals, "arg", table);
  }
  state.slot(closers).process = exitProcess;
  atExit(() => closeState(state));
  return state;
}

export function programArguments(): string[] {
  return commandLine().slice(2);
}
