// Does the work of `moonlift run` for one script after another, each in a new state, on the command's own thread.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { ScriptThread } from "../../cli/worker/thread.js";
import { writeAll } from "../../runtime/platform/node/calls.js";

const [workerPath, endMark] = process.argv.slice(2);
const thread = new ScriptThread(workerPath);

for await (const line of createInterface(createReadStream("", { fd: 3 }))) {
  const { folder, invocation } = JSON.parse(line);
  process.chdir(folder);
  const status = await thread.call("run", invocation);
  writeAll(1, endMark, null);
  writeAll(2, `\nstatus ${status}${endMark}`, null);
}
process.exit();
