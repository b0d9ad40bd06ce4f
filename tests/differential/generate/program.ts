import { Arbitrary, type Random, Stream, Value } from "fast-check";
import { Context, featuresOf } from "./context.js";
import { literal } from "./expressions.js";
import { type Fragment, render, simplifications, statement, withLineBreaks } from "./fragment.js";
import { testCase } from "./functions.js";
import { kernelProgram } from "./kernels.js";
import { luajitProgram } from "./luajit.js";
import { objectPrelude } from "./metatables.js";
import { anyKind, anyStatement, showVariables } from "./statements.js";
import { tableStressProgram } from "./table-stress.js";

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

function anyProgram(context: Context) {
  const tree = context.choose(
    [50, () => program(context)],
    [47, () => kernelProgram(context)],
    [3, () => tableStressProgram(context)],
  );
  return context.chance(10) ? withLineBreaks(tree, () => context.chance(25)) : tree;
}

/** Random programs in one dialect. They print through `show` and `dump`, which driver.lua provides. */
export class Programs extends Arbitrary<string> {
  constructor(readonly reference: string) {
    super();
  }

  generate(random: Random) {
    const context = new Context(random, featuresOf(this.reference));
    const tree = this.reference === "luajit" ? luajitProgram(context) : anyProgram(context);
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
