const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Puts off the signals that end the process until the running code has returned to the event loop. */
export function holdSignals(): void {
  const release = (): void => signals.forEach((signal) => process.off(signal, end));
  const end = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of signals) process.on(signal, end);
  // A signal is delivered between the two.
  setImmediate(() => setImmediate(release));
}
