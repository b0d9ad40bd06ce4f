const EVENTS: Record<string, string> = {
  getField: "index",
  getIndex: "index",
  getKey: "index",
  setKey: "newindex",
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
  // Other languages put a prefix before their helpers, which work for a level too but have no event's name.
  if (/^(?:gm|tin|tool)[A-Z]/.test(helper)) return "";
  return Object.hasOwn(EVENTS, helper) ? EVENTS[helper] : undefined;
}
