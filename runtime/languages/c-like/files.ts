import { openFile } from "#platform";
import { LuaFile } from "../../lib/io/file.js";
import type { OpenMode } from "../../platform/system.js";

/** `fopen` and `fclose` around `use`. Any of the three may throw a `SystemError`. */
export function withFile<Outcome>(name: string, mode: OpenMode, use: (file: LuaFile) => Outcome): Outcome {
  const file = new LuaFile(openFile(name, mode), mode);
  try {
    return use(file);
  } finally {
    file.close();
  }
}
