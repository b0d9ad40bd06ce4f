/** lua-cjson 2.1.0. */
import { results } from "../../core/calls/results.js";
import { allocate } from "../../core/model/meter.js";
import type { Site } from "../../core/model/sites.js";
import type { Library, State } from "../../core/model/state.js";
import type { LuaFunction, Result, Table, Value } from "../../core/model/values.js";
import { argumentError, checkString, libraryError } from "../../core/operations/arguments.js";
import { coerceToString } from "../../core/operations/concat.js";
import { displayType } from "../../core/tables/metatables.js";
import { recordOf } from "../../core/tables/table.js";
import { offer } from "../offer.js";
import { decodeJson } from "./decode.js";
import { encodeJson } from "./encode.js";
import { JsonFault, jsonNull, Settings, settingFunctions } from "./settings.js";

const INSTANCE_BYTES = 4096;

/** `isSafe` has `encode` and `decode` return nil and a message, where they would raise it. */
function createInstance(state: State, isSafe: boolean): Table {
  allocate(INSTANCE_BYTES);
  const settings = new Settings(state.slot(jsonNull));
  const fail = (site: Site, message: string): Result =>
    isSafe ? results(site, [undefined, message]) : libraryError(site, message);

  const converter =
    (name: string, convert: (site: Site, value: Value) => Result): LuaFunction =>
    (site, ...values) => {
      if (values.length !== 1) argumentError(site, 1, name, "expected 1 argument");
      try {
        return convert(site, values[0]);
      } catch (caught) {
        if (caught instanceof JsonFault) return fail(site, caught.message);
        throw caught;
      }
    };

  const decode = (site: Site, value: Value): Result =>
    isSafe && coerceToString(value) === undefined
      ? fail(site, `bad argument #1 to '?' (string expected, got ${displayType(value)})`)
      : decodeJson(settings, checkString(site, value, 1, "cjson.decode"));

  return recordOf({
    _NAME: "cjson",
    _VERSION: "2.1.0",
    null: settings.nullValue,
    encode: converter("cjson.encode", (_, value) => encodeJson(settings, value)),
    decode: converter("cjson.decode", decode),
    new: () => createInstance(state, isSafe),
    ...settingFunctions(settings),
  });
}

const cjsonModule = (state: State): Table => createInstance(state, false);
const safeModule = (state: State): Table => createInstance(state, true);

export const cjsonLibrary: Library = {
  open(state) {
    offer(state, "cjson", cjsonModule);
    offer(state, "cjson.safe", safeModule);
  },
};
