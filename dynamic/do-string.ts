import { gameMonkeyLanguage } from "../compiler/languages/gamemonkey/language.js";
import { Chunk, instantiate } from "../runtime/core/chunks/chunk.js";
import { current } from "../runtime/core/model/current.js";
import { shortSource, type Site } from "../runtime/core/model/sites.js";
import type { Library } from "../runtime/core/model/state.js";
import { encodeText } from "../runtime/core/model/text.js";
import type { Value } from "../runtime/core/model/values.js";
import * as runtime from "../runtime/gamemonkey-v1.js";
import { gameMonkeyDialect } from "../runtime/languages/gamemonkey/dialect.js";
import { fail, intAt, stringAt } from "../runtime/languages/gamemonkey/lib/parameters.js";
import { startThread } from "../runtime/languages/gamemonkey/lib/threads.js";
import { addMissing } from "../runtime/lib/install.js";
import { guarded, schedulerOf } from "../runtime/scheduler/operations.js";
import { cachingChunks } from "./chunk-cache.js";
import { inheritedFrom } from "./compiling.js";
import { chargeCompiling } from "./loading.js";
import type { Translator } from "./translator.js";

/** GameMonkey's `doString(source, runsNow, this)`, which gives the id of a new thread. */
export function createDoStringLibrary(translate: Translator): Library {
  const chunkOf = cachingChunks(translate, runtime);

  function doString(site: Site, source: Value, runsNow: Value = 1, self?: Value): Value {
    const [bytes, isNow] = [stringAt(site, source, 0), intAt(site, runsNow, 1) !== 0];
    chargeCompiling(bytes);
    const chunk = chunkOf({
      bytes,
      chunkName: bytes,
      language: gameMonkeyLanguage,
      dialect: gameMonkeyDialect,
      optimize: "speed",
      ...inheritedFrom(current.state),
    });
    if (!(chunk instanceof Chunk))
      fail(site, `${shortSource(bytes)}:${chunk.line}: ${encodeText(chunk.message)}`);
    const scheduler = schedulerOf();
    const thread = startThread(instantiate(current.state, chunk), self, []);
    if (isNow) guarded(scheduler, () => scheduler.run(thread));
    return thread.id;
  }

  return { open: (state) => addMissing(state.globals, { doString }) };
}
