/** What a value's LuaLS type asks of the border. Stored modules hold these, and name each other by index. */
export interface Shape {
  /** Whether it is an array even while it is empty. */
  isList?: boolean;
  /** Of every field that `fields` does not name. */
  items?: number;
  fields?: Record<string, number>;
  /** Of a function's first result. */
  result?: number;
  /** The positions of the arguments that must be real tables. */
  tables?: number[];
}

export interface Shapes {
  shapes: Shape[];
  /** By the name of the export. */
  exports: Map<string, number>;
}
