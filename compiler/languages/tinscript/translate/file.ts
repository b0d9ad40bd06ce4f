/** The main function: it finds the file's globals, defines its functions, and only then runs its statements. */
import {
  formatSignature,
  isChangedInPlace,
  qualifiedName,
} from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import type { SourceFile } from "../../../source/source-file.js";
import {
  declaration,
  evaluation,
  helperCall,
  integer,
  newEnvironment,
  string,
  unseen,
  variable,
} from "../../../tree-builders.js";
import type { Chunk, Expression, Located } from "../../../tree.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import { mainOf } from "../../c-like/translate/functions.js";
import type { Script } from "../analyze/script.js";
import { walk } from "../syntax/walk.js";
import { expression } from "./expressions.js";
import { File, Frame } from "./frame.js";
import { translateFunction } from "./functions.js";
import { define } from "./statements.js";
import { consoleLine, topLevel, watch } from "./top-level.js";
import { nested } from "./values.js";

const TEXTS_PER_CALL = 200;

function hoistGlobals(file: File, source: SourceFile): void {
  const { top, outsiders } = file.script;
  const { isInteractive } = file.script.mode;
  for (const [name, { use, advice }] of outsiders) {
    const operands = [
      string(name, use),
      integer(source.position(use.start).column + 1, use),
      ...(advice ? [string(advice, use)] : []),
    ];
    const key = top.variables.has(name) ? `earlier ${name}` : `global ${name}`;
    file.hoist(key, name, use, () => helperCall("tinFindGlobal", operands, use));
  }
  for (const [name, { type, size, at }] of top.variables) {
    const operands = [string(name, at), string(type, at), ...(size > 1 ? [integer(size, at)] : [])];
    const global = helperCall(isInteractive ? "tinSharedGlobal" : "tinDeclareGlobal", operands, at);
    const holdsContent = isChangedInPlace(type) && !isInteractive;
    file.hoist(`global ${name}`, name, at, () =>
      holdsContent ? nested(([held]) => js.member(held, "value"), [global], at) : global,
    );
  }
}

/** What `Unhash` and messages may have to recover: the text of each `hash`, or in a file that unhashes, all text. */
function notedTexts({ top, scopes, definitions }: Script, at: Located): Expression[] {
  const [hashed, all] = [new Set<string>(), new Set<string>()];
  walk(
    [top, ...scopes].flatMap(({ body }) => body),
    (node) => {
      if (node.kind === "Literal" && node.hashed && !definitions.has(node.hashed)) hashed.add(node.hashed);
      if (node.kind === "Literal" && node.type === "string" && node.text) all.add(node.text);
      if (node.kind === "Name" || node.kind === "Member" || node.kind === "Call") all.add(node.name);
      if (node.kind === "Definition" && node.signature.namespace) all.add(node.signature.namespace);
    },
  );
  const texts = [...new Set([...hashed, ...(all.has("Unhash") ? all : [])])].map((each) => string(each, at));
  return Array.from({ length: Math.ceil(texts.length / TEXTS_PER_CALL) }, (_, index) =>
    helperCall("tinNoteText", texts.slice(index * TEXTS_PER_CALL, (index + 1) * TEXTS_PER_CALL), at),
  );
}

export function translateFile(script: Script, whole: Located, source: SourceFile, reporter: Reporter): Chunk {
  const file = new File(script, reporter);
  const frame = new Frame(file, script.top, expression);
  const beginning = { start: 0, end: 0, line: 1 };
  hoistGlobals(file, source);
  for (const [name, [{ signature, nameAt }]] of script.definitions) {
    const declared = helperCall("tinDeclareRoutine", [string(formatSignature(signature), nameAt)], nameAt);
    file.hoist(`routine ${name}`, name.replace("::", "_"), nameAt, () => declared);
  }
  const codes = script.scopes.map(({ definition }) => {
    const code = variable(qualifiedName(definition!.signature).replace("::", "_"), unseen(definition!));
    file.bodies.set(definition!, code);
    return code;
  });
  // A body that defines a function names it, so the inner one comes first.
  const bodies = script.scopes
    .map((scope, index) => ({ scope, code: codes[index], end: scope.definition!.end }))
    .toSorted((first, second) => first.end - second.end)
    .map(({ scope, code }) => {
      const path = qualifiedName(scope.definition!.signature).split("::");
      return declaration([code], [{ ...translateFunction(file, scope), path }], unseen(scope.definition!));
    });
  const defining = [
    ...[...script.definitions.values()].map((all) => define(frame, all.at(-1)!)),
    ...notedTexts(script, beginning),
  ];
  const preparing = defining.map((step) =>
    script.mode.isDebugged
      ? declaration([variable("_", unseen(step))], [step], unseen(step))
      : evaluation(step),
  );
  const { watched, isInteractive } = script.mode;
  const statements = watched ? watch(frame, watched, whole) : (isInteractive ? consoleLine : topLevel)(frame);
  const body = [...file.prologue, ...bodies, ...preparing, ...statements];
  const main = mainOf(body, { ...whole, line: 0, lastLine: whole.line });
  return { main, environment: newEnvironment(), annotations: [] };
}
