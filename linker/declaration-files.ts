import { generatedMark, isForeignFile } from "./files.js";
import { contains, relativePath } from "./paths.js";

/**
 * The path and text of `game.lua.d.ts`, where TypeScript looks for the types of `./game.lua`. There is none for a
 * script of another project, nor where someone has written that file themselves.
 */
export function declarationFile(
  script: string,
  declarations: string,
  root: string,
): [string, string] | undefined {
  const path = `${script}.d.ts`;
  const isOwn = contains(root, script) && !relativePath(root, script).split("/").includes("node_modules");
  return isOwn && !isForeignFile(path) ? [path, generatedMark + declarations] : undefined;
}
