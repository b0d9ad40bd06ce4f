import { LuaFile } from "../../../lib/io/file.js";
import type { Device, OpenMode } from "../../../platform/system.js";
import type { Encoding } from "./encodings.js";

/** An open file, whose lines are read and written in the encoding that it has. */
export class TextFile extends LuaFile {
  private readonly lineEnd: string;

  constructor(
    device: Device,
    mode: OpenMode,
    private readonly encoding: Encoding,
  ) {
    super(device, mode);
    this.lineEnd = encoding.encode("\n");
    this.skipMark();
  }

  /** Gives the new position, which is never inside the byte-order mark. */
  override seek(...target: Parameters<LuaFile["seek"]>): number {
    const position = super.seek(...target);
    return position < this.encoding.mark.length ? this.skipMark() : position;
  }

  /** Without its line end. Nothing at the end of the file. */
  readText(): string | undefined {
    const saved = this.lineEnd.length === 1 ? this.readLine(false) : this.readWideLine();
    return saved && this.encoding.decode(saved).replace(/\r$/, "");
  }

  writeText(text: string): void {
    this.write(this.encoding.encode(text));
  }

  private skipMark(): number {
    const { length } = this.encoding.mark;
    return length > 0 ? super.seek("set", length) : 0;
  }

  private readWideLine(): string | undefined {
    if (this.peek() === "") return undefined;
    let line = "";
    for (let unit; (unit = this.read(2)) !== "" && unit !== this.lineEnd;) line += unit;
    return line;
  }
}
