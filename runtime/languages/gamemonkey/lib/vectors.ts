import { allocate } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { TABLE_BYTES } from "../../../core/tables/table.js";
import type { LuaFunction, Value } from "../../../core/model/values.js";
import { isInt } from "../../c-like/numbers.js";
import { formatSingle } from "../text.js";
import { boxSingle, FLOAT, LibraryValue, singleOf, typeIdOf, VECTOR } from "../values.js";
import { libraryMetatable } from "./metatable.js";
import { refuse, singleAt } from "./parameters.js";
import * as math from "./vector-math.js";
import type { Point } from "./vector-math.js";

const axes = ["x", "y", "z"] as const;

function isAxis(name: string): name is keyof Point {
  return name === "x" || name === "y" || name === "z";
}

/** Whatever is not a number counts as 0. */
function component(value: Value): number {
  return typeIdOf(value) <= FLOAT ? singleOf(value) : 0;
}

function ofVectors(combine: (left: Point, right: Point) => Point): (left: Value, right: Value) => Value {
  return (left, right) =>
    left instanceof Vector && right instanceof Vector
      ? vector(combine(left.payload, right.payload))
      : undefined;
}

function factorOf(value: Value): Point {
  return value instanceof Vector
    ? value.payload
    : math.point(component(value), component(value), component(value));
}

const operators: Partial<Record<string, (left: Value, right: Value) => Value>> = {
  add: /* @__PURE__ */ ofVectors(math.sum),
  sub: /* @__PURE__ */ ofVectors(math.difference),
  mul: (left, right) => vector(math.product(factorOf(left), factorOf(right))),
  neg: (operand) => vector(math.scaled(factorOf(operand), -1)),
  // As in the reference, (0, 1, 0) is false.
  bool(operand) {
    const { x, y, z } = factorOf(operand);
    return Number(x !== 0 || (y !== 0 && z !== 0));
  },
};

class Vector extends LibraryValue<Point> {
  get typeId(): number {
    return VECTOR;
  }

  override getField(name: string): Value {
    return isAxis(name) ? boxSingle(this.payload[name]) : undefined;
  }

  override setField(name: string, value: Value): void {
    if (isAxis(name)) this.payload[name] = component(value);
  }

  keys(): Iterator<Value> {
    return axes.values();
  }

  getIndex(key: Value): Value {
    return isInt(key) ? this.getField(axes[key]) : undefined;
  }

  setIndex(key: Value, value: Value): void {
    if (isInt(key)) this.setField(axes[key], value);
  }

  override operator(name: string): ((left: Value, right: Value) => Value) | undefined {
    return operators[name];
  }

  override toText(): string {
    return `(${axes.map((axis) => formatSingle("g", this.payload[axis], 8)).join(", ")})`;
  }
}

function vector(point: Point): Vector {
  allocate(TABLE_BYTES);
  return new Vector(point, libraryMetatable());
}

function pointAt(site: Site, value: Value, position: number | "this"): Point {
  return value instanceof Vector ? value.payload : refuse(site, value, position, "Vector3");
}

export function Vector3(_: Site, x: Value, y: Value, z: Value): Value {
  return vector(math.point(component(x), component(y), component(z)));
}

type Method = (self: Point, site: Site, first: Value, second: Value, third: Value) => Value;

function assign(self: Point, value: Point): undefined {
  Object.assign(self, value);
}

function withVectorAndNumber(compute: (self: Point, other: Point, amount: number) => Point): Method {
  return (self, site, other, amount) =>
    vector(compute(self, pointAt(site, other, 0), singleAt(site, amount, 1)));
}

function turning(from: keyof Point, to: keyof Point): Method {
  return (self, site, angle) => vector(math.turned(self, from, to, singleAt(site, angle, 0)));
}

export function vectorMethods(): Record<string, LuaFunction> {
  const methods: Record<string, Method> = {
    DominantAxis: math.dominantAxis,
    Length: (self) => boxSingle(math.length(self)),
    LengthSquared: (self) => boxSingle(math.dot(self, self)),
    Dot: (self, site, other) => boxSingle(math.dot(self, pointAt(site, other, 0))),
    Cross: (self, site, other) => vector(math.cross(self, pointAt(site, other, 0))),
    Normalize: (self) => vector(math.normalized(self)),
    Clone: (self) => vector({ ...self }),
    ProjectFrom: withVectorAndNumber((self, from, time) => math.sum(from, math.scaled(self, time))),
    LerpToPoint: withVectorAndNumber((self, to, part) =>
      math.sum(self, math.scaled(math.difference(to, self), part)),
    ),
    SlerpToVector: withVectorAndNumber(math.slerp),
    RotateAxisAngle: withVectorAndNumber(math.turnedAbout),
    RotateX: turning("y", "z"),
    RotateY: turning("z", "x"),
    RotateZ: turning("x", "y"),
    Set: (self, site, x, y, z) =>
      assign(
        self,
        x instanceof Vector
          ? x.payload
          : math.point(singleAt(site, x, 0), singleAt(site, y, 1), singleAt(site, z, 2)),
      ),
    Add: (self, site, other) => assign(self, math.sum(self, pointAt(site, other, 0))),
    SetAdd: (self, site, first, second) =>
      assign(self, math.sum(pointAt(site, first, 0), pointAt(site, second, 1))),
  };
  return Object.fromEntries(
    Object.entries(methods).map(([name, body]): [string, LuaFunction] => [
      name,
      (site, self, first, second, third) => body(pointAt(site, self, "this"), site, first, second, third),
    ]),
  );
}
