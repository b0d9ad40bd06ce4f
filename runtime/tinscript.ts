/** `moonlift/tinscript`: hosting TinScript. See docs/tinscript.md. */

export type { Bindings, HostClass } from "./languages/tinscript/host/bindings.js";
export {
  type Context,
  type ContextOptions,
  createContext,
  defaultContext,
} from "./languages/tinscript/host/context.js";
export type { ScriptObject, Vector3 } from "./languages/tinscript/host/crossing.js";
