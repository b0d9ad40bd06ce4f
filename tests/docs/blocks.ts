export interface Block {
  line: number;
  language: string;
  /** The words after the language, such as `skip` or `lua=5.1`. */
  flags: Record<string, string | undefined>;
  code: string;
}

export function blocksOf(markdown: string): Block[] {
  return [...markdown.matchAll(/^( *)```(.*)\n([^]*?)^\1```$/gm)].map(
    ({ 1: indent, 2: info, 3: code, index }) => {
      const [language, ...words] = info.trim().split(/ +/);
      return {
        line: markdown.slice(0, index).split("\n").length,
        language,
        flags: Object.fromEntries(words.map((word) => [word.split("=")[0], word.split("=")[1] ?? ""])),
        code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      };
    },
  );
}

/** The file that a block is, by its flag `file=` or by a first line such as `-- game.lua`. */
export function fileNameOf({ flags, code }: Block) {
  return flags.file ?? /^(?:--|\/\/|#) ([\w./-]+\.\w+)\n/.exec(code)?.[1];
}

/** The lines that `//>` and `-->` comments promise. */
export function promisedLines(code: string) {
  return [...code.matchAll(/(?:\/\/|--|#)> ?(.*)$/gm)].map((match) => match[1]);
}

/** The `$ command` lines of a console block, each with the text below it. */
export function commandsOf(code: string) {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((part) => ({
      command: part.slice(0, part.indexOf("\n")),
      output: part.slice(part.indexOf("\n") + 1),
    }));
}

/** The blocks of a page that are files, by name. */
export function filesOf(markdown: string): Record<string, string> {
  return Object.fromEntries(
    blocksOf(markdown).flatMap((block) => {
      const name = fileNameOf(block);
      return name ? [[name, block.code]] : [];
    }),
  );
}
