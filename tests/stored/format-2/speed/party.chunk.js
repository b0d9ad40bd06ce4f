import {FAILED, Float, HALVES, NO_ITEMS, NO_VALUES, add, advance, allValues, baseLibrary, closeLast, concat, coreLibrary, coroutineLibrary, current, define, defineChunk, divide, doubleOrNaN, equals, errorLibrary, float, forLimit, getField, getIndex, getKey, inheriting, initField, isFloatOf, iterate, iterationLibrary, kindOf, length, lessThan, lua54, luaSelect, makeRoom, mathLibrary, metatableLibrary, modulo, multiply, negate, numberOrNaN, openLoop, pcallLibrary, rawLibrary, rawValue, remainder, results, setField, setIndex, setKey, setmetatable, showsAllFields, splitInteger, stackLibrary, start, stringLibrary, stringPackLibrary, subtract, tableLibrary, tableSortLibrary, tail, takesFields, toFunction, watchIndexer, watchOperator, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@party.lua",
  metered: false,
  sites: "F147 0 1 1 1;5lShape;1lparty;2F2 2 2 0 1;1u_ENV;gsetmetatable;-1@0lShape;3F0 1 0 2 0;lself;fwidth fheight;@0lShape;1F0 1 0 2 0;lself;mkind;marea; c%20of%20;@0lShape;1F0 1 0 2 0;@0lShape;1F0 2 0 2 0;lself;fwidth lfactor;@0lShape;1F0 2 1 0 0;uShape;la;lb;fwidth fwidth;fheight fheight;fnew;@0lShape;1F0 2 0 0 0;la;marea;lb;;@0lShape;1F0 2 0 0 0;la;marea;lb;;@0lShape;1F0 2 0 0 0;la;mkind; lb;@0lShape;1F0 1 0 1 0;lself;@0lShape;2F9 2 1 0 1;1u_ENV;gsetmetatable;1F4 1 2 0 1;1u_ENV;gsetmetatable;1lself;-2@51lClass;5F0 1 1 2 0;@51lClass;-7@0lparty;11F0 1 0 0 0;lshape;mdescribe;@0lparty;1F0 2 0 0 0;la lb;;la c!;la;@0lparty;1F0 2 0 0 0;F0 0 1 0 0;@72lholder;@0lparty;1F0 2 1 0 1;u_ENV;ggetmetatable;;@0lparty;1F0 2 1 0 1;u_ENV;gsetmetatable;@0lparty;1F0 1 1 0 1;u_ENV;ggetmetatable;@0lparty;1F5 2 1 0 1;1u_ENV;ggetmetatable;F3 3 2 0 2;1ulog;;1u_ENV;grawset;1@89;-4@0lparty;6F0 2 0 0 0;lobject;@0lparty;2F0 0 0 0 0;@0lparty;1F5 2 0 0 0;1;1lbody;fx fspeed;1lbody;fcount;-3@0lparty;6F0 1 0 0 0;lbody;fx;fcount;fwhole;@0lparty;1F0 3 0 0 0;lbody;@0lparty;2F0 0 0 0 0;@0lparty;1F6 2 0 0 0;1;1lgenerator;fseed;;1lgenerator;fhistory;;2lgenerator;fseed;-5@0lparty;8F0 0 0 1 0;@0lparty;1F4 1 0 0 0;2;llist;-2@0lparty;5F0 2 0 0 0;llist;;@0lparty;1F4 1 1 0 1;2u_ENV;ifor%20iterator;gipairs;ltotal litem;;-2@0lparty;5F0 2 0 0 0;lsubject;@0lparty;1F0 3 0 0 0;lsubject;@0lparty;1F5 1 1 0 1;2u_ENV;ifor%20iterator;gpairs;llines;;gtostring; c=;1u_ENV;gtable;fsort;1u_ENV;gtable;fconcat;-4@0lparty;7F3 0 0 0 0;2F0 1 1 0 0;ucount lstep;ucount;-2@0lparty;4F0 1 0 1 0;lf;llist;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 0 1 1 1;u_ENV;gselect;@0lparty;1F3 4 0 0 0;2ltheirs;lleft;ltotal;fbounce;-2@0lparty;4F2 1 0 0 0;1F0 2 1 0 0;;lindex;lindex lindex;-1@0lparty;3F4 0 1 1 1;2ifor%20iterator;llist;;lindex c: lvalue;1u_ENV;gtable;fconcat;-3@0lparty;6F5 3 1 0 1;1u_ENV;gcoroutine;fyield;2ltheirs;ldepth;fdescend;lturn;ltotal;1u_ENV;gcoroutine;fyield;ltotal;-4@0lparty;6F0 1 1 0 1;u_ENV;gcoroutine;fcreate;@0lparty;1F8 1 1 1 1;2u_ENV;gcoroutine;fresume;1u_ENV;gcoroutine;fstatus;1lseen;;u_ENV;gtostring;1u_ENV;gcoroutine;lseen;fresume;2u_ENV;gtable;fconcat;-7@0lparty;9F6 0 1 0 1;1u_ENV;1F0 2 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;-3@249gsetmetatable;-1@0lparty;7F0 1 0 0 0;;lobject;fmissing; finteger%20index;@0lparty;2F0 2 1 0 1;u_ENV;gerror;@0lparty;1F3 1 0 1 0;1lf;-1@0lparty;4F0 1 0 0 0;lsubject;finner;@0lparty;1F0 1 1 1 1;u_ENV;gpcall;@0lparty;1F0 1 1 0 1;u_ENV;F0 1 1 0 1;u_ENV;gtostring;chandled%20;@286gxpcall;@0lparty;2F0 1 1 0 1;u_ENV;@0lparty;1F0 0 1 0 1;u_ENV;@0lparty;1F0 1 1 0 1;u_ENV;gmath;ffloor;@0lparty;1F0 1 1 0 1;u_ENV;gmath;@0lparty",
  fields: "__index Shape setmetatable width height new area kind describe grow __add __eq __lt __concat __call derive operate setKind getmetatable setIndexer swap metatableOf rawset __newindex guard label x speed whole count zero body advance readBody setBody seed history generator draw list floats push ipairs sum get set pairs tostring table sort concat contents counter call first pass select bounce range collect coroutine yield descend create thread resume status drive pauser missing touch error raise relay inner value fault pcall try xpcall handle sharedGlobal setGlobal getGlobal math floor replaceFloor",
  dialect: lua54,
  libraries: [
    coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, metatableLibrary, coroutineLibrary, tableLibrary, tableSortLibrary, stringLibrary, stringPackLibrary,
    mathLibrary, stackLibrary
  ],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    class $Record {
      constructor($width, $height) {
        this.meta = undefined;
        this.arr = $NO_ITEMS;
        this.hash = null;
        this.width$raw = NaN;
        this.width$kind = undefined;
        this.$width = $width;
        this.$height = $height;
      }
      get $width() {
        return rawValue(this.width$kind, this.width$raw);
      }
      set $width(value) {
        this.width$raw = doubleOrNaN(value);
        this.width$kind = kindOf(value);
      }
    }
    var $setmetatable = setmetatable;
    var $current = current;
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    function $get_width(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$width) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$width ?? getField(from, subject, "$width");
    }
    function $read_width(from, subject) {
      return subject?.$width ?? $get_width(from, subject);
    }
    function $get_height(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$height) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$height ?? getField(from, subject, "$height");
    }
    function $read_height(from, subject) {
      return subject?.$height ?? $get_height(from, subject);
    }
    function $get_kind(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$kind) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$kind ?? getField(from, subject, "$kind");
    }
    function $read_kind(from, subject) {
      return subject?.$kind ?? $get_kind(from, subject);
    }
    function $get_area(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$area) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$area ?? getField(from, subject, "$area");
    }
    function $read_area(from, subject) {
      return subject?.$area ?? $get_area(from, subject);
    }
    function $set_width(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$width !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$width = value;
      } else {
        return setField(from, subject, "$width", value);
      }
    }
    function $get_new(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$new) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$new ?? getField(from, subject, "$new");
    }
    function $read_new(from, subject) {
      return subject?.$new ?? $get_new(from, subject);
    }
    function $Record$2() {
      this.meta = undefined;
      this.arr = $NO_ITEMS;
      this.hash = null;
    }
    $Record$2.prototype = Object.prototype;
    class $Record$3 {
      constructor() {
        this.meta = undefined;
        this.arr = $NO_ITEMS;
        this.hash = null;
        this.width$raw = NaN;
        this.width$kind = undefined;
      }
      get $width() {
        return rawValue(this.width$kind, this.width$raw);
      }
      set $width(value) {
        this.width$raw = doubleOrNaN(value);
        this.width$kind = kindOf(value);
      }
    }
    function $set_height(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$height !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$height = value;
      } else {
        return setField(from, subject, "$height", value);
      }
    }
    function $set_new(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$new !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$new = value;
      } else {
        return setField(from, subject, "$new", value);
      }
    }
    function $set_kind(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$kind !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$kind = value;
      } else {
        return setField(from, subject, "$kind", value);
      }
    }
    function $get_describe(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$describe) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$describe ?? getField(from, subject, "$describe");
    }
    function $read_describe(from, subject) {
      return subject?.$describe ?? $get_describe(from, subject);
    }
    function $get_getmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$getmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$getmetatable ?? getField(from, subject, "$getmetatable");
    }
    function $read_getmetatable(from, subject) {
      return subject?.$getmetatable ?? $get_getmetatable(from, subject);
    }
    function $get_rawset(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$rawset) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$rawset ?? getField(from, subject, "$rawset");
    }
    function $read_rawset(from, subject) {
      return subject?.$rawset ?? $get_rawset(from, subject);
    }
    function $set___newindex(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$__newindex !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$__newindex = value;
      } else {
        return setField(from, subject, "$__newindex", value);
      }
    }
    function $set_label(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$label !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$label = value;
      } else {
        return setField(from, subject, "$label", value);
      }
    }
    function $get_label(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$label) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$label ?? getField(from, subject, "$label");
    }
    var $float2 = new Float(2);
    var $floatMinus0 = new Float(-0);
    function $get_x(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$x) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$x ?? getField(from, subject, "$x");
    }
    function $read_x(from, subject) {
      return subject?.$x ?? $get_x(from, subject);
    }
    function $get_speed(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$speed) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$speed ?? getField(from, subject, "$speed");
    }
    function $read_speed(from, subject) {
      return subject?.$speed ?? $get_speed(from, subject);
    }
    function $set_x(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$x !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$x = value;
      } else {
        return setField(from, subject, "$x", value);
      }
    }
    function $get_count(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$count) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$count ?? getField(from, subject, "$count");
    }
    function $read_count(from, subject) {
      return subject?.$count ?? $get_count(from, subject);
    }
    function $set_count(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$count !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$count = value;
      } else {
        return setField(from, subject, "$count", value);
      }
    }
    function $get_whole(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$whole) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$whole ?? getField(from, subject, "$whole");
    }
    function $read_whole(from, subject) {
      return subject?.$whole ?? $get_whole(from, subject);
    }
    class $Record$4 {
      constructor($seed, $history) {
        this.meta = undefined;
        this.arr = $NO_ITEMS;
        this.hash = null;
        this.seed$raw = NaN;
        this.seed$kind = undefined;
        this.$seed = $seed;
        this.$history = $history;
      }
      get $seed() {
        return rawValue(this.seed$kind, this.seed$raw);
      }
      set $seed(value) {
        this.seed$raw = doubleOrNaN(value);
        this.seed$kind = kindOf(value);
      }
    }
    var $HALVES = HALVES;
    var $imul = Math.imul;
    function $get_seed(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$seed) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$seed ?? getField(from, subject, "$seed");
    }
    function $read_seed(from, subject) {
      return subject?.$seed ?? $get_seed(from, subject);
    }
    function $set_seed(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$seed !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$seed = value;
      } else {
        return setField(from, subject, "$seed", value);
      }
    }
    function $get_history(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$history) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$history ?? getField(from, subject, "$history");
    }
    function $read_history(from, subject) {
      return subject?.$history ?? $get_history(from, subject);
    }
    function $get_ipairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$ipairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$ipairs ?? getField(from, subject, "$ipairs");
    }
    function $get_pairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pairs ?? getField(from, subject, "$pairs");
    }
    function $get_tostring(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$tostring) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$tostring ?? getField(from, subject, "$tostring");
    }
    function $read_tostring(from, subject) {
      return subject?.$tostring ?? $get_tostring(from, subject);
    }
    function $get_table(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$table) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$table ?? getField(from, subject, "$table");
    }
    function $get_sort(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sort) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sort ?? getField(from, subject, "$sort");
    }
    function $read_sort(from, subject) {
      return subject?.$sort ?? $get_sort(from, subject);
    }
    function $get_concat(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$concat) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$concat ?? getField(from, subject, "$concat");
    }
    function $read_concat(from, subject) {
      return subject?.$concat ?? $get_concat(from, subject);
    }
    function $get_select(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$select) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$select ?? getField(from, subject, "$select");
    }
    var $luaSelect = luaSelect;
    function $get_bounce(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$bounce) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$bounce ?? getField(from, subject, "$bounce");
    }
    function $read_bounce(from, subject) {
      return subject?.$bounce ?? $get_bounce(from, subject);
    }
    function $get_coroutine(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$coroutine) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$coroutine ?? getField(from, subject, "$coroutine");
    }
    function $get_yield(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$yield) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$yield ?? getField(from, subject, "$yield");
    }
    function $read_yield(from, subject) {
      return subject?.$yield ?? $get_yield(from, subject);
    }
    function $get_descend(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$descend) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$descend ?? getField(from, subject, "$descend");
    }
    function $read_descend(from, subject) {
      return subject?.$descend ?? $get_descend(from, subject);
    }
    function $get_create(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$create) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$create ?? getField(from, subject, "$create");
    }
    function $read_create(from, subject) {
      return subject?.$create ?? $get_create(from, subject);
    }
    function $get_resume(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$resume) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$resume ?? getField(from, subject, "$resume");
    }
    function $read_resume(from, subject) {
      return subject?.$resume ?? $get_resume(from, subject);
    }
    function $get_status(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$status) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$status ?? getField(from, subject, "$status");
    }
    function $read_status(from, subject) {
      return subject?.$status ?? $get_status(from, subject);
    }
    function $get_missing(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$missing) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$missing ?? getField(from, subject, "$missing");
    }
    function $read_missing(from, subject) {
      return subject?.$missing ?? $get_missing(from, subject);
    }
    function $get_error(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$error) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$error ?? getField(from, subject, "$error");
    }
    function $read_error(from, subject) {
      return subject?.$error ?? $get_error(from, subject);
    }
    var $FAILED = FAILED;
    function $get_inner(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$inner) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$inner ?? getField(from, subject, "$inner");
    }
    function $get_value(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$value) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$value ?? getField(from, subject, "$value");
    }
    function $get_pcall(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pcall) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pcall ?? getField(from, subject, "$pcall");
    }
    function $read_pcall(from, subject) {
      return subject?.$pcall ?? $get_pcall(from, subject);
    }
    function $get_xpcall(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$xpcall) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$xpcall ?? getField(from, subject, "$xpcall");
    }
    function $read_xpcall(from, subject) {
      return subject?.$xpcall ?? $get_xpcall(from, subject);
    }
    function $set_sharedGlobal(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$sharedGlobal !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$sharedGlobal = value;
      } else {
        return setField(from, subject, "$sharedGlobal", value);
      }
    }
    function $get_sharedGlobal(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sharedGlobal) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sharedGlobal ?? getField(from, subject, "$sharedGlobal");
    }
    function $get_math(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$math) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$math ?? getField(from, subject, "$math");
    }
    function $get_floor(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$floor) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$floor ?? getField(from, subject, "$floor");
    }
    function $read_floor(from, subject) {
      return subject?.$floor ?? $get_floor(from, subject);
    }
    function $set_floor(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$floor !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$floor = value;
      } else {
        return setField(from, subject, "$floor", value);
      }
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var party = { meta: undefined, arr: $NO_ITEMS, hash: null };
      var Shape = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here = $first + 8;
      yield initField($here, Shape, "$__index", Shape);
      $here += 8;
      yield initField($here, party, "$Shape", Shape);
      function* Shape$new$$twin(site, width, height) {
        var $first = at + 25;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        $2 = new $Record(width, height);
        return $1 === $setmetatable && ($value = Shape?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = Shape, $2.hash = $value, $2) : tail(site, $here + 8, $1)(site + 33554432, $2, Shape);
      }
      $here += 32;
      yield initField($here, Shape, "$new", define(at + 24, function Shape$new$(site, width, height) {
        if (site & $current.indexMask) {
          return start(site, Shape$new$$twin(site, width, height));
        }
        var $first = at + 24;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = new $Record(width, height);
        return $1 === $setmetatable && ($value = Shape?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = Shape, $2.hash = $value, $2) : tail(site, $here + 8, $1)(site + 33554432, $2, Shape);
      }));
      function* Shape$area$$twin(site, self) {
        var $first = at + 57;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return self !== undefined && ($1 = self.$height, true) && $abs($2 = (self.width$raw ?? (typeof ($value = self.$width) === "number" ? $value : +$value?.boxed)) * (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 && $2 !== 0 ? !$isInteger($2) || $isInteger(self.$width) && $isInteger($1) ? $2 : new Float($2) : ($value = multiply($here + 8, ($value = $read_width($here, self)) === null ? yield $value : $value, ($value = $read_height($here, self)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, Shape, "$area", define(at + 56, function Shape$area$(site, self) {
        if (site & $current.operatorMask) {
          return start(site, Shape$area$$twin(site, self));
        }
        var $first = at + 56;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return self !== undefined && ($1 = self.$height, true) && $abs($2 = (self.width$raw ?? (typeof ($value = self.$width) === "number" ? $value : +$value?.boxed)) * (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 && $2 !== 0 ? !$isInteger($2) || $isInteger(self.$width) && $isInteger($1) ? $2 : new Float($2) : multiply($here + 8, $read_width($here, self), $read_height($here, self));
      }));
      function* Shape$describe$$twin(site, self) {
        var $first = at + 89;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = (self !== undefined && typeof ($value = self.$kind ?? self.hash?.$kind?.$kind) === "function" ? $value : toFunction(($value = $read_kind($here, self)) === null ? yield $value : $value))($here + 8, self)) === null ? yield $value : $value;
        $2 = ($value = (self !== undefined && typeof ($value = self.$area ?? self.hash?.$area?.$area) === "function" ? $value : toFunction(($value = $read_area($here, self)) === null ? yield $value : $value))($here + 16, self)) === null ? yield $value : $value;
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " of " + $2 : ($value = concat($here + 24, $1, " of ", $2)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, Shape, "$describe", define(at + 88, function Shape$describe$(site, self) {
        if (site & 1) {
          return start(site, Shape$describe$$twin(site, self));
        }
        var $first = at + 88;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = (self !== undefined && typeof ($value = self.$kind ?? self.hash?.$kind?.$kind) === "function" ? $value : toFunction($read_kind($here, self)))($here + 8, self);
        $2 = (self !== undefined && typeof ($value = self.$area ?? self.hash?.$area?.$area) === "function" ? $value : toFunction($read_area($here, self)))($here + 16, self);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " of " + $2 : concat($here + 24, $1, " of ", $2);
      }));
      $here += 16;
      yield initField($here, Shape, "$kind", define(at + 136, function Shape$kind$(site, self) {
        return "shape";
      }));
      function* Shape$grow$$twin(site, self, factor) {
        var $first = at + 153;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $2 = self !== undefined && typeof factor === "number" && ($isInteger($2 = (self.width$raw ?? (typeof ($value = self.$width) === "number" ? $value : +$value?.boxed)) * factor + 0) ? $isInteger(self.$width) && $isInteger(factor) : $abs($2) < 9007199254740992) ? $2 : +numberOrNaN($1 = ($value = multiply($here + 8, ($value = $read_width($here, self)) === null ? yield $value : $value, factor)) === null ? yield $value : $value);
        if ($2 === $2 && !$isInteger($2) && self !== undefined && self.width$kind === 1) {
          self.width$raw = $2;
        } else {
          $1 = $2 === $2 ? $2 : $1;
          if (self !== undefined && self.$width !== undefined) {
            self.$width = $1;
          } else if (($value = $set_width($here, self, $1)) === null) {
            yield $value;
          }
        }
        return self;
      }
      $here += 32;
      yield initField($here, Shape, "$grow", define(at + 152, function Shape$grow$(site, self, factor) {
        if (site & $current.operatorMask) {
          return start(site, Shape$grow$$twin(site, self, factor));
        }
        var $first = at + 152;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $2 = self !== undefined && typeof factor === "number" && ($isInteger($2 = (self.width$raw ?? (typeof ($value = self.$width) === "number" ? $value : +$value?.boxed)) * factor + 0) ? $isInteger(self.$width) && $isInteger(factor) : $abs($2) < 9007199254740992) ? $2 : +numberOrNaN($1 = multiply($here + 8, $read_width($here, self), factor));
        if ($2 === $2 && !$isInteger($2) && self !== undefined && self.width$kind === 1) {
          self.width$raw = $2;
        } else {
          $1 = $2 === $2 ? $2 : $1;
          if (self !== undefined && self.$width !== undefined) {
            self.$width = $1;
          } else {
            $set_width($here, self, $1);
          }
        }
        return self;
      }));
      function* Shape$__add$$twin(site, a, b) {
        var $first = at + 185;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        $1 = typeof ($value = Shape.$new) === "function" ? $value : ($value = $read_new($here, Shape)) === null ? yield $value : $value;
        $2 = a !== undefined && b !== undefined && $abs($2 = (a.width$raw ?? (typeof ($value = a.$width) === "number" ? $value : +$value?.boxed)) + (b.width$raw ?? (typeof ($value = b.$width) === "number" ? $value : +$value?.boxed))) < 9007199254740992 ? !$isInteger($2) || $isInteger(a.$width) && $isInteger(b.$width) ? $2 : new Float($2) : ($value = add($here + 24, ($value = $read_width($here + 8, a)) === null ? yield $value : $value, ($value = $read_width($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        $3 = a !== undefined && ($3 = a.$height, true) && b !== undefined && ($4 = b.$height, true) && $abs($5 = (typeof $3 === "number" ? $3 : +$3?.boxed) + (typeof $4 === "number" ? $4 : +$4?.boxed)) < 9007199254740992 ? !$isInteger($5) || $isInteger($3) && $isInteger($4) ? $5 : new Float($5) : ($value = add($here + 32, ($value = $read_height($here + 8, a)) === null ? yield $value : $value, ($value = $read_height($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return tail(site, $here + 40, $1)(site + 33554432, $2, $3);
      }
      $here += 64;
      yield initField($here, Shape, "$__add", watchOperator(define(at + 184, function Shape$__add$(site, a, b) {
        if (site & $current.operatorMask) {
          return start(site, Shape$__add$$twin(site, a, b));
        }
        var $first = at + 184;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        $1 = typeof ($value = Shape.$new) === "function" ? $value : $read_new($here, Shape);
        $2 = a !== undefined && b !== undefined && $abs($2 = (a.width$raw ?? (typeof ($value = a.$width) === "number" ? $value : +$value?.boxed)) + (b.width$raw ?? (typeof ($value = b.$width) === "number" ? $value : +$value?.boxed))) < 9007199254740992 ? !$isInteger($2) || $isInteger(a.$width) && $isInteger(b.$width) ? $2 : new Float($2) : add($here + 24, $read_width($here + 8, a), $read_width($here + 16, b));
        $3 = a !== undefined && ($3 = a.$height, true) && b !== undefined && ($4 = b.$height, true) && $abs($5 = (typeof $3 === "number" ? $3 : +$3?.boxed) + (typeof $4 === "number" ? $4 : +$4?.boxed)) < 9007199254740992 ? !$isInteger($5) || $isInteger($3) && $isInteger($4) ? $5 : new Float($5) : add($here + 32, $read_height($here + 8, a), $read_height($here + 16, b));
        return tail(site, $here + 40, $1)(site + 33554432, $2, $3);
      })));
      function* Shape$__eq$$twin(site, a, b) {
        var $first = at + 249;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = (a !== undefined && typeof ($value = a.$area ?? a.hash?.$area?.$area) === "function" ? $value : toFunction(($value = $read_area($here, a)) === null ? yield $value : $value))($here + 8, a)) === null ? yield $value : $value;
        $2 = ($value = (b !== undefined && typeof ($value = b.$area ?? b.hash?.$area?.$area) === "function" ? $value : toFunction(($value = $read_area($here + 16, b)) === null ? yield $value : $value))($here + 8, b)) === null ? yield $value : $value;
        return $1 === $2 || (typeof $1 !== "number" || typeof $2 !== "number") && (($value = equals($here + 24, $1, $2)) === null ? yield $value : $value);
      }
      $here += 48;
      yield initField($here, Shape, "$__eq", watchOperator(define(at + 248, function Shape$__eq$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__eq$$twin(site, a, b));
        }
        var $first = at + 248;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = (a !== undefined && typeof ($value = a.$area ?? a.hash?.$area?.$area) === "function" ? $value : toFunction($read_area($here, a)))($here + 8, a);
        $2 = (b !== undefined && typeof ($value = b.$area ?? b.hash?.$area?.$area) === "function" ? $value : toFunction($read_area($here + 16, b)))($here + 8, b);
        return $1 === $2 || (typeof $1 !== "number" || typeof $2 !== "number") && equals($here + 24, $1, $2);
      })));
      function* Shape$__lt$$twin(site, a, b) {
        var $first = at + 297;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = ($value = (a !== undefined && typeof ($value = a.$area ?? a.hash?.$area?.$area) === "function" ? $value : toFunction(($value = $read_area($here, a)) === null ? yield $value : $value))($here + 8, a)) === null ? yield $value : $value;
        $2 = ($value = (b !== undefined && typeof ($value = b.$area ?? b.hash?.$area?.$area) === "function" ? $value : toFunction(($value = $read_area($here + 16, b)) === null ? yield $value : $value))($here + 8, b)) === null ? yield $value : $value;
        return ($3 = typeof $1 === "number" ? $1 : +$1?.boxed) === $3 && ($4 = typeof $2 === "number" ? $2 : +$2?.boxed) === $4 ? $3 < $4 : ($value = lessThan($here + 24, $1, $2)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, Shape, "$__lt", watchOperator(define(at + 296, function Shape$__lt$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__lt$$twin(site, a, b));
        }
        var $first = at + 296;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = (a !== undefined && typeof ($value = a.$area ?? a.hash?.$area?.$area) === "function" ? $value : toFunction($read_area($here, a)))($here + 8, a);
        $2 = (b !== undefined && typeof ($value = b.$area ?? b.hash?.$area?.$area) === "function" ? $value : toFunction($read_area($here + 16, b)))($here + 8, b);
        return ($3 = typeof $1 === "number" ? $1 : +$1?.boxed) === $3 && ($4 = typeof $2 === "number" ? $2 : +$2?.boxed) === $4 ? $3 < $4 : lessThan($here + 24, $1, $2);
      })));
      function* Shape$__concat$$twin(site, a, b) {
        var $first = at + 345;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = (a !== undefined && typeof ($value = a.$kind ?? a.hash?.$kind?.$kind) === "function" ? $value : toFunction(($value = $read_kind($here, a)) === null ? yield $value : $value))($here + 8, a)) === null ? yield $value : $value;
        return (typeof $1 === "string" || $isInteger($1)) && (typeof b === "string" || $isInteger(b)) ? "" + $1 + b : ($value = concat($here + 16, $1, b)) === null ? yield $value : $value;
      }
      $here += 40;
      yield initField($here, Shape, "$__concat", watchOperator(define(at + 344, function Shape$__concat$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__concat$$twin(site, a, b));
        }
        var $first = at + 344;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = (a !== undefined && typeof ($value = a.$kind ?? a.hash?.$kind?.$kind) === "function" ? $value : toFunction($read_kind($here, a)))($here + 8, a);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof b === "string" || $isInteger(b)) ? "" + $1 + b : concat($here + 16, $1, b);
      })));
      function* Shape$__call$$twin(site, self, varargs) {
        var $first = at + 385;
        var $here;
        var $value;
        $here = $first + 8;
        return results(site, [self !== undefined && ($value = self.$width) !== undefined ? $value : ($value = $get_width($here, self)) === null ? yield $value : $value, ...varargs]);
      }
      $here += 24;
      yield initField($here, Shape, "$__call", watchOperator(define(at + 384, function Shape$__call$(site, self, ...varargs) {
        if (site & $current.indexMask) {
          return start(site, Shape$__call$$twin(site, self, varargs));
        }
        var $first = at + 384;
        var $here;
        var $value;
        $here = $first + 8;
        return results(site, [self !== undefined && ($value = self.$width) !== undefined ? $value : $get_width($here, self), ...varargs]);
      })));
      function* Class$new$$twin(site, Class, side) {
        var $first = at + 433;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        $2 = new $Record$3();
        var self = $1 === $setmetatable && ($value = Class?.hash?.heirs) !== undefined && $2.hash === null ? ($2.meta = $value.meta, $2.hash = $value, $2) : ($3 = inheriting($1, Class), ($value = toFunction($1)($here + 8, $2, $3)) === null ? yield $value : $value);
        $here += 16;
        if (self !== undefined && self.$height !== undefined) {
          self.$height = side;
        } else if (($value = $set_height($here, self, side)) === null) {
          yield $value;
        }
        if (self !== undefined && self.$width !== undefined) {
          self.$width = side;
        } else if (($value = $set_width($here, self, side)) === null) {
          yield $value;
        }
        return self;
      }
      function Class$new$$make(Class) {
        return define(at + 432, function Class$new$(site, side) {
          if (site & 1) {
            return start(site, Class$new$$twin(site, Class, side));
          }
          var $first = at + 432;
          var $here;
          var $1, $2, $3, $value;
          $here = $first + 8;
          $1 = chunk.env;
          $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
          $2 = new $Record$3();
          var self = $1 === $setmetatable && ($value = Class?.hash?.heirs) !== undefined && $2.hash === null ? ($2.meta = $value.meta, $2.hash = $value, $2) : ($3 = inheriting($1, Class), toFunction($1)($here + 8, $2, $3));
          $here += 16;
          if (self !== undefined && self.$height !== undefined) {
            self.$height = side;
          } else {
            $set_height($here, self, side);
          }
          if (self !== undefined && self.$width !== undefined) {
            self.$width = side;
          } else {
            $set_width($here, self, side);
          }
          return self;
        });
      }
      function Class$kind$$make(kind) {
        return define(at + 472, function Class$kind$(site, self) {
          return kind;
        });
      }
      function* party$derive$$twin(site, Base, kind) {
        var $first = at + 409;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        $2 = new $Record$2();
        var Class = $1 === $setmetatable && ($value = Base?.hash?.heirs) !== undefined && $2.hash === null ? ($2.meta = $value.meta, $2.hash = $value, $2) : ($3 = inheriting($1, Base), ($value = toFunction($1)($here + 8, $2, $3)) === null ? yield $value : $value);
        $here += 48;
        $1 = Class$new$$make(Class);
        if (Class !== undefined && Class.$new !== undefined) {
          Class.$new = $1;
        } else if (($value = $set_new($here, Class, $1)) === null) {
          yield $value;
        }
        $here += 16;
        $1 = Class$kind$$make(kind);
        if (Class !== undefined && Class.$kind !== undefined) {
          Class.$kind = $1;
        } else if (($value = $set_kind($here, Class, $1)) === null) {
          yield $value;
        }
        return Class;
      }
      $here += 88;
      yield initField($here, party, "$derive", define(at + 408, function party$derive$(site, Base, kind) {
        if (site & 1) {
          return start(site, party$derive$$twin(site, Base, kind));
        }
        var $first = at + 408;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = new $Record$2();
        var Class = $1 === $setmetatable && ($value = Base?.hash?.heirs) !== undefined && $2.hash === null ? ($2.meta = $value.meta, $2.hash = $value, $2) : ($3 = inheriting($1, Base), toFunction($1)($here + 8, $2, $3));
        $here += 48;
        $1 = Class$new$$make(Class);
        if (Class !== undefined && Class.$new !== undefined) {
          Class.$new = $1;
        } else {
          $set_new($here, Class, $1);
        }
        $here += 16;
        $1 = Class$kind$$make(kind);
        if (Class !== undefined && Class.$kind !== undefined) {
          Class.$kind = $1;
        } else {
          $set_kind($here, Class, $1);
        }
        return Class;
      }));
      function* party$describe$$twin(site, shape) {
        var $first = at + 497;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, shape !== undefined && typeof ($value = shape.$describe ?? shape.hash?.$describe?.$describe) === "function" ? $value : ($value = $read_describe($here, shape)) === null ? yield $value : $value)(site + 33554432, shape);
      }
      $here += 32;
      yield initField($here, party, "$describe", define(at + 496, function party$describe$(site, shape) {
        if (site & $current.indexMask) {
          return start(site, party$describe$$twin(site, shape));
        }
        var $first = at + 496;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, shape !== undefined && typeof ($value = shape.$describe ?? shape.hash?.$describe?.$describe) === "function" ? $value : $read_describe($here, shape))(site + 33554432, shape);
      }));
      function* party$operate$$twin(site, a, b) {
        var $first = at + 529;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return results(site, [($1 = $abs($1 = (typeof a === "number" ? a : +a?.boxed) + (typeof b === "number" ? b : +b?.boxed)) < 9007199254740992 ? !$isInteger($1) || $isInteger(a) && $isInteger(b) ? $1 : new Float($1) : ($value = add($here, a, b)) === null ? yield $value : $value, $1 !== undefined && ($value = $1.$width) !== undefined ? $value : ($value = $get_width($here + 8, $1)) === null ? yield $value : $value), a === b || (typeof a !== "number" || typeof b !== "number") && (($value = equals($here + 8, a, b)) === null ? yield $value : $value), ($1 = typeof a === "number" ? a : +a?.boxed) === $1 && ($2 = typeof b === "number" ? b : +b?.boxed) === $2 ? $1 < $2 : ($value = lessThan($here + 8, a, b)) === null ? yield $value : $value, typeof a === "string" || $isInteger(a) ? a + "!" : ($value = concat($here + 16, a, "!")) === null ? yield $value : $value, ...allValues(($value = (typeof a === "function" ? a : toFunction(a))($here + 26, 7)) === null ? yield $value : $value)]);
      }
      $here += 48;
      yield initField($here, party, "$operate", define(at + 528, function party$operate$(site, a, b) {
        if (site & 1) {
          return start(site, party$operate$$twin(site, a, b));
        }
        var $first = at + 528;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return results(site, [($1 = $abs($1 = (typeof a === "number" ? a : +a?.boxed) + (typeof b === "number" ? b : +b?.boxed)) < 9007199254740992 ? !$isInteger($1) || $isInteger(a) && $isInteger(b) ? $1 : new Float($1) : add($here, a, b), $1 !== undefined && ($value = $1.$width) !== undefined ? $value : $get_width($here + 8, $1)), a === b || (typeof a !== "number" || typeof b !== "number") && equals($here + 8, a, b), ($1 = typeof a === "number" ? a : +a?.boxed) === $1 && ($2 = typeof b === "number" ? b : +b?.boxed) === $2 ? $1 < $2 : lessThan($here + 8, a, b), typeof a === "string" || $isInteger(a) ? a + "!" : concat($here + 16, a, "!"), ...allValues((typeof a === "function" ? a : toFunction(a))($here + 26, 7))]);
      }));
      function anonymous$$make(kind) {
        return define(at + 584, function anonymous$(site) {
          return kind;
        });
      }
      function* party$setKind$$twin(site, holder, kind) {
        var $first = at + 577;
        var $here;
        var $1, $value;
        $here = $first + 16;
        $1 = kind !== undefined && kind !== false ? anonymous$$make(kind) : kind;
        if (holder !== undefined && holder.$kind !== undefined) {
          holder.$kind = $1;
        } else if (($value = $set_kind($here, holder, $1)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 32;
      yield initField($here, party, "$setKind", define(at + 576, function party$setKind$(site, holder, kind) {
        if (site & $current.indexMask) {
          return start(site, party$setKind$$twin(site, holder, kind));
        }
        var $first = at + 576;
        var $here;
        var $1;
        $here = $first + 16;
        $1 = kind !== undefined && kind !== false ? anonymous$$make(kind) : kind;
        if (holder !== undefined && holder.$kind !== undefined) {
          holder.$kind = $1;
        } else {
          $set_kind($here, holder, $1);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$setIndexer$$twin(site, object, indexer) {
        var $first = at + 609;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : toFunction(($value = $read_getmetatable($here, $1)) === null ? yield $value : $value))($here + 8, object)) === null ? yield $value : $value;
        $2 = watchIndexer(indexer);
        if (!($1 !== undefined && $2 !== undefined && $1.$__index === $2)) {
          if (($value = setField($here + 16, $1, "$__index", $2)) === null) {
            yield $value;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 40;
      yield initField($here, party, "$setIndexer", define(at + 608, function party$setIndexer$(site, object, indexer) {
        if (site & 1) {
          return start(site, party$setIndexer$$twin(site, object, indexer));
        }
        var $first = at + 608;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : toFunction($read_getmetatable($here, $1)))($here + 8, object);
        $2 = watchIndexer(indexer);
        if (!($1 !== undefined && $2 !== undefined && $1.$__index === $2)) {
          setField($here + 16, $1, "$__index", $2);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$swap$$twin(site, object, metatable) {
        var $first = at + 649;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        return $1 === $setmetatable && ($value = metatable?.hash?.instances) !== undefined && object !== undefined && object.hash === null ? (object.meta = metatable, object.hash = $value, object) : tail(site, $here + 8, $1)(site + 33554432, object, metatable);
      }
      $here += 32;
      yield initField($here, party, "$swap", define(at + 648, function party$swap$(site, object, metatable) {
        if (site & $current.indexMask) {
          return start(site, party$swap$$twin(site, object, metatable));
        }
        var $first = at + 648;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        return $1 === $setmetatable && ($value = metatable?.hash?.instances) !== undefined && object !== undefined && object.hash === null ? (object.meta = metatable, object.hash = $value, object) : tail(site, $here + 8, $1)(site + 33554432, object, metatable);
      }));
      function* party$metatableOf$$twin(site, object) {
        var $first = at + 681;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : ($value = $read_getmetatable($here, $1)) === null ? yield $value : $value))(site + 33554432, object);
      }
      $here += 32;
      yield initField($here, party, "$metatableOf", define(at + 680, function party$metatableOf$(site, object) {
        if (site & $current.indexMask) {
          return start(site, party$metatableOf$$twin(site, object));
        }
        var $first = at + 680;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : $read_getmetatable($here, $1)))(site + 33554432, object);
      }));
      function* __newindex$$twin(site, log, target, key, value) {
        var $first = at + 737;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = (typeof log === "string" ? ($2 = log.length, true) : log !== undefined && ($1 = log.arr) !== undefined && log.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : ($value = add($here + 8, ($value = length($here, log)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        if (log !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = log.arr) !== undefined && ($2[$1] !== undefined || log.hash === null && makeRoom($2, $1, key))) {
          $2[$1] = key;
        } else if (($value = setKey($here, log, $1, key, log?.hash)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$rawset) === "function" ? $value : toFunction(($value = $read_rawset($here, $1)) === null ? yield $value : $value))($here + 8, target, key, value)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function __newindex$$make(log) {
        return define(at + 736, function __newindex$(site, target, key, value) {
          if (site & 1) {
            return start(site, __newindex$$twin(site, log, target, key, value));
          }
          var $first = at + 736;
          var $here;
          var $1, $2, $value;
          $here = $first + 8;
          $1 = (typeof log === "string" ? ($2 = log.length, true) : log !== undefined && ($1 = log.arr) !== undefined && log.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : add($here + 8, length($here, log), 1);
          if (log !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = log.arr) !== undefined && ($2[$1] !== undefined || log.hash === null && makeRoom($2, $1, key))) {
            $2[$1] = key;
          } else {
            setKey($here, log, $1, key, log?.hash);
          }
          $here += 16;
          ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$rawset) === "function" ? $value : toFunction($read_rawset($here, $1)))($here + 8, target, key, value);
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* party$guard$$twin(site, object, log) {
        var $first = at + 713;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : toFunction(($value = $read_getmetatable($here, $1)) === null ? yield $value : $value))($here + 8, object)) === null ? yield $value : $value;
        $2 = __newindex$$make(log);
        $3 = watchIndexer($2);
        if ($1 !== undefined && $1.$__newindex !== undefined) {
          $1.$__newindex = $3;
        } else if (($value = $set___newindex($here + 56, $1, $3)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 80;
      yield initField($here, party, "$guard", define(at + 712, function party$guard$(site, object, log) {
        if (site & 1) {
          return start(site, party$guard$$twin(site, object, log));
        }
        var $first = at + 712;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : toFunction($read_getmetatable($here, $1)))($here + 8, object);
        $2 = __newindex$$make(log);
        $3 = watchIndexer($2);
        if ($1 !== undefined && $1.$__newindex !== undefined) {
          $1.$__newindex = $3;
        } else {
          $set___newindex($here + 56, $1, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$label$$twin(site, object, text) {
        var $first = at + 793;
        var $here;
        var $value;
        $here = $first + 8;
        if (object !== undefined && object.$label !== undefined) {
          object.$label = text;
        } else if (($value = $set_label($here, object, text)) === null) {
          yield $value;
        }
        return object !== undefined && ($value = object.$label) !== undefined ? $value : ($value = $get_label($here, object)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$label", define(at + 792, function party$label$(site, object, text) {
        if (site & $current.indexMask) {
          return start(site, party$label$$twin(site, object, text));
        }
        var $first = at + 792;
        var $here;
        var $value;
        $here = $first + 8;
        if (object !== undefined && object.$label !== undefined) {
          object.$label = text;
        } else {
          $set_label($here, object, text);
        }
        return object !== undefined && ($value = object.$label) !== undefined ? $value : $get_label($here, object);
      }));
      $here += 16;
      yield initField($here, party, "$body", define(at + 816, function party$body$(site) {
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $x: 0.5, $speed: 0.5, $whole: $float2, $count: 2, $zero: $floatMinus0 };
      }));
      function* party$advance$$twin(site, body, turns) {
        var $first = at + 833;
        var $here;
        var $1, $2, $3, $4, $value;
        $1 = $isInteger(turns) ? turns : forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          $2 = body !== undefined && ($2 = body.$x, true) && ($3 = body.$speed, true) && $abs($4 = (typeof $2 === "number" ? $2 : +$2?.boxed) + (typeof $3 === "number" ? $3 : +$3?.boxed)) < 9007199254740992 ? !$isInteger($4) || $isInteger($2) && $isInteger($3) ? $4 : new Float($4) : ($value = add($here + 8, ($value = $read_x($here, body)) === null ? yield $value : $value, ($value = $read_speed($here, body)) === null ? yield $value : $value)) === null ? yield $value : $value;
          if (body !== undefined && body.$x !== undefined) {
            body.$x = $2;
          } else if (($value = $set_x($here, body, $2)) === null) {
            yield $value;
          }
          $here += 16;
          $2 = body !== undefined && $isInteger($2 = body.$count) && $isInteger($3 = $2 + 1) ? $3 : ($value = add($here + 8, ($value = $read_count($here, body)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
          if (body !== undefined && body.$count !== undefined) {
            body.$count = $2;
          } else if (($value = $set_count($here, body, $2)) === null) {
            yield $value;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 56;
      yield initField($here, party, "$advance", define(at + 832, function party$advance$(site, body, turns) {
        if (site & $current.operatorMask) {
          return start(site, party$advance$$twin(site, body, turns));
        }
        var $first = at + 832;
        var $here;
        var $1, $2, $3, $4;
        $1 = $isInteger(turns) ? turns : forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          $2 = body !== undefined && ($2 = body.$x, true) && ($3 = body.$speed, true) && $abs($4 = (typeof $2 === "number" ? $2 : +$2?.boxed) + (typeof $3 === "number" ? $3 : +$3?.boxed)) < 9007199254740992 ? !$isInteger($4) || $isInteger($2) && $isInteger($3) ? $4 : new Float($4) : add($here + 8, $read_x($here, body), $read_speed($here, body));
          if (body !== undefined && body.$x !== undefined) {
            body.$x = $2;
          } else {
            $set_x($here, body, $2);
          }
          $here += 16;
          $2 = body !== undefined && $isInteger($2 = body.$count) && $isInteger($3 = $2 + 1) ? $3 : add($here + 8, $read_count($here, body), 1);
          if (body !== undefined && body.$count !== undefined) {
            body.$count = $2;
          } else {
            $set_count($here, body, $2);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$readBody$$twin(site, body) {
        var $first = at + 889;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value;
        $here = $first + 8;
        $1 = body !== undefined && ($value = body.$x) !== undefined ? $value : ($value = $get_x($here, body)) === null ? yield $value : $value;
        $2 = body !== undefined && ($value = body.$whole) !== undefined ? $value : ($value = $get_whole($here, body)) === null ? yield $value : $value;
        $3 = body !== undefined && ($value = body.$count) !== undefined ? $value : ($value = $get_count($here, body)) === null ? yield $value : $value;
        $4 = body !== undefined && ($4 = body.$x, true) && $abs($5 = (typeof $4 === "number" ? $4 : +$4?.boxed) * 2) < 9007199254740992 ? !$isInteger($5) || $isInteger($4) ? $5 : new Float($5) : ($value = multiply($here + 8, ($value = $read_x($here, body)) === null ? yield $value : $value, 2)) === null ? yield $value : $value;
        $5 = body !== undefined && ($5 = body.$count, true) && $abs($6 = (typeof $5 === "number" ? $5 : +$5?.boxed) * 2) < 9007199254740992 ? !$isInteger($6) || $isInteger($5) ? $6 : new Float($6) : ($value = multiply($here + 16, ($value = $read_count($here, body)) === null ? yield $value : $value, 2)) === null ? yield $value : $value;
        $6 = body !== undefined && ($6 = (typeof ($value = body.$whole) === "number" ? $value : +$value?.boxed) / 4) === $6 ? float($6) : ($value = divide($here + 24, ($value = $read_whole($here, body)) === null ? yield $value : $value, 4)) === null ? yield $value : $value;
        return site & 2 ? [$1, $2, $3, $4, $5, $6] : $1;
      }
      $here += 48;
      yield initField($here, party, "$readBody", define(at + 888, function party$readBody$(site, body) {
        if (site & $current.operatorMask) {
          return start(site, party$readBody$$twin(site, body));
        }
        var $first = at + 888;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value;
        $here = $first + 8;
        $1 = body !== undefined && ($value = body.$x) !== undefined ? $value : $get_x($here, body);
        $2 = body !== undefined && ($value = body.$whole) !== undefined ? $value : $get_whole($here, body);
        $3 = body !== undefined && ($value = body.$count) !== undefined ? $value : $get_count($here, body);
        $4 = body !== undefined && ($4 = body.$x, true) && $abs($5 = (typeof $4 === "number" ? $4 : +$4?.boxed) * 2) < 9007199254740992 ? !$isInteger($5) || $isInteger($4) ? $5 : new Float($5) : multiply($here + 8, $read_x($here, body), 2);
        $5 = body !== undefined && ($5 = body.$count, true) && $abs($6 = (typeof $5 === "number" ? $5 : +$5?.boxed) * 2) < 9007199254740992 ? !$isInteger($6) || $isInteger($5) ? $6 : new Float($6) : multiply($here + 16, $read_count($here, body), 2);
        $6 = body !== undefined && ($6 = (typeof ($value = body.$whole) === "number" ? $value : +$value?.boxed) / 4) === $6 ? float($6) : divide($here + 24, $read_whole($here, body), 4);
        return site & 2 ? [$1, $2, $3, $4, $5, $6] : $1;
      }));
      function* party$setBody$$twin(site, body, x, count) {
        var $first = at + 937;
        var $here;
        var $value;
        $here = $first + 8;
        if (body !== undefined && body.$count !== undefined) {
          body.$count = count;
        } else if (($value = $set_count($here, body, count)) === null) {
          yield $value;
        }
        if (body !== undefined && body.$x !== undefined) {
          body.$x = x;
        } else if (($value = $set_x($here, body, x)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 24;
      yield initField($here, party, "$setBody", define(at + 936, function party$setBody$(site, body, x, count) {
        if (site & $current.indexMask) {
          return start(site, party$setBody$$twin(site, body, x, count));
        }
        var $first = at + 936;
        var $here;
        $here = $first + 8;
        if (body !== undefined && body.$count !== undefined) {
          body.$count = count;
        } else {
          $set_count($here, body, count);
        }
        if (body !== undefined && body.$x !== undefined) {
          body.$x = x;
        } else {
          $set_x($here, body, x);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      $here += 16;
      yield initField($here, party, "$generator", define(at + 960, function party$generator$(site) {
        return new $Record$4(6364136223846793005n, { meta: undefined, arr: $NO_ITEMS, hash: null });
      }));
      function* party$draw$$twin(site, generator, turns) {
        var $first = at + 977;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, $value;
        $1 = $isInteger(turns) ? turns : forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          $3 = generator !== undefined && splitInteger(generator.$seed) === null && ($3 = $HALVES[0], true) && ($4 = $HALVES[1], true) && ($5 = $imul($3, 1284865837), true) && ($6 = $5 + -144211633 | 0, true) && $isInteger($7 = (($imul($3, 1481765933) + $imul($4, 1284865837) + ((($3 >>> 0) * (1284865837 >>> 0) - ($5 >>> 0)) / 4294967296 + 0.5 | 0) | 0) + 335903614 + (($5 & -144211633 | ($5 | -144211633) & ~$6) >>> 31) | 0) * 4294967296 + ($6 >>> 0)) ? $7 : +numberOrNaN($2 = ($value = add($here + 16, ($value = multiply($here + 8, ($value = $read_seed($here, generator)) === null ? yield $value : $value, 6364136223846793005n)) === null ? yield $value : $value, 1442695040888963407n)) === null ? yield $value : $value);
          if ($3 === $3 && !$isInteger($3) && generator !== undefined && generator.seed$kind === 1) {
            generator.seed$raw = $3;
          } else {
            $2 = $3 === $3 ? $3 : $2;
            if (generator !== undefined && generator.$seed !== undefined) {
              generator.$seed = $2;
            } else if (($value = $set_seed($here, generator, $2)) === null) {
              yield $value;
            }
          }
          $here += 24;
          $2 = generator !== undefined && ($value = generator.$history) !== undefined ? $value : ($value = $get_history($here, generator)) === null ? yield $value : $value;
          $3 = generator !== undefined && ($3 = generator.$history, true) && (typeof $3 === "string" ? ($5 = $3.length, true) : $3 !== undefined && ($4 = $3.arr) !== undefined && $3.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 + 1 : ($value = add($here + 16, ($value = length($here + 8, ($value = $read_history($here, generator)) === null ? yield $value : $value)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
          $4 = generator !== undefined && ($value = generator.$seed) !== undefined ? $value : ($value = $get_seed($here, generator)) === null ? yield $value : $value;
          if ($2 !== undefined && typeof $3 === "number" && ($3 & 1073741823) === $3 && ($5 = $2.arr) !== undefined && ($5[$3] !== undefined || $2.hash === null && makeRoom($5, $3, $4))) {
            $5[$3] = $4;
          } else if (($value = setKey($here + 8, $2, $3, $4, $2?.hash)) === null) {
            yield $value;
          }
        }
        $here = $first + 64;
        $1 = generator !== undefined && ($value = generator.$seed) !== undefined ? $value : ($value = $get_seed($here, generator)) === null ? yield $value : $value;
        $2 = generator !== undefined && $isInteger($2 = generator.$seed) && $2 >= 0 ? remainder($2, 1000) : ($value = modulo($here + 8, ($value = $read_seed($here, generator)) === null ? yield $value : $value, 1000)) === null ? yield $value : $value;
        return site & 2 ? [$1, $2] : $1;
      }
      $here += 88;
      yield initField($here, party, "$draw", define(at + 976, function party$draw$(site, generator, turns) {
        if (site & $current.operatorMask) {
          return start(site, party$draw$$twin(site, generator, turns));
        }
        var $first = at + 976;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, $value;
        $1 = $isInteger(turns) ? turns : forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          $3 = generator !== undefined && splitInteger(generator.$seed) === null && ($3 = $HALVES[0], true) && ($4 = $HALVES[1], true) && ($5 = $imul($3, 1284865837), true) && ($6 = $5 + -144211633 | 0, true) && $isInteger($7 = (($imul($3, 1481765933) + $imul($4, 1284865837) + ((($3 >>> 0) * (1284865837 >>> 0) - ($5 >>> 0)) / 4294967296 + 0.5 | 0) | 0) + 335903614 + (($5 & -144211633 | ($5 | -144211633) & ~$6) >>> 31) | 0) * 4294967296 + ($6 >>> 0)) ? $7 : +numberOrNaN($2 = add($here + 16, multiply($here + 8, $read_seed($here, generator), 6364136223846793005n), 1442695040888963407n));
          if ($3 === $3 && !$isInteger($3) && generator !== undefined && generator.seed$kind === 1) {
            generator.seed$raw = $3;
          } else {
            $2 = $3 === $3 ? $3 : $2;
            if (generator !== undefined && generator.$seed !== undefined) {
              generator.$seed = $2;
            } else {
              $set_seed($here, generator, $2);
            }
          }
          $here += 24;
          $2 = generator !== undefined && ($value = generator.$history) !== undefined ? $value : $get_history($here, generator);
          $3 = generator !== undefined && ($3 = generator.$history, true) && (typeof $3 === "string" ? ($5 = $3.length, true) : $3 !== undefined && ($4 = $3.arr) !== undefined && $3.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 + 1 : add($here + 16, length($here + 8, $read_history($here, generator)), 1);
          $4 = generator !== undefined && ($value = generator.$seed) !== undefined ? $value : $get_seed($here, generator);
          if ($2 !== undefined && typeof $3 === "number" && ($3 & 1073741823) === $3 && ($5 = $2.arr) !== undefined && ($5[$3] !== undefined || $2.hash === null && makeRoom($5, $3, $4))) {
            $5[$3] = $4;
          } else {
            setKey($here + 8, $2, $3, $4, $2?.hash);
          }
        }
        $here = $first + 64;
        $1 = generator !== undefined && ($value = generator.$seed) !== undefined ? $value : $get_seed($here, generator);
        $2 = generator !== undefined && $isInteger($2 = generator.$seed) && $2 >= 0 ? remainder($2, 1000) : modulo($here + 8, $read_seed($here, generator), 1000);
        return site & 2 ? [$1, $2] : $1;
      }));
      $here += 16;
      yield initField($here, party, "$list", define(at + 1064, function party$list$(site, ...varargs) {
        return { meta: undefined, arr: [undefined, ...varargs], hash: null };
      }));
      function* party$floats$$twin(site, count) {
        var $first = at + 1081;
        var $here;
        var $1, $2, $3, $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $1 = $isInteger(count) ? count : forLimit($first + 8, count, 1);
        for (var index = 1; index <= $1; index += 1) {
          $here = $first + 16;
          $2 = float(index / 2);
          if (($3 = list.arr) !== undefined && ($3[index] !== undefined || list.hash === null && makeRoom($3, index, $2))) {
            $3[index] = $2;
          } else if (($value = setIndex($here, list, index, $2)) === null) {
            yield $value;
          }
        }
        return list;
      }
      $here += 32;
      yield initField($here, party, "$floats", define(at + 1080, function party$floats$(site, count) {
        if (site & $current.indexMask) {
          return start(site, party$floats$$twin(site, count));
        }
        var $first = at + 1080;
        var $here;
        var $1, $2, $3;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $1 = $isInteger(count) ? count : forLimit($first + 8, count, 1);
        for (var index = 1; index <= $1; index += 1) {
          $here = $first + 16;
          $2 = float(index / 2);
          if (($3 = list.arr) !== undefined && ($3[index] !== undefined || list.hash === null && makeRoom($3, index, $2))) {
            $3[index] = $2;
          } else {
            setIndex($here, list, index, $2);
          }
        }
        return list;
      }));
      function* party$push$$twin(site, list, value) {
        var $first = at + 1113;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : ($value = add($here + 8, ($value = length($here, list)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        if (list !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = list.arr) !== undefined && ($2[$1] !== undefined || list.hash === null && makeRoom($2, $1, value))) {
          $2[$1] = value;
        } else if (($value = setKey($here, list, $1, value, list?.hash)) === null) {
          yield $value;
        }
        return (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 : ($value = length($here, list)) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, party, "$push", define(at + 1112, function party$push$(site, list, value) {
        if (site & $current.operatorMask) {
          return start(site, party$push$$twin(site, list, value));
        }
        var $first = at + 1112;
        var $here;
        var $1, $2;
        $here = $first + 8;
        $1 = (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : add($here + 8, length($here, list), 1);
        if (list !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = list.arr) !== undefined && ($2[$1] !== undefined || list.hash === null && makeRoom($2, $1, value))) {
          $2[$1] = value;
        } else {
          setKey($here, list, $1, value, list?.hash);
        }
        return (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 : length($here, list);
      }));
      function* party$sum$$twin(site, list) {
        var $first = at + 1145;
        var $here;
        var $1, $2, $3, $4, _, item, $value;
        var total = 0;
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : ($value = $get_ipairs($here, $2)) === null ? yield $value : $value), list)) === null ? yield $value : $value;
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((item = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = ($value = advance($first + 16, $1, $3)) === null ? yield $value : $value) !== undefined) {
            item = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          total = $abs($4 = (typeof total === "number" ? total : +total?.boxed) + (typeof item === "number" ? item : +item?.boxed)) < 9007199254740992 ? !$isInteger($4) || $isInteger(total) && $isInteger(item) ? $4 : new Float($4) : ($value = add($here, total, item)) === null ? yield $value : $value;
        }
        if ($1.closes) {
          if (($value = closeLast($first + 40)) === null) {
            yield $value;
          }
        }
        return total;
      }
      $here += 56;
      yield initField($here, party, "$sum", define(at + 1144, function party$sum$(site, list) {
        if (site & 1) {
          return start(site, party$sum$$twin(site, list));
        }
        var $first = at + 1144;
        var $here;
        var $1, $2, $3, $4, _, item, $value;
        var total = 0;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : $get_ipairs($here, $2)), list);
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((item = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance($first + 16, $1, $3)) !== undefined) {
            item = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          total = $abs($4 = (typeof total === "number" ? total : +total?.boxed) + (typeof item === "number" ? item : +item?.boxed)) < 9007199254740992 ? !$isInteger($4) || $isInteger(total) && $isInteger(item) ? $4 : new Float($4) : add($here, total, item);
        }
        if ($1.closes) {
          closeLast($first + 40);
        }
        return total;
      }));
      function* party$get$$twin(site, subject, key) {
        var $first = at + 1201;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && ($value = $1[key]) !== undefined ? $value : ($value = getKey($here, subject, key, subject?.hash)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$get", define(at + 1200, function party$get$(site, subject, key) {
        if (site & $current.indexMask) {
          return start(site, party$get$$twin(site, subject, key));
        }
        var $first = at + 1200;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && ($value = $1[key]) !== undefined ? $value : getKey($here, subject, key, subject?.hash);
      }));
      function* party$set$$twin(site, subject, key, value) {
        var $first = at + 1225;
        var $here;
        var $1, $value;
        $here = $first + 8;
        if (subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && $1[key] !== undefined) {
          $1[key] = value;
        } else if (($value = setKey($here, subject, key, value, subject?.hash)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 24;
      yield initField($here, party, "$set", define(at + 1224, function party$set$(site, subject, key, value) {
        if (site & $current.indexMask) {
          return start(site, party$set$$twin(site, subject, key, value));
        }
        var $first = at + 1224;
        var $here;
        var $1;
        $here = $first + 8;
        if (subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && $1[key] !== undefined) {
          $1[key] = value;
        } else {
          setKey($here, subject, key, value, subject?.hash);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$contents$$twin(site, subject) {
        var $first = at + 1249;
        var $here;
        var $1, $2, $3, $4, $5, $6, key, value, $value;
        var lines = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$pairs) !== undefined ? $value : ($value = $get_pairs($here, $2)) === null ? yield $value : $value), subject)) === null ? yield $value : $value;
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((value = $2[++$3]) !== undefined) {
            key = $3;
          } else if ((key = ($value = advance($first + 16, $1, $3)) === null ? yield $value : $value) !== undefined) {
            value = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          $4 = ($4 = lines.arr) !== undefined && lines.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : ($value = add($here + 8, ($value = length($here, lines)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
          $5 = ($value = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$tostring) === "function" ? $value : toFunction(($value = $read_tostring($here - 24, $5)) === null ? yield $value : $value))($here + 16, key)) === null ? yield $value : $value;
          $6 = ($value = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$tostring) === "function" ? $value : toFunction(($value = $read_tostring($here - 24, $6)) === null ? yield $value : $value))($here + 16, value)) === null ? yield $value : $value;
          $5 = (typeof $5 === "string" || $isInteger($5)) && (typeof $6 === "string" || $isInteger($6)) ? $5 + "=" + $6 : ($value = concat($here + 24, $5, "=", $6)) === null ? yield $value : $value;
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($6 = lines.arr) !== undefined && ($6[$4] !== undefined || lines.hash === null && makeRoom($6, $4, $5))) {
            $6[$4] = $5;
          } else if (($value = setKey($here, lines, $4, $5, lines?.hash)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 40)) === null) {
            yield $value;
          }
        }
        $here = $first + 64;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : ($value = $get_table($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$sort) === "function" ? $value : toFunction(($value = $read_sort($here + 8, $1)) === null ? yield $value : $value))($here + 16, lines)) === null) {
          yield $value;
        }
        $here += 24;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : ($value = $get_table($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : ($value = $read_concat($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, lines, " ");
      }
      $here += 120;
      yield initField($here, party, "$contents", define(at + 1248, function party$contents$(site, subject) {
        if (site & 1) {
          return start(site, party$contents$$twin(site, subject));
        }
        var $first = at + 1248;
        var $here;
        var $1, $2, $3, $4, $5, $6, key, value, $value;
        var lines = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$pairs) !== undefined ? $value : $get_pairs($here, $2)), subject);
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((value = $2[++$3]) !== undefined) {
            key = $3;
          } else if ((key = advance($first + 16, $1, $3)) !== undefined) {
            value = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          $4 = ($4 = lines.arr) !== undefined && lines.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : add($here + 8, length($here, lines), 1);
          $5 = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$tostring) === "function" ? $value : toFunction($read_tostring($here - 24, $5)))($here + 16, key);
          $6 = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$tostring) === "function" ? $value : toFunction($read_tostring($here - 24, $6)))($here + 16, value);
          $5 = (typeof $5 === "string" || $isInteger($5)) && (typeof $6 === "string" || $isInteger($6)) ? $5 + "=" + $6 : concat($here + 24, $5, "=", $6);
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($6 = lines.arr) !== undefined && ($6[$4] !== undefined || lines.hash === null && makeRoom($6, $4, $5))) {
            $6[$4] = $5;
          } else {
            setKey($here, lines, $4, $5, lines?.hash);
          }
        }
        if ($1.closes) {
          closeLast($first + 40);
        }
        $here = $first + 64;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$sort) === "function" ? $value : toFunction($read_sort($here + 8, $1)))($here + 16, lines);
        $here += 24;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : $read_concat($here + 8, $1)))(site + 33554432, lines, " ");
      }));
      function* anonymous$$twin(site, count, step) {
        var $first = at + 1377;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        count.value = ($1 = count.value, true) && $abs($2 = (typeof $1 === "number" ? $1 : +$1?.boxed) + (typeof step === "number" ? step : +step?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger($1) && $isInteger(step) ? $2 : new Float($2) : ($value = add($here, count.value, step)) === null ? yield $value : $value;
        $here += 8;
        $1 = count.value;
        $2 = typeof ($2 = count.value) === "number" && ($isInteger($3 = -$2 + 0) ? $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : ($value = negate($here, count.value)) === null ? yield $value : $value;
        return site & 2 ? [$1, $2] : $1;
      }
      function anonymous$$make$2(count) {
        return define(at + 1376, function anonymous$(site, step) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin(site, count, step));
          }
          var $first = at + 1376;
          var $here;
          var $1, $2, $3;
          $here = $first + 8;
          count.value = ($1 = count.value, true) && $abs($2 = (typeof $1 === "number" ? $1 : +$1?.boxed) + (typeof step === "number" ? step : +step?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger($1) && $isInteger(step) ? $2 : new Float($2) : add($here, count.value, step);
          $here += 8;
          $1 = count.value;
          $2 = typeof ($2 = count.value) === "number" && ($isInteger($3 = -$2 + 0) ? $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : negate($here, count.value);
          return site & 2 ? [$1, $2] : $1;
        });
      }
      $here += 40;
      yield initField($here, party, "$counter", define(at + 1368, function party$counter$(site) {
        var count = { value: 0 };
        return anonymous$$make$2(count);
      }));
      function* party$call$$twin(site, f, varargs) {
        var $first = at + 1409;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        var list = { meta: undefined, arr: [undefined, ...allValues(($value = (typeof f === "function" ? f : toFunction(f))($here + 2, ...varargs)) === null ? yield $value : $value)], hash: null };
        $here += 8;
        $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 : ($value = length($here, list)) === null ? yield $value : $value;
        $2 = ($2 = list.arr) !== undefined && ($value = $2[1]) !== undefined ? $value : ($value = getIndex($here, list, 1)) === null ? yield $value : $value;
        $3 = ($3 = list.arr) !== undefined && list.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : ($value = length($here, list)) === null ? yield $value : $value;
        $3 = typeof $3 === "number" && ($3 & 1073741823) === $3 && ($4 = list.arr) !== undefined && ($value = $4[$3]) !== undefined ? $value : ($value = getKey($here, list, $3, list?.hash)) === null ? yield $value : $value;
        return site & 2 ? [$1, $2, $3] : $1;
      }
      $here += 32;
      yield initField($here, party, "$call", define(at + 1408, function party$call$(site, f, ...varargs) {
        if (site & 1) {
          return start(site, party$call$$twin(site, f, varargs));
        }
        var $first = at + 1408;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        var list = { meta: undefined, arr: [undefined, ...allValues((typeof f === "function" ? f : toFunction(f))($here + 2, ...varargs))], hash: null };
        $here += 8;
        $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 : length($here, list);
        $2 = ($2 = list.arr) !== undefined && ($value = $2[1]) !== undefined ? $value : getIndex($here, list, 1);
        $3 = ($3 = list.arr) !== undefined && list.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : length($here, list);
        $3 = typeof $3 === "number" && ($3 & 1073741823) === $3 && ($4 = list.arr) !== undefined && ($value = $4[$3]) !== undefined ? $value : getKey($here, list, $3, list?.hash);
        return site & 2 ? [$1, $2, $3] : $1;
      }));
      function* party$first$$twin(site, f, varargs) {
        var $first = at + 1441;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = (typeof f === "function" ? f : toFunction(f))($here, ...varargs)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$first", define(at + 1440, function party$first$(site, f, ...varargs) {
        if (site & 1) {
          return start(site, party$first$$twin(site, f, varargs));
        }
        var $first = at + 1440;
        var $here;
        $here = $first + 8;
        return (typeof f === "function" ? f : toFunction(f))($here, ...varargs);
      }));
      $here += 24;
      yield initField($here, party, "$pass", define(at + 1464, function party$pass$(site, f, ...varargs) {
        var $first = at + 1464;
        var $here;
        $here = $first + 8;
        return tail(site, $here, f)(site + 33554432, ...varargs);
      }));
      function* party$count$$twin(site, varargs) {
        var $first = at + 1489;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return results(site, [($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$select) !== undefined ? $value : ($value = $get_select($here, $1)) === null ? yield $value : $value, $1 === $luaSelect ? varargs.length : ($value = toFunction($1)($here + 8, "#", ...varargs)) === null ? yield $value : $value), ...varargs]);
      }
      $here += 32;
      yield initField($here, party, "$count", define(at + 1488, function party$count$(site, ...varargs) {
        if (site & 1) {
          return start(site, party$count$$twin(site, varargs));
        }
        var $first = at + 1488;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return results(site, [($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$select) !== undefined ? $value : $get_select($here, $1), $1 === $luaSelect ? varargs.length : toFunction($1)($here + 8, "#", ...varargs)), ...varargs]);
      }));
      function* party$bounce$$twin(site, mine, theirs, left, total) {
        var $first = at + 1521;
        var $here;
        var $1, $2, $3, $value;
        if (left === 0 || typeof left === "object" && isFloatOf(left, 0)) {
          return site & 2 ? [total, "done"] : total;
        }
        $here = $first + 8;
        $1 = theirs !== undefined && typeof ($value = theirs.$bounce) === "function" ? $value : ($value = $read_bounce($here, theirs)) === null ? yield $value : $value;
        $2 = $isInteger(left) && $isInteger($2 = left - 1) ? $2 : ($value = subtract($here + 8, left, 1)) === null ? yield $value : $value;
        $3 = $isInteger(total) && $isInteger($3 = total + 1) ? $3 : ($value = add($here + 16, total, 1)) === null ? yield $value : $value;
        return tail(site, $here + 24, $1)(site + 33554432, theirs, mine, $2, $3);
      }
      $here += 48;
      yield initField($here, party, "$bounce", define(at + 1520, function party$bounce$(site, mine, theirs, left, total) {
        if (site & $current.operatorMask) {
          return start(site, party$bounce$$twin(site, mine, theirs, left, total));
        }
        var $first = at + 1520;
        var $here;
        var $1, $2, $3, $value;
        if (left === 0 || typeof left === "object" && isFloatOf(left, 0)) {
          return site & 2 ? [total, "done"] : total;
        }
        $here = $first + 8;
        $1 = theirs !== undefined && typeof ($value = theirs.$bounce) === "function" ? $value : $read_bounce($here, theirs);
        $2 = $isInteger(left) && $isInteger($2 = left - 1) ? $2 : subtract($here + 8, left, 1);
        $3 = $isInteger(total) && $isInteger($3 = total + 1) ? $3 : add($here + 16, total, 1);
        return tail(site, $here + 24, $1)(site + 33554432, theirs, mine, $2, $3);
      }));
      function* anonymous$$twin$2(site, last, _, index) {
        var $first = at + 1577;
        var $here;
        var $1, $2, $value;
        if ($here = $first + 8, ($1 = typeof index === "number" ? index : +index?.boxed) === $1 && ($2 = typeof last === "number" ? last : +last?.boxed) === $2 ? $1 < $2 : ($value = lessThan($here, index, last)) === null ? yield $value : $value) {
          $here += 8;
          $1 = $isInteger(index) && $isInteger($1 = index + 1) ? $1 : ($value = add($here, index, 1)) === null ? yield $value : $value;
          $2 = $abs($2 = (typeof index === "number" ? index : +index?.boxed) * (typeof index === "number" ? index : +index?.boxed)) < 9007199254740992 && $2 !== 0 ? !$isInteger($2) || $isInteger(index) ? $2 : new Float($2) : ($value = multiply($here + 8, index, index)) === null ? yield $value : $value;
          return site & 2 ? [$1, $2] : $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function anonymous$$make$3(last) {
        return define(at + 1576, function anonymous$(site, _, index) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin$2(site, last, _, index));
          }
          var $first = at + 1576;
          var $here;
          var $1, $2;
          if ($here = $first + 8, ($1 = typeof index === "number" ? index : +index?.boxed) === $1 && ($2 = typeof last === "number" ? last : +last?.boxed) === $2 ? $1 < $2 : lessThan($here, index, last)) {
            $here += 8;
            $1 = $isInteger(index) && $isInteger($1 = index + 1) ? $1 : add($here, index, 1);
            $2 = $abs($2 = (typeof index === "number" ? index : +index?.boxed) * (typeof index === "number" ? index : +index?.boxed)) < 9007199254740992 && $2 !== 0 ? !$isInteger($2) || $isInteger(index) ? $2 : new Float($2) : multiply($here + 8, index, index);
            return site & 2 ? [$1, $2] : $1;
          }
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      $here += 48;
      yield initField($here, party, "$range", define(at + 1568, function party$range$(site, last) {
        var $1;
        $1 = anonymous$$make$3(last);
        return site & 2 ? [$1, undefined, 0] : $1;
      }));
      function* party$collect$$twin(site, varargs) {
        var $first = at + 1617;
        var $here;
        var $1, $2, $3, $4, index, value, $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = openLoop($here, varargs);
        for (; (index = ($value = advance($first + 8, $1)) === null ? yield $value : $value) !== undefined; ) {
          value = $1.value;
          $here = $first + 16;
          $2 = ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 + 1 : ($value = add($here + 8, ($value = length($here, list)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
          $3 = (typeof index === "string" || $isInteger(index)) && (typeof value === "string" || $isInteger(value)) ? index + ":" + value : ($value = concat($here + 16, index, ":", value)) === null ? yield $value : $value;
          if (typeof $2 === "number" && ($2 & 1073741823) === $2 && ($4 = list.arr) !== undefined && ($4[$2] !== undefined || list.hash === null && makeRoom($4, $2, $3))) {
            $4[$2] = $3;
          } else if (($value = setKey($here, list, $2, $3, list?.hash)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 24)) === null) {
            yield $value;
          }
        }
        $here = $first + 40;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : ($value = $get_table($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : ($value = $read_concat($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, list, " ");
      }
      $here += 72;
      yield initField($here, party, "$collect", define(at + 1616, function party$collect$(site, ...varargs) {
        if (site & 1) {
          return start(site, party$collect$$twin(site, varargs));
        }
        var $first = at + 1616;
        var $here;
        var $1, $2, $3, $4, index, value, $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = openLoop($here, varargs);
        for (; (index = advance($first + 8, $1)) !== undefined; ) {
          value = $1.value;
          $here = $first + 16;
          $2 = ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 + 1 : add($here + 8, length($here, list), 1);
          $3 = (typeof index === "string" || $isInteger(index)) && (typeof value === "string" || $isInteger(value)) ? index + ":" + value : concat($here + 16, index, ":", value);
          if (typeof $2 === "number" && ($2 & 1073741823) === $2 && ($4 = list.arr) !== undefined && ($4[$2] !== undefined || list.hash === null && makeRoom($4, $2, $3))) {
            $4[$2] = $3;
          } else {
            setKey($here, list, $2, $3, list?.hash);
          }
        }
        if ($1.closes) {
          closeLast($first + 24);
        }
        $here = $first + 40;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : $read_concat($here + 8, $1)))(site + 33554432, list, " ");
      }));
      function* party$descend$$twin(site, mine, theirs, depth) {
        var $first = at + 1689;
        var $here;
        var $1, $2, $3, $value;
        if (depth === 0 || typeof depth === "object" && isFloatOf(depth, 0)) {
          $here = $first + 8;
          return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : ($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, "bottom");
        }
        var total = 0;
        for (var turn = 1; turn <= 2; turn += 1) {
          $here = $first + 32;
          $1 = ($value = (theirs !== undefined && typeof ($value = theirs.$descend) === "function" ? $value : toFunction(($value = $read_descend($here, theirs)) === null ? yield $value : $value))($here + 16, theirs, mine, $isInteger(depth) && $isInteger($1 = depth - 1) ? $1 : ($value = subtract($here + 8, depth, 1)) === null ? yield $value : $value)) === null ? yield $value : $value;
          total = $abs($2 = turn * (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 && $abs($3 = (typeof total === "number" ? total : +total?.boxed) + $2) < 9007199254740992 ? !$isInteger($3) || $isInteger(total) && $isInteger($1) ? $3 : new Float($3) : ($value = add($here + 32, total, ($value = multiply($here + 24, turn, $1)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 72;
        $1 = ($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction(($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))($here + 16, depth)) === null ? yield $value : $value;
        return $abs($2 = (typeof total === "number" ? total : +total?.boxed) + (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger(total) && $isInteger($1) ? $2 : new Float($2) : ($value = add($here + 24, total, $1)) === null ? yield $value : $value;
      }
      $here += 112;
      yield initField($here, party, "$descend", define(at + 1688, function party$descend$(site, mine, theirs, depth) {
        if (site & 1) {
          return start(site, party$descend$$twin(site, mine, theirs, depth));
        }
        var $first = at + 1688;
        var $here;
        var $1, $2, $3, $value;
        if (depth === 0 || typeof depth === "object" && isFloatOf(depth, 0)) {
          $here = $first + 8;
          return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : $read_yield($here + 8, $1)))(site + 33554432, "bottom");
        }
        var total = 0;
        for (var turn = 1; turn <= 2; turn += 1) {
          $here = $first + 32;
          $1 = (theirs !== undefined && typeof ($value = theirs.$descend) === "function" ? $value : toFunction($read_descend($here, theirs)))($here + 16, theirs, mine, $isInteger(depth) && $isInteger($1 = depth - 1) ? $1 : subtract($here + 8, depth, 1));
          total = $abs($2 = turn * (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 && $abs($3 = (typeof total === "number" ? total : +total?.boxed) + $2) < 9007199254740992 ? !$isInteger($3) || $isInteger(total) && $isInteger($1) ? $3 : new Float($3) : add($here + 32, total, multiply($here + 24, turn, $1));
        }
        $here = $first + 72;
        $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction($read_yield($here + 8, $1)))($here + 16, depth);
        return $abs($2 = (typeof total === "number" ? total : +total?.boxed) + (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger(total) && $isInteger($1) ? $2 : new Float($2) : add($here + 24, total, $1);
      }));
      function* party$thread$$twin(site, f) {
        var $first = at + 1801;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$create) === "function" ? $value : ($value = $read_create($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, f);
      }
      $here += 40;
      yield initField($here, party, "$thread", define(at + 1800, function party$thread$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$thread$$twin(site, f));
        }
        var $first = at + 1800;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$create) === "function" ? $value : $read_create($here + 8, $1)))(site + 33554432, f);
      }));
      function* party$drive$$twin(site, thread, varargs) {
        var $first = at + 1841;
        var $here;
        var $1, $2, $3, $value;
        var seen = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = allValues(($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$resume) === "function" ? $value : toFunction(($value = $read_resume($here + 8, $1)) === null ? yield $value : $value))($here + 18, thread, ...varargs)) === null ? yield $value : $value);
        var succeeded = $1[0];
        var value = $1[1];
        for (; ($here = $first + 32, (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$status) === "function" ? $value : toFunction(($value = $read_status($here + 8, $1)) === null ? yield $value : $value))($here + 16, thread)) === null ? yield $value : $value) === "suspended"); ) {
          $here += 24;
          $1 = ($1 = seen.arr) !== undefined && seen.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : ($value = add($here + 8, ($value = length($here, seen)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
          $2 = ($value = ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$tostring) === "function" ? $value : toFunction(($value = $read_tostring($here + 16, $2)) === null ? yield $value : $value))($here + 24, value)) === null ? yield $value : $value;
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = seen.arr) !== undefined && ($3[$1] !== undefined || seen.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else if (($value = setKey($here, seen, $1, $2, seen?.hash)) === null) {
            yield $value;
          }
          $here += 32;
          $1 = allValues(($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$resume) === "function" ? $value : toFunction(($value = $read_resume($here + 8, $1)) === null ? yield $value : $value))($here + 26, thread, ($2 = seen.arr) !== undefined && seen.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : ($value = length($here + 16, seen)) === null ? yield $value : $value)) === null ? yield $value : $value);
          value = $1[1];
          succeeded = $1[0];
        }
        $here = $first + 120;
        $1 = ($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : ($value = $get_table($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : toFunction(($value = $read_concat($here + 8, $1)) === null ? yield $value : $value))($here + 16, seen, " ")) === null ? yield $value : $value;
        return site & 2 ? [$1, succeeded, value] : $1;
      }
      $here += 152;
      yield initField($here, party, "$drive", define(at + 1840, function party$drive$(site, thread, ...varargs) {
        if (site & 1) {
          return start(site, party$drive$$twin(site, thread, varargs));
        }
        var $first = at + 1840;
        var $here;
        var $1, $2, $3, $value;
        var seen = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$resume) === "function" ? $value : toFunction($read_resume($here + 8, $1)))($here + 18, thread, ...varargs));
        var succeeded = $1[0];
        var value = $1[1];
        for (; ($here = $first + 32, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$status) === "function" ? $value : toFunction($read_status($here + 8, $1)))($here + 16, thread) === "suspended"); ) {
          $here += 24;
          $1 = ($1 = seen.arr) !== undefined && seen.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add($here + 8, length($here, seen), 1);
          $2 = ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$tostring) === "function" ? $value : toFunction($read_tostring($here + 16, $2)))($here + 24, value);
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = seen.arr) !== undefined && ($3[$1] !== undefined || seen.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setKey($here, seen, $1, $2, seen?.hash);
          }
          $here += 32;
          $1 = allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$resume) === "function" ? $value : toFunction($read_resume($here + 8, $1)))($here + 26, thread, ($2 = seen.arr) !== undefined && seen.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : length($here + 16, seen)));
          value = $1[1];
          succeeded = $1[0];
        }
        $here = $first + 120;
        $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$concat) === "function" ? $value : toFunction($read_concat($here + 8, $1)))($here + 16, seen, " ");
        return site & 2 ? [$1, succeeded, value] : $1;
      }));
      function* __index$$twin(site, _, key) {
        var $first = at + 2009;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : ($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, key);
      }
      function __index$$make() {
        return define(at + 2008, function __index$(site, _, key) {
          if (site & $current.indexMask) {
            return start(site, __index$$twin(site, _, key));
          }
          var $first = at + 2008;
          var $here;
          var $1, $value;
          $here = $first + 8;
          return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : $read_yield($here + 8, $1)))(site + 33554432, key);
        });
      }
      function* __add$$twin(site) {
        var $first = at + 2041;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : ($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, "add");
      }
      function __add$$make() {
        return define(at + 2040, function __add$(site) {
          if (site & $current.indexMask) {
            return start(site, __add$$twin(site));
          }
          var $first = at + 2040;
          var $here;
          var $1, $value;
          $here = $first + 8;
          return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : $read_yield($here + 8, $1)))(site + 33554432, "add");
        });
      }
      function* __lt$$twin(site) {
        var $first = at + 2073;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : ($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, "less");
      }
      function __lt$$make() {
        return define(at + 2072, function __lt$(site) {
          if (site & $current.indexMask) {
            return start(site, __lt$$twin(site));
          }
          var $first = at + 2072;
          var $here;
          var $1, $value;
          $here = $first + 8;
          return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : $read_yield($here + 8, $1)))(site + 33554432, "less");
        });
      }
      function* party$pauser$$twin(site) {
        var $first = at + 1993;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) };
        return $1 === $setmetatable && ($value = $3?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = $3, $2.hash = $value, $2) : tail(site, $here + 104, $1)(site + 33554432, $2, $3);
      }
      $here += 128;
      yield initField($here, party, "$pauser", define(at + 1992, function party$pauser$(site) {
        if (site & 1) {
          return start(site, party$pauser$$twin(site));
        }
        var $first = at + 1992;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) };
        return $1 === $setmetatable && ($value = $3?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = $3, $2.hash = $value, $2) : tail(site, $here + 104, $1)(site + 33554432, $2, $3);
      }));
      function* party$touch$$twin(site, object) {
        var $first = at + 2121;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value;
        $here = $first + 8;
        return (($1 = typeof object === "number" ? object : +object?.boxed) === $1 && ($2 = typeof object === "number" ? object : +object?.boxed) === $2 ? $1 < $2 : ($value = lessThan($here, object, object)) === null ? yield $value : $value) && (object !== undefined && $isInteger($1 = object.$missing) && $isInteger(object) && $isInteger($2 = object + 1) && $isInteger($3 = $1 + $2) && ($4 = object.arr) !== undefined && $isInteger($5 = $4[5]) && $isInteger($6 = $3 + $5) ? $6 : ($value = add($here + 24, ($value = add($here + 16, ($value = $read_missing($here + 8, object)) === null ? yield $value : $value, ($value = add($here + 8, object, 1)) === null ? yield $value : $value)) === null ? yield $value : $value, ($value = getIndex($here + 8, object, 5)) === null ? yield $value : $value)) === null ? yield $value : $value);
      }
      $here += 48;
      yield initField($here, party, "$touch", define(at + 2120, function party$touch$(site, object) {
        if (site & $current.operatorMask) {
          return start(site, party$touch$$twin(site, object));
        }
        var $first = at + 2120;
        var $here;
        var $1, $2, $3, $4, $5, $6;
        $here = $first + 8;
        return (($1 = typeof object === "number" ? object : +object?.boxed) === $1 && ($2 = typeof object === "number" ? object : +object?.boxed) === $2 ? $1 < $2 : lessThan($here, object, object)) && (object !== undefined && $isInteger($1 = object.$missing) && $isInteger(object) && $isInteger($2 = object + 1) && $isInteger($3 = $1 + $2) && ($4 = object.arr) !== undefined && $isInteger($5 = $4[5]) && $isInteger($6 = $3 + $5) ? $6 : add($here + 24, add($here + 16, $read_missing($here + 8, object), add($here + 8, object, 1)), getIndex($here + 8, object, 5)));
      }));
      function* party$raise$$twin(site, value, level) {
        var $first = at + 2169;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction(($value = $read_error($here, $1)) === null ? yield $value : $value))(withCaller($here + 8 + (site & 4), site), value, level)) === null ? yield $value : $value;
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 32;
      yield initField($here, party, "$raise", define(at + 2168, function party$raise$(site, value, level) {
        if (site & 1) {
          return start(site, party$raise$$twin(site, value, level));
        }
        var $first = at + 2168;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction($read_error($here, $1)))(withCaller($here + 8 + (site & 4), site), value, level);
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$relay$$twin(site, f, varargs) {
        var $first = at + 2201;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = (typeof f === "function" ? f : toFunction(f))($here, ...varargs)) === null) {
          yield $value;
        }
        return "not reached";
      }
      $here += 24;
      yield initField($here, party, "$relay", define(at + 2200, function party$relay$(site, f, ...varargs) {
        if (site & 1) {
          return start(site, party$relay$$twin(site, f, varargs));
        }
        var $first = at + 2200;
        var $here;
        $here = $first + 8;
        (typeof f === "function" ? f : toFunction(f))($here, ...varargs);
        return "not reached";
      }));
      function* party$fault$$twin(site, subject) {
        var $first = at + 2225;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = subject !== undefined && ($value = subject.$inner) !== undefined ? $value : ($value = $get_inner($here, subject)) === null ? yield $value : $value;
        return $1 !== undefined && ($value = $1.$value) !== undefined ? $value : ($value = $get_value($here + 8, $1)) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, party, "$fault", define(at + 2224, function party$fault$(site, subject) {
        if (site & $current.indexMask) {
          return start(site, party$fault$$twin(site, subject));
        }
        var $first = at + 2224;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = subject !== undefined && ($value = subject.$inner) !== undefined ? $value : $get_inner($here, subject);
        return $1 !== undefined && ($value = $1.$value) !== undefined ? $value : $get_value($here + 8, $1);
      }));
      function* party$try$$twin(site, f, varargs) {
        var $first = at + 2257;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : ($value = $read_pcall($here, $1)) === null ? yield $value : $value))(site + 33554432, f, ...varargs);
      }
      $here += 32;
      yield initField($here, party, "$try", define(at + 2256, function party$try$(site, f, ...varargs) {
        if (site & $current.indexMask) {
          return start(site, party$try$$twin(site, f, varargs));
        }
        var $first = at + 2256;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : $read_pcall($here, $1)))(site + 33554432, f, ...varargs);
      }));
      function* anonymous$$twin$3(site, problem) {
        var $first = at + 2305;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$tostring) === "function" ? $value : toFunction(($value = $read_tostring($here, $1)) === null ? yield $value : $value))($here + 8, problem)) === null ? yield $value : $value;
        return typeof $1 === "string" || $isInteger($1) ? "handled " + $1 : ($value = concat($here + 16, "handled ", $1)) === null ? yield $value : $value;
      }
      function anonymous$$make$4() {
        return define(at + 2304, function anonymous$(site, problem) {
          if (site & 1) {
            return start(site, anonymous$$twin$3(site, problem));
          }
          var $first = at + 2304;
          var $here;
          var $1, $value;
          $here = $first + 8;
          $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$tostring) === "function" ? $value : toFunction($read_tostring($here, $1)))($here + 8, problem);
          return typeof $1 === "string" || $isInteger($1) ? "handled " + $1 : concat($here + 16, "handled ", $1);
        });
      }
      function* party$handle$$twin(site, f) {
        var $first = at + 2289;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 40, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$xpcall) === "function" ? $value : ($value = $read_xpcall($here, $1)) === null ? yield $value : $value))(site + 33554432, f, anonymous$$make$4());
      }
      $here += 64;
      yield initField($here, party, "$handle", define(at + 2288, function party$handle$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$handle$$twin(site, f));
        }
        var $first = at + 2288;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 40, ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$xpcall) === "function" ? $value : $read_xpcall($here, $1)))(site + 33554432, f, anonymous$$make$4());
      }));
      function* party$setGlobal$$twin(site, value) {
        var $first = at + 2353;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        if ($1 !== undefined && $1.$sharedGlobal !== undefined) {
          $1.$sharedGlobal = value;
        } else if (($value = $set_sharedGlobal($here, $1, value)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 24;
      yield initField($here, party, "$setGlobal", define(at + 2352, function party$setGlobal$(site, value) {
        if (site & $current.indexMask) {
          return start(site, party$setGlobal$$twin(site, value));
        }
        var $first = at + 2352;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = chunk.env;
        if ($1 !== undefined && $1.$sharedGlobal !== undefined) {
          $1.$sharedGlobal = value;
        } else {
          $set_sharedGlobal($here, $1, value);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$getGlobal$$twin(site) {
        var $first = at + 2377;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        return $1 !== undefined && ($value = $1.$sharedGlobal) !== undefined ? $value : ($value = $get_sharedGlobal($here, $1)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$getGlobal", define(at + 2376, function party$getGlobal$(site) {
        if (site & $current.indexMask) {
          return start(site, party$getGlobal$$twin(site));
        }
        var $first = at + 2376;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        return $1 !== undefined && ($value = $1.$sharedGlobal) !== undefined ? $value : $get_sharedGlobal($here, $1);
      }));
      function* party$floor$$twin(site, number) {
        var $first = at + 2401;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : ($value = $get_math($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$floor) === "function" ? $value : ($value = $read_floor($here + 8, $1)) === null ? yield $value : $value))(site + 33554432, number);
      }
      $here += 40;
      yield initField($here, party, "$floor", define(at + 2400, function party$floor$(site, number) {
        if (site & $current.indexMask) {
          return start(site, party$floor$$twin(site, number));
        }
        var $first = at + 2400;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : $get_math($here, $1), $1 !== undefined && typeof ($value = $1.$floor) === "function" ? $value : $read_floor($here + 8, $1)))(site + 33554432, number);
      }));
      function* party$replaceFloor$$twin(site, f) {
        var $first = at + 2441;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : ($value = $get_math($here, $1)) === null ? yield $value : $value;
        var old = $1 !== undefined && ($value = $1.$floor) !== undefined ? $value : ($value = $get_floor($here + 8, $1)) === null ? yield $value : $value;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : ($value = $get_math($here, $1)) === null ? yield $value : $value;
        if ($1 !== undefined && $1.$floor !== undefined) {
          $1.$floor = f;
        } else if (($value = $set_floor($here + 8, $1, f)) === null) {
          yield $value;
        }
        return old;
      }
      $here += 32;
      yield initField($here, party, "$replaceFloor", define(at + 2440, function party$replaceFloor$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$replaceFloor$$twin(site, f));
        }
        var $first = at + 2440;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : $get_math($here, $1);
        var old = $1 !== undefined && ($value = $1.$floor) !== undefined ? $value : $get_floor($here + 8, $1);
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : $get_math($here, $1);
        if ($1 !== undefined && $1.$floor !== undefined) {
          $1.$floor = f;
        } else {
          $set_floor($here + 8, $1, f);
        }
        return old;
      }));
      return party;
    };
  }
});
