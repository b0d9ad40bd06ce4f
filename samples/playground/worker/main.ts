import { compile } from "moonlift";
import { optionsOf } from "../languages.ts";
import type { Command, Job, Report } from "../messages.ts";
import { Debugging } from "./debugging.ts";
import { run } from "./run.ts";

let debugging: Debugging | undefined;

function report(message: Report): void {
  postMessage(message);
}

/** Gives the status to show. */
async function perform({ source, language, optimize, debugging: wanted }: Job): Promise<string> {
  const options = { ...optionsOf(language), optimize };
  // What is shown is what a build would make. What runs also counts its steps.
  const result = compile(source, { ...options, chunk: true });
  report({ kind: "compiled", result });
  debugging = wanted && new Debugging(options.name, wanted, report);
  return result.map ? run(source, options, report, debugging) : "Not compiled";
}

addEventListener("message", async ({ data }: MessageEvent<Job | Command>) => {
  if (data.kind !== "run") return debugging?.obey(data);
  report({ kind: "started" });
  const status = await perform(data);
  debugging = undefined;
  report({ kind: "finished", status });
});
