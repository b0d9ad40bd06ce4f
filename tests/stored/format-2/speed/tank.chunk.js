import {NO_ITEMS, define, defineChunk, getField, initField, stackLibrary, start, tool, toolAdd, toolClass, toolConstructor, toolDeclareClass, toolDefine, toolDefineMethod, toolLibrary, toolNew} from "moonlift/tool/v1";
export default defineChunk({
  format: 2,
  name: "@tank.tool",
  metered: false,
  sites: "F5 0 1 1 1;1cTank;lTank;1lTank;F0 2 0 2 0;1@0lTank;F0 2 0 2 0;;1F0 0 1 0 0;uTank;mTank;@0u_ENV;gFull",
  fields: "Full",
  dialect: tool,
  libraries: [toolLibrary, stackLibrary],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1;
      var Tank = toolClass(at + 8, "Tank");
      toolDeclareClass(at + 16, Tank, undefined, "litres", "", "");
      toolDefineMethod(at + 24, Tank, "Tank", define(at + 32, function Tank$Tank$(site, this$1, start$1) {
        this$1.litres$Tank = start$1;
        return this$1;
      }), 1);
      toolDefineMethod(at + 40, Tank, "Add", define(at + 48, function Tank$Add$(site, this$1, more) {
        var $first = at + 48;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = this$1.litres$Tank;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 && typeof more === "number" && (more | 0) === more ? $1 + more | 0 : toolAdd($here, $1, more);
        return this$1.litres$Tank = $1;
      }), 1);
      function* Full$$twin(site) {
        var $first = at + 65;
        var $here;
        var $1, $value;
        $here = $first + 16;
        return ($value = (($1 = Tank.methods.Tank$) !== undefined && $1.accepts & 2 ? $1 : toolConstructor(at + 72, Tank, "Tank", 1))($here, toolNew(at + 72, Tank), 100)) === null ? yield $value : $value;
      }
      $here = $first + 88;
      $1 = define(at + 64, function Full$(site) {
        if (site & 1) {
          return start(site, Full$$twin(site));
        }
        var $first = at + 64;
        var $here;
        var $1;
        $here = $first + 8;
        return (($1 = Tank.methods.Tank$) !== undefined && $1.accepts & 2 ? $1 : toolConstructor($here, Tank, "Tank", 1))($here + 8, toolNew($here, Tank), 100);
      });
      yield initField($here, chunk.env, "$Full", $1);
      toolDefine(at + 96, yield getField($here, chunk.env, "$Full"), 0);
      return { meta: undefined, arr: $NO_ITEMS, hash: null, $Full: yield getField($here, chunk.env, "$Full") };
    };
  }
});
