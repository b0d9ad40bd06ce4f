import { environmentVariable } from "#platform";
import { languageOf } from "../../compiler/driver/languages.js";
import type { Translator } from "../../dynamic/translator.js";
import { type Chunk, instantiate } from "../../runtime/core/chunks/chunk.js";
import { NATIVE } from "../../runtime/core/model/sites.js";
import { rawSet } from "../../runtime/core/tables/table.js";
import { newTable } from "../../runtime/core/model/new-table.js";
import { decodeText, encodeText } from "../../runtime/core/model/text.js";
import type { Table } from "../../runtime/core/model/values.js";
import type { Invocation } from "../shared/options.js";
import { readBytes } from "../shared/read-bytes.js";
import { Interpreter } from "./interpreter.js";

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
): (() => number)[] {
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

/** Does what `lua` does with such a command line, and gives the exit status. */
export function runScript(invocation: Invocation, translate: Translator): number {
  const { options, script } = invocation;
  const [name = options.e.length === 0 ? "-" : undefined, ...values] = script;
  const language = languageOf(name ?? "", options);
  const interpreter = new Interpreter(options, language, translate);
  const isLua = language.name === "lua";
  const valueTable = (): Table => newTable(values.length > 0 ? values.map(encodeText) : undefined);
  rawSet(interpreter.state.globals, "arg", isLua ? argumentTable(invocation) : valueTable());

  if (options.entry !== undefined && !language.program)
    return interpreter.fail(
      `moonlift: --entry is not for ${language.title}, whose scripts start at their top\n`,
    );

  const steps = options.e.map((code) => () => runText(interpreter, encodeText(code), "(command line)"));
  if (isLua) steps.unshift(() => runInitialization(interpreter, options.lua));
  if (name !== undefined && language.program)
    steps.push(...programSteps(interpreter, name, values, options.entry));
  else if (name !== undefined) steps.push(() => runFile(interpreter, name, isLua ? values : []));
  let status = 0;
  for (const step of steps) {
    if (status === 0 && !interpreter.hasExited) status = step();
  }
  if (!interpreter.hasExited) {
    const threadStatus = interpreter.finishThreads();
    status = interpreter.hasExited ? threadStatus : status || threadStatus;
  }
  return interpreter.close(status);
}
