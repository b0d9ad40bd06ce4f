// Drives Chromium's own debugger on the page of a Vite development server.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { allGeneratedPositionsFor, originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { startNode } from "../support/background.js";
import { patience, useBrowser } from "../support/browser.js";
import { temporaryProject } from "../support/folder.js";
import { projectRoot } from "../support/paths.js";

const newPage = useBrowser();

const ship = `local Ship = {}
Ship.__index = Ship

local function clamp(value)
  local least = math.max(value, 0)
  return least
end

function Ship:hit(damage)
  local left = self.hp - damage
  if left < 50 and not self.warned then
    self.warned = self.name .. " est touché"
  end
  local shown = clamp(left)
  self.hp = shown
  return shown
end

local function descend(depth)
  if depth == 0 then coroutine.yield() error("sunk") end
  descend(depth - 1)
end

local M = {}
function M.attack()
  local ship = setmetatable({ name = "Zoë", hp = 60 }, Ship)
  local left = ship:hit(25)
  return left
end
function M.later() return coroutine.wrap(M.attack)() end
function M.sink()
  local thread = coroutine.create(descend)
  coroutine.resume(thread, 2)
  local _, message = coroutine.resume(thread)
  error(debug.traceback(thread, message), 0)
end
function M.fail(depth)
  if depth == 0 then local _ = {} + 1 end
  M.fail(depth - 1)
end
return M`;

async function openPage() {
  const folder = temporaryProject({
    "vite.config.js": 'import moonlift from "moonlift/vite"; export default { plugins: [moonlift()] };',
    "index.html": '<script type="module">import game from "./ship.lua"; window.game = game;</script>',
    "ship.lua": ship,
  });
  symlinkSync(join(projectRoot, "node_modules/vite"), join(folder, "node_modules/vite"), "junction");
  const { prints } = startNode(
    ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1", "--port", "0"],
    folder,
  );
  const [url] = await prints(/http:\/\/127\.0\.0\.1:\d+\//);
  const page = await newPage();
  const session = await page.context().newCDPSession(page);
  const scripts = new Map();
  session.on("Debugger.scriptParsed", ({ scriptId, url: name, sourceMapURL }) => {
    const json = sourceMapURL && Buffer.from(sourceMapURL.split(",")[1] ?? "", "base64").toString();
    scripts.set(scriptId, { name, map: json && new TraceMap(json) });
  });
  await session.send("Debugger.enable");
  await page.goto(url);
  await page.waitForFunction("window.game");
  return { page, session, scripts };
}

test(
  "a development page stops at Lua lines, shows Lua names, and steps line by line",
  async () => {
    const { page, session, scripts } = await openPage();
    // As DevTools does with an ignoreList.
    const runtime = [...scripts].filter(
      ([, { name }]) => /\/dist\/[\w-]+\.js/.test(name) && !name.includes("/vite/"),
    );
    expect(runtime.length).toBeGreaterThan(0);
    for (const [scriptId, { name, map }] of runtime) {
      expect(map.ignoreList, name).toEqual([0]);
      await session.send("Debugger.setBlackboxedRanges", {
        scriptId,
        positions: [{ lineNumber: 0, columnNumber: 0 }],
      });
    }
    const [scriptId, { map }] = [...scripts].find(([, { name }]) => /ship\.lua\?.*chunk/.test(name));
    const starts = allGeneratedPositionsFor(map, { source: map.sources[0], line: 10, column: 2 });
    for (const line of new Set(starts.map((start) => start.line))) {
      await session.send("Debugger.setBreakpoint", { location: { scriptId, lineNumber: line - 1 } });
    }

    async function pauseAfter(action) {
      const paused = new Promise((resolve) => session.once("Debugger.paused", resolve));
      action();
      const frames = (await paused).callFrames.filter(({ location }) => location.scriptId === scriptId);
      const lineOf = ({ location }) =>
        originalPositionFor(map, { line: location.lineNumber + 1, column: location.columnNumber }).line;
      return { frames, where: frames.map((frame) => `${frame.functionName}:${lineOf(frame)}`).join(" ") };
    }
    const step = (kind: string) => pauseAfter(() => session.send(`Debugger.step${kind}`));

    // The second runs the same function as a generator.
    for (const [entry, outer] of [
      ["attack", ""],
      ["later", " M.later:30"],
    ]) {
      let result;
      const seen = [(await pauseAfter(() => (result = page.evaluate(`game.${entry}()`)))).where];
      let latest;
      for (const kind of ["Over", "Over", "Over", "Into", "Over", "Out"]) {
        latest = await step(kind);
        // A generator takes its arguments on the line of its header.
        while (outer && latest.where.startsWith("clamp:4")) latest = await step("Over");
        seen.push(latest.where);
      }
      const inHit = (line: number) => `Ship:hit:${line} M.attack:27`;
      const expected = [
        ...[10, 11, 12, 14].map(inHit),
        `clamp:5 ${inHit(14)}`,
        `clamp:6 ${inHit(14)}`,
        inHit(15),
      ];
      expect(seen.map((where) => where.replace(outer, ""))).toEqual(expected);

      const [{ scopeChain, callFrameId }] = latest.frames;
      const { result: locals } = await session.send("Runtime.getProperties", {
        objectId: scopeChain[0].object.objectId,
      });
      const numbers = Object.fromEntries(locals.map(({ name, value }) => [name, value.value]));
      expect(numbers).toEqual({ self: undefined, damage: 25, left: 35, shown: 35 });
      expect(Object.keys(numbers)).toContain("self");
      const expression =
        "JSON.stringify(devtoolsFormatters.map((each) => [each.header(self), each.body(self)]), (key, part) => key === 'object' ? 0 : part)";
      const { result: shown } = await session.send("Debugger.evaluateOnCallFrame", {
        callFrameId,
        expression,
      });
      expect(shown.value).toMatch(/\{name = \\"Zoë\\", hp = 60, .*"warned".*Zoë est touché/);
      await session.send("Debugger.resume");
      expect(await result).toBe(35);
    }

    const uncaught = (call: string) => page.evaluate(`try { game.${call} } catch (error) { error.stack }`);
    expect(await uncaught("sink()")).toMatch(
      /ship\.lua:20: in .*\n.*ship\.lua:21: in .*\n.*ship\.lua:21: in /,
    );
    const deep = await uncaught("fail(15)");
    expect(deep.match(/ship\.lua:3[89]: in/g)).toEqual([
      "ship.lua:38: in",
      ...Array(15).fill("ship.lua:39: in"),
    ]);
  },
  patience.timeout * 3,
);
