import { type Facts, factsAsOf } from "./history.js";

/** The errors of operations. Where one is absent, the message says what was attempted, and on which variable. */
const messages = {
  index: { "2.2": "indexed expression not a table", "4.0": undefined },
  call: { "2.2": "call expression not a function", "4.0": undefined },
  arithmetic: {
    "2.2": "unexpected type at conversion to number",
    "3.0": "unexpected type at arithmetic operation",
    "3.1": "unexpected type in arithmetic operation",
    "4.0": undefined,
  },
  power: {
    "2.2": "unexpected type at conversion to number",
    "3.0": "unexpected type at arithmetic operation",
    "3.1": "undefined operation",
  },
  concat: {
    "2.2": "unexpected type at conversion to string",
    "3.0": "unexpected type for concatenation",
    "4.0": undefined,
  },
  order: {
    "2.2": "unexpected type at comparison",
    "3.1": "unexpected type in comparison",
    "4.0": undefined,
  },
  nilKey: { "2.2": "unexpected type to index table", "4.0": "table index is nil" },
  overflow: { "2.2": "stack size overflow", "4.0": "stack overflow" },
} as const;

export type Messages = Facts<typeof messages>;

export function messagesOf(version: string): Messages {
  return factsAsOf(version, messages);
}
