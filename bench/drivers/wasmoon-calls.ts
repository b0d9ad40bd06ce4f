// wasmoon-calls FILE CALLS CLOCK. wasmoon has a file system of its own, so the current folder is copied in.
import { readFileSync, readdirSync, statSync } from "node:fs";
import { LuaFactory } from "wasmoon";
import { timeCalls } from "./time-calls.js";

const factory = new LuaFactory();
for (const name of readdirSync(".", { recursive: true, encoding: "utf8" })) {
  if (statSync(name).isFile()) await factory.mountFile(name, readFileSync(name));
}
const engine = await factory.createEngine();
timeCalls(engine.doFileSync(process.argv[2]));
