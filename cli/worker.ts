/** What the thread that scripts run on does. worker-loader.ts starts it. */
import { parentPort } from "node:worker_threads";
import { translate } from "../dynamic/translate.js";
import type { Translator } from "../dynamic/translator.js";
import { flushAll } from "../runtime/lib/streams.js";
import { INTERRUPTED } from "./exit-codes.js";
import type { SharedOptions } from "./options.js";
import { Session } from "./repl/session.js";
import type { Invocation } from "./run/arguments.js";
import { cachingOnDisk } from "./run/cache.js";
import type { DiskCache } from "./run/disk-cache.js";
import { interruptHook } from "./run/interrupt.js";
import { runScript } from "./run/script.js";

export { warmUp } from "./run/warm-up.js";

let translator: Translator = translate;
let session: Session;

const services = {
  run: (invocation: Invocation): number => runScript(invocation, translator),
  openSession: (options: SharedOptions): void => void (session = new Session(options, translator)),
  evaluate: (text: string, mayGoOn: boolean): ReturnType<Session["evaluate"]> =>
    session.evaluate(text, mayGoOn),
  complete: (line: string): [string[], string] => session.complete(line),
  closeSession: (): number => session.close(),
};

export type Services = typeof services;

function answer({ name, values }: { name: keyof Services; values: unknown[] }): void {
  const outcome: unknown = Reflect.apply(services[name], undefined, values);
  flushAll();
  parentPort!.postMessage(outcome);
}

export function serve(cache: DiskCache | undefined): void {
  if (cache) translator = cachingOnDisk(translate, cache);
  Reflect.set(globalThis, interruptHook, () => {
    flushAll();
    process.exit(INTERRUPTED);
  });
  // In a promise's job V8 does not work out where each exception is thrown, which is much of what a throw costs.
  parentPort!.on("message", (request) => void Promise.resolve(request).then(answer));
}
