import type { CompileOptions } from "moonlift";

export interface LanguageEntry {
  title: string;
  /** The script's name, whose extension chooses the language. */
  name: string;
  lua?: string;
}

function lua(version: string): LanguageEntry {
  return { title: `Lua ${version}`, name: "script.lua", lua: version };
}

export const languages = {
  "3.2": lua("3.2"),
  "4.0": lua("4.0"),
  "5.1": lua("5.1"),
  "5.2": lua("5.2"),
  "5.3": lua("5.3"),
  "5.4": lua("5.4"),
  "5.5": lua("5.5"),
  gamemonkey: { title: "GameMonkey", name: "script.gm" },
  tinscript: { title: "TinScript", name: "script.tin" },
  tool: { title: "TOOL", name: "script.tool" },
} satisfies Record<string, LanguageEntry>;

export type Language = keyof typeof languages;

export function optionsOf(language: Language): CompileOptions & { name: string } {
  const { name, lua: version }: LanguageEntry = languages[language];
  return { name, lua: version };
}
