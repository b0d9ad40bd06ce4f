import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";

/** Importing the compiler's own list would cost each test file a second. */
const scriptExtension = /\.(lua|gm|tin|tool)$/i;

export interface Program {
  path: string;
  folder: string;
  name: string;
  expectedPath: string;
  lua: string;
  reference: string;
  isBuildable: boolean;
  buildFlags: string[];
  needsMaps: boolean;
  packages: string[];
}

const debianFolders = ["5.4", "5.3", "5.1"].map((version) => `/usr/share/lua/${version}`);

/** The LUA_PATH under which the library drivers find Debian's packages. */
export const debianLuaPath = [
  "./?.lua",
  ...debianFolders.flatMap((folder) => [`${folder}/?.lua`, `${folder}/?/init.lua`]),
].join(";");

/**
 * A script and what its comment lines declare: `-- lua: 5.1`, `-- reference: luajit` (or `none`),
 * `-- needs: PACKAGE...`, `-- build: FLAG...`, `-- only run: REASON` for one that cannot work as built output,
 * and `-- only with maps: REASON` for one that cannot work as a bundle.
 */
export function describeProgram(path: string): Program {
  const source = readFileSync(path, "latin1");
  const declared = (name: string): string | undefined =>
    new RegExp(`^(?:--|//) ${name}: (.+)$`, "m").exec(source)?.[1].trim();
  const lua = declared("lua") ?? "5.4";
  return {
    path,
    folder: dirname(path),
    name: basename(path),
    expectedPath: path.replace(/\.\w+$/, ".out"),
    lua,
    reference: declared("reference") ?? `lua${lua}`,
    isBuildable: declared("only run") === undefined,
    buildFlags: declared("build")?.split(" ") ?? [],
    needsMaps: declared("only with maps") !== undefined,
    packages: declared("needs")?.split(" ") ?? [],
  };
}

/** The scripts under a folder that have an expected output. The others are modules that those load. */
export function findPrograms(folder: string): Program[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => scriptExtension.test(name))
    .sort()
    .map((name) => describeProgram(join(folder, name)))
    .filter((program) => existsSync(program.expectedPath));
}

export function missingPackages(program: Program): string[] {
  return program.packages.filter((name) => {
    const { stdout } = spawnSync("dpkg-query", ["-W", "-f", "${Status}", name], { encoding: "utf8" });
    return !stdout?.includes("ok installed");
  });
}
