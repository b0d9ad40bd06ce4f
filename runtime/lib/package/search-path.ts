import { environmentVariable, openFile } from "#platform";
import { checkString } from "../../core/operations/arguments.js";
import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import type { Result, Value } from "../../core/model/values.js";
import { SystemError } from "../../platform/system.js";
import { attempt } from "../system-results.js";

/** The first readable file that the templates of `path` give for `name`, or else the list of those tried. */
export function searchPath(name: string, path: string): { file: string } | string {
  const files = path.split("?").join(name).split(";");
  const file = files.find(
    (candidate) => !(attempt(() => openFile(candidate, "r").close()) instanceof SystemError),
  );
  return file === undefined ? files.map((candidate) => `no file '${candidate}'`).join("\n\t") : { file };
}

export function searchpath(
  site: Site,
  name?: Value,
  path?: Value,
  separator: Value = ".",
  replacement: Value = "/",
): Result {
  const given = arguments.length;
  const [module, templates, from, to] = [name, path, separator, replacement].map((value, index) =>
    checkString(site, value, index + 1, "package.searchpath", index < 2 ? given : undefined),
  );
  const found = searchPath(from === "" ? module : module.split(from).join(to), templates);
  return typeof found === "string" ? results(site, [undefined, found]) : found.file;
}

/** From the environment, where `;;` stands for the default. */
function configuredPath(variable: string, version: string, fallback: string): string {
  const path =
    environmentVariable(`${variable}_${version.replace(".", "_")}`) ?? environmentVariable(variable);
  const mark = path?.indexOf(";;") ?? -1;
  if (path === undefined || mark < 0) return path ?? fallback;
  return [path.slice(0, mark), fallback, path.slice(mark + 2)].filter((part) => part !== "").join(";");
}

export function defaultPaths(version: string): { path: string; cpath: string } {
  const folders = ["/usr/local/share", "/usr/local/lib", "/usr/share"].map(
    (root) => `${root}/lua/${version}`,
  );
  const templates = [...folders, "."].map((folder) => `${folder}/?.lua;${folder}/?/init.lua`);
  return { path: templates.join(";"), cpath: `${folders[1]}/?.so;${folders[1]}/loadall.so;./?.so` };
}

export function initialPaths(version: string): { path: string; cpath: string } {
  const { path, cpath } = defaultPaths(version);
  return {
    path: configuredPath("LUA_PATH", version, path),
    cpath: configuredPath("LUA_CPATH", version, cpath),
  };
}
