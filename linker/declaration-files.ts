import { generatedMark, isForeignFile } from "./ownership.js";
import { isInProject } from "./paths.js";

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
  return isInProject(root, script) && !isForeignFile(path) ? [path, generatedMark + declarations] : undefined;
}
