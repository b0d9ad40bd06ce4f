import { checkIndex } from "../../core/operations/arguments.js";
import { closeAfterError } from "../../core/calls/closing.js";
import { current } from "../../core/model/current.js";
import { Abort } from "../../core/calls/errors.js";
import { NATIVE, type Site } from "../../core/model/sites.js";
import { start } from "../../core/model/suspension.js";
import { isTruthy, type Value } from "../../core/model/values.js";
import { closers, closeState } from "../close-state.js";

/** What `os.exit` throws, once files and output are written. Whoever runs the script decides what ends. */
export class Exit extends Abort {
  constructor(readonly status: number) {
    super(`the script called os.exit(${status})`);
  }
}

export function exit(site: Site, code: Value = true, closes?: Value): never {
  const status = typeof code === "boolean" ? Number(!code) : checkIndex(site, code, 1, "os.exit");
  const { state } = current;
  if (isTruthy(closes)) {
    current.coroutine = state.main;
    start(NATIVE, closeAfterError(NATIVE, 0, undefined) as never);
  } else state.slot(closers).finalizers = undefined;
  closeState(state);
  state.slot(closers).process?.(status & 0xff);
  throw new Exit(status & 0xff);
}
