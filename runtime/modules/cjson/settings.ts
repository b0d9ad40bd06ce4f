import { results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import { Userdata, type LuaFunction, type Value } from "../../core/model/values.js";
import { argumentError, checkIndex } from "../../core/operations/arguments.js";
import { withNullAddress } from "../../lib/base/tostring.js";
import { checkOption } from "../../lib/options.js";

/** What each instance of the module has of its own. */
export class Settings {
  convertsSparse = false;
  sparseRatio = 2;
  sparseSafe = 10;
  encodeDepth = 1000;
  decodeDepth = 1000;
  precision = 14;
  /** It is only remembered: the engine manages memory. */
  keepsBuffer = true;
  encodesInvalidNumbers: boolean | "null" = false;
  decodesInvalidNumbers = true;

  constructor(readonly nullValue: Userdata) {}
}

/** A fault in the data. `cjson` raises its message, and `cjson.safe` returns it. */
export class JsonFault {
  constructor(readonly message: string) {}
}

/** The key of `state.slot`. It is one for each state, since `debug.setmetatable` could change it. */
export function jsonNull(): Userdata {
  return withNullAddress(new Userdata(undefined, undefined));
}

/** A setting, and how to read an argument that is not nil as its new value. */
type Parameter = [
  key: keyof Settings,
  read: (site: Site, value: Value, position: number, name: string) => Value,
];

function count(key: keyof Settings, least: number, most = 2 ** 31 - 1): Parameter {
  return [
    key,
    (site, value, position, name) => {
      const number = checkIndex(site, value, position, name);
      return number >= least && number <= most
        ? number
        : argumentError(site, 1, name, `expected integer between ${least} and ${most}`);
    },
  ];
}

function toggle(key: keyof Settings, ...others: string[]): Parameter {
  return [
    key,
    (site, value, position, name) => {
      if (typeof value === "boolean") return value;
      const word = checkOption(site, value, position, name, ["off", "on", ...others]);
      return others.includes(word) ? word : word === "on";
    },
  ];
}

/** The functions that change settings. Each returns what its settings then are. */
export function settingFunctions(settings: Settings): Record<string, LuaFunction> {
  const table: Record<string, Parameter[]> = {
    encode_sparse_array: [toggle("convertsSparse"), count("sparseRatio", 0), count("sparseSafe", 0)],
    encode_max_depth: [count("encodeDepth", 1)],
    decode_max_depth: [count("decodeDepth", 1)],
    encode_number_precision: [count("precision", 1, 14)],
    encode_keep_buffer: [toggle("keepsBuffer")],
    encode_invalid_numbers: [toggle("encodesInvalidNumbers", "null")],
    decode_invalid_numbers: [toggle("decodesInvalidNumbers")],
  };
  const stored = settings as Record<keyof Settings, Value>;
  const setter =
    (name: string, parameters: Parameter[]): LuaFunction =>
    (site, ...values) => {
      if (values.length > parameters.length)
        argumentError(site, parameters.length + 1, name, "found too many arguments");
      parameters.forEach(([key, read], index) => {
        if (values[index] !== undefined) stored[key] = read(site, values[index], index + 1, name);
      });
      return results(
        site,
        parameters.map(([key]) => stored[key]),
      );
    };
  return Object.fromEntries(
    Object.entries(table).map(([name, parameters]) => [name, setter(`cjson.${name}`, parameters)]),
  );
}
