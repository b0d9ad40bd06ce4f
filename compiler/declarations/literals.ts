import { quote } from "../emit/quote.js";
import { decodeBytes } from "../source/encoding.js";
import type { Expression } from "../tree.js";
import { any, type LuaType, plain } from "./lua-types.js";

const [boolean, number, bigint, string] = ["boolean", "number", "bigint", "string"].map(plain);

function withoutSign(node: Expression): Expression {
  return node.kind === "Unary" && node.operator === "-" ? node.operand : node;
}

function numberOf(node: Expression): number | undefined {
  const digits = withoutSign(node);
  if (digits.kind !== "Integer" && digits.kind !== "Float") return undefined;
  return typeof digits.value === "number" ? (digits === node ? digits.value : -digits.value) : undefined;
}

/** Such as `1 << 3`, the usual value of a flag. A shift past 52 gives a BigInt. */
function flagOf(node: Expression): number | undefined {
  if (node.kind !== "Binary" || node.operator !== "<<") return undefined;
  const value = (numberOf(node.left) ?? NaN) * 2 ** (numberOf(node.right) ?? NaN);
  return Number.isSafeInteger(value) && value > 0 ? value : undefined;
}

/** The type of just this value, if it is a constant. */
export function literalType(node: Expression): LuaType | undefined {
  if (node.kind === "String") return plain(quote(decodeBytes(node.value)));
  if (node.kind === "Boolean") return plain(String(node.value));
  const value = numberOf(node) ?? flagOf(node);
  return Number.isFinite(value) ? plain(String(value)) : undefined;
}

/** The type of a variable that is given this constant. */
export function widenedType(node: Expression): LuaType {
  if (node.kind === "String") return string;
  if (node.kind === "Boolean") return boolean;
  if (numberOf(node) !== undefined) return number;
  return node.kind === "Integer" ? bigint : any;
}
