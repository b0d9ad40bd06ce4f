import { literal, name } from "../estree/builders.js";
import type { Unit } from "../interface/unit.js";
import type { ChunkCode } from "./chunk-module.js";
import { facadeCode } from "./facade.js";
import { callNamed, declareLexical, importDefault, importNames, statement } from "./nodes.js";
import { type Printed, printWithMap } from "./print.js";

const chunk = name("chunk$");

/**
 * A module whose default export is the chunk, not yet run: what `require` and `?chunk` import. `hotVersion` tells a
 * changed source from one that a development server merely evaluates again.
 */
export function printChunkModule(
  unit: Unit,
  { value, helpers, imports }: ChunkCode,
  hotVersion?: string,
): Printed {
  const isHot = hotVersion !== undefined;
  return printWithMap(
    [
      importNames(isHot ? [...helpers, "hotChunk"] : helpers, unit.language.runtime),
      ...imports,
      {
        type: "ExportDefaultDeclaration",
        declaration: isHot ? callNamed("hotChunk", value, literal(hotVersion)) : value,
      },
    ],
    unit.source,
  );
}

/** What JavaScript imports. It is apart from the chunk because importing it runs the script. */
export function printFacade(
  unit: Unit,
  chunkSpecifier: string,
  isHot: boolean,
  startsPrograms = false,
): Printed {
  const { body, helpers } = facadeCode(unit, chunk, isHot);
  const { program } = unit.language;
  if (
    startsPrograms &&
    program &&
    unit.exports.some((exported) => program.entryPoints.includes(exported.name))
  ) {
    body.push(statement(callNamed("runChunk", name(program.starter))));
    helpers.push("runChunk", program.starter);
  }
  return printWithMap(
    [importNames(helpers, unit.language.runtime), importDefault(chunk, chunkSpecifier), ...body],
    unit.source,
  );
}

/** The chunk and its facade in one. */
export function printWholeModule(unit: Unit, { value, helpers, imports }: ChunkCode): Printed {
  const facade = facadeCode(unit, chunk, false);
  return printWithMap(
    [
      importNames([...helpers, ...facade.helpers], unit.language.runtime),
      ...imports,
      declareLexical("const", chunk, value),
      ...facade.body,
    ],
    unit.source,
  );
}
