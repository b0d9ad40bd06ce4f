import type { FunctionScope } from "../../analyze/bindings.js";
import type { Style } from "../context/body.js";
import type { ChunkContext } from "../context/chunk-context.js";

/** The styles of a function's two bodies. Without a plain one, the generator serves every call. */
export interface Plan {
  plain: Style | undefined;
  twin: Style | undefined;
}

/** In size mode, a function with no more nodes than this keeps a plain body: a generator would cost it most. */
const TINY = 12;
/** A function with no more nodes than this may be inlined, and is likely to be called often. */
const SMALL = 150;
/** With an operator for so many nodes, a function is about numbers, whose helpers are far slower than fast paths. */
const NODES_PER_OPERATOR = 15;

export function planBodies(chunk: ChunkContext, scope: FunctionScope): Plan {
  const { optimize, coroutines, isShipped } = chunk.options;
  const plain = plainStyle(chunk, scope);
  if (coroutines === "none") return { plain, twin: undefined };
  if (optimize === "size" && isShipped && scope.weight > TINY) return { plain: undefined, twin: plain };
  return { plain, twin: optimize === "speed" && isShipped && !chunk.expectsCoroutines ? "lean" : plain };
}

function plainStyle({ options }: ChunkContext, { weight, operators }: FunctionScope): Style {
  if (options.optimize !== "speed") return "compact";
  return !options.isShipped || weight <= SMALL || operators * NODES_PER_OPERATOR >= weight
    ? "inline"
    : "lean";
}
