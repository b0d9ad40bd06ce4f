import { type Slip, slip } from "../../../diagnostics/slips.js";

const localField = "a field cannot be local";
const reservedWord =
  "and|break|do|else|elseif|end|false|for|function|goto|if|in|local|nil|not|or|repeat|return|then|true|until|while";

const inFunctions = [
  slip(
    /\blocal\s+(?!function\b)(\w+)\s*\([\w\s,.]*(?:‸[\w\s,.]*\)|\)\s*‸)/,
    "write 'local function $1(...)'",
    "'function' is missing after 'local'",
  ),
  slip(/\blocal\s+function\s+\w+\s*‸[.:]/, "leave out 'local'", localField),
  slip(
    /[=(,]\s*function\s+‸(\w+)\s*\(/,
    "leave out '$1', or write 'function $1(...)' as a statement",
    "a function that is a value has no name",
  ),
  slip(/^\s*(?:local\s+)?function\s*‸\(/, "a function that stands as a statement needs a name"),
  slip(
    /\bfunction\b[^()]*\([\w\s,]*‸=/,
    "begin the body with: if x == nil then x = 1 end",
    "a parameter has no default value in Lua",
  ),
  slip(/\bfunction\b[^()]*\([\w\s,]*\.\.\.\s*‸,/, "move it to the end", "'...' must be the last parameter"),
  slip(/\bfunction\b[^()]*\([\w\s,]*\w\s+‸\w+\s*[,)]/, "parameters are plain names, with ',' between"),
  slip(
    /\b(?:function\b[^()]*\([\w\s,]*\)?|local\s[\w\s,]*)\s*‸:/,
    "types go in comments, such as '---@type number'",
    "Lua has no type annotations",
  ),
  slip(
    /\bfunction\b[^()]*\([^()]*\)\s*‸\{/,
    "leave out the '{', and close the function with 'end'",
    "Lua's blocks have no braces",
  ),
  slip(
    /(?:\([\w\s,]*‸[\w\s,]*\)\s*|\)\s*‸)=>/,
    "write 'function(x) return ... end'",
    "Lua has no arrow functions",
  ),
];

const inControl = [
  slip(
    /^\s*(?:if|elseif|while|for)\b.*\)\s*\{\s*‸|^\s*(?:if|elseif|while|for)\b.*‸\{/,
    "write 'if ... then ... end' or 'while ... do ... end'",
    "Lua's blocks have no braces",
  ),
  slip(/\bfor\s*‸\(|\bfor\s+\w+\s*=[^,]*‸(?:;|to\b|do\b)/, "count with 'for i = first, last do'"),
  slip(
    /^\s*(?:if|elseif|else|while|for)\b.*‸:\s*$/,
    "write 'if ... then ... end' or 'while ... do ... end'",
    "a block does not begin with ':'",
  ),
  slip(/\b(and|or)\s+‸(?:[<>]|[=~]=)/, "each side of '$1' is a whole comparison, as in 'x > 1 $1 x < 5'"),
  slip(/\bfor\s+‸local\b/, "leave it out: a loop's variables are always local"),
  slip(/\bfor\s[\w\s,]*‸(?:=|of\b|\w+\s+in\b)/, "write 'for key, value in pairs(t) do'"),
  slip(
    /\b(?:if|elseif|while)\s.*‸(?:not\s+)?in\b/,
    "test for a key with 't[key] ~= nil'",
    "Lua has no 'in' operator",
  ),
  slip(/\b(?:if|elseif|while)\s.*‸is\b/, "write '==' or '~='", "Lua has no 'is' operator"),
  slip(
    /(?:[=(,]|\breturn)\s*‸if\b/,
    "write 'test and a or b', where a is never false or nil",
    "'if' is a statement, not a value",
  ),
  slip(/‸\?.*:/, "write 'test and a or b', where a is never false or nil", "Lua has no '?:' operator"),
];

const inTables = [
  slip(
    /[{,]\s*(\w+)\s*:\s*(?:‸|\w+\s*‸[,}])|^\s*\w+\s*:\s*‸[\d"'{]/,
    "write 'name = value'",
    "a field's name is followed by '=', not ':'",
  ),
  slip(
    /(?:^|[{,])\s*("[^"]{0,30}"|'[^']{0,30}'|\d+)\s*‸[:=]/,
    "write '[$1] = value'",
    "a key that is not a name goes in brackets",
  ),
  slip(
    new RegExp(`(?:[{,]\\s*|\\.)‸(${reservedWord})\\s*=[^=]|\\.‸(${reservedWord})\\b`),
    "as a key, write ['$1$2']",
    "'$1$2' is a reserved word",
  ),
  slip(/(?:[=(,]|\breturn)\s*‸\[/, "write '{ 1, 2 }'", "a list goes in braces"),
  slip(/[\w\]]\[\s*‸\]\s*=/, "append with 't[#t + 1] = value'"),
  slip(/\w‸\.(\d+)\b/, "write '[$1]'", "a number cannot follow '.'"),
  slip(/\blocal\s+\w+\s*‸[.[]/, "leave out 'local'", localField),
];

const inExpressions = [
  slip(/(?:\blocal\s[\w\s,]*|^\s*[\w.]+\s*)‸==/, "write '=' to assign", "'==' only compares"),
  slip(/\w\s*:‸=/, "write '=', or 'local x = ...'", "Lua has no ':=' operator"),
  slip(/‸=([<>])/, "write '$1='", "Lua has no '=$1' operator"),
  slip(
    /^[^({]*[^=~<>]=\s*[\w.]+\s*‸=/,
    "write 'a, b = 1, 1', or '==' to compare",
    "an assignment has no value",
  ),
  slip(
    /\w\s*\((?:[^(){}]*,)?\s*\w+\s*‸=/,
    "pass a table, as in 'f{ name = value }'",
    "Lua has no named arguments",
  ),
  slip(/,\s*‸\)/, "only a table's list may end with ','"),
  slip(
    /^\s*[\w.]+\s*‸=/,
    "this line continues the one before: look there for a ',', an operator or an open bracket",
  ),
  slip(/\blocal\s+\w+‸-\w/, "write '_' instead", "a name cannot hold '-'"),
  slip(
    /^\s*(?:int|float|double|string|bool|boolean|char|auto)\s+‸\w+\s*=/,
    "declare a variable with 'local'",
    "a variable has no type in Lua",
  ),
  slip(/'[^']*\w'‸\w.*'/, "an apostrophe ends the string: write \\', or put the text in double quotes"),
  slip(/^\s*(print|require|error)\s+(?:‸\w|["'].*["']\s*‸(?:,|\.\.))/, "write '$1(...)', with parentheses"),
  slip(/["']\s*‸\.\s|["']\s+‸\.(?!\.)|\w\s+\.\s*‸["']/, "strings are joined with '..'"),
  slip(
    /(?:["'}]\s*‸(?:[:[]|\.(?!\.))|(?:^|\n)\s*‸["'].*["']\s*:)/,
    "put the literal in parentheses, as in '(\"text\"):upper()'",
  ),
  slip(/\w‸(::|->)\w/, "call a method with ':', and reach a field with '.'", "Lua has no '$1' operator"),
  slip(/^(?!.*\bfunction\b).*\w:(\w+)\s*‸/, "':' always calls; for the field itself, write '.$1'"),
  slip(/‸`/, "strings go in quotes or '[[ ]]'; fill them in with string.format"),
];

export const slips: Slip[] = [...inFunctions, ...inControl, ...inTables, ...inExpressions];
