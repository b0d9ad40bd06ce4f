import { isLua, luaDialects, type Dialect } from "../../../runtime/core/model/dialects.js";
import type { Analysis } from "../../analyze/analyze.js";
import type { FunctionScope, Scopes } from "../../analyze/bindings.js";
import { CallGraph } from "../../analyze/call-graph.js";
import { likelyHot } from "../../analyze/heat.js";
import type { SharedVariable } from "../../analyze/reloading.js";
import type { Types } from "../../analyze/types.js";
import { declare, member, name, type Js, type JsName, type JsStatement } from "../../estree/builders.js";
import type { Optimize, Reloading, Settings } from "../../options.js";
import type { Chunk, FunctionExpression } from "../../tree.js";
import { Names } from "./names.js";
import { SiteTableWriter } from "./site-table.js";
import type * as runtime from "../../../runtime/v1.js";

export type Helper = keyof typeof runtime;

export interface LowerOptions {
  /** The Lua chunk name, such as `@game.lua`. */
  name: string;
  dialect: Dialect;
  optimize: Optimize;
  metered: boolean;
  reloading?: Reloading;
  /** Whether the code is for a bundle, where its size counts too. */
  isShipped?: boolean;
  coroutines?: Settings["coroutines"];
  /** Whether a name may be a property. Otherwise it is a key like any other string. */
  takesField?: (key: string) => boolean;
}

const BUILTINS = {
  isInteger: ["Number", "isSafeInteger"],
  isArray: ["Array", "isArray"],
  abs: ["Math", "abs"],
  floor: ["Math", "floor"],
  fround: ["Math", "fround"],
  imul: ["Math", "imul"],
  sqrt: ["Math", "sqrt"],
} as const;

/** What lowering gathers for the whole chunk. */
export class ChunkContext {
  readonly scopes: Scopes;
  readonly types: Types;
  readonly raisers: Analysis["raisers"];
  readonly records: Analysis["records"];
  readonly widths: Analysis["widths"];
  readonly isAboutFloats: boolean;
  /** The functions that get fast paths. */
  readonly fastFunctions: Set<FunctionScope>;
  readonly shared: SharedVariable[];
  readonly names: Names;
  readonly sites = new SiteTableWriter();
  readonly helpers = new Set<string>();
  readonly fields = new Set<string>();
  /** Declarations that depend on no state: they run once, when the module loads. */
  readonly prologue: JsStatement[] = [];
  /** Twins and factories that wait to be placed before the current statement of the main function. */
  readonly hoisted: JsStatement[] = [];
  readonly factories = new Map<FunctionExpression, JsName>();
  /** The JavaScript constructor for each of `records.classes`, by its text. */
  readonly recordConstructors = new Map<string, JsName>();
  private callGraph: CallGraph | undefined;
  private readonly constants = new Map<string, JsName>();

  constructor(
    readonly tree: Chunk,
    analysis: Analysis,
    readonly options: LowerOptions,
  ) {
    this.scopes = analysis.scopes;
    this.types = analysis.types;
    this.raisers = analysis.raisers;
    this.records = analysis.records;
    this.widths = analysis.widths;
    this.isAboutFloats = analysis.isAboutFloats;
    this.fastFunctions = options.isShipped ? likelyHot(this.scopes) : new Set(this.scopes.functions.values());
    this.shared = analysis.shared;
    this.names = new Names(analysis.scopes);
  }

  get calls(): CallGraph {
    return (this.callGraph ??= new CallGraph(this.scopes));
  }

  /** Other languages put helpers of their own in the place of `getIndex` and `setIndex`. */
  get hasLuaTables(): boolean {
    return luaDialects.includes(this.options.dialect);
  }

  /** Whether its functions are likely to run in coroutines, so that their twins are worth fast paths. */
  get expectsCoroutines(): boolean {
    const { coroutines, dialect } = this.options;
    const { globals, awaited } = this.scopes;
    if (coroutines === "fast" || coroutines === "none") return coroutines === "fast";
    return !isLua(dialect) || globals.has("coroutine") || globals.has("scheduler") || awaited.size > 0;
  }

  helper(helper: Helper): JsName {
    this.helpers.add(helper);
    return name(helper);
  }

  /** Declares `text` in the prologue, the first time that it is asked for. */
  once(text: string, declaration: (identifier: JsName) => JsStatement): JsName {
    let identifier = this.constants.get(text);
    if (identifier === undefined) {
      this.constants.set(text, (identifier = name(text)));
      this.prologue.push(declaration(identifier));
    }
    return identifier;
  }

  constant(text: string, value: () => Js): JsName {
    return this.once(text, (identifier) => declare([identifier, value()]));
  }

  /** V8 folds a variable that is never reassigned into optimised code, but not an import or a global. */
  builtin(builtin: keyof typeof BUILTINS): JsName {
    const [holder, key] = BUILTINS[builtin];
    return this.constant("$" + builtin, () => member(name(holder), key));
  }

  /** The same for an export of the runtime. */
  foldedHelper(helper: Helper): JsName {
    return this.constant("$" + helper, () => this.helper(helper));
  }

  /** Whether a constant key is worth a property. Other text is seldom a record's field. */
  isField(key: string): boolean {
    return /^[A-Za-z_]\w{0,63}$/.test(key) && (this.options.takesField?.(key) ?? true);
  }

  /** The property that holds a constant key. */
  field(key: string): string {
    this.fields.add(key);
    return "$" + key;
  }
}
