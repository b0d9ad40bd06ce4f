/** Local time as the C library finds it: from `TZ`, which names a file of the zone database or spells out a rule. */
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { LocalTime, TimeZone } from "../system.js";
import { ruleZone } from "./zone-rule.js";

const HEADER_BYTES = 44;
const TYPE_BYTES = 6;

/** The layout of one of a zone file's two blocks, whose times take `width` bytes. */
function blockAt(
  data: Buffer,
  start: number,
  width: number,
): Record<"count" | "times" | "indexes" | "types" | "names" | "end", number> {
  const [universalFlags, standardFlags, leaps, count, typeCount, nameBytes] = [20, 24, 28, 32, 36, 40].map(
    (at) => data.readUInt32BE(start + at),
  );
  const times = start + HEADER_BYTES;
  const indexes = times + count * width;
  const types = indexes + count;
  const names = types + typeCount * TYPE_BYTES;
  return {
    count,
    times,
    indexes,
    types,
    names,
    end: names + nameBytes + leaps * (width + 4) + standardFlags + universalFlags,
  };
}

/** A TZif file of version 2 or later: a block with 32-bit times, one with 64-bit times, and a rule for what comes after. */
function fileZone(data: Buffer): TimeZone | undefined {
  if (!/^TZif[2-9]/.test(data.toString("latin1", 0, 5))) return undefined;
  const { count, times, indexes, types, names, end } = blockAt(data, blockAt(data, 0, 4).end, 8);
  const kinds = Array.from({ length: (names - types) / TYPE_BYTES }, (_, index): LocalTime => {
    const at = types + index * TYPE_BYTES;
    const name = names + data[at + 5];
    return {
      offset: data.readInt32BE(at),
      isdst: data[at + 4] !== 0,
      name: data.toString("latin1", name, data.indexOf(0, name)),
    };
  });
  const changes = Array.from({ length: count }, (_, index) => Number(data.readBigInt64BE(times + 8 * index)));
  const later = ruleZone(data.toString("latin1", end).trim());
  return (seconds) => {
    const latest = changes.findLastIndex((change) => change <= seconds);
    if (later && latest === count - 1) return later(seconds);
    return kinds[latest < 0 ? 0 : data[indexes + latest]];
  };
}

function readZone(file: string): TimeZone | undefined {
  try {
    return fileZone(readFileSync(file));
  } catch {
    return undefined;
  }
}

function findZone(setting: string | undefined): TimeZone | undefined {
  if (setting === undefined) return readZone("/etc/localtime");
  const name = setting.replace(/^:/, "");
  const database = process.env.TZDIR || "/usr/share/zoneinfo";
  const zone = readZone(resolve(database, name)) ?? ruleZone(name);
  if (zone !== undefined || (name !== "" && !existsSync(database))) return zone;
  const universal = {
    offset: 0,
    isdst: false,
    name: name === "" ? "UTC" : (/^[a-z]{3,}/i.exec(name)?.[0] ?? ""),
  };
  return () => universal;
}

let known: { setting: string | undefined; zone: TimeZone | undefined } | undefined;

/** Nothing where the system has no zone database, as on Windows. The engine's own will have to do. */
export function localZone(): TimeZone | undefined {
  const setting = process.env.TZ;
  if (known === undefined || known.setting !== setting) known = { setting, zone: findZone(setting) };
  return known.zone;
}
