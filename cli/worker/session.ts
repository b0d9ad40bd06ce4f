import { languageOf } from "../../compiler/driver/languages.js";
import type { Translator } from "../../dynamic/translator.js";
import { allValues } from "../../runtime/core/calls/results.js";
import { WANTS_ALL } from "../../runtime/core/model/site-format.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import { encodeText } from "../../runtime/core/model/text.js";
import type { Value, Values } from "../../runtime/core/model/values.js";
import { printLine } from "../../runtime/lib/streams.js";
import type { Invocation, SharedOptions } from "../shared/options.js";
import { completions } from "./complete.js";
import { SOURCE, UPVALUES } from "../../runtime/debug/reflection/format.js";
import { reflectionOf } from "../../runtime/debug/reflection/reflective.js";
import { Interpreter, type Loaded } from "./interpreter.js";
import { startScript } from "./script.js";
import { showValue } from "./show.js";

function isUnfinished(loaded: Loaded): boolean {
  return Array.isArray(loaded) && loaded[0].incomplete === true;
}

/** The state behind a prompt. */
export class Session {
  readonly #interpreter: Interpreter;

  constructor(options: SharedOptions, translate: Translator) {
    this.#interpreter = new Interpreter(options, languageOf("", options), translate);
    // Any later line may ask for the upvalues or the text of a function.
    this.#interpreter.state.slot(reflectionOf).needs |= UPVALUES | SOURCE;
  }

  /** Runs what `lua -i` does before it prompts. A number is the status to end with instead. */
  run(invocation: Invocation): number | undefined {
    const status = startScript(this.#interpreter, invocation);
    return status !== 0 || this.#interpreter.hasExited ? this.#interpreter.close(status) : undefined;
  }

  /** Runs an expression or statements, and prints any results. A number is the status of `os.exit`. */
  evaluate(text: string, mayGoOn: boolean): "done" | "unfinished" | number {
    const interpreter = this.#interpreter;
    const { returning = String } = interpreter.language;
    const bytes = encodeText(text.startsWith("=") ? returning(text.slice(1)) : text);
    let loaded = interpreter.loadText(returning(bytes), "stdin", true);
    if (Array.isArray(loaded)) {
      const statements = interpreter.loadText(bytes, "stdin", true);
      const isOpen = isUnfinished(statements) || (Array.isArray(statements) && isUnfinished(loaded));
      if (mayGoOn && isOpen) return "unfinished";
      loaded = statements;
    }
    const status = interpreter.run(loaded, (main) => {
      const values = allValues(main(NATIVE | WANTS_ALL) as Value | Values);
      if (values.length > 0) printLine(values.map(showValue).join("\t"));
      interpreter.language.afterLine?.(interpreter.state);
    });
    return interpreter.hasExited ? status : "done";
  }

  /** What the prompt greets with. */
  title(): string {
    const { language, state } = this.#interpreter;
    return language.name === "lua" ? `Lua ${state.dialect.name}` : (language.title ?? language.name);
  }

  complete(line: string): [string[], string] {
    return completions(this.#interpreter.state, line, this.#interpreter.language);
  }

  close(): number {
    return this.#interpreter.close(0);
  }
}
