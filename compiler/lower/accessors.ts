import * as js from "./builders.js";
import type { Js, JsName } from "./builders.js";
import type { ChunkContext, Helper } from "./chunk-context.js";
import { SITE } from "./names.js";

/**
 * What hot code calls when a field is nil or inherited. Each key gets functions of its own, because V8 keeps
 * inline caches per place in the source, and a shared helper's `table[field]` is megamorphic.
 */

const SUBJECT = js.name("subject");
const HOLDER = js.name("holder");
const VALUE = js.name("value");
const DEPTH = js.name("depth");
const DEEPEST_CLASS = 8;

function isPlain(chunk: ChunkContext, table: Js): Js {
  const hidesNoField = chunk.constant("$hidesNoField", () => chunk.helper("hidesNoField"));
  return js.and(js.isDefined(table), js.call(hidesNoField, [js.member(table, "hash")]));
}

export function getter(chunk: ChunkContext, key: string): JsName {
  return chunk.once(`$get_${key}`, (identifier) => {
    const field = chunk.field(key);
    const meta = js.member(HOLDER, "meta");
    const isSettled = js.or(
      js.isDefined(js.assign(VALUE, js.member(HOLDER, field))),
      js.isUndefined(meta),
      js.isUndefined(js.assign(HOLDER, js.member(meta, "$__index"))),
    );
    const { missingField } = chunk.tree;
    const missing =
      missingField && js.call(chunk.helper(missingField as Helper), [SUBJECT, js.literal(field)]);
    const settled = missing ? js.conditional(js.isDefined(VALUE), VALUE, missing) : VALUE;
    const head = {
      init: js.declare([HOLDER, SUBJECT], [DEPTH, js.literal(DEEPEST_CLASS)], [VALUE]),
      test: js.and(isPlain(chunk, HOLDER), js.update("--", DEPTH)),
    };
    return js.functionDeclaration(
      identifier,
      [SITE, SUBJECT],
      [
        js.loop(head, [js.ifThen(isSettled, [js.returns(settled)])]),
        js.returns(js.call(chunk.helper("getField"), [SITE, SUBJECT, js.literal(field)])),
      ],
    );
  });
}

export function setter(chunk: ChunkContext, key: string): JsName {
  return chunk.once(`$set_${key}`, (identifier) => {
    const field = chunk.field(key);
    const meta = js.member(SUBJECT, "meta");
    const isOpen = js.and(
      isPlain(chunk, SUBJECT),
      js.or(js.isUndefined(meta), js.isUndefined(js.member(meta, "$__newindex"))),
    );
    const slow = js.returns(js.call(chunk.helper("setField"), [SITE, SUBJECT, js.literal(field), VALUE]));
    const store = js.statements(js.assign(js.member(SUBJECT, field), VALUE));
    return js.functionDeclaration(identifier, [SITE, SUBJECT, VALUE], [js.ifThen(isOpen, store, [slow])]);
  });
}
