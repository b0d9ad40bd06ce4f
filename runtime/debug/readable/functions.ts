import { allValues, NO_VALUES, results, withValue } from "../../core/calls/results.js";
import { current } from "../../core/model/current.js";
import type { MainBody } from "../../core/model/definition.js";
import { MAY_SUSPEND, TAIL_STEP, WANTS_ALL } from "../../core/model/site-format.js";
import type { Site } from "../../core/model/sites.js";
import { start, type Resumable } from "../../core/model/suspension.js";
import type { Field, LuaFunction, Result, Value, Values } from "../../core/model/values.js";
import { getField } from "../../core/operations/indexing.js";
import { useExactStacks } from "../../lib/stack/levels.js";
import { askForTailCall, enter, invoke, run } from "../frames/calls.js";
import { threadOf, type Frame, type Framed } from "../frames/frame.js";
import { exactStack, stackOfFailure } from "../frames/levels.js";
import { installFormatter } from "./formatter.js";
import { closeFrom, runningFrame } from "./scopes.js";

/**
 * Readable code has functions as a person would write them: they take the script's parameters, and return an
 * array of its results, or nothing. What the calling convention needs is done here, around them.
 */

type Outcome = Value[] | undefined;
type Plain = (this: LuaFunction | undefined, ...values: Value[]) => Outcome;
type Running = Generator<Result, Outcome, Value | Values>;
/** It takes its arguments from `received`. */
type Twin = (this: LuaFunction | undefined) => Running;

const Generators = /* @__PURE__ */ (() => function* () {}.constructor)();

/** Only a function with an environment of its own needs to know itself. */
function selfOf(callee: LuaFunction): LuaFunction | undefined {
  return callee.env === undefined ? undefined : callee;
}

function bodyOf(plain: Plain | undefined, generate: (() => Running) | undefined): LuaFunction {
  return (site, given) => {
    const frame = given as unknown as Frame;
    const { callee } = frame;
    frame.maySuspend = generate !== undefined && (site & MAY_SUSPEND) !== 0;
    if (frame.maySuspend || plain === undefined) return start(site, finishing(frame, generate!()));
    const outcome = plain.apply(selfOf(callee), frame.slots.splice(0) as Value[]);
    if (frame.closers) start(site, closeFrom(callee.site!, frame, 0));
    return outcome ? results(site, outcome) : NO_VALUES;
  };
}

/**
 * V8 does not step into a generator that ignored code both makes and starts. So a function's next generator is
 * made ahead of the call, while the one before it takes its arguments.
 */
interface WithSpare extends Framed {
  twin?: Twin;
  spare?: Running;
}

/** The arguments of the generator that has just started. */
export function received(): Value[] {
  const { slots, callee } = runningFrame();
  const closure: WithSpare = callee;
  closure.spare = closure.twin!.call(selfOf(closure));
  return slots.splice(0) as Value[];
}

function* finishing(frame: Frame, body: Running): Resumable {
  const outcome = yield* body;
  if (frame.closers) yield* closeFrom(frame.callee.site!, frame, 0);
  return outcome ? results(WANTS_ALL, outcome) : NO_VALUES;
}

/** The functions of which a closure has been made. A name and a spare take microseconds, so only the first gets them. */
const defined = /* @__PURE__ */ new Set<Site>();

/** Makes a script's function. `code` is a generator if there is no other, and else `twin` is, if it can suspend. */
export function defineFunction(site: Site, name: string, code: Plain | Twin, twin?: Twin): LuaFunction {
  const isFirst = !defined.has(site);
  defined.add(site);
  // Stacks and debuggers show this name, which need not be an identifier.
  if (isFirst)
    for (const each of twin ? [code, twin] : [code]) Object.defineProperty(each, "name", { value: name });
  const generator = code instanceof Generators ? (code as Twin) : twin;
  const generate = (): Running => {
    const running = made.spare ?? generator!.call(selfOf(made));
    made.spare = undefined;
    return running;
  };
  const body = bodyOf(generator === code ? undefined : (code as Plain), generator && generate);
  const made: WithSpare = (callSite, ...values) => run(callSite, enter(callSite, made, values, "runtime"));
  made.site = site;
  made.body = body;
  if (current.state.dialect.functionEnvironments) made.env = runningFrame().callee.env;
  made.twin = generator;
  // Making one would spoil a step into the call that a nameless function is an argument of.
  if (isFirst && name[0] !== "(") made.spare = generator?.call(selfOf(made));
  return made;
}

export function defineMain(code: (main: LuaFunction, ...values: Value[]) => Running): MainBody {
  useExactStacks({ of: exactStack, ofFailure: stackOfFailure });
  installFormatter();
  return function* (site, main, varargs) {
    const body = bodyOf(undefined, () => code.call(main, main, ...varargs));
    const own = site % TAIL_STEP;
    // A script that calls it has given it a frame already.
    const { top } = threadOf(current.coroutine);
    if (top?.callee === main && top.maySuspend === undefined)
      return results(site, allValues(yield body(own | WANTS_ALL, top as never)));
    return yield run(own, enter(own, main, [...varargs], "call", body));
  };
}

/** The first result of a call. */
export function call(site: Site, callee: Value, ...values: Value[]): Result {
  return invoke(site, callee, values, "call");
}

/** All results of a call, as an array. */
export function callAll(site: Site, callee: Value, ...values: Value[]): Result {
  return withValue(site, invoke(site | WANTS_ALL, callee, values, "call"), allValues as never);
}

/** The call is made once the running function has returned. */
export function tailCall(site: Site, callee: Value, ...values: Value[]): undefined {
  askForTailCall(site, runningFrame(), callee, values);
}

/** The callee and the first argument of `subject:name(...)`. */
export function method(site: Site, subject: Value, field: Field): Result {
  return withValue(site, getField(site, subject, field), (found) => [found, subject] as never);
}
