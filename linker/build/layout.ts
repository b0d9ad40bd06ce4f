import { basename, dirname, join } from "node:path";
import { chunkDeclarations } from "../../compiler/declarations/declarations.js";
import type { Printed } from "../../compiler/emit/print.js";
import { safeJson } from "../../compiler/emit/quote.js";
import type { Modules, Script, Target } from "../linker.js";
import { generatedMapMark, generatedMark } from "../ownership.js";
import { asUrl, commonFolder, contains, relativePath, relativeSpecifier } from "../paths.js";

/** Where each script's files go in the output folder, and how they name each other. */
export class Layout implements Target {
  readonly isHot = false;
  readonly startsPrograms = true;

  constructor(
    private readonly base: string,
    private readonly output: string,
    private readonly displayName: (file: string) => string,
  ) {}

  /** The path of a script's files, without an extension. */
  stem(file: string): string {
    const path = contains(this.base, file) ? relativePath(this.base, file) : this.displayName(file);
    // Node would not take files under a node_modules folder for ES modules of this package.
    const inside = path.replace(/^(\.\.\/)+/, "").replace(/(?<=^|\/)node_modules\//g, "packages/");
    return join(this.output, inside.replace(/(?<=[^/])\.[^./]*$/, ""));
  }

  paths(file: string): string[] {
    const stem = this.stem(file);
    return [stem, `${stem}.chunk`].flatMap((name) => [`${name}.js`, `${name}.js.map`, `${name}.d.ts`]);
  }

  /** In the order of `paths`. */
  texts(file: string, { chunk, facade, declarations }: Modules): string[] {
    const stem = this.stem(file);
    const source = this.mapSource(file);
    return [
      ...moduleTexts(facade, `${stem}.js`, source),
      generatedMark + declarations,
      ...moduleTexts(chunk, `${stem}.chunk.js`, source),
      generatedMark + chunkDeclarations,
    ];
  }

  /** The script's name in its maps. A path that climbs to the root of the disk would show this machine's folders. */
  mapSource(file: string): string {
    const folder = dirname(this.stem(file));
    const common = commonFolder([folder, dirname(file)]);
    return common === dirname(common) ? basename(file) : relativePath(folder, file);
  }

  chunkSpecifier(from: string, to: Script): string {
    return this.fileSpecifier(from, `${this.stem(to.file)}.chunk.js`);
  }

  fileSpecifier(from: string, file: string): string {
    // Bundlers do not decode specifiers, so only what Node would misread is encoded.
    return relativeSpecifier(this.stem(from), file).replace(/[%#?\\\p{Cc}]/gu, encodeURIComponent);
  }
}

function moduleTexts({ code, map }: Printed, output: string, source: string): string[] {
  const file = basename(output);
  const sources = [asUrl(source)];
  return [
    `${generatedMark}${code}//# sourceMappingURL=${asUrl(file)}.map\n`,
    `${safeJson({ ...map, file, sources, mappings: `;${map.mappings}`, ...generatedMapMark })}\n`,
  ];
}
