import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../support/folder.js";
import { loaded, run } from "./run.js";

/** Runs statements with `top` naming a new folder that holds `files`. `Say` echoes its arguments. */
function inFolder(files: Record<string, string | Uint8Array>, body: string) {
  const folder = temporaryFolder(files);
  const said: unknown[] = [];
  const Say = (...values: unknown[]) =>
    void said.push(...JSON.parse(JSON.stringify(values).replaceAll(`${folder}/`, "")));
  loaded(`Run(; file, v) { ${body} }`, { globals: { top: `${folder}/`, Say } }).script.Run();
  return {
    said,
    read: (name: string, encoding: BufferEncoding = "utf8") => readFileSync(join(folder, name), encoding),
  };
}

test("each disposition treats a present and an absent file as Windows does", () => {
  const names = [1, 2, 3, 4, 5];
  const { said, read } = inFolder(
    Object.fromEntries(names.map((name) => [`old${name}`, "kept"])),
    `for (v = 1; v <= 5; v++) {
       file = OpenCreateFile(top + "old" + v, 0x40000000, 0, v); Say(file != 0); if (file) CloseFile(file);
       file = OpenCreateFile(top + "new" + v, GENERIC_WRITE, 0, v); Say(file != 0); if (file) CloseFile(file);
     }
     Say(OpenCreateFile(top + "no/folder", GENERIC_WRITE, 0, CREATE_ALWAYS), OpenCreateFile(top, GENERIC_READ, 0, OPEN_EXISTING));`,
  );
  expect(said).toEqual([0, 1, 1, 1, 1, 0, 1, 1, 1, 0, 0, 0]);
  expect(names.map((name) => read(`old${name}`))).toEqual(["kept", "", "kept", "kept", ""]);
});

test("lines are written, sought and read", () => {
  const { said, read } = inFolder(
    { "log.txt": "first\r\n" },
    `file = OpenCreateFile(top + "log.txt", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ, OPEN_ALWAYS);
     Say(SetFilePointer(file, 0, FILE_END), WriteLineToFile(file, "é"), WriteLineToFile(file, "last\\n"), ReadTextFile(top + "log.txt"));
     SetFilePointer(file, -15, 0, FILE_END);
     while (!IsNull(v = ReadLineFromFile(file))) Say(v);
     Say(CloseFile(file), CloseFile(file));
     file = OpenCreateFile(top + "log.txt", GENERIC_READ, 0, OPEN_EXISTING);
     Say(WriteLineToFile(file, "refused"), CloseFile(file), ReadTextFile(top + "none"), AppendTextFile(top + "log.txt", "!"));`,
  );
  expect(said).toEqual([
    7,
    true,
    true,
    "first\r\né\nlast\n",
    "first",
    "é",
    "last",
    true,
    false,
    false,
    true,
    null,
    true,
  ]);
  expect(read("log.txt")).toBe("first\r\né\nlast\n!");
});

test("folders are made, searched, copied and removed", () => {
  const { said, read } = inFolder(
    { "in/a.TXT": "a", "in/b.dat": "b", "in/sub/c.txt": "c" },
    `Say(PathExists(top + "in\\\\sub"), PathExists(top + "out"), CreateDirectory(top + "out/deep/er"), CreateDirectory(top + "in/b.dat"));
     Say(FindFiles(top + "in", "*.txt"), FindFiles(top + "in/", "?.t*t", true), FindDirectories(top + "in"), FindFiles(top + "none"));
     Say(CopyDirectory(top + "in", top + "in/sub/copy"), MoveFile(top + "in/a.TXT", top + "in/b.dat"), MoveFile(top + "in/a.TXT", top + "a"));
     Say(DeleteFile(top + "out/deep/er"), RemoveDirectory(top + "out/deep"), RemoveDirectory(top + "out/deep/er"), DeleteFile(top + "a"));`,
  );
  expect(said.slice(0, 8)).toEqual([
    true,
    false,
    true,
    false,
    ["in/a.TXT"],
    ["in/a.TXT", "in/sub/c.txt"],
    ["in/sub"],
    null,
  ]);
  expect(said.slice(8)).toEqual([true, false, true, false, false, true, true]);
  expect([read("in/sub/copy/sub/c.txt"), read("in/b.dat")]).toEqual(["c", "b"]);
});

test("delimited files keep quotes, delimiters and line ends inside fields", () => {
  const { said, read } = inFolder(
    { "in.csv": '\ufeffname,note\r\n\r\n"Doe, J","say ""hi""\nthen"\r\n,5" disk,\n""' },
    `v = ReadDelimitedFile(top + "in.csv"); Say(v); v[0][1] = 2.5; WriteDelimitedFile(top + "out.csv", v, ";");
     Say(ParseDelimited("a\\tb", '\\t'));`,
  );
  expect(said).toEqual([
    [["name", "note"], ["Doe, J", 'say "hi"\nthen'], ["", '5" disk', ""], [""]],
    [["a", "b"]],
  ]);
  expect(read("out.csv")).toBe('name;2.5\nDoe, J;"say ""hi""\nthen"\n;"5"" disk";\n""\n');
});

test("writing to an INI file leaves the rest of it alone", () => {
  const { said, read } = inFolder(
    { "a.ini": '; note\r\n[Main]\r\nName = " Ada "\r\nurl=a=b\r\n\r\n[Other]\r\nname=Bo' },
    `file = top + "a.ini";
     Say(ReadIniValue(file, "main", "NAME"), ReadIniValue(file, "Main", "none", 5), ReadIniValue(top + "none", "a", "b"), ReadIniFile(file));
     WriteIniValue(file, "MAIN", "URL", 7); WriteIniValue(file, "Main", "pad", " x"); WriteIniValue(file, "New", "k", "v");`,
  );
  expect(said).toEqual([" Ada ", 5, null, { Main: { Name: " Ada ", url: "a=b" }, Other: { name: "Bo" } }]);
  expect(read("a.ini")).toBe(
    '; note\r\n[Main]\r\nName = " Ada "\r\nurl=7\r\npad=" x"\r\n\r\n[Other]\r\nname=Bo\r\n[New]\r\nk=v\r\n',
  );
});

test("a file in UTF-16 is read as text, and an INI file stays in it", () => {
  const little = Buffer.from("\ufeff[a]\r\nk=é😀\r\n", "utf16le");
  const { said, read } = inFolder(
    { little, big: Buffer.from(little).swap16() },
    `Say(ReadIniValue(top + "little", "a", "k"), ReadDelimitedFile(top + "big", "=")); WriteIniValue(top + "little", "a", "n", "世");`,
  );
  expect(said).toEqual(["é😀", [["[a]"], ["k", "é😀"]]]);
  expect(read("little", "utf16le")).toBe("\ufeff[a]\r\nk=é😀\r\nn=世\r\n");
});

test.for([
  ["UTF-8", (text: string) => Buffer.from(text)],
  ["UTF-16LE", (text: string) => Buffer.from(text, "utf16le")],
  ["UTF-16BE", (text: string) => Buffer.from(text, "utf16le").swap16()],
] as const)("a file with the mark of %s is read by lines, and stays in that encoding", ([, save]) => {
  // U+0A0A has the byte of a line end in both halves.
  const old = "\ufeffé\u0a0a\r\n\r\n";
  const { said, read } = inFolder(
    { log: save(old) },
    `AppendTextFile(top + "log", "世\\n");
     file = OpenCreateFile(top + "log", GENERIC_ALL, 0, OPEN_EXISTING);
     while (!IsNull(v = ReadLineFromFile(file))) Say(v);
     WriteLineToFile(file, "😀"); SetFilePointer(file, 0); Say(ReadLineFromFile(file)); CloseFile(file);`,
  );
  expect(said).toEqual(["é\u0a0a", "", "世", "é\u0a0a"]);
  expect(read("log", "hex")).toBe(save(`${old}世\n😀\n`).toString("hex"));
});

test("what an open gives can be compared with 0 and closed, whether or not it failed", () => {
  const { said } = inFolder(
    { 1: "" },
    `for (v = 0; v < 2; v++) {
       file = OpenCreateFile(top + v, GENERIC_READ, 0, OPEN_EXISTING); Say(file > 0, file <= 0, CloseFile(file));
     }`,
  );
  expect(said).toEqual([0, 1, false, 1, 0, true]);
});

test("a saved vector comes back with its types", () => {
  const { said } = inFolder(
    {},
    `v = Vector(6); v[1] = "a,\\"b\\"\\r\\n"; v[2] = 2.0; v[3] = DWORD(3); v[4] = DateTime(1999, 1, 2, 3, 4, 5); v[5] = 0.1 + 0.2;
     SaveVector(top + "v", v); file = LoadVector(top + "v");
     Say(SizeOf(file), IsNull(file[0]), file[1] == v[1], IsDouble(file[2]), IsDWord(file[3]), file[4] == v[4], file[5] == v[5]);`,
  );
  expect(said).toEqual([6, true, 1, true, true, 1, 1]);
});

test("a variable that a script sets is its state's own", () => {
  const body = `SetEnvironmentVariable("TOOL_OWN", "1");
    return StringFormat("% % %", GetEnvironmentVariable("TOOL_OWN"), GetEnvironmentVariable("TOOL_NONE"), GetEnvironmentVariable("PATH"));`;
  expect([run(body), process.env.TOOL_OWN]).toEqual([`1 nil ${process.env.PATH}`, undefined]);
});

test.for([
  "PathExists(name)",
  "OpenCreateFile(name, 0, 0, 4)",
  "ReadTextFile(name)",
  "FindFiles(name)",
  'ReadIniValue(name, "a", "b")',
  "ReadDelimitedFile(name)",
  "LoadVector(name)",
  'GetEnvironmentVariable("PATH")',
])("the sandbox refuses %s", (call) => {
  const options = { sandbox: true, globals: { name: join(temporaryFolder(), "file") } };
  expect(() => run(`${call};`, "", options)).toThrow(
    "it reaches outside the sandbox, so the host must supply it",
  );
});
