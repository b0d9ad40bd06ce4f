/** What the thread that scripts run on does. loader.ts starts it. */
import { parentPort } from "node:worker_threads";
import { translate } from "../../dynamic/translate.js";
import type { Translator } from "../../dynamic/translator.js";
import { flushAll } from "../../runtime/lib/streams.js";
import { INTERRUPTED } from "../shared/exit-codes.js";
import type { Invocation, SharedOptions } from "../shared/options.js";
import { cachingOnDisk } from "./cached-translator.js";
import type { DiskCache } from "./disk-cache.js";
import { interruptHook } from "./interrupt.js";
import { runScript } from "./script.js";
import { Session } from "./session.js";
import { askToChangeFolder } from "./working-folder.js";

export { languageNamed } from "../../compiler/driver/languages.js";
export { warmUp } from "./warm-up.js";

let translator: Translator = translate;
let session: Session;

const services = {
  run: (invocation: Invocation): Promise<number> => runScript(invocation, translator),
  openSession: (options: SharedOptions): string => (session = new Session(options, translator)).title(),
  runInSession: (invocation: Invocation): number | undefined => session.run(invocation),
  evaluate: (text: string, mayGoOn: boolean): ReturnType<Session["evaluate"]> =>
    session.evaluate(text, mayGoOn),
  complete: (line: string): [string[], string] => session.complete(line),
  closeSession: (): number => session.close(),
};

export type Services = typeof services;

async function answer({ name, values }: { name: keyof Services; values: unknown[] }): Promise<void> {
  const outcome: unknown = await Reflect.apply(services[name], undefined, values);
  flushAll();
  parentPort!.postMessage({ outcome });
}

export function serve(cache: DiskCache | undefined): void {
  if (cache) translator = cachingOnDisk(translate, cache);
  process.chdir = askToChangeFolder;
  Reflect.set(globalThis, interruptHook, () => {
    flushAll();
    process.exit(INTERRUPTED);
  });
  // In a promise's job V8 does not work out where each exception is thrown, which is much of what a throw costs.
  parentPort!.on("message", (request) => void Promise.resolve(request).then(answer));
}
