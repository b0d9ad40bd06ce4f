import { createState } from "moonlift/runtime";
import chunk from "../game/main.lua?chunk";
import { openConsole } from "./console.ts";
import { watchKeys } from "./keys.ts";
import { log, logError } from "./log.ts";
import { Screen } from "./screen.ts";
import { hasTouch, watchTouches } from "./touch.ts";
import { Vector } from "./vector.ts";

/** What game/main.lua returns. */
interface Game {
  start(): void;
  key(name: string, isDown: boolean): boolean;
  isPaused(): boolean;
  update(seconds: number): void;
  draw(): void;
  evaluate(line: () => unknown): void;
}

/** After a stall, or in a hidden tab, the game loses time rather than jumping ahead. */
const longestStep = 1 / 30;

const screen = new Screen(document.querySelector("canvas")!);
const state = createState({
  globals: { screen, Vector, hasTouch },
  limits: { steps: 2e7, memory: 2e8 },
  output: (text) => log("output", text),
});
const game = state.run<Game>(chunk);
let previousTime: number | undefined;

function frame(time: number): void {
  requestAnimationFrame(frame);
  const seconds = Math.min((time - (previousTime ?? time)) / 1000, longestStep);
  previousTime = time;
  try {
    if (!game.isPaused()) {
      game.update(seconds);
      state.scheduler.advance(seconds);
    }
    screen.clear();
    game.draw();
  } catch (error) {
    logError(error);
  }
}

state.scheduler.onError = logError;
game.start();
watchKeys((name, isDown) => game.key(name, isDown));
watchTouches((name, isDown) => game.key(name, isDown));
openConsole((line) => game.evaluate(state.load(line)));
requestAnimationFrame(frame);

// An edit to any script arrives here, since main.lua requires them all.
import.meta.hot?.accept("../game/main.lua?chunk", (module) => {
  if (!module) return;
  try {
    state.reload(module.default);
    log("note", "Updated the running game.");
  } catch (error) {
    logError(error);
  }
});
