import type { Reflection } from "../../runtime/debug/reflection/format.js";
import { reflectionNamed } from "./naming.js";

/** A script that another one may load. */
export interface Reference {
  /** For `require`, a module's name, and otherwise a file's. */
  name: string;
  isModule: boolean;
}

const LOADING = /\b(require|dofile|loadfile)\s*[(,]?\s*["']([^"'\n]+)["']/g;

/** Looks ahead through a program, so that its first script can be compiled for what its last one names. */
export class ProgramScan {
  needs: Reflection = 0;
  private readonly seen = new Set<string>();

  constructor(
    /** The file that a reference in the file `from` leads to. */
    private readonly find: (reference: Reference, from: string) => string | undefined,
    /** One byte per character, or nothing if it cannot be read. */
    private readonly read: (file: string) => string | undefined,
  ) {}

  /** Takes in a script, and those that it loads by constant names. Gives all that the program needs so far. */
  add(file: string, bytes: string): Reflection {
    const pending = [{ file, bytes }];
    for (const { file: from, bytes: text } of pending) {
      this.needs |= reflectionNamed(text);
      for (const [, loader, name] of text.matchAll(LOADING)) {
        const found = this.find({ name, isModule: loader === "require" }, from);
        if (found === undefined || this.seen.has(found)) continue;
        this.seen.add(found);
        pending.push({ file: found, bytes: this.read(found) ?? "" });
      }
    }
    return this.needs;
  }

  /** Whether the file has been taken in as one that another loads. */
  has(file: string): boolean {
    return this.seen.has(file);
  }
}
