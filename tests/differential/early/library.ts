import type { Dice } from "./dice.js";
import { expression, type Scope, type Sort, text } from "./expressions.js";

const MODERN_NAMES: Record<string, string> = {
  strlen: "string.len",
  strsub: "string.sub",
  strlower: "string.lower",
  strupper: "string.upper",
  strrep: "string.rep",
  strbyte: "string.byte",
  strchar: "string.char",
  strfind: "string.find",
  gsub: "string.gsub",
  format: "string.format",
  abs: "math.abs",
  floor: "math.floor",
  ceil: "math.ceil",
  sqrt: "math.sqrt",
  mod: "math.mod",
  min: "math.min",
  max: "math.max",
  deg: "math.deg",
  rad: "math.rad",
  frexp: "math.frexp",
  ldexp: "math.ldexp",
  random: "math.random",
  sin: "math.sin",
  cos: "math.cos",
  atan: "math.atan",
  atan2: "math.atan2",
  getn: "table.getn",
  sort: "table.sort",
  tinsert: "table.insert",
  tremove: "table.remove",
  foreachi: "table.foreachi",
  rawgettable: "rawget",
  rawsettable: "rawset",
};

/** A function of Lua 4.0's library, as the version calls it. */
export function named(dice: Dice, name: string): string {
  if (name === "strbyte" && !dice.since("3.1")) return "ascii";
  return (dice.since("5.0") && MODERN_NAMES[name]) || name;
}

function pattern(dice: Dice): string {
  const item = (): string =>
    dice.word("a b l o . . %a %d %w %s %l %u %p %A %x %. [a-c] [^a] [%d_] []] [a-]") +
    dice.pick(["", "", "*", "?", "+", "-"]);
  const piece = (): string =>
    dice.either(
      item,
      item,
      item,
      () => `(${item()})`,
      () => (dice.oneIn(4) ? dice.word("() %1 ( ) [ %% $ ^ %2") : item()),
      dice.since("3.0") && (() => (dice.oneIn(3) ? "%b()" : item())),
    );
  return `"${dice.oneIn(6) ? "^" : ""}${dice.several(1, 3, piece).join("")}${dice.oneIn(6) ? "$" : ""}"`;
}

function formatting(scope: Scope): string {
  const { dice } = scope;
  const conversion = dice.word("d d i x X o u f f e g E s s q c");
  const modifiers =
    conversion === "q"
      ? ""
      : dice.pick(["", "", "-", "+", "0", " ", "#"]) +
        dice.pick(["", "", "5", "12"]) +
        dice.pick(["", "", ".0", ".3"]);
  // What C does with an integer out of range depends on its compiler.
  const whole = (): string =>
    conversion === "c"
      ? dice.word("65 97 48")
      : dice.word(`0 7 255 2.9 100000 "12" nil${/[di]/.test(conversion) ? " -4" : ""}`);
  const value = "fegE".includes(conversion)
    ? expression(scope, "number")
    : "sq".includes(conversion)
      ? expression(scope, "string")
      : whole();
  return `${named(dice, "format")}("<%${/[csu]/.test(conversion) ? modifiers.replace(/^[+0 #]/, "") : modifiers}${conversion}>%%", ${value})`;
}

export function libraryCall(scope: Scope, sort: Sort): string {
  const { dice } = scope;
  const number = (): string => expression(scope, "number");
  const string = (): string => expression(scope, "string");
  const any = (): string => expression(scope);
  const small = (): string => dice.word("1 1 2 3 5 0 -1 -2 -7 20 2.5");
  const place = (): string => (dice.since("2.4") ? small() : "1");
  const use =
    (name: string, ...makers: (() => string)[]) =>
    () =>
      `${named(dice, name)}(${makers.map((make) => make()).join(", ")})`;
  const hasPatterns = dice.since("2.5");
  const sought = (): string => (hasPatterns ? pattern(dice) : text(dice));
  const replacement = (): string => dice.word('"" "-" "<%1>" "%%" "%0" "%2%1" 7 same none three L');
  const ofNumber = (): string =>
    dice.either(
      use(dice.word("abs floor ceil sqrt deg rad"), number),
      use(dice.word("min max"), number, number),
      use("mod", hasPatterns ? number : small, () => dice.word("3 -2 7 2.5")),
      use("strlen", string),
      use("strbyte", string, small),
      dice.since("2.4") && use("random"),
      dice.since("3.1") && use("random", small),
      dice.since("3.2") && use("random", small, small),
      dice.since("3.1") && use("ldexp", number, small),
      dice.since("3.2") && use("getn", () => dice.word("L L R A nil")),
    );
  const ofString = (): string =>
    dice.either(
      use("strsub", string, small),
      use("strsub", string, small, small),
      use(dice.word("strlower strupper"), string),
      use("type", any),
      hasPatterns && use("strrep", string, small),
      hasPatterns && use("gsub", string, sought, replacement),
      hasPatterns && use("gsub", string, sought, replacement, small),
      dice.since("2.4") && (() => formatting(scope)),
      dice.since("2.4") && use("tostring", () => `0 + N1 * ${dice.word("1 0.1 1e9 -3")}`),
      // The last digits of these are the C library's own.
      dice.since("2.4") &&
        (() =>
          `${named(dice, "format")}("%.4f", 2 + ${use(dice.word("sin cos atan"), () => dice.word("0 30 45 -90 200.5"))()})`),
      dice.since("3.1") &&
        use(
          "strchar",
          () => dice.word("65 0 255 300"),
          () => "66",
        ),
    );
  if (sort !== "any") return sort === "number" ? ofNumber() : ofString();
  return dice.either(
    ofNumber,
    ofString,
    use("strfind", string, sought),
    use("strfind", string, sought, place),
    use(
      "strfind",
      string,
      () => text(dice),
      place,
      () => "4",
    ),
    use("tonumber", any),
    dice.since("2.4") && use("assert", any),
    dice.since("3.1") &&
      use(
        "tonumber",
        () => dice.word('"10" "ff" "z" "7" "" 11 "-1"'),
        () => dice.word("2 8 16 36 10 40"),
      ),
    dice.since("3.1") && use("frexp", number),
    // Lua 5.0's `rawget` forgets to drop extra arguments, and takes the last for the key. Parentheses leave one.
    dice.since("3.0") &&
      use(
        "rawgettable",
        () => dice.word("A R L N1"),
        () => (dice.since("5.0") ? `(${any()})` : any()),
      ),
    dice.between("3.0", "4.0") && use("tag", any),
    !dice.since("5.0") && use("getglobal", () => dice.word('"G1" "G2" "unset" 3')),
    dice.between("2.5", "4.0") &&
      use(
        "call",
        () => dice.word("three count same A"),
        () => dice.word("L {} {1,2;n=3} {1,nil,3}"),
      ),
    dice.between("3.1", "4.0") &&
      use(
        "call",
        () => dice.word("three error same"),
        () => '{"e"}',
        () => dice.word('"x" "p" "xp"'),
      ),
    dice.since("5.0") && use("unpack", () => dice.word("L {} {1,2,n=3} {1,nil,3}")),
    dice.since("5.0") && use("pcall", () => dice.word("three error same A"), any),
    dice.since("5.0") && use("table.concat", () => dice.word('L {1,"b",3}'), string),
  );
}
