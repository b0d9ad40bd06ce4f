import { type Binding, type Bindings, original } from "../interface/bindings.js";
import { forEachNode } from "../interface/visit.js";
import type { Expression, FunctionExpression, Variable } from "../tree.js";

/** These refuse the userdata that a JavaScript object is, or tell it from a table. */
const rawFunctions = new Set(["next", "rawget", "rawset", "rawlen", "setmetatable", "getmetatable"]);

/** Finds the parameters that only a real table will do for, following them into the file's other functions. */
export class RawUses {
  private readonly known = new Map<Variable, boolean>();

  constructor(private readonly bindings: Bindings) {}

  needsTable(owner: FunctionExpression, index: number, depth = 0): boolean {
    const parameter = owner.parameters[index];
    if (parameter === undefined || depth > 16) return false;
    if (!this.known.has(parameter))
      this.known.set(parameter, false).set(parameter, this.search(owner, parameter, depth));
    return this.known.get(parameter)!;
  }

  private valueOf(binding: Binding | undefined): Expression | undefined {
    return binding && original(binding).definitions[0]?.value;
  }

  /** A global's name, also through `local next = next`. */
  private nameOf(node: Expression | undefined): string | undefined {
    const value = node?.kind === "Local" ? this.bindings.local(node.variable).definitions[0]?.value : node;
    return value?.kind === "Global" ? value.name : undefined;
  }

  private search(owner: FunctionExpression, parameter: Variable, depth: number): boolean {
    const parts = new Set([parameter]);
    const found = { raw: false, type: false, table: false, userdata: false };

    /** Whether it is the parameter, or something in it. */
    function isPart(node: Expression | undefined): boolean {
      while (node?.kind === "Index" || node?.kind === "Logical")
        node = node.kind === "Index" ? node.object : node.left;
      return node?.kind === "Local" && parts.has(node.variable);
    }

    forEachNode(owner, (node) => {
      if (node.kind === "String" && (node.value === "table" || node.value === "userdata"))
        found[node.value] = true;
      if (node.kind === "LocalDeclaration") {
        node.variables.forEach((variable, index) => isPart(node.values[index]) && parts.add(variable));
      } else if (node.kind === "GenericFor") {
        const [step, subject] = node.values;
        if (this.nameOf(step) === "next" && isPart(subject)) found.raw = true;
        if (step.kind === "Call" && node.variables[1] && isPart(step.arguments[0]))
          parts.add(node.variables[1]);
      } else if (node.kind === "Call") {
        const name = node.method ? undefined : this.nameOf(node.callee);
        if (isPart(node.arguments[0])) {
          found.raw ||= rawFunctions.has(name ?? "");
          found.type ||= name === "type";
        }
        const target = this.bindings.find(node.callee);
        const callee = this.valueOf(
          node.method && target ? original(target).members.get(node.method.value) : target,
        );
        if (callee?.kind !== "Function") return;
        const first = node.method ? 1 : 0;
        found.raw ||= node.arguments.some(
          (value, index) => isPart(value) && this.needsTable(callee, first + index, depth + 1),
        );
      }
    });
    // A function that knows of userdata was written with JavaScript's objects in mind.
    return (found.raw || (found.type && found.table)) && !found.userdata;
  }
}
