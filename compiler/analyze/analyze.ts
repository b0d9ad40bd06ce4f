import type { Dialect } from "../../runtime/dialects.js";
import type { Chunk, TableConstructor } from "../tree.js";
import type { Scopes } from "./bindings.js";
import { findRaisers } from "./raisers.js";
import { findRecords } from "./records.js";
import { analyzeScopes } from "./scopes.js";
import { cutSpines } from "./spines.js";
import { chooseStorage } from "./storage.js";
import { Types } from "./types.js";

/** `off` trusts no inference and writes no fast path. `size` infers, but leaves each guard to a helper. */
export type Optimization = "speed" | "size" | "off";

export interface Analysis {
  readonly scopes: Scopes;
  readonly types: Types;
  readonly raisers: Set<string>;
  readonly records: Map<TableConstructor, string>;
}

/** The passes, in order. */
export function analyze(chunk: Chunk, dialect: Dialect, optimize: Optimization): Analysis {
  cutSpines(chunk);
  const scopes = analyzeScopes(chunk, dialect.closesVariables);
  const types = new Types(scopes, dialect.integers);
  if (optimize === "off") types.inferConstants();
  else types.inferVariables();
  chooseStorage(scopes, optimize === "speed" && dialect.integers);
  return { scopes, types, raisers: findRaisers(scopes), records: findRecords(scopes) };
}
