import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { printLine } from "../../../lib/streams.js";
import { compareBytes } from "../../c-like/strings.js";
import type { Machine } from "../model/machine.js";
import { hashOf } from "../model/text.js";
import type { Code } from "../model/values.js";
import { unhash } from "../operations/schedules.js";

const HASHED_BYTES = 48;

/** It stops at the first empty text after `a`. The parameters are spelt out, so that a call makes no array. */
function StringCat(_site: Site, a = "", b = "", c = "", d = "", e = "", f = "", g = "", h = ""): string {
  let text = a + b;
  if (b && c) text += c + (d && d + (e && e + (f && f + (g && g + h))));
  allocate(text.length);
  return text;
}

export function stringFunctions(machine: Machine): Record<string, Code> {
  return {
    StringCat,
    Print(site, ...texts: string[]) {
      const text = StringCat(site, ...texts);
      printLine(text);
      return text;
    },
    StringLen: (_, text: string) => text.length,
    StringCmp(_, a: string, b: string) {
      spend(a.length >> 6);
      return compareBytes(a, b);
    },
    // C's `char` has a sign.
    CharToInt: (_, text: string) => (text.charCodeAt(0) << 24) >> 24,
    IntToChar: (_, code: number) => (code < 32 || code > 255 ? "" : String.fromCharCode(code)),
    Hash(_, first = "", ...rest: string[]) {
      const [hash, more] = [hashOf(first), rest.join("")];
      spend((first.length + more.length) >> 3);
      if (hash !== 0 && !machine.hashedText.has(hash)) {
        allocate(HASHED_BYTES);
        machine.hashedText.set(hash, first);
      }
      return hashOf(more, hash);
    },
    Unhash: (_, hash: number) => unhash(machine, hash),
  };
}
