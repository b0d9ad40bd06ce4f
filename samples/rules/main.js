// main.js FOLDER applies each .lua file in the folder to each order.
import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import { applyRule, compileRule } from "./engine.js";
import { orders } from "./shop.js";

function report(error) {
  console.error(error.message);
  process.exitCode = 1;
}

/** A rule that cannot be read or compiled is reported, and the others still run. */
async function loadRules(folder) {
  const rules = [];
  for (const name of (await readdir(folder)).filter((file) => file.endsWith(".lua")).sort()) {
    try {
      rules.push(compileRule(name, await readFile(join(folder, name))));
    } catch (error) {
      report(error);
    }
  }
  return rules;
}

async function main(folder) {
  const rules = await loadRules(folder);
  for (const order of orders) {
    const verdicts = await Promise.all(rules.map((rule) => applyRule(rule, order)));
    console.log(`order ${order.id}`);
    rules.forEach(
      ({ name }, index) => verdicts[index] && console.log(`  ${name.padEnd(12)} ${verdicts[index]}`),
    );
  }
}

main(process.argv[2] ?? "samples/rules/rules").catch(report);
