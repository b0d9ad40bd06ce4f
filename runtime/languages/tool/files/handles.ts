/** Open files, with the flags of Windows' `CreateFile`. */
import { openFile } from "#platform";
import { current } from "../../../core/model/current.js";
import type { Value } from "../../../core/model/values.js";
import type { OpenMode } from "../../../platform/system.js";
import { withFile } from "../../c-like/files.js";
import { refuse } from "../model/halt.js";
import { builtIn, Family, type Parameter } from "../lib/built-in.js";
import { instanceOf, integer, text } from "../lib/parameters.js";
import { withoutLineEnd } from "../model/text.js";
import { DWord, Handle, numberOf } from "../model/values.js";
import { encodingAt, kindOf, orNull, path, readText, succeeds, writeWhole } from "./disk.js";
import { TextFile } from "./text-file.js";

const flags = {
  GENERIC_READ: new DWord(0x80000000),
  GENERIC_WRITE: 0x40000000,
  GENERIC_ALL: 0x10000000,
  FILE_SHARE_READ: 1,
  FILE_SHARE_WRITE: 2,
  CREATE_NEW: 1,
  CREATE_ALWAYS: 2,
  OPEN_EXISTING: 3,
  OPEN_ALWAYS: 4,
  TRUNCATE_EXISTING: 5,
  FILE_BEGIN: 0,
  FILE_CURRENT: 1,
  FILE_END: 2,
};

/** With FILE_WRITE_DATA and FILE_APPEND_DATA. */
const WRITING = flags.GENERIC_WRITE | flags.GENERIC_ALL | 2;
const APPENDING = 4;

/** The key of a `state.slot`. */
function openFiles(): { byNumber: Map<number, TextFile>; latest: number } {
  return { byNumber: new Map(), latest: 0 };
}

function modeOf(access: number): OpenMode {
  if (access & WRITING) return "r+";
  return access & APPENDING ? "a+" : "r";
}

function open(name: string, access: number, _share: number, disposition: number): Value {
  if (disposition < flags.CREATE_NEW || disposition > flags.TRUNCATE_EXISTING)
    refuse(`the disposition must be from 1 (CREATE_NEW) to 5 (TRUNCATE_EXISTING), not ${disposition}`);
  const kind = kindOf(name);
  const mode = modeOf(access);
  const mustExist = disposition === flags.OPEN_EXISTING || disposition === flags.TRUNCATE_EXISTING;
  if (kind === undefined ? mustExist : kind === "folder" || disposition === flags.CREATE_NEW) return 0;
  if (disposition === flags.TRUNCATE_EXISTING && mode === "r") return 0;
  const empties = disposition === flags.CREATE_ALWAYS || disposition === flags.TRUNCATE_EXISTING;
  if ((kind === undefined || empties) && !writeWhole(name, "")) return 0;
  const opened = orNull(() => new TextFile(openFile(name, mode), mode, encodingAt(name)));
  if (opened === undefined) return 0;
  const files = current.state.slot(openFiles);
  files.byNumber.set(++files.latest, opened);
  return new Handle(files.latest);
}

const handle = instanceOf(Handle, "file's Handle");

const file: Parameter<TextFile> = {
  ...handle,
  read: (value) =>
    current.state.slot(openFiles).byNumber.get((value as Handle).payload) ?? refuse("this file is not open"),
};

/** Also the 0 of an open that has failed. */
const anyHandle: Parameter<number> = {
  wanted: handle.wanted,
  accepts: (value) => value === 0 || handle.accepts(value),
  read: numberOf,
};

function close(number: number): boolean {
  const { byNumber } = current.state.slot(openFiles);
  const subject = byNumber.get(number);
  return byNumber.delete(number) && succeeds(() => subject!.close());
}

function append(name: string, added: string): boolean {
  const saved = encodingAt(name).encode(added);
  return succeeds(() => withFile(name, "a", (end) => end.write(saved)));
}

/** With Win32's four arguments, the third is the high half of the distance. */
function seek(subject: TextFile, low: number, third = flags.FILE_BEGIN, fourth?: number): number {
  const method = fourth ?? third;
  const distance = fourth === undefined || third === 0 ? low : third * 2 ** 32 + (low >>> 0);
  const whence = (["set", "cur", "end"] as const)[method] ?? refuse("the method must be 0, 1 or 2");
  return orNull(() => subject.seek(whence, distance)) ?? -1;
}

export const fileFunctions = new Family(
  {
    OpenCreateFile: builtIn([path, integer, integer, integer], open),
    SetFilePointer: builtIn([file, integer, integer, integer], seek, 2),
    WriteLineToFile: builtIn([file, text], (subject, line) =>
      succeeds(() => subject.writeText(`${withoutLineEnd(line)}\n`)),
    ),
    ReadLineFromFile: builtIn([file], (subject) => orNull(() => subject.readText())),
    CloseFile: builtIn([anyHandle], close),
    ReadTextFile: builtIn([path], readText),
    WriteTextFile: builtIn([path, text], writeWhole),
    AppendTextFile: builtIn([path, text], append),
  },
  flags,
);
