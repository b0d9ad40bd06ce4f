import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { aliasProgram } from "./aliases.js";
import { classProgram } from "./classes.js";
import { Context, featuresOf, type Weighted } from "./context.js";
import { literal } from "./expressions.js";
import { floatFieldProgram } from "./float-fields.js";
import { type Fragment, render, simplifications, statement, withLineBreaks } from "./fragment.js";
import { testCase } from "./functions.js";
import { kernelProgram } from "./kernels.js";
import { luajitProgram } from "./luajit.js";
import { objectPrelude } from "./metatables.js";
import { anyKind, anyStatement, showVariables } from "./statements.js";
import { tableStressProgram } from "./table-stress.js";
import { wideIntegerProgram } from "./wide-integers.js";
import { yieldProgram } from "./yields.js";

// The test loads this module as a bundle, which has its own copy of fast-check.
export { default as fc } from "fast-check";

function program(context: Context): Fragment {
  const variable = (kind = anyKind(context)) => {
    const initial = literal(context, kind);
    return statement`local ${context.declare(kind)} = ${initial}`;
  };
  const objects = context.chance(20) ? [objectPrelude, variable("object"), variable("object")] : [];
  const variables = context.repeat(0, 3, () => variable());
  const main = testCase(context);
  // Code outside any function runs once, and so is compiled another way.
  const top = context.inner({ room: 1 });
  const rest = context.repeat(0, 2, () => anyStatement(top));
  return statement`${objects} ${variables} ${main} ${rest} ${showVariables(top, 3)}`;
}

/** Each kind of program, with its share of the whole. */
const kinds = {
  general: [28, program],
  kernels: [22, kernelProgram],
  tables: [2, tableStressProgram],
  classes: [18, classProgram],
  wide: [9, wideIntegerProgram],
  floats: [7, floatFieldProgram],
  aliases: [7, aliasProgram],
  yields: [7, yieldProgram],
} as const;

export const kindNames = Object.keys(kinds);

function anyProgram(context: Context, wanted: string[]) {
  const tree = context.choose(
    ...wanted.map((name): Weighted<Fragment> => {
      const [share, make] = kinds[name as keyof typeof kinds];
      return [share, () => (name === "wide" && !context.features.integers ? kernelProgram : make)(context)];
    }),
  );
  return context.chance(10) ? withLineBreaks(tree, () => context.chance(25)) : tree;
}

/** Random programs in one dialect. They print through `show` and `dump`, which driver.lua provides. */
export class Programs extends Arbitrary<string> {
  constructor(
    readonly reference: string,
    readonly wanted = kindNames,
  ) {
    super();
    const unknown = wanted.find((name) => !kindNames.includes(name));
    if (unknown !== undefined) throw new Error(`"${unknown}" is not among ${kindNames.join(", ")}`);
  }

  generate(random: Random) {
    const context = new Context(random, featuresOf(this.reference));
    const tree = this.reference === "luajit" ? luajitProgram(context) : anyProgram(context, this.wanted);
    return new Value(render(tree), tree);
  }

  canShrinkWithoutContext(_value: unknown): _value is string {
    return false;
  }

  shrink(source: string, tree: unknown) {
    return new Stream(simplifications(tree as Fragment))
      .map((simpler) => new Value(render(simpler), simpler))
      .filter((candidate) => candidate.value.length < source.length);
  }
}
