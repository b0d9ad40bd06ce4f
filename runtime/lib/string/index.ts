import { checkFunction, libraryError } from "../../core/operations/arguments.js";
import { stringMetamethod } from "../../core/operations/arithmetic.js";
import {
  ADD,
  DIVIDE,
  FLOOR_DIVIDE,
  MODULO,
  MULTIPLY,
  NEGATE,
  POWER,
  SUBTRACT,
} from "../../core/operations/operators.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import { recordOf } from "../../core/tables/table.js";
import { isTruthy, type LuaFunction, type Value } from "../../core/model/values.js";
import type { Reflected } from "../../debug/reflection/closures.js";
import { installModule, modulePart } from "../install.js";
import { byte, char, len, lower, rep, reverse, sub, upper } from "./bytes.js";
import { format } from "./format/format.js";
import { gsub } from "./gsub.js";
import { pack, packsize, unpack } from "./pack/pack.js";
import { find, gmatch, match } from "./search.js";

function dump(site: Site, subject?: Value, strips?: Value): string {
  const closure: Reflected = checkFunction(site, subject, 1, "string.dump", arguments.length);
  const advice = closure.site ? " (compile it with the option 'debug')" : "";
  return (
    closure.outline?.dump?.(closure, isTruthy(strips)) ??
    libraryError(site, `unable to dump given function${advice}`)
  );
}

let arithmetic: Record<string, LuaFunction> | undefined;

function arithmeticMetamethods(): Record<string, LuaFunction> {
  const metamethods: Record<string, LuaFunction> = {};
  for (const operator of [ADD, SUBTRACT, MULTIPLY, MODULO, POWER, DIVIDE, FLOOR_DIVIDE, NEGATE]) {
    metamethods[operator.event.slice(1)] = stringMetamethod(operator);
  }
  return metamethods;
}

export const stringLibrary: Library = {
  open(state) {
    const library = installModule(state, "string", {
      byte,
      char,
      dump,
      find,
      format,
      gmatch,
      gsub,
      len,
      lower,
      match,
      rep,
      reverse,
      sub,
      upper,
    });
    const operators = state.dialect.coercesStrings ? {} : (arithmetic ??= arithmeticMetamethods());
    state.stringMeta = recordOf({ __index: library, ...operators });
  },
};

export const stringPackLibrary: Library = modulePart(stringLibrary, "string", { pack, packsize, unpack });
