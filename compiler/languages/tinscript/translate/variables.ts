/** Locals and globals. */
import { isChangedInPlace, type Type } from "../../../../runtime/languages/tinscript/model/types.js";
import * as js from "../../../estree/builders.js";
import { helperCall, reference } from "../../../tree-builders.js";
import type { Expression, Located } from "../../../tree.js";
import type * as Syntax from "../syntax/nodes.js";
import type { Frame } from "./frame.js";
import { coerce } from "./literals.js";
import { method, type Static } from "./terms.js";
import { converted, dynamic, nested, typed, type Place } from "./values.js";

export function propertyPlace(
  frame: Frame,
  type: Type,
  holder: () => Expression,
  key: string,
  at: Located,
): Place {
  return {
    read: () => typed(type, ([object]) => js.member(object, key), [holder()], at),
    write: (value) =>
      nested(
        ([object, stored]) => js.assign(js.member(object, key), stored),
        [holder(), coerce(frame, value, type).code],
        at,
      ),
  };
}

/** For a vector, an array or a hashtable, which stays the same object. */
function inPlace(frame: Frame, type: Static, content: () => Expression, at: Located): Place {
  return {
    read: () => ({ type, code: content(), isBorrowed: true }),
    write(value) {
      if (type === "vector3f")
        return nested(
          ([own, other]) => method(own, "set", other),
          [content(), coerce(frame, value, type).code],
          at,
        );
      if (type === "hashtable")
        frame.willFail(at, "a hashtable cannot be assigned to", "set its entries one by one");
      return helperCall("tinStored", [content(), dynamic(value)], at);
    },
  };
}

/** A local that is not changed in place is written by a statement instead. */
export function variablePlace(frame: Frame, node: Syntax.Name): Place {
  const { name } = node;
  const type = frame.script.declared(frame.scope, name)?.type;
  const local = frame.locals.get(name);
  if (local) {
    const content = (): Expression => {
      const code = reference(local, node);
      return type && frame.script.mode.isDebugged ? converted({ type: "dynamic", code }, type).code : code;
    };
    return inPlace(frame, type ?? "dynamic", content, node);
  }
  const global = (): Expression => frame.file.hoist(`global ${name}`, name, node);
  if (type)
    return isChangedInPlace(type)
      ? inPlace(frame, type, global, node)
      : propertyPlace(frame, type, global, "value", node);
  const likely = frame.script.top.variables.get(name)?.type;
  return {
    read: () => ({
      type: "dynamic",
      likely,
      code: helperCall("tinReadGlobal", [global()], node),
      isBorrowed: true,
    }),
    write: (value) => helperCall("tinWriteGlobal", [global(), dynamic(value)], node),
  };
}
