const { fround, sqrt } = Math;

/**
 * Each variable, member and entry owns its vector and changes it in place, so that a store allocates nothing.
 * Whoever keeps one that it has only read takes a `copy`.
 */
export class Vector {
  declare x: number;
  declare y: number;
  declare z: number;

  constructor(x: number, y: number, z: number) {
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** V8 folds this into the check of the hidden class, where `instanceof` would walk the prototypes. */
  get isVector(): boolean {
    return true;
  }

  copy(): Vector {
    return new Vector(this.x, this.y, this.z);
  }

  set(other: Vector): Vector {
    this.x = other.x;
    this.y = other.y;
    this.z = other.z;
    return this;
  }

  plus(other: Vector): Vector {
    return new Vector(fround(this.x + other.x), fround(this.y + other.y), fround(this.z + other.z));
  }

  minus(other: Vector): Vector {
    return new Vector(fround(this.x - other.x), fround(this.y - other.y), fround(this.z - other.z));
  }

  times(factor: number): Vector {
    return new Vector(fround(this.x * factor), fround(this.y * factor), fround(this.z * factor));
  }

  over(divisor: number): Vector {
    return new Vector(fround(this.x / divisor), fround(this.y / divisor), fround(this.z / divisor));
  }

  equals(other: Vector): boolean {
    return this.x === other.x && this.y === other.y && this.z === other.z;
  }

  dot(other: Vector): number {
    return fround(fround(fround(this.x * other.x) + fround(this.y * other.y)) + fround(this.z * other.z));
  }

  cross({ x, y, z }: Vector): Vector {
    return new Vector(
      fround(fround(this.y * z) - fround(this.z * y)),
      fround(fround(this.z * x) - fround(this.x * z)),
      fround(fround(this.x * y) - fround(this.y * x)),
    );
  }

  length(): number {
    return fround(sqrt(this.dot(this)));
  }

  normalized(): Vector {
    const length = this.length();
    return length > 0 ? this.over(length) : this.copy();
  }
}
