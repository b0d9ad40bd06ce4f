import type { Site } from "../../../core/model/sites.js";
import type { Library } from "../../../core/model/state.js";
import { builtIns } from "../model/built-ins.js";
import { type Machine, machineOf } from "../model/machine.js";
import { isScalar, LONGEST_ARRAY } from "../model/types.js";
import { type Code, NONE, type TinObject } from "../model/values.js";
import { methodOf } from "../operations/calls.js";
import { complain, contain } from "../operations/errors.js";
import { compileFile, runFile } from "../operations/files.js";
import { declareMember } from "../operations/members.js";
import { ancestry, link, namespaceNamed } from "../operations/namespaces.js";
import { addRoutine, setBody } from "../operations/routines.js";
import { cancelRequest, cancelRequestsOf } from "../operations/schedules.js";
import { addBuiltInClasses } from "./classes.js";
import { listingFunctions } from "./listings.js";
import { mathFunctions } from "./math.js";
import { saveObjects } from "./saving.js";
import { stringFunctions } from "./strings.js";

function addDynamicVariable(site: Site, object: TinObject, name: string, type: string, size: number): void {
  if (!isScalar(type) && type !== "hashtable") return complain(site, `'${type}' is not a type`);
  if (!/^[A-Za-z_]\w*$/.test(name)) return complain(site, `'${name}' cannot be the name of a member`);
  if (size > LONGEST_ARRAY) return complain(site, `an array has at most ${LONGEST_ARRAY} elements`);
  contain(site, () =>
    declareMember(site, object, name, size > 1 && isScalar(type) ? `${type}[]` : type, size),
  );
}

function objectFunctions(machine: Machine): Record<string, Code> {
  return {
    IsObject: (_, object: TinObject) => object.isAlive,
    FindObject: (_, name: string) => machine.newestByName.get(name) ?? NONE,
    GetObjectNamespace: (_, object: TinObject) => (object.isAlive ? object.namespace!.name : ""),
    ObjectHasNamespace: (_, { isAlive, namespace }: TinObject, name: string) =>
      isAlive && (name === "" || ancestry(namespace).some((each) => each.name === name)),
    ObjectHasMethod: (_, object, name) => methodOf(object, name) !== undefined,
    AddDynamicVar: addDynamicVariable,
    LinkNamespaces(site, child: string, parent: string) {
      const refusal =
        child && parent && link(machine, namespaceNamed(machine, child), namespaceNamed(machine, parent));
      if (refusal) complain(site, refusal);
    },
    ScheduleCancel: (_, id) => cancelRequest(machine, id),
    ScheduleCancelObject: (_, object) => cancelRequestsOf(machine, object),
  };
}

/** They trace the original's byte code, of which there is none here. */
function ignore(): void {}

const otherFunctions: Record<string, Code> = {
  Exec: (site, path) => runFile(site, path, false),
  Include: (site, path) => runFile(site, path, true),
  Compile: compileFile,
  SaveObjects: saveObjects,
  DebugBreak: (site, message: string) => complain(site, message ? `DebugBreak: ${message}` : "DebugBreak"),
  SetDebugTrace: ignore,
  SetDebugCodeBlock: ignore,
  SetDebugParseTree: ignore,
};

export const tinScriptLibrary: Library = {
  open(state) {
    const machine = machineOf(state);
    const bodies = {
      ...stringFunctions(machine),
      ...objectFunctions(machine),
      ...listingFunctions(machine),
      ...mathFunctions,
      ...otherFunctions,
    };
    for (const [name, signature] of builtIns)
      setBody(machine, addRoutine(machine, signature), "built-in", bodies[name]);
    addBuiltInClasses(machine);
  },
};
