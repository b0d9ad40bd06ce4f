// Arithmetic that fills all 64 bits, as in hashes and generators, with its values in every kind of place.
import type { Context } from "./context.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import * as literals from "./literals.js";

const wideConstants =
  `0x9e3779b97f4a7c15 0xbf58476d1ce4e5b9 0x94d049bb133111eb 0xcbf29ce484222325 0x100000001b3
  6364136223846793005 1442695040888963407 0x2545f4914f6cdd1d 0xffffffff00000000 0x8000000000000000
  0x7fffffffffffffff 0x00ff00ff00ff00ff 0x1fffffffffffff 0x20000000000000 0x100000000 0xffffffff (-1)`.split(
    /\s+/,
  );

interface Mixer {
  context: Context;
  names: string[];
  /** Small integers, such as loop counters. */
  counters: string[];
}

function constant(context: Context) {
  const half = () => (context.between(0, 0xffff) * 0x10000 + context.between(0, 0xffff)).toString(16);
  return context.choose(
    [5, () => context.pick(wideConstants)],
    [2, () => `0x${half()}${half().padStart(8, "0")}`],
    [3, () => literals.integerLiteral(context)],
  );
}

function place({ context, names, counters }: Mixer): string {
  return context.choose(
    [12, () => context.pick(names)],
    [3, () => context.pick(["state.low", "state.high"])],
    [3, () => `words[${context.pick(["1", "2", "4", `(${context.pick(counters)} & 3) + 1`])}]`],
    [2, () => "seed"],
    [1, () => "common"],
  );
}

function term(mixer: Mixer, depth: number): Fragment {
  const { context, counters } = mixer;
  if (depth <= 0)
    return expression`${context.choose([7, () => place(mixer)], [2, () => constant(context)], [1, () => context.pick(counters)])}`;
  const inner = () => term(mixer, depth - context.between(1, 2));
  const count = () =>
    context.choose<Part>(
      [6, () => context.between(1, 63)],
      [2, () => context.pick(literals.shiftCounts)],
      [2, () => `(${place(mixer)} ${context.pick(["& 63", ">> 58", "% 140 - 70"])})`],
      [1, () => context.pick(counters)],
    );
  const rotation = (subject = place(mixer), bits = context.between(1, 63)) =>
    expression`(${subject} << ${bits} ${context.pick(["|", "~"])} ${subject} >> ${64 - bits})`;
  return context.choose(
    [10, () => expression`(${inner()} ${context.pick(["+", "+", "-", "~", "~", "&", "|"])} ${inner()})`],
    [4, () => expression`(${inner()} * ${context.chance(70) ? constant(context) : inner()})`],
    [5, () => expression`(${inner()} ${context.pick(["<<", ">>"])} ${count()})`],
    [
      3,
      (subject = place(mixer)) =>
        expression`(${subject} ~ ${subject} ${context.pick(["<<", ">>"])} ${count()})`,
    ],
    [3, rotation],
    [1, () => expression`rotate(${inner()}, ${count()})`],
    [2, () => expression`(${inner()} & ${context.pick(literals.masks)})`],
    [2, () => expression`(${context.pick(["~", "- "])}${inner()})`],
    [
      2,
      () =>
        expression`(${inner()} ${context.pick(["%", "//"])} ${context.pick<Part>([context.pick(literals.moduli), inner()])})`,
    ],
    [1, () => expression`(${comparison(mixer)} and ${inner()} or ${inner()})`],
    [
      1,
      () =>
        expression`${context.pick(["pause", "same", "advance", "math.abs", "math.tointeger"])}(${inner()})`,
    ],
  );
}

function comparison(mixer: Mixer): Fragment {
  const { context } = mixer;
  const side = () => term(mixer, context.between(0, 1));
  const operator = context.pick(["<", "<=", ">", ">=", "==", "~="]);
  return context.choose(
    [3, () => expression`${side()} ${operator} ${side()}`],
    [2, () => expression`${side()} ${operator} ${context.pick(["0", "0", "2^53", "2^63", "-0.5"])}`],
    [2, () => expression`${side()} & ${context.pick(["1", "0x8000000000000000"])} == 0`],
    [1, () => expression`math.ult(${side()}, ${side()})`],
  );
}

/** The ways in which a wide integer leaves integer arithmetic. */
function escape(mixer: Mixer): Fragment {
  const { context } = mixer;
  const subject = term(mixer, context.between(0, 1));
  return context.pick([
    () => statement`show((${subject} >> 11) * 0x1p-53, ${place(mixer)} / 3)`,
    () => statement`show(${subject} .. "", ("%016x"):format(${place(mixer)}))`,
    () => statement`seen[${subject}] = true show(seen[${place(mixer)}])`,
    () => statement`show(math.type(${subject}), ${comparison(mixer)})`,
    () => statement`later = function() return ${subject} end`,
    () => statement`show(string.unpack("<i4i4", string.pack("<i8", ${subject})))`,
    () => statement`dump({ ${subject}, high = ${place(mixer)} })`,
    () => statement`for n = ${subject}, math.maxinteger do show(n) break end`,
  ])();
}

function steps(outer: Mixer, room: number): Fragment[] {
  const { context } = outer;
  const mixer = { ...outer, names: [...outer.names] };
  const any = () => term(mixer, context.between(1, 3));
  const declare = () => mixer.names[mixer.names.push(context.name("w")) - 1];
  const loop = () => {
    const turn = context.name("turn");
    const body = steps({ ...mixer, counters: [...mixer.counters, turn] }, room - 1);
    const exit = context.chance(20)
      ? statement`if ${comparison(mixer)} then ${context.pick(["break", `return ${place(mixer)}`])} end`
      : [];
    const last = context.pick([2, 3, 5]);
    return context.chance(75)
      ? statement`for ${turn} = 1, ${last} do ${body} ${exit} end`
      : statement`local ${turn} = 0 while ${turn} < ${last} do ${turn} = ${turn} + 1 ${body} ${exit} end`;
  };
  const rotateRoles = (places = context.repeat(2, 4, () => context.pick(mixer.names))) => {
    const distinct = [...new Set(places)];
    return statement`${commas(distinct)} = ${commas([any(), ...distinct.slice(0, -1)])}`;
  };
  const step = () =>
    context.choose(
      [9, () => statement`${place(mixer)} = ${any()}`],
      [4, (initial = any()) => statement`local ${declare()} = ${initial}`],
      [2, rotateRoles],
      [2, () => escape(mixer)],
      [
        1,
        () =>
          statement`if ${comparison(mixer)} then ${place(mixer)} = ${context.pick<Part>([any(), any(), "0.0", '"12"', "2^62"])} end`,
      ],
      [room > 0 && 3, loop],
    );
  const statements = context.repeat(1, 3, step);
  return room === 2
    ? [...statements, loop(), statement`return ${commas(mixer.names.slice(-4))}`]
    : statements;
}

export function wideIntegerProgram(context: Context): Fragment {
  const wide = () => constant(context);
  const argument = () => expression`${context.chance(95) ? wide() : `(${literals.wrongLiteral(context)})`}`;
  const body = steps({ context, names: ["a", "b", "hash"], counters: ["one"] }, 2);
  const start = `local hash = ${context.pick([wide(), wide(), "0", "a", "state.low"])}`;
  const run = context.chance(85)
    ? statement`local function mix(a, b, one) ${start} ${body} end
      try_pairs(mix, ${commas(context.repeat(12, 12, argument))})`
    : statement`local a, b, one = ${wide()}, ${wide()}, ... ${start} do ${body.slice(0, -1)} end show(a, b, hash)`;
  return statement`local seed, seen, later = ${wide()}, {}
    local state, words = { low = ${wide()}, high = ${wide()} }, { ${commas(context.repeat(4, 4, wide))} }
    common = ${wide()}
    local function rotate(x, n) return x << n | x >> 64 - n end
    local function advance(x) seed = seed * 6364136223846793005 + 1 state.low = x return seed end
    ${run} show(seed, common, later and later()) dump(state) dump(words)`;
}
