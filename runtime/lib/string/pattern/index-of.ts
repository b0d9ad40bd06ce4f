import { meter, spend } from "../../../core/model/meter.js";

/** Looking for this many bytes takes time in proportion to the subject alone. */
const SHORT_NEEDLE = 16;

/** `subject.indexOf(needle, from)`, counted against the limits. */
export function indexOf(subject: string, needle: string, from: number): number {
  return meter.limited ? meteredIndexOf(subject, needle, from) : subject.indexOf(needle, from);
}

function meteredIndexOf(subject: string, needle: string, from: number): number {
  const head = needle.slice(0, SHORT_NEEDLE);
  for (;;) {
    const start = subject.indexOf(head, from);
    spend(1 + (((start < 0 ? subject.length : start + needle.length) - from) >> 4));
    if (start < 0 || subject.startsWith(needle, start)) return start;
    from = start + 1;
  }
}
