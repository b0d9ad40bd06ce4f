// Compiles and drops as many chunks as its argument says, without ever returning to the event loop.
// Prints what a chunk from before does then, and the heap after each quarter.
import { compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";

const count = Number(process.argv[2]);
const state = createState({ sandbox: true });
const version = (points) =>
  compileChunk(
    `local game = { score = 0 }
    function game:hit() self.score = self.score + ${points} return self.score end
    function game.bad() local player return player.name end
    return game`,
    { name: "game.lua" },
  );
const game = state.run(version(1));

const BATCH = 20;
const loadSome = state.run(
  compileChunk(`return function(first, count)
    for n = first + 1, first + count - 1 do assert(load("return " .. n))() end
    assert(load("return { field" .. first .. " = 1 }", "@file " .. first))()
  end`),
);

let made = 0;
/** Each batch has texts, a file with a new field name, and a named rule for an old or a new state. */
function compile(chunks) {
  for (const end = made + chunks; made < end; made += BATCH) {
    loadSome(made, BATCH - 1);
    const rule = compileChunk(`return function(order) return order.total${made} end`, {
      name: `rule-${made}.lua`,
    });
    (made % (16 * BATCH) ? state : createState({ sandbox: true })).run(rule)({});
  }
}

const megabytes = [1, 2, 3, 4].map(() => {
  compile(count / 4 - 8000);
  // What has been collected is let go of only while more is compiled.
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    compile(4000);
  }
  globalThis.gc();
  return Math.round(process.memoryUsage().heapUsed / 2 ** 20);
});

let message;
try {
  game.bad();
} catch (error) {
  message = error.message;
}
const before = game.hit();
state.reload(version(100));
console.log(JSON.stringify({ message, scores: [before, game.hit()], megabytes }));
