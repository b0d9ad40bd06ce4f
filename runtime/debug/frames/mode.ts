import type { Library } from "../../core/model/state.js";
import { rawSet } from "../../core/tables/table.js";
import { newTable } from "../../core/model/new-table.js";
import type { Value } from "../../core/model/values.js";
import { frameLibrary } from "../../lib/debug/frame-library.js";
import { useExactStacks } from "../../lib/stack/levels.js";
import type { Reflected } from "../reflection/closures.js";
import { STRIPPED } from "../reflection/format.js";
import { reflectionOf } from "../reflection/reflective.js";
import { LINE } from "./frame.js";
import { exactStack, stackOfFailure, type FrameLevel } from "./levels.js";
import { debug, gethook, getlocal, sethook, setlocal } from "./library.js";
import { slotCount } from "./locals.js";
import { createServices, type Watcher } from "./services.js";

/** The key of `state.slot`. */
export function debugMode(): { watcher: Watcher | undefined } {
  return { watcher: undefined };
}

function activeLines({ outline }: Reflected): Value {
  if (outline?.frame === undefined) return undefined;
  const lines = newTable();
  if (outline.chunk.reflection & STRIPPED) return lines;
  for (const point of outline.frame.points) if (point[LINE] !== 0) rawSet(lines, point[LINE], true);
  return lines;
}

function transferOf({ frame }: FrameLevel): [first: number, count: number] {
  if (frame?.transfer === undefined) return [0, 0];
  return frame.transfer.isReturn
    ? [slotCount(frame) + 1, frame.transfer.values.length]
    : [1, slotCount(frame)];
}

/** What a chunk that was compiled with `debug` needs of its state. */
export const debugModeLibrary: Library = {
  open(state) {
    useExactStacks({ of: exactStack, ofFailure: stackOfFailure });
    state.slot(reflectionOf).withFrames = (prototypes) => createServices(prototypes, state.slot(debugMode));
    const functions = { debug, gethook, getlocal, sethook, setlocal };
    Object.assign(state.slot(frameLibrary), { functions, activeLines, transferOf });
  },
};
