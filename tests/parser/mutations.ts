import { globSync } from "tinyglobby";
import { readFileSync } from "node:fs";
import { projectRoot } from "../support/paths.js";

// prettier-ignore
const fragments = [
  "and", "break", "do", "else", "elseif", "end", "false", "for", "function", "goto", "if", "in", "local", "nil",
  "not", "or", "repeat", "return", "then", "true", "until", "while", "x", "_ENV", "self", "arg", "global",
  "+", "-", "*", "/", "//", "%", "^", "#", "&", "~", "|", "<<", ">>", "==", "~=", "<=", ">=", "<", ">", "=",
  "(", ")", "{", "}", "[", "]", "::", ";", ":", ",", ".", "..", "...", "!=", "&&", "+=", "@", "$", "`", "?",
  '"', "'", "[[", "]]", "[=[", "]=]", "[=", "--", "--[[", "--[==[", "\n", "\r", "\r\n", "\n\r", "\t", "\v",
  "\0", "\x1a", "\x7f", "\xa0", "\xe2\x80\x9c", "\\", "\\z", "\\x4", "\\x41", "\\u{", "\\u{41}", "\\u{110000}",
  "\\u{80000000}", "\\256", "\\0", "\\q", "\\\n", "0", "1.", ".5", "1e", "1e+3", "0x", "0x.8p1", "0xA", "1..2",
  "9007199254740993", "9223372036854775808", "0xffffffffffffffffff", "1e999",
  "<const>", "<close>", "<other>", "local x <const> = 1", "local x <close> = nil", "x = 1", "local x",
  "goto a", "goto b", "::a::", "::b::", "do goto a end", "do ::a:: end", "function(...) end", "(x)",
];

/** Mulberry32. */
function seededRandom(seed: number) {
  return (limit: number) => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), seed | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % limit;
  };
}

/** The project's own programs, cut at blank lines before a top-level statement, so that most pieces are valid. */
function readCorpus() {
  const files = globSync(["tests/programs/**/*.lua", "bench/**/*.lua"], { cwd: projectRoot, absolute: true });
  return files
    .sort()
    .flatMap((file) => readFileSync(file, "latin1").split(/\n\n(?=\S)|(?<=\nend)\n/))
    .filter((piece) => piece.length < 1500);
}

/** Yields byte strings: pieces of real programs with one to three small changes each. */
export function* mutatedSources(seed: number, count: number) {
  const corpus = readCorpus();
  const random = seededRandom(seed);
  const pick = <Item>(items: Item[]) => items[random(items.length)];
  const changes: ((tokens: string[], at: number) => unknown)[] = [
    (tokens, at) => tokens.splice(at, 1),
    (tokens, at) => tokens.splice(at, 1, pick(fragments)),
    (tokens, at) => tokens.splice(at, 0, pick(fragments)),
    (tokens, at) => tokens.splice(at, 0, ` ${pick(fragments)} `),
    (tokens, at) => tokens.splice(at, 1, pick(tokens)),
    (tokens, at) => tokens.splice(at, 0, "\n"),
    (tokens, at) => tokens.splice(tokens.indexOf("\n", at), 0, ` ${pick(fragments.slice(-14))} `),
    (tokens, at) => tokens.splice(tokens.indexOf("\n", at), 0, `\n${pick(corpus)}\n`),
    (tokens, at) => tokens.splice(at, random(4) === 0 ? Infinity : random(8)),
  ];
  for (let index = 0; index < count; index++) {
    const tokens = pick(corpus).match(/\w+|[=~<>]=|\.+|[^]/g) ?? [];
    for (let left = 1 + random(3); left > 0; left--) pick(changes)(tokens, random(tokens.length + 1));
    yield tokens.join("");
  }
}
