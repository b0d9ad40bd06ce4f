// Runs driver.lua as users ship code: compiled to modules, bundled, minified, and under a plain Node.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { compile } from "../../dist/index.js";
import { temporaryProject } from "../support/folder.js";
import { ship } from "../support/ship.js";
import type { Target } from "./engine.js";

const finder = `return function(name) return ((package.searchers or package.loaders)[2](name)) end`;

/** What each program prints. After a hang or a crash, the list ends with that program. */
export function observeBuilt(driver: string, { lua, optimize }: Target, sources: string[], timeout: number) {
  const moduleOf = (source: string, name: string) =>
    compile(Buffer.from(source, "latin1"), { name, lua, optimize, chunk: true }).code;
  const programs = sources.map((_, index) => `program${index}`);
  const main = `import { createState } from "moonlift/runtime";
    ${["driver", "finder", ...programs].map((name) => `import ${name} from "./${name}.js";`).join("\n")}
    const modules = { ${programs} };
    const state = createState({ modules });
    const observe = state.run(driver, () => {}, state.run(finder));
    for (const name in modules) process.stdout.write(observe(name) + "\\0");`;
  const folder = temporaryProject({
    "main.js": main,
    "driver.js": moduleOf(driver, "driver.lua"),
    "finder.js": moduleOf(finder, "finder.lua"),
    ...Object.fromEntries(programs.map((name, index) => [`${name}.js`, moduleOf(sources[index], "program")])),
  });
  const [bundle] = ship([join(folder, "main.js")], join(folder, "out"));
  const options = { encoding: "latin1", maxBuffer: 1 << 30, timeout } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [bundle], options);
  const outputs = stdout.split("\0").slice(0, -1);
  return status === 0 ? outputs : [...outputs, `the bundle ended with ${status}: ${stderr.slice(-2000)}`];
}
