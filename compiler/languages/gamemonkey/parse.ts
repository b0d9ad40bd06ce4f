import type { Parsed, ParseOptions } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import { newEnvironment } from "../../tree-builders.js";
import type { Chunk } from "../../tree.js";
import { parseWith } from "../c-like/parse.js";
import { resolve } from "./analyze/resolve.js";
import type { FunctionLiteral } from "./syntax/nodes.js";
import { program } from "./syntax/statements.js";
import { vocabulary } from "./syntax/vocabulary.js";
import { mainFunction } from "./translate/functions.js";

export function parseGameMonkey(source: SourceFile, { isDebugged }: ParseOptions): Parsed {
  return parseWith(source, {
    vocabulary,
    read: program,
    analyze: (main, reporter) => resolve(main, reporter, !isDebugged),
    translate,
  });
}

function translate(main: FunctionLiteral): Chunk {
  const environment = newEnvironment();
  return {
    main: mainFunction(main, { environment, constants: [] }),
    environment,
    annotations: [],
    missingField: "gmMissingField",
    countsItems: true,
  };
}
