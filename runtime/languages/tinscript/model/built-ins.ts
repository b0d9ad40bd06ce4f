/** The signatures of the built-in functions. The compiler calls them by these, and lib/ gives each its body. */
import { parseSignature, type Signature } from "./types.js";

const EIGHT = "string a, string b, string c, string d, string e, string f, string g, string h";

const texts = `
  string Print(${EIGHT})
  string StringCat(${EIGHT})
  int StringLen(string text)
  int StringCmp(string a, string b)
  int CharToInt(string text)
  string IntToChar(int code)
  int Hash(string a, string b, string c, string d)
  string Unhash(int code)
  bool IsObject(object o)
  object FindObject(string name)
  string GetObjectNamespace(object o)
  bool ObjectHasNamespace(object o, string name)
  bool ObjectHasMethod(object o, string name)
  void AddDynamicVar(object o, string name, string type, int size)
  void LinkNamespaces(string child, string parent)
  void ScheduleCancel(int request)
  void ScheduleCancelObject(object o)
  bool Exec(string path)
  bool Include(string path)
  bool Compile(string path)
  float Sin(float degrees)
  float Cos(float degrees)
  float Atan2(float y, float x)
  float Random()
  float RandomRange(float low, float high)
  int RandomInt(int limit)
  float V3fLength(vector3f v)
  float V3fDot(vector3f a, vector3f b)
  vector3f V3fCross(vector3f a, vector3f b)
  vector3f V3fNormalized(vector3f v)
  float ObjDot(object a, object b)
  bool ObjCross(object out, object a, object b)
  float ObjNormalized(object out, object v)
  void PrintObject(object o)
  void ListObjects()
  void ListVariables(object o)
  void ListFunctions(object o)
  void ListSchedules()
  void SaveObjects(object o, string path)
  void DebugBreak(string message)
  void SetDebugTrace(bool on)
  void SetDebugCodeBlock(bool on)
  void SetDebugParseTree(bool on)`;

export const builtIns: ReadonlyMap<string, Signature> = /* @__PURE__ */ (() => {
  const signatures = texts
    .trim()
    .split("\n")
    .map((text) => parseSignature(text)!);
  return new Map(signatures.map((signature) => [signature.name, signature]));
})();

/** Whether compiled code leaves out the arguments that a call does not give, in place of passing zeros. */
export function takesFewer({ namespace, name }: Signature): boolean {
  return namespace === "" && (name === "Print" || name === "StringCat" || name === "Hash");
}
