import * as js from "../../estree/builders.js";
import { kindProperty, rawProperty } from "../../../runtime/core/tables/raw-fields.js";
import type { Js, JsName, JsStatement } from "../../estree/builders.js";
import type { Expression, TableConstructor } from "../../tree.js";
import type { Body } from "../context/body.js";
import type { ChunkContext } from "../context/chunk-context.js";

const VALUE = js.name("value");

/** The key, if `node` is a field that this chunk's tables keep raw. */
export function rawKeyOf(body: Body, node: Expression): string | undefined {
  if (node.kind !== "Index" || node.key.kind !== "String" || body.evaluated.has(node)) return undefined;
  const key = node.key.value;
  return body.isInline && body.chunk.records.rawKeys.has(key) && body.chunk.isField(key) ? key : undefined;
}

/**
 * A table that is made by a class. A literal has no room for more properties, so V8 keeps those in a second object,
 * but an instance starts with room, which V8 trims to what the first few came to use. A class can also keep
 * floats raw, behind accessors: see runtime/core/tables/raw-fields.ts.
 */
export function lowerRecord(body: Body, node: TableConstructor): Js | undefined {
  const { chunk } = body;
  const record = chunk.records.classes.get(node);
  if (record === undefined || chunk.options.optimize !== "speed") return undefined;
  const { given, raw } = record;
  if ((raw.length === 0 && !body.isInline) || ![...given, ...raw].every((key) => chunk.isField(key)))
    return undefined;
  const text = JSON.stringify(record);
  let name = chunk.recordConstructors.get(text);
  if (name === undefined) {
    chunk.recordConstructors.set(text, (name = chunk.names.unique("$Record")));
    chunk.prologue.push(
      ...(raw.length === 0 ? plainConstructor(chunk, name) : [rawClass(chunk, name, given, raw)]),
    );
  }
  return js.construct(
    name,
    node.fields.map(({ value }) => body.value(value)),
  );
}

function store(property: string, value: Js): JsStatement[] {
  return js.statements(js.assign(js.member(js.THIS, property), value));
}

function header(chunk: ChunkContext): JsStatement[] {
  return [
    ...store("meta", js.UNDEFINED),
    ...store("arr", chunk.foldedHelper("NO_ITEMS")),
    ...store("hash", js.NULL),
  ];
}

function plainConstructor(chunk: ChunkContext, name: JsName): JsStatement[] {
  const prototype = js.assign(js.member(name, "prototype"), js.member(js.name("Object"), "prototype"));
  return [js.functionDeclaration(name, [], header(chunk)), ...js.statements(prototype)];
}

function rawClass(chunk: ChunkContext, name: JsName, given: string[], raw: string[]): JsStatement {
  const parameters = given.map((key) => js.name(chunk.field(key)));
  const construct = [
    ...header(chunk),
    ...raw.flatMap((key) => [
      ...store(rawProperty(key), js.literal(NaN)),
      ...store(kindProperty(key), js.UNDEFINED),
    ]),
    ...parameters.flatMap((parameter) => store(parameter.name, parameter)),
  ];
  const accessors = raw.flatMap((key) => {
    const parts = [kindProperty(key), rawProperty(key)].map((property) => js.member(js.THIS, property));
    const set = [
      ...store(rawProperty(key), js.call(chunk.helper("doubleOrNaN"), [VALUE])),
      ...store(kindProperty(key), js.call(chunk.helper("kindOf"), [VALUE])),
    ];
    return [
      js.method("get", chunk.field(key), [], [js.returns(js.call(chunk.helper("rawValue"), parts))]),
      js.method("set", chunk.field(key), [VALUE], set),
    ];
  });
  return js.classDeclaration(name, [
    js.method("constructor", "constructor", parameters, construct),
    ...accessors,
  ]);
}
