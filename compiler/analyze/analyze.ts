import type { Dialect } from "../../runtime/core/model/dialects.js";
import type { Optimize, Reloading } from "../options.js";
import type { Chunk } from "../tree.js";
import type { Scopes } from "./bindings.js";
import { findFloatKeys } from "./float-fields.js";
import { findRaisers } from "./raisers.js";
import { findRecords, type Records } from "./records.js";
import { findSharedVariables, type SharedVariable } from "./reloading.js";
import { analyzeScopes } from "./scopes.js";
import { cutSpines } from "./spines.js";
import { chooseStorage, isAboutFloats } from "./storage.js";
import { Types } from "./types.js";
import { Widths } from "./widths.js";

export interface Analysis {
  readonly scopes: Scopes;
  readonly types: Types;
  readonly raisers: Set<string>;
  readonly records: Records;
  readonly widths: Widths;
  readonly isAboutFloats: boolean;
  /** Empty unless the code is to help with a reload. */
  readonly shared: SharedVariable[];
}

/** The passes, in order. */
export function analyze(chunk: Chunk, dialect: Dialect, optimize: Optimize, reloading?: Reloading): Analysis {
  cutSpines(chunk);
  const scopes = analyzeScopes(chunk, dialect.closesVariables);
  const shared = reloading ? findSharedVariables(scopes, scopes.bindings.get(chunk.environment)!) : [];
  // A reload may put any value in these, and shares them between the versions.
  const cells = reloading === "reloadable" ? shared.map(({ binding }) => binding) : [];
  for (const binding of cells) binding.definitions.push("unknown");
  const types = new Types(scopes, dialect.integers);
  if (optimize === "off") types.inferConstants();
  else types.inferVariables();
  const unboxes = optimize === "speed" && dialect.integers;
  const widths = new Widths(scopes, types);
  if (unboxes) widths.infer();
  chooseStorage(scopes, unboxes, widths);
  // A reload reads these by their JavaScript names.
  for (const { binding } of shared) binding.storage = "value";
  for (const binding of cells) binding.storage = "cell";
  const floatKeys = unboxes ? findFloatKeys(scopes, types) : new Set<string>();
  return {
    scopes,
    types,
    shared,
    widths,
    isAboutFloats: unboxes && isAboutFloats(scopes),
    raisers: findRaisers(scopes),
    records: findRecords(scopes, floatKeys),
  };
}
