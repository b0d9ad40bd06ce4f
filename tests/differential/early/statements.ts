import type { Dice } from "./dice.js";
import { call, constructor, expression, indexed, type Scope, variable } from "./expressions.js";
import { libraryCall, named } from "./library.js";

function show(values: string[]): string {
  return `show(${values.join(", ")})`;
}

export function block(scope: Scope, ...added: string[]): string {
  const inner = { ...scope, locals: [...scope.locals, ...added], depth: scope.depth + 1 };
  return scope.dice.several(1, scope.depth === 0 ? 5 : 2, () => statement(inner)).join("\n");
}

function loop(scope: Scope, value: () => string): string {
  const { dice } = scope;
  const counter = `c${scope.depth}`;
  const body = (...added: string[]): string => {
    const leaving = dice.since("4.0") && dice.oneIn(4) ? `\nif ${value()} then break end` : "";
    return block(scope, ...added) + leaving;
  };
  const bound = (): string => dice.word('1 1 2 3 0 0.1 -1 "2" N2' + (dice.oneIn(8) ? " nil A" : ""));
  const steer = (): string =>
    dice.pick([
      "",
      "",
      `${counter} = ${counter} + 1`,
      `K = function() return ${dice.since("5.0") ? "" : "%"}${counter} end`,
    ]);
  const walked = (): string =>
    dice.since("5.0")
      ? dice.pick(["ipairs({5, 6})", "{x = 1}", "pairs({7})", "next, {8}"])
      : dice.word("{x=1} {7} {} G1==G1");
  return dice.either(
    () => `local ${counter} = 0\nwhile ${counter} < 2 do ${counter} = ${counter} + 1\n${body()} end`,
    () =>
      `local ${counter} = 0\nrepeat ${counter} = ${counter} + 1\n${body()}\nuntil ${counter} > 1 or (${value()})`,
    dice.since("4.0") &&
      (() =>
        `for ${counter} = ${bound()}, ${bound()}${dice.pick(["", "", ", 2", ", 0.7"])} do show(${counter}) ${steer()}\n${body()} end show(K())`),
    dice.since("4.0") && (() => `for ${counter} = 2, ${bound()}, -1 do show(${counter})\n${body()} end`),
    dice.since("4.0") && (() => `for key, item in ${walked()} do show(key, item)\n${body("item")} end`),
  );
}

function closure(scope: Scope): string {
  const { dice, locals } = scope;
  const inner = { ...scope, locals: ["p"], outer: locals };
  const body = `${block(inner)}\nreturn ${expression(inner)}`;
  const change = locals.length > 0 ? `${dice.pick(locals)} = ${expression(scope)}` : "";
  return `do local f = function(p) ${body} end\n${change} ;show(f(${expression(scope)})) end`.replace(
    "\n ;",
    "\n",
  );
}

function listWork(scope: Scope, value: () => string): string {
  const { dice } = scope;
  const use = (name: string, ...values: string[]): string => `${named(dice, name)}(${values.join(", ")})`;
  const numbers = `{${dice.several(0, 9, () => String(dice.below(30))).join(", ")}}`;
  return dice.either(
    () => `${use("tinsert", "L", `(${value()}) or 0`)} show(L)`,
    () => `${use("tinsert", "L", dice.word("1 2 6"), "N1")} show(L)`,
    () => `show(${use("tremove", "L", ...dice.several(0, 1, () => dice.word("1 2 9")))}) show(L)`,
    () =>
      `L = ${numbers} ${use("sort", "L", ...dice.several(0, 1, () => "byTens"))} ${use("foreachi", "L", "show")}`,
    () => `L.n = ${dice.word("nil 2 0 5")} show(${use("getn", "L")})`,
    dice.since("5.0") && (() => `table.setn(L, ${dice.below(5)}) show(table.getn(L), L)`),
  );
}

const EVENTS =
  "index gettable settable add sub mul div pow unm lt le gt ge concat function getglobal setglobal";

/** Gives the objects `A` and `B`, or a whole type, a handler that tells what it is called with. */
export function handlerSetting(dice: Dice): string {
  const handler = dice.word("tell tell tellNil");
  if (dice.since("5.0"))
    return `M.__${dice.word("index newindex add sub mul div pow unm lt le eq concat call")} = ${handler}`;
  if (!dice.since("3.0") || (!dice.since("3.1") && dice.oneIn(3))) {
    return `setfallback("${dice.word(`index gettable settable arith order concat function${dice.since("2.4") ? " getglobal" : ""}`)}", ${handler})`;
  }
  const tag = dice.oneIn(4) ? `tag(${dice.word('nil 1 "" {} same')})` : "T";
  const event = dice.word(dice.since("4.0") && !dice.oneIn(8) ? EVENTS.replace(" le gt ge", "") : EVENTS);
  // The helpers are globals themselves.
  if (event.endsWith("global") && tag === "T")
    return `G3 = A settagmethod(T, "${event}", ${event === "getglobal" ? "tellValue" : handler})`;
  return `settagmethod(${tag}, "${event}", ${handler})`;
}

function pragma(scope: Scope): string {
  const { dice } = scope;
  const [opening, inner] = [
    `\n$${dice.word("if ifnot")} ${dice.word("nil 1 print unset strlen")}\n`,
    { ...scope, depth: scope.depth + 1 },
  ];
  return dice.either(
    () => `${opening}${block(inner)}\n$else\n${block(inner)}\n$end\n`.replaceAll(/local (\w+) =/g, "$1 ="),
    () => `show(1${opening}+ 2, 5\n$end\n)`,
    () => `G2 = 1${opening}+ 2\n$end\n${opening}* 3\n$end\nshow(G2)`,
    () => `local q = 1${opening}local q = 2\n$end\nshow(q)`,
    () => `show([[a${opening}b\n$else\nc\n$end\n]])`,
  );
}

export function statement(scope: Scope): string {
  const { dice, locals } = scope;
  const flat = { ...scope, depth: 0 };
  const value = (): string => expression(flat);
  const values = (): string => dice.several(1, 3, value).join(", ");
  const target = (): string => (dice.oneIn(2) ? variable(scope) : indexed({ ...scope, depth: 2 }));
  const nests = scope.depth < 3;
  return dice.either(
    () => show(dice.several(1, 3, value)),
    () => show(dice.several(1, 3, value)),
    () => `local r1, r2, r3 = ${libraryCall({ ...scope, depth: 2 }, "any")} show(r1, r2, r3)`,
    () => show([constructor({ ...scope, depth: 1 })]),
    () => {
      const [names, given] = [dice.several(1, 2, () => `v${dice.below(4)}`), values()];
      locals.push(...names);
      return `local ${names.join(", ")} = ${given}`;
    },
    () => `${dice.several(1, 2, target).join(", ")} = ${values()}`,
    () => call(flat),
    () => (dice.oneIn(3) ? handlerSetting(dice) : show([variable(scope), "R"])),
    nests &&
      (() =>
        `if ${value()} then ${block(scope)}${dice.oneIn(2) ? `\nelseif ${value()} then ${block(scope)}\nelse ${block(scope)}` : ""} end`),
    nests && (() => loop(scope, value)),
    nests && dice.since("3.1") && scope.outer.length === 0 && (() => closure(scope)),
    dice.since("3.2") && (() => listWork(scope, value)),
    scope.depth < 2 && dice.between("3.0", "3.2") && (() => pragma(scope)),
  );
}
