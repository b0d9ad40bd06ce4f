import type { Argv } from "yargs";

export interface SharedOptions {
  lua: string;
  path: string[];
  include: string[];
  optimize: "speed" | "size" | "off";
}

/** Of a flag that is given twice, the later one counts. */
function last<Value>(value: Value | Value[]): Value {
  return Array.isArray(value) ? value[value.length - 1] : value;
}

/** The flags that every command takes. A list flag takes one value each time, so it never eats a file name. */
export function withSharedOptions<Options>(parser: Argv<Options>): Argv<Options & SharedOptions> {
  return parser.options({
    lua: {
      describe: "The dialect of Lua",
      type: "string",
      choices: ["5.1", "5.2", "5.3", "5.4", "5.5"],
      default: "5.4",
      requiresArg: true,
      coerce: last<string>,
    },
    path: {
      describe: "Where require looks first: a folder, or templates such as lib/?.lua",
      type: "string",
      array: true,
      nargs: 1,
      default: [],
      defaultDescription: "none",
    },
    include: {
      describe: "A glob of further modules, for require with a computed name",
      type: "string",
      array: true,
      nargs: 1,
      default: [],
      defaultDescription: "none",
    },
    optimize: {
      describe: "What the JavaScript is tuned for; off turns the optimiser off",
      choices: ["speed", "size", "off"] as const,
      default: "speed",
      requiresArg: true,
      coerce: last<SharedOptions["optimize"]>,
    },
  }) as Argv<Options & SharedOptions>;
}
