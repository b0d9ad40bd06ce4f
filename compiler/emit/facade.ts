import type { Expression, Identifier, Program, Statement } from "estree";
import { assign, block, literal, name } from "../estree/builders.js";
import type { Unit } from "../interface/unit.js";
import type { Origin } from "./marks.js";
import { arrow, callNamed, declareLexical, exportNames, statement } from "./nodes.js";
import { typedValue, typingCode } from "./typing.js";

export interface FacadeCode {
  body: Program["body"];
  helpers: string[];
}

interface Exported {
  field: string;
  local: Identifier;
  helper: string;
  values: Expression[];
  /** The run itself has no place in the script: a traceback would show it as a second main chunk. */
  start?: number;
}

function at<Node>(sourceOffset: number | undefined, node: Node): Node & Origin {
  return { ...node, sourceOffset };
}

function exportsOf({ exports, bindings, outline }: Unit, chunk: Identifier): Exported[] {
  const named =
    outline?.exports ??
    exports.map(({ name: field, binding }) => ({ name: field, start: binding.definitions[0].start }));
  // A program that returns nothing leaves the conversion of values out of its bundle.
  const helper =
    outline || bindings.result.definitions.some(({ value }) => value) ? "importChunk" : "runChunk";
  return [
    { field: "default", local: name("result$"), helper, values: [chunk] },
    ...named.map(({ name: field, start }) => ({
      field,
      local: name(`${field}$$`),
      helper: "exportOf",
      values: [chunk, literal(field)],
      start,
    })),
  ];
}

function awaitCode(helper: string, chunk: Identifier, isProgram: boolean): Statement {
  const values = isProgram ? [chunk, literal(true)] : [chunk];
  return statement({ type: "AwaitExpression", argument: callNamed(helper, ...values) });
}

/**
 * Runs the chunk in the default state and exports its result:
 *
 *     const result$ = importChunk(chunk$);
 *     const update$$ = exportOf(chunk$, "update");
 *     export { result$ as default, update$$ as update };
 *
 * If the top level may await, `await awaitChunk(chunk$)` comes first, and the rest finds the chunk run.
 * With `isHot` the variables are set again after each hot update, which those who imported them then see.
 */
export function facadeCode(unit: Unit, chunk: Identifier, isHot: boolean): FacadeCode {
  const all = exportsOf(unit, chunk);
  const waiters = unit.awaits ? [isHot ? "awaitHotChunk" : "awaitChunk"] : [];
  const helpers = [...all.map(({ helper }) => helper), ...waiters];
  const awaiting = waiters.map((helper) => awaitCode(helper, chunk, all[0].helper === "runChunk"));
  const typing = unit.shapes ? typingCode(unit.shapes.shapes) : [];
  const valueOf = ({ field, helper, values }: Exported): Expression =>
    typedValue(callNamed(helper, ...values), unit.shapes?.exports.get(field));
  const exported = at(0, exportNames(all.map(({ field, local }) => [field, local])));
  if (!isHot) {
    const variables = all.map((each) => at(each.start, declareLexical("const", each.local, valueOf(each))));
    return { body: [...typing, ...awaiting, ...variables, exported], helpers };
  }

  const updates = all.map((each) => statement(assign(each.local, valueOf(each))));
  const follow = callNamed("followChunk", chunk, arrow([chunk], block(updates)));
  return {
    body: [
      ...typing,
      ...all.map(({ local }) => declareLexical("let", local)),
      ...awaiting,
      statement(follow),
      exported,
    ],
    helpers: [...helpers, "followChunk"],
  };
}
