import { type Slip, slip } from "../../../diagnostics/slips.js";

const lacking = "TOOL has no '$1'";

export const slips: Slip[] = [
  slip(/\b(switch)\s*\(.*\s*‸/, "use 'if' and 'else if'", lacking),
  slip(/\b(try)\s*‸/, "a script cannot catch anything", lacking),
  slip(/\b(throw)\s+‸/, "write Throw(text);", lacking),
  slip(/\b(foreach)\s*\(.*\s*‸/, "count with 'for' up to SizeOf(container)", lacking),
  slip(/\b(delete)\s+‸\w/, "objects need no deleting; FreeObject(x) is allowed, and does nothing", lacking),
  slip(
    /\b(var|let|local)\s+‸\w/,
    "list locals after the ';' of the header: Name(parameters; locals)",
    lacking,
  ),
  slip(/\b(const)\s+‸\w/, "write #const NAME value, outside any function", lacking),
  slip(/\b(void|public|virtual)\s+‸\w/, "leave it out", lacking),
  slip(
    /\bfunction\s*\([\w\s,]*\)\s*‸\{/,
    "define it outside any function, and use its name as the value",
    "TOOL has no function literals",
  ),
  slip(/\w->‸\*/, "a cast call is written Base*->Method()"),
  slip(/(?:^|\s)‸\w+::~/, "objects need no cleaning up", "TOOL has no destructors"),
  slip(/(?:^|[}\n])\s*‸(\w+)[.:](\w+)\s*\([^;]*$/, "a method is defined as $1::$2(...)"),
  slip(/(?:^|[}\n])\s*‸(?!else\b)(\w+)\s*\{/, "a function needs parentheses: $1() { ... }"),
  slip(
    /^\s*\w+(?:::\w+)?\s*\([\w\s,;]*\)\s*‸\{/,
    "a function cannot stand inside another: is a '}' missing above?",
  ),
];
