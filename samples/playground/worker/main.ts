import { compile } from "moonlift";
import type { Job, Report } from "../messages.ts";
import { run } from "./run.ts";

function report(message: Report): void {
  postMessage(message);
}

/** Gives the status to show. */
function perform({ source, language, optimize }: Job): string {
  const options = language === "gamemonkey" ? { name: "script.gm" } : { name: "script.lua", lua: language };
  // What is shown is what a build would make. What runs also counts its steps.
  const result = compile(source, { ...options, optimize, chunk: true });
  report({ kind: "compiled", result });
  return result.map ? run(source, { ...options, optimize }, report) : "Not compiled";
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  report({ kind: "started" });
  report({ kind: "finished", status: perform(data) });
});
