import { NO_SUCH_FILE, SystemError, type Device, type OpenMode } from "../system.js";

interface MemoryFile {
  bytes: string;
}

/** There are no folders: a name is a key, less any `./` before it. */
const files = /* @__PURE__ */ new Map<string, MemoryFile>();
let temporaryCount = 0;

function keyOf(name: string): string {
  return name.replace(/^(\.\/)+/, "");
}

function existing(name: string): MemoryFile {
  const file = files.get(keyOf(name));
  if (file === undefined) throw new SystemError(NO_SUCH_FILE);
  return file;
}

export function openFile(name: string, mode: OpenMode): Device {
  if (mode[0] !== "r" && name !== "" && !files.has(keyOf(name))) files.set(keyOf(name), { bytes: "" });
  const file = existing(name);
  if (mode[0] === "w") file.bytes = "";
  return {
    read: (position) => file.bytes.slice(position),
    write(bytes, position) {
      const old = file.bytes;
      file.bytes =
        mode[0] === "a" || position === old.length
          ? old + bytes
          : old.slice(0, position).padEnd(position, "\0") + bytes + old.slice(position + bytes.length);
    },
    size: () => file.bytes.length,
    close() {},
  };
}

export function fileNames(): string[] {
  return [...files.keys()];
}

export function removeFile(name: string): void {
  existing(name);
  files.delete(keyOf(name));
}

export function renameFile(from: string, to: string): void {
  const file = existing(from);
  removeFile(from);
  files.set(keyOf(to), file);
}

export function temporaryName(): string {
  const name = `/tmp/lua_${++temporaryCount}`;
  openFile(name, "w");
  return name;
}
