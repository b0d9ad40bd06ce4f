import { awaitsAtTopLevel } from "../compiler/interface/awaits.js";
import { decodeBytes } from "../compiler/source/encoding.js";
import type { Reflection } from "../runtime/debug/reflection/format.js";
import { type Dependency, link, type LinkContext, type Links, type Needs } from "./links.js";
import { isInProject } from "./paths.js";

/** What parsing a script shows. */
export interface Reading {
  needs: Needs;
  /** Its syntax error, if that may only mean that it is for another Lua than this one. */
  foreignSyntax?: string;
}

/** A script's links, and what the rest of its program means for it. */
export interface Findings {
  links: Links;
  awaits: boolean;
  reflection: Reflection;
  hasThreads: boolean;
}

/** What only LuaJIT or another version of Lua has. */
const ofAnotherLua = /^(ffi|jit|jit\.\w+|bit|bit32|utf8|string\.buffer|table\.(new|clear))$/;

interface Entry extends Reading {
  links: Links;
}

/**
 * Looks past the script that is being compiled, at those that it leads to. A bundler does not say how a module was
 * reached, so it is the requiring script that finds out whether an optional module can run at all.
 */
export class Survey {
  private readonly entries = new Map<string, Entry>();
  /** For each script, the reflection that the programs which hold it ask of every function. */
  private readonly asked = new Map<string, Reflection>();
  /** The scripts of programs that use coroutines. */
  private readonly threaded = new Set<string>();

  constructor(
    private readonly context: LinkContext,
    private readonly read: (file: string) => Reading,
  ) {}

  /** For when files may have changed. */
  forget(): void {
    this.entries.clear();
  }

  examine(file: string, needs: Needs, isTolerated: boolean): Findings {
    const links = (): Links => link(file, needs, this.context);
    const preloads = this.context.preloads.size;
    const entry = { needs, links: links(), foreignSyntax: this.entries.get(file)?.foreignSyntax };
    this.entries.set(file, entry);
    const reached = this.join([file]);
    // One of those may have supplied a module that seemed to be missing.
    if (this.context.preloads.size > preloads) entry.links = links();
    const all = reached.map((each) => this.entry(each).needs);
    return {
      links: { ...this.tolerate(entry.links, isTolerated), reached },
      awaits:
        all.some(({ namesAwait }) => namesAwait) && awaitsAtTopLevel(all.map(({ awaits = [] }) => awaits)),
      reflection: this.asked.get(file) ?? 0,
      hasThreads: this.threaded.has(file),
    };
  }

  /** Takes these scripts and all that they lead to for one program, and gives them. */
  join(entries: string[]): string[] {
    const files = this.reach(entries, () => true);
    const reflection = files.reduce((bits, file) => bits | (this.entry(file).needs.reflection ?? 0), 0);
    if (reflection !== 0)
      for (const file of files) this.asked.set(file, reflection | (this.asked.get(file) ?? 0));
    if (files.some((file) => this.entry(file).needs.hasThreads))
      for (const file of files) this.threaded.add(file);
    return files;
  }

  /** Changes `links` so that no optional module fails the build. In a tolerated script, all are optional. */
  private tolerate(links: Links, isTolerated: boolean): Links {
    const problems = links.problems.map((problem) =>
      isTolerated ? { ...problem, severity: "warning" as const } : problem,
    );
    const consulted = new Set<string>();
    const dependencies = links.dependencies.flatMap((dependency): Dependency[] => {
      const { kind, target, required, name } = dependency;
      if (kind !== "script" || !(dependency.isOptional || isTolerated)) return [dependency];
      const needed = this.reach([target], ({ isOptional }) => !isOptional);
      for (const file of needed) consulted.add(file);
      const advice = this.entry(target).foreignSyntax;
      if (advice === undefined || !required) {
        const lacks = needed.flatMap((file) => this.lacks(file));
        // A condition in the project's own code is seldom about what is installed, so a misspelt name stays an error.
        const expectsFailure =
          isTolerated || required?.guard === "pcall" || !isInProject(this.context.resolver.home, target);
        const isExcused =
          expectsFailure || lacks.every((lacked) => lacked === undefined || ofAnotherLua.test(lacked));
        return [{ ...dependency, isTolerated: lacks.length > 0 && isExcused }];
      }
      problems.push({
        required,
        code: "module-left-out",
        severity: "warning",
        name: decodeBytes(name),
        advice,
      });
      return [];
    });
    return this.withConsulted({ ...links, dependencies, problems }, [...consulted]);
  }

  private withConsulted(links: Links, files: string[]): Links {
    const absent = new Set([...links.absent, ...files.flatMap((file) => this.entry(file).links.absent)]);
    return { ...links, absent: [...absent], consulted: [...new Set([...links.consulted, ...files])] };
  }

  /** The modules without which a script cannot run, and `undefined` if it needs another Lua's syntax. */
  private lacks(file: string): (string | undefined)[] {
    const { links, foreignSyntax } = this.entry(file);
    if (foreignSyntax !== undefined) return [undefined];
    return links.problems.filter(({ severity }) => severity === "error").map(({ name }) => name);
  }

  private reach(starts: string[], follows: (dependency: Dependency) => boolean): string[] {
    const files = new Set(starts);
    for (const file of files) {
      for (const dependency of this.entry(file).links.dependencies)
        if (dependency.kind === "script" && follows(dependency)) files.add(dependency.target);
    }
    return [...files];
  }

  private entry(file: string): Entry {
    let entry = this.entries.get(file);
    if (!entry) {
      const reading = this.read(file);
      this.entries.set(file, (entry = { ...reading, links: link(file, reading.needs, this.context) }));
    }
    return entry;
  }
}
