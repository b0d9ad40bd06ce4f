import type { Library } from "../core/state.js";
import type { Dialect } from "../dialects.js";
import { baseLibrary, iterationLibrary, pcallLibrary, rawLibrary, tonumberLibrary } from "./base/library.js";
import { metatableLibrary } from "./base/setmetatable.js";
import { coroutineLibrary } from "./coroutine.js";
import { debugLibrary } from "./debug/library.js";
import { bitLibrary } from "./dialects/bit.js";
import { bit32Library } from "./dialects/bit32.js";
import { dialectLibraries } from "./dialects/libraries.js";
import { lacks } from "./dialects/names.js";
import { garbageLibrary } from "./garbage/library.js";
import { ioLibrary } from "./io/library.js";
import { mathLibrary } from "./math/index.js";
import { osLibrary } from "./os/library.js";
import { packageLibrary } from "./package/library.js";
import { stringLibrary } from "./string/index.js";
import { tableLibrary } from "./table/index.js";
import { utf8Library } from "./utf8.js";

/** The whole standard library of a dialect, less the functions that compile. */
export function allLibraries(dialect: Dialect): Library[] {
  return [
    ...(dialectLibraries[dialect.name] ?? []),
    baseLibrary,
    iterationLibrary,
    pcallLibrary,
    rawLibrary,
    tonumberLibrary,
    metatableLibrary,
    garbageLibrary,
    packageLibrary,
    coroutineLibrary,
    ioLibrary,
    osLibrary,
    debugLibrary,
    stringLibrary,
    tableLibrary,
    mathLibrary,
    ...Object.entries({ utf8: utf8Library, bit: bitLibrary, bit32: bit32Library }).flatMap(
      ([name, library]) => (lacks(dialect, name) ? [] : library),
    ),
  ];
}
