// The expected output is model-derived from docs/tool.md.
// A recursion goes deeper than the stack of a JavaScript engine, also in built code.
class Walker { m_Steps; }

Walker::Down(n)
{
  if (n == 0) return 0;
  return 1 + this->Down(n - 1);
}

Depth(n)
{
  if (n == 0) return 0;
  return 1 + Depth(n - 1);
}

IsEven(n) { if (n == 0) return 1; return 1 - IsOdd(n); }
IsOdd(n) { return 0 + IsEven(n - 1); }

Run(; walker)
{
  walker = new Walker();
  Echo(Depth(30000));
  Echo(walker->Down(30000));
  Echo(IsEven(30000));
}
