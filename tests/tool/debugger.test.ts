import { compileChunk } from "moonlift";
import { attachDebugger } from "moonlift/debugger";
import { createState } from "moonlift/runtime";
import { expect, test } from "vitest";

const source = `#const STEP 10
class Counter { count; static calls; }
Counter::Counter() { count = 0.0; calls = 0; return this; }
Counter::Twice() { return 2 * count; }
Counter::Add(times; list, i)
{
  list = Vector(2); i = 0; list[i++] = Byte(7);
  count += STEP * times;
  return count;
}
Run() { return new Counter()->Add(3); }`;

test("a frame shows TOOL's types, and an expression sees fields, methods and constants", async () => {
  const state = createState();
  state.run(compileChunk(source, { name: "a.tool", debug: true }));
  const seen: string[] = [];
  const session = attachDebugger(state, {
    onPause({ stack: [frame] }) {
      seen.push(...frame.locals().map(({ name, type, text }) => `${name}: ${type} = ${text}`));
      seen.push(frame.evaluate("count + this->Twice() + STEP + list[0] + i + calls").text);
      frame.evaluate("count = 0.5");
      session.resume();
    },
  });
  session.setBreakpoints("a.tool", [9]);
  expect(await state.runAsync(state.globals.$start)).toBe(0.5);
  expect(seen).toEqual([
    "this: Counter = Counter {count = 30, calls = 0}",
    "times: Long = 3",
    "list: Vector = Vector {7, nil}",
    "i: Long = 1",
    "108",
  ]);
});
