import { noResults, results } from "../../../../core/calls/results.js";
import type { Site } from "../../../../core/model/sites.js";
import {
  isHostObject,
  isTable,
  type LuaFunction,
  type Result,
  type Table,
  typeName,
  type Value,
} from "../../../../core/model/values.js";
import { truncate } from "../../../c-like/numbers.js";
import { asOf, type History } from "../../model/history.js";
import { type Machine, runningMachine } from "../../model/machine.js";
import { fail, variableAt } from "../../operations/errors.js";

type Complaint = (name: string, position: number, problem: string) => string;

const complaints: History<Complaint> = {
  "2.2": (name) => `incorrect arguments to function \`${name}'`,
  "2.5": (name) => `incorrect argument to function \`${name}'`,
  "3.0": (name, position, problem) =>
    `bad argument #${position} to function \`${name}'${problem && ` (${problem})`}`,
  "4.0": (name, position, problem) => `bad argument #${position} to \`${name}' (${problem})`,
};

/** A call of a library function. Positions count from 1. An optional argument may be absent, but not nil. */
export class Call {
  readonly machine: Machine = runningMachine();

  constructor(
    readonly site: Site,
    readonly name: string,
    readonly values: Value[],
  ) {}

  has(position: number): boolean {
    return position <= this.values.length;
  }

  at(position: number): Value {
    return this.has(position) ? this.values[position - 1] : undefined;
  }

  /** What `history` says of the running version. */
  choose<Fact>(history: History<Fact>): Fact {
    return asOf(this.machine.version, history)!;
  }

  fail(message: string): never {
    fail(this.site, message);
  }

  refuse(position: number, problem = ""): never {
    const name = this.machine.traits.namesVariables ? variableAt(this.site, 0)?.name : undefined;
    this.fail(this.choose(complaints)(name ?? this.name, position, problem));
  }

  refuseType(position: number, expected: string): never {
    const actual = this.has(position) ? typeName(this.at(position)) : "no value";
    this.refuse(
      position,
      `${expected} expected${this.machine.traits.namesVariables ? `, got ${actual}` : ""}`,
    );
  }

  any(position: number): Value {
    return this.has(position) ? this.at(position) : this.refuse(position, "value expected");
  }

  string(position: number, absent?: string): string {
    if (absent !== undefined && !this.has(position)) return absent;
    return this.machine.toText(this.at(position)) ?? this.refuseType(position, "string");
  }

  /** Nothing for an argument that is no number. */
  numeric(position: number): number | undefined {
    const value = this.at(position);
    return typeof value === "number" || this.machine.traits.readsArguments
      ? this.machine.toNumber(value)
      : undefined;
  }

  number(position: number, absent?: number): number {
    if (absent !== undefined && !this.has(position)) return absent;
    return this.numeric(position) ?? this.refuseType(position, "number");
  }

  int(position: number, absent?: number): number {
    return truncate(this.number(position, absent));
  }

  /** C's `(long)`. */
  long(position: number, absent?: number): number {
    const value = this.number(position, absent);
    return Math.abs(value) < 2 ** 63 ? Math.trunc(value) + 0 : -(2 ** 63);
  }

  table(position: number): Table {
    const value = this.at(position);
    return isTable(value) ? value : this.refuseType(position, "table");
  }

  /** A table, or an object of the host's in its place. */
  collection(position: number): Value {
    return isHostObject(this.at(position)) ? this.at(position) : this.table(position);
  }

  function(position: number): LuaFunction {
    const value = this.at(position);
    return typeof value === "function" ? value : this.refuseType(position, "function");
  }

  give(...values: Value[]): Result {
    return values.length === 0 ? noResults(this.site) : results(this.site, values);
  }
}
