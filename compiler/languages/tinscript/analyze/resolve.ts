/** Finds the functions and variables of a file, and refuses what the original's compiler would. */
import { builtIns } from "../../../../runtime/languages/tinscript/model/built-ins.js";
import {
  formatSignature,
  haveSameTypes,
  qualifiedName,
  type Signature,
  withArticle,
} from "../../../../runtime/languages/tinscript/model/types.js";
import { SimilarNames } from "../../../lint/similar-names.js";
import { addTo } from "../../../lists.js";
import { strayJump } from "../../c-like/analyze/control.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Declaration, Definition, Index, Name, Place, Statement } from "../syntax/nodes.js";
import { walk } from "../syntax/walk.js";
import type { Scope, Script } from "./script.js";

export function rootOf(place: Place): Name | undefined {
  if (place.kind === "Index") return rootOf(place.container);
  if (place.kind === "Component") return rootOf(place.vector as Place);
  return place.kind === "Name" ? place : undefined;
}

/** The keys of `usualTypes` for an entry, the more exact one first. */
export function entryKeys({ container, keys }: Index): string[] {
  const last = keys.at(-1)!;
  return [...(last.kind === "Literal" ? [`${container.name}[${last.text}]`] : []), `${container.name}[]`];
}

const setResults = {
  First: "object",
  Next: "object",
  GetObjectByIndex: "object",
  Used: "int",
  Contains: "bool",
} as const;

export function resolve(script: Script, reporter: Reporter): void {
  const signatures = new Map<string, Signature>();
  for (const [name, type] of Object.entries(setResults)) script.noteUsual(`${name}()`, type);

  function collect(scope: Scope): void {
    walk(scope.body, (node) => {
      if (node.kind === "Declaration") declare(script, scope, node);
      if (node.kind !== "Definition") return;
      checkSignature(node, signatures, reporter);
      if (node.body) collect(define(script, node));
    });
  }

  collect(script.top);
  for (const scope of [script.top, ...script.scopes]) {
    checkJumps(scope.body, false, scope.definition !== undefined, reporter);
    checkNames(script, scope, reporter);
  }
}

function declare(script: Script, { variables }: Scope, { target, type, size }: Declaration): void {
  if (target.kind === "Member") script.noteUsual(`.${target.name}`, type);
  else if (target.kind === "Index") for (const key of entryKeys(target)) script.noteUsual(key, type);
  else if (!variables.has(target.name))
    variables.set(target.name, { type, size, at: target, isParameter: false });
}

function checkSignature(
  { signature, nameAt }: Definition,
  signatures: Map<string, Signature>,
  reporter: Reporter,
): void {
  const name = qualifiedName(signature);
  const earlier = signatures.get(name) ?? signature;
  signatures.set(name, earlier);
  if (builtIns.has(name)) {
    reporter.error(nameAt, {
      code: "built-in-redefined",
      message: `'${name}' is built in, and cannot be defined again`,
    });
  } else if (!haveSameTypes(earlier, signature)) {
    reporter.error(nameAt, {
      code: "signature-changed",
      message: `'${name}' is defined again with other types`,
      hint: `there is no overloading, and it was '${formatSignature(earlier)}'`,
    });
  }
}

function define(script: Script, definition: Definition): Scope {
  const { signature, parametersAt, body } = definition;
  const scope: Scope = { definition, body: body!, variables: new Map() };
  signature.parameters.forEach(({ name, type }, index) => {
    scope.variables.set(name, { type, size: 0, at: parametersAt[index], isParameter: true });
  });
  const name = qualifiedName(signature);
  addTo(script.definitions, name, definition);
  script.scopes.push(scope);
  if (signature.namespace && signature.result !== "void")
    script.noteUsual(`${signature.name}()`, signature.result);
  return scope;
}

function checkJumps(body: Statement[], isInLoop: boolean, isInFunction: boolean, reporter: Reporter): void {
  for (const node of body) {
    if ((node.kind === "Break" || node.kind === "Continue") && !isInLoop) {
      reporter.error(node, strayJump(node));
    } else if (node.kind === "Return" && !isInFunction) {
      reporter.error(node, { code: "outside-function", message: "'return' is not inside a function" });
    } else if (node.kind === "Loop" || node.kind === "Block") {
      checkJumps(node.body, isInLoop || node.kind === "Loop", isInFunction, reporter);
    } else if (node.kind === "If") {
      for (const each of [...node.clauses.map((clause) => clause.body), node.otherwise ?? []])
        checkJumps(each, isInLoop, isInFunction, reporter);
    }
  }
}

function checkNames(script: Script, scope: Scope, reporter: Reporter): void {
  const globals = script.top.variables;
  const hints = new Map<Name, string>();
  walk(scope.body, (node) => {
    if (
      node.kind === "Assignment" ||
      (node.kind === "Declaration" && node.target.kind === "Index" && scope.definition)
    ) {
      const root = rootOf(node.target);
      if (root && (scope === script.top || !scope.variables.has(root.name))) script.changed.add(root.name);
    }
    if (
      node.kind === "Declaration" &&
      node.target.kind === "Index" &&
      node.target.container.kind === "Name"
    ) {
      const { container } = node.target;
      const type = script.declared(scope, container.name)?.type ?? "hashtable";
      const hint = `this declares an entry of a hashtable; an array is declared as ${node.type}[size] ${container.name}`;
      const message = `'${container.name}' is ${withArticle(type)}, not a hashtable`;
      if (type === "hashtable") hints.set(container, hint);
      else reporter.error(container, { code: "not-a-hashtable", message, hint });
    }
    if (node.kind !== "Name" || script.outsiders.has(node.name) || script.mode.watched?.includes(node.name))
      return;
    const declarations = [scope.variables.get(node.name), globals.get(node.name)];
    if (declarations.some((declared) => declared && declared.at.start <= node.start)) return;
    const later = declarations.find(Boolean);
    const advice = later
      ? `it is not declared until line ${later.at.line}`
      : (adviceOn(script, scope, node.name) ?? hints.get(node));
    script.outsiders.set(node.name, { use: node, advice });
  });
}

function adviceOn(script: Script, scope: Scope, name: string): string | undefined {
  if (scope.definition?.signature.namespace && script.usualTypes.has(`.${name}`))
    return `a member needs its object, as in self.${name}`;
  if (name === "this") return "a method's object is 'self'";
  if (/^(null|NULL|nil|nullptr)$/.test(name)) return "the null object is 0";
  if (script.definitions.has(name) || builtIns.has(name))
    return `a function is not a value: call it, or name it with hash("${name}")`;
  const [near] = [scope, script.top].flatMap((each) =>
    (each.similarNames ??= new SimilarNames(each.variables.keys())).near(name),
  );
  return near && `did you mean '${near}'?`;
}
