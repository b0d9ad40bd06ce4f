import { isLua, type Dialect } from "../../runtime/core/model/dialects.js";
import { FORMAT } from "../../runtime/core/model/site-format.js";
import { decodeText } from "../../runtime/core/model/text.js";
import { analyze } from "../analyze/analyze.js";
import type { FunctionScope } from "../analyze/bindings.js";
import type { Js, JsStatement } from "../estree/builders.js";
import { visitTree } from "../interface/visit.js";
import type { LoweredChunk, LowerOptions } from "../lower/chunk.js";
import { ChunkContext } from "../lower/context/chunk-context.js";
import { AT, CHUNK, identifierPart, VARARGS } from "../lower/context/names.js";
import type { SourceFile } from "../source/source-file.js";
import type { Chunk, FunctionExpression } from "../tree.js";
import { received } from "./assignments.js";
import { Body, declaration, Module, pattern } from "./context.js";
import { Untranslatable } from "./jumps.js";
import { block } from "./statements.js";
import type * as ESTree from "estree";
import * as js from "../estree/builders.js";

/** Nobody reads more than this, and it loads faster the usual way. */
const LARGEST_SOURCE = 200_000;
/** For `sourceOffset`: code that comes from no place in the script. */
const NOWHERE = { start: -1 };

export interface ReadableChunk extends LoweredChunk {
  /** The exports of `moonlift/debug/v1` that the code names. */
  ownHelpers: Set<string>;
}

/**
 * Translates a chunk statement for statement, for people to read and to step through: each variable is a
 * JavaScript variable of the same name, and each operation the call of a helper. Gives nothing for a chunk that
 * needs the usual lowering.
 */
export function translateChunk(
  tree: Chunk,
  source: SourceFile,
  options: LowerOptions,
): ReadableChunk | undefined {
  if (options.metered || tree.reflective || source.bytes.length > LARGEST_SOURCE || hasPackedData(tree))
    return undefined;
  const chunk = new ChunkContext(tree, analyze(tree, options.dialect, "off", options.reloading), options);
  const module = new Module(chunk, source);
  const scope = chunk.scopes.functions.get(tree.main)!;
  chunk.sites.offsetOfFunction(scope);
  let main: Js;
  try {
    const code = functionCode(new Body(module, scope, true, define));
    code.params.unshift(CHUNK);
    code.body.body.unshift(...sharing(module, code.body.body[0]));
    main = js.call(module.own("defineMain"), [{ ...code, id: module.fixed("main") }]);
  } catch (error) {
    if (error instanceof Untranslatable) return undefined;
    throw error;
  }
  const entry = options.reloading === "reloadable" ? js.call(module.helper("reloadableMain"), [main]) : main;
  const create = js.functionExpression(null, [AT], [...prologue(module), js.returns(entry)]);
  const properties = [
    js.property("format", js.literal(FORMAT)),
    js.property("name", js.literal(options.name)),
    js.property("metered", js.literal(false)),
    js.property("sites", js.literal(chunk.sites.encode())),
    js.property("fields", js.literal([...chunk.fields].join(" "))),
    js.property("create", create),
  ];
  const { globals, methods, usesEnvironment } = chunk.scopes;
  return {
    properties,
    helpers: chunk.helpers,
    ownHelpers: module.ownHelpers,
    globals,
    methods,
    usesEnvironment,
  };
}

function hasPackedData({ main }: Chunk): boolean {
  let isFound = false;
  visitTree(main, undefined, (node) => void (isFound ||= node.kind === "Table" && node.packed !== undefined));
  return isFound;
}

function prologue(module: Module): JsStatement[] {
  const helpers = [...module.awaited].map((text) => ({
    ...js.property(text, js.name(text)),
    shorthand: true,
  }));
  const waiting = js.call(module.own("suspendable"), [js.object(helpers)]);
  const aliases = [...module.helperNames].filter(([text, { name }]) => name !== text);
  return [
    ...aliases.map(([text, alias]) => js.declare([alias, js.name(text)])),
    js.declare([module.fixed("waiting"), waiting]),
    ...module.chunk.prologue,
  ];
}

/** `shareVariables(chunk, { speed: [() => speed, ($) => speed = $] })`, as part of the `first` statement. */
function sharing(module: Module, first: JsStatement | undefined): JsStatement[] {
  if (module.shared.size === 0) return [];
  const arrow = (params: js.JsName[], body: Js): Js => ({
    type: "ArrowFunctionExpression",
    params,
    body,
    expression: true,
  });
  const rows = [...module.shared].map(([binding, isAssigned]) => {
    const [name, given] = [js.name(module.nameOf(binding)), js.name("$")];
    return js.property(
      name.name,
      js.array([arrow([], name), ...(isAssigned ? [] : [arrow([given], js.assign(name, given))])]),
    );
  });
  const listed = js.call(module.own("shareVariables"), [CHUNK, js.from(NOWHERE, js.object(rows))]);
  const start = (first as { sourceOffset?: number }).sourceOffset ?? 0;
  return js.statements(listed).map((each) => js.from({ start }, each));
}

function functionCode(body: Body): ESTree.FunctionExpression {
  const { node } = body.scope;
  const receives = body.isGenerator && body.scope.parent !== undefined;
  const params: ESTree.Pattern[] = node.parameters.map((variable) =>
    receives ? received(body, variable) : body.declared(variable),
  );
  if (node.hasVarargs) params.push({ type: "RestElement", argument: VARARGS });
  const taken = (): Js => js.call(body.module.own("received"), []);
  const opening = receives ? [js.from(node, declaration("let", pattern(params.splice(0)), taken()))] : [];
  const packed = (): Js => js.call(body.module.helper("packVarargs"), [VARARGS]);
  const table = node.varargTable && declaration("let", body.declared(node.varargTable.variable), packed());
  const statements = [...opening, ...(table ? [table] : []), ...block(body, node.body)];
  const code = js.functionExpression(null, params, statements, body.isGenerator) as ESTree.FunctionExpression;
  Object.assign(code.body, { closingOffset: Math.max(node.end - 1, 0) });
  return js.from(node, code);
}

function nameOf({ node, path, parent }: FunctionScope, dialect: Dialect): string {
  const parts = (node.path ?? path).filter(Boolean).map(decodeText);
  const last = parts.pop();
  if (last === undefined) return parent ? "(anonymous)" : "main";
  const separator = isLua(dialect) ? (node.isMethod ? ":" : ".") : node.path ? "::" : ".";
  return parts.length === 0 ? last : parts.join(".") + separator + last;
}

/**
 * Plain code defines a plain function, and at the end of the block its generator, for calls that may suspend.
 * So does the main function. Any other generator defines only generators, or copies would double with each level.
 */
function define(outer: Body, node: FunctionExpression): Js {
  const { module, chunk } = outer;
  const scope = chunk.scopes.functions.get(node)!;
  const name = nameOf(scope, chunk.options.dialect);
  const site = js.binary(AT, "+", js.literal(chunk.sites.offsetOfFunction(scope)));
  const first = new Body(module, scope, outer.isGenerator && outer.scope.parent !== undefined, define);
  const named = (body: Body): ESTree.FunctionExpression =>
    Object.assign(functionCode(body), { sourceName: name });
  const base = identifierPart(name.replace(/\W+/g, "_").slice(-60));
  // With a `$`, its name hides no variable of the script.
  const parts: Js[] = [
    site,
    js.literal(name),
    { ...named(first), id: name[0] === "(" ? null : js.name(`${base}$`) },
  ];
  if (first.canSuspend && !first.isGenerator) {
    const id = js.name(module.unique(`${base}$twin`));
    outer.twins.push({ ...named(new Body(module, scope, true, define)), type: "FunctionDeclaration", id });
    parts.push(id);
  }
  return js.call(module.own("defineFunction"), parts);
}
