import { newTable } from "../../core/model/new-table.js";
import type { Field, Table, Userdata, Value } from "../../core/model/values.js";

/**
 * JavaScript never hands back an object that it has collected, but `__gc` needs one. So the contents of the
 * object move to a shadow, which is returned, and the object itself only forwards to it.
 */
export function moveToShadow<Subject extends Table | Userdata>(subject: Subject): Subject {
  const prototype = Object.getPrototypeOf(subject) as object;
  const shadow = Object.assign(
    prototype === Object.prototype ? newTable() : Object.create(prototype),
    subject,
  ) as Table;
  const forward = (target: object, field: string | symbol): boolean =>
    Reflect.defineProperty(target, field, {
      get: () => shadow[field as Field],
      set(value: Value) {
        shadow[field as Field] = value;
      },
      enumerable: true,
      configurable: true,
    });
  for (const field of Object.keys(subject)) forward(subject, field);
  const addField: ProxyHandler<object> = {
    set: (_, field, value, receiver) => Reflect.set(shadow, field, value) && forward(receiver, field),
  };
  Object.setPrototypeOf(subject, new Proxy(Object.create(prototype), addField));
  return shadow as Subject;
}
