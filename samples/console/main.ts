import { createContext, type Vector3 } from "moonlift/tinscript";
import { log, logError, openConsole } from "./console.ts";
import pond from "./pond.tin?chunk";

/** After a stall, or in a hidden tab, the pond loses time rather than jumping ahead. */
const longestStep = 1 / 30;

const canvas = document.querySelector("canvas")!;
const pen = canvas.getContext("2d")!;

function drawFish({ x, y }: Vector3, degrees: number, size: number, colour: string): void {
  pen.translate(x, y);
  pen.rotate((degrees * Math.PI) / 180);
  pen.scale(size, size);
  pen.fillStyle = colour;
  pen.fill(new Path2D("M1.5 0Q0 1.2 -1 0L-1.8 0.7V-0.7L-1 0Q0 -1.2 1.5 0"));
  pen.resetTransform();
}

function drawFood({ x, y }: Vector3): void {
  pen.fillStyle = "#d9e1f5";
  pen.fillRect(x - 2, y - 2, 4, 4);
}

const context = createContext({
  functions: {
    "void DrawFish(vector3f position, float degrees, float size, string colour)": drawFish,
    "void DrawFood(vector3f position)": drawFood,
  },
  sandbox: true,
  limits: { steps: 5e6, memory: 1e8 },
  output: (text) => log("output", text),
  onError: logError,
});
context.run(pond);

let previousTime: number | undefined;
let previousError = "";

function frame(time: number): void {
  requestAnimationFrame(frame);
  const seconds = Math.min((time - (previousTime ?? time)) / 1000, longestStep);
  previousTime = time;
  pen.clearRect(0, 0, canvas.width, canvas.height);
  try {
    context.scheduler.advance(seconds);
    context.globals.Update(seconds);
  } catch (error) {
    // It would come again in every frame.
    if (String(error) !== previousError) logError(error);
    previousError = String(error);
  }
}

requestAnimationFrame(frame);

canvas.addEventListener("click", ({ offsetX, offsetY }) => {
  const scale = canvas.width / canvas.clientWidth;
  context.globals.Feed({ x: offsetX * scale, y: offsetY * scale, z: 0 });
});

openConsole(async (line) => {
  // The compiler is fetched when the console is first used.
  const { compileChunk } = await import("moonlift");
  return context.run(
    compileChunk(line, { name: "console", language: "tinscript", interactive: true, metered: true }),
  );
});

import.meta.hot?.accept("./pond.tin?chunk", (module) => {
  if (!module) return;
  try {
    context.reload(module.default);
    log("output", "Updated the running pond.");
  } catch (error) {
    logError(error);
  }
});
