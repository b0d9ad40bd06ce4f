import { addFrames } from "../../compiler/debug/frames/add-frames.js";
import type { Diagnostic } from "../../compiler/diagnostics/diagnostic.js";
import { compileScript } from "../../compiler/driver/script.js";
import type { Language } from "../../compiler/interface/language.js";
import { type Settings, settingsOf } from "../../compiler/options.js";
import { readSource, sourceFromBytes } from "../../compiler/source/source-file.js";
import { debugLoadLibrary } from "../../dynamic/debug-mode.js";
import { evaluateScript } from "../../dynamic/evaluate.js";
import { everyLibrary } from "../../dynamic/every-library.js";
import { createLoadLibrary } from "../../dynamic/library.js";
import type { Request, Translator } from "../../dynamic/translator.js";
import { instantiate } from "../../runtime/core/chunks/chunk.js";
import { enter } from "../../runtime/core/calls/entry.js";
import { State } from "../../runtime/core/model/state.js";
import { bytesOfString, encodeText } from "../../runtime/core/model/text.js";
import type { LuaFunction } from "../../runtime/core/model/values.js";
import { reflectionOf } from "../../runtime/debug/reflection/reflective.js";
import { closeState } from "../../runtime/lib/close-state.js";
import { Exit } from "../../runtime/lib/os/exit.js";
import { modules } from "../../runtime/lib/package/require.js";
import { standardStreams } from "../../runtime/lib/streams.js";
import * as builtinModules from "../../runtime/modules-v1.js";
import { runInForeground } from "../../runtime/scheduler/foreground.js";
import { schedulerOf } from "../../runtime/scheduler/operations.js";
import { FAILURE } from "../shared/exit-codes.js";
import type { SharedOptions } from "../shared/options.js";
import { formatDiagnostics } from "../shared/report.js";
import { lookingAhead } from "./reflection.js";
import { hasMetJavaScript, offerJavaScript, pendingTasks } from "./javascript.js";
import { describeUncaught } from "./uncaught.js";

/** A main function, or why the source has none. */
export type Loaded = LuaFunction | Diagnostic[];

function templatesOf(path: string): string[] {
  const parts = path.split(";").filter((part) => part !== "");
  return parts.flatMap((part) => (part.includes("?") ? part : [`${part}/?.lua`, `${part}/?/init.lua`]));
}

/** A state with every library, as `run` and `repl` use it. Source and messages are byte strings. */
export class Interpreter {
  readonly state: State;
  /** Whether the script has called `os.exit`. */
  hasExited = false;
  readonly #settings: Settings & Pick<Request, "addFrames">;
  readonly #lookAhead: ReturnType<typeof lookingAhead>;
  /** The latest file that did not compile, and Lua's message for it. */
  #refused: { request: Request; message: string } | undefined;

  constructor(
    options: SharedOptions & { metered?: boolean; debug?: boolean },
    readonly language: Language,
    private readonly translate: Translator,
  ) {
    const settings = settingsOf({ ...options, blockComments: options["block-comments"] });
    const dialect = language.dialect ?? settings.dialect;
    this.#settings = { ...settings, dialect, addFrames };
    this.state = new State(dialect);
    this.state.slot(reflectionOf).needs = settings.reflection ?? 0;
    this.#lookAhead = lookingAhead(this.state);
    if (options.debug) this.state.open(debugLoadLibrary);
    const loadLibrary = createLoadLibrary((request) => this.#translate(request), settings.optimize);
    for (const library of everyLibrary(language, dialect, loadLibrary)) this.state.open(library);
    if (language.name === "lua") {
      for (const library of Object.values(builtinModules)) this.state.open(library);
      offerJavaScript(this.state);
    }
    schedulerOf(this.state).onError = (caught) => this.#report(caught);
    const { table } = this.state.slot(modules);
    const templates = options.path.map(encodeText).flatMap(templatesOf);
    if (templates.length > 0) table.$path = [...templates, table.$path].join(";");
  }

  loadFile(bytes: string, name: string | undefined): Loaded {
    const chunkName = name === undefined ? "=stdin" : `@${encodeText(name)}`;
    const request = {
      ...this.#settings,
      language: this.language,
      bytes,
      chunkName,
      fileName: name ?? "stdin",
      reflection: this.#lookAhead(bytes, name),
    };
    const translation = this.translate(request);
    return typeof translation === "string" ? this.#instantiate(translation) : this.#diagnose(request);
  }

  loadText(bytes: string, label: string, interactive = false): Loaded {
    const reflection = this.#lookAhead(bytes);
    const options = {
      ...this.#settings,
      chunkName: `=${label}`,
      language: this.language,
      interactive,
      reflection,
    };
    const { code, diagnostics } = compileScript(sourceFromBytes(bytes, label), options);
    return code === "" ? diagnostics : this.#instantiate(code);
  }

  /** Runs `use` in the state, or reports why it cannot or how it failed. Gives an exit status. */
  run(loaded: Loaded, use: (main: LuaFunction) => void): number {
    if (Array.isArray(loaded)) return this.fail(encodeText(formatDiagnostics(loaded)));
    return this.#guarded(() => enter(this.state, () => runInForeground(this.state, () => use(loaded))));
  }

  /** Runs the scheduler's threads until nothing can wake. Gives an exit status. */
  finishThreads(): number {
    const scheduler = schedulerOf(this.state);
    const status = this.#guarded(() => enter(this.state, () => scheduler.drive()));
    return this.hasExited || scheduler.failures === 0 ? status : FAILURE;
  }

  /** Waits for what the script has left JavaScript to do. Gives an exit status. */
  async finishTasks(): Promise<number> {
    const failure = hasMetJavaScript(this.state) ? await pendingTasks() : undefined;
    if (failure === undefined) return 0;
    return this.#guarded(() => {
      throw failure.thrown;
    });
  }

  /** Runs finalizers and closes files. One of them may call `os.exit`, which then decides the status. */
  close(status: number): number {
    if (this.hasExited) return status;
    const closing = this.#guarded(() => closeState(this.state));
    return this.hasExited ? closing : status || closing;
  }

  fail(message: string): number {
    this.state.slot(standardStreams).errorOutput(message);
    return FAILURE;
  }

  #guarded(action: () => void): number {
    try {
      action();
      return 0;
    } catch (caught) {
      if (caught instanceof Exit) {
        this.hasExited = true;
        return caught.status;
      }
      return this.#guarded(() => this.#report(caught)) || FAILURE;
    }
  }

  #report(caught: unknown): void {
    const description = enter(this.state, () => describeUncaught(caught));
    if (description === undefined) return;
    this.fail(`moonlift: ${description}\n`);
    // A module with a syntax error deserves the same explanation as the main script.
    if (this.#refused && description.includes(this.#refused.message)) {
      this.fail(`\n${encodeText(formatDiagnostics(this.#diagnose(this.#refused.request)))}`);
    }
  }

  #translate(request: Request): ReturnType<Translator> {
    if (request.fileName !== undefined)
      request.reflection! |= this.#lookAhead(request.bytes, request.fileName);
    const translation = this.translate(request);
    if (typeof translation !== "string" && request.fileName !== undefined) {
      this.#refused = { request, message: translation.luaMessage ?? encodeText(translation.message) };
    }
    return translation;
  }

  #diagnose({ bytes, fileName, ...options }: Request): Diagnostic[] {
    return compileScript(readSource(bytesOfString(bytes), fileName!), options).diagnostics;
  }

  #instantiate(code: string): LuaFunction {
    return instantiate(this.state, evaluateScript(code, this.language.runtimeExports));
  }
}
