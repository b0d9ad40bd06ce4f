import type { Site } from "../../../core/model/sites.js";
import { truncate } from "../../c-like/numbers.js";
import { box, type Code, type NativeClass, TinObject, unbox } from "../model/values.js";
import { Vector } from "../model/vector.js";
import { complain, describeObject } from "../operations/errors.js";
import { nativeOf } from "../operations/objects.js";

const { fround } = Math;

const PI = /* @__PURE__ */ fround(Math.PI);

function radians(degrees: number): number {
  return fround(fround(degrees * PI) / 180);
}

/** A single from 0 up to, but not including, 1. */
function random(): number {
  return Math.floor(Math.random() * 0x1000000) / 0x1000000;
}

function vectorIn(object: TinObject): Vector {
  return new Vector(unbox(object.$x as number), unbox(object.$y as number), unbox(object.$z as number));
}

function setVector(object: TinObject, { x, y, z }: Vector): void {
  [object.$x, object.$y, object.$z] = [box(x), box(y), box(z)];
}

/** Gives the old length. */
function normalize(result: TinObject, source: TinObject): number {
  const vector = vectorIn(source);
  setVector(result, vector.normalized());
  return vector.length();
}

function areVectors(site: Site, ...objects: TinObject[]): boolean {
  const other = objects.find(
    ({ isAlive, namespace }) => !isAlive || nativeOf(namespace)!.native !== vectorClass,
  );
  if (other) complain(site, `expected a CVector3f, found ${describeObject(other)}`);
  return other === undefined;
}

export const vectorClass: NativeClass = {
  Handle: TinObject,
  create: (object) => setVector(object, new Vector(0, 0, 0)),
};

export const vectorMethods: Record<string, Code> = {
  "void Set(float x, float y, float z)": (_, self, x, y, z) => setVector(self, new Vector(x, y, z)),
  "float Length()": (_, self) => vectorIn(self).length(),
  "float Normalize()": (_, self) => normalize(self, self),
};

export const mathFunctions: Record<string, Code> = {
  Sin: (_, degrees) => fround(Math.sin(radians(degrees))),
  Cos: (_, degrees) => fround(Math.cos(radians(degrees))),
  Atan2: (_, y, x) => fround(fround(Math.atan2(y, x)) * fround(180 / PI)),
  Random: random,
  RandomRange: (_, low, high) => fround(low + random() * Math.max(high - low, 0)),
  RandomInt: (_, limit) => truncate(Math.random() * limit),
  V3fLength: (_, vector: Vector) => vector.length(),
  V3fDot: (_, a: Vector, b) => a.dot(b),
  V3fCross: (_, a: Vector, b) => a.cross(b),
  V3fNormalized: (_, vector: Vector) => vector.normalized(),
  ObjDot: (site, a, b) => (areVectors(site, a, b) ? vectorIn(a).dot(vectorIn(b)) : 0),
  ObjNormalized: (site, result, source) => (areVectors(site, result, source) ? normalize(result, source) : 0),
  ObjCross(site, result, a, b) {
    if (!areVectors(site, result, a, b)) return false;
    setVector(result, vectorIn(a).cross(vectorIn(b)));
    return true;
  },
};
