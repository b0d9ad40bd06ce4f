import type { Value } from "../../../core/model/values.js";
import { Instance } from "../model/classes.js";
import { ByteArray, Queue, Stack, ToolMap, Vector } from "../model/containers.js";
import { BYTE, Color, DateTime, DOUBLE, DWORD, Handle, LONG, rankOf } from "../model/values.js";
import { type BuiltIn, builtIn, Family } from "./built-in.js";
import { anything } from "./parameters.js";

const test = (holds: (value: Value) => boolean): BuiltIn => builtIn([anything], holds);
const hasRank = (rank: number): BuiltIn => test((value) => rankOf(value) === rank);

export function isOfType(type: abstract new (...values: never[]) => object): BuiltIn {
  return test((value) => value instanceof type);
}

export const typeTests = new Family({
  IsNull: test((value) => value === undefined),
  IsString: test((value) => typeof value === "string"),
  IsNumber: hasRank(LONG),
  IsDouble: hasRank(DOUBLE),
  IsByte: hasRank(BYTE),
  IsDWord: hasRank(DWORD),
  IsClass: isOfType(Instance),
  IsDateTime: isOfType(DateTime),
  IsColor: isOfType(Color),
  IsHandle: isOfType(Handle),
  IsVector: isOfType(Vector),
  IsStack: isOfType(Stack),
  IsQueue: isOfType(Queue),
  IsHashTable: isOfType(ToolMap),
  IsByteArray: isOfType(ByteArray),
  // The compiler answers where the argument is a name. No value is a constant or a cast in itself.
  IsConstant: test(() => false),
  IsConstCast: test(() => false),
});
