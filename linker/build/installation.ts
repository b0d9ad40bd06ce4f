import { readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { digest, readJson } from "../files.js";
import { isForeignFile } from "../ownership.js";
import { ancestors, isFile, nearestManifest } from "../paths.js";

const dist = dirname(fileURLToPath(import.meta.url));
const packageFolder = dirname(dist);
const copyMark = "copiedByMoonliftBuild";

/** Differs between any two builds of the compiler, whatever their version numbers. */
export function compilerDigest(): string {
  const files = readdirSync(dist).filter((name) => name.endsWith(".js"));
  return digest(...files.toSorted().map((name) => readFileSync(join(dist, name))));
}

function holdsForeignScripts(folder: string): boolean {
  const scripts = globSync("**/*.js", { cwd: folder, ignore: ["**/node_modules/**"], absolute: true });
  try {
    return scripts.some(isForeignFile);
  } catch {
    // One that cannot be read may be anyone's.
    return true;
  }
}

function packageCopy(copy: string): [string, string][] {
  const { name, version, license, type, exports, imports, sideEffects } = readJson(
    join(packageFolder, "package.json"),
  );
  const manifest = { name, version, license, type, exports, imports, sideEffects, [copyMark]: true };
  const files = globSync(["dist/**", "LICENSE"], { cwd: packageFolder });
  return [
    ...files.map((file): [string, string] => [
      join(copy, file),
      readFileSync(join(packageFolder, file), "utf8"),
    ]),
    [join(copy, "package.json"), `${JSON.stringify(manifest, undefined, 2)}\n`],
  ];
}

export interface Installation {
  files: Map<string, string>;
  notices: string[];
  /** Removes a copy that an installed package has made needless. */
  tidy(): void;
}

/**
 * What the output folder lacks for `node` to run it: to be of ES modules, and to find the runtime. A project that
 * has both gets nothing.
 */
export function completeInstallation(output: string): Installation {
  const files = new Map<string, string>();
  const notices: string[] = [];
  const ownManifest = join(output, "package.json");
  const manifest = nearestManifest(output);
  const { type, name } = manifest ? readJson(manifest) : ({} as Record<string, unknown>);
  if (type !== "module") {
    if (manifest !== ownManifest && !holdsForeignScripts(output))
      files.set(ownManifest, '{ "type": "module" }\n');
    else notices.push(`the output is ES modules: Node needs "type": "module" in the nearest package.json`);
  }

  const copy = join(output, "node_modules/moonlift");
  const isCopied = copyMark in readJson(join(copy, "package.json"));
  const isInstalled =
    (name === "moonlift" && type === "module") ||
    ancestors(output)
      .slice(isCopied ? 1 : 0)
      .some((above) => isFile(join(above, "node_modules/moonlift/package.json")));
  if (!isInstalled) {
    for (const [file, text] of packageCopy(copy)) files.set(file, text);
    if (!isCopied)
      notices.push("moonlift is not installed in this project, so the output has a copy in its node_modules");
  }

  // Left in place, it would give the output another runtime than the one that the host imports.
  const tidy = (): void => void (isInstalled && isCopied && rmSync(copy, { recursive: true }));
  return { files, notices, tidy };
}
