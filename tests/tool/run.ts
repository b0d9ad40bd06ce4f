import { compileChunk } from "moonlift";
import { createState, type StateOptions } from "moonlift/runtime";

/** A state that has loaded these sources, as a.tool, b.tool and so on. `lines` collects what it echoes. */
export function loaded(sources: string | (string | Uint8Array)[], options: StateOptions = {}) {
  const lines: string[] = [];
  const state = createState({ output: (text) => lines.push(text.trimEnd()), ...options });
  [sources].flat().forEach((source, index) => {
    state.run(compileChunk(source, { name: `${"abc"[index]}.tool`, metered: options.limits !== undefined }));
  });
  return { state, script: state.globals, lines };
}

/** Runs statements as the body of `Run`, whose locals are `x` and `y`. */
export function run(body: string, definitions = "", options?: StateOptions) {
  return loaded(`Run(; x, y) { ${body} } ${definitions}`, options).script.Run();
}
