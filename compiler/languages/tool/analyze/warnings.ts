/** What compiles, but is likely a slip. Other files and the host may define any name, so only near misses count. */
import { countProblem } from "../../../../runtime/languages/tool/model/calls.js";
import { SimilarNames } from "../../../lint/similar-names.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Call, Expression, FunctionDefinition, Name, Statement } from "../syntax/nodes.js";
import type { FileScope } from "./file-scope.js";

/** The fewest and most arguments of each built-in function. A built-in constant has none. */
export type BuiltIns = ReadonlyMap<string, [number, number] | undefined>;

export class Warnings {
  private readonly calls: Call[] = [];
  private readonly reads: [Name, FunctionDefinition][] = [];

  constructor(
    private readonly file: FileScope,
    private readonly builtIns: BuiltIns,
    private readonly reporter: Reporter,
  ) {}

  observe(node: Expression, within: FunctionDefinition): void {
    if (node.kind === "Call") this.calls.push(node);
    else if (node.kind === "Name" && node.binding!.kind === "global") this.reads.push([node, within]);
  }

  finish(): void {
    const { functions, constants, assigned } = this.file;
    const known = new Set([
      ...this.builtIns.keys(),
      ...functions.keys(),
      ...constants.keys(),
      ...assigned.keys(),
    ]);
    const globals = new SimilarNames(known);
    for (const { callee, arguments: values } of this.calls) {
      if (callee.kind !== "Name" || callee.binding!.kind !== "global" || assigned.has(callee.name)) continue;
      if (known.has(callee.name)) this.checkCount(callee, values.length);
      else this.suggest(callee, globals.near(callee.name));
    }
    const nearby = new Map<FunctionDefinition, SimilarNames>();
    for (const [name, within] of this.reads) {
      if (known.has(name.name)) continue;
      if (!nearby.has(within)) nearby.set(within, new SimilarNames(this.namesIn(within)));
      this.suggest(name, [...nearby.get(within)!.near(name.name), ...globals.near(name.name)]);
    }
    for (const each of functions.values()) this.checkConstructor(each);
  }

  private namesIn({ owner, parameters, locals }: FunctionDefinition): string[] {
    const lineage = owner ? this.file.lineage(owner.name).names : [];
    const fields = lineage
      .flatMap((name) => this.file.classes.get(name)!.members)
      .filter(({ isMethod }) => !isMethod);
    return [...parameters, ...locals, ...fields].map(({ name }) => name);
  }

  private suggest(written: Name, [meant]: string[]): void {
    if (meant === undefined) return;
    const message = `nothing in this file defines '${written.name}'`;
    this.reporter.warn(written, { code: "misspelt-global", message, hint: `did you mean '${meant}'?` });
  }

  private checkCount(callee: Name, count: number): void {
    const own = this.file.functions.get(callee.name)?.parameters.length;
    const arity = own === undefined ? this.builtIns.get(callee.name) : ([own, own] as [number, number]);
    const message = arity && countProblem(callee.name, arity, count);
    if (message)
      this.reporter.warn(callee, { code: "argument-count", message, hint: "this call halts the script" });
  }

  private checkConstructor({ owner, name, body }: FunctionDefinition): void {
    if (owner?.name !== name.name || givesValue(body)) return;
    this.reporter.warn(name, {
      code: "constructor-result",
      message: `'new ${name.name}' gives null, because this constructor returns nothing`,
      hint: "end it with return this;",
    });
  }
}

function givesValue(body: Statement[]): boolean {
  const last = body.at(-1);
  if (last?.kind === "If")
    return [last.otherwise ?? [], ...last.clauses.map((clause) => clause.body)].every(givesValue);
  return last?.kind === "Return" && last.value !== undefined;
}
