import { declareModule } from "../../declarations/declarations.js";

import { functionType, type Member } from "../../declarations/syntax.js";
import { isExportable } from "../../interface/exports.js";
import type { Outline } from "../../interface/language.js";
import type { SourceFile } from "../../source/source-file.js";
import { remarksAbove } from "../c-like/remarks.js";
import type { FunctionDefinition, Program } from "./syntax/nodes.js";

/** A module exports its file's functions, each with the comment that stands right above it. */
export function outlineOf({ definitions }: Program, { bytes }: SourceFile): Outline {
  const functions = definitions.filter(
    (node): node is FunctionDefinition =>
      node.kind === "Function" && !node.owner && isExportable(node.name.name),
  );
  const memberOf = ({ name, parameters, start }: FunctionDefinition): [string, Member] => {
    const typed = parameters.map((each) => ({ name: each.name, type: "any", isOptional: false }));
    return [
      name.name,
      { type: functionType(typed, "any"), isOptional: false, remarks: remarksAbove(bytes, start) },
    ];
  };
  return {
    requires: [],
    exports: functions.map(({ name, start }) => ({ name: name.name, start })),
    declarations: () => declareModule(new Map(functions.map(memberOf))),
  };
}
