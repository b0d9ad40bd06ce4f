/** What a file shows to JavaScript and to the linker: its global functions, and the files that it runs. */
import {
  elementOf,
  formatSignature,
  type Scalar,
  type Signature,
  type Type,
} from "../../../runtime/languages/tinscript/model/types.js";
import { documentation } from "../../declarations/comments.js";
import { grouped, identifier } from "../../declarations/syntax.js";
import { isExportable, mostNamedExports } from "../../interface/exports.js";
import type { Outline } from "../../interface/language.js";
import type { Require } from "../../interface/requires.js";
import type { SourceFile } from "../../source/source-file.js";
import { remarksAbove } from "../c-like/remarks.js";
import type { Script } from "./analyze/script.js";
import type { Definition } from "./syntax/nodes.js";
import { walk } from "./syntax/walk.js";

export const fileFunctions = ["Exec", "Include", "Compile"];

function requiresOf({ top, scopes }: Script): Require[] {
  const requires: Require[] = [];
  walk(
    [top, ...scopes].flatMap(({ body }) => body),
    (node) => {
      if (node.kind !== "Call" || node.object || node.namespace || !fileFunctions.includes(node.name)) return;
      const [path] = node.arguments;
      const { start, end } = path ?? node;
      requires.push({
        name: path?.kind === "Literal" ? path.text : undefined,
        guard: "none",
        isFile: true,
        start,
        end,
      });
    },
  );
  return requires;
}

const scalarTypes = {
  int: "number",
  float: "number",
  bool: "boolean",
  string: "string",
  vector3f: "Vector3",
  object: "ScriptObject | undefined",
};

function resultType(type: Signature["result"]): string {
  return type === "void" ? type : scalarTypes[type];
}

function variableType(type: Type): string {
  const element = elementOf(type);
  if (element) return `${grouped(scalarTypes[element])}[]`;
  return type === "hashtable" ? "Record<string, any>" : scalarTypes[type as Scalar];
}

/** An instance of a host's class will do for an object. */
function parameterType(type: Type): string {
  return variableType(type).replace("ScriptObject", "object");
}

function declarationsOf({ top }: Script, functions: Definition[], source: SourceFile): string {
  const declared = functions.map((node) => {
    const { name, parameters, result } = node.signature;
    const list = parameters.map((each) => `${identifier(each.name)}: ${parameterType(each.type)}`).join(", ");
    const remarks = documentation(
      [...remarksAbove(source.bytes, node.start), `\`${formatSignature(node.signature)}\``],
      "",
    );
    return `${remarks}declare function ${identifier(name)}(${list}): ${resultType(result)};\n`;
  });
  const names = functions.map(({ signature }) => signature.name);
  const exported = names
    .filter(isExportable)
    .map((name) => (identifier(name) === name ? name : `${identifier(name)} as ${name}`));
  const members = [
    ...[...top.variables].map(([name, { type }]) => `  ${name}: ${variableType(type)};\n`),
    ...names
      .filter((name) => !top.variables.has(name))
      .map((name) => `  ${name}: typeof ${identifier(name)};\n`),
  ].join("");
  return [
    'import type { ScriptObject, Vector3 } from "moonlift/tinscript";\n',
    ...declared,
    `declare const $result: {\n${members}};\n`,
    `export { ${["$result as default", ...exported].join(", ")} };\n`,
  ].join("\n");
}

export function outlineOf(script: Script, source: SourceFile): Outline {
  const all = [...script.definitions.values()]
    .map((each) => each.at(-1)!)
    .filter(({ signature }) => !signature.namespace);
  const functions = all.slice(0, mostNamedExports);
  return {
    requires: requiresOf(script),
    exports: functions
      .map(({ signature: { name }, start }) => ({ name, start }))
      .filter(({ name }) => isExportable(name)),
    declarations: () => declarationsOf(script, functions, source),
  };
}
