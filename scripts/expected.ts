// Writes NAME.out beside each NAME.lua, from the reference interpreter. Without arguments, renews every one.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { relative, resolve } from "node:path";
import {
  debianLuaPath,
  describeProgram,
  findPrograms,
  type Program,
} from "../tests/support/program-files.js";

// npm starts a script in the project's root, whatever the folder in which it was typed.
const typedIn = process.env.INIT_CWD ?? ".";
const named = process.argv.slice(2).map((file) => resolve(typedIn, file));

function renew(program: Program): void {
  const { error, status, stdout, stderr } = spawnSync(program.reference, [program.name], {
    cwd: program.folder,
    env: { ...process.env, LUA_PATH: program.packages.length > 0 ? debianLuaPath : undefined },
  });
  if (error) throw new Error(`cannot start ${program.reference} (${(error as NodeJS.ErrnoException).code})`);
  if (status !== 0) throw new Error(`${program.reference} ended with code ${status}\n${stderr}`);
  writeFileSync(program.expectedPath, stdout);
}

const paths =
  named.length > 0
    ? named
    : ["tests/programs", "tests/libraries", "samples"]
        .flatMap(findPrograms)
        .filter((program) => program.name.endsWith(".lua") && program.reference !== "none")
        .map((program) => program.path);

for (const path of paths) {
  try {
    renew(describeProgram(path));
  } catch (error) {
    console.error(`${relative(typedIn, path)}: left as it was: ${(error as Error).message}`);
    process.exitCode = 1;
  }
}
