// The expected output is model-derived from docs/tool.md.
Show(x) { Echo(StringFormat("[%]", x)); }

Run(; t, c)
{
  Show(IndexOf("banana", "na")); Show(IndexOf("banana", "x")); Show(SubString("banana", 1, 3)); Show(SubString("banana", 4, 99));
  Show(SubString("abc", 3, 1)); Show(StringGetAt("abc", 2)); Show(StringReplace("aaa", "a", "$&a")); Show(StringReplace("abc", "", "x"));
  Show(FillString("abcdef", 1, 3, "*")); Show(FillString("ab", 2, 3, '-')); Show(StringBoundedBy("a <b> <c>", "<", ">"));
  Show(StringBoundedBy("a <b", "<", ">")); Show(BoundedStringReplace("x=(1) y=(2)", "(", ")", "new"));
  Show(PutQuote("hi")); Show(TrimQuotes("\"hi\"")); Show(TrimQuotes("\"")); Show(PadLeft("7", 3)); Show(PadRight("ab", 4)); Show(PadLeft("long", 2));
  Show(IsStringNumeric("-1.5") + " " + IsStringNumeric("") + " " + IsStringNumeric("1x") + " " + IsStringNumeric(" 1"));
  Show(DoubleToString(3.14159, 2)); Show(DoubleToString(-2.5, 0)); Show(DoubleToString(1, 3)); Show(IntToString(DWORD(-1)));
  Show(StringLength("é") + ToUpper(" é-a")); Show(TrimString("\t à \r\n")); Show(StringConcat("a", "b", "c"));

  t = Tokenizer("a, b,, c, ", ", ");
  Show(TokenizerCount(t) + " " + IsTokenizer(t));
  while (TokenizerHasMore(t)) Show(TokenizerNext(t));
  Show(TokenizerNext(t)); TokenizerReset(t); Show(TokenizerNext(t)); Show(TokenizerCount(Tokenizer("", ",")));

  c = Calculator(); CalculatorSetVariable(c, "x", 3);
  Show(CalculatorEvaluate(c, "1 + 2 * x ^ 2 - -4 / 8")); Show(CalculatorEvaluate(c, "-2^2 + 2^3^2"));
  Show(CalculatorEvaluate(c, " sqrt(x*x + 16) * cos(pi) + log10(1000) + round(-2.5) + max(1, ln(e^2)) "));
  Show(IsDouble(CalculatorEvaluate(c, "7 % 4")) + " " + IsCalculator(c) + " " + IsCalculator(t));
}
