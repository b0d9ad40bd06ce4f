import { environmentVariable } from "#platform";
import { languageOf } from "../../compiler/driver/languages.js";
import type { Translator } from "../../dynamic/translator.js";
import { type Chunk, instantiate } from "../../runtime/core/chunks/chunk.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import { rawSet } from "../../runtime/core/tables/table.js";
import { newTable } from "../../runtime/core/model/new-table.js";
import { decodeText, encodeText } from "../../runtime/core/model/text.js";
import type { Table, Value } from "../../runtime/core/model/values.js";
import { luaRequire, modules } from "../../runtime/lib/package/require.js";
import { defaultPaths } from "../../runtime/lib/package/search-path.js";
import { standardStreams } from "../../runtime/lib/streams.js";
import type { Invocation } from "../shared/options.js";
import { readBytes } from "../shared/read-bytes.js";
import { Interpreter } from "./interpreter.js";

/** A part of what the command line asks for. It gives an exit status. */
type Step = () => number;

/** The script's name is at 0. Without a script, the command's own name is. */
function argumentTable({ command, script }: Invocation): Table {
  const table = newTable();
  const first = script.length > 0 ? -command.length : 0;
  [...command, ...script].forEach((word, index) => rawSet(table, first + index, encodeText(word)));
  return table;
}

function runFile(interpreter: Interpreter, name: string, values: string[]): number {
  const content = readBytes(name);
  if (typeof content !== "string") return interpreter.fail(`moonlift: ${encodeText(content.failure)}\n`);
  const loaded = interpreter.loadFile(content, name === "-" ? undefined : name);
  return interpreter.run(loaded, (main) => main(NATIVE, ...values.map(encodeText)));
}

function runText(interpreter: Interpreter, bytes: string, label: string): number {
  return interpreter.run(
    interpreter.loadText(bytes, label, interpreter.language.program !== undefined),
    (main) => main(NATIVE),
  );
}

function runInitialization(interpreter: Interpreter, version: string): number {
  for (const name of [`LUA_INIT_${version.replace(".", "_")}`, "LUA_INIT"]) {
    const code = environmentVariable(name);
    if (code === undefined) continue;
    return code[0] === "@"
      ? runFile(interpreter, decodeText(code.slice(1)), [])
      : runText(interpreter, code, name);
  }
  return 0;
}

/** Where files only define functions, further files may follow the first, and then the program starts. */
function programSteps(
  interpreter: Interpreter,
  first: string,
  words: string[],
  entry: string | undefined,
): Step[] {
  const { state, language } = interpreter;
  const isFile = (word: string): boolean =>
    word.toLowerCase().endsWith(language.extension) && !word.includes("=");
  const start = (): number => {
    const given = [
      ...(entry === undefined ? [] : [`--entry=${entry}`]),
      ...words.filter((word) => !isFile(word)),
    ];
    const table = newTable();
    given.forEach((word, index) => rawSet(table, index, encodeText(word)));
    rawSet(state.globals, "arg", table);
    const starter = Reflect.get(language.runtimeExports, language.program!.starter) as Chunk;
    return interpreter.run(instantiate(state, starter), (main) => main(NATIVE));
  };
  return [...[first, ...words.filter(isFile)].map((file) => () => runFile(interpreter, file, [])), start];
}

function requireInto(interpreter: Interpreter, request: string): number {
  const { globals } = interpreter.state;
  const [variable, module = variable] = encodeText(request).split(/=(.*)/s);
  return interpreter.run(luaRequire, (require) =>
    rawSet(globals, variable, require(NATIVE, module) as Value),
  );
}

/** What comes before the script: the version, `LUA_INIT`, and each `-e`, `-l` and `-W`. */
function prelude(interpreter: Interpreter, { options, luaFlags }: Invocation): Step[] {
  const { state, language } = interpreter;
  const actions: Record<string, (value: string) => number> = {
    e: (code) => runText(interpreter, encodeText(code), "(command line)"),
    l: (request) => requireInto(interpreter, request),
    W: () => runText(interpreter, "if warn then warn('@on') end", "(command line)"),
  };
  const given = [...options.e.map((code) => ["e", code] as const), ...(luaFlags?.steps ?? [])];
  const steps = given.map(([flag, value]): Step => actions[flag].bind(undefined, value));
  if (luaFlags?.version)
    state.slot(standardStreams).output(`Lua ${options.lua} (Moonlift ${luaFlags.version})\n`);
  if (luaFlags?.ignoresEnvironment) {
    for (const [key, path] of Object.entries(defaultPaths(options.lua)))
      rawSet(state.slot(modules).table, key, path);
  } else if (language.name === "lua") steps.unshift(() => runInitialization(interpreter, options.lua));
  return steps;
}

/** Does what `lua` does with such a command line, up to the script's end. Gives an exit status. */
export function startScript(interpreter: Interpreter, invocation: Invocation): number {
  const { options, script, readsInput } = invocation;
  const { language } = interpreter;
  const [name = readsInput ? "-" : undefined, ...values] = script;
  const isLua = language.name === "lua";
  const valueTable = (): Table => newTable(values.length > 0 ? values.map(encodeText) : undefined);
  rawSet(interpreter.state.globals, "arg", isLua ? argumentTable(invocation) : valueTable());

  if (options.entry !== undefined && !language.program)
    return interpreter.fail(
      `moonlift: --entry is not for ${language.title}, whose scripts start at their top\n`,
    );

  const steps = prelude(interpreter, invocation);
  if (name !== undefined && language.program)
    steps.push(...programSteps(interpreter, name, values, options.entry));
  else if (name !== undefined) steps.push(() => runFile(interpreter, name, isLua ? values : []));
  let status = 0;
  for (const step of steps) {
    if (status === 0 && !interpreter.hasExited) status = step();
  }
  return status;
}

/** Runs a script and all that it leaves to do, and gives the exit status. */
export async function runScript(invocation: Invocation, translate: Translator): Promise<number> {
  const { options, script } = invocation;
  const interpreter = new Interpreter(options, languageOf(script[0] ?? "", options), translate);
  let status = startScript(interpreter, invocation);
  if (!interpreter.hasExited) {
    const threadStatus = interpreter.finishThreads();
    status = interpreter.hasExited ? threadStatus : status || threadStatus;
  }
  if (status === 0 && !interpreter.hasExited) status = await interpreter.finishTasks();
  return interpreter.close(status);
}
