import { defineOperators } from "moonlift/runtime";

/** Lua makes one with `Vector(x, y)`. It never changes, so it can be shared. */
export class Vector {
  constructor(
    readonly x: number = 0,
    readonly y: number = 0,
  ) {}

  static polar(angle: number, length: number): Vector {
    return new Vector(Math.cos(angle) * length, Math.sin(angle) * length);
  }

  length(): number {
    return Math.hypot(this.x, this.y);
  }

  rotated(angle: number): Vector {
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    return new Vector(this.x * cosine - this.y * sine, this.x * sine + this.y * cosine);
  }
}

function scaled({ x, y }: Vector, factor: number): Vector {
  return new Vector(x * factor, y * factor);
}

defineOperators(Vector, {
  add: (left: Vector, right: Vector) => new Vector(left.x + right.x, left.y + right.y),
  sub: (left: Vector, right: Vector) => new Vector(left.x - right.x, left.y - right.y),
  mul: (left: Vector | number, right: Vector | number) =>
    left instanceof Vector ? scaled(left, right as number) : scaled(right as Vector, left),
  unm: (vector: Vector) => scaled(vector, -1),
  eq: (left: Vector, right: Vector) => left.x === right.x && left.y === right.y,
  tostring: ({ x, y }: Vector) => `Vector(${x.toFixed(1)}, ${y.toFixed(1)})`,
});
