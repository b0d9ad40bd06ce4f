import { type Language, languages } from "../languages.ts";

const sources = import.meta.glob<string>(["./*", "!./*.out"], {
  base: "../examples",
  query: "?raw",
  import: "default",
  eager: true,
});

interface Example {
  title: string;
  source: string;
  language: Language;
  /** Where the cursor starts, so that there is a match to see. */
  cursor: number;
}

function example(title: string, file: string, focus: string): Example {
  const source = sources[`./${file}`];
  const name = file.replace(/^[^.]*/, "script");
  const other = (Object.keys(languages) as Language[]).find((key) => languages[key].name === name)!;
  return { title, source, language: name === "script.lua" ? "5.4" : other, cursor: source.indexOf(focus) };
}

export const examples = [
  example("Mandelbrot", "mandelbrot.lua", "while"),
  example("Classes", "classes.lua", "return divisor"),
  example("Coroutines", "coroutines.lua", "for index"),
  example("Integers and floats", "numbers.lua", "print"),
  example("Primes", "primes.lua", "return primes"),
  example("GameMonkey threads", "threads.gm", "sleep(10)"),
  example("TinScript objects", "rockets.tin", "self.height +="),
  example("TOOL classes", "accounts.tool", "m_Balance +="),
  example("A syntax error", "syntax-error.lua", "!="),
  example("An endless loop", "endless.lua", "while"),
];
