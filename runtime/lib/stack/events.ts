const EVENTS: Record<string, string> = {
  getField: "index",
  getIndex: "index",
  setField: "newindex",
  setIndex: "newindex",
  initField: "newindex",
  setMode: "newindex",
  add: "add",
  subtract: "sub",
  multiply: "mul",
  divide: "div",
  floorDivide: "idiv",
  modulo: "mod",
  power: "pow",
  negate: "unm",
  bitAnd: "band",
  bitOr: "bor",
  bitXor: "bxor",
  bitNot: "bnot",
  shiftLeft: "shl",
  shiftRight: "shr",
  equals: "eq",
  lessThan: "lt",
  greaterThan: "lt",
  lessOrEqual: "le",
  greaterOrEqual: "le",
  concat: "concat",
  length: "len",
  closeLast: "close",
  markToClose: "",
  checkEntry: "",
  buildTable: "",
  forLimit: "",
  openCount: "",
  openLoop: "",
  iterate: "",
};

/** The metamethod that a helper of compiled code calls. */
export function eventOf(helper: string): string | undefined {
  // GameMonkey's helpers work for a level too, but have no event's name.
  if (helper.startsWith("gm")) return "";
  return Object.hasOwn(EVENTS, helper) ? EVENTS[helper] : undefined;
}
