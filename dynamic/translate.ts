import { compileScript } from "../compiler/driver/script.js";
import { readSource, sourceFromBytes } from "../compiler/source/source-file.js";
import { bytesOfString } from "../runtime/core/model/text.js";
import type { Request, Translation } from "./translator.js";

/** The `Translator` that compiles. */
export function translate({ bytes, fileName, ...options }: Request): Translation {
  const source =
    fileName === undefined ? sourceFromBytes(bytes, "") : readSource(bytesOfString(bytes), fileName);
  const { code, diagnostics } = compileScript(source, { ...options, firstErrorOnly: true });
  return code || diagnostics.find(({ severity }) => severity === "error")!;
}
