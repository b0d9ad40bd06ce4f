import type { Traits } from "../../../../runtime/languages/early-lua/model/traits.js";
import * as js from "../../../estree/builders.js";
import type { Js } from "../../../estree/builders.js";
import type { CustomOperator, InlineTools } from "../../../tree.js";
import { callAtSite, callHelper } from "../../runtime-calls.js";

/** The operators of Lua 2.2 to 4.0: each is done at its site for numbers, and by a helper for the rest. */

function isNumeral(value: Js): boolean {
  const literal = value.type === "UnaryExpression" ? value.argument : value;
  return literal.type === "Literal" && typeof literal.value === "number";
}

function forNumbers(operands: Js[], tools: InlineTools, fast: Js, slow: () => Js): Js {
  const guards = operands.filter((value) => !isNumeral(value)).map((value) => js.hasType(value, "number"));
  if (guards.length === 0) return fast;
  const cannotPass = operands.some((value) => value.type === "Literal" && !isNumeral(value));
  return tools.isCompact || cannotPass ? slow() : js.guarded(guards, fast, slow);
}

const arithmeticHelpers = { "+": "earlyAdd", "-": "earlySubtract", "*": "earlyMultiply", "/": "earlyDivide" };

export type Arithmetic = keyof typeof arithmeticHelpers;

export function arithmetic(operator: Arithmetic, { singles, namesVariables }: Traits): CustomOperator {
  return {
    namedOperands: namesVariables ? 2 : 0,
    code(operands, tools) {
      const exact = js.binary(operands[0], operator, operands[1]);
      const rounded = singles ? js.call(tools.builtin("fround"), [exact]) : exact;
      return forNumbers(operands, tools, rounded, () =>
        callAtSite(tools, arithmeticHelpers[operator], ...operands),
      );
    },
  };
}

export const NEGATE: CustomOperator = {
  code: (operands, tools) =>
    forNumbers(operands, tools, js.unary("-", operands[0]), () =>
      callAtSite(tools, "earlyNegate", ...operands),
    ),
};

export type Order = "<" | "<=" | ">" | ">=";

const events = { "<": "lt", "<=": "le", ">": "gt", ">=": "ge" };

/** Up to Lua 3.2, what is neither less nor equal is greater. */
function threeWay(operator: Order, [left, right]: Js[], { order }: Traits): Js {
  const sides = order === "difference" ? [js.binary(left, "-", right), js.literal(0)] : [left, right];
  const below = js.binary(sides[0], operator === "<" || operator === ">=" ? "<" : "<=", sides[1]);
  return operator[0] === "<" ? below : js.unary("!", below);
}

/** As a condition. */
export function ordering(operator: Order, traits: Traits): CustomOperator {
  const code: CustomOperator["code"] = (operands, tools) => {
    if (traits.order !== "less") {
      const slow = (): Js =>
        js.isDefined(callAtSite(tools, "earlyCompare", ...operands, js.literal(events[operator])));
      return forNumbers(operands, tools, threeWay(operator, operands, traits), slow);
    }
    const isSwapped = operator === ">" || operator === "<=";
    const [left, right] = isSwapped ? operands.toReversed() : operands;
    const isLess = forNumbers(operands, tools, js.binary(left, "<", right), () =>
      callAtSite(tools, "earlyLess", left, right, ...(isSwapped ? [js.literal(true)] : [])),
    );
    return operator.length === 1 ? isLess : js.unary("!", isLess);
  };
  return { code, result: "boolean", namedOperands: 0 };
}

/** As a value up to Lua 3.2, which is whatever a method returns. */
export function orderValue(operator: Order, traits: Traits): CustomOperator {
  const code: CustomOperator["code"] = (operands, tools) => {
    const fast = js.conditional(threeWay(operator, operands, traits), js.literal(1), js.UNDEFINED);
    return forNumbers(operands, tools, fast, () =>
      callAtSite(tools, "earlyCompare", ...operands, js.literal(events[operator])),
    );
  };
  return { code, namedOperands: 0 };
}

/** What is indexed. See runtime/languages/early-lua/operations/access.ts. */
function watched(flag: string, field: string, helper: string): CustomOperator {
  return {
    isTransparent: true,
    code([subject], tools) {
      const slow = callHelper(tools, helper, subject);
      if (tools.isCompact) return slow;
      const [watching, meta] = [tools.helper("earlyWatching"), tools.temporary()];
      const holder = js.conditional(
        js.isDefined(js.assign(meta, js.member(subject, "meta"))),
        meta,
        watching,
      );
      const isWatched = js.and(
        js.member(watching, flag),
        js.isDefined(subject),
        js.isDefined(js.member(holder, field)),
      );
      return js.conditional(isWatched, slow, subject);
    },
  };
}

export const READING: CustomOperator = watched("reads", "$__gettable", "earlyReading");
export const WRITING: CustomOperator = watched("writes", "$__settable", "earlyWriting");

/** What is called. */
export const CALLABLE: CustomOperator = {
  result: "function",
  code([callee], tools) {
    const slow = callAtSite(tools, "earlyFunction", callee);
    return tools.isCompact ? slow : js.conditional(js.hasType(callee, "function"), callee, slow);
  },
};
