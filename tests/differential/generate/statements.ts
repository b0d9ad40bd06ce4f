import { type Context, type Kind, recordFields } from "./context.js";
import { jump, loop } from "./control.js";
import { call, fieldOf, key, listIndex, prefix, value, valueList, variablesOf } from "./expressions.js";
import { type Fragment, type Part, commas, expression, statement } from "./fragment.js";
import { functionStatement, returnStatement } from "./functions.js";
import { libraryStatement } from "./library.js";
import { metatableStatement } from "./metatables.js";
import { raisingStatement } from "./raisers.js";
import { rareStatement } from "./rarities.js";
import { shapeStatement } from "./shapes.js";
import { tableStatement } from "./tables.js";

export function scalarKind(context: Context): Kind {
  return context.pick([
    "integer",
    "integer",
    "integer",
    "float",
    "float",
    "number",
    "number",
    "string",
    "boolean",
    "any",
  ]);
}

export function anyKind(context: Context): Kind {
  return context.chance(72) ? scalarKind(context) : context.pick(["record", "record", "list", "map"]);
}

const depth = (context: Context) => context.pick([0, 1, 1, 2, 2, 3]);

/** Names are declared after the values are written, so that those cannot use them. */
function declaration(context: Context): Fragment {
  const kinds = context.repeat(1, context.pick([1, 1, 3]), () => anyKind(context));
  const values = commas(kinds.map((kind) => value(context, kind, depth(context))));
  const names = () => commas(kinds.map((kind) => context.declare(kind)));
  return context.choose(
    [14, () => statement`local ${names()} = ${values}`],
    [2, () => statement`${commas(kinds.map((kind) => context.declareUnique(kind)))} = ${values}`],
    [
      context.features.attributes && 1,
      () =>
        statement`local ${context.declareUnique(kinds[0], true, context.name("fixed"))} <const> = ${values}`,
    ],
    [1, () => statement`local ${context.declare("any")}`],
    [
      1,
      () => {
        const name = context.declareUnique(kinds[0]);
        return statement`local ${name}\n${name} = ${values}`;
      },
    ],
    [
      2,
      () => {
        const list = commas(valueList(context, 1, 2, 1));
        return statement`local ${commas(context.repeat(1, 3, () => context.declare("any")))} = ${list}`;
      },
    ],
  );
}

function target(context: Context): { place: Part; kind: Kind } {
  const variables = context.variables.filter((variable) => !variable.isConstant);
  const inTable = (kind: Kind, weight: number, make: (table: string) => ReturnType<typeof target>) =>
    [
      variablesOf(context, kind).length > 0 && weight,
      () => make(context.pick(variablesOf(context, kind)).name),
    ] as const;
  const variable = () => {
    const { name, kind } = context.pick(variables);
    return { place: name, kind };
  };
  const field = fieldOf(context, "any") as keyof typeof recordFields;
  return context.choose(
    [variables.length > 0 && 20, variable],
    [1, () => ({ place: "common", kind: "any" })],
    [...inTable("record", 10, (table) => ({ place: `${table}.${field}`, kind: recordFields[field] }))],
    [
      ...inTable("list", 6, (table) => ({
        place: [table, "[", listIndex(context, table), "]"],
        kind: "number",
      })),
    ],
    [...inTable("map", 8, (table) => ({ place: [table, "[", key(context), "]"], kind: "any" }))],
    [...inTable("object", 4, (table) => ({ place: `${table}.x`, kind: "any" }))],
  );
}

function assignment(context: Context) {
  const targets = context.repeat(1, context.pick([1, 1, 3]), () => target(context));
  const values = targets.map(({ place, kind }) =>
    ["integer", "float", "number"].includes(kind) && context.chance(40)
      ? expression`${place} ${context.pick(["+", "+", "-", "*"])} ${value(context, kind, context.between(0, 1))}`
      : value(context, kind, depth(context)),
  );
  const surplus = context.chance(5) ? valueList(context, 1, 1, 1) : [];
  return statement`${commas(targets.map(({ place }) => place))} = ${commas([...values, ...surplus])}`;
}

function conditional(context: Context) {
  const branch = () => [
    value(context, context.pick(["boolean", "boolean", "any"]), 2),
    " then",
    block(context.inner(), true),
  ];
  const others = context.repeat(0, context.pick([0, 0, 2]), () => ["elseif ", branch()]);
  const otherwise = context.chance(45) ? ["else", block(context.inner(), true)] : [];
  return statement`if ${branch()} ${others} ${otherwise} end`;
}

export function anyStatement(context: Context): Fragment {
  const nests = context.room > 0;
  return context.choose(
    [14, () => declaration(context)],
    [18, () => assignment(context)],
    [10, () => statement`show(${commas(valueList(context, 1, 2, 3))})`],
    [
      context.callables.length > 0 && 6,
      () => statement`show(${call(context, context.pick(context.callables), 1)})`,
    ],
    [5, () => libraryStatement(context)],
    [5, () => tableStatement(context)],
    [3, () => shapeStatement(context)],
    [nests && 4, () => rareStatement(context)],
    [nests && 2, () => raisingStatement(context)],
    [1, () => statement`pause()`],
    [1, () => statement`dump(${prefix(context, context.pick(["record", "list", "map"]))})`],
    [nests && 6, () => conditional(context)],
    [nests && 9, () => loop(context)],
    [nests && 7, () => functionStatement(context)],
    [nests && 3, () => metatableStatement(context)],
    [nests && context.features.since52 && 1, () => jump(context)],
    [nests && 1, () => statement`do ${block(context.inner())} end`],
  );
}

/** Prints the newest variables, so that a wrong value shows even if nothing else reads it. */
export function showVariables(context: Context, count: number) {
  return context.variables.slice(-count).map(({ name, kind }) => {
    const isTable = kind === "record" || kind === "list" || kind === "map";
    return statement`${isTable ? "dump" : "show"}(${name})`;
  });
}

export function block(context: Context, mayLeave = false): Fragment[] {
  const statements = context.repeat(1, 2 + Math.max(context.room, 0), () => anyStatement(context));
  // Reading a variable changes what the optimiser may assume of it, so some go unread.
  const shown = context.chance(60) ? showVariables(context, 2) : [];
  const exit = context.choose<Fragment[]>(
    [16, () => []],
    [mayLeave && context.isInLoop && 4, () => [statement`break`]],
    [mayLeave && 2, () => [returnStatement(context)]],
    [mayLeave && 1, () => [statement`error(${value(context, "any", 1)}, ${context.pick([0, 1, 1])})`]],
  );
  return [...statements, ...shown, ...exit];
}
