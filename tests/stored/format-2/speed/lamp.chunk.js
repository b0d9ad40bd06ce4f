import {define, defineChunk, noResults, stackLibrary, tinCreate, tinDeclareGlobal, tinDeclareMember, tinDeclareRoutine, tinDefine, tinDerive, tinIsNewGlobal, tinKept, tinMissingMember, tinOperate, tinScriptLibrary, tinSetMember, tinSingle, tinscript} from "moonlift/tinscript/v1";
export default defineChunk({
  format: 2,
  name: "@lamp.tin",
  metered: false,
  sites: "F5 0 1 1 1;1cgBlinks;3cgPorch;-2cvoid%20Lamp::OnCreate();1cint%20Lamp::Blink(int%20times);-1F0 1 0 2 0;lself;1F0 2 0 2 0;lself;-1@0lLamp_OnCreate;1lLamp_Blink;-1cLamp;2gcreate",
  fields: "",
  dialect: tinscript,
  libraries: [tinScriptLibrary, stackLibrary],
  create: function (at) {
    return function* main$(site, chunk, varargs) {
      var gBlinks = tinDeclareGlobal(at + 8, "gBlinks", "int");
      var gPorch = tinDeclareGlobal(at + 16, "gPorch", "object");
      var Lamp_OnCreate = tinDeclareRoutine(at + 24, "void Lamp::OnCreate()");
      var Lamp_Blink = tinDeclareRoutine(at + 32, "int Lamp::Blink(int times)");
      var Lamp_OnCreate$2 = define(at + 40, function Lamp$OnCreate$(site, self) {
        var $first = at + 40;
        var $here;
        $here = $first + 8;
        if (self.$count === undefined && self.isAlive) {
          self.$count = 0;
        } else {
          tinDeclareMember($here, self, "count", "int", 1);
        }
        return undefined;
      });
      var Lamp_Blink$2 = define(at + 56, function Lamp$Blink$(site, self, times) {
        var $first = at + 56;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = self.$count ?? tinMissingMember($here, self, "count");
        if (typeof $1 === "number" && ($1 | 0) === $1) {
          self.$count = $1 + times | 0;
        } else {
          tinSetMember($here, self, "count", tinOperate($here, $1, "+", times));
        }
        return tinKept(tinSingle(self.$count ?? tinMissingMember($here, self, "count")));
      });
      tinDefine(at + 72, Lamp_OnCreate, Lamp_OnCreate$2);
      tinDefine(at + 80, Lamp_Blink, Lamp_Blink$2, true);
      gBlinks.value = 2;
      tinDerive(at + 88, "Lamp", "CScriptObject");
      if (tinIsNewGlobal(at + 16, "gPorch")) {
        gPorch.value = tinCreate(at + 96, "Lamp", "porch");
      }
      return noResults(site);
    };
  }
});
