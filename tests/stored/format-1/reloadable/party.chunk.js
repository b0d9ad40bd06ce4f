import {FAILED, Float, NO_ITEMS, NO_VALUES, add, advance, allValues, baseLibrary, callable, closeLast, concat, coroutineLibrary, current, define, defineChunk, divide, equals, errorLibrary, float, forLimit, getField, getIndex, hidesNoField, hintLibrary, initField, isFloatOf, iterationLibrary, length, lessThan, lua54, luaSelect, luaSetmetatable, makeRoom, mathLibrary, metatableLibrary, modulo, multiply, negate, openLoop, pcallLibrary, rawLibrary, reloadableMain, remainder, results, setField, setIndex, stackLibrary, start, stringLibrary, stringPackLibrary, subtract, tableLibrary, tableSortLibrary, tail, unbox, watchIndexer, watchOperator, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 1,
  name: "@party.lua",
  metered: false,
  sites: "F147 0 1 1 1;5lShape;1lparty;2F2 2 2 0 1;1u_ENV;gsetmetatable;-1@0lShape;3F0 1 0 2 0;lself;fwidth fheight;@0lShape;1F0 1 0 2 0;lself;mkind;marea; c%20of%20;@0lShape;1F0 1 0 2 0;@0lShape;1F0 2 0 2 0;lself;fwidth lfactor;@0lShape;1F0 2 1 0 0;uShape;la;lb;fwidth fwidth;fheight fheight;fnew;@0lShape;1F0 2 0 0 0;la;marea;lb;;@0lShape;1F0 2 0 0 0;la;marea;lb;;@0lShape;1F0 2 0 0 0;la;mkind; lb;@0lShape;1F0 1 0 1 0;lself;@0lShape;2F9 2 1 0 1;1u_ENV;gsetmetatable;1F4 1 2 0 1;1u_ENV;gsetmetatable;1lself;-2@51lClass;5F0 1 1 2 0;@51lClass;-7@0lparty;11F0 1 0 0 0;lshape;mdescribe;@0lparty;1F0 2 0 0 0;la lb;;la c!;la;@0lparty;1F0 2 0 0 0;F0 0 1 0 0;@72lholder;@0lparty;1F0 2 1 0 1;u_ENV;ggetmetatable;;@0lparty;1F0 2 1 0 1;u_ENV;gsetmetatable;@0lparty;1F0 1 1 0 1;u_ENV;ggetmetatable;@0lparty;1F5 2 1 0 1;1u_ENV;ggetmetatable;F3 3 2 0 2;1ulog;;1u_ENV;grawset;1@89;-4@0lparty;6F0 2 0 0 0;lobject;@0lparty;2F0 0 0 0 0;@0lparty;1F5 2 0 0 0;1;1lbody;fx fspeed;1lbody;fcount;-3@0lparty;6F0 1 0 0 0;lbody;fx;fcount;fwhole;@0lparty;1F0 3 0 0 0;lbody;@0lparty;2F0 0 0 0 0;@0lparty;1F6 2 0 0 0;1;1lgenerator;fseed;;1lgenerator;fhistory;;2lgenerator;fseed;-5@0lparty;8F0 0 0 1 0;@0lparty;1F4 1 0 0 0;2;llist;-2@0lparty;5F0 2 0 0 0;llist;;@0lparty;1F4 1 1 0 1;2u_ENV;gipairs;ifor%20iterator;ltotal litem;;-2@0lparty;5F0 2 0 0 0;lsubject;@0lparty;1F0 3 0 0 0;lsubject;@0lparty;1F5 1 1 0 1;2u_ENV;gpairs;ifor%20iterator;llines;;gtostring; c=;1u_ENV;gtable;fsort;1u_ENV;gtable;fconcat;-4@0lparty;7F3 0 0 0 0;2F0 1 1 0 0;ucount lstep;ucount;-2@0lparty;4F0 1 0 1 0;lf;llist;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 0 1 1 1;u_ENV;gselect;@0lparty;1F3 4 0 0 0;2ltheirs;lleft;ltotal;fbounce;-2@0lparty;4F2 1 0 0 0;1F0 2 1 0 0;;lindex;lindex lindex;-1@0lparty;3F4 0 1 1 1;2ifor%20iterator;llist;;lindex c: lvalue;1u_ENV;gtable;fconcat;-3@0lparty;6F5 3 1 0 1;1u_ENV;gcoroutine;fyield;2ltheirs;fdescend;ldepth;lturn;ltotal;1u_ENV;gcoroutine;fyield;ltotal;-4@0lparty;6F0 1 1 0 1;u_ENV;gcoroutine;fcreate;@0lparty;1F8 1 1 1 1;2u_ENV;gcoroutine;fresume;1u_ENV;gcoroutine;fstatus;1lseen;;u_ENV;gtostring;1u_ENV;gcoroutine;fresume;lseen;2u_ENV;gtable;fconcat;-7@0lparty;9F6 0 1 0 1;1u_ENV;1F0 2 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;-3@249gsetmetatable;-1@0lparty;7F0 1 0 0 0;;lobject;fmissing; finteger%20index;@0lparty;2F0 2 1 0 1;u_ENV;gerror;@0lparty;1F3 1 0 1 0;1lf;-1@0lparty;4F0 1 0 0 0;lsubject;finner;@0lparty;1F0 1 1 1 1;u_ENV;gpcall;@0lparty;1F0 1 1 0 1;u_ENV;F0 1 1 0 1;u_ENV;gtostring;chandled%20;@286gxpcall;@0lparty;2F0 1 1 0 1;u_ENV;@0lparty;1F0 0 1 0 1;u_ENV;@0lparty;1F0 1 1 0 1;u_ENV;gmath;ffloor;@0lparty;1F0 1 1 0 1;u_ENV;gmath;@0lparty",
  fields: "__index Shape setmetatable width height new area kind describe grow __add __eq __lt __concat __call derive operate setKind getmetatable setIndexer swap metatableOf rawset __newindex guard label x speed whole count zero body advance readBody setBody seed history generator draw list floats push ipairs sum get set pairs tostring table sort concat contents counter call first pass select bounce range collect coroutine yield descend create thread resume status drive pauser missing touch error raise relay inner value fault pcall try xpcall handle sharedGlobal setGlobal getGlobal math floor replaceFloor",
  dialect: lua54,
  libraries: [
    baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, metatableLibrary, coroutineLibrary, tableLibrary, tableSortLibrary, stringLibrary, stringPackLibrary, mathLibrary,
    stackLibrary, hintLibrary
  ],
  create: function (at) {
    var $noItems = NO_ITEMS;
    function $get_setmetatable(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$setmetatable");
    }
    var $luaSetmetatable = luaSetmetatable;
    var $suspendable = at + 1;
    var $current = current;
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    function $get_width(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$width) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$width) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$width) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$width");
    }
    function $get_height(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$height) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$height) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$height) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$height");
    }
    function $get_kind(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$kind) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$kind) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$kind) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$kind");
    }
    function $get_area(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$area) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$area) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$area) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$area");
    }
    function $set_width(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$width = value;
      } else {
        return setField(at + offset, subject, "$width", value);
      }
    }
    function $get_new(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$new) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$new) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$new) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$new");
    }
    function $Record() {
      this.meta = undefined;
      this.arr = $noItems;
      this.hash = null;
    }
    $Record.prototype = Object.prototype;
    function $Record$2() {
      this.meta = undefined;
      this.arr = $noItems;
      this.hash = null;
    }
    $Record$2.prototype = Object.prototype;
    function $set_height(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$height = value;
      } else {
        return setField(at + offset, subject, "$height", value);
      }
    }
    function $set_new(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$new = value;
      } else {
        return setField(at + offset, subject, "$new", value);
      }
    }
    function $set_kind(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$kind = value;
      } else {
        return setField(at + offset, subject, "$kind", value);
      }
    }
    function $get_describe(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$describe) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$describe) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$describe) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$describe");
    }
    function $get_getmetatable(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$getmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$getmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$getmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$getmetatable");
    }
    function $set___index(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$__index = value;
      } else {
        return setField(at + offset, subject, "$__index", value);
      }
    }
    function $get_rawset(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$rawset) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$rawset) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$rawset) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$rawset");
    }
    function $set___newindex(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$__newindex = value;
      } else {
        return setField(at + offset, subject, "$__newindex", value);
      }
    }
    function $set_label(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$label = value;
      } else {
        return setField(at + offset, subject, "$label", value);
      }
    }
    function $get_label(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$label) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$label) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$label) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$label");
    }
    var $float2 = new Float(2);
    var $floatMinus0 = new Float(-0);
    function $get_x(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$x) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$x) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$x) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$x");
    }
    function $get_speed(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$speed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$speed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$speed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$speed");
    }
    function $set_x(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$x = value;
      } else {
        return setField(at + offset, subject, "$x", value);
      }
    }
    function $get_count(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$count) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$count) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$count) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$count");
    }
    function $set_count(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$count = value;
      } else {
        return setField(at + offset, subject, "$count", value);
      }
    }
    function $get_whole(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$whole) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$whole) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$whole) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$whole");
    }
    function $get_seed(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$seed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$seed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$seed) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$seed");
    }
    function $set_seed(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$seed = value;
      } else {
        return setField(at + offset, subject, "$seed", value);
      }
    }
    function $get_history(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$history) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$history) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$history) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$history");
    }
    function $get_ipairs(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$ipairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$ipairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$ipairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$ipairs");
    }
    function $get_pairs(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$pairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$pairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$pairs) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$pairs");
    }
    function $get_tostring(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$tostring) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$tostring) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$tostring) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$tostring");
    }
    function $get_table(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$table) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$table) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$table) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$table");
    }
    function $get_sort(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$sort) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$sort) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$sort) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$sort");
    }
    function $get_concat(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$concat) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$concat) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$concat) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$concat");
    }
    function $get_select(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$select) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$select) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$select) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$select");
    }
    var $luaSelect = luaSelect;
    function $get_bounce(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$bounce) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$bounce) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$bounce) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$bounce");
    }
    function $get_coroutine(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$coroutine) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$coroutine) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$coroutine) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$coroutine");
    }
    function $get_yield(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$yield) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$yield) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$yield) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$yield");
    }
    function $get_descend(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$descend) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$descend) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$descend) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$descend");
    }
    function $get_create(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$create) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$create) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$create) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$create");
    }
    function $get_resume(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$resume) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$resume) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$resume) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$resume");
    }
    function $get_status(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$status) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$status) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$status) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$status");
    }
    function $get_missing(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$missing) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$missing) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$missing) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$missing");
    }
    function $get_error(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$error");
    }
    var $FAILED = FAILED;
    function $get_inner(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$inner) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$inner) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$inner) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$inner");
    }
    function $get_value(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$value) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$value) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$value) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$value");
    }
    function $get_pcall(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$pcall");
    }
    function $get_xpcall(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$xpcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$xpcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$xpcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$xpcall");
    }
    function $set_sharedGlobal(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$sharedGlobal = value;
      } else {
        return setField(at + offset, subject, "$sharedGlobal", value);
      }
    }
    function $get_sharedGlobal(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$sharedGlobal) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$sharedGlobal) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$sharedGlobal) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$sharedGlobal");
    }
    function $get_math(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$math) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$math) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$math) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$math");
    }
    function $get_floor(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$floor) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$floor) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$floor) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$floor");
    }
    function $set_floor(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$floor = value;
      } else {
        return setField(at + offset, subject, "$floor", value);
      }
    }
    return reloadableMain(function* main$(site, chunk, varargs) {
      var $here = at + (site & 1);
      chunk.variables = function () {
        return [["Shape", Shape, false]];
      };
      var $1;
      var party = { meta: undefined, arr: $noItems, hash: null };
      var Shape = { value: { meta: undefined, arr: $noItems, hash: null } };
      yield initField($here + 8, Shape.value, "$__index", watchIndexer(Shape.value));
      yield initField($here + 16, party, "$Shape", Shape.value);
      function* Shape$new$$twin(site, width, height) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(33, $1)) === null ? yield null : $3;
        $2 = { meta: undefined, arr: $noItems, hash: null, $width: width, $height: height };
        $3 = Shape.value;
        return $1 === $luaSetmetatable && $3 !== undefined && $3.hash === null && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, $suspendable + 40, $1)(site + 33554432, $2, $3);
      }
      $1 = define(at + 24, function Shape$new$(site, width, height) {
        if (Shape$new$.successor) {
          return Shape$new$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, Shape$new$$twin(site, width, height));
        }
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(32, $1);
        $2 = { meta: undefined, arr: $noItems, hash: null, $width: width, $height: height };
        $3 = Shape.value;
        return $1 === $luaSetmetatable && $3 !== undefined && $3.hash === null && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, at + 40, $1)(site + 33554432, $2, $3);
      });
      yield initField($here + 48, Shape.value, "$new", $1);
      function* Shape$area$$twin(site, self) {
        var $1, $2, $3, $4;
        return self !== undefined && typeof ($1 = self.$width) === "number" && typeof ($2 = self.$height) === "number" && ($isInteger($3 = $1 * $2 + 0) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : ($4 = multiply($suspendable + 72, ($4 = $get_width(65, self)) === null ? yield null : $4, ($4 = $get_height(65, self)) === null ? yield null : $4)) === null ? yield null : $4;
      }
      $1 = define(at + 56, function Shape$area$(site, self) {
        if (Shape$area$.successor) {
          return Shape$area$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, Shape$area$$twin(site, self));
        }
        var $1, $2, $3;
        return self !== undefined && typeof ($1 = self.$width) === "number" && typeof ($2 = self.$height) === "number" && ($isInteger($3 = $1 * $2 + 0) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : multiply(at + 72, $get_width(64, self), $get_height(64, self));
      });
      yield initField($here + 80, Shape.value, "$area", $1);
      function* Shape$describe$$twin(site, self) {
        var $1, $2, $3;
        $1 = ($2 = (self !== undefined && (typeof ($1 = self.$kind) === "function" || $1 === undefined && self.hash === null && ($1 = self.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$kind) === "function") ? $1 : callable($suspendable + 104, ($2 = $get_kind(97, self)) === null ? yield null : $2))($suspendable + 104, self)) === null ? yield null : $2;
        $2 = ($3 = (self !== undefined && (typeof ($2 = self.$area) === "function" || $2 === undefined && self.hash === null && ($2 = self.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable($suspendable + 112, ($3 = $get_area(97, self)) === null ? yield null : $3))($suspendable + 112, self)) === null ? yield null : $3;
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " of " + $2 : ($3 = concat($suspendable + 120, $1, " of ", $2)) === null ? yield null : $3;
      }
      $1 = define(at + 88, function Shape$describe$(site, self) {
        if (Shape$describe$.successor) {
          return Shape$describe$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Shape$describe$$twin(site, self));
        }
        var $1, $2;
        $1 = (self !== undefined && (typeof ($1 = self.$kind) === "function" || $1 === undefined && self.hash === null && ($1 = self.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$kind) === "function") ? $1 : callable(at + 104, $get_kind(96, self)))(at + 104, self);
        $2 = (self !== undefined && (typeof ($2 = self.$area) === "function" || $2 === undefined && self.hash === null && ($2 = self.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable(at + 112, $get_area(96, self)))(at + 112, self);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " of " + $2 : concat(at + 120, $1, " of ", $2);
      });
      yield initField($here + 128, Shape.value, "$describe", $1);
      $1 = define(at + 136, function Shape$kind$(site, self) {
        if (Shape$kind$.successor) {
          return Shape$kind$.successor(...arguments);
        }
        return "shape";
      });
      yield initField($here + 144, Shape.value, "$kind", $1);
      function* Shape$grow$$twin(site, self, factor) {
        var $1, $2, $3;
        $1 = self !== undefined && typeof ($1 = self.$width) === "number" && typeof factor === "number" && ($isInteger($2 = $1 * factor + 0) ? $isInteger($1) && $isInteger(factor) : $abs($2) < 9007199254740992) ? $2 : ($3 = multiply($suspendable + 168, ($3 = $get_width(161, self)) === null ? yield null : $3, factor)) === null ? yield null : $3;
        if (self !== undefined && self.$width !== undefined) {
          self.$width = $1;
        } else if (($2 = $set_width(161, self, $1)) === null) {
          yield null;
        }
        return self;
      }
      $1 = define(at + 152, function Shape$grow$(site, self, factor) {
        if (Shape$grow$.successor) {
          return Shape$grow$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, Shape$grow$$twin(site, self, factor));
        }
        var $1, $2;
        $1 = self !== undefined && typeof ($1 = self.$width) === "number" && typeof factor === "number" && ($isInteger($2 = $1 * factor + 0) ? $isInteger($1) && $isInteger(factor) : $abs($2) < 9007199254740992) ? $2 : multiply(at + 168, $get_width(160, self), factor);
        if (self !== undefined && self.$width !== undefined) {
          self.$width = $1;
        } else {
          $set_width(160, self, $1);
        }
        return self;
      });
      yield initField($here + 176, Shape.value, "$grow", $1);
      function* Shape$__add$$twin(site, a, b) {
        var $1, $2, $3, $4, $5, $6, $7, $8;
        $1 = Shape.value;
        $3 = $1 !== undefined && typeof ($2 = $1.$new) === "function" ? $2 : ($3 = $get_new(193, $1)) === null ? yield null : $3;
        $4 = a !== undefined && typeof ($4 = a.$width) === "number" && b !== undefined && typeof ($5 = b.$width) === "number" && ($isInteger($6 = $4 + $5) ? $isInteger($4) && $isInteger($5) : $abs($6) < 9007199254740992) ? $6 : ($7 = add($suspendable + 216, ($7 = $get_width(201, a)) === null ? yield null : $7, ($7 = $get_width(209, b)) === null ? yield null : $7)) === null ? yield null : $7;
        $5 = a !== undefined && typeof ($5 = a.$height) === "number" && b !== undefined && typeof ($6 = b.$height) === "number" && ($isInteger($7 = $5 + $6) ? $isInteger($5) && $isInteger($6) : $abs($7) < 9007199254740992) ? $7 : ($8 = add($suspendable + 224, ($8 = $get_height(201, a)) === null ? yield null : $8, ($8 = $get_height(209, b)) === null ? yield null : $8)) === null ? yield null : $8;
        return tail(site, $suspendable + 232, $3)(site + 33554432, $4, $5);
      }
      $1 = define(at + 184, function Shape$__add$(site, a, b) {
        if (Shape$__add$.successor) {
          return Shape$__add$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, Shape$__add$$twin(site, a, b));
        }
        var $1, $2, $3, $4, $5, $6, $7;
        $1 = Shape.value;
        $3 = $1 !== undefined && typeof ($2 = $1.$new) === "function" ? $2 : $get_new(192, $1);
        $4 = a !== undefined && typeof ($4 = a.$width) === "number" && b !== undefined && typeof ($5 = b.$width) === "number" && ($isInteger($6 = $4 + $5) ? $isInteger($4) && $isInteger($5) : $abs($6) < 9007199254740992) ? $6 : add(at + 216, $get_width(200, a), $get_width(208, b));
        $5 = a !== undefined && typeof ($5 = a.$height) === "number" && b !== undefined && typeof ($6 = b.$height) === "number" && ($isInteger($7 = $5 + $6) ? $isInteger($5) && $isInteger($6) : $abs($7) < 9007199254740992) ? $7 : add(at + 224, $get_height(200, a), $get_height(208, b));
        return tail(site, at + 232, $3)(site + 33554432, $4, $5);
      });
      yield initField($here + 240, Shape.value, "$__add", watchOperator($1));
      function* Shape$__eq$$twin(site, a, b) {
        var $1, $2, $3;
        $1 = ($2 = (a !== undefined && (typeof ($1 = a.$area) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$area) === "function") ? $1 : callable($suspendable + 264, ($2 = $get_area(257, a)) === null ? yield null : $2))($suspendable + 264, a)) === null ? yield null : $2;
        $2 = ($3 = (b !== undefined && (typeof ($2 = b.$area) === "function" || $2 === undefined && b.hash === null && ($2 = b.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable($suspendable + 264, ($3 = $get_area(273, b)) === null ? yield null : $3))($suspendable + 264, b)) === null ? yield null : $3;
        return $1 === $2 || (typeof $1 !== "number" || typeof $2 !== "number") && (($3 = equals($suspendable + 280, $1, $2)) === null ? yield null : $3);
      }
      $1 = define(at + 248, function Shape$__eq$(site, a, b) {
        if (Shape$__eq$.successor) {
          return Shape$__eq$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Shape$__eq$$twin(site, a, b));
        }
        var $1, $2;
        $1 = (a !== undefined && (typeof ($1 = a.$area) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$area) === "function") ? $1 : callable(at + 264, $get_area(256, a)))(at + 264, a);
        $2 = (b !== undefined && (typeof ($2 = b.$area) === "function" || $2 === undefined && b.hash === null && ($2 = b.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable(at + 264, $get_area(272, b)))(at + 264, b);
        return $1 === $2 || (typeof $1 !== "number" || typeof $2 !== "number") && equals(at + 280, $1, $2);
      });
      yield initField($here + 288, Shape.value, "$__eq", watchOperator($1));
      function* Shape$__lt$$twin(site, a, b) {
        var $1, $2, $3;
        $1 = ($2 = (a !== undefined && (typeof ($1 = a.$area) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$area) === "function") ? $1 : callable($suspendable + 312, ($2 = $get_area(305, a)) === null ? yield null : $2))($suspendable + 312, a)) === null ? yield null : $2;
        $2 = ($3 = (b !== undefined && (typeof ($2 = b.$area) === "function" || $2 === undefined && b.hash === null && ($2 = b.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable($suspendable + 312, ($3 = $get_area(321, b)) === null ? yield null : $3))($suspendable + 312, b)) === null ? yield null : $3;
        return typeof $1 === "number" && typeof $2 === "number" ? $1 < $2 : ($3 = lessThan($suspendable + 328, $1, $2)) === null ? yield null : $3;
      }
      $1 = define(at + 296, function Shape$__lt$(site, a, b) {
        if (Shape$__lt$.successor) {
          return Shape$__lt$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Shape$__lt$$twin(site, a, b));
        }
        var $1, $2;
        $1 = (a !== undefined && (typeof ($1 = a.$area) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$area) === "function") ? $1 : callable(at + 312, $get_area(304, a)))(at + 312, a);
        $2 = (b !== undefined && (typeof ($2 = b.$area) === "function" || $2 === undefined && b.hash === null && ($2 = b.meta) !== undefined && ($2 = $2.$__index) !== undefined && typeof ($2 = $2.$area) === "function") ? $2 : callable(at + 312, $get_area(320, b)))(at + 312, b);
        return typeof $1 === "number" && typeof $2 === "number" ? $1 < $2 : lessThan(at + 328, $1, $2);
      });
      yield initField($here + 336, Shape.value, "$__lt", watchOperator($1));
      function* Shape$__concat$$twin(site, a, b) {
        var $1, $2;
        $1 = ($2 = (a !== undefined && (typeof ($1 = a.$kind) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$kind) === "function") ? $1 : callable($suspendable + 360, ($2 = $get_kind(353, a)) === null ? yield null : $2))($suspendable + 360, a)) === null ? yield null : $2;
        return (typeof $1 === "string" || $isInteger($1)) && (typeof b === "string" || $isInteger(b)) ? "" + $1 + b : ($2 = concat($suspendable + 368, $1, b)) === null ? yield null : $2;
      }
      $1 = define(at + 344, function Shape$__concat$(site, a, b) {
        if (Shape$__concat$.successor) {
          return Shape$__concat$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Shape$__concat$$twin(site, a, b));
        }
        var $1;
        $1 = (a !== undefined && (typeof ($1 = a.$kind) === "function" || $1 === undefined && a.hash === null && ($1 = a.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$kind) === "function") ? $1 : callable(at + 360, $get_kind(352, a)))(at + 360, a);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof b === "string" || $isInteger(b)) ? "" + $1 + b : concat(at + 368, $1, b);
      });
      yield initField($here + 376, Shape.value, "$__concat", watchOperator($1));
      function* Shape$__call$$twin(site, self, varargs) {
        var $1, $2;
        return results(site, [self !== undefined && ($1 = self.$width) !== undefined ? $1 : ($2 = $get_width(393, self)) === null ? yield null : $2, ...varargs]);
      }
      $1 = define(at + 384, function Shape$__call$(site, self, ...varargs) {
        if (Shape$__call$.successor) {
          return Shape$__call$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, Shape$__call$$twin(site, self, varargs));
        }
        var $1;
        return results(site, [self !== undefined && ($1 = self.$width) !== undefined ? $1 : $get_width(392, self), ...varargs]);
      });
      yield initField($here + 400, Shape.value, "$__call", watchOperator($1));
      function* Class$new$$twin(site, Class, side) {
        var $1, $2, $3, $4;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(441, $1)) === null ? yield null : $3;
        $2 = new $Record$2();
        $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(Class) };
        var self = $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : ($4 = callable($suspendable + 448, $1)($suspendable + 448, $2, $3)) === null ? yield null : $4;
        if (self !== undefined && self.$height !== undefined) {
          self.$height = side;
        } else if (($1 = $set_height(457, self, side)) === null) {
          yield null;
        }
        if (self !== undefined && self.$width !== undefined) {
          self.$width = side;
        } else if (($1 = $set_width(457, self, side)) === null) {
          yield null;
        }
        return self;
      }
      function Class$new$$make(Class) {
        return define(at + 432, function Class$new$(site, side) {
          if (site & 1) {
            return start(site, Class$new$$twin(site, Class, side));
          }
          var $1, $2, $3;
          $1 = chunk.env;
          $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(440, $1);
          $2 = new $Record$2();
          $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(Class) };
          var self = $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : callable(at + 448, $1)(at + 448, $2, $3);
          if (self !== undefined && self.$height !== undefined) {
            self.$height = side;
          } else {
            $set_height(456, self, side);
          }
          if (self !== undefined && self.$width !== undefined) {
            self.$width = side;
          } else {
            $set_width(456, self, side);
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
        var $1, $2, $3, $4;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(417, $1)) === null ? yield null : $3;
        $2 = new $Record();
        $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(Base) };
        var Class = $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : ($4 = callable($suspendable + 424, $1)($suspendable + 424, $2, $3)) === null ? yield null : $4;
        $1 = Class$new$$make(Class);
        if (Class !== undefined && Class.$new !== undefined) {
          Class.$new = $1;
        } else if (($2 = $set_new(465, Class, $1)) === null) {
          yield null;
        }
        $1 = Class$kind$$make(kind);
        if (Class !== undefined && Class.$kind !== undefined) {
          Class.$kind = $1;
        } else if (($2 = $set_kind(481, Class, $1)) === null) {
          yield null;
        }
        return Class;
      }
      yield initField($here + 488, party, "$derive", define(at + 408, function party$derive$(site, Base, kind) {
        if (party$derive$.successor) {
          return party$derive$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$derive$$twin(site, Base, kind));
        }
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(416, $1);
        $2 = new $Record();
        $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(Base) };
        var Class = $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : callable(at + 424, $1)(at + 424, $2, $3);
        $1 = Class$new$$make(Class);
        if (Class !== undefined && Class.$new !== undefined) {
          Class.$new = $1;
        } else {
          $set_new(464, Class, $1);
        }
        $1 = Class$kind$$make(kind);
        if (Class !== undefined && Class.$kind !== undefined) {
          Class.$kind = $1;
        } else {
          $set_kind(480, Class, $1);
        }
        return Class;
      }));
      function* party$describe$$twin(site, shape) {
        var $1, $2;
        return tail(site, $suspendable + 512, shape !== undefined && (typeof ($1 = shape.$describe) === "function" || $1 === undefined && shape.hash === null && ($1 = shape.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$describe) === "function") ? $1 : ($2 = $get_describe(505, shape)) === null ? yield null : $2)(site + 33554432, shape);
      }
      yield initField($here + 520, party, "$describe", define(at + 496, function party$describe$(site, shape) {
        if (party$describe$.successor) {
          return party$describe$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$describe$$twin(site, shape));
        }
        var $1;
        return tail(site, at + 512, shape !== undefined && (typeof ($1 = shape.$describe) === "function" || $1 === undefined && shape.hash === null && ($1 = shape.meta) !== undefined && ($1 = $1.$__index) !== undefined && typeof ($1 = $1.$describe) === "function") ? $1 : $get_describe(504, shape))(site + 33554432, shape);
      }));
      function* party$operate$$twin(site, a, b) {
        var $1, $2, $3;
        return results(site, [($1 = typeof a === "number" && typeof b === "number" && ($isInteger($1 = a + b) ? $isInteger(a) && $isInteger(b) : $abs($1) < 9007199254740992) ? $1 : ($2 = add($suspendable + 536, a, b)) === null ? yield null : $2, $1 !== undefined && ($2 = $1.$width) !== undefined ? $2 : ($3 = $get_width(545, $1)) === null ? yield null : $3), a === b || (typeof a !== "number" || typeof b !== "number") && (($1 = equals($suspendable + 544, a, b)) === null ? yield null : $1), typeof a === "number" && typeof b === "number" ? a < b : ($1 = lessThan($suspendable + 544, a, b)) === null ? yield null : $1, typeof a === "string" || $isInteger(a) ? a + "!" : ($1 = concat($suspendable + 552, a, "!")) === null ? yield null : $1, ...allValues(($1 = (typeof a === "function" ? a : callable($suspendable + 560, a))($suspendable + 562, 7)) === null ? yield null : $1)]);
      }
      yield initField($here + 568, party, "$operate", define(at + 528, function party$operate$(site, a, b) {
        if (party$operate$.successor) {
          return party$operate$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$operate$$twin(site, a, b));
        }
        var $1, $2;
        return results(site, [($1 = typeof a === "number" && typeof b === "number" && ($isInteger($1 = a + b) ? $isInteger(a) && $isInteger(b) : $abs($1) < 9007199254740992) ? $1 : add(at + 536, a, b), $1 !== undefined && ($2 = $1.$width) !== undefined ? $2 : $get_width(544, $1)), a === b || (typeof a !== "number" || typeof b !== "number") && equals(at + 544, a, b), typeof a === "number" && typeof b === "number" ? a < b : lessThan(at + 544, a, b), typeof a === "string" || $isInteger(a) ? a + "!" : concat(at + 552, a, "!"), ...allValues((typeof a === "function" ? a : callable(at + 560, a))(at + 562, 7))]);
      }));
      function anonymous$$make(kind) {
        return define(at + 584, function anonymous$(site) {
          return kind;
        });
      }
      function* party$setKind$$twin(site, holder, kind) {
        var $1, $2;
        $1 = kind !== undefined && kind !== false ? anonymous$$make(kind) : kind;
        if (holder !== undefined && holder.$kind !== undefined) {
          holder.$kind = $1;
        } else if (($2 = $set_kind(593, holder, $1)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 600, party, "$setKind", define(at + 576, function party$setKind$(site, holder, kind) {
        if (party$setKind$.successor) {
          return party$setKind$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$setKind$$twin(site, holder, kind));
        }
        var $1;
        $1 = kind !== undefined && kind !== false ? anonymous$$make(kind) : kind;
        if (holder !== undefined && holder.$kind !== undefined) {
          holder.$kind = $1;
        } else {
          $set_kind(592, holder, $1);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$setIndexer$$twin(site, object, indexer) {
        var $1, $2, $3;
        $1 = ($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : callable($suspendable + 624, ($3 = $get_getmetatable(617, $1)) === null ? yield null : $3))($suspendable + 624, object)) === null ? yield null : $3;
        $2 = watchIndexer(indexer);
        if ($1 !== undefined && $1.$__index !== undefined) {
          $1.$__index = $2;
        } else if (($3 = $set___index(633, $1, $2)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 640, party, "$setIndexer", define(at + 608, function party$setIndexer$(site, object, indexer) {
        if (party$setIndexer$.successor) {
          return party$setIndexer$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$setIndexer$$twin(site, object, indexer));
        }
        var $1, $2;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : callable(at + 624, $get_getmetatable(616, $1)))(at + 624, object);
        $2 = watchIndexer(indexer);
        if ($1 !== undefined && $1.$__index !== undefined) {
          $1.$__index = $2;
        } else {
          $set___index(632, $1, $2);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$swap$$twin(site, object, metatable) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(657, $1)) === null ? yield null : $3;
        return $1 === $luaSetmetatable && object !== undefined && object.hash === null && object.meta === undefined && metatable !== undefined && metatable.hash === null && metatable.$__mode === undefined && metatable.$__gc === undefined ? (object.meta = metatable, object) : tail(site, $suspendable + 664, $1)(site + 33554432, object, metatable);
      }
      yield initField($here + 672, party, "$swap", define(at + 648, function party$swap$(site, object, metatable) {
        if (party$swap$.successor) {
          return party$swap$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$swap$$twin(site, object, metatable));
        }
        var $1, $2;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(656, $1);
        return $1 === $luaSetmetatable && object !== undefined && object.hash === null && object.meta === undefined && metatable !== undefined && metatable.hash === null && metatable.$__mode === undefined && metatable.$__gc === undefined ? (object.meta = metatable, object) : tail(site, at + 664, $1)(site + 33554432, object, metatable);
      }));
      function* party$metatableOf$$twin(site, object) {
        var $1, $2, $3;
        return tail(site, $suspendable + 696, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : ($3 = $get_getmetatable(689, $1)) === null ? yield null : $3))(site + 33554432, object);
      }
      yield initField($here + 704, party, "$metatableOf", define(at + 680, function party$metatableOf$(site, object) {
        if (party$metatableOf$.successor) {
          return party$metatableOf$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$metatableOf$$twin(site, object));
        }
        var $1, $2;
        return tail(site, at + 696, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : $get_getmetatable(688, $1)))(site + 33554432, object);
      }));
      function* __newindex$$twin(site, log, target, key, value) {
        var $1, $2, $3;
        $1 = (typeof log === "string" ? ($2 = log.length, true) : log !== undefined && ($1 = log.arr) !== undefined && log.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : ($3 = add($suspendable + 752, ($3 = length($suspendable + 744, log)) === null ? yield null : $3, 1)) === null ? yield null : $3;
        if (log !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = log.arr) !== undefined && ($2[$1] !== undefined || log.meta === undefined && log.hash === null && makeRoom($2, $1, key))) {
          $2[$1] = key;
        } else if (($3 = setIndex($suspendable + 744, log, $1, key)) === null) {
          yield null;
        }
        if (($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$rawset) === "function" ? $2 : callable($suspendable + 768, ($3 = $get_rawset(761, $1)) === null ? yield null : $3))($suspendable + 768, target, key, value)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function __newindex$$make(log) {
        return define(at + 736, function __newindex$(site, target, key, value) {
          if (site & 1) {
            return start(site, __newindex$$twin(site, log, target, key, value));
          }
          var $1, $2;
          $1 = (typeof log === "string" ? ($2 = log.length, true) : log !== undefined && ($1 = log.arr) !== undefined && log.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : add(at + 752, length(at + 744, log), 1);
          if (log !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = log.arr) !== undefined && ($2[$1] !== undefined || log.meta === undefined && log.hash === null && makeRoom($2, $1, key))) {
            $2[$1] = key;
          } else {
            setIndex(at + 744, log, $1, key);
          }
          ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$rawset) === "function" ? $2 : callable(at + 768, $get_rawset(760, $1)))(at + 768, target, key, value);
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* party$guard$$twin(site, object, log) {
        var $1, $2, $3, $4;
        $1 = ($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : callable($suspendable + 728, ($3 = $get_getmetatable(721, $1)) === null ? yield null : $3))($suspendable + 728, object)) === null ? yield null : $3;
        $2 = __newindex$$make(log);
        $3 = watchIndexer($2);
        if ($1 !== undefined && $1.$__newindex !== undefined) {
          $1.$__newindex = $3;
        } else if (($4 = $set___newindex(777, $1, $3)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 784, party, "$guard", define(at + 712, function party$guard$(site, object, log) {
        if (party$guard$.successor) {
          return party$guard$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$guard$$twin(site, object, log));
        }
        var $1, $2, $3;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$getmetatable) === "function" ? $2 : callable(at + 728, $get_getmetatable(720, $1)))(at + 728, object);
        $2 = __newindex$$make(log);
        $3 = watchIndexer($2);
        if ($1 !== undefined && $1.$__newindex !== undefined) {
          $1.$__newindex = $3;
        } else {
          $set___newindex(776, $1, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$label$$twin(site, object, text) {
        var $1, $2;
        if (object !== undefined && object.$label !== undefined) {
          object.$label = text;
        } else if (($1 = $set_label(801, object, text)) === null) {
          yield null;
        }
        return object !== undefined && ($1 = object.$label) !== undefined ? $1 : ($2 = $get_label(801, object)) === null ? yield null : $2;
      }
      yield initField($here + 808, party, "$label", define(at + 792, function party$label$(site, object, text) {
        if (party$label$.successor) {
          return party$label$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$label$$twin(site, object, text));
        }
        var $1;
        if (object !== undefined && object.$label !== undefined) {
          object.$label = text;
        } else {
          $set_label(800, object, text);
        }
        return object !== undefined && ($1 = object.$label) !== undefined ? $1 : $get_label(800, object);
      }));
      yield initField($here + 824, party, "$body", define(at + 816, function party$body$(site) {
        if (party$body$.successor) {
          return party$body$.successor(...arguments);
        }
        return { meta: undefined, arr: $noItems, hash: null, $x: 0.5, $speed: 0.5, $whole: $float2, $count: 2, $zero: $floatMinus0 };
      }));
      function* party$advance$$twin(site, body, turns) {
        var $1, $2, $3, $4, $5;
        $1 = $isInteger(turns) ? turns : forLimit($suspendable + 840, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $2 = body !== undefined && typeof ($2 = body.$x) === "number" && typeof ($3 = body.$speed) === "number" && ($isInteger($4 = $2 + $3) ? $isInteger($2) && $isInteger($3) : $abs($4) < 9007199254740992) ? $4 : ($5 = add($suspendable + 856, ($5 = $get_x(849, body)) === null ? yield null : $5, ($5 = $get_speed(849, body)) === null ? yield null : $5)) === null ? yield null : $5;
          if (body !== undefined && body.$x !== undefined) {
            body.$x = $2;
          } else if (($3 = $set_x(849, body, $2)) === null) {
            yield null;
          }
          $2 = body !== undefined && $isInteger($2 = body.$count) && $isInteger($3 = $2 + 1) ? $3 : ($4 = add($suspendable + 872, ($4 = $get_count(865, body)) === null ? yield null : $4, 1)) === null ? yield null : $4;
          if (body !== undefined && body.$count !== undefined) {
            body.$count = $2;
          } else if (($3 = $set_count(865, body, $2)) === null) {
            yield null;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 880, party, "$advance", define(at + 832, function party$advance$(site, body, turns) {
        if (party$advance$.successor) {
          return party$advance$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$advance$$twin(site, body, turns));
        }
        var $1, $2, $3, $4;
        $1 = $isInteger(turns) ? turns : forLimit(at + 840, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $2 = body !== undefined && typeof ($2 = body.$x) === "number" && typeof ($3 = body.$speed) === "number" && ($isInteger($4 = $2 + $3) ? $isInteger($2) && $isInteger($3) : $abs($4) < 9007199254740992) ? $4 : add(at + 856, $get_x(848, body), $get_speed(848, body));
          if (body !== undefined && body.$x !== undefined) {
            body.$x = $2;
          } else {
            $set_x(848, body, $2);
          }
          $2 = body !== undefined && $isInteger($2 = body.$count) && $isInteger($3 = $2 + 1) ? $3 : add(at + 872, $get_count(864, body), 1);
          if (body !== undefined && body.$count !== undefined) {
            body.$count = $2;
          } else {
            $set_count(864, body, $2);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$readBody$$twin(site, body) {
        var $1, $2, $3, $4, $5, $6, $7, $8;
        $1 = body !== undefined && ($1 = body.$x) !== undefined ? $1 : ($2 = $get_x(897, body)) === null ? yield null : $2;
        $2 = body !== undefined && ($2 = body.$whole) !== undefined ? $2 : ($3 = $get_whole(897, body)) === null ? yield null : $3;
        $3 = body !== undefined && ($3 = body.$count) !== undefined ? $3 : ($4 = $get_count(897, body)) === null ? yield null : $4;
        $4 = body !== undefined && typeof ($4 = body.$x) === "number" && ($isInteger($5 = $4 * 2) ? $isInteger($4) : $abs($5) < 9007199254740992) ? $5 : ($6 = multiply($suspendable + 904, ($6 = $get_x(897, body)) === null ? yield null : $6, 2)) === null ? yield null : $6;
        $5 = body !== undefined && typeof ($5 = body.$count) === "number" && ($isInteger($6 = $5 * 2) ? $isInteger($5) : $abs($6) < 9007199254740992) ? $6 : ($7 = multiply($suspendable + 912, ($7 = $get_count(897, body)) === null ? yield null : $7, 2)) === null ? yield null : $7;
        $6 = body !== undefined && ($7 = (typeof ($6 = body.$whole) === "number" ? $6 : +unbox($6)) / 4) === $7 ? float($7) : ($8 = divide($suspendable + 920, ($8 = $get_whole(897, body)) === null ? yield null : $8, 4)) === null ? yield null : $8;
        return site & 2 ? [$1, $2, $3, $4, $5, $6] : $1;
      }
      yield initField($here + 928, party, "$readBody", define(at + 888, function party$readBody$(site, body) {
        if (party$readBody$.successor) {
          return party$readBody$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$readBody$$twin(site, body));
        }
        var $1, $2, $3, $4, $5, $6, $7;
        $1 = body !== undefined && ($1 = body.$x) !== undefined ? $1 : $get_x(896, body);
        $2 = body !== undefined && ($2 = body.$whole) !== undefined ? $2 : $get_whole(896, body);
        $3 = body !== undefined && ($3 = body.$count) !== undefined ? $3 : $get_count(896, body);
        $4 = body !== undefined && typeof ($4 = body.$x) === "number" && ($isInteger($5 = $4 * 2) ? $isInteger($4) : $abs($5) < 9007199254740992) ? $5 : multiply(at + 904, $get_x(896, body), 2);
        $5 = body !== undefined && typeof ($5 = body.$count) === "number" && ($isInteger($6 = $5 * 2) ? $isInteger($5) : $abs($6) < 9007199254740992) ? $6 : multiply(at + 912, $get_count(896, body), 2);
        $6 = body !== undefined && ($7 = (typeof ($6 = body.$whole) === "number" ? $6 : +unbox($6)) / 4) === $7 ? float($7) : divide(at + 920, $get_whole(896, body), 4);
        return site & 2 ? [$1, $2, $3, $4, $5, $6] : $1;
      }));
      function* party$setBody$$twin(site, body, x, count) {
        var $1;
        if (body !== undefined && body.$count !== undefined) {
          body.$count = count;
        } else if (($1 = $set_count(945, body, count)) === null) {
          yield null;
        }
        if (body !== undefined && body.$x !== undefined) {
          body.$x = x;
        } else if (($1 = $set_x(945, body, x)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 952, party, "$setBody", define(at + 936, function party$setBody$(site, body, x, count) {
        if (party$setBody$.successor) {
          return party$setBody$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$setBody$$twin(site, body, x, count));
        }
        if (body !== undefined && body.$count !== undefined) {
          body.$count = count;
        } else {
          $set_count(944, body, count);
        }
        if (body !== undefined && body.$x !== undefined) {
          body.$x = x;
        } else {
          $set_x(944, body, x);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      yield initField($here + 968, party, "$generator", define(at + 960, function party$generator$(site) {
        if (party$generator$.successor) {
          return party$generator$.successor(...arguments);
        }
        return { meta: undefined, arr: $noItems, hash: null, $seed: 6364136223846793005n, $history: { meta: undefined, arr: $noItems, hash: null } };
      }));
      function* party$draw$$twin(site, generator, turns) {
        var $1, $2, $3, $4, $5, $6;
        $1 = $isInteger(turns) ? turns : forLimit($suspendable + 984, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $2 = generator !== undefined && typeof ($2 = generator.$seed) === "number" && $isInteger(6364136223846793005n) && $abs($3 = $2 * 6364136223846793005n) < 9007199254740992 && $isInteger(1442695040888963407n) && ($isInteger($4 = $3 + 1442695040888963407n + 0) ? $isInteger($2) : $abs($4) < 9007199254740992) ? $4 : ($5 = add($suspendable + 1008, ($5 = multiply($suspendable + 1000, ($5 = $get_seed(993, generator)) === null ? yield null : $5, 6364136223846793005n)) === null ? yield null : $5, 1442695040888963407n)) === null ? yield null : $5;
          if (generator !== undefined && generator.$seed !== undefined) {
            generator.$seed = $2;
          } else if (($3 = $set_seed(993, generator, $2)) === null) {
            yield null;
          }
          $2 = generator !== undefined && ($2 = generator.$history) !== undefined ? $2 : ($3 = $get_history(1017, generator)) === null ? yield null : $3;
          $3 = generator !== undefined && ($3 = generator.$history, true) && (typeof $3 === "string" ? ($5 = $3.length, true) : $3 !== undefined && ($4 = $3.arr) !== undefined && $3.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 + 1 : ($6 = add($suspendable + 1032, ($6 = length($suspendable + 1024, ($6 = $get_history(1017, generator)) === null ? yield null : $6)) === null ? yield null : $6, 1)) === null ? yield null : $6;
          $4 = generator !== undefined && ($4 = generator.$seed) !== undefined ? $4 : ($5 = $get_seed(1017, generator)) === null ? yield null : $5;
          if ($2 !== undefined && typeof $3 === "number" && ($3 & 1073741823) === $3 && ($5 = $2.arr) !== undefined && ($5[$3] !== undefined || $2.meta === undefined && $2.hash === null && makeRoom($5, $3, $4))) {
            $5[$3] = $4;
          } else if (($6 = setIndex($suspendable + 1024, $2, $3, $4)) === null) {
            yield null;
          }
        }
        $1 = generator !== undefined && ($1 = generator.$seed) !== undefined ? $1 : ($2 = $get_seed(1041, generator)) === null ? yield null : $2;
        $2 = generator !== undefined && $isInteger($2 = generator.$seed) && $2 >= 0 ? remainder($2, 1000) : ($3 = modulo($suspendable + 1048, ($3 = $get_seed(1041, generator)) === null ? yield null : $3, 1000)) === null ? yield null : $3;
        return site & 2 ? [$1, $2] : $1;
      }
      yield initField($here + 1056, party, "$draw", define(at + 976, function party$draw$(site, generator, turns) {
        if (party$draw$.successor) {
          return party$draw$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$draw$$twin(site, generator, turns));
        }
        var $1, $2, $3, $4, $5;
        $1 = $isInteger(turns) ? turns : forLimit(at + 984, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $2 = generator !== undefined && typeof ($2 = generator.$seed) === "number" && $isInteger(6364136223846793005n) && $abs($3 = $2 * 6364136223846793005n) < 9007199254740992 && $isInteger(1442695040888963407n) && ($isInteger($4 = $3 + 1442695040888963407n + 0) ? $isInteger($2) : $abs($4) < 9007199254740992) ? $4 : add(at + 1008, multiply(at + 1000, $get_seed(992, generator), 6364136223846793005n), 1442695040888963407n);
          if (generator !== undefined && generator.$seed !== undefined) {
            generator.$seed = $2;
          } else {
            $set_seed(992, generator, $2);
          }
          $2 = generator !== undefined && ($2 = generator.$history) !== undefined ? $2 : $get_history(1016, generator);
          $3 = generator !== undefined && ($3 = generator.$history, true) && (typeof $3 === "string" ? ($5 = $3.length, true) : $3 !== undefined && ($4 = $3.arr) !== undefined && $3.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 + 1 : add(at + 1032, length(at + 1024, $get_history(1016, generator)), 1);
          $4 = generator !== undefined && ($4 = generator.$seed) !== undefined ? $4 : $get_seed(1016, generator);
          if ($2 !== undefined && typeof $3 === "number" && ($3 & 1073741823) === $3 && ($5 = $2.arr) !== undefined && ($5[$3] !== undefined || $2.meta === undefined && $2.hash === null && makeRoom($5, $3, $4))) {
            $5[$3] = $4;
          } else {
            setIndex(at + 1024, $2, $3, $4);
          }
        }
        $1 = generator !== undefined && ($1 = generator.$seed) !== undefined ? $1 : $get_seed(1040, generator);
        $2 = generator !== undefined && $isInteger($2 = generator.$seed) && $2 >= 0 ? remainder($2, 1000) : modulo(at + 1048, $get_seed(1040, generator), 1000);
        return site & 2 ? [$1, $2] : $1;
      }));
      yield initField($here + 1072, party, "$list", define(at + 1064, function party$list$(site, ...varargs) {
        if (party$list$.successor) {
          return party$list$.successor(...arguments);
        }
        return { meta: undefined, arr: [undefined, ...varargs], hash: null };
      }));
      function* party$floats$$twin(site, count) {
        var $1, $2, $3, $4;
        var list = { meta: undefined, arr: $noItems, hash: null };
        $1 = $isInteger(count) ? count : forLimit($suspendable + 1088, count, 1);
        for (var index = 1; index <= $1; index += 1) {
          $2 = float(index / 2);
          if (($3 = list.arr) !== undefined && ($3[index] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, index, $2))) {
            $3[index] = $2;
          } else if (($4 = setIndex($suspendable + 1096, list, index, $2)) === null) {
            yield null;
          }
        }
        return list;
      }
      yield initField($here + 1104, party, "$floats", define(at + 1080, function party$floats$(site, count) {
        if (party$floats$.successor) {
          return party$floats$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$floats$$twin(site, count));
        }
        var $1, $2, $3;
        var list = { meta: undefined, arr: $noItems, hash: null };
        $1 = $isInteger(count) ? count : forLimit(at + 1088, count, 1);
        for (var index = 1; index <= $1; index += 1) {
          $2 = float(index / 2);
          if (($3 = list.arr) !== undefined && ($3[index] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, index, $2))) {
            $3[index] = $2;
          } else {
            setIndex(at + 1096, list, index, $2);
          }
        }
        return list;
      }));
      function* party$push$$twin(site, list, value) {
        var $1, $2, $3;
        $1 = (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : ($3 = add($suspendable + 1128, ($3 = length($suspendable + 1120, list)) === null ? yield null : $3, 1)) === null ? yield null : $3;
        if (list !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = list.arr) !== undefined && ($2[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($2, $1, value))) {
          $2[$1] = value;
        } else if (($3 = setIndex($suspendable + 1120, list, $1, value)) === null) {
          yield null;
        }
        return (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 : ($3 = length($suspendable + 1120, list)) === null ? yield null : $3;
      }
      yield initField($here + 1136, party, "$push", define(at + 1112, function party$push$(site, list, value) {
        if (party$push$.successor) {
          return party$push$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$push$$twin(site, list, value));
        }
        var $1, $2;
        $1 = (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 + 1 : add(at + 1128, length(at + 1120, list), 1);
        if (list !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = list.arr) !== undefined && ($2[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($2, $1, value))) {
          $2[$1] = value;
        } else {
          setIndex(at + 1120, list, $1, value);
        }
        return (typeof list === "string" ? ($2 = list.length, true) : list !== undefined && ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined) ? $2 : length(at + 1120, list);
      }));
      function* party$sum$$twin(site, list) {
        var $1, $2, $3, $4, $5, $6, $7;
        var total = 0;
        $1 = openLoop($suspendable + 1168, allValues(($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$ipairs) === "function" ? $2 : callable($suspendable + 1160, ($3 = $get_ipairs(1153, $1)) === null ? yield null : $3))($suspendable + 1162, list)) === null ? yield null : $3));
        $4 = $1.items;
        $5 = 0;
        for (; ; ) {
          if (($3 = $4[++$5]) !== undefined) {
            $2 = $5;
          } else if (($2 = ($6 = advance($suspendable + 1168, $1, $5)) === null ? yield null : $6) !== undefined) {
            $3 = $1.value;
            $4 = $1.items;
          } else {
            break;
          }
          var _ = $2;
          var item = $3;
          total = typeof total === "number" && typeof item === "number" && ($isInteger($6 = total + item) ? $isInteger(total) && $isInteger(item) : $abs($6) < 9007199254740992) ? $6 : ($7 = add($suspendable + 1176, total, item)) === null ? yield null : $7;
        }
        if ($1.closes) {
          if (($6 = closeLast($suspendable + 1184)) === null) {
            yield null;
          }
        }
        return total;
      }
      yield initField($here + 1192, party, "$sum", define(at + 1144, function party$sum$(site, list) {
        if (party$sum$.successor) {
          return party$sum$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$sum$$twin(site, list));
        }
        var $1, $2, $3, $4, $5, $6;
        var total = 0;
        $1 = openLoop(at + 1168, allValues(($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$ipairs) === "function" ? $2 : callable(at + 1160, $get_ipairs(1152, $1)))(at + 1162, list)));
        $4 = $1.items;
        $5 = 0;
        for (; ; ) {
          if (($3 = $4[++$5]) !== undefined) {
            $2 = $5;
          } else if (($2 = advance(at + 1168, $1, $5)) !== undefined) {
            $3 = $1.value;
            $4 = $1.items;
          } else {
            break;
          }
          var _ = $2;
          var item = $3;
          total = typeof total === "number" && typeof item === "number" && ($isInteger($6 = total + item) ? $isInteger(total) && $isInteger(item) : $abs($6) < 9007199254740992) ? $6 : add(at + 1176, total, item);
        }
        if ($1.closes) {
          closeLast(at + 1184);
        }
        return total;
      }));
      function* party$get$$twin(site, subject, key) {
        var $1, $2, $3;
        return subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && ($2 = $1[key]) !== undefined ? $2 : ($3 = getIndex($suspendable + 1208, subject, key)) === null ? yield null : $3;
      }
      yield initField($here + 1216, party, "$get", define(at + 1200, function party$get$(site, subject, key) {
        if (party$get$.successor) {
          return party$get$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$get$$twin(site, subject, key));
        }
        var $1, $2;
        return subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && ($2 = $1[key]) !== undefined ? $2 : getIndex(at + 1208, subject, key);
      }));
      function* party$set$$twin(site, subject, key, value) {
        var $1, $2;
        if (subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && $1[key] !== undefined) {
          $1[key] = value;
        } else if (($2 = setIndex($suspendable + 1232, subject, key, value)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 1240, party, "$set", define(at + 1224, function party$set$(site, subject, key, value) {
        if (party$set$.successor) {
          return party$set$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$set$$twin(site, subject, key, value));
        }
        var $1;
        if (subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = subject.arr) !== undefined && $1[key] !== undefined) {
          $1[key] = value;
        } else {
          setIndex(at + 1232, subject, key, value);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$contents$$twin(site, subject) {
        var $1, $2, $3, $4, $5, $6, $7, $8, $9, $10;
        var lines = { meta: undefined, arr: $noItems, hash: null };
        $1 = openLoop($suspendable + 1272, allValues(($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pairs) === "function" ? $2 : callable($suspendable + 1264, ($3 = $get_pairs(1257, $1)) === null ? yield null : $3))($suspendable + 1266, subject)) === null ? yield null : $3));
        $4 = $1.items;
        $5 = 0;
        for (; ; ) {
          if (($3 = $4[++$5]) !== undefined) {
            $2 = $5;
          } else if (($2 = ($6 = advance($suspendable + 1272, $1, $5)) === null ? yield null : $6) !== undefined) {
            $3 = $1.value;
            $4 = $1.items;
          } else {
            break;
          }
          var key = $2;
          var value = $3;
          $6 = ($6 = lines.arr) !== undefined && lines.meta === undefined && $6[$7 = $6.length - 1] !== undefined ? $7 + 1 : ($8 = add($suspendable + 1288, ($8 = length($suspendable + 1280, lines)) === null ? yield null : $8, 1)) === null ? yield null : $8;
          $7 = ($9 = ($7 = chunk.env, $7 !== undefined && typeof ($8 = $7.$tostring) === "function" ? $8 : callable($suspendable + 1296, ($9 = $get_tostring(1257, $7)) === null ? yield null : $9))($suspendable + 1296, key)) === null ? yield null : $9;
          $8 = ($10 = ($8 = chunk.env, $8 !== undefined && typeof ($9 = $8.$tostring) === "function" ? $9 : callable($suspendable + 1296, ($10 = $get_tostring(1257, $8)) === null ? yield null : $10))($suspendable + 1296, value)) === null ? yield null : $10;
          $7 = (typeof $7 === "string" || $isInteger($7)) && (typeof $8 === "string" || $isInteger($8)) ? $7 + "=" + $8 : ($9 = concat($suspendable + 1304, $7, "=", $8)) === null ? yield null : $9;
          if (typeof $6 === "number" && ($6 & 1073741823) === $6 && ($8 = lines.arr) !== undefined && ($8[$6] !== undefined || lines.meta === undefined && lines.hash === null && makeRoom($8, $6, $7))) {
            $8[$6] = $7;
          } else if (($9 = setIndex($suspendable + 1280, lines, $6, $7)) === null) {
            yield null;
          }
        }
        if ($1.closes) {
          if (($6 = closeLast($suspendable + 1288)) === null) {
            yield null;
          }
        }
        if (($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : ($3 = $get_table(1313, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$sort) === "function" ? $2 : callable($suspendable + 1328, ($3 = $get_sort(1321, $1)) === null ? yield null : $3))($suspendable + 1328, lines)) === null) {
          yield null;
        }
        return tail(site, $suspendable + 1352, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : ($3 = $get_table(1337, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : ($3 = $get_concat(1345, $1)) === null ? yield null : $3))(site + 33554432, lines, " ");
      }
      yield initField($here + 1360, party, "$contents", define(at + 1248, function party$contents$(site, subject) {
        if (party$contents$.successor) {
          return party$contents$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$contents$$twin(site, subject));
        }
        var $1, $2, $3, $4, $5, $6, $7, $8, $9;
        var lines = { meta: undefined, arr: $noItems, hash: null };
        $1 = openLoop(at + 1272, allValues(($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pairs) === "function" ? $2 : callable(at + 1264, $get_pairs(1256, $1)))(at + 1266, subject)));
        $4 = $1.items;
        $5 = 0;
        for (; ; ) {
          if (($3 = $4[++$5]) !== undefined) {
            $2 = $5;
          } else if (($2 = advance(at + 1272, $1, $5)) !== undefined) {
            $3 = $1.value;
            $4 = $1.items;
          } else {
            break;
          }
          var key = $2;
          var value = $3;
          $6 = ($6 = lines.arr) !== undefined && lines.meta === undefined && $6[$7 = $6.length - 1] !== undefined ? $7 + 1 : add(at + 1288, length(at + 1280, lines), 1);
          $7 = ($7 = chunk.env, $7 !== undefined && typeof ($8 = $7.$tostring) === "function" ? $8 : callable(at + 1296, $get_tostring(1256, $7)))(at + 1296, key);
          $8 = ($8 = chunk.env, $8 !== undefined && typeof ($9 = $8.$tostring) === "function" ? $9 : callable(at + 1296, $get_tostring(1256, $8)))(at + 1296, value);
          $7 = (typeof $7 === "string" || $isInteger($7)) && (typeof $8 === "string" || $isInteger($8)) ? $7 + "=" + $8 : concat(at + 1304, $7, "=", $8);
          if (typeof $6 === "number" && ($6 & 1073741823) === $6 && ($8 = lines.arr) !== undefined && ($8[$6] !== undefined || lines.meta === undefined && lines.hash === null && makeRoom($8, $6, $7))) {
            $8[$6] = $7;
          } else {
            setIndex(at + 1280, lines, $6, $7);
          }
        }
        if ($1.closes) {
          closeLast(at + 1288);
        }
        ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : $get_table(1312, $1), $1 !== undefined && typeof ($2 = $1.$sort) === "function" ? $2 : callable(at + 1328, $get_sort(1320, $1)))(at + 1328, lines);
        return tail(site, at + 1352, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : $get_table(1336, $1), $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : $get_concat(1344, $1)))(site + 33554432, lines, " ");
      }));
      function* anonymous$$twin(site, count, step) {
        var $1, $2, $3, $4;
        count.value = typeof ($1 = count.value) === "number" && typeof step === "number" && ($isInteger($2 = $1 + step) ? $isInteger($1) && $isInteger(step) : $abs($2) < 9007199254740992) ? $2 : ($3 = add($suspendable + 1384, count.value, step)) === null ? yield null : $3;
        $1 = count.value;
        $2 = typeof ($2 = count.value) === "number" && ($isInteger($3 = -$2 + 0) ? $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : ($4 = negate($suspendable + 1392, count.value)) === null ? yield null : $4;
        return site & 2 ? [$1, $2] : $1;
      }
      function anonymous$$make$2(count) {
        return define(at + 1376, function anonymous$(site, step) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin(site, count, step));
          }
          var $1, $2, $3;
          count.value = typeof ($1 = count.value) === "number" && typeof step === "number" && ($isInteger($2 = $1 + step) ? $isInteger($1) && $isInteger(step) : $abs($2) < 9007199254740992) ? $2 : add(at + 1384, count.value, step);
          $1 = count.value;
          $2 = typeof ($2 = count.value) === "number" && ($isInteger($3 = -$2 + 0) ? $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : negate(at + 1392, count.value);
          return site & 2 ? [$1, $2] : $1;
        });
      }
      yield initField($here + 1400, party, "$counter", define(at + 1368, function party$counter$(site) {
        if (party$counter$.successor) {
          return party$counter$.successor(...arguments);
        }
        var count = { value: 0 };
        return anonymous$$make$2(count);
      }));
      function* party$call$$twin(site, f, varargs) {
        var $1, $2, $3, $4, $5, $6;
        var list = { meta: undefined, arr: [undefined, ...allValues(($1 = (typeof f === "function" ? f : callable($suspendable + 1416, f))($suspendable + 1418, ...varargs)) === null ? yield null : $1)], hash: null };
        $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 : ($3 = length($suspendable + 1424, list)) === null ? yield null : $3;
        $2 = ($2 = list.arr) !== undefined && ($3 = $2[1]) !== undefined ? $3 : ($4 = getIndex($suspendable + 1424, list, 1)) === null ? yield null : $4;
        $3 = ($3 = list.arr) !== undefined && list.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : ($5 = length($suspendable + 1424, list)) === null ? yield null : $5;
        $3 = typeof $3 === "number" && ($3 & 1073741823) === $3 && ($4 = list.arr) !== undefined && ($5 = $4[$3]) !== undefined ? $5 : ($6 = getIndex($suspendable + 1424, list, $3)) === null ? yield null : $6;
        return site & 2 ? [$1, $2, $3] : $1;
      }
      yield initField($here + 1432, party, "$call", define(at + 1408, function party$call$(site, f, ...varargs) {
        if (party$call$.successor) {
          return party$call$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$call$$twin(site, f, varargs));
        }
        var $1, $2, $3, $4, $5;
        var list = { meta: undefined, arr: [undefined, ...allValues((typeof f === "function" ? f : callable(at + 1416, f))(at + 1418, ...varargs))], hash: null };
        $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 : length(at + 1424, list);
        $2 = ($2 = list.arr) !== undefined && ($3 = $2[1]) !== undefined ? $3 : getIndex(at + 1424, list, 1);
        $3 = ($3 = list.arr) !== undefined && list.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : length(at + 1424, list);
        $3 = typeof $3 === "number" && ($3 & 1073741823) === $3 && ($4 = list.arr) !== undefined && ($5 = $4[$3]) !== undefined ? $5 : getIndex(at + 1424, list, $3);
        return site & 2 ? [$1, $2, $3] : $1;
      }));
      function* party$first$$twin(site, f, varargs) {
        var $1;
        return ($1 = (typeof f === "function" ? f : callable($suspendable + 1448, f))($suspendable + 1448, ...varargs)) === null ? yield null : $1;
      }
      yield initField($here + 1456, party, "$first", define(at + 1440, function party$first$(site, f, ...varargs) {
        if (party$first$.successor) {
          return party$first$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$first$$twin(site, f, varargs));
        }
        return (typeof f === "function" ? f : callable(at + 1448, f))(at + 1448, ...varargs);
      }));
      yield initField($here + 1480, party, "$pass", define(at + 1464, function party$pass$(site, f, ...varargs) {
        if (party$pass$.successor) {
          return party$pass$.successor(...arguments);
        }
        return tail(site, at + 1472, typeof f === "function" ? f : f)(site + 33554432, ...varargs);
      }));
      function* party$count$$twin(site, varargs) {
        var $1, $2, $3;
        return results(site, [($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$select) !== undefined ? $2 : ($3 = $get_select(1497, $1)) === null ? yield null : $3, $1 === $luaSelect ? varargs.length : ($2 = callable($suspendable + 1504, $1)($suspendable + 1504, "#", ...varargs)) === null ? yield null : $2), ...varargs]);
      }
      yield initField($here + 1512, party, "$count", define(at + 1488, function party$count$(site, ...varargs) {
        if (party$count$.successor) {
          return party$count$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$count$$twin(site, varargs));
        }
        var $1, $2;
        return results(site, [($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$select) !== undefined ? $2 : $get_select(1496, $1), $1 === $luaSelect ? varargs.length : callable(at + 1504, $1)(at + 1504, "#", ...varargs)), ...varargs]);
      }));
      function* party$bounce$$twin(site, mine, theirs, left, total) {
        var $1, $2, $3, $4, $5;
        if (left === 0 || typeof left === "object" && isFloatOf(left, 0)) {
          return site & 2 ? [total, "done"] : total;
        }
        $2 = theirs !== undefined && typeof ($1 = theirs.$bounce) === "function" ? $1 : ($2 = $get_bounce(1529, theirs)) === null ? yield null : $2;
        $3 = $isInteger(left) && $isInteger($3 = left - 1) ? $3 : ($4 = subtract($suspendable + 1536, left, 1)) === null ? yield null : $4;
        $4 = $isInteger(total) && $isInteger($4 = total + 1) ? $4 : ($5 = add($suspendable + 1544, total, 1)) === null ? yield null : $5;
        return tail(site, $suspendable + 1552, $2)(site + 33554432, theirs, mine, $3, $4);
      }
      yield initField($here + 1560, party, "$bounce", define(at + 1520, function party$bounce$(site, mine, theirs, left, total) {
        if (party$bounce$.successor) {
          return party$bounce$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$bounce$$twin(site, mine, theirs, left, total));
        }
        var $1, $2, $3, $4;
        if (left === 0 || typeof left === "object" && isFloatOf(left, 0)) {
          return site & 2 ? [total, "done"] : total;
        }
        $2 = theirs !== undefined && typeof ($1 = theirs.$bounce) === "function" ? $1 : $get_bounce(1528, theirs);
        $3 = $isInteger(left) && $isInteger($3 = left - 1) ? $3 : subtract(at + 1536, left, 1);
        $4 = $isInteger(total) && $isInteger($4 = total + 1) ? $4 : add(at + 1544, total, 1);
        return tail(site, at + 1552, $2)(site + 33554432, theirs, mine, $3, $4);
      }));
      function* anonymous$$twin$2(site, last, _, index) {
        var $1, $2, $3;
        if (typeof index === "number" && typeof last === "number" ? index < last : ($1 = lessThan($suspendable + 1584, index, last)) === null ? yield null : $1) {
          $1 = $isInteger(index) && $isInteger($1 = index + 1) ? $1 : ($2 = add($suspendable + 1592, index, 1)) === null ? yield null : $2;
          $2 = typeof index === "number" && ($isInteger($2 = index * index + 0) ? $isInteger(index) : $abs($2) < 9007199254740992) ? $2 : ($3 = multiply($suspendable + 1600, index, index)) === null ? yield null : $3;
          return site & 2 ? [$1, $2] : $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function anonymous$$make$3(last) {
        return define(at + 1576, function anonymous$(site, _, index) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin$2(site, last, _, index));
          }
          var $1, $2;
          if (typeof index === "number" && typeof last === "number" ? index < last : lessThan(at + 1584, index, last)) {
            $1 = $isInteger(index) && $isInteger($1 = index + 1) ? $1 : add(at + 1592, index, 1);
            $2 = typeof index === "number" && ($isInteger($2 = index * index + 0) ? $isInteger(index) : $abs($2) < 9007199254740992) ? $2 : multiply(at + 1600, index, index);
            return site & 2 ? [$1, $2] : $1;
          }
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      yield initField($here + 1608, party, "$range", define(at + 1568, function party$range$(site, last) {
        if (party$range$.successor) {
          return party$range$.successor(...arguments);
        }
        var $1;
        $1 = anonymous$$make$3(last);
        return site & 2 ? [$1, undefined, 0] : $1;
      }));
      function* party$collect$$twin(site, varargs) {
        var $1, $2, $3, $4, $5, $6, $7;
        var list = { meta: undefined, arr: $noItems, hash: null };
        $1 = openLoop($suspendable + 1624, varargs);
        for (; ($2 = ($4 = advance($suspendable + 1624, $1)) === null ? yield null : $4) !== undefined; ) {
          $3 = $1.value;
          var index = $2;
          var value = $3;
          $4 = ($4 = list.arr) !== undefined && list.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : ($6 = add($suspendable + 1640, ($6 = length($suspendable + 1632, list)) === null ? yield null : $6, 1)) === null ? yield null : $6;
          $5 = (typeof index === "string" || $isInteger(index)) && (typeof value === "string" || $isInteger(value)) ? index + ":" + value : ($5 = concat($suspendable + 1648, index, ":", value)) === null ? yield null : $5;
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($6 = list.arr) !== undefined && ($6[$4] !== undefined || list.meta === undefined && list.hash === null && makeRoom($6, $4, $5))) {
            $6[$4] = $5;
          } else if (($7 = setIndex($suspendable + 1632, list, $4, $5)) === null) {
            yield null;
          }
        }
        if ($1.closes) {
          if (($4 = closeLast($suspendable + 1640)) === null) {
            yield null;
          }
        }
        return tail(site, $suspendable + 1672, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : ($3 = $get_table(1657, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : ($3 = $get_concat(1665, $1)) === null ? yield null : $3))(site + 33554432, list, " ");
      }
      yield initField($here + 1680, party, "$collect", define(at + 1616, function party$collect$(site, ...varargs) {
        if (party$collect$.successor) {
          return party$collect$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$collect$$twin(site, varargs));
        }
        var $1, $2, $3, $4, $5, $6;
        var list = { meta: undefined, arr: $noItems, hash: null };
        $1 = openLoop(at + 1624, varargs);
        for (; ($2 = advance(at + 1624, $1)) !== undefined; ) {
          $3 = $1.value;
          var index = $2;
          var value = $3;
          $4 = ($4 = list.arr) !== undefined && list.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : add(at + 1640, length(at + 1632, list), 1);
          $5 = (typeof index === "string" || $isInteger(index)) && (typeof value === "string" || $isInteger(value)) ? index + ":" + value : concat(at + 1648, index, ":", value);
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($6 = list.arr) !== undefined && ($6[$4] !== undefined || list.meta === undefined && list.hash === null && makeRoom($6, $4, $5))) {
            $6[$4] = $5;
          } else {
            setIndex(at + 1632, list, $4, $5);
          }
        }
        if ($1.closes) {
          closeLast(at + 1640);
        }
        return tail(site, at + 1672, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : $get_table(1656, $1), $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : $get_concat(1664, $1)))(site + 33554432, list, " ");
      }));
      function* party$descend$$twin(site, mine, theirs, depth) {
        var $1, $2, $3, $4;
        if (depth === 0 || typeof depth === "object" && isFloatOf(depth, 0)) {
          return tail(site, $suspendable + 1712, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1697, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : ($3 = $get_yield(1705, $1)) === null ? yield null : $3))(site + 33554432, "bottom");
        }
        var total = 0;
        for (var turn = 1; turn <= 2; turn += 1) {
          $1 = ($2 = (theirs !== undefined && typeof ($1 = theirs.$descend) === "function" ? $1 : callable($suspendable + 1728, ($2 = $get_descend(1721, theirs)) === null ? yield null : $2))($suspendable + 1728, theirs, mine, $isInteger(depth) && $isInteger($2 = depth - 1) ? $2 : ($3 = subtract($suspendable + 1736, depth, 1)) === null ? yield null : $3)) === null ? yield null : $2;
          total = typeof total === "number" && typeof $1 === "number" && $abs($2 = turn * $1) < 9007199254740992 && ($isInteger($3 = total + $2) ? $isInteger(total) && $isInteger($1) : $abs($3) < 9007199254740992) ? $3 : ($4 = add($suspendable + 1752, total, ($4 = multiply($suspendable + 1744, turn, $1)) === null ? yield null : $4)) === null ? yield null : $4;
        }
        $1 = ($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1761, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : callable($suspendable + 1776, ($3 = $get_yield(1769, $1)) === null ? yield null : $3))($suspendable + 1776, depth)) === null ? yield null : $3;
        return typeof total === "number" && typeof $1 === "number" && ($isInteger($2 = total + $1) ? $isInteger(total) && $isInteger($1) : $abs($2) < 9007199254740992) ? $2 : ($3 = add($suspendable + 1784, total, $1)) === null ? yield null : $3;
      }
      yield initField($here + 1792, party, "$descend", define(at + 1688, function party$descend$(site, mine, theirs, depth) {
        if (party$descend$.successor) {
          return party$descend$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$descend$$twin(site, mine, theirs, depth));
        }
        var $1, $2, $3;
        if (depth === 0 || typeof depth === "object" && isFloatOf(depth, 0)) {
          return tail(site, at + 1712, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1696, $1), $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : $get_yield(1704, $1)))(site + 33554432, "bottom");
        }
        var total = 0;
        for (var turn = 1; turn <= 2; turn += 1) {
          $1 = (theirs !== undefined && typeof ($1 = theirs.$descend) === "function" ? $1 : callable(at + 1728, $get_descend(1720, theirs)))(at + 1728, theirs, mine, $isInteger(depth) && $isInteger($2 = depth - 1) ? $2 : subtract(at + 1736, depth, 1));
          total = typeof total === "number" && typeof $1 === "number" && $abs($2 = turn * $1) < 9007199254740992 && ($isInteger($3 = total + $2) ? $isInteger(total) && $isInteger($1) : $abs($3) < 9007199254740992) ? $3 : add(at + 1752, total, multiply(at + 1744, turn, $1));
        }
        $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1760, $1), $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : callable(at + 1776, $get_yield(1768, $1)))(at + 1776, depth);
        return typeof total === "number" && typeof $1 === "number" && ($isInteger($2 = total + $1) ? $isInteger(total) && $isInteger($1) : $abs($2) < 9007199254740992) ? $2 : add(at + 1784, total, $1);
      }));
      function* party$thread$$twin(site, f) {
        var $1, $2, $3;
        return tail(site, $suspendable + 1824, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1809, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$create) === "function" ? $2 : ($3 = $get_create(1817, $1)) === null ? yield null : $3))(site + 33554432, f);
      }
      yield initField($here + 1832, party, "$thread", define(at + 1800, function party$thread$(site, f) {
        if (party$thread$.successor) {
          return party$thread$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$thread$$twin(site, f));
        }
        var $1, $2;
        return tail(site, at + 1824, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1808, $1), $1 !== undefined && typeof ($2 = $1.$create) === "function" ? $2 : $get_create(1816, $1)))(site + 33554432, f);
      }));
      function* party$drive$$twin(site, thread, varargs) {
        var $1, $2, $3, $4, $5;
        var seen = { meta: undefined, arr: $noItems, hash: null };
        $1 = allValues(($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1849, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$resume) === "function" ? $2 : callable($suspendable + 1864, ($3 = $get_resume(1857, $1)) === null ? yield null : $3))($suspendable + 1866, thread, ...varargs)) === null ? yield null : $3);
        var succeeded = $1[0];
        var value = $1[1];
        for (; (($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1873, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$status) === "function" ? $2 : callable($suspendable + 1888, ($3 = $get_status(1881, $1)) === null ? yield null : $3))($suspendable + 1888, thread)) === null ? yield null : $3) === "suspended"; ) {
          $1 = ($1 = seen.arr) !== undefined && seen.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : ($3 = add($suspendable + 1904, ($3 = length($suspendable + 1896, seen)) === null ? yield null : $3, 1)) === null ? yield null : $3;
          $2 = ($4 = ($2 = chunk.env, $2 !== undefined && typeof ($3 = $2.$tostring) === "function" ? $3 : callable($suspendable + 1920, ($4 = $get_tostring(1913, $2)) === null ? yield null : $4))($suspendable + 1920, value)) === null ? yield null : $4;
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = seen.arr) !== undefined && ($3[$1] !== undefined || seen.meta === undefined && seen.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else if (($4 = setIndex($suspendable + 1896, seen, $1, $2)) === null) {
            yield null;
          }
          $1 = allValues(($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(1929, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$resume) === "function" ? $2 : callable($suspendable + 1944, ($3 = $get_resume(1937, $1)) === null ? yield null : $3))($suspendable + 1946, thread, ($3 = seen.arr) !== undefined && seen.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : ($5 = length($suspendable + 1952, seen)) === null ? yield null : $5)) === null ? yield null : $3);
          value = $1[1];
          succeeded = $1[0];
        }
        $1 = ($3 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : ($3 = $get_table(1961, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : callable($suspendable + 1976, ($3 = $get_concat(1969, $1)) === null ? yield null : $3))($suspendable + 1976, seen, " ")) === null ? yield null : $3;
        return site & 2 ? [$1, succeeded, value] : $1;
      }
      yield initField($here + 1984, party, "$drive", define(at + 1840, function party$drive$(site, thread, ...varargs) {
        if (party$drive$.successor) {
          return party$drive$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$drive$$twin(site, thread, varargs));
        }
        var $1, $2, $3, $4;
        var seen = { meta: undefined, arr: $noItems, hash: null };
        $1 = allValues(($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1848, $1), $1 !== undefined && typeof ($2 = $1.$resume) === "function" ? $2 : callable(at + 1864, $get_resume(1856, $1)))(at + 1866, thread, ...varargs));
        var succeeded = $1[0];
        var value = $1[1];
        for (; ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1872, $1), $1 !== undefined && typeof ($2 = $1.$status) === "function" ? $2 : callable(at + 1888, $get_status(1880, $1)))(at + 1888, thread) === "suspended"; ) {
          $1 = ($1 = seen.arr) !== undefined && seen.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add(at + 1904, length(at + 1896, seen), 1);
          $2 = ($2 = chunk.env, $2 !== undefined && typeof ($3 = $2.$tostring) === "function" ? $3 : callable(at + 1920, $get_tostring(1912, $2)))(at + 1920, value);
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = seen.arr) !== undefined && ($3[$1] !== undefined || seen.meta === undefined && seen.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setIndex(at + 1896, seen, $1, $2);
          }
          $1 = allValues(($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(1928, $1), $1 !== undefined && typeof ($2 = $1.$resume) === "function" ? $2 : callable(at + 1944, $get_resume(1936, $1)))(at + 1946, thread, ($3 = seen.arr) !== undefined && seen.meta === undefined && $3[$4 = $3.length - 1] !== undefined ? $4 : length(at + 1952, seen)));
          value = $1[1];
          succeeded = $1[0];
        }
        $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$table) !== undefined ? $2 : $get_table(1960, $1), $1 !== undefined && typeof ($2 = $1.$concat) === "function" ? $2 : callable(at + 1976, $get_concat(1968, $1)))(at + 1976, seen, " ");
        return site & 2 ? [$1, succeeded, value] : $1;
      }));
      function* __index$$twin(site, _, key) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2032, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(2017, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : ($3 = $get_yield(2025, $1)) === null ? yield null : $3))(site + 33554432, key);
      }
      function __index$$make() {
        return define(at + 2008, function __index$(site, _, key) {
          if (site & $current.indexMask) {
            return start(site, __index$$twin(site, _, key));
          }
          var $1, $2;
          return tail(site, at + 2032, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(2016, $1), $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : $get_yield(2024, $1)))(site + 33554432, key);
        });
      }
      function* __add$$twin(site) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2064, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(2049, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : ($3 = $get_yield(2057, $1)) === null ? yield null : $3))(site + 33554432, "add");
      }
      function __add$$make() {
        return define(at + 2040, function __add$(site) {
          if (site & $current.indexMask) {
            return start(site, __add$$twin(site));
          }
          var $1, $2;
          return tail(site, at + 2064, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(2048, $1), $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : $get_yield(2056, $1)))(site + 33554432, "add");
        });
      }
      function* __lt$$twin(site) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2096, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : ($3 = $get_coroutine(2081, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : ($3 = $get_yield(2089, $1)) === null ? yield null : $3))(site + 33554432, "less");
      }
      function __lt$$make() {
        return define(at + 2072, function __lt$(site) {
          if (site & $current.indexMask) {
            return start(site, __lt$$twin(site));
          }
          var $1, $2;
          return tail(site, at + 2096, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$coroutine) !== undefined ? $2 : $get_coroutine(2080, $1), $1 !== undefined && typeof ($2 = $1.$yield) === "function" ? $2 : $get_yield(2088, $1)))(site + 33554432, "less");
        });
      }
      function* party$pauser$$twin(site) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(2001, $1)) === null ? yield null : $3;
        $2 = { meta: undefined, arr: $noItems, hash: null };
        $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) };
        return $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, $suspendable + 2104, $1)(site + 33554432, $2, $3);
      }
      yield initField($here + 2112, party, "$pauser", define(at + 1992, function party$pauser$(site) {
        if (party$pauser$.successor) {
          return party$pauser$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$pauser$$twin(site));
        }
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(2000, $1);
        $2 = { meta: undefined, arr: $noItems, hash: null };
        $3 = { meta: undefined, arr: $noItems, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) };
        return $1 === $luaSetmetatable && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, at + 2104, $1)(site + 33554432, $2, $3);
      }));
      function* party$touch$$twin(site, object) {
        var $1, $2, $3, $4, $5, $6, $7;
        return (typeof object === "number" ? object < object : ($1 = lessThan($suspendable + 2128, object, object)) === null ? yield null : $1) && (object !== undefined && $isInteger($1 = object.$missing) && $isInteger(object) && $isInteger($2 = object + 1) && $isInteger($3 = $1 + $2) && ($4 = object.arr) !== undefined && $isInteger($5 = $4[5]) && $isInteger($6 = $3 + $5) ? $6 : ($7 = add($suspendable + 2152, ($7 = add($suspendable + 2144, ($7 = $get_missing(2137, object)) === null ? yield null : $7, ($7 = add($suspendable + 2136, object, 1)) === null ? yield null : $7)) === null ? yield null : $7, ($7 = getIndex($suspendable + 2136, object, 5)) === null ? yield null : $7)) === null ? yield null : $7);
      }
      yield initField($here + 2160, party, "$touch", define(at + 2120, function party$touch$(site, object) {
        if (party$touch$.successor) {
          return party$touch$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, party$touch$$twin(site, object));
        }
        var $1, $2, $3, $4, $5, $6;
        return (typeof object === "number" ? object < object : lessThan(at + 2128, object, object)) && (object !== undefined && $isInteger($1 = object.$missing) && $isInteger(object) && $isInteger($2 = object + 1) && $isInteger($3 = $1 + $2) && ($4 = object.arr) !== undefined && $isInteger($5 = $4[5]) && $isInteger($6 = $3 + $5) ? $6 : add(at + 2152, add(at + 2144, $get_missing(2136, object), add(at + 2136, object, 1)), getIndex(at + 2136, object, 5)));
      }));
      function* party$raise$$twin(site, value, level) {
        var $1, $2, $3;
        $1 = ($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$error) === "function" ? $2 : callable($suspendable + 2184, ($3 = $get_error(2177, $1)) === null ? yield null : $3))(withCaller($suspendable + 2184 + (site & 4), site), value, level)) === null ? yield null : $3;
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 2192, party, "$raise", define(at + 2168, function party$raise$(site, value, level) {
        if (party$raise$.successor) {
          return party$raise$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$raise$$twin(site, value, level));
        }
        var $1, $2;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$error) === "function" ? $2 : callable(at + 2184, $get_error(2176, $1)))(withCaller(at + 2184 + (site & 4), site), value, level);
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$relay$$twin(site, f, varargs) {
        var $1;
        if (($1 = (typeof f === "function" ? f : callable($suspendable + 2208, f))($suspendable + 2208, ...varargs)) === null) {
          yield null;
        }
        return "not reached";
      }
      yield initField($here + 2216, party, "$relay", define(at + 2200, function party$relay$(site, f, ...varargs) {
        if (party$relay$.successor) {
          return party$relay$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, party$relay$$twin(site, f, varargs));
        }
        (typeof f === "function" ? f : callable(at + 2208, f))(at + 2208, ...varargs);
        return "not reached";
      }));
      function* party$fault$$twin(site, subject) {
        var $1, $2, $3;
        $1 = subject !== undefined && ($1 = subject.$inner) !== undefined ? $1 : ($2 = $get_inner(2233, subject)) === null ? yield null : $2;
        return $1 !== undefined && ($2 = $1.$value) !== undefined ? $2 : ($3 = $get_value(2241, $1)) === null ? yield null : $3;
      }
      yield initField($here + 2248, party, "$fault", define(at + 2224, function party$fault$(site, subject) {
        if (party$fault$.successor) {
          return party$fault$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$fault$$twin(site, subject));
        }
        var $1, $2;
        $1 = subject !== undefined && ($1 = subject.$inner) !== undefined ? $1 : $get_inner(2232, subject);
        return $1 !== undefined && ($2 = $1.$value) !== undefined ? $2 : $get_value(2240, $1);
      }));
      function* party$try$$twin(site, f, varargs) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2272, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : ($3 = $get_pcall(2265, $1)) === null ? yield null : $3))(site + 33554432, f, ...varargs);
      }
      yield initField($here + 2280, party, "$try", define(at + 2256, function party$try$(site, f, ...varargs) {
        if (party$try$.successor) {
          return party$try$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$try$$twin(site, f, varargs));
        }
        var $1, $2;
        return tail(site, at + 2272, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : $get_pcall(2264, $1)))(site + 33554432, f, ...varargs);
      }));
      function* anonymous$$twin$3(site, problem) {
        var $1, $2, $3;
        $1 = ($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$tostring) === "function" ? $2 : callable($suspendable + 2320, ($3 = $get_tostring(2313, $1)) === null ? yield null : $3))($suspendable + 2320, problem)) === null ? yield null : $3;
        return typeof $1 === "string" || $isInteger($1) ? "handled " + $1 : ($2 = concat($suspendable + 2328, "handled ", $1)) === null ? yield null : $2;
      }
      function anonymous$$make$4() {
        return define(at + 2304, function anonymous$(site, problem) {
          if (site & 1) {
            return start(site, anonymous$$twin$3(site, problem));
          }
          var $1, $2;
          $1 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$tostring) === "function" ? $2 : callable(at + 2320, $get_tostring(2312, $1)))(at + 2320, problem);
          return typeof $1 === "string" || $isInteger($1) ? "handled " + $1 : concat(at + 2328, "handled ", $1);
        });
      }
      function* party$handle$$twin(site, f) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2336, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$xpcall) === "function" ? $2 : ($3 = $get_xpcall(2297, $1)) === null ? yield null : $3))(site + 33554432, f, anonymous$$make$4());
      }
      yield initField($here + 2344, party, "$handle", define(at + 2288, function party$handle$(site, f) {
        if (party$handle$.successor) {
          return party$handle$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$handle$$twin(site, f));
        }
        var $1, $2;
        return tail(site, at + 2336, ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$xpcall) === "function" ? $2 : $get_xpcall(2296, $1)))(site + 33554432, f, anonymous$$make$4());
      }));
      function* party$setGlobal$$twin(site, value) {
        var $1, $2;
        $1 = chunk.env;
        if ($1 !== undefined && $1.$sharedGlobal !== undefined) {
          $1.$sharedGlobal = value;
        } else if (($2 = $set_sharedGlobal(2361, $1, value)) === null) {
          yield null;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 2368, party, "$setGlobal", define(at + 2352, function party$setGlobal$(site, value) {
        if (party$setGlobal$.successor) {
          return party$setGlobal$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$setGlobal$$twin(site, value));
        }
        var $1;
        $1 = chunk.env;
        if ($1 !== undefined && $1.$sharedGlobal !== undefined) {
          $1.$sharedGlobal = value;
        } else {
          $set_sharedGlobal(2360, $1, value);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* party$getGlobal$$twin(site) {
        var $1, $2, $3;
        $1 = chunk.env;
        return $1 !== undefined && ($2 = $1.$sharedGlobal) !== undefined ? $2 : ($3 = $get_sharedGlobal(2385, $1)) === null ? yield null : $3;
      }
      yield initField($here + 2392, party, "$getGlobal", define(at + 2376, function party$getGlobal$(site) {
        if (party$getGlobal$.successor) {
          return party$getGlobal$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$getGlobal$$twin(site));
        }
        var $1, $2;
        $1 = chunk.env;
        return $1 !== undefined && ($2 = $1.$sharedGlobal) !== undefined ? $2 : $get_sharedGlobal(2384, $1);
      }));
      function* party$floor$$twin(site, number) {
        var $1, $2, $3;
        return tail(site, $suspendable + 2424, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : ($3 = $get_math(2409, $1)) === null ? yield null : $3, $1 !== undefined && typeof ($2 = $1.$floor) === "function" ? $2 : ($3 = $get_floor(2417, $1)) === null ? yield null : $3))(site + 33554432, number);
      }
      yield initField($here + 2432, party, "$floor", define(at + 2400, function party$floor$(site, number) {
        if (party$floor$.successor) {
          return party$floor$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$floor$$twin(site, number));
        }
        var $1, $2;
        return tail(site, at + 2424, ($1 = chunk.env, $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : $get_math(2408, $1), $1 !== undefined && typeof ($2 = $1.$floor) === "function" ? $2 : $get_floor(2416, $1)))(site + 33554432, number);
      }));
      function* party$replaceFloor$$twin(site, f) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : ($3 = $get_math(2449, $1)) === null ? yield null : $3;
        var old = $1 !== undefined && ($2 = $1.$floor) !== undefined ? $2 : ($3 = $get_floor(2457, $1)) === null ? yield null : $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : ($3 = $get_math(2449, $1)) === null ? yield null : $3;
        if ($1 !== undefined && $1.$floor !== undefined) {
          $1.$floor = f;
        } else if (($2 = $set_floor(2457, $1, f)) === null) {
          yield null;
        }
        return old;
      }
      yield initField($here + 2464, party, "$replaceFloor", define(at + 2440, function party$replaceFloor$(site, f) {
        if (party$replaceFloor$.successor) {
          return party$replaceFloor$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, party$replaceFloor$$twin(site, f));
        }
        var $1, $2;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : $get_math(2448, $1);
        var old = $1 !== undefined && ($2 = $1.$floor) !== undefined ? $2 : $get_floor(2456, $1);
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$math) !== undefined ? $2 : $get_math(2448, $1);
        if ($1 !== undefined && $1.$floor !== undefined) {
          $1.$floor = f;
        } else {
          $set_floor(2456, $1, f);
        }
        return old;
      }));
      return party;
    });
  }
});
