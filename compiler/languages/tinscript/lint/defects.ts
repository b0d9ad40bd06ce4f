/** Where the original has a defect, a script does here what was meant. These are the places where that may show. */
import { builtIns } from "../../../../runtime/languages/tinscript/model/built-ins.js";
import { kindOf, ruleFor } from "../../../../runtime/languages/tinscript/model/operator-rules.js";
import { readInt } from "../../../../runtime/languages/tinscript/model/text.js";
import type { Type } from "../../../../runtime/languages/tinscript/model/types.js";
import { addTo } from "../../../lists.js";
import type { Span } from "../../../tree.js";
import type { Reporter } from "../../c-like/syntax/reporter.js";
import type { Scope, Script } from "../analyze/script.js";
import { signatureOf, singleType, typeOf } from "../analyze/types.js";
import type { Binary, Call, Definition, Expression, Schedule, Statement } from "../syntax/nodes.js";
import { type Part, walk } from "../syntax/walk.js";
import { isRegrouped } from "./regrouping.js";

const LARGE = 2 ** 30;

export class Defects {
  /** By the name of each function or method: the names that it calls. */
  private readonly callees = new Map<string, Set<string>>();
  private readonly byName = new Map<string, Definition[]>();
  private readonly users = new Map<string, Set<string>>();
  private readonly called = new Set<string>();
  private schedulesFunctions = false;

  constructor(
    private readonly script: Script,
    private readonly reporter: Reporter,
  ) {
    for (const { definition, body } of [script.top, ...script.scopes]) {
      const name = definition?.signature.name ?? "";
      const callees = this.callees.get(name) ?? new Set();
      this.callees.set(name, callees);
      if (definition) this.byName.set(name, [definition, ...(this.byName.get(name) ?? []).slice(0, 8)]);
      walk(body, (node) => {
        if (node.kind === "Call") for (const names of [callees, this.called]) names.add(node.name);
        if (node.kind === "Schedule" && node.keyword !== "execute")
          this.schedulesFunctions ||= isZero(node.target);
      });
    }
  }

  private warn(at: Span, original: string, here: string): void {
    this.reporter.warn(at, {
      code: "differs-from-original",
      message: `in the original TinScript, ${original}`,
      hint: `here ${here}`,
    });
  }

  private typeOf(node: Expression, scope: Scope): Type | undefined {
    return typeOf(this.script, scope, node, true);
  }

  private isComputedNumber(node: Expression, scope: Scope): boolean {
    return node.kind !== "Literal" && /^(int|float)$/.test(this.typeOf(node, scope) ?? "");
  }

  check(node: Part, scope: Scope): void {
    if (node.kind === "Binary") this.checkOperator(node, scope);
    else if (node.kind === "Call") this.checkCall(node, scope);
    else if (node.kind === "Schedule") this.checkSchedule(node);
    else if (node.kind === "Loop" || node.kind === "Block") this.checkQueue(node.body);
    else if (node.kind === "If")
      for (const { body } of [...node.clauses, { body: node.otherwise ?? [] }]) this.checkQueue(body);
    else if (node.kind === "Create" && !node.name && this.called.has("GetObjectName")) {
      this.warn(node, "an object without a name gives '<hash:0x00000000>' as its name", "its name is empty");
    } else if (node.kind === "Index" && this.typeOf(node.container, scope) === "hashtable") {
      const key = node.keys.find((each) => this.isComputedNumber(each, scope));
      if (key) this.warn(key, "an entry whose key is a number can be lost", "it is kept");
    } else if (
      node.kind === "Evaluation" &&
      scope.definition &&
      (node.value.kind === "Binary" || node.value.kind === "Index")
    ) {
      this.warn(node, "a value that is not used is an error when the function returns", "it is dropped");
    } else if (node.kind === "Return" && node.value?.kind === "Literal" && node.value.text === "true") {
      const isNumber = /^(int|float)$/.test(scope.definition!.signature.result) && node.value.type === "bool";
      if (isNumber) this.warn(node, "this returns 0", "it returns 1");
    }
  }

  checkStatements(body: Statement[], scope: Scope): void {
    const bare = scope.definition ? undefined : body.slice(0, -1).find(({ kind }) => kind === "Block");
    if (bare)
      this.warn({ start: bare.end - 1, end: bare.end }, "this brace ends the file", "the rest runs too");
    this.checkQueue(body);
  }

  private checkOperator(node: Binary, scope: Scope): void {
    const { operator, left, right } = node;
    if (isRegrouped(node))
      this.warn(
        node,
        "these operators are grouped wrongly",
        "they follow their precedence and the parentheses",
      );
    const kind = kindOf(operator);
    if (kind !== "equality" && kind !== "order") return;
    const [first, second] = [this.typeOf(left, scope), this.typeOf(right, scope)];
    const known = [first, second].find((type) => type === "object" || type === "vector3f");
    const rule = first && second ? ruleFor(operator, singleType(first), singleType(second)) : known;
    if (operator === "!=" && (rule === "bool" || rule === "object" || rule === "vector3f")) {
      this.warn(node, `'!=' on ${rule}s gives the answer of '=='`, "it is true where they differ");
    } else if (kind === "order" && rule === "int" && [left, right].some(isLarge)) {
      this.warn(node, "ints that are 2^31 or more apart compare the wrong way", "they compare by value");
    }
  }

  /** The functions and methods of this file that may come to call `name`, and itself. */
  private usersOf(name: string): Set<string> {
    if (!this.users.has(name)) {
      const callers = new Map<string, string[]>();
      for (const [caller, callees] of this.callees) {
        for (const callee of callees) addTo(callers, callee, caller);
      }
      const users = new Set([name]);
      for (const user of users) for (const caller of callers.get(user) ?? []) users.add(caller);
      this.users.set(name, users);
    }
    return this.users.get(name)!;
  }

  private checkCall(node: Call, scope: Scope): void {
    const signature = signatureOf(this.script, node);
    if (!signature) return;
    if (!builtIns.has(node.name)) {
      const number = node.arguments.find(
        (value, index) =>
          signature.parameters[index]?.type === "string" &&
          /^(int|float)$/.test(this.typeOf(value, scope) ?? ""),
      );
      if (number)
        this.warn(
          number,
          "a number that is passed as a string can vanish at the next built-in call",
          "it stays",
        );
      return;
    }
    if (node.name === "ScheduleCancel" && this.schedulesFunctions) {
      this.warn(node, "this also cancels every call whose target is 0", "it cancels only that request");
    }
    let inner: Call | undefined;
    walk(node.arguments.slice(1), (part) => {
      if (part.kind === "Call" && this.usersOf(node.name).has(part.name)) inner ??= part;
    });
    if (inner)
      this.warn(
        inner,
        `calling ${node.name} again from here wipes the arguments before this one`,
        "they are kept",
      );
  }

  private checkSchedule(node: Schedule): void {
    if (node.keyword === "execute" && this.schedulesFunctions) {
      this.warn(node, "'execute' cancels every call whose target is 0", "it cancels nothing");
    }
    const named =
      node.hash.kind === "Call" && node.hash.name === "Hash" && node.hash.arguments.length === 1
        ? node.hash.arguments[0]
        : node.hash;
    const name = named.kind === "Literal" ? (named.hashed ?? named.text) : "";
    const candidates = (this.byName.get(name) ?? []).filter(
      ({ signature }) => !signature.namespace === isZero(node.target),
    );
    if (candidates.some(({ signature }) => signature.result !== "void")) {
      this.warn(node, `this crashes, because ${name} is not 'void'`, "it is called");
    } else if (candidates.some(({ signature }) => signature.parameters.length < node.arguments.length)) {
      this.warn(
        node,
        `this crashes, because ${name} takes fewer arguments`,
        "that is an error when it is due",
      );
    }
  }

  /** The original puts a call in front if it is due no later than the first, and else after the first that is due no earlier. */
  private checkQueue(body: Statement[]): void {
    const delays: number[] = [];
    for (const statement of body) {
      const value =
        statement.kind === "Declaration"
          ? statement.initial?.value
          : "value" in statement
            ? statement.value
            : undefined;
      if (value?.kind !== "Schedule" || value.keyword === "execute") continue;
      const delay = Math.max(value.delay, 1);
      if (delays.length === 0 || delay > delays.at(-1)!) delays.push(delay);
      else if (delay < delays[0]) delays.unshift(delay);
      else
        return this.warn(
          value,
          "this call may run out of turn",
          "calls run as they fall due, and ties in the order of their requests",
        );
    }
  }
}

function isZero(node: Expression): boolean {
  return node.kind === "Literal" && readInt(node.text) === 0;
}

function isLarge(node: Expression): boolean {
  if (node.kind === "Unary") return isLarge(node.operand);
  return node.kind === "Literal" && Math.abs(readInt(node.text)) >= LARGE;
}
