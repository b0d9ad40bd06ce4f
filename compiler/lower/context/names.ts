import type { Binding, Scopes } from "../../analyze/bindings.js";
import { name, type JsName } from "../../estree/builders.js";
import type { Variable } from "../../tree.js";

/** The names that every chunk declares. All others that the compiler makes contain a `$`, as no script's can. */
export const SITE = name("site");
export const AT = name("at");
export const CHUNK = name("chunk");
export const VARARGS = name("varargs");

const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval export extends
  false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield undefined NaN Infinity Object
  site at chunk varargs`.split(/\s+/),
);

/** Gives variables the script's own names, changed only as far as JavaScript needs. */
export class Names {
  private readonly identifiers = new Map<Variable, JsName>();
  private readonly counts = new Map<string, number>();
  private readonly usesInMain = new Map<string, number>();

  constructor(scopes: Scopes) {
    for (const binding of scopes.bindings.values()) {
      if (binding.owner.parent !== undefined) continue;
      const spelling = spell(binding);
      this.usesInMain.set(spelling, (this.usesInMain.get(spelling) ?? 0) + 1);
    }
  }

  /** Variables are function-wide `var`s, so ones that are never in scope together share a name, unless captured. */
  of(binding: Binding): JsName {
    let identifier = this.identifiers.get(binding.variable);
    if (identifier === undefined) {
      const spelling = spell(binding);
      const outlivesScope = binding.isChunkLevel && binding.isCaptured && this.usesInMain.get(spelling)! > 1;
      identifier = outlivesScope ? this.unique(`${spelling}$$shared`) : name(spelling);
      this.identifiers.set(binding.variable, identifier);
    }
    return identifier;
  }

  /** A second JavaScript variable for `binding`. */
  companion(binding: Binding, role: string): JsName {
    return name(`${this.of(binding).name}$$${role}`);
  }

  unique(base: string): JsName {
    const count = (this.counts.get(base) ?? 0) + 1;
    this.counts.set(base, count);
    return name(count === 1 ? base : `${base}$${count}`);
  }

  /** Runs last, since only then is it known which helpers the chunk imports. Shadowing counts from `$2`. */
  avoid(helpers: Set<string>): void {
    for (const identifier of this.identifiers.values()) {
      if (helpers.has(identifier.name) || RESERVED.has(identifier.name)) identifier.name += "$1";
    }
  }
}

function spell({ variable, shadowDepth }: Binding): string {
  return identifierPart(variable.name) + (shadowDepth === 0 ? "" : `$${shadowDepth + 1}`);
}

/** Any text as part of an identifier. Different texts stay different. */
export function identifierPart(text: string): string {
  return text.replace(/^\d|\W/g, (character) => `$x${character.charCodeAt(0).toString(16)}`);
}
