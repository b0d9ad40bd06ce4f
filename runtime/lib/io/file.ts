import { allocate } from "../../core/model/meter.js";
import { BAD_DESCRIPTOR, ILLEGAL_SEEK, seekTarget, SystemError } from "../../platform/system.js";
import type { Device, ExitStatus, OpenMode, Whence } from "../../platform/system.js";
import { ownSlice } from "../../platform/own-slice.js";
import { BUFFER_SIZE, flushLater, forgetBuffer } from "../streams.js";
import { attempt } from "../system-results.js";

/** A buffered file, like C's `FILE`. Any method may throw a `SystemError`. */
export class LuaFile {
  isClosed = false;
  buffering: "no" | "line" | "full" = "full";
  /** Read from the device, and not yet taken from `offset` on. */
  private input = "";
  private offset = 0;
  /** Written by the script, and not yet to the device. */
  private output = "";
  /** Where the device is: after `input`, before `output`. */
  private position: number;
  /** Of a flush that the script did not ask for. Its next one reports it. */
  private failure: SystemError | void = undefined;

  /** `flushDevice` marks a standard stream, which stays open and has its buffer elsewhere. */
  constructor(
    readonly device: Device,
    readonly mode: OpenMode,
    readonly flushDevice?: () => void,
  ) {
    this.position = mode === "a" ? (device.size?.() ?? 0) : 0;
  }

  /** The next byte without taking it, or "" at the end. */
  peek(): string {
    return this.offset < this.input.length || this.refill() ? this.input[this.offset] : "";
  }

  read(count: number): string {
    let bytes = "";
    while (bytes.length < count && this.peek() !== "") bytes += this.take(this.offset + count - bytes.length);
    return bytes;
  }

  /** Nothing at the end. */
  readLine(keepsEnd: boolean): string | undefined {
    let line = "";
    while (this.peek() !== "") {
      const end = this.input.indexOf("\n", this.offset);
      if (end < 0) {
        line += this.take(Infinity);
        continue;
      }
      line += this.take(keepsEnd ? end + 1 : end);
      this.offset = end + 1;
      return line;
    }
    return line || undefined;
  }

  private take(end: number): string {
    const bytes = ownSlice(this.input, this.offset, end);
    this.offset += bytes.length;
    return bytes;
  }

  private refill(): boolean {
    if (this.mode === "w" || this.mode === "a") throw new SystemError(BAD_DESCRIPTOR);
    this.flush();
    this.input = this.device.read(this.position);
    this.offset = 0;
    this.position += this.input.length;
    allocate(this.input.length);
    return this.input !== "";
  }

  write(bytes: string): void {
    if (this.mode === "r") throw new SystemError(BAD_DESCRIPTOR);
    allocate(bytes.length);
    if (this.flushDevice) this.device.write(bytes, 0);
    else {
      if (this.output === "") {
        this.dropInput();
        flushLater(this);
      }
      this.output += bytes;
    }
    const isDue =
      this.buffering === "full"
        ? this.output.length > BUFFER_SIZE
        : this.buffering === "no" || bytes.includes("\n");
    if (isDue) this.flush();
  }

  private dropInput(): void {
    this.position -= this.input.length - this.offset;
    this.input = "";
    this.offset = 0;
  }

  flush(): void {
    this.flushDevice?.();
    const { failure } = this;
    this.failure = undefined;
    this.writeOut();
    if (failure) throw failure;
  }

  flushQuietly(): void {
    this.failure = attempt(() => this.writeOut()) ?? this.failure;
  }

  private writeOut(): void {
    const bytes = this.output;
    if (bytes === "") return;
    this.output = "";
    this.device.write(bytes, this.position);
    this.position = this.mode[0] === "a" ? (this.device.size?.() ?? 0) : this.position + bytes.length;
  }

  seek(whence: Whence, offset: number): number {
    const { seek, size } = this.device;
    if (!seek && !size) throw new SystemError(ILLEGAL_SEEK);
    this.flush();
    const fromDevice = whence === "cur" ? offset - (this.input.length - this.offset) : offset;
    const target = seek ? seek(whence, fromDevice) : seekTarget(whence, fromDevice, this.position, size!);
    this.dropInput();
    return (this.position = target);
  }

  close(): ExitStatus | void {
    this.isClosed = true;
    forgetBuffer(this);
    try {
      this.flush();
    } catch (caught) {
      this.device.close();
      throw caught;
    }
    return this.device.close();
  }
}
