import { openFile } from "#platform";
import { tinScriptLanguage } from "../compiler/languages/tinscript/language.js";
import { Chunk } from "../runtime/core/chunks/chunk.js";
import { raise, runtimeError } from "../runtime/core/calls/errors.js";
import { current } from "../runtime/core/model/current.js";
import type { Site } from "../runtime/core/model/sites.js";
import type { Library } from "../runtime/core/model/state.js";
import { decodeText, encodeText } from "../runtime/core/model/text.js";
import { machineOf } from "../runtime/languages/tinscript/model/machine.js";
import { LuaFile } from "../runtime/lib/io/file.js";
import { attempt } from "../runtime/lib/system-results.js";
import { SystemError } from "../runtime/platform/system.js";
import { cachingChunks } from "./chunk-cache.js";
import { inheritedFrom } from "./compiling.js";
import { chargeCompiling } from "./loading.js";
import type { Translator } from "./translator.js";

function readFile(path: string): string | SystemError {
  return attempt(() => {
    const file = new LuaFile(openFile(path, "r"), "r");
    try {
      return file.read(Infinity);
    } finally {
      file.close();
    }
  });
}

/** Lets TinScript's `Exec`, `Include` and `Compile` take files that were not linked. */
export function createExecLibrary(translate: Translator): Library {
  const chunkOf = cachingChunks(translate, tinScriptLanguage.runtimeExports);

  function compile(path: string, bytes: string, site: Site): Chunk {
    chargeCompiling(bytes);
    const chunk = chunkOf({
      bytes,
      chunkName: `@${path.replace(/^(\.\/)+/, "")}`,
      fileName: decodeText(path),
      language: tinScriptLanguage,
      dialect: tinScriptLanguage.dialect!,
      optimize: "speed",
      ...inheritedFrom(current.state),
    });
    if (chunk instanceof Chunk) return chunk;
    raise(
      `${path}:${chunk.line}:${chunk.column}: ${encodeText(chunk.message + (chunk.hint ? ` (${chunk.hint})` : ""))}`,
      site,
    );
  }

  function compileFile(site: Site, paths: string[]): Chunk {
    let failure: SystemError | undefined;
    for (const path of paths) {
      const bytes = readFile(path);
      if (typeof bytes === "string") return compile(path, bytes, site);
      failure ??= bytes;
    }
    runtimeError(site, `cannot open ${paths[0]}: ${failure!.message}`);
  }

  return { open: (state) => void (machineOf(state).compileFile = compileFile) };
}
