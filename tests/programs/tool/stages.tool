// The expected output is model-derived from docs/tool.md.
GetScriptInterface()
{
  SetAppEnvField("ExitFunction", "Leave");
  SetAppEnvField("RunJobFunction", "Work");
  SetAppEnvField("InitFunction", "Prepare");
}
Prepare() { done = 0; Echo("prepare [" + GetProperty("absent") + "]"); }
Work() { Sleep(1); done++; Echo(StringFormat("work %", GetAppEnvField("absent"))); }
Leave() { Echo("leave after " + done); }
Run() { Echo("the stages come first"); }
