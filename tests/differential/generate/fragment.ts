/** Lua text as a tree, so that a failing program can be cut down without breaking its syntax. */
export interface Fragment {
  role: "expression" | "statement";
  parts: (string | Fragment)[];
}

export type Part = string | number | Fragment | Part[];

function flatten(part: Part): (string | Fragment)[] {
  if (Array.isArray(part)) return part.flatMap(flatten);
  return [typeof part === "number" ? String(part) : part];
}

function template(role: Fragment["role"]) {
  return (texts: TemplateStringsArray, ...holes: Part[]): Fragment => ({
    role,
    parts: texts.flatMap((text, index) => [text, ...flatten(holes[index] ?? [])]),
  });
}

/** Template tags. Text in a template stays as it is; only the fragments in its holes shrink. */
export const expression = template("expression");
export const statement = template("statement");

export function commas(parts: Part[]): Part[] {
  return parts.flatMap((part, index) => (index === 0 ? [part] : [", ", part]));
}

function text(part: string | Fragment): string {
  if (typeof part === "string") return part;
  const body = part.parts.map(text).join("");
  return part.role === "statement" ? `\n${body}\n` : body;
}

export function render(fragment: Fragment) {
  return `${text(fragment)
    .replace(/\s*\n\s*/g, "\n")
    .trim()}\n`;
}

/** Spreads expressions over lines, which decides the line that an error names. */
export function withLineBreaks(fragment: Fragment, breaksHere: () => boolean): Fragment {
  const parts = fragment.parts.map((part) => {
    if (typeof part !== "string") return withLineBreaks(part, breaksHere);
    return /["']/.test(part) ? part : part.replace(/ (?!\()/g, () => (breaksHere() ? "\n" : " "));
  });
  return { ...fragment, parts };
}

const isFragment = (part: string | Fragment) => typeof part !== "string";

function* replacements(fragment: Fragment): Generator<string | Fragment> {
  const children = fragment.parts.filter(isFragment).filter((child) => child.role === fragment.role);
  if (fragment.role === "statement") {
    yield "";
    if (children.length > 0 && fragment.parts.some((part) => !isFragment(part) && part.trim())) {
      yield statement`${children}`;
    }
  } else {
    yield* children;
    yield "1";
  }
}

/** Every tree that is one step simpler, the largest cuts first. */
export function* simplifications(fragment: Fragment): Generator<Fragment> {
  for (const simplify of [replacements, simplifications]) {
    for (const [index, part] of fragment.parts.entries()) {
      if (!isFragment(part)) continue;
      for (const simpler of simplify(part)) yield { ...fragment, parts: fragment.parts.with(index, simpler) };
    }
  }
}
