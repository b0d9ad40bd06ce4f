/** The functions that print what a context holds. */
import { spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { printLine } from "../../../lib/streams.js";
import { schedulerOf } from "../../../scheduler/operations.js";
import type { Machine } from "../model/machine.js";
import { formatSignature } from "../model/types.js";
import { type Code, type Dynamic, type Namespace, NONE, type TinObject, typeOf } from "../model/values.js";
import { displayText } from "../operations/display.js";
import { complain, describeObject } from "../operations/errors.js";
import { readGlobal } from "../operations/globals.js";
import { membersOf } from "../operations/members.js";
import { ancestry } from "../operations/namespaces.js";
import { unhash } from "../operations/schedules.js";
import { contentsOf } from "../operations/sets.js";

const INDENT = "    ";

function show(line: string, depth = 0): void {
  spend(1 + depth + (line.length >> 4));
  printLine(INDENT.repeat(depth) + line);
}

function printObject({ id, name, namespace }: TinObject, depth = 0): void {
  const chain = ancestry(namespace).map((each) => (each.native ? `[${each.name}]` : each.name));
  show(`[${id}] ${name}: ${chain.join("-->")}`, depth);
}

export function listContents(set: TinObject, depth: number): void {
  for (const object of contentsOf(set)?.items ?? []) {
    printObject(object, depth);
    listContents(object, depth + 1);
  }
}

function listValues(site: Site, values: [name: string, value: Dynamic][]): void {
  for (const [name, value] of values) show(`[${typeOf(value)}] ${name}: ${displayText(site, value)}`, 1);
}

function listRoutines({ routines }: Namespace): void {
  for (const { signature, origin } of routines.values()) if (origin) show(formatSignature(signature), 1);
}

export function listMembers(site: Site, object: TinObject): void {
  listValues(site, membersOf(object));
}

export function listMethods(_site: Site, object: TinObject): void {
  ancestry(object.namespace).forEach(listRoutines);
}

/** A function that lists something of an object, or for 0 of the context. */
function listing(ofObject: typeof listMembers, ofContext: (site: Site) => void): Code {
  return (site, object: TinObject) => {
    if (object === NONE) ofContext(site);
    else if (object.isAlive) ofObject(site, object);
    else complain(site, `cannot list ${describeObject(object)}`);
  };
}

export function listingFunctions(machine: Machine): Record<string, Code> {
  return {
    PrintObject: (_, object: TinObject) => void (object.isAlive && printObject(object)),
    ListObjects() {
      show("");
      for (const object of machine.objects.values()) {
        if (object.owner) continue;
        printObject(object);
        listContents(object, 1);
      }
    },
    ListVariables: listing(listMembers, (site) =>
      listValues(
        site,
        [...machine.globals].map(([name, global]) => [name, readGlobal(site, global)]),
      ),
    ),
    ListFunctions: listing(listMethods, () => listRoutines(machine.functions)),
    ListSchedules() {
      const waiting = [...machine.requests].filter(([, { thread }]) => thread.status !== "dead");
      for (const [id, { target, hash, period, thread }] of waiting.toSorted(
        ([, a], [, b]) => a.thread.wakeTime - b.thread.wakeTime,
      )) {
        const timing = `in ${Math.max(Math.round(thread.wakeTime - schedulerOf().time), 0)} ms${period ? `, every ${period} ms` : ""}`;
        show(`ReqID: ${id}, ObjID: ${target.id}, Function: ${unhash(machine, hash)}, ${timing}`);
      }
    },
  };
}
