import { fileURLToPath } from "node:url";
import { WRONG_USAGE } from "../shared/exit-codes.js";
import type { Invocation, LuaFlags, RunOptions } from "../shared/options.js";
import { onInterrupt } from "../worker/interrupt.js";
import { exitAfter, ScriptThread } from "../worker/thread.js";
import { readRunArguments } from "./arguments.js";

/** A script starts the interpreter again by one word, `arg[-1]`. So Moonlift's own flags travel in the environment. */
const FLAGS_VARIABLE = "MOONLIFT_FLAGS";

function handOn({ lua, path, optimize, debug, "block-comments": blockComments }: RunOptions): void {
  const flags = [
    ...(lua === "5.4" ? [] : [`--lua=${lua}`]),
    ...(optimize === "speed" ? [] : [`--optimize=${optimize}`]),
    ...(debug ? ["--debug"] : []),
    ...(blockComments ? ["--block-comments"] : []),
    ...path.map((templates) => `--path=${templates}`),
  ];
  if (flags.length === 0) delete process.env[FLAGS_VARIABLE];
  else
    process.env[FLAGS_VARIABLE] = flags.map((flag) => flag.replace(/[%\s]/g, encodeURIComponent)).join(" ");
}

/** The options of `moonlift-lua`. It ends the process if they are wrong. */
export async function inheritedOptions(): Promise<RunOptions> {
  const words = process.env[FLAGS_VARIABLE]?.match(/\S+/g) ?? [];
  const { options, script } = await readRunArguments(
    words.map((word) => word.replace(/(%[0-7][\dA-F])+/g, decodeURIComponent)),
  );
  if (options && script.length === 0) return { ...options, language: "lua" };
  console.error(`moonlift-lua: ${FLAGS_VARIABLE} must hold flags of moonlift run, not ${words.join(" ")}`);
  process.exit(WRONG_USAGE);
}

/** Whether a script is sure to be in Lua 5.1 or later. */
function isLua5({ language, lua }: RunOptions, name: string): boolean {
  return lua >= "5.1" && (language === undefined ? /(^|[\\/])[^.]*$|\.lua$/i.test(name) : language === "lua");
}

/** Runs a script, given as its name and arguments, and ends the process. With nothing to run, it prompts. */
export async function launch(options: RunOptions, script: string[], luaFlags?: LuaFlags): Promise<void> {
  handOn(options);
  const command = [fileURLToPath(new URL("./lua.js", import.meta.url)), ...(luaFlags?.words ?? [])];
  const invocation: Invocation = { options, command, script, luaFlags };
  const hasWork =
    script.length + options.e.length > 0 ||
    luaFlags?.version ||
    luaFlags?.steps.some(([flag]) => flag === "e");
  if (luaFlags?.isInteractive || (!hasWork && (await import("node:tty")).isatty(0))) {
    const { startPrompt } = await import("../repl/prompt.js");
    return startPrompt(options, luaFlags && invocation);
  }
  if (!hasWork) invocation.readsInput = true;
  const finished = new ScriptThread(undefined, isLua5(options, script[0] ?? "")).call("run", invocation);
  process.once("SIGINT", onInterrupt);
  await exitAfter(finished);
}
