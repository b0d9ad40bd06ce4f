import type { Reporter } from "../../c-like/syntax/reporter.js";
import type {
  ClassDefinition,
  ConstantDefinition,
  FunctionDefinition,
  Identifier,
  Member,
  Program,
} from "../syntax/nodes.js";

const longestLineage = 200;

/** What one file defines, and what it needs of the globals. */
export class FileScope {
  readonly constants = new Map<string, ConstantDefinition>();
  readonly classes = new Map<string, ClassDefinition>();
  /** A method is under `Class::name`. */
  readonly functions = new Map<string, FunctionDefinition>();
  /** The first assignment to each name that is certain to be a global. */
  readonly assigned = new Map<string, Identifier>();
  /** By `Class::name`. */
  private readonly fields = new Map<string, Member>();
  private readonly listedMethods = new Map<string, Member>();

  constructor(
    { definitions }: Program,
    private readonly reporter: Reporter,
  ) {
    const globals = new Map<string, Identifier>();
    for (const definition of definitions) {
      const { name } = definition;
      if (definition.kind === "Class") this.addClass(definition);
      else if (definition.kind === "Constant") this.add(this.constants, name.name, definition, name);
      else this.add(this.functions, fullName(definition), definition, name);
      if (definition.kind === "Constant" || (definition.kind === "Function" && !definition.owner))
        this.add(globals, name.name, name, name);
    }
    for (const each of this.classes.values()) this.checkLineage(each);
  }

  /** A class and its ancestors, as far as this file declares them. */
  lineage(name: string): { names: string[]; isComplete: boolean } {
    const names: string[] = [];
    let next: string | undefined = name;
    while (next !== undefined && this.classes.has(next) && names.length <= longestLineage) {
      names.push(next);
      next = this.classes.get(next)!.base?.name;
    }
    return { names, isComplete: next === undefined };
  }

  field(className: string, name: string): Member | undefined {
    return this.fields.get(`${className}::${name}`);
  }

  isStatic(className: string, method: string): boolean {
    return this.listedMethods.get(`${className}::${method}`)?.isStatic === true;
  }

  private addClass(definition: ClassDefinition): void {
    const { name, members } = definition;
    this.add(this.classes, name.name, definition, name);
    for (const member of members)
      this.add(
        member.isMethod ? this.listedMethods : this.fields,
        `${name.name}::${member.name}`,
        member,
        member,
      );
  }

  private add<Item extends { line: number }>(
    items: Map<string, Item>,
    key: string,
    item: Item,
    at: Identifier,
  ): void {
    const earlier = items.get(key);
    if (!earlier) return void items.set(key, item);
    this.reporter.error(at, {
      code: "duplicate-name",
      message: `'${key}' is already defined, on line ${earlier.line}`,
    });
  }

  private checkLineage({ name, base }: ClassDefinition): void {
    const { names } = this.lineage(name.name);
    if (names.length <= longestLineage) return;
    const problem =
      new Set(names).size < names.length
        ? "has a class among its own ancestors"
        : `has more than ${longestLineage} ancestors`;
    this.reporter.error(base!, { code: "bad-base", message: `the lineage of '${name.name}' ${problem}` });
  }
}

function fullName({ owner, name }: FunctionDefinition): string {
  return owner ? `${owner.name}::${name.name}` : name.name;
}
