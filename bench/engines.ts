import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

export interface Engine {
  name: string;
  command: string[];
  isSlow?: boolean;
}

interface KnownEngine extends Engine {
  isInstalled(): boolean;
}

export const benchPath = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** A driver as `buildDrivers` writes it, for plain Node. */
export const driverPath = (name: string): string => benchPath(`dist/drivers/${name}.js`);

export const moonliftRun = [process.execPath, benchPath("../dist/cli.js"), "run"];

function moonlift(name: string, ...flags: string[]): KnownEngine {
  return { name, command: [...moonliftRun, ...flags], isInstalled: () => true };
}

function binary(name: string): KnownEngine {
  return { name, command: [name], isInstalled: () => spawnSync(name, ["-v"]).status === 0 };
}

function nodePackage(name: string): KnownEngine {
  return {
    name,
    command: [process.execPath, driverPath(name)],
    isInstalled: () => existsSync(benchPath(`../node_modules/${name}`)),
    // Tens of seconds per program: one short run says enough.
    isSlow: true,
  };
}

const engines = [
  moonlift("moonlift"),
  binary("lua5.4"),
  binary("luajit"),
  nodePackage("wasmoon"),
  nodePackage("fengari"),
  moonlift("moonlift-size", "--optimize", "size"),
  moonlift("moonlift-off", "--optimize", "off"),
  moonlift("moonlift-5.1", "--lua", "5.1"),
  // These differ from the first only in the suites that build.
  moonlift("moonlift-built"),
  moonlift("moonlift-bundled"),
  moonlift("moonlift-no-compiler"),
];

export const engineNames = engines.map((engine) => engine.name);

export const everyImplementation = ["moonlift", "lua5.4", "luajit", "wasmoon", "fengari"];

export function findEngines(names: string[]): Engine[] {
  return [...new Set(names)]
    .map((name) => engines.find((engine) => engine.name === name)!)
    .filter((engine) => {
      if (engine.isInstalled()) return true;
      console.error(`${engine.name} is not installed, so it is left out`);
      return false;
    });
}
