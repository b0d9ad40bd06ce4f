import type { Library } from "../../../core/model/state.js";
import type { LuaFunction } from "../../../core/model/values.js";
import { addMissing } from "../../../lib/install.js";
import { method } from "../functions.js";
import { machine } from "../machine.js";
import { ARRAY, FLOAT, INT, STRING, VECTOR } from "../values.js";
import { array, arrayMethods } from "./arrays.js";
import { basicFunctions } from "./basics.js";
import { conversionMethods } from "./conversions.js";
import { mathFunctions } from "./math.js";
import { stringMethods } from "./strings.js";
import { threadFunctions } from "./threads.js";
import { Vector3, vectorMethods } from "./vectors.js";

/** The machine's functions and the math, string, array and Vector3 libraries. None reaches outside the state. */
export const gameMonkeyLibrary: Library = {
  open(state): void {
    addMissing(state.globals, {
      ...basicFunctions(),
      ...threadFunctions(),
      ...mathFunctions(),
      array,
      Vector3,
    });
    const methodsByType: [number, Record<string, LuaFunction>][] = [
      [INT, conversionMethods()],
      [FLOAT, conversionMethods()],
      [STRING, { ...conversionMethods(), ...stringMethods() }],
      [ARRAY, arrayMethods()],
      [VECTOR, vectorMethods()],
    ];
    for (const [type, methods] of methodsByType) {
      Object.values(methods).forEach(method);
      machine(state).defineVariables(type, methods);
    }
  },
};
