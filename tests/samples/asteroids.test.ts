import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { patience, useBrowser } from "../support/browser.js";
import { openGame } from "./player.js";
import { copySamples, serveDevelopment, useProduction } from "./scratch.js";

const newPage = useBrowser();
const serveProduction = useProduction("asteroids");

type Game = Awaited<ReturnType<typeof openGame>>;

/** Leaves nothing to chance: the ship at the centre, facing up, and only these asteroids, all at rest. */
async function arrange({ ask }: Game, ...asteroids: [x: number, y: number, size: number][]) {
  const added = asteroids.map(
    ([x, y, size]) => `game:add(Asteroid(Vector(${x}, ${y}), ${size}, Vector(0, 0)))`,
  );
  const ship = "s.position, s.velocity, s.angle = Vector(450, 300), Vector(0, 0), -math.pi / 2";
  const line = `local s = game.ship; ${ship}; game.bodies = { s }; ${added.join("; ")}; return "ready"`;
  expect(await ask(line)).toBe("ready");
}

const corner: [number, number, number] = [60, 540, 1];
const sizes = `local list = {}; for a in game:each "asteroid" do list[#list + 1] = a.size end; return table.concat(list)`;

async function begin(game: Game) {
  expect(await game.play(0.1)).toContain("ASTEROIDS");
  await game.press("Enter");
  expect(await game.play(0.1)).toEqual(["0", "WAVE 1", "BEST 0"]);
}

test("the built game is played from its title to game over, and again", async () => {
  const game = await openGame(await newPage(), await serveProduction());
  const { ask, hold, play, press } = game;
  await begin(game);
  expect(await ask("game.lives")).toBe("5");

  for (const [left, right, thrust] of [
    ["ArrowLeft", "ArrowRight", "ArrowUp"],
    ["j", "l", "i"],
  ]) {
    await arrange(game, corner);
    await hold(left, 0.2);
    expect(await ask("game.ship.angle < -2")).toBe("true");
    await hold(right, 0.2);
    await hold(thrust, 0.3);
    expect(await ask("math.floor(game.ship.position.x + 0.5), game.ship.position.y < 290")).toBe("450\ttrue");
  }
  await ask("game.ship.position = Vector(450, 1); return 0");
  await play(0.1);
  expect(await ask("game.ship.position.y > 550")).toBe("true");

  await arrange(game, [450, 120, 3]);
  await press("Space");
  await press("p");
  expect(await play(0.5)).toEqual(["0", "WAVE 1", "BEST 0", "PAUSED", "PRESS P"]);
  await press("p");
  await press("Space");
  expect(await play(0.3)).toEqual(["20", "WAVE 1", "BEST 20"]);
  expect(await ask(sizes)).toBe("22");

  await arrange(game, [450, 200, 1]);
  await press("Space");
  await play(2.4);
  expect(await ask(`game.score, game.wave`)).toBe("120\t2");

  await arrange(game, [450, 300, 1], corner);
  await play(0.1);
  expect(await ask("game.lives, game.ship")).toBe("4\tnil");
  await play(1.6);
  await arrange(game, [450, 300, 1], corner);
  await play(0.1);
  expect(await ask("game.lives, game.ship.isShielded")).toBe("4\ttrue");

  await ask("game.lives = 1; return 0");
  expect(await play(4.6)).toContain("GAME OVER");
  await press("Enter");
  expect(await play(0.1)).toEqual(["0", "WAVE 1", "BEST 120"]);
  expect([await ask("game.lives"), await ask(sizes)]).toEqual(["5", "3333"]);

  expect(await ask("Vector(1, 2) * 2 + Vector(1, 0), 4 / 2, '<b>'")).toBe("Vector(3.0, 4.0)\t2.0\t<b>");
  expect(await ask("game.nothing.x")).toBe("console:1: attempt to index a nil value (field 'nothing')");
  expect(await ask("if game then")).toContain("console:1:1");
  expect(await ask("while true do end")).toContain("limit exceeded");
  expect(await play(0.1)).toContain("WAVE 1");
  expect(game.errors).toEqual([]);
});

test("on a phone it is played with two thumbs", async () => {
  const page = await newPage();
  await page.setViewportSize({ width: 390, height: 780 });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setTouchEmulationEnabled", { enabled: true, maxTouchPoints: 5 });
  const game = await openGame(page, await serveProduction());
  const { ask, play } = game;

  /** Puts or moves a finger on each of these controls. With none, it lifts all. */
  async function touch(type: "touchStart" | "touchMove" | "touchEnd", ...labels: string[]) {
    const boxes = await Promise.all(labels.map((label) => page.getByLabel(label).boundingBox()));
    const touchPoints = boxes.map((box, id) => ({
      id,
      x: box!.x + box!.width / 2,
      y: box!.y + box!.height / 2,
    }));
    await session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await expect
      .poll(() => page.locator(".held").evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel)), patience)
      .toEqual(labels);
  }
  const tap = (label: string) => touch("touchStart", label).then(() => touch("touchEnd"));

  expect(await play(0.1)).toContain("TAP TO PLAY");
  await tap("The game");
  expect(await play(0.1)).toContain("WAVE 1");

  await arrange(game, corner);
  await touch("touchStart", "Turn left", "Thrust");
  await play(0.2);
  expect(await ask("game.ship.angle < -2, game.ship.position.y < 300")).toBe("true\ttrue");
  await touch("touchMove", "Turn right", "Thrust");
  await play(0.4);
  await touch("touchEnd");
  expect(await ask("game.ship.angle > -1")).toBe("true");

  await arrange(game, [450, 200, 1], corner);
  await tap("Fire");
  expect(await play(0.3)).toContain("100");
  await tap("Pause");
  expect(await play(0.1)).toContain("PAUSED");
  expect(game.errors).toEqual([]);
});

test("saving a script changes the running game, and keeps the score", async () => {
  const [folder, page] = [copySamples(), await newPage()];
  const game = await openGame(page, await serveDevelopment("asteroids", folder));
  await begin(game);
  await arrange(game, [450, 200, 1], corner);
  await game.press("Space");
  expect(await game.play(0.3)).toEqual(["100", "WAVE 1", "BEST 100"]);

  function edit(name: string, from: string, to: string) {
    const path = join(folder, "samples/asteroids/game", name);
    expect(readFileSync(path, "utf8")).toContain(from);
    writeFileSync(path, readFileSync(path, "utf8").replace(from, to));
  }
  const updates = (count: number) =>
    expect.poll(() => page.locator("#log .note", { hasText: "Updated" }).count(), patience).toBe(count);

  edit("display.lua", '"BEST "', '"RECORD ');
  await page.waitForSelector("vite-error-overlay", { state: "attached" });
  edit("display.lua", '"RECORD ', '"RECORD "');
  await updates(1);
  expect(await game.play(0.1)).toEqual(["100", "WAVE 1", "RECORD 100"]);

  edit("asteroid.lua", "points = 100", "points = 7");
  await updates(2);
  await arrange(game, [450, 200, 1], corner);
  await game.press("Space");
  expect(await game.play(0.3)).toEqual(["107", "WAVE 1", "RECORD 107"]);

  edit("ship.lua", "Ship.turnRate = 4.2", "Ship.turnRate = 1.5");
  await updates(3);
  expect(await game.ask("game.ship.turnRate, getmetatable(game.ship) == Ship")).toBe("1.5\ttrue");

  edit("main.lua", '"PAUSED"', '"RESTING"');
  await updates(4);
  await game.press("p");
  expect(await game.play(0.1)).toEqual(["107", "WAVE 1", "RECORD 107", "RESTING", "PRESS P"]);
  expect(game.errors).toEqual([]);
});
