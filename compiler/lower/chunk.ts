import { FORMAT } from "../../runtime/core/model/site-format.js";
import { analyze } from "../analyze/analyze.js";
import type { Chunk } from "../tree.js";
import { Body, type Dispatcher } from "./context/body.js";
import { ChunkContext, type LowerOptions } from "./context/chunk-context.js";
import { AT, CHUNK, SITE, VARARGS } from "./context/names.js";
import { lowerTest } from "./expressions/conditions.js";
import { lowerCall, lowerSpread, lowerValue } from "./expressions/expressions.js";
import { lowerBody } from "./functions/functions.js";
import { listVariables } from "./functions/reloading.js";
import { lowerStatement } from "./statements/statements.js";
import type * as ESTree from "estree";
import * as js from "../estree/builders.js";

export type { LowerOptions };

export interface LoweredChunk {
  /** `format`, `name`, `metered`, `sites`, `fields` and `create` of a `ChunkDefinition`. */
  properties: ESTree.Property[];
  /** The exports of the runtime that the code names. */
  helpers: Set<string>;
  globals: Set<string>;
  methods: Set<string>;
  usesEnvironment: boolean;
}

const dispatcher: Dispatcher = {
  value: lowerValue,
  test: lowerTest,
  spread: lowerSpread,
  call: lowerCall,
  statement: lowerStatement,
};

export function lowerChunk(tree: Chunk, options: LowerOptions): LoweredChunk {
  const analysis = analyze(tree, options.dialect, options.optimize, options.reloading);
  const chunk = new ChunkContext(tree, analysis, options);
  const scope = chunk.scopes.functions.get(tree.main)!;
  chunk.sites.offsetOfFunction(scope);

  const body = new Body(dispatcher, chunk, scope, CHUNK, "compact", "if the caller's may");
  const statements = lowerBody(body);
  const main = js.functionExpression(
    js.name("main$"),
    [SITE, CHUNK, VARARGS],
    [...listVariables(chunk), ...chunk.hoisted, ...statements],
    true,
  );
  js.from(tree.main, main);
  const entry = options.reloading === "reloadable" ? body.call("reloadableMain", [main]) : main;
  const create = js.functionExpression(null, [AT], [...chunk.prologue, js.returns(entry)]);
  const prepare = tree.reflective ? [body.call("reflective", tree.reflective.map(js.literal))] : [];
  chunk.names.avoid(chunk.helpers);

  const properties = [
    js.property("format", js.literal(FORMAT)),
    js.property("name", js.literal(options.name)),
    js.property("metered", js.literal(options.metered)),
    js.property("sites", js.literal(chunk.sites.encode())),
    js.property("fields", js.literal([...chunk.fields].join(" "))),
    ...prepare.map((value) => js.property("prepare", value)),
    js.property("create", create),
  ];
  const { globals, methods, usesEnvironment } = chunk.scopes;
  return { properties, helpers: chunk.helpers, globals, methods, usesEnvironment };
}
