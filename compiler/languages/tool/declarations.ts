import { declareModule } from "../../declarations/declarations.js";
import type { Member } from "../../declarations/describer.js";
import { functionType } from "../../declarations/syntax.js";
import { isExportable } from "../../interface/exports.js";
import type { Outline } from "../../interface/language.js";
import { decodeBytes } from "../../source/encoding.js";
import type { SourceFile } from "../../source/source-file.js";
import type { FunctionDefinition, Program } from "./syntax/nodes.js";

interface Exported {
  node: FunctionDefinition;
  /** The source between it and the definition before. */
  gap: string;
}

/** A module exports its file's functions, each with the comment that stands right above it. */
export function outlineOf({ definitions }: Program, { bytes }: SourceFile): Outline {
  const functions = definitions.flatMap((node, index): Exported[] =>
    node.kind === "Function" && !node.owner && isExportable(node.name.name)
      ? [{ node, gap: bytes.slice(definitions[index - 1]?.end, node.start) }]
      : [],
  );
  return {
    requires: [],
    exports: functions.map(({ node }) => ({ name: node.name.name, start: node.start })),
    declarations: () => declareModule(new Map(functions.map(memberOf))),
  };
}

function commentAtEnd(gap: string): string[] {
  const lines = decodeBytes(gap)
    .split(/\r\n?|\n/)
    .slice(0, -1)
    .map((line) => line.trim());
  const start = lines.at(-1)?.endsWith("*/")
    ? lines.findLastIndex((line) => line.includes("/*"))
    : lines.findLastIndex((line) => !line.startsWith("//")) + 1;
  return lines.slice(start).map((line) =>
    line
      .replace(/\*\/$/, "")
      .replace(/^[/*]+/, "")
      .trim(),
  );
}

function memberOf({ node, gap }: Exported): [string, Member] {
  const parameters = node.parameters.map(({ name }) => ({ name, type: "any", isOptional: false }));
  return [
    node.name.name,
    { type: functionType(parameters, "any"), isOptional: false, remarks: commentAtEnd(gap) },
  ];
}
