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

export function planBodies(chunk: ChunkContext, scope: FunctionScope): Plan {
  const { optimize, coroutines, isShipped } = chunk.options;
  const plain = optimize !== "speed" ? "compact" : chunk.fastFunctions.has(scope) ? "inline" : "lean";
  if (coroutines === "none") return { plain, twin: undefined };
  if (optimize === "size" && isShipped && scope.weight > TINY) return { plain: undefined, twin: plain };
  return { plain, twin: optimize === "speed" && isShipped && !chunk.expectsCoroutines ? "lean" : plain };
}
