/** `instanceof` for a built-in class, which also knows the values of another realm: an iframe, `node:vm` or Jest. */
export function isA<Instance>(value: unknown, type: new (...values: never[]) => Instance): value is Instance {
  if (value instanceof Object || typeof value !== "object") return value instanceof type;
  return Object.prototype.toString.call(value) === `[object ${type.name}]`;
}

/** Whether it is the `Object.prototype` of some realm. */
export function isRootPrototype(object: object): boolean {
  return Object.getPrototypeOf(object) === null && Object.hasOwn(object, "isPrototypeOf");
}

/** Whether it is the `Error.prototype` of some realm. */
export function isErrorPrototype(prototype: object): boolean {
  return Object.getOwnPropertyDescriptor(prototype, "name")?.value === "Error" && "message" in prototype;
}

/** Whether the engine made it. That includes a bound function. */
export function isBuiltIn(value: Function): boolean {
  return /\[native code\]\s*\}$/.test(sourceOf(value).slice(-32));
}

/** Whether it is one of the engine's own, and not a host's that was bound. */
export function isEngines(value: Function): boolean {
  return isBuiltIn(value) && !value.name.startsWith("bound ");
}

export function sourceOf(value: Function): string {
  return Function.prototype.toString.call(value);
}
