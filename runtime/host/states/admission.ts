import type { Chunk } from "../../core/chunks/chunk.js";
import type { Dialect } from "../../core/model/dialects.js";
import { rawEntries } from "../../core/tables/entries.js";
import type { State } from "../../core/model/state.js";
import { rawSet } from "../../core/tables/table.js";
import { decodeText } from "../../core/model/text.js";
import { isNumber } from "../../core/model/values.js";
import { HOST_MODULE } from "../border/connect.js";
import { toJs, toLua } from "../border/convert.js";

/** Has `state` refuse the chunks that it cannot run. Unless `hasDialect`, it takes that of the first chunk. */
export function checkChunks(state: State, hasDialect: boolean): void {
  state.admit = ({ definition }: Chunk) => {
    const { dialect, metered } = definition;
    if (definition.name === HOST_MODULE) return;
    const name = (): string => decodeText(definition.name.slice(1));
    if (state.limiter && !metered) {
      throw new TypeError(
        `${name()} cannot run under limits, because it was compiled without the option 'metered'. ` +
          "Pass { metered: true } to compileChunk or to the bundler plugin, or --metered to the command.",
      );
    }
    if (!hasDialect) adopt(state, dialect);
    hasDialect = true;
    const own = state.dialect;
    if (dialect.integers !== own.integers || dialect.functionEnvironments !== own.functionEnvironments) {
      const difference = dialect.integers === own.integers ? "environments" : "numbers";
      throw new TypeError(
        `${name()} was compiled for Lua ${dialect.name}, whose ${difference} differ from those of this ` +
          `state's Lua ${own.name}. Compile it with { lua: "${own.name}" }, or run it in a state of its own.`,
      );
    }
  };
}

/** Numbers that the host set before the dialect was known may need another form. */
function adopt(state: State, dialect: Dialect): void {
  if (state.dialect === dialect) return;
  state.dialect = dialect;
  for (const [key, value] of rawEntries(state.globals)) {
    if (isNumber(value)) rawSet(state.globals, key, toLua(state, toJs(state, value)));
  }
}
