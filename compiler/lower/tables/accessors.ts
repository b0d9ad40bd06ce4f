import * as js from "../../estree/builders.js";
import type { Js, JsName, JsStatement } from "../../estree/builders.js";
import type { ChunkContext, Helper } from "../context/chunk-context.js";
import { AT } from "../context/names.js";

/**
 * What hot code calls when a field is nil or inherited. Each key gets functions of its own, because V8 keeps
 * inline caches per place in the source, and a shared helper's `table[field]` is megamorphic.
 */

const OFFSET = js.name("offset");
const SUBJECT = js.name("subject");
const HOLDER = js.name("holder");
const VALUE = js.name("value");
const DEPTH = js.name("depth");
const DEEPEST_CLASS = 8;

function hasNoHash(table: Js): Js {
  return js.and(js.isDefined(table), js.isNull(js.member(table, "hash")));
}

function isPlain(chunk: ChunkContext, table: Js): Js {
  const hash = js.member(table, "hash");
  return js.and(js.isDefined(table), js.or(js.isNull(hash), js.call(chunk.helper("hidesNoField"), [hash])));
}

/** Accessors add the chunk's first site themselves, which keeps their callers small enough to be inlined. */
function slowly(chunk: ChunkContext, helper: Helper, values: Js[]): JsStatement {
  return js.returns(js.call(chunk.helper(helper), [js.binary(AT, "+", OFFSET), SUBJECT, ...values]));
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
    const settle = js.ifThen(isSettled, [js.returns(settled)]);
    return js.functionDeclaration(
      identifier,
      [OFFSET, SUBJECT],
      [
        js.declare([HOLDER, SUBJECT], [DEPTH, js.literal(DEEPEST_CLASS)], [VALUE]),
        // The object and its class have steps of their own, so that no step sees more shapes than V8 tracks.
        js.ifThen(hasNoHash(HOLDER), [settle, js.ifThen(hasNoHash(HOLDER), [settle])]),
        js.loop({ test: js.and(isPlain(chunk, HOLDER), js.update("--", DEPTH)) }, [settle]),
        slowly(chunk, "getField", [js.literal(field)]),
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
    const slow = slowly(chunk, "setField", [js.literal(field), VALUE]);
    const store = js.statements(js.assign(js.member(SUBJECT, field), VALUE));
    return js.functionDeclaration(identifier, [OFFSET, SUBJECT, VALUE], [js.ifThen(isOpen, store, [slow])]);
  });
}
