/** Every step rounds to 32 bits, as the reference's do. */
const { fround } = Math;

export interface Point {
  x: number;
  y: number;
  z: number;
}

export function point(x: number, y: number, z: number): Point {
  return { x: fround(x), y: fround(y), z: fround(z) };
}

export const sum = (a: Point, b: Point): Point => point(a.x + b.x, a.y + b.y, a.z + b.z);
export const difference = (a: Point, b: Point): Point => point(a.x - b.x, a.y - b.y, a.z - b.z);
export const product = (a: Point, b: Point): Point => point(a.x * b.x, a.y * b.y, a.z * b.z);
export const scaled = (a: Point, factor: number): Point => product(a, point(factor, factor, factor));

export function dot(a: Point, b: Point): number {
  const { x, y, z } = product(a, b);
  return fround(fround(x + y) + z);
}

export function cross(a: Point, b: Point): Point {
  return difference(point(a.y * b.z, a.z * b.x, a.x * b.y), point(a.z * b.y, a.x * b.z, a.y * b.x));
}

export function length(a: Point): number {
  return fround(Math.sqrt(dot(a, a)));
}

export function normalized(a: Point): Point {
  return dot(a, a) === 0 ? point(0, 0, 0) : scaled(a, 1 / length(a));
}

/** The first of the components with the greatest size. */
export function dominantAxis({ x, y, z }: Point): number {
  const sizes = [x, y, z].map(Math.abs);
  return Math.max(0, sizes.indexOf(Math.max(...sizes)));
}

/** Turns the component `from` towards `to`. */
export function turned(a: Point, from: keyof Point, to: keyof Point, angle: number): Point {
  const [along, across] = [scaled(a, Math.cos(angle)), scaled(a, Math.sin(angle))];
  return { ...a, [from]: fround(along[from] - across[to]), [to]: fround(across[from] + along[to]) };
}

/** Rodrigues' formula. */
export function turnedAbout(a: Point, axis: Point, angle: number): Point {
  const cosine = fround(Math.cos(angle));
  const inPlane = sum(scaled(a, cosine), scaled(cross(axis, a), Math.sin(angle)));
  return sum(scaled(axis, fround(1 - cosine) * dot(axis, a)), inPlane);
}

export function slerp(from: Point, to: Point, fraction: number): Point {
  const cosine = dot(from, to);
  if (Math.abs(cosine) >= fround(0.999)) return { ...from };
  const angle = fround(Math.acos(cosine));
  const sine = (share: number): number => fround(Math.sin(fround(fround(share) * angle)));
  const weight = (share: number): number => sine(share) * fround(1 / sine(1));
  return sum(scaled(from, weight(1 - fraction)), scaled(to, weight(fraction)));
}
