import { results } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import { SITE_STEP, TAIL_STEP } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { isTable, type LuaFunction, type Result, type Value } from "../../core/model/values.js";
import { next, nextItem } from "../../core/operations/next.js";
import { metamethod, metatableOf } from "../../core/tables/metatables.js";
import type { Cells, Prototype } from "../reflection/closures.js";
import { askForTailCall, enter, invoke, run } from "./calls.js";
import { collectUnasked, STATEMENTS_PER_LOOK } from "./collection.js";
import { LINE, SLOTS, type Frame, type Framed } from "./frame.js";

/** What stands between two statements. It may suspend the script, and else gives nil. */
export type Watcher = (site: Site, frame: Frame, previous: number) => Result;

let untilLook = STATEMENTS_PER_LOOK;

/**
 * What the code of one loaded chunk calls in the debug mode. Stored modules depend on these. Those that start
 * with a site are called as Lua functions, without `this`.
 */
export function createServices(prototypes: Prototype[], mode: { watcher: Watcher | undefined }): object {
  return { closure, runMain, step, call, tailCall, leave, varargs, iterate };

  function closure(index: number, body: LuaFunction, cells: Cells, maker?: Frame): LuaFunction {
    const made: Framed = (site, ...values) => {
      const isFinalizer = site < SITE_STEP && values.length === 1 && metamethod(values[0], "$__gc") === made;
      return run(site, enter(site, made, values, isFinalizer ? "collector" : "runtime"));
    };
    made.site = body.site;
    made.outline = prototypes[index];
    made.cells = cells;
    made.body = body;
    if (maker) made.env = maker.callee.env;
    return made;
  }

  function step(site: Site, frame: Frame, index: number): Result {
    const { slots, statement } = frame;
    const point = frame.outline!.points[index];
    for (let slot = slots.length - 1; slot >= point[SLOTS]; slot--) slots[slot] = undefined;
    if (--untilLook === 0) {
      untilLook = STATEMENTS_PER_LOOK;
      collectUnasked();
    }
    frame.statement = index;
    if (point[LINE] !== 0) frame.pass(index);
    return mode.watcher?.(site, frame, statement);
  }
}

function runMain(site: Site, main: Framed, body: LuaFunction, ...values: Value[]): Result {
  const own = site % TAIL_STEP;
  return run(own, enter(own, main, values, "call", body));
}

function call(site: Site, frame: Frame, point: number, callee: Value, ...values: Value[]): Result {
  frame.pass(point);
  return invoke(site, callee, values, "call");
}

function tailCall(site: Site, frame: Frame, point: number, callee: Value, ...values: Value[]): Result {
  frame.pass(point);
  return void askForTailCall(site, frame, callee, values);
}

function leave(site: Site, frame: Frame, point: number, ...values: Value[]): Result {
  frame.pass(point);
  return results(site, values);
}

function varargs(site: Site, frame: Frame): Result {
  return results(site, [...frame.varargs!]);
}

/** The values that a generic `for` starts with, whose iterator is then called at the point `end`. */
function iterate(
  site: Site,
  frame: Frame,
  start: number,
  end: number,
  slot: number,
  ...values: Value[]
): Result {
  frame.pass(start);
  frame.at = end;
  const [iterator, subject, control, closing] = values;
  const { slots } = frame;
  [slots[slot], slots[slot + 1], slots[slot + 2]] = values;
  if (current.state.dialect.closesVariables) slots[slot + 3] = closing;
  // The loop does the work of these itself, and much faster.
  const isPlain = isTable(subject) && (iterator === next || (iterator === nextItem && !metatableOf(subject)));
  if (isPlain && !frame.thread.hook?.watchesCalls) return results(site, values);
  const framed: LuaFunction = (turnSite, _, previous) =>
    invoke(turnSite, iterator, [subject, (slots[slot + 2] = previous)], "call");
  return results(site, [framed, subject, control, closing]);
}
