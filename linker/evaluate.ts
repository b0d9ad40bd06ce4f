import type { Formula } from "../compiler/interface/formulas.js";
import { enter } from "../runtime/core/calls/entry.js";
import { allValues } from "../runtime/core/calls/results.js";
import { lua54 } from "../runtime/core/model/dialects.js";
import { WANTS_ALL } from "../runtime/core/model/site-format.js";
import { State } from "../runtime/core/model/state.js";
import {
  isTruthy,
  type LuaFunction,
  typeName,
  type Value,
  type Values,
} from "../runtime/core/model/values.js";
import { len, lower, reverse, sub, upper } from "../runtime/lib/string/bytes.js";
import { format } from "../runtime/lib/string/format/format.js";
import { gsub } from "../runtime/lib/string/gsub.js";
import { find, match } from "../runtime/lib/string/search.js";

const stringFunctions: Record<string, LuaFunction> = {
  find,
  format,
  gsub,
  len,
  lower,
  match,
  reverse,
  sub,
  upper,
};

const mostValues = 1000;

function isText(value: Value): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

/** The result as a list of one, or of none where Lua would raise an error. */
function apply(operator: string, operands: Value[], result: number): Value[] {
  const [left, right] = operands;
  switch (operator) {
    case "..":
      return isText(left) && isText(right) ? [`${left}${right}`] : [];
    case "+":
    case "-": {
      const [first, second] = operands.length === 1 ? [0, left] : operands;
      if (typeof first !== "number" || typeof second !== "number") return [];
      return [operator === "+" ? first + second : first - second];
    }
    case "#":
      return typeof left === "string" ? [left.length] : [];
    case "==":
    case "~=":
      return [(left === right) === (operator === "==")];
    case "not":
      return [!isTruthy(left)];
    case "tostring":
      return [String(left ?? "nil")];
    case "type":
      return [typeName(left)];
  }
  try {
    const call = (): readonly Value[] =>
      allValues(stringFunctions[operator](WANTS_ALL, ...operands) as Values);
    return [enter(new State(lua54), call)[result]];
  } catch {
    return [];
  }
}

/** The values that a formula may have in a module that is required as `name`, a byte string. */
export function evaluate(formula: Formula, name: string | undefined): Value[] {
  if (typeof formula !== "object" || formula === null) return [formula ?? undefined];
  const { operator, result = 0 } = formula;
  if (operator === "...") return [name];
  if (operator === "?") return [];
  const operands = formula.operands.map((operand) => evaluate(operand, name));
  if (operator === "either") return [...new Set(operands.flat())];
  if (operator === "and" || operator === "or") {
    const [left, right] = operands;
    return [...new Set(left.flatMap((value) => (isTruthy(value) === (operator === "or") ? [value] : right)))];
  }
  const combinations = operands.reduce<Value[][]>(
    (lists, values) => lists.flatMap((list) => values.map((value) => [...list, value])).slice(0, mostValues),
    [[]],
  );
  return [...new Set(combinations.flatMap((list) => apply(operator, list, result)))];
}
