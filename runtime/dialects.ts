/** Every way in which the dialects differ. The compiler and the runtime both ask this table, never a version. */
export interface Dialect {
  /** As written after `--lua`. */
  readonly name: string;
  /** Whether numbers are 64-bit integers and floats. Otherwise each is a double, and none is boxed. */
  readonly integers: boolean;
  /** Whether each function has an environment of its own (`setfenv`), in place of `_ENV`. */
  readonly functionEnvironments: boolean;
  /** Whether `<close>` and a generic `for`'s fourth value exist. */
  readonly closesVariables: boolean;
}

export const lua51: Dialect = {
  name: "5.1",
  integers: false,
  functionEnvironments: true,
  closesVariables: false,
};

export const lua52: Dialect = {
  name: "5.2",
  integers: false,
  functionEnvironments: false,
  closesVariables: false,
};

export const lua53: Dialect = {
  name: "5.3",
  integers: true,
  functionEnvironments: false,
  closesVariables: false,
};

export const lua54: Dialect = {
  name: "5.4",
  integers: true,
  functionEnvironments: false,
  closesVariables: true,
};

export const lua55: Dialect = {
  name: "5.5",
  integers: true,
  functionEnvironments: false,
  closesVariables: true,
};
