/** The entry of the thread that scripts run on. */
import { readFileSync } from "node:fs";
import { parentPort } from "node:worker_threads";
import { translate } from "../dynamic/translate.js";
import { flushAll } from "../runtime/lib/streams.js";
import { INTERRUPTED } from "./exit-codes.js";
import type { SharedOptions } from "./options.js";
import { Session } from "./repl/session.js";
import type { Invocation } from "./run/arguments.js";
import { cachingOnDisk } from "./run/cache.js";
import { interruptHook } from "./run/interrupt.js";
import { runScript } from "./run/script.js";
import { raiseEngineLimits } from "./run/tuning.js";

// This file imports the compiler by names that hold a hash of its code.
const cachedTranslate = cachingOnDisk(translate, readFileSync(new URL(import.meta.url)));

let session: Session;

const services = {
  run: (invocation: Invocation): number => runScript(invocation, cachedTranslate),
  openSession: (options: SharedOptions): void => void (session = new Session(options, cachedTranslate)),
  evaluate: (text: string, mayGoOn: boolean): ReturnType<Session["evaluate"]> =>
    session.evaluate(text, mayGoOn),
  complete: (line: string): [string[], string] => session.complete(line),
  closeSession: (): number => session.close(),
};

export type Services = typeof services;

Reflect.set(globalThis, interruptHook, () => {
  flushAll();
  process.exit(INTERRUPTED);
});

function serve({ name, values }: { name: keyof Services; values: unknown[] }): void {
  const outcome: unknown = Reflect.apply(services[name], undefined, values);
  flushAll();
  parentPort!.postMessage(outcome);
}

raiseEngineLimits();
// In a promise's job V8 does not work out where each exception is thrown, which is much of what a throw costs.
parentPort!.on(
  "message",
  (request: Parameters<typeof serve>[0]) => void Promise.resolve(request).then(serve),
);
