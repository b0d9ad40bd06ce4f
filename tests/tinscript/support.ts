import { compileChunk } from "moonlift";
import { type ContextOptions, createContext } from "moonlift/tinscript";

export const tin = (source: string, options = {}) => compileChunk(source, { name: "a.tin", ...options });

/** A context that keeps what its scripts print, and the errors that it is told of. */
export function recording(options: ContextOptions = {}) {
  const errors: string[] = [];
  let output = "";
  const context = createContext({
    output: (text) => void (output += text),
    onError: ({ message }) => void errors.push(message),
    ...options,
  });
  const lines = () => output.split("\n").slice(0, -1);
  const ask = (line: string) =>
    context.run(tin(line, { name: "console.tin", interactive: true, metered: true }));
  return { context, errors, lines, ask };
}

/** Runs a script and its scheduled calls, a millisecond at a time. */
export function outcome(source: string) {
  const { context, errors, lines } = recording();
  try {
    context.run(tin(source));
  } catch (error) {
    errors.push((error as Error).message);
  }
  for (let turn = 0; turn < 100; turn++) context.scheduler.advance(0.001);
  return { lines: lines(), errors };
}
