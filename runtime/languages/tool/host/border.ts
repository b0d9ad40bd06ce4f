/** How TOOL's own types meet JavaScript's. */
import { results } from "../../../core/calls/results.js";
import type { State } from "../../../core/model/state.js";
import {
  isHostObject,
  type LuaFunction,
  type Table,
  type Userdata,
  type Value,
} from "../../../core/model/values.js";
import { rawEntries } from "../../../core/tables/entries.js";
import { rawSet, recordOf } from "../../../core/tables/table.js";
import { ownTypes } from "../../border/own-types.js";
import { instantOf, localDate } from "../model/calendar.js";
import { classes, type Instance } from "../model/classes.js";
import { ByteArray, List, ToolMap, Vector } from "../model/containers.js";
import { forHost } from "../model/halt.js";
import { textOf } from "../model/text.js";
import { Thrown } from "../model/thrown.js";
import { DateTime, Scalar } from "../model/values.js";
import { type Converter, listView, mapView } from "./views.js";

class Border implements Converter {
  private readonly views = new WeakMap<Userdata, object>();
  private readonly viewed = new WeakMap<object, Userdata>();
  /** The arrays that are being copied. One that is met again, as in a cycle, is the same Vector. */
  private readonly copies = new Map<unknown[], Vector>();

  constructor(private readonly state: State) {}

  readonly toJs = (value: Value): unknown => this.state.slot(ownTypes).border!.toJs(this.state, value);
  readonly toTool = (value: unknown): Value => this.state.slot(ownTypes).border!.toLua(this.state, value);

  export(value: Userdata): unknown {
    if (value instanceof DateTime) return instantOf(value);
    if (value instanceof Scalar || value instanceof Thrown) return this.toJs(value.payload);
    if (value instanceof ByteArray) return Uint8Array.from(value.items);
    if (!(value instanceof List || value instanceof ToolMap)) return undefined;
    if (!this.views.has(value)) {
      const view = value instanceof List ? listView(value, this) : mapView(value, this);
      this.views.set(value, view);
      this.viewed.set(view, value);
    }
    return this.views.get(value);
  }

  import(object: object): Value {
    return forHost(() => {
      if (object instanceof Date) return localDate(object);
      if (object instanceof Uint8Array) return this.copyBytes(object);
      return this.viewed.get(object) ?? (Array.isArray(object) ? this.copyArray(object) : undefined);
    });
  }

  private copyBytes(bytes: Uint8Array): ByteArray {
    const copy = new ByteArray();
    for (const each of bytes) copy.add(each);
    return copy;
  }

  private copyArray(array: unknown[]): Vector {
    const { copies } = this;
    const isOutermost = copies.size === 0;
    const vector = copies.get(array) ?? new Vector();
    copies.set(array, vector);
    if (!isOutermost) return vector;
    try {
      // A Map's iterator also visits the entries that are added on the way, so depth needs no recursion.
      for (const [source, copy] of copies) for (const item of source) copy.add(this.toTool(item));
    } finally {
      copies.clear();
    }
    return vector;
  }
}

/** An object's methods and fields, by their names. */
function instanceMetatable(): Table {
  return recordOf({
    __metatable: false,
    __tostring: (_, subject) => textOf(subject),
    __index: (_, subject, name) => (subject as Instance).member(String(name)),
    __newindex(_, subject, name, value): undefined {
      const { payload: owner } = subject as Instance;
      const field = owner.field(String(name));
      if (!field) throw new TypeError(`class '${owner.name}' has no field '${String(name)}'`);
      (field.statics ?? (subject as Instance))[field.key] = value;
    },
    __pairs(site, subject) {
      const fields = (subject as Instance).fieldValues().values();
      const next: LuaFunction = (inner) => results(inner, fields.next().value ?? [undefined]);
      return results(site, [next, subject, undefined]);
    },
  });
}

export function openBorder(state: State): void {
  const border = new Border(state);
  const types = state.slot(ownTypes);
  types.exportUserdata = (value) => border.export(value);
  types.importObject = (object) => border.import(object);
  state.slot(classes).meta = instanceMetatable();
  if (state.dialect.name !== "tool") return;
  // The host may have set globals before there was a chunk.
  for (const [name, value] of rawEntries(state.globals)) {
    const { payload } = (isHostObject(value) ? value : {}) as Userdata<object>;
    if (payload) rawSet(state.globals, name, border.import(payload) ?? value);
  }
}
