// wasmoon FILE [ARG...]. wasmoon has a file system of its own, so the current folder's scripts are copied in.
import { readFileSync, readdirSync } from "node:fs";
import { LuaFactory } from "wasmoon";

const [file, ...args] = process.argv.slice(2);
const factory = new LuaFactory();
for (const name of new Set([file, ...readdirSync(".").filter((entry) => entry.endsWith(".lua"))])) {
  await factory.mountFile(name, readFileSync(name));
}

const engine = await factory.createEngine();
const literals = [file, ...args].map((value) => JSON.stringify(value));
try {
  engine.doStringSync(`arg = { [0] = ${literals.join(", ")} } assert(loadfile(arg[0]))(table.unpack(arg))`);
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
