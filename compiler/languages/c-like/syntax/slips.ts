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
  slip(/,\s*‸\)/, "a list does not end with ','"),
  slip(
    /(?:^|[^\w.])(\d[\w.]*)‸([\w.]+)/,
    "a number has at most one '.', and a name begins with a letter",
    "malformed number '$1$2'",
  ),
  slip(/(?:^|[\s;{}])(\w+)\s+‸"/, "write '$1(...)', with parentheses"),
  slip(/^\s*--\s+\w+\s+‸/, "a comment begins with '//'"),
];
