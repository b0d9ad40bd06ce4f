import { checkIndex } from "../../core/operations/arguments.js";
import { current } from "../../core/model/current.js";
import { spend } from "../../core/model/meter.js";
import { float } from "../../core/numbers/numbers.js";
import type { Site } from "../../core/model/sites.js";
import type { Library } from "../../core/model/state.js";
import type { Value } from "../../core/model/values.js";
import { installGlobals } from "../install.js";
import { checkOption } from "../options.js";
import { collector, type Collector } from "./collector.js";
import { collectFor, pacedHeapBytes } from "./pacing.js";

const OPTIONS = [
  "collect",
  "count",
  "step",
  "stop",
  "restart",
  "isrunning",
  "incremental",
  "generational",
  "setpause",
  "setstepmul",
] as const;

/** A full collection takes milliseconds, so it is charged like that many steps of a script. */
const COLLECTION_STEPS = 1e6;
/** `step` finishes a cycle on every call, but pays for a real one only after this long without any. */
const STEP_INTERVAL_MS = 200;
let lastCollection = 0;

function collect(site: Site, settings: Collector): void {
  if (!settings.isObserved) return;
  spend(COLLECTION_STEPS);
  current.state.latestSubject = undefined;
  collectFor(site, () => {
    lastCollection = Date.now();
    // webpack's minimizer drops the semicolon after a loop that ends a callback which it inlines.
    settings.sweepers.forEach((sweep) => sweep());
  });
}

function collectgarbage(site: Site, request?: Value, amount?: Value): Value {
  const settings = current.state.slot(collector);
  const option = checkOption(site, request ?? "collect", 1, "collectgarbage", OPTIONS);
  const number = /^(step|set|inc|gen)/.test(option) ? checkIndex(site, amount ?? 0, 2, "collectgarbage") : 0;
  const { mode } = settings;
  switch (option) {
    case "collect":
      collect(site, settings);
      return 0;
    case "step":
      if (Date.now() - lastCollection > STEP_INTERVAL_MS) collect(site, settings);
      return true;
    case "count":
      settings.isObserved = true;
      return float(pacedHeapBytes(site) / 1024);
    case "isrunning":
      return settings.isRunning;
    case "stop":
    case "restart":
      settings.isRunning = option === "restart";
      return 0;
    case "incremental":
    case "generational":
      settings.mode = option;
      return mode;
    default: {
      const previous = settings[option];
      settings[option] = number;
      return previous;
    }
  }
}

export const garbageLibrary: Library = {
  open: (state) => installGlobals(state, { collectgarbage }),
};
