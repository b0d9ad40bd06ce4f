import { Userdata, type Table, type Value } from "../../core/model/values.js";
import { isA } from "./realms.js";

/** A JavaScript object, class or symbol, or `null`, as a script holds it. */
// oxlint-disable-next-line no-explicit-any
export class HostObject extends Userdata<any> {
  /** Its methods as the script has read them, each bound to it. */
  methods: Map<unknown, Value> | undefined = undefined;
  /** Of an iterable that is read by position: what it has given so far. */
  walk: { iterator: Iterator<unknown>; items: unknown[]; isDone?: boolean } | undefined = undefined;
  /** An exception in a sandbox, where only its name, message and code may be read. */
  isOpaque = false;
  /** Of a promise from `js.async`: all that its function returned, as the script's own values. */
  declare results?: () => readonly Value[];
  readonly isMap: boolean;
  readonly isGlobal: boolean;

  constructor(
    payload: unknown,
    meta: Table,
    public isReadOnly: boolean,
  ) {
    super(payload, meta);
    this.isMap = isA(payload, Map);
    this.isGlobal = payload === globalThis;
  }
}
