// Streams, bytes, pipes and time zones. The expected values are those of Lua 5.4 on Linux.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { execute, moonlift, testEnvironment } from "../support/cli.js";
import { temporaryProject } from "../support/folder.js";
import { cliPath } from "../support/paths.js";

const scripts = {
  "full.lua": `local function tell(...) io.stderr:write(tostring(...), " ", tostring((select(2, ...))), "\\n") end
    io.write "small" io.stderr:write "" tell(io.flush())
    tell(io.write(("x"):rep(9000)))
    tell(io.open("/dev/full", "w"):write(("x"):rep(9000)))
    tell(io.open("/dev/full", "w"):write("x"):close())`,
  "seek.lua": `local first, at = io.read(), io.stdin:seek()
    io.write("hello ", first, at, io.stdin:seek "end", io.stdin:seek("set", 1), io.read())
    io.stdout:seek("set", 4) io.write "J" print("", io.stdout:seek "end")`,
  "bytes.lua": `print((arg[1] .. os.getenv "V" .. os.getenv "N\\255"):byte(1, -1))
    print(io.popen('printf %s "$V" \\253'):read("a"):byte(1, -1))`,
  "pipes.lua": `print(io.popen("test -p /dev/stdout && echo out > /dev/stdout"):read())
    print(io.popen("test -p /dev/stdin && cat /dev/stdin; exit 3", "w"):write("in\\n"):close())
    print(io.popen("kill -9 $$"):close())`,
  "zone.lua": `print(os.date("%H:%M %Z %z", 1720000000), os.date("%Z", 1700000000), os.time { year = 2024, month = 3, day = 31, hour = 2 })`,
  "lines.lua": `local file, kept = io.tmpfile(), {}
    for number = 1, 200000 do file:write(number, ("."):rep(90), "\\n") end
    file:seek "set"
    collectgarbage "count" collectgarbage()
    local before = collectgarbage "count"
    for line in file:lines() do if line:find "00%." then kept[#kept + 1] = line end end
    collectgarbage()
    print(#kept, collectgarbage "count" - before < 4000)`,
  "burst.lua": "for line = 1, 1000 do print(line) end while true do end",
};
const cwd = temporaryProject({ ...scripts, input: "one\ntwo\n" }, afterAll);

beforeAll(() => expect(moonlift(["build", "*.lua", "-o", "out"], { cwd }).status).toBe(0));

const ways = {
  run: (name: string) => [cliPath, "run", `${name}.lua`],
  built: (name: string) => [`out/${name}.js`],
};

describe.runIf(process.platform === "linux").each(Object.entries(ways))("%s", (_, wordsFor) => {
  /** `"$@"` in `line` runs the script. */
  function shell(name: string, line = '"$@"') {
    return execute("sh", ["-c", `exec 2>&1; ${line}`, "sh", process.execPath, ...wordsFor(name)], { cwd })
      .stdout;
  }

  test("a write to a full disk fails", () => {
    expect(shell("full", '"$@" > /dev/full')).toBe("nil No space left on device\n".repeat(4));
  });

  test("redirected streams can seek", () => {
    expect(shell("seek", '(echo pre; "$@"; echo post) < input > output; cat output')).toBe(
      "pre\nJello one481ne\t18\npost\n",
    );
  });

  test("arguments, variables and commands keep their bytes", () => {
    const line = `env "$(printf 'V=a\\377')" "$(printf 'N\\377=b')" "$@" "$(printf '\\376\\303')"`;
    expect(shell("bytes", line)).toBe("254\t195\t97\t255\t98\n97\t255\t253\n");
  });

  test("a command gets true pipes, and its own status", () => {
    expect(shell("pipes")).toBe("out\nin\nnil\texit\t3\nnil\tsignal\t9\n");
  });

  test.each([
    ["CET-1CEST,M3.5.0,M10.5.0/3", "11:46 CEST +0200\tCET\t1711846800\n"],
    ["<+0330>-3:30", "13:16 +0330 +0330\t+0330\t1711837800\n"],
    ...(existsSync("/usr/share/zoneinfo/Asia/Tokyo")
      ? [["Asia/Tokyo", "18:46 JST +0900\tJST\t1711818000\n"]]
      : []),
  ])("TZ=%s", (zone, expected) => {
    expect(shell("zone", `TZ='${zone}' "$@"`)).toBe(expected);
  });

  test("a line that is kept does not keep its neighbours", () => {
    expect(shell("lines")).toBe("2000\ttrue\n");
  });

  test("print has written every line when the process is killed", async () => {
    const child = spawn(process.execPath, wordsFor("burst"), {
      cwd,
      env: testEnvironment(),
      timeout: 60_000,
    });
    let text = "";
    child.stdout.on("data", (data) => (text += data).endsWith("\n1000\n") && child.kill("SIGKILL"));
    await once(child, "close");
    expect(text.split("\n")).toHaveLength(1001);
  });
});
