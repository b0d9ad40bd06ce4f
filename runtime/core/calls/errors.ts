import { current, type Handler } from "../model/current.js";
import { chargeText } from "../model/meter.js";
import { TAKES_FAILURE } from "../model/site-format.js";
import { directSite, NATIVE, position, type Site } from "../model/sites.js";
import type { Frame } from "../model/suspension.js";
import type { Value } from "../model/values.js";

/** A Lua error that a `pcall` is waiting for. It is not an Error, because capturing a stack is slow. */
export class Raised {
  declare readonly value: Value;
  constructor(value: Value) {
    this.value = value;
  }
}

/** A Lua error that will end its coroutine or reach the host. Its JavaScript stack gives the traceback. */
export class Uncaught extends Error {
  /** The callers that are not on that stack, because they are parked. */
  readonly parked: Frame | undefined = current.coroutine?.top;

  constructor(
    readonly value: Value,
    readonly site: Site,
  ) {
    super(typeof value === "string" ? value : "Lua error");
  }
}

/** Ends the script: neither `pcall` nor `coroutine.resume` catches it. */
export class Abort extends Error {}

const UNCAUGHT_FRAMES = 100;

/** Makes an error that records this many JavaScript frames, where engines record ten. */
export function withLongStack<Made extends Error>(frames: number, make: () => Made): Made {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, "stackTraceLimit", frames);
  try {
    return make();
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Raises `value` as it is. An `xpcall` handler runs here, while the stack is still whole. */
export function raise(value: Value, site: Site = NATIVE): never {
  const handler = current.handler;
  const { nilError } = current.state.dialect;
  if (handler === undefined)
    throw withLongStack(UNCAUGHT_FRAMES, () => new Uncaught(value ?? nilError, site));
  throw new Raised(handle(handler, value) ?? nilError);
}

export const FAILED = {} as Value;
let failure: Value;

/** `raise` for a function that can return at once to its caller at `site`. */
export function raiseOrFail(site: Site, value: Value): Value {
  if (!(site & TAKES_FAILURE)) raise(value, directSite(site));
  failure = handle(current.handler, value) ?? current.state.dialect.nilError;
  return FAILED;
}

/** The error that `FAILED` stands for. */
export function takeFailure(): Value {
  const value = failure;
  failure = undefined;
  return value;
}

/** Raises a message that starts with the position of an operation. Library functions use `libraryError`. */
export function runtimeError(site: Site, message: string): never {
  raise(chargeText(position(site) + current.state.reword(message)), site);
}

const MAX_NESTED_HANDLERS = 200;
let nestedHandlers = 0;

function handle(handler: Handler, value: Value): Value {
  if (!handler) return value;
  if (nestedHandlers === MAX_NESTED_HANDLERS) return "error in error handling";
  nestedHandlers++;
  try {
    return handler(NATIVE, value) as Value;
  } catch (caught) {
    return isStackOverflow(caught) ? "error in error handling" : errorValue(caught, handler);
  } finally {
    nestedHandlers--;
  }
}

/**
 * The Lua value of anything caught; an `Abort` is thrown on. An exception that did not come through
 * `raise` has not met `handler` yet, and does so now.
 */
export function errorValue(caught: unknown, handler: Handler = null): Value {
  if (caught instanceof Raised || caught instanceof Uncaught) return caught.value;
  if (caught instanceof Abort) throw caught;
  const outer = current.exception;
  current.exception = caught;
  try {
    // As in Lua, the handler of an overflow must not overflow too.
    if (isStackOverflow(outer) && isStackOverflow(caught)) return "error in error handling";
    return handle(handler, foreignValue(caught));
  } finally {
    current.exception = outer;
  }
}

const ROOM_FRAMES = 500;

/**
 * V8 ends the process when the stack runs out while it compiles a regular expression. So a catcher at the
 * very end of the stack overflows once more, and leaves the error to the next one.
 */
function needRoom(frames: number): number {
  return frames && needRoom(frames - 1) + 1;
}

function foreignValue(caught: unknown): Value {
  if (isStackOverflow(caught)) {
    needRoom(ROOM_FRAMES);
    return `${current.state.locate?.(caught as Error) ?? ""}stack overflow`;
  }
  if (caught instanceof RangeError && /^Invalid (string|array) length|^Map maximum/.test(caught.message)) {
    return "not enough memory";
  }
  return current.state.convertException(caught);
}

function isStackOverflow(caught: unknown): boolean {
  if (!(caught instanceof Error)) return false;
  return caught.message.startsWith("Maximum call stack size") || caught.message === "too much recursion";
}
