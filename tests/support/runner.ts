import { join } from "node:path";
import { afterAll } from "vitest";
import { bundled } from "./bundle.js";
import { cliPath, projectRoot } from "./paths.js";
import { endMark, Server } from "./server.js";

interface Program {
  folder: string;
  name: string;
  lua: string;
}

const serverPath = await bundled("tests/support/run-server.ts");

/** Gives a function that runs a script as `moonlift run` does, without a new process. Output comes as bytes. */
export function sharedRunner() {
  const worker = join(projectRoot, "dist/cli-worker.cjs");
  const command = [process.execPath, serverPath, worker, endMark];
  const server = new Server(command);
  afterAll(() => server.stop());

  return async ({ folder, name, lua }: Program, flags: { optimize: string; path?: string[] }) => {
    const options = { e: [], lua, path: [], include: [], ...flags };
    const invocation = { options, command: [cliPath, "run"], script: [name] };
    const { stdout, stderr, failure } = await server.ask(
      Buffer.from(`${JSON.stringify({ folder, invocation })}\n`),
    );
    const [, errors = stderr, status] = /^(.*)\nstatus (\d+)$/s.exec(stderr) ?? [];
    return { status: failure ?? Number(status), stdout, stderr: errors };
  };
}
