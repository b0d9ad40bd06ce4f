// The expected output is model-derived from docs/tool.md.
#const LOWEST -2147483648
#const HALF 0.5;

Kind(x) { return IsByte(x) ? "byte" : IsNumber(x) ? "long" : IsDWord(x) ? "dword" : IsDouble(x) ? "double" : "other"; }
Show(x) { Echo(StringFormat("% %", Kind(x), x)); }
Apply(a, b) { Echo(StringFormat("% % % % % | % % % % % %", a + b, a - b, a * b, a / b, a % b, a < b, a <= b, a == b, a != b, a >= b, a > b)); }

Run(; zero, b, d)
{
  Show(2147483647 + 1); Show(LOWEST); Show(-LOWEST); Show(010); Show(0x1F); Show('c'); Show('\n');
  Show(0xFFFFFFFF); Show(5000000000); Show(2.0); Show(HALF * 4); Show(1e21); Show(0.1 + 0.2); Show(1.0 / 3);
  Apply(7, 2); Apply(-7, 2); Apply(7, 0); Apply(7.0, 2); Apply(1.5, 1.5); Apply(65536, 65536); Apply(LOWEST, -1);
  Apply(DWORD(1), 2); Apply(DWORD(-1), -1); Apply(DWORD(7), 0); Apply(Byte(200), Byte(100)); Apply(DWORD(-2), 0.5);
  zero = 0;
  Show(1.0 / zero); Show(-1.0 / zero); Show(0.0 / zero); Show(zero * -1); Show(-zero); Show(-1 % 1);
  Show(Byte(300)); Show(Byte(-1)); Show(Byte()); Show(Byte(1)); Show(Byte(2.9)); Show(Byte(1) + 1);
  Show(Long(3.99)); Show(Long(-3.99)); Show(Long(DWORD(-1))); Show(Long("42 apples")); Show(Long()); Show(Long(Byte(9)));
  Show(Double(3)); Show(Double("2.5e1x")); Show(Double("none")); Show(Double()); Show(DWORD(4000000000.0));
  Show(-8 >> 1); Show(DWORD(-8) >> 1); Show(1 << 31); Show(DWORD(1) << 31); Show(~0); Show(~DWORD(0)); Show(-DWORD(1));
  Show(1 | 2 ^ 3 & 4 == 4); Show(1 + 2 << 3); Show(2 && 3); Show(0 || "x"); Show(!""); Show(!0.0); Show(!nil); Show(!DWORD(0));
  b = Byte(255); b++; Show(b);
  d = 0.5; d++; d *= 2; Show(d); d -= 1; d /= 4; Show(d);
  Show(IsNull(nil)); Show(true); Show(true == 1); Show(nil == 0); Show(nil == NullValue()); Show("1" == 1); Show(2.0 == 2);
  Show("a" < "b"); Show("b" <= "B");
  Echo("n=" + 5 + ", x=" + 2.5 + ", " + Byte(7)); Echo(1 + 2 + "3");
  Echo(StringFormat("% % % % % %", Color(), Color(255, 128, 0), Long(Color(1, 2, 3)), Handle(5), Handle(5) == Handle(5), !Handle(0)));
  Echo("[" + String(10) + "][" + String(1.5) + "][" + String() + "]");
}
