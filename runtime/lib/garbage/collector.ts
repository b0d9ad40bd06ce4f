/** What a state knows of garbage collection. The collector itself is the JavaScript engine's. */
export interface Collector {
  /** Whether a script could tell that a collection has happened. Until then, none is forced. */
  isObserved: boolean;
  isRunning: boolean;
  mode: string;
  setpause: number;
  setstepmul: number;
  /** What to do after a collection: run finalizers, close files. */
  sweepers: (() => void)[];
}

/** The key of `state.slot`. */
export function collector(): Collector {
  return {
    isObserved: false,
    isRunning: true,
    mode: "generational",
    setpause: 200,
    setstepmul: 100,
    sweepers: [],
  };
}
