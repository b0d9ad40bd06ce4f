import { argumentError, checkIndex, checkString, libraryError } from "../../core/operations/arguments.js";
import { raise } from "../../core/calls/errors.js";
import { coerceToNumber } from "../../core/numbers/numbers.js";
import { noResults, results } from "../../core/calls/results.js";
import type { Site } from "../../core/model/sites.js";
import { isNumber, type LuaFunction, type Result, type Value } from "../../core/model/values.js";
import { SystemError } from "../../platform/system.js";
import { failureResults } from "../system-results.js";
import type { LuaFile } from "./file.js";

const MAX_NUMERAL_LENGTH = 200;
const MAX_LINE_FORMATS = 250;

/** Matches whatever could still grow into a numeral. */
const NUMERAL_START =
  /^[-+]?(?:0x(?:(?:[\da-f]+\.?|\.[\da-f])[\da-f]*(?:p[-+]?\d*)?|\.)?|(?:\d+\.?|\.\d)\d*(?:e[-+]?\d*)?|\.)?$/i;

function readNumber(file: LuaFile): Value {
  while (/[ \t-\r]/.test(file.peek())) file.read(1);
  let numeral = "";
  for (let byte; (byte = file.peek()) !== "" && NUMERAL_START.test(numeral + byte); numeral += file.read(1)) {
    if (numeral.length === MAX_NUMERAL_LENGTH) return undefined;
  }
  return coerceToNumber(numeral);
}

function readOne(site: Site, file: LuaFile, format: Value, position: number, name: string): Value {
  if (isNumber(format)) {
    const count = checkIndex(site, format, position, name);
    if (count < 0) raise("not enough memory");
    return file.peek() === "" ? undefined : file.read(count);
  }
  const text = checkString(site, format, position, name);
  const letter = text[text[0] === "*" ? 1 : 0];
  if (letter === "l" || letter === "L") return file.readLine(letter === "L");
  if (letter === "a") return file.read(Infinity);
  return letter === "n" ? readNumber(file) : argumentError(site, position, name, "invalid format");
}

/** `first` is the argument position of the first format. */
function readAll(site: Site, file: LuaFile, formats: Value[], first: number, name: string): Value[] {
  if (formats.length === 0) return [file.readLine(false)];
  const values: Value[] = [];
  for (const format of formats) {
    const value = readOne(site, file, format, first + values.length, name);
    values.push(value);
    if (value === undefined) break;
  }
  return values;
}

export function readFormats(
  site: Site,
  file: LuaFile,
  formats: Value[],
  first: number,
  name: string,
): Result {
  try {
    return results(site, readAll(site, file, formats, first, name));
  } catch (caught) {
    return failureResults(site, caught);
  }
}

/** `handle` is the file's userdata, which the iterator keeps from being collected. */
export function lineIterator(
  site: Site,
  handle: { payload: LuaFile },
  formats: Value[],
  name: string,
  closes: boolean,
): LuaFunction {
  if (formats.length > MAX_LINE_FORMATS)
    argumentError(site, MAX_LINE_FORMATS + 2, name, "too many arguments");
  return (callSite) => {
    const file = handle.payload;
    if (file.isClosed) libraryError(callSite, "file is already closed");
    try {
      const values = readAll(callSite, file, formats, 2, "?");
      if (values[0] !== undefined) return results(callSite, values);
      if (closes) file.close();
      return noResults(callSite);
    } catch (caught) {
      if (caught instanceof SystemError) libraryError(callSite, caught.message);
      throw caught;
    }
  };
}
