import { spawnSync } from "node:child_process";
import { cacheFolder, cliPath } from "./paths.js";

interface Options {
  cwd?: string;
  input?: string | Uint8Array;
  env?: Record<string, string | undefined>;
  /** In milliseconds. It only stops a hang. */
  timeout?: number;
  /** "latin1" gives the output's exact bytes, one per character. */
  encoding?: "utf8" | "latin1";
}

/**
 * The tests' environment, without the settings of whoever runs them. Extra certificates would more than double
 * the time that each Node takes to start.
 */
export function testEnvironment(additions: Options["env"] = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(LUA_|MOONLIFT_|FORCE_COLOR|NODE_EXTRA_CA_CERTS)/.test(name),
  );
  return { ...Object.fromEntries(inherited), MOONLIFT_CACHE: cacheFolder, ...additions };
}

export function execute(
  command: string,
  args: string[],
  { cwd, input, env, encoding = "utf8", timeout = 110_000 }: Options = {},
) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    input,
    encoding,
    env: testEnvironment(env),
    maxBuffer: 1 << 28,
    timeout,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export function node(args: string[], options?: Options) {
  return execute(process.execPath, args, options);
}

/** Runs the built command, as a user would. */
export function moonlift(args: string[], options?: Options) {
  return node([cliPath, ...args], options);
}
