import { type Expression, type ModuleDeclaration, parse, type Pattern, type Statement } from "acorn";

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Every bundler sees for itself that these have no effect. */
const plainValues = new Set(["Literal", "ArrowFunctionExpression", "FunctionExpression"]);

function pureValue(id: Pattern, init: Expression, code: string): Edit {
  let text = code.slice(init.start, init.end);
  // It took its name from the variable.
  if (init.type === "ClassExpression" && !init.id && id.type === "Identifier")
    text = text.replace("class", () => `class ${id.name}`);
  return { start: init.start, end: init.end, text: `/* @__PURE__ */ (() => (${text}))()` };
}

function editsOf(statement: Statement | ModuleDeclaration, code: string): Edit[] {
  if (statement.type === "ImportDeclaration") {
    // esbuild adds these to keep an order of evaluation that only side effects could show.
    const isBare = statement.specifiers.length === 0 && String(statement.source.value).startsWith("./");
    return isBare ? [{ start: statement.start, end: statement.end + 1, text: "" }] : [];
  }
  if (statement.type !== "VariableDeclaration") return [];
  return statement.declarations.flatMap(({ id, init }) =>
    init && !plainValues.has(init.type) ? [pureValue(id, init, code)] : [],
  );
}

/**
 * Lets a user's bundler drop each top-level variable that nothing reads. It would otherwise keep any whose value
 * comes from a call, a property or a subclass, and with it all that the value reaches. So the rule for the source is
 * that a top-level variable is there for its value alone, never for the effect of computing it.
 */
export function makeShakeable(code: string): string {
  const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  let result = "";
  let copied = 0;
  for (const { start, end, text } of body.flatMap((statement) => editsOf(statement, code))) {
    result += code.slice(copied, start) + text;
    copied = end;
  }
  return result + code.slice(copied);
}
