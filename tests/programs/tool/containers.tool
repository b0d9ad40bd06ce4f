// The expected output is model-derived from docs/tool.md.
List(v; i, text) { text = ""; for (i = 0; i < SizeOf(v); i++) text += StringFormat(i ? " %" : "%", v[i]); Echo("[" + text + "]"); }

Run(; v, same, s, q, m, b, i, sum)
{
  v = Vector(); same = v;
  Echo(StringFormat("% % %", Max(v), Min(v), Avg(v)));
  VectorAddItem(v, 3); VectorAddItem(v, "word"); VectorAddItem(v, nil); VectorAddItem(v, 7.5); VectorAddItem(v, Byte(0));
  List(same);
  Echo(StringFormat("% % % % %", Max(v), Min(v), IsByte(Min(v)), Avg(v), VectorGetAtIndex(v, 1)));
  VectorSetAtIndex(v, 2, "set"); VectorDelAtIndex(v, 0); List(v);
  FreeObject(v); VectorClear(v); List(v); List(Vector(2));

  s = Stack(); StackPush(s, 1); StackPush(s, "two");
  Echo(StringFormat("% % % % % %", StackPeek(s), SizeOf(s), StackPop(s), StackPop(s), StackPop(s), StackPeek(s)));
  StackPush(s, 1); StackClear(s);
  q = Queue(); sum = 0;
  for (i = 0; i < 1000; i++) { EnQueue(q, i); if (i % 3 == 2) sum += DeQueue(q); }
  Echo(StringFormat("% % % %", SizeOf(s), sum, SizeOf(q), DeQueue(q)));
  QueueClear(q); EnQueue(q, "again");
  Echo(StringFormat("% % %", DeQueue(q), DeQueue(q), SizeOf(q)));

  m = Map(); m["a"] = 1; m[1] = "long"; m["1"] = "text"; m["a"] += 4; m["none"] = nil; m["__proto__"] = 2;
  Echo(StringFormat("% % % % % %", m["a"], m[Byte(1)], MapFindByKey(m, "1"), m["b"], MapHasKey(m, "none"), MapHasKey(m, "b")));
  MapRemoveKey(m, "a"); List(MapKeys(m));
  m["inner"] = Map(); m["inner"][2] = Vector(1); m["inner"][2][0] = "deep"; Echo(m["inner"][2][0]);
  MapClear(m); Echo(SizeOf(m));

  b = ByteArray(2, 16); ByteArraySetAtIndex(b, 1, 257); ByteArrayAppend(b, "AB"); ByteArrayAppend(b, Byte(255)); List(b);
  ByteArrayInsertAtIndex(b, 1, b); List(b);
  ByteArrayDelAtIndex(b, 0, 4); b[0]++; List(b);
  Echo(StringFormat("% %", IsByte(ByteArrayGetAtIndex(b, 0)), ByteArrayGetAtIndex(b, 1)));
  ByteArrayClear(b);
  Echo(StringFormat("% % % % % %", SizeOf(b), IsByteArray(b), IsVector(b), IsStack(s), IsQueue(s), IsHashTable(m)));
}
