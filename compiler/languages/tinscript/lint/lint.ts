/** What `check` says of a file that compiles. */
import { builtIns } from "../../../../runtime/languages/tinscript/model/built-ins.js";
import { SimilarNames } from "../../../lint/similar-names.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Scope, Script } from "../analyze/script.js";
import { signatureOf, typeOf } from "../analyze/types.js";
import { type Part, walk } from "../syntax/walk.js";
import { Defects } from "./defects.js";

export function lint(script: Script, reporter: Reporter): void {
  for (const [name, { use, advice }] of script.outsiders) {
    reporter.warn(use, {
      code: "unknown-variable",
      message: `'${name}' is not declared above`,
      label: "the host or a file that has already run must declare it",
      hint: advice,
    });
  }
  const functions = new SimilarNames([...builtIns.keys(), ...script.definitions.keys()]);
  const defects = new Defects(script, reporter);
  for (const scope of [script.top, ...script.scopes]) {
    defects.checkStatements(scope.body, scope);
    walk(scope.body, (node) => {
      checkSlips(script, scope, node, functions, reporter);
      defects.check(node, scope);
    });
  }
}

function checkSlips(
  script: Script,
  scope: Scope,
  node: Part,
  functions: SimilarNames,
  reporter: Reporter,
): void {
  if (node.kind === "Call" && !node.object && !node.namespace && !signatureOf(script, node)) {
    const isMethod = script.definitions.has(`${scope.definition?.signature.namespace}::${node.name}`);
    const [near] = functions.near(node.name);
    const hint = isMethod
      ? `a method needs its object, as in self.${node.name}()`
      : near && `did you mean '${near}'?`;
    if (hint)
      reporter.warn(node, {
        code: "unknown-function",
        message: `this file defines no function '${node.name}'`,
        hint,
      });
  }
  if (node.kind === "Binary" && node.operator === "+") {
    const isWord = [node.left, node.right].some(
      (side) =>
        side.kind === "Literal" && side.type === "string" && !/^[\s\d.,+-]*\d[\s\d.,ef+-]*$/.test(side.text),
    );
    const areStrings = [node.left, node.right].every(
      (side) => side.kind !== "Literal" && typeOf(script, scope, side) === "string",
    );
    if (isWord || areStrings) {
      reporter.warn(node, {
        code: "string-sum",
        message: "'+' adds strings as numbers",
        hint: "StringCat joins them",
      });
    }
  }
  if (node.kind === "Declaration" && node.target.kind === "Name") {
    const first = scope.variables.get(node.target.name)!;
    if (first.type === node.type) return;
    reporter.warn(node.target, {
      code: "redeclared",
      message: `'${node.target.name}' keeps the type ${first.type} from line ${first.at.line}`,
      hint: "braces open no scope, so give this one another name",
    });
  }
}
