// The expected output is model-derived from docs/tool.md.
Run(; d, e)
{
  d = DateTime(2004, 1, 31, 23, 59, 30);
  Echo(d);
  Echo(DateAdd("month", d, 1)); Echo(DateSub("month", d, 2)); Echo(DateAdd("year", DateAdd("month", d, 1), 1));
  Echo(DateAdd("second", d, 30)); Echo(DateAdd("day", d, 60)); Echo(DateSub("hour", d, 24)); Echo(DateAdd("minute", d, -59));
  Echo(StringFormat("% % % % % %", DatePart("year", d), DatePart("month", d), DatePart("day", d),
    DatePart("hour", d), DatePart("minute", d), DatePart("second", d)));
  e = DateSetHMS(d, 1, 2, 3);
  Echo(StringFormat("% | % | %", e, DateSetSecsPart(DateSetMinsPart(DateSetHourPart(d, 4), 5), 6), d));
  Echo(StringFormat("% % % %", DateDiff(d, e), DateDiff(e, d), DateCompare(e, d), DateCompare(d, d)));
  Echo(StringFormat("% % %", e < d, DateTime(d) == d, StringToDate(DateToString(d)) == d));
  Echo(DateToString("%A %d %B %Y, %I:%M %p, day %j", d));
  Echo(StringFormat("% | % | % | %", StringToDate("1999-12-31"), StringToDate("7/4/1776 12:30"), StringToDate("2001-02-29"), StringToDate("soon")));
  Echo(DateTime(33, 3, 3, 0, 0, 0));
  Echo(StringFormat("% %", IsDateTime(GetDate()), DateCompare(d, DateTime())));
}
