import { collectNow } from "#platform";
import type { State } from "../../core/model/state.js";
import { Userdata, type Table } from "../../core/model/values.js";
import type { Device, OpenMode, StreamNumber } from "../../platform/system.js";
import { closers } from "../close-state.js";
import { collector } from "../garbage/collector.js";
import { noteWatched } from "../garbage/pacing.js";
import { attempt } from "../system-results.js";
import { LuaFile } from "./file.js";
import { fileMetatable, type Handle } from "./methods.js";
import { standardFile } from "./standard-files.js";

/** Well below any system's limit on descriptors, which a script that never closes its files would reach. */
const FIRST_SWEEP = 200;

/** A state's files. */
export class OpenFiles {
  readonly meta: Table;
  readonly standard: { stdin: Handle; stdout: Handle; stderr: Handle };
  /** The default files. */
  input: Handle;
  output: Handle;
  private readonly handles = new Map<LuaFile, WeakRef<Handle>>();
  private registry: FinalizationRegistry<LuaFile> | undefined;
  private nextSweep = FIRST_SWEEP;

  constructor(private readonly state: State) {
    this.meta = fileMetatable(state);
    const standard = (stream: StreamNumber): Handle => new Userdata(standardFile(state, stream), this.meta);
    this.standard = {
      stdin: (this.input = standard(0)),
      stdout: (this.output = standard(1)),
      stderr: standard(2),
    };
  }

  /** A handle for `device`, which is closed once the handle is garbage or the state ends. */
  adopt(device: Device, mode: OpenMode): Handle {
    if (this.handles.size >= this.nextSweep) this.sweep();
    noteWatched(1);
    const file = new LuaFile({ ...device, close: () => (noteWatched(-1), device.close()) }, mode);
    const handle = new Userdata(file, this.meta);
    this.handles.set(file, new WeakRef(handle));
    (this.registry ??= this.startWatching()).register(handle, file);
    return handle;
  }

  private startWatching(): FinalizationRegistry<LuaFile> {
    const settings = this.state.slot(collector);
    settings.isObserved = true;
    settings.sweepers.push(() => this.closeDead());
    this.state.slot(closers).files = () => this.handles.forEach((_, file) => this.close(file));
    return new FinalizationRegistry((file) => this.close(file));
  }

  private sweep(): void {
    this.closeDead();
    if (this.handles.size > this.nextSweep / 2) {
      collectNow();
      this.closeDead();
    }
    this.nextSweep = 2 * this.handles.size + FIRST_SWEEP;
  }

  private closeDead(): void {
    for (const [file, handle] of this.handles) if (file.isClosed || !handle.deref()) this.close(file);
  }

  private close(file: LuaFile): void {
    this.handles.delete(file);
    if (!file.isClosed) attempt(() => file.close());
  }
}

/** The key of `state.slot`. */
export function openFiles(state: State): OpenFiles {
  return new OpenFiles(state);
}
