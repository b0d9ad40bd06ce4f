import { allocate, spend } from "../../../core/model/meter.js";
import type { Site } from "../../../core/model/sites.js";
import { type Machine, machineOf } from "../model/machine.js";
import { chainOf, Namespace } from "../model/values.js";
import { fail, suggestion } from "./errors.js";

const NAMESPACE_BYTES = 512;

/** It is made if it is new. */
export function namespaceNamed(machine: Machine, name: string): Namespace {
  if (name === "") return machine.functions;
  if (!machine.namespaces.has(name)) {
    allocate(NAMESPACE_BYTES + name.length);
    machine.namespaces.set(name, new Namespace(name));
  }
  return machine.namespaces.get(name)!;
}

/** After anything that changes what a name resolves to. */
export function forgetCalls({ filledCaches }: Machine): void {
  for (const cache of filledCaches) for (const key in cache) cache[key] = undefined;
  filledCaches.clear();
}

/** The chain, charged as work. */
export function ancestry(first: Namespace | undefined): Namespace[] {
  const chain = chainOf(first);
  spend(chain.length);
  return chain;
}

/** Puts `parent` in the chain of `child`, or gives the reason why it cannot be. */
export function link(machine: Machine, child: Namespace, parent: Namespace): string | undefined {
  const [own, other] = [ancestry(child), ancestry(parent)];
  if (own.includes(parent)) return undefined;
  if (other.includes(child)) return `cannot link ${child.name} to ${parent.name}, which is already its child`;
  if (child.parent === undefined || other.includes(child.parent)) {
    child.parent = parent;
  } else if (parent.parent !== undefined) {
    return `cannot link ${child.name} to ${parent.name}: it is already linked to ${child.parent.name}`;
  } else if (parent.native === undefined) {
    parent.parent = child.parent;
    child.parent = parent;
  } else if (!own.some(({ native }) => native)) {
    own.at(-1)!.parent = parent;
  }
  forgetCalls(machine);
  return undefined;
}

/** `void Child::OnCreate() : Parent`. */
export function derive(site: Site, child: string, parent: string): void {
  const machine = machineOf();
  const base = machine.namespaces.get(parent);
  if (!base)
    fail(
      site,
      `${child} derives from an unknown class '${parent}'${suggestion(parent, machine.namespaces.keys())}`,
    );
  const refusal = link(machine, namespaceNamed(machine, child), base);
  if (refusal) fail(site, refusal);
}
