import { type Slip, slip } from "../../../diagnostics/slips.js";

export const slips: Slip[] = [
  slip(
    /\b(var|let|const|int|float|string|auto)\s+‸\w/,
    "leave it out: variables have no types, and an assignment makes a local",
    "GameMonkey has no '$1'",
  ),
  slip(
    /\b(global|local|member)\s+(?!function\b)(\w+)\s*‸\(/,
    "write '$1 $2 = function(...) { ... };'",
    "'function' is missing",
  ),
  slip(/\b(?:global|local|member)\s+\w+\s*‸[,.]/, "a declaration takes one plain name"),
  slip(/\b(def|func|fn|void)\s+‸(\w+)\s*\(/, "write 'function $2(...) { ... }'", "GameMonkey has no '$1'"),
  slip(
    /\b(class|struct)\s+‸\w/,
    "an object is a table, whose functions reach it as 'this'",
    "GameMonkey has no '$1'",
  ),
  slip(/\bfunction\s+(\w+)\s*‸:+(\w+)/, "write 'function $1.$2(...)': every function has 'this'"),
  slip(/^\s*\w+\s*‸,[\w\s,]*=/, "write one statement for each variable"),
  slip(/\bdo\s*‸\{/, "write 'dowhile (test) { ... }'", "GameMonkey has no 'do'"),
  slip(/\bfor(?:each)?\s*\([\w\s,]*‸(?:in\b|of\b|:)/, "write 'foreach (key and value in table)'"),
  slip(/(?:[=(,]|\breturn)\s*‸\[[^\]]*\]\s*(?:[^=\s]|$)/, "write '{ 1, 2 }'", "a list goes in braces"),
  slip(
    /[{,]\s*‸\[|[{,]\s*(?:"[^"]*"|\d+)\s*‸[=:]/,
    "only a name can be a key here; set others afterwards, as in 't[1] = value;'",
  ),
  slip(/[{,]\s*\w+\s*:\s*‸/, "write 'name = value'", "a field's name is followed by '=', not ':'"),
  slip(/\.‸\./, "strings are joined with '+'", "GameMonkey has no '..' operator"),
  slip(/\bnew\s+‸\w/, "call a function that returns a table", "GameMonkey has no 'new'"),
  slip(/\.‸([a-z]+)/, 'as a key, write ["$1"]', "'$1' is a reserved word"),
  slip(
    /[^=!<>]=\s*[\w.]+\s*‸=[^=]/,
    "write one statement for each; '==' compares",
    "an assignment has no value",
  ),
];
