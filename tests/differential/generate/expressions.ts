import { type Callable, type Context, type Kind, fits, recordFields } from "./context.js";
import { type Fragment, type Part, commas, expression } from "./fragment.js";
import * as literals from "./literals.js";
import { operation } from "./operations.js";

const atom = (text: Part) => expression`${text}`;

export function variablesOf(context: Context, kind: Kind) {
  return context.variables.filter((variable) => fits(variable.kind, kind));
}

/** The name of a variable of that kind, or else a new value in parentheses: either can be indexed. */
export function prefix(context: Context, kind: Kind): Fragment {
  const variables = variablesOf(context, kind);
  if (variables.length > 0) return atom(context.pick(variables).name);
  return expression`(${literal(context, kind)})`;
}

export function fieldOf(context: Context, kind: Kind) {
  const names = Object.entries(recordFields).filter(([, fieldKind]) => fits(fieldKind, kind));
  return names.length > 0 ? context.pick(names)[0] : undefined;
}

export function listIndex(context: Context, list: Part): Fragment {
  return context.choose(
    [4, () => atom(context.between(1, 3))],
    [1, () => atom(`${context.between(1, 3)}.0`)],
    [1, () => expression`#${list}`],
    [3, () => expression`${value(context, "integer", 0)} % 3 + 1`],
  );
}

export function key(context: Context): Fragment {
  return context.choose(
    [5, () => atom(literals.keyLiteral(context))],
    [2, () => value(context, "integer", 1)],
    [2, () => value(context, "string", 1)],
    [1, () => value(context, "number", 0)],
  );
}

export function literal(context: Context, kind: Kind): Fragment {
  const bare = context.inner({
    variables: context.variables.filter((variable) => fits(variable.kind, "number")),
  });
  const element = (elementKind: Kind) => value(bare, elementKind, 0);
  switch (kind) {
    case "integer":
      return atom(literals.integerLiteral(context));
    case "float":
      return atom(literals.floatLiteral(context));
    case "number":
      return literal(context, context.pick(["integer", "float"]));
    case "string":
      return atom(literals.stringLiteral(context));
    case "boolean":
      return atom(context.pick(["true", "false"]));
    case "any":
      return context.chance(25)
        ? atom("nil")
        : literal(context, context.pick(["number", "string", "boolean"]));
    case "record": {
      const fields = Object.entries(recordFields).map(([name, fieldKind]) => [
        `${name} = `,
        element(fieldKind),
      ]);
      return expression`{ ${commas(context.chance(30) ? fields.reverse() : fields)} }`;
    }
    case "list": {
      const elementKind = context.pick(["integer", "float", "number"] as const);
      return expression`{ ${commas(context.repeat(3, 5, () => element(elementKind)))} }`;
    }
    case "map": {
      const keyed = context.repeat(0, 2, () => [`[${literals.keyLiteral(context)}] = `, element("any")]);
      return expression`{ ${commas([...keyed, ...context.repeat(0, 3, () => element("any"))])} }`;
    }
    case "object":
      return expression`object(${element("number")})`;
  }
}

function leaf(context: Context, kind: Kind): Fragment {
  const has = (wanted: Kind) => variablesOf(context, wanted).length > 0;
  const field = fieldOf(context, kind);
  const element = () => {
    const list = prefix(context, "list");
    return expression`${list}[${listIndex(context, list)}]`;
  };
  return context.choose(
    [6, () => literal(context, kind)],
    [has(kind) && 14, () => prefix(context, kind)],
    [has("record") && field !== undefined && 8, () => expression`${prefix(context, "record")}.${field!}`],
    [has("list") && fits("number", kind) && 5, element],
    [has("map") && kind === "any" && 6, () => expression`${prefix(context, "map")}[${key(context)}]`],
  );
}

export function argumentsFor(context: Context, callable: Callable, depth: number) {
  const fixed = callable.parameters.map((kind) =>
    context.chance(20) && kind !== "any"
      ? expression`(${operand(context, kind, depth)} or false)`
      : value(context, kind, depth),
  );
  const extra = callable.isVararg || context.chance(10) ? valueList(context, 0, 2, depth) : [];
  return commas([...fixed, ...extra]);
}

export function call(context: Context, callable: Callable, depth: number) {
  return expression`${callable.name}(${argumentsFor(context, callable, depth)})`;
}

/** Values of any kind, of which the last may expand to several. */
export function valueList(context: Context, fewest: number, most: number, depth: number): Fragment[] {
  const values = context.repeat(fewest, most, () => value(context, "any", depth));
  const tail = context.choose<Fragment[]>(
    [12, () => []],
    [context.isVararg && 2, () => [atom("...")]],
    [context.isVararg && 1, () => [expression`select(${context.pick(["1", "2", "3", "'#'"])}, ...)`]],
    [
      context.callables.length > 0 && depth > 0 && 3,
      () => [call(context, context.pick(context.callables), 0)],
    ],
    [
      1,
      () => [
        expression`unpack(${prefix(context, "list")}, ${context.between(0, 3)}, ${context.between(1, 4)})`,
      ],
    ],
  );
  return [...values, ...tail];
}

/** Nearly always a value of that kind. Now and then an object, a numeric string or something wrong. */
export function operand(context: Context, kind: Kind, depth: number): Fragment {
  if (!fits(kind, "number") || context.chance(96)) return value(context, kind, depth);
  return context.choose(
    [1, () => atom(literals.wrongLiteral(context))],
    [2, () => leaf(context, "any")],
    [1, () => atom(literals.numericString(context))],
    [variablesOf(context, "object").length > 0 && 20, () => prefix(context, "object")],
  );
}

export function value(context: Context, kind: Kind, depth: number): Fragment {
  if (depth <= 0 || context.chance(12)) return leaf(context, kind);
  const same = () => value(context, kind, depth - 1);
  const condition = () => value(context, "boolean", depth - 1);
  const callables = context.callables.filter(({ results }) => results.length > 0 && fits(results[0], kind));
  return context.choose(
    [30, () => operation(context, kind, depth - 1) ?? leaf(context, kind)],
    [kind !== "boolean" && 1, () => expression`(${condition()} and ${same()} or ${same()})`],
    [callables.length > 0 && 4, () => expression`(${call(context, context.pick(callables), depth - 1)})`],
    [1, () => expression`(${context.pick(["pause", "show"])}(${same()}))`],
  );
}
