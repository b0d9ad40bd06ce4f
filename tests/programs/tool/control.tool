// The expected output is model-derived from docs/tool.md.
#const NAME "tool"

Note(x) { trace += x; return x; }
Twice(x) { return 2 * x; }
Nothing() { }
Empty() { return(); }
Bump(n) { return n++ + n++ + n; }
Typed(Long a, String b, ; Double c,) { Long d = a + 1, e; for (int i = 0; i < 2; i++) d += i; return StringFormat("% % % % %", b, c, d, e, i); }
Shadow(; Max, v) { v = Vector(); VectorAddItem(v, 4); Max = Max(v); return Max; }

Run(; i, j, a, b, v, f)
{
  trace = "";
  for (i = 0, j = 9; i < j; i++, j--) { if (i == 1) continue; if (i == 4) break; Note(i); }
  i = 0;
  do { if (++i == 2) continue; Note(i); } while (i < 3);
  do Note("!"); while (0);
  for (;;) if (i-- == 0) break;
  Echo(trace + " " + i);

  if (0) if (1) Echo("inner"); else Echo("dangling");
  if (0) Echo("no"); else if (nil) Echo("no"); else Echo("last");

  trace = "";
  a = Note(0) && Note(1); b = Note(2) || Note(3);
  Echo(StringFormat("% % % %", a, b, Note(4) + Note(5) * Note(6), trace));
  a = b = 7;
  Echo(StringFormat("% % % % %", a++, a, --b, (a += 2, a * 2), Bump(1)));
  Echo(a + (a = 1) + a);
  while ((a = a * 3) < 50) ;
  Echo(a);

  v = Vector(3); i = 0;
  v[i++] = 10; v[i++] = 20; v[i] = i = 0;
  trace = "";
  v[Note(1)] += 5; v[Note(0)]++;
  Echo(StringFormat("% % % % %", v[0]--, v[0], ++v[1], v[2], trace));
  count = 1;
  Echo(StringFormat("% % %", count++, count += 10, other = count));

  f = Twice;
  Echo(StringFormat("% % % %", f(4), Nothing(), Empty(), unassigned));
  Echo(Typed(1, "b") + " " + IsNull(d) + " " + Shadow());
  Echo(StringFormat("% % % %", IsConstant(NAME), IsConstant(i), IsConstant(count), NAME[0]));
  Echo(StringFormat("100%% of % and %", "one"));
  Echo("");
  Echo("two\n\n");
  Echo(1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1+1);
}
