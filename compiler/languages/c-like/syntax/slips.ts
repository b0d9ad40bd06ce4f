import { type Slip, slip } from "../../../diagnostics/slips.js";

/** Mistakes in any of C's relatives. A language's own are tried first. */
export const commonSlips: Slip[] = [
  slip(/\b(if|while|for)\s+‸[^(]/, "write '$1 (...)', with parentheses"),
  slip(
    /\bfor\s*\([^;]*‸[,)]|\bfor\s*\([^;]*\s‸(?:in|of|to)\b/,
    "write 'for (start; test; step)', with two ';'",
  ),
  slip(/\b(elseif|elif|elsif)\b.*\s*‸/, "write 'else if'", "there is no '$1'"),
  slip(
    /(?:^|[\s;{}])(If|Else|While|For|Return|Break)\b[^;{}]*‸/,
    "keywords are in lower case",
    "there is no '$1'",
  ),
  slip(/\)\s*‸(?:then|do)\b/, "a body goes in braces, with no word before it"),
  slip(/(==|!=)‸=/, "write '$1'", "there is no '$1=' operator"),
  slip(/‸~=|<‸>/, "write '!=' for \"not equal\""),
  slip(/\bnot\s+‸[\w(]/, "write '!' for 'not'"),
  slip(/\s‸(?:and|or)\b/, "write '&&' for 'and', and '||' for 'or'"),
  slip(/\w-‸>/, "write '.'", "there is no '->' operator"),
  slip(/\*‸\*/, "multiply it out, or call a function for powers", "there is no '**' operator"),
  slip(/:‸=|‸:=/, "write '='", "there is no ':=' operator"),
  slip(/\)\s*‸=>|=‸>/, "a function has a body in braces, and '>=' compares", "there is no '=>' operator"),
  slip(
    /(?:^|[;{}])\s*‸else\b/,
    "is there a ';' too many before it, or a '{' too few?",
    "this 'else' follows no 'if'",
  ),
  slip(/\b(try)\s*‸\{/, "a script cannot catch an error", "there is no '$1'"),
  slip(/\breturn\b[^;()]*‸,/, "a function returns one value"),
  slip(/\s‸end\s*$|^end\s*‸/, "a block is closed by '}'", "there is no 'end'"),
  slip(/\w\s+‸\d+[A-Za-z_]\w*\s*[=;(]/, "a name begins with a letter or '_'"),
  slip(/,\s*‸\)/, "a list does not end with ','"),
  slip(
    /(?:^|[^\w.])(\d[\w.]*)‸([\w.]+)/,
    "a number has at most one '.', and a name begins with a letter",
    "malformed number '$1$2'",
  ),
  slip(/(?:^|[\s;{}])(\w+)\s+‸"/, "write '$1(...)', with parentheses"),
  slip(/^\s*--\s+\w+\s+‸/, "a comment begins with '//'"),
];
