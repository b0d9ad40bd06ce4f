import type { Js, JsName } from "../../estree/builders.js";
import type { ChunkContext, Helper } from "../context/chunk-context.js";
import { AT } from "../context/names.js";
import * as js from "../../estree/builders.js";

/**
 * What code calls when a field is nil or inherited. Each key gets functions of its own, because V8 keeps inline
 * caches per place in the source, and a shared helper's `table[field]` is megamorphic.
 */

/** Not `site`, which marks a tail call in a JavaScript stack. */
const FROM = js.name("from");
const SUBJECT = js.name("subject");
const HASH = js.name("hash");
const VALUE = js.name("value");

/** Unless the code is shipped, accessors add the chunk's first site themselves, which keeps their callers small. */
function slowly(chunk: ChunkContext, helper: Helper, values: Js[]): Js {
  const site = chunk.options.isShipped ? FROM : js.binary(AT, "+", FROM);
  return js.call(chunk.helper(helper), [site, SUBJECT, ...values]);
}

/**
 *     function $get_x(from, subject) {
 *       var hash = subject?.hash;
 *       if (hash === null) return;
 *       var value = hash?.$x;
 *       if (value === undefined && hash?.isComplete) return;
 *       return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$x ?? getField(from, subject, "$x");
 *     }
 */
export function getter(chunk: ChunkContext, key: string): JsName {
  return chunk.once(`$get_${key}`, (identifier) => {
    const field = chunk.field(key);
    const { missingField } = chunk.tree;
    const missing = js.returns(
      missingField ? js.call(chunk.helper(missingField as Helper), [SUBJECT, js.literal(field)]) : undefined,
    );

    const isAbsent = js.and(
      js.isUndefined(js.assign(VALUE, js.optional(HASH, field))),
      js.optional(HASH, "isComplete"),
    );
    const parent = js.and(
      js.call(chunk.helper("showsAllFields"), [HASH]),
      js.optional(js.member(SUBJECT, "meta"), "$__index"),
    );
    const holder =
      STRING_METHODS.has(key) && !missingField
        ? js.conditional(js.hasType(SUBJECT, "string"), stringMethods(chunk), parent)
        : parent;
    const inherited = js.optional(js.coalesce(VALUE, holder), field);
    return js.functionDeclaration(
      identifier,
      [FROM, SUBJECT],
      [
        js.declare([VALUE], [HASH]),

        js.ifThen(js.or(js.isNull(js.assign(HASH, js.optional(SUBJECT, "hash"))), isAbsent), [missing]),
        js.returns(js.coalesce(inherited, slowly(chunk, "getField", [js.literal(field)]))),
      ],
    );
  });
}

/** The whole of a read, where `getter` is for a field that the table itself lacks. */
export function reader(chunk: ChunkContext, key: string): JsName {
  return chunk.once(`$read_${key}`, (identifier) => {
    const read = js.coalesce(
      js.optional(SUBJECT, chunk.field(key)),
      js.call(getter(chunk, key), [FROM, SUBJECT]),
    );
    return js.functionDeclaration(identifier, [FROM, SUBJECT], [js.returns(read)]);
  });
}

export const STRING_METHODS: ReadonlySet<string> = new Set(
  "byte find format gmatch gsub len lower match rep reverse sub upper pack unpack".split(" "),
);

/** The table where strings find their methods, if they do. */
export function stringMethods(chunk: ChunkContext): Js {
  return js.optional(js.member(js.member(chunk.foldedHelper("current"), "state"), "stringMeta"), "$__index");
}

export function setter(chunk: ChunkContext, key: string): JsName {
  return chunk.once(`$set_${key}`, (identifier) => {
    const field = chunk.field(key);
    const hash = js.assign(HASH, js.optional(SUBJECT, "hash"));
    const isOpen = js.or(
      js.isNull(hash),
      js.isDefined(js.optional(SUBJECT, field)),
      js.and(
        js.call(chunk.helper("takesFields"), [HASH]),
        js.isUndefined(js.optional(js.member(SUBJECT, "meta"), "$__newindex")),
      ),
    );
    const slow = js.returns(slowly(chunk, "setField", [js.literal(field), VALUE]));
    const store = js.statements(js.assign(js.member(SUBJECT, field), VALUE));
    return js.functionDeclaration(
      identifier,
      [FROM, SUBJECT, VALUE],
      [js.declare([HASH]), js.ifThen(isOpen, store, [slow])],
    );
  });
}
