// Compiles and drops CHUNKS chunks in the way that HOW names, without ever returning to the event loop.
// Prints what a chunk from before does then, and the heap after each quarter.
import { compileChunk } from "moonlift";
import { createState } from "moonlift/runtime";

const [how, count] = [process.argv[2], Number(process.argv[3])];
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

const loadAll = state.run(
  compileChunk(`return function(first, last, prefix)
    for n = first, last do assert(load("return { field" .. n .. " = " .. n .. " }", prefix .. n))() end
  end`),
);
const ways = {
  load: (first, last) => loadAll(first, last, "=text "),
  "load as files": (first, last) => loadAll(first, last, "@file "),
  compileChunk(first, last) {
    for (let n = first; n <= last; n++) {
      const rule = compileChunk(`return function(order) return order.total${n} end`, {
        name: `rule-${n}.lua`,
      });
      (n % 16 ? state : createState({ sandbox: true })).run(rule)({});
    }
  },
};

const megabytes = [0, 1, 2, 3].map((quarter) => {
  ways[how]((quarter * count) / 4 + 1, ((quarter + 1) * count) / 4);
  // What has been collected is let go of only while more is compiled.
  for (let round = 0; round < 2; round++) {
    globalThis.gc();
    ways[how](1, 4000);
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
