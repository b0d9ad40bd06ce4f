import {FAILED, Float, NO_ITEMS, NO_VALUES, advance, allValues, baseLibrary, closeLast, coreLibrary, coroutineLibrary, current, define, defineChunk, equals, errorLibrary, getField, getIndex, getKey, iterate, iterationLibrary, length, lua54, luaAssert, mathLibrary, noResults, pcallLibrary, setField, showsAllFields, stackLibrary, start, stringLibrary, stringPackLibrary, tableLibrary, tableSortLibrary, tail, takesFields, toFunction} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@exchange.lua",
  metered: false,
  sites: "F104 0 1 1 1;2u_ENV;gmath;2F25 2 1 0 1;1lone;fShape;fnew;1u_ENV;lother;fdescribe;lshape;mgrow;;mdescribe;lone;fShape;fnew;foperate;gprint;1lother;lone;fderive;1lone;fderive;1lTile;fnew;1F3 0 5 0 1;1u_ENV;uone;gpcall;uother;1u_ENV;uone;gpcall;gselect;uother;uspare;mdescribe;gprint;2@3llook;1lother;fsetKind;llook;1lone;fsetKind;llook;1lother;fsetKind;llook;1lone;fsetKind;llook;1u_ENV;;lother;fmetatableOf;lone;ggetmetatable;gprint;1lother;lone;fsetIndexer;llook;1lone;F0 2 1 0 0;uSquare;@3fsetIndexer;llook;1lother;fswap;llook;1lone;F0 0 0 0 0;@3fset;llook;1lother;fswap;1u_ENV;lone;fmetatableOf;ltile;gpcall;gprint;2lone;fguard;1u_ENV;lother;flabel;lTile;fnew;llog;gprint;3F17 2 2 0 1;1lone;fbody;1u_ENV;ifor%20iterator;gipairs;1lside;fadvance;1u_ENV;lother;freadBody;gprint;1u_ENV;lone;fget;lother;lbody;gprint;-3;5lother;fsetBody;u_ENV;lone;freadBody;gprint;1lone;fset;u_ENV;lother;freadBody;gprint;1lone;fadvance;lbody;u_ENV;lother;fcontents;gprint;1lone;ffloats;1u_ENV;lother;fsum;fget;fpush;lone;fcontents;gprint;2lone;fgenerator;1u_ENV;lother;fdraw;gprint;1u_ENV;lone;fdraw;gprint;1u_ENV;lother;lgenerator;fsum;gmath;ftype;lone;fget;gprint;3F9 2 1 0 1;1lone;flist;1u_ENV;ifor%20iterator;gipairs;1lother;fset;1u_ENV;lone;fget;;lsubject;gassert;-2;4u_ENV;lsubject;lone;fcontents;gprint;1lone;fset;1u_ENV;lsubject;lother;fsum;fpush;fcontents;gprint;3F11 2 1 0 1;1lone;fcounter;1u_ENV;lother;fcall;gprint;1u_ENV;lother;ffirst;fpass;gprint;1u_ENV;lother;lone;fpass;gprint;1u_ENV;lother;lone;F0 0 0 0 0;@188fcall;gprint;1u_ENV;lone;fbounce;gprint;1u_ENV;lother;lone;frange;fcollect;gprint;1lone;flist;1u_ENV;gtable;F0 2 3 0 3;uother;uone;u_ENV;gmath;ffirst;;@188fsort;1u_ENV;gtable;fconcat;gprint;3F7 2 1 0 1;1u_ENV;lother;lone;fthread;fdrive;gprint;1u_ENV;lone;lother;fthread;gcoroutine;fdrive;gprint;1u_ENV;lone;lother;F0 0 3 0 2;uone;u_ENV;gcoroutine;frelay;uother;fraise;@237fthread;fdrive;gprint;1u_ENV;1u_ENV;lone;lother;fthread;fpauser;fdrive;gprint;1u_ENV;lone;lother;F0 0 3 0 1;u_ENV;uother;uone;ftry;gselect;@237fthread;fdrive;gprint;3F7 2 1 0 1;1u_ENV;lother;lone;ftry;gprint;1u_ENV;lother;lone;ftry;gprint;1u_ENV;lone;lother;ftry;gselect;;gprint;1u_ENV;lother;lone;ftry;gprint;1u_ENV;lother;F0 0 2 0 0;uone;uother;frelay;@284fhandle;gprint;1u_ENV;F0 0 3 0 3;uone;uother;u_ENV;frelay;@284gpcall;gprint;3F7 2 1 0 1;1lone;fsetGlobal;1u_ENV;lother;fgetGlobal;ffloor;gprint;1lone;F0 0 0 0 0;@323freplaceFloor;1u_ENV;lother;ffloor;gmath;gprint;1lother;freplaceFloor;1u_ENV;lone;ffloor;gprint;3F2 2 8 0 1;1u_ENV;ifor%20iterator;gipairs;lpart;",
  fields: "math type Shape new print describe grow operate derive pcall select setKind metatableOf getmetatable setIndexer swap set guard label body ipairs advance readBody get x count setBody zero contents floats sum push generator draw history seed list assert width counter call first pass bounce collect range table sort max concat drive thread descend coroutine yield relay raise _VERSION touch pauser try code fault handle error setGlobal getGlobal sharedGlobal floor replaceFloor",
  dialect: lua54,
  libraries: [coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, coroutineLibrary, tableLibrary, tableSortLibrary, stringLibrary, stringPackLibrary, mathLibrary, stackLibrary],
  create: function (at) {
    function $get_Shape(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$Shape) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$Shape ?? getField(from, subject, "$Shape");
    }
    function $get_new(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$new) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$new ?? getField(from, subject, "$new");
    }
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    function $get_describe(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$describe) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$describe ?? getField(from, subject, "$describe");
    }
    function $get_grow(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$grow) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$grow ?? getField(from, subject, "$grow");
    }
    function $get_operate(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$operate) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$operate ?? getField(from, subject, "$operate");
    }
    function $get_derive(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$derive) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$derive ?? getField(from, subject, "$derive");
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
    function $read_print(from, subject) {
      return subject?.$print ?? $get_print(from, subject);
    }
    function $get_select(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$select) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$select ?? getField(from, subject, "$select");
    }
    function $read_select(from, subject) {
      return subject?.$select ?? $get_select(from, subject);
    }
    var $isArray = Array.isArray;
    function $read_describe(from, subject) {
      return subject?.$describe ?? $get_describe(from, subject);
    }
    function $get_setKind(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setKind) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setKind ?? getField(from, subject, "$setKind");
    }
    function $get_metatableOf(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$metatableOf) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$metatableOf ?? getField(from, subject, "$metatableOf");
    }
    function $get_getmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$getmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$getmetatable ?? getField(from, subject, "$getmetatable");
    }
    function $get_setIndexer(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setIndexer) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setIndexer ?? getField(from, subject, "$setIndexer");
    }
    var $current = current;
    function $get_swap(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$swap) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$swap ?? getField(from, subject, "$swap");
    }
    function $get_set(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$set) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$set ?? getField(from, subject, "$set");
    }
    var $NO_ITEMS = NO_ITEMS;
    function $get_guard(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$guard) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$guard ?? getField(from, subject, "$guard");
    }
    function $get_label(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$label) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$label ?? getField(from, subject, "$label");
    }
    function $get_body(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$body) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$body ?? getField(from, subject, "$body");
    }
    function $get_ipairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$ipairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$ipairs ?? getField(from, subject, "$ipairs");
    }
    function $get_advance(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$advance) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$advance ?? getField(from, subject, "$advance");
    }
    function $get_readBody(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$readBody) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$readBody ?? getField(from, subject, "$readBody");
    }
    function $get_get(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$get) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$get ?? getField(from, subject, "$get");
    }
    function $get_x(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$x) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$x ?? getField(from, subject, "$x");
    }
    function $get_count(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$count) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$count ?? getField(from, subject, "$count");
    }
    function $get_setBody(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setBody) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setBody ?? getField(from, subject, "$setBody");
    }
    var $float3 = new Float(3);
    var $float4 = new Float(4);
    function $set_zero(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$zero !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$zero = value;
      } else {
        return setField(from, subject, "$zero", value);
      }
    }
    function $get_contents(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$contents) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$contents ?? getField(from, subject, "$contents");
    }
    function $get_floats(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$floats) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$floats ?? getField(from, subject, "$floats");
    }
    function $get_sum(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sum) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sum ?? getField(from, subject, "$sum");
    }
    function $get_push(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$push) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$push ?? getField(from, subject, "$push");
    }
    function $get_generator(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$generator) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$generator ?? getField(from, subject, "$generator");
    }
    function $get_draw(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$draw) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$draw ?? getField(from, subject, "$draw");
    }
    function $get_history(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$history) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$history ?? getField(from, subject, "$history");
    }
    function $get_math(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$math) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$math ?? getField(from, subject, "$math");
    }
    function $get_type(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$type) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$type ?? getField(from, subject, "$type");
    }
    function $get_seed(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$seed) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$seed ?? getField(from, subject, "$seed");
    }
    function $get_list(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$list) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$list ?? getField(from, subject, "$list");
    }
    function $read_list(from, subject) {
      return subject?.$list ?? $get_list(from, subject);
    }
    function $read_set(from, subject) {
      return subject?.$set ?? $get_set(from, subject);
    }
    function $get_assert(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$assert) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$assert ?? getField(from, subject, "$assert");
    }
    function $read_get(from, subject) {
      return subject?.$get ?? $get_get(from, subject);
    }
    var $luaAssert = luaAssert;
    var $FAILED = FAILED;
    function $get_width(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$width) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$width ?? getField(from, subject, "$width");
    }
    function $read_contents(from, subject) {
      return subject?.$contents ?? $get_contents(from, subject);
    }
    function $read_sum(from, subject) {
      return subject?.$sum ?? $get_sum(from, subject);
    }
    function $read_push(from, subject) {
      return subject?.$push ?? $get_push(from, subject);
    }
    function $get_counter(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$counter) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$counter ?? getField(from, subject, "$counter");
    }
    function $read_counter(from, subject) {
      return subject?.$counter ?? $get_counter(from, subject);
    }
    function $get_call(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$call) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$call ?? getField(from, subject, "$call");
    }
    function $read_call(from, subject) {
      return subject?.$call ?? $get_call(from, subject);
    }
    function $get_first(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$first) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$first ?? getField(from, subject, "$first");
    }
    function $read_first(from, subject) {
      return subject?.$first ?? $get_first(from, subject);
    }
    function $get_pass(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pass) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pass ?? getField(from, subject, "$pass");
    }
    function $read_pass(from, subject) {
      return subject?.$pass ?? $get_pass(from, subject);
    }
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
    function $get_collect(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$collect) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$collect ?? getField(from, subject, "$collect");
    }
    function $read_collect(from, subject) {
      return subject?.$collect ?? $get_collect(from, subject);
    }
    function $get_range(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$range) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$range ?? getField(from, subject, "$range");
    }
    function $read_range(from, subject) {
      return subject?.$range ?? $get_range(from, subject);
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
    function $get_max(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$max) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$max ?? getField(from, subject, "$max");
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
    function $get_drive(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$drive) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$drive ?? getField(from, subject, "$drive");
    }
    function $read_drive(from, subject) {
      return subject?.$drive ?? $get_drive(from, subject);
    }
    function $get_thread(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$thread) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$thread ?? getField(from, subject, "$thread");
    }
    function $read_thread(from, subject) {
      return subject?.$thread ?? $get_thread(from, subject);
    }
    function $get_descend(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$descend) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$descend ?? getField(from, subject, "$descend");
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
    function $get_relay(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$relay) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$relay ?? getField(from, subject, "$relay");
    }
    function $read_relay(from, subject) {
      return subject?.$relay ?? $get_relay(from, subject);
    }
    function $get_raise(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$raise) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$raise ?? getField(from, subject, "$raise");
    }
    function $read_raise(from, subject) {
      return subject?.$raise ?? $get_raise(from, subject);
    }
    function $get__VERSION(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$_VERSION) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$_VERSION ?? getField(from, subject, "$_VERSION");
    }
    function $get_touch(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$touch) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$touch ?? getField(from, subject, "$touch");
    }
    function $get_pauser(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pauser) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pauser ?? getField(from, subject, "$pauser");
    }
    function $read_pauser(from, subject) {
      return subject?.$pauser ?? $get_pauser(from, subject);
    }
    function $get_try(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$try) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$try ?? getField(from, subject, "$try");
    }
    function $read_try(from, subject) {
      return subject?.$try ?? $get_try(from, subject);
    }
    function $get_code(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$code) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$code ?? getField(from, subject, "$code");
    }
    function $get_fault(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$fault) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$fault ?? getField(from, subject, "$fault");
    }
    function $get_handle(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$handle) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$handle ?? getField(from, subject, "$handle");
    }
    function $read_handle(from, subject) {
      return subject?.$handle ?? $get_handle(from, subject);
    }
    function $get_error(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$error) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$error ?? getField(from, subject, "$error");
    }
    function $get_setGlobal(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setGlobal) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setGlobal ?? getField(from, subject, "$setGlobal");
    }
    function $read_setGlobal(from, subject) {
      return subject?.$setGlobal ?? $get_setGlobal(from, subject);
    }
    var $float2 = new Float(2);
    function $get_getGlobal(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$getGlobal) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$getGlobal ?? getField(from, subject, "$getGlobal");
    }
    function $read_getGlobal(from, subject) {
      return subject?.$getGlobal ?? $get_getGlobal(from, subject);
    }
    function $get_sharedGlobal(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sharedGlobal) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sharedGlobal ?? getField(from, subject, "$sharedGlobal");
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
    function $get_replaceFloor(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$replaceFloor) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$replaceFloor ?? getField(from, subject, "$replaceFloor");
    }
    function $read_replaceFloor(from, subject) {
      return subject?.$replaceFloor ?? $get_replaceFloor(from, subject);
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      $here = $first + 8;
      var hasIntegers = (yield getField($here + 8, yield getField($here, chunk.env, "$math"), "$type")) !== undefined;
      function* look$$twin(site, one, tile, other, spare) {
        var $first = at + 209;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value;
        for (var _ = 1; _ <= 20; _ += 1) {
          $here = $first + 8;
          if (($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $1)) === null ? yield $value : $value))($here + 16, one !== undefined && ($value = one.$describe) !== undefined ? $value : ($value = $get_describe($here + 8, one)) === null ? yield $value : $value, tile)) === null) {
            yield $value;
          }
          if (($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $1)) === null ? yield $value : $value))($here + 16, other !== undefined && ($value = other.$describe) !== undefined ? $value : ($value = $get_describe($here + 24, other)) === null ? yield $value : $value, tile)) === null) {
            yield $value;
          }
        }
        $here = $first + 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = chunk.env;
        $4 = $3 !== undefined && typeof ($value = $3.$select) === "function" ? $value : toFunction(($value = $read_select($here, $3)) === null ? yield $value : $value);
        $5 = ($value = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $5)) === null ? yield $value : $value))($here + 18, one !== undefined && ($value = one.$describe) !== undefined ? $value : ($value = $get_describe($here + 8, one)) === null ? yield $value : $value, tile)) === null ? yield $value : $value;
        $3 = ($value = $isArray($5) ? $4($here + 24, 2, ...$5) : $4($here + 24, 2, $5)) === null ? yield $value : $value;
        $4 = chunk.env;
        $5 = $4 !== undefined && typeof ($value = $4.$select) === "function" ? $value : toFunction(($value = $read_select($here, $4)) === null ? yield $value : $value);
        $6 = ($value = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $6)) === null ? yield $value : $value))($here + 18, other !== undefined && ($value = other.$describe) !== undefined ? $value : ($value = $get_describe($here + 32, other)) === null ? yield $value : $value, tile)) === null ? yield $value : $value;
        $4 = ($value = $isArray($6) ? $5($here + 24, 2, ...$6) : $5($here + 24, 2, $6)) === null ? yield $value : $value;
        $5 = ($value = (spare !== undefined && typeof ($value = spare.$describe ?? spare.hash?.$describe?.$describe) === "function" ? $value : toFunction(($value = $read_describe($here + 40, spare)) === null ? yield $value : $value))($here + 50, spare)) === null ? yield $value : $value;
        if (($value = $isArray($5) ? $2($here + 56, $3, $4, ...$5) : $2($here + 56, $3, $4, $5)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function look$$make(one, tile, other, spare) {
        return define(at + 208, function look(site) {
          if (site & 1) {
            return start(site, look$$twin(site, one, tile, other, spare));
          }
          var $first = at + 208;
          var $here;
          var $1, $2, $3, $4, $5, $6, $value;
          for (var _ = 1; _ <= 20; _ += 1) {
            $here = $first + 8;
            ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction($read_pcall($here, $1)))($here + 16, one !== undefined && ($value = one.$describe) !== undefined ? $value : $get_describe($here + 8, one), tile);
            ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction($read_pcall($here, $1)))($here + 16, other !== undefined && ($value = other.$describe) !== undefined ? $value : $get_describe($here + 24, other), tile);
          }
          $here = $first + 40;
          $1 = chunk.env;
          $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
          $3 = chunk.env;
          $4 = $3 !== undefined && typeof ($value = $3.$select) === "function" ? $value : toFunction($read_select($here, $3));
          $5 = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$pcall) === "function" ? $value : toFunction($read_pcall($here, $5)))($here + 18, one !== undefined && ($value = one.$describe) !== undefined ? $value : $get_describe($here + 8, one), tile);
          $3 = $isArray($5) ? $4($here + 24, 2, ...$5) : $4($here + 24, 2, $5);
          $4 = chunk.env;
          $5 = $4 !== undefined && typeof ($value = $4.$select) === "function" ? $value : toFunction($read_select($here, $4));
          $6 = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$pcall) === "function" ? $value : toFunction($read_pcall($here, $6)))($here + 18, other !== undefined && ($value = other.$describe) !== undefined ? $value : $get_describe($here + 32, other), tile);
          $4 = $isArray($6) ? $5($here + 24, 2, ...$6) : $5($here + 24, 2, $6);
          $5 = (spare !== undefined && typeof ($value = spare.$describe ?? spare.hash?.$describe?.$describe) === "function" ? $value : toFunction($read_describe($here + 40, spare)))($here + 50, spare);
          if ($isArray($5)) {
            $2($here + 56, $3, $4, ...$5);
          } else {
            $2($here + 56, $3, $4, $5);
          }
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* anonymous$$twin(site, Square, _, key) {
        var $first = at + 513;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return Square !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = Square.arr) !== undefined && ($value = $1[key]) !== undefined ? $value : ($value = getKey($here, Square, key, Square?.hash)) === null ? yield $value : $value;
      }
      function anonymous$$make(Square) {
        return define(at + 512, function anonymous$(site, _, key) {
          if (site & $current.indexMask) {
            return start(site, anonymous$$twin(site, Square, _, key));
          }
          var $first = at + 512;
          var $here;
          var $1, $value;
          $here = $first + 8;
          return Square !== undefined && typeof key === "number" && (key & 1073741823) === key && ($1 = Square.arr) !== undefined && ($value = $1[key]) !== undefined ? $value : getKey($here, Square, key, Square?.hash);
        });
      }
      function anonymous$$make$2() {
        return define(at + 576, function anonymous$(site) {
          return "computed";
        });
      }
      function* classes$$twin(site, one, other) {
        var $first = at + 25;
        var $here;
        var $1, $value, $subject;
        $here = $first + 8;
        var shape = toFunction(($subject = one?.$Shape ?? (($value = $get_Shape($here, one)) === null ? yield $value : $value))?.$new ?? (($value = $get_new($here + 8, $subject)) === null ? yield $value : $value))($here + 16, 2, 3) ?? (yield);
        $here += 24;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 88, toFunction(other?.$describe ?? (($value = $get_describe($here + 8, other)) === null ? yield $value : $value))($here + 16, shape) ?? (yield), ($1 = toFunction(shape?.$grow ?? (($value = $get_grow($here + 24, shape)) === null ? yield $value : $value))($here + 32, shape, 1.5) ?? (yield), toFunction($1?.$describe ?? (($value = $get_describe($here + 40, $1)) === null ? yield $value : $value)))($here + 48, $1) ?? (yield), ...allValues(toFunction(other?.$operate ?? (($value = $get_operate($here + 8, other)) === null ? yield $value : $value))($here + 82, shape, ...allValues(toFunction(($subject = one?.$Shape ?? (($value = $get_Shape($here + 56, one)) === null ? yield $value : $value))?.$new ?? (($value = $get_new($here + 64, $subject)) === null ? yield $value : $value))($here + 74, 1, 20) ?? (yield))) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 96;
        var Square = toFunction(other?.$derive ?? (($value = $get_derive($here, other)) === null ? yield $value : $value))($here + 16, one?.$Shape ?? (($value = $get_Shape($here + 8, one)) === null ? yield $value : $value), "square") ?? (yield);
        $here += 24;
        var Tile = toFunction(one?.$derive ?? (($value = $get_derive($here, one)) === null ? yield $value : $value))($here + 8, Square, "tile") ?? (yield);
        $here += 16;
        var tile = toFunction(Tile?.$new ?? (($value = $get_new($here, Tile)) === null ? yield $value : $value))($here + 8, 4) ?? (yield);
        var spare = toFunction(Tile?.$new ?? (($value = $get_new($here, Tile)) === null ? yield $value : $value))($here + 8, 5) ?? (yield);
        var look = look$$make(one, tile, other, spare);
        $here += 120;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(other?.$setKind ?? (($value = $get_setKind($here, other)) === null ? yield $value : $value))($here + 8, Tile, undefined)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(one?.$setKind ?? (($value = $get_setKind($here, one)) === null ? yield $value : $value))($here + 8, Square, "edited")) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(other?.$setKind ?? (($value = $get_setKind($here, other)) === null ? yield $value : $value))($here + 8, tile, "own")) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(one?.$setKind ?? (($value = $get_setKind($here, one)) === null ? yield $value : $value))($here + 8, tile, undefined)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 48, equals($here + 8, toFunction(other?.$metatableOf ?? (($value = $get_metatableOf($here + 16, other)) === null ? yield $value : $value))($here + 24, tile) ?? (yield), toFunction(other?.$metatableOf ?? (($value = $get_metatableOf($here + 16, other)) === null ? yield $value : $value))($here + 24, spare) ?? (yield)) ?? (yield), equals($here + 8, toFunction(one?.$metatableOf ?? (($value = $get_metatableOf($here + 32, one)) === null ? yield $value : $value))($here + 24, tile) ?? (yield), toFunction(($subject = chunk.env)?.$getmetatable ?? (($value = $get_getmetatable($here, $subject)) === null ? yield $value : $value))($here + 40, tile) ?? (yield)) ?? (yield))) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = toFunction(other?.$setIndexer ?? (($value = $get_setIndexer($here, other)) === null ? yield $value : $value))($here + 16, tile, one?.$Shape ?? (($value = $get_Shape($here + 8, one)) === null ? yield $value : $value))) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(one?.$setIndexer ?? (($value = $get_setIndexer($here, one)) === null ? yield $value : $value))($here + 24, tile, anonymous$$make(Square))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(other?.$swap ?? (($value = $get_swap($here, other)) === null ? yield $value : $value))($here + 8, tile, other?.$Shape ?? (($value = $get_Shape($here, other)) === null ? yield $value : $value))) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(one?.$set ?? (($value = $get_set($here, one)) === null ? yield $value : $value))($here + 16, Square, "ki" + "nd", anonymous$$make$2())) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = look($here)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(other?.$swap ?? (($value = $get_swap($here, other)) === null ? yield $value : $value))($here + 8, tile, undefined)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 40, toFunction(one?.$metatableOf ?? (($value = $get_metatableOf($here + 8, one)) === null ? yield $value : $value))($here + 16, tile) ?? (yield), tile?.$describe ?? (($value = $get_describe($here + 24, tile)) === null ? yield $value : $value), toFunction(($subject = chunk.env)?.$pcall ?? (($value = $get_pcall($here, $subject)) === null ? yield $value : $value))($here + 32, one?.$describe ?? (($value = $get_describe($here + 8, one)) === null ? yield $value : $value), tile) ?? (yield))) === null) {
          yield $value;
        }
        var log = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here += 48;
        if (($value = toFunction(one?.$guard ?? (($value = $get_guard($here, one)) === null ? yield $value : $value))($here + 8, spare, log)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 48, toFunction(other?.$label ?? (($value = $get_label($here + 8, other)) === null ? yield $value : $value))($here + 16, spare, "new") ?? (yield), toFunction(other?.$label ?? (($value = $get_label($here + 8, other)) === null ? yield $value : $value))($here + 16, spare, "again") ?? (yield), toFunction(other?.$label ?? (($value = $get_label($here + 8, other)) === null ? yield $value : $value))($here + 16, toFunction(Tile?.$new ?? (($value = $get_new($here + 24, Tile)) === null ? yield $value : $value))($here + 32, 1) ?? (yield), "free") ?? (yield), length($here + 40, log) ?? (yield), log?.arr?.[1] ?? (getIndex($here + 40, log, 1) ?? (yield)))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var classes = define(at + 24, function classes(site, one, other) {
        if (site & 1) {
          return start(site, classes$$twin(site, one, other));
        }
        var $first = at + 24;
        var $here;
        var $1, $subject;
        $here = $first + 8;
        var shape = toFunction(($subject = one?.$Shape ?? $get_Shape($here, one))?.$new ?? $get_new($here + 8, $subject))($here + 16, 2, 3);
        $here += 24;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 88, toFunction(other?.$describe ?? $get_describe($here + 8, other))($here + 16, shape), ($1 = toFunction(shape?.$grow ?? $get_grow($here + 24, shape))($here + 32, shape, 1.5), toFunction($1?.$describe ?? $get_describe($here + 40, $1)))($here + 48, $1), ...allValues(toFunction(other?.$operate ?? $get_operate($here + 8, other))($here + 82, shape, ...allValues(toFunction(($subject = one?.$Shape ?? $get_Shape($here + 56, one))?.$new ?? $get_new($here + 64, $subject))($here + 74, 1, 20)))));
        $here += 96;
        var Square = toFunction(other?.$derive ?? $get_derive($here, other))($here + 16, one?.$Shape ?? $get_Shape($here + 8, one), "square");
        $here += 24;
        var Tile = toFunction(one?.$derive ?? $get_derive($here, one))($here + 8, Square, "tile");
        $here += 16;
        var tile = toFunction(Tile?.$new ?? $get_new($here, Tile))($here + 8, 4);
        var spare = toFunction(Tile?.$new ?? $get_new($here, Tile))($here + 8, 5);
        var look = look$$make(one, tile, other, spare);
        $here += 120;
        look($here);
        $here += 8;
        toFunction(other?.$setKind ?? $get_setKind($here, other))($here + 8, Tile, undefined);
        $here += 16;
        look($here);
        $here += 8;
        toFunction(one?.$setKind ?? $get_setKind($here, one))($here + 8, Square, "edited");
        $here += 16;
        look($here);
        $here += 8;
        toFunction(other?.$setKind ?? $get_setKind($here, other))($here + 8, tile, "own");
        $here += 16;
        look($here);
        $here += 8;
        toFunction(one?.$setKind ?? $get_setKind($here, one))($here + 8, tile, undefined);
        $here += 16;
        look($here);
        $here += 8;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 48, equals($here + 8, toFunction(other?.$metatableOf ?? $get_metatableOf($here + 16, other))($here + 24, tile), toFunction(other?.$metatableOf ?? $get_metatableOf($here + 16, other))($here + 24, spare)), equals($here + 8, toFunction(one?.$metatableOf ?? $get_metatableOf($here + 32, one))($here + 24, tile), toFunction(($subject = chunk.env)?.$getmetatable ?? $get_getmetatable($here, $subject))($here + 40, tile)));
        $here += 56;
        toFunction(other?.$setIndexer ?? $get_setIndexer($here, other))($here + 16, tile, one?.$Shape ?? $get_Shape($here + 8, one));
        $here += 24;
        look($here);
        $here += 8;
        toFunction(one?.$setIndexer ?? $get_setIndexer($here, one))($here + 24, tile, anonymous$$make(Square));
        $here += 32;
        look($here);
        $here += 8;
        toFunction(other?.$swap ?? $get_swap($here, other))($here + 8, tile, other?.$Shape ?? $get_Shape($here, other));
        $here += 16;
        look($here);
        $here += 8;
        toFunction(one?.$set ?? $get_set($here, one))($here + 16, Square, "ki" + "nd", anonymous$$make$2());
        $here += 24;
        look($here);
        $here += 8;
        toFunction(other?.$swap ?? $get_swap($here, other))($here + 8, tile, undefined);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 40, toFunction(one?.$metatableOf ?? $get_metatableOf($here + 8, one))($here + 16, tile), tile?.$describe ?? $get_describe($here + 24, tile), toFunction(($subject = chunk.env)?.$pcall ?? $get_pcall($here, $subject))($here + 32, one?.$describe ?? $get_describe($here + 8, one), tile));
        var log = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here += 48;
        toFunction(one?.$guard ?? $get_guard($here, one))($here + 8, spare, log);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 48, toFunction(other?.$label ?? $get_label($here + 8, other))($here + 16, spare, "new"), toFunction(other?.$label ?? $get_label($here + 8, other))($here + 16, spare, "again"), toFunction(other?.$label ?? $get_label($here + 8, other))($here + 16, toFunction(Tile?.$new ?? $get_new($here + 24, Tile))($here + 32, 1), "free"), length($here + 40, log), log?.arr?.[1] ?? getIndex($here + 40, log, 1));
        return noResults(site);
      });
      function* numbers$$twin(site, one, other) {
        var $first = at + 737;
        var $here;
        var $1, $value, _, side, $subject;
        $here = $first + 8;
        var body = toFunction(one?.$body ?? (($value = $get_body($here, one)) === null ? yield $value : $value))($here + 8) ?? (yield);
        $here += 16;
        $1 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$ipairs ?? (($value = $get_ipairs($here, $subject)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, other, one, other], hash: null }) ?? (yield);
        for (; (_ = advance($first + 32, $1) ?? (yield)) !== undefined; ) {
          side = $1.value;
          $here = $first + 48;
          if (($value = toFunction(side?.$advance ?? (($value = $get_advance($here, side)) === null ? yield $value : $value))($here + 8, body, 1)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(other?.$readBody ?? (($value = $get_readBody($here + 8, other)) === null ? yield $value : $value))($here + 18, body) ?? (yield)))) === null) {
            yield $value;
          }
          $here += 32;
          if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 40, toFunction(one?.$get ?? (($value = $get_get($here + 8, one)) === null ? yield $value : $value))($here + 16, body, "x") ?? (yield), toFunction(other?.$get ?? (($value = $get_get($here + 24, other)) === null ? yield $value : $value))($here + 16, body, "whole") ?? (yield), body?.$x ?? (($value = $get_x($here + 32, body)) === null ? yield $value : $value), body?.$count ?? (($value = $get_count($here + 32, body)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          closeLast($first + 144) ?? (yield);
        }
        $here = $first + 152;
        if (($value = toFunction(other?.$setBody ?? (($value = $get_setBody($here, other)) === null ? yield $value : $value))($here + 8, body, 3, $float3)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(one?.$readBody ?? (($value = $get_readBody($here + 8, one)) === null ? yield $value : $value))($here + 18, body) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = toFunction(one?.$set ?? (($value = $get_set($here, one)) === null ? yield $value : $value))($here + 8, body, "x", $float4)) === null) {
          yield $value;
        }
        if (($value = toFunction(one?.$set ?? (($value = $get_set($here, one)) === null ? yield $value : $value))($here + 8, body, "count", 4)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(other?.$readBody ?? (($value = $get_readBody($here + 8, other)) === null ? yield $value : $value))($here + 18, body) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = toFunction(one?.$advance ?? (($value = $get_advance($here, one)) === null ? yield $value : $value))($here + 8, body, 4)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = $set_zero($here, body, undefined)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(other?.$contents ?? (($value = $get_contents($here + 8, other)) === null ? yield $value : $value))($here + 18, body) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        var floats = toFunction(one?.$floats ?? (($value = $get_floats($here, one)) === null ? yield $value : $value))($here + 8, 4) ?? (yield);
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 56, toFunction(other?.$sum ?? (($value = $get_sum($here + 8, other)) === null ? yield $value : $value))($here + 16, floats) ?? (yield), toFunction(other?.$get ?? (($value = $get_get($here + 8, other)) === null ? yield $value : $value))($here + 24, floats, 2) ?? (yield), toFunction(other?.$push ?? (($value = $get_push($here + 8, other)) === null ? yield $value : $value))($here + 32, floats, 7) ?? (yield), ...allValues(toFunction(one?.$contents ?? (($value = $get_contents($here + 40, one)) === null ? yield $value : $value))($here + 50, floats) ?? (yield)))) === null) {
          yield $value;
        }
        if (!hasIntegers) {
          return noResults(site);
        }
        $here += 64;
        var generator = toFunction(one?.$generator ?? (($value = $get_generator($here, one)) === null ? yield $value : $value))($here + 8) ?? (yield);
        $here += 16;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(other?.$draw ?? (($value = $get_draw($here + 8, other)) === null ? yield $value : $value))($here + 18, generator, 3) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(one?.$draw ?? (($value = $get_draw($here + 8, one)) === null ? yield $value : $value))($here + 18, generator, 2) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 64, toFunction(other?.$sum ?? (($value = $get_sum($here + 8, other)) === null ? yield $value : $value))($here + 24, generator?.$history ?? (($value = $get_history($here + 16, generator)) === null ? yield $value : $value)) ?? (yield), toFunction(($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$type ?? (($value = $get_type($here + 32, $subject)) === null ? yield $value : $value))($here + 40, generator?.$seed ?? (($value = $get_seed($here + 16, generator)) === null ? yield $value : $value)) ?? (yield), ...allValues(toFunction(one?.$get ?? (($value = $get_get($here + 48, one)) === null ? yield $value : $value))($here + 58, generator, "seed") ?? (yield)))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var numbers = define(at + 736, function numbers(site, one, other) {
        if (site & 1) {
          return start(site, numbers$$twin(site, one, other));
        }
        var $first = at + 736;
        var $here;
        var $1, $2, $3, _, side, $subject;
        $here = $first + 8;
        var body = toFunction(one?.$body ?? $get_body($here, one))($here + 8);
        $here += 16;
        $1 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$ipairs ?? $get_ipairs($here, $subject), { meta: undefined, arr: [undefined, other, one, other], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((side = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance($first + 32, $1, $3)) !== undefined) {
            side = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 48;
          toFunction(side?.$advance ?? $get_advance($here, side))($here + 8, body, 1);
          $here += 16;
          toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(other?.$readBody ?? $get_readBody($here + 8, other))($here + 18, body)));
          $here += 32;
          toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 40, toFunction(one?.$get ?? $get_get($here + 8, one))($here + 16, body, "x"), toFunction(other?.$get ?? $get_get($here + 24, other))($here + 16, body, "whole"), body?.$x ?? $get_x($here + 32, body), body?.$count ?? $get_count($here + 32, body));
        }
        if ($1.closes) {
          closeLast($first + 144);
        }
        $here = $first + 152;
        toFunction(other?.$setBody ?? $get_setBody($here, other))($here + 8, body, 3, $float3);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(one?.$readBody ?? $get_readBody($here + 8, one))($here + 18, body)));
        $here += 32;
        toFunction(one?.$set ?? $get_set($here, one))($here + 8, body, "x", $float4);
        toFunction(one?.$set ?? $get_set($here, one))($here + 8, body, "count", 4);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(other?.$readBody ?? $get_readBody($here + 8, other))($here + 18, body)));
        $here += 32;
        toFunction(one?.$advance ?? $get_advance($here, one))($here + 8, body, 4);
        $here += 16;
        $set_zero($here, body, undefined);
        $here += 8;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(other?.$contents ?? $get_contents($here + 8, other))($here + 18, body)));
        $here += 32;
        var floats = toFunction(one?.$floats ?? $get_floats($here, one))($here + 8, 4);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 56, toFunction(other?.$sum ?? $get_sum($here + 8, other))($here + 16, floats), toFunction(other?.$get ?? $get_get($here + 8, other))($here + 24, floats, 2), toFunction(other?.$push ?? $get_push($here + 8, other))($here + 32, floats, 7), ...allValues(toFunction(one?.$contents ?? $get_contents($here + 40, one))($here + 50, floats)));
        if (!hasIntegers) {
          return noResults(site);
        }
        $here += 64;
        var generator = toFunction(one?.$generator ?? $get_generator($here, one))($here + 8);
        $here += 16;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(other?.$draw ?? $get_draw($here + 8, other))($here + 18, generator, 3)));
        $here += 32;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 24, ...allValues(toFunction(one?.$draw ?? $get_draw($here + 8, one))($here + 18, generator, 2)));
        $here += 32;
        toFunction(($subject = chunk.env)?.$print ?? $get_print($here, $subject))($here + 64, toFunction(other?.$sum ?? $get_sum($here + 8, other))($here + 24, generator?.$history ?? $get_history($here + 16, generator)), toFunction(($subject = ($subject = chunk.env)?.$math ?? $get_math($here, $subject))?.$type ?? $get_type($here + 32, $subject))($here + 40, generator?.$seed ?? $get_seed($here + 16, generator)), ...allValues(toFunction(one?.$get ?? $get_get($here + 48, one))($here + 58, generator, "seed")));
        return noResults(site);
      });
      function* keys$$twin(site, one, other) {
        var $first = at + 1273;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value, index, key;
        $here = $first + 8;
        var subject = ($value = (one !== undefined && typeof ($value = one.$list) === "function" ? $value : toFunction(($value = $read_list($here, one)) === null ? yield $value : $value))($here + 8, 10, 20, undefined, 40)) === null ? yield $value : $value;
        $here += 16;
        $1 = ($value = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : ($value = $get_ipairs($here, $2)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, "width", "odd" + " name", "__index", "__proto__", 1.5, 9007199254740992, $float3, -1, 0, true], hash: null })) === null ? yield $value : $value;
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((key = $2[++$3]) !== undefined) {
            index = $3;
          } else if ((index = ($value = advance($first + 32, $1, $3)) === null ? yield $value : $value) !== undefined) {
            key = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 48;
          if (($value = (other !== undefined && typeof ($value = other.$set) === "function" ? $value : toFunction(($value = $read_set($here, other)) === null ? yield $value : $value))($here + 8, subject, key, index)) === null) {
            yield $value;
          }
          $here += 16;
          $4 = chunk.env;
          $4 = $4 !== undefined && ($value = $4.$assert) !== undefined ? $value : ($value = $get_assert($here, $4)) === null ? yield $value : $value;
          $5 = ($5 = ($value = (one !== undefined && typeof ($value = one.$get) === "function" ? $value : toFunction(($value = $read_get($here + 8, one)) === null ? yield $value : $value))($here + 16, subject, key)) === null ? yield $value : $value, $5 === index || (typeof $5 !== "number" || typeof index !== "number") && (($value = equals($here + 24, $5, index)) === null ? yield $value : $value)) && ($5 = subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($5 = subject.arr) !== undefined && ($value = $5[key]) !== undefined ? $value : ($value = getKey($here + 32, subject, key, subject?.hash)) === null ? yield $value : $value, $5 === index || (typeof $5 !== "number" || typeof index !== "number") && (($value = equals($here + 24, $5, index)) === null ? yield $value : $value));
          $4 = $4 === $luaAssert && ($5 !== undefined && $5 !== false) ? $5 : ($value = toFunction($4)($here + 40 + (site & 4), $5)) === null ? yield $value : $value;
          if ($4 === $FAILED) {
            return $4;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 112)) === null) {
            yield $value;
          }
        }
        $here = $first + 120;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = subject !== undefined && ($value = subject.$width) !== undefined ? $value : ($value = $get_width($here + 8, subject)) === null ? yield $value : $value;
        $4 = (typeof subject === "string" ? ($5 = subject.length, true) : subject !== undefined && ($4 = subject.arr) !== undefined && subject.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 : ($value = length($here + 8, subject)) === null ? yield $value : $value;
        $5 = ($value = (one !== undefined && typeof ($value = one.$contents) === "function" ? $value : toFunction(($value = $read_contents($here + 16, one)) === null ? yield $value : $value))($here + 26, subject)) === null ? yield $value : $value;
        if (($value = $isArray($5) ? $2($here + 32, $3, $4, ...$5) : $2($here + 32, $3, $4, $5)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = (one !== undefined && typeof ($value = one.$set) === "function" ? $value : toFunction(($value = $read_set($here, one)) === null ? yield $value : $value))($here + 8, subject, "width", undefined)) === null) {
          yield $value;
        }
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = subject !== undefined && ($value = subject.$width) !== undefined ? $value : ($value = $get_width($here + 8, subject)) === null ? yield $value : $value;
        $4 = ($value = (other !== undefined && typeof ($value = other.$sum) === "function" ? $value : toFunction(($value = $read_sum($here + 16, other)) === null ? yield $value : $value))($here + 24, subject)) === null ? yield $value : $value;
        $5 = ($value = (other !== undefined && typeof ($value = other.$push) === "function" ? $value : toFunction(($value = $read_push($here + 16, other)) === null ? yield $value : $value))($here + 32, subject, 50)) === null ? yield $value : $value;
        $6 = ($value = (other !== undefined && typeof ($value = other.$contents) === "function" ? $value : toFunction(($value = $read_contents($here + 16, other)) === null ? yield $value : $value))($here + 42, subject)) === null ? yield $value : $value;
        if (($value = $isArray($6) ? $2($here + 48, $3, $4, $5, ...$6) : $2($here + 48, $3, $4, $5, $6)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var keys = define(at + 1272, function keys(site, one, other) {
        if (site & 1) {
          return start(site, keys$$twin(site, one, other));
        }
        var $first = at + 1272;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value, index, key;
        $here = $first + 8;
        var subject = (one !== undefined && typeof ($value = one.$list) === "function" ? $value : toFunction($read_list($here, one)))($here + 8, 10, 20, undefined, 40);
        $here += 16;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : $get_ipairs($here, $2)), { meta: undefined, arr: [undefined, "width", "odd" + " name", "__index", "__proto__", 1.5, 9007199254740992, $float3, -1, 0, true], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((key = $2[++$3]) !== undefined) {
            index = $3;
          } else if ((index = advance($first + 32, $1, $3)) !== undefined) {
            key = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 48;
          (other !== undefined && typeof ($value = other.$set) === "function" ? $value : toFunction($read_set($here, other)))($here + 8, subject, key, index);
          $here += 16;
          $4 = chunk.env;
          $4 = $4 !== undefined && ($value = $4.$assert) !== undefined ? $value : $get_assert($here, $4);
          $5 = ($5 = (one !== undefined && typeof ($value = one.$get) === "function" ? $value : toFunction($read_get($here + 8, one)))($here + 16, subject, key), $5 === index || (typeof $5 !== "number" || typeof index !== "number") && equals($here + 24, $5, index)) && ($5 = subject !== undefined && typeof key === "number" && (key & 1073741823) === key && ($5 = subject.arr) !== undefined && ($value = $5[key]) !== undefined ? $value : getKey($here + 32, subject, key, subject?.hash), $5 === index || (typeof $5 !== "number" || typeof index !== "number") && equals($here + 24, $5, index));
          $4 = $4 === $luaAssert && ($5 !== undefined && $5 !== false) ? $5 : toFunction($4)($here + 40 + (site & 4), $5);
          if ($4 === $FAILED) {
            return $4;
          }
        }
        if ($1.closes) {
          closeLast($first + 112);
        }
        $here = $first + 120;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = subject !== undefined && ($value = subject.$width) !== undefined ? $value : $get_width($here + 8, subject);
        $4 = (typeof subject === "string" ? ($5 = subject.length, true) : subject !== undefined && ($4 = subject.arr) !== undefined && subject.meta === undefined && $4[$5 = $4.length - 1] !== undefined) ? $5 : length($here + 8, subject);
        $5 = (one !== undefined && typeof ($value = one.$contents) === "function" ? $value : toFunction($read_contents($here + 16, one)))($here + 26, subject);
        if ($isArray($5)) {
          $2($here + 32, $3, $4, ...$5);
        } else {
          $2($here + 32, $3, $4, $5);
        }
        $here += 40;
        (one !== undefined && typeof ($value = one.$set) === "function" ? $value : toFunction($read_set($here, one)))($here + 8, subject, "width", undefined);
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = subject !== undefined && ($value = subject.$width) !== undefined ? $value : $get_width($here + 8, subject);
        $4 = (other !== undefined && typeof ($value = other.$sum) === "function" ? $value : toFunction($read_sum($here + 16, other)))($here + 24, subject);
        $5 = (other !== undefined && typeof ($value = other.$push) === "function" ? $value : toFunction($read_push($here + 16, other)))($here + 32, subject, 50);
        $6 = (other !== undefined && typeof ($value = other.$contents) === "function" ? $value : toFunction($read_contents($here + 16, other)))($here + 42, subject);
        if ($isArray($6)) {
          $2($here + 48, $3, $4, $5, ...$6);
        } else {
          $2($here + 48, $3, $4, $5, $6);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function anonymous$$make$3() {
        return define(at + 1664, function anonymous$(site) {
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* anonymous$$twin$2(site, other, one, a, b) {
        var $first = at + 1801;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return !($1 = ($value = (other !== undefined && typeof ($value = other.$first) === "function" ? $value : toFunction(($value = $read_first($here, other)) === null ? yield $value : $value))($here + 32, one !== undefined && ($value = one.$pass) !== undefined ? $value : ($value = $get_pass($here + 8, one)) === null ? yield $value : $value, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : ($value = $get_math($here + 16, $1)) === null ? yield $value : $value, $1 !== undefined && ($value = $1.$max) !== undefined ? $value : ($value = $get_max($here + 24, $1)) === null ? yield $value : $value), a, b)) === null ? yield $value : $value, $1 === b || (typeof $1 !== "number" || typeof b !== "number") && (($value = equals($here + 40, $1, b)) === null ? yield $value : $value));
      }
      function anonymous$$make$4(other, one) {
        return define(at + 1800, function anonymous$(site, a, b) {
          if (site & 1) {
            return start(site, anonymous$$twin$2(site, other, one, a, b));
          }
          var $first = at + 1800;
          var $here;
          var $1, $value;
          $here = $first + 8;
          return !($1 = (other !== undefined && typeof ($value = other.$first) === "function" ? $value : toFunction($read_first($here, other)))($here + 32, one !== undefined && ($value = one.$pass) !== undefined ? $value : $get_pass($here + 8, one), ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$math) !== undefined ? $value : $get_math($here + 16, $1), $1 !== undefined && ($value = $1.$max) !== undefined ? $value : $get_max($here + 24, $1)), a, b), $1 === b || (typeof $1 !== "number" || typeof b !== "number") && equals($here + 40, $1, b));
        });
      }
      function* functions$$twin(site, one, other) {
        var $first = at + 1505;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        var counter = ($value = (one !== undefined && typeof ($value = one.$counter) === "function" ? $value : toFunction(($value = $read_counter($here, one)) === null ? yield $value : $value))($here + 8)) === null ? yield $value : $value;
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$call) === "function" ? $value : toFunction(($value = $read_call($here + 8, other)) === null ? yield $value : $value))($here + 18, counter, 2)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 24, ...$3) : $2($here + 24, $3)) === null) {
          yield $value;
        }
        $here += 32;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$first) === "function" ? $value : toFunction(($value = $read_first($here + 8, other)) === null ? yield $value : $value))($here + 16, counter, 3)) === null ? yield $value : $value;
        $4 = ($value = (other !== undefined && typeof ($value = other.$pass) === "function" ? $value : toFunction(($value = $read_pass($here + 8, other)) === null ? yield $value : $value))($here + 26, counter, 4)) === null ? yield $value : $value;
        if (($value = $isArray($4) ? $2($here + 32, $3, ...$4) : $2($here + 32, $3, $4)) === null) {
          yield $value;
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$pass) === "function" ? $value : toFunction(($value = $read_pass($here + 8, other)) === null ? yield $value : $value))($here + 26, one !== undefined && ($value = one.$count) !== undefined ? $value : ($value = $get_count($here + 16, one)) === null ? yield $value : $value, undefined, 2, undefined)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 32, ...$3) : $2($here + 32, $3)) === null) {
          yield $value;
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$call) === "function" ? $value : toFunction(($value = $read_call($here + 8, other)) === null ? yield $value : $value))($here + 34, one !== undefined && ($value = one.$pass) !== undefined ? $value : ($value = $get_pass($here + 16, one)) === null ? yield $value : $value, anonymous$$make$3())) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 40, ...$3) : $2($here + 40, $3)) === null) {
          yield $value;
        }
        $here += 48;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (one !== undefined && typeof ($value = one.$bounce) === "function" ? $value : toFunction(($value = $read_bounce($here + 8, one)) === null ? yield $value : $value))($here + 18, one, other, 50001, 0)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 24, ...$3) : $2($here + 24, $3)) === null) {
          yield $value;
        }
        $here += 32;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = other !== undefined && typeof ($value = other.$collect) === "function" ? $value : toFunction(($value = $read_collect($here + 8, other)) === null ? yield $value : $value);
        $4 = ($value = (one !== undefined && typeof ($value = one.$range) === "function" ? $value : toFunction(($value = $read_range($here + 16, one)) === null ? yield $value : $value))($here + 26, 3)) === null ? yield $value : $value;
        $3 = ($value = $isArray($4) ? $3($here + 34, ...$4) : $3($here + 34, $4)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 40, ...$3) : $2($here + 40, $3)) === null) {
          yield $value;
        }
        $here += 48;
        var list = ($value = (one !== undefined && typeof ($value = one.$list) === "function" ? $value : toFunction(($value = $read_list($here, one)) === null ? yield $value : $value))($here + 8, 3, 1, 2)) === null ? yield $value : $value;
        $here += 16;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : ($value = $get_table($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$sort) === "function" ? $value : toFunction(($value = $read_sort($here + 8, $1)) === null ? yield $value : $value))($here + 72, list, anonymous$$make$4(other, one))) === null) {
          yield $value;
        }
        $here += 80;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = ($3 = chunk.env, $3 = $3 !== undefined && ($value = $3.$table) !== undefined ? $value : ($value = $get_table($here, $3)) === null ? yield $value : $value, $3 !== undefined && typeof ($value = $3.$concat) === "function" ? $value : toFunction(($value = $read_concat($here + 8, $3)) === null ? yield $value : $value))($here + 18, list, " ")) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 24, ...$3) : $2($here + 24, $3)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var functions = define(at + 1504, function functions(site, one, other) {
        if (site & 1) {
          return start(site, functions$$twin(site, one, other));
        }
        var $first = at + 1504;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        var counter = (one !== undefined && typeof ($value = one.$counter) === "function" ? $value : toFunction($read_counter($here, one)))($here + 8);
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$call) === "function" ? $value : toFunction($read_call($here + 8, other)))($here + 18, counter, 2);
        if ($isArray($3)) {
          $2($here + 24, ...$3);
        } else {
          $2($here + 24, $3);
        }
        $here += 32;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$first) === "function" ? $value : toFunction($read_first($here + 8, other)))($here + 16, counter, 3);
        $4 = (other !== undefined && typeof ($value = other.$pass) === "function" ? $value : toFunction($read_pass($here + 8, other)))($here + 26, counter, 4);
        if ($isArray($4)) {
          $2($here + 32, $3, ...$4);
        } else {
          $2($here + 32, $3, $4);
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$pass) === "function" ? $value : toFunction($read_pass($here + 8, other)))($here + 26, one !== undefined && ($value = one.$count) !== undefined ? $value : $get_count($here + 16, one), undefined, 2, undefined);
        if ($isArray($3)) {
          $2($here + 32, ...$3);
        } else {
          $2($here + 32, $3);
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$call) === "function" ? $value : toFunction($read_call($here + 8, other)))($here + 34, one !== undefined && ($value = one.$pass) !== undefined ? $value : $get_pass($here + 16, one), anonymous$$make$3());
        if ($isArray($3)) {
          $2($here + 40, ...$3);
        } else {
          $2($here + 40, $3);
        }
        $here += 48;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (one !== undefined && typeof ($value = one.$bounce) === "function" ? $value : toFunction($read_bounce($here + 8, one)))($here + 18, one, other, 50001, 0);
        if ($isArray($3)) {
          $2($here + 24, ...$3);
        } else {
          $2($here + 24, $3);
        }
        $here += 32;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = other !== undefined && typeof ($value = other.$collect) === "function" ? $value : toFunction($read_collect($here + 8, other));
        $4 = (one !== undefined && typeof ($value = one.$range) === "function" ? $value : toFunction($read_range($here + 16, one)))($here + 26, 3);
        $3 = $isArray($4) ? $3($here + 34, ...$4) : $3($here + 34, $4);
        if ($isArray($3)) {
          $2($here + 40, ...$3);
        } else {
          $2($here + 40, $3);
        }
        $here += 48;
        var list = (one !== undefined && typeof ($value = one.$list) === "function" ? $value : toFunction($read_list($here, one)))($here + 8, 3, 1, 2);
        $here += 16;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$sort) === "function" ? $value : toFunction($read_sort($here + 8, $1)))($here + 72, list, anonymous$$make$4(other, one));
        $here += 80;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = ($3 = chunk.env, $3 = $3 !== undefined && ($value = $3.$table) !== undefined ? $value : $get_table($here, $3), $3 !== undefined && typeof ($value = $3.$concat) === "function" ? $value : toFunction($read_concat($here + 8, $3)))($here + 18, list, " ");
        if ($isArray($3)) {
          $2($here + 24, ...$3);
        } else {
          $2($here + 24, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function* anonymous$$twin$3(site, one, other) {
        var $first = at + 2033;
        var $here;
        var $1, $value;
        $here = $first + 8;
        if (($value = (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction(($value = $read_relay($here, one)) === null ? yield $value : $value))($here + 24, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here + 8, $1)) === null ? yield $value : $value, $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : ($value = $get_yield($here + 16, $1)) === null ? yield $value : $value), 1)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = (other !== undefined && typeof ($value = other.$raise) === "function" ? $value : toFunction(($value = $read_raise($here, other)) === null ? yield $value : $value))($here + 8, "late")) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function anonymous$$make$5(one, other) {
        return define(at + 2032, function anonymous$(site) {
          if (site & 1) {
            return start(site, anonymous$$twin$3(site, one, other));
          }
          var $first = at + 2032;
          var $here;
          var $1, $value;
          $here = $first + 8;
          (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction($read_relay($here, one)))($here + 24, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here + 8, $1), $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : $get_yield($here + 16, $1)), 1);
          $here += 32;
          (other !== undefined && typeof ($value = other.$raise) === "function" ? $value : toFunction($read_raise($here, other)))($here + 8, "late");
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* anonymous$$twin$4(site, other, one) {
        var $first = at + 2201;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$select) === "function" ? $value : ($value = $read_select($here, $1)) === null ? yield $value : $value;
        $3 = ($value = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction(($value = $read_try($here + 8, other)) === null ? yield $value : $value))($here + 26, one !== undefined && ($value = one.$descend) !== undefined ? $value : ($value = $get_descend($here + 16, one)) === null ? yield $value : $value, one, other, 1)) === null ? yield $value : $value;
        return $isArray($3) ? tail(site, $here + 32, $2)(site + 33554432, 2, ...$3) : tail(site, $here + 32, $2)(site + 33554432, 2, $3);
      }
      function anonymous$$make$6(other, one) {
        return define(at + 2200, function anonymous$(site) {
          if (site & 1) {
            return start(site, anonymous$$twin$4(site, other, one));
          }
          var $first = at + 2200;
          var $here;
          var $1, $2, $3, $value;
          $here = $first + 8;
          $1 = chunk.env;
          $2 = $1 !== undefined && typeof ($value = $1.$select) === "function" ? $value : $read_select($here, $1);
          $3 = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction($read_try($here + 8, other)))($here + 26, one !== undefined && ($value = one.$descend) !== undefined ? $value : $get_descend($here + 16, one), one, other, 1);
          return $isArray($3) ? tail(site, $here + 32, $2)(site + 33554432, 2, ...$3) : tail(site, $here + 32, $2)(site + 33554432, 2, $3);
        });
      }
      function* yields$$twin(site, one, other) {
        var $first = at + 1897;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$drive) === "function" ? $value : toFunction(($value = $read_drive($here + 8, other)) === null ? yield $value : $value))($here + 34, ($value = (one !== undefined && typeof ($value = one.$thread) === "function" ? $value : toFunction(($value = $read_thread($here + 16, one)) === null ? yield $value : $value))($here + 24, other !== undefined && ($value = other.$descend) !== undefined ? $value : ($value = $get_descend($here + 8, other)) === null ? yield $value : $value)) === null ? yield $value : $value, other, one, 2)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 40, ...$3) : $2($here + 40, $3)) === null) {
          yield $value;
        }
        $here += 48;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction(($value = $read_drive($here + 8, one)) === null ? yield $value : $value))($here + 42, ($value = (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction(($value = $read_thread($here + 16, other)) === null ? yield $value : $value))($here + 24, one !== undefined && ($value = one.$pass) !== undefined ? $value : ($value = $get_pass($here + 8, one)) === null ? yield $value : $value)) === null ? yield $value : $value, other !== undefined && ($value = other.$pass) !== undefined ? $value : ($value = $get_pass($here + 16, other)) === null ? yield $value : $value, ($3 = chunk.env, $3 = $3 !== undefined && ($value = $3.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $3)) === null ? yield $value : $value, $3 !== undefined && ($value = $3.$yield) !== undefined ? $value : ($value = $get_yield($here + 32, $3)) === null ? yield $value : $value), "tail")) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 48, ...$3) : $2($here + 48, $3)) === null) {
          yield $value;
        }
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction(($value = $read_drive($here + 8, one)) === null ? yield $value : $value);
        $4 = ($value = (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction(($value = $read_thread($here + 16, other)) === null ? yield $value : $value))($here + 82, anonymous$$make$5(one, other))) === null ? yield $value : $value;
        $3 = ($value = $isArray($4) ? $3($here + 90, ...$4) : $3($here + 90, $4)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 96, ...$3) : $2($here + 96, $3)) === null) {
          yield $value;
        }
        if ($here += 104, ($1 = chunk.env, $1 !== undefined && ($value = $1.$_VERSION) !== undefined ? $value : ($value = $get__VERSION($here, $1)) === null ? yield $value : $value) === "Lua 5.1") {
          return site & 2 ? NO_VALUES : undefined;
        }
        $here += 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction(($value = $read_drive($here + 8, one)) === null ? yield $value : $value);
        $4 = ($value = (one !== undefined && typeof ($value = one.$thread) === "function" ? $value : toFunction(($value = $read_thread($here + 8, one)) === null ? yield $value : $value))($here + 24, other !== undefined && ($value = other.$touch) !== undefined ? $value : ($value = $get_touch($here + 16, other)) === null ? yield $value : $value)) === null ? yield $value : $value;
        $5 = ($value = (one !== undefined && typeof ($value = one.$pauser) === "function" ? $value : toFunction(($value = $read_pauser($here + 8, one)) === null ? yield $value : $value))($here + 34)) === null ? yield $value : $value;
        $3 = ($value = $isArray($5) ? $3($here + 42, $4, ...$5) : $3($here + 42, $4, $5)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 48, ...$3) : $2($here + 48, $3)) === null) {
          yield $value;
        }
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction(($value = $read_drive($here + 8, one)) === null ? yield $value : $value);
        $4 = ($value = (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction(($value = $read_thread($here + 16, other)) === null ? yield $value : $value))($here + 74, anonymous$$make$6(other, one))) === null ? yield $value : $value;
        $3 = ($value = $isArray($4) ? $3($here + 82, ...$4) : $3($here + 82, $4)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 88, ...$3) : $2($here + 88, $3)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var yields = define(at + 1896, function yields(site, one, other) {
        if (site & 1) {
          return start(site, yields$$twin(site, one, other));
        }
        var $first = at + 1896;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$drive) === "function" ? $value : toFunction($read_drive($here + 8, other)))($here + 34, (one !== undefined && typeof ($value = one.$thread) === "function" ? $value : toFunction($read_thread($here + 16, one)))($here + 24, other !== undefined && ($value = other.$descend) !== undefined ? $value : $get_descend($here + 8, other)), other, one, 2);
        if ($isArray($3)) {
          $2($here + 40, ...$3);
        } else {
          $2($here + 40, $3);
        }
        $here += 48;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction($read_drive($here + 8, one)))($here + 42, (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction($read_thread($here + 16, other)))($here + 24, one !== undefined && ($value = one.$pass) !== undefined ? $value : $get_pass($here + 8, one)), other !== undefined && ($value = other.$pass) !== undefined ? $value : $get_pass($here + 16, other), ($3 = chunk.env, $3 = $3 !== undefined && ($value = $3.$coroutine) !== undefined ? $value : $get_coroutine($here, $3), $3 !== undefined && ($value = $3.$yield) !== undefined ? $value : $get_yield($here + 32, $3)), "tail");
        if ($isArray($3)) {
          $2($here + 48, ...$3);
        } else {
          $2($here + 48, $3);
        }
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction($read_drive($here + 8, one));
        $4 = (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction($read_thread($here + 16, other)))($here + 82, anonymous$$make$5(one, other));
        $3 = $isArray($4) ? $3($here + 90, ...$4) : $3($here + 90, $4);
        if ($isArray($3)) {
          $2($here + 96, ...$3);
        } else {
          $2($here + 96, $3);
        }
        if ($here += 104, ($1 = chunk.env, $1 !== undefined && ($value = $1.$_VERSION) !== undefined ? $value : $get__VERSION($here, $1)) === "Lua 5.1") {
          return site & 2 ? NO_VALUES : undefined;
        }
        $here += 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction($read_drive($here + 8, one));
        $4 = (one !== undefined && typeof ($value = one.$thread) === "function" ? $value : toFunction($read_thread($here + 8, one)))($here + 24, other !== undefined && ($value = other.$touch) !== undefined ? $value : $get_touch($here + 16, other));
        $5 = (one !== undefined && typeof ($value = one.$pauser) === "function" ? $value : toFunction($read_pauser($here + 8, one)))($here + 34);
        $3 = $isArray($5) ? $3($here + 42, $4, ...$5) : $3($here + 42, $4, $5);
        if ($isArray($3)) {
          $2($here + 48, ...$3);
        } else {
          $2($here + 48, $3);
        }
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = one !== undefined && typeof ($value = one.$drive) === "function" ? $value : toFunction($read_drive($here + 8, one));
        $4 = (other !== undefined && typeof ($value = other.$thread) === "function" ? $value : toFunction($read_thread($here + 16, other)))($here + 74, anonymous$$make$6(other, one));
        $3 = $isArray($4) ? $3($here + 82, ...$4) : $3($here + 82, $4);
        if ($isArray($3)) {
          $2($here + 88, ...$3);
        } else {
          $2($here + 88, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function* anonymous$$twin$5(site, one, other) {
        var $first = at + 2473;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction(($value = $read_relay($here, one)) === null ? yield $value : $value))($here + 16, other !== undefined && ($value = other.$raise) !== undefined ? $value : ($value = $get_raise($here + 8, other)) === null ? yield $value : $value, "deep")) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function anonymous$$make$7(one, other) {
        return define(at + 2472, function anonymous$(site) {
          if (site & 1) {
            return start(site, anonymous$$twin$5(site, one, other));
          }
          var $first = at + 2472;
          var $here;
          var $value;
          $here = $first + 8;
          (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction($read_relay($here, one)))($here + 16, other !== undefined && ($value = other.$raise) !== undefined ? $value : $get_raise($here + 8, other), "deep");
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* anonymous$$twin$6(site, one, other) {
        var $first = at + 2529;
        var $here;
        var $1, $value;
        $here = $first + 8;
        if (($value = (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction(($value = $read_relay($here, one)) === null ? yield $value : $value))($here + 24, other !== undefined && ($value = other.$pass) !== undefined ? $value : ($value = $get_pass($here + 8, other)) === null ? yield $value : $value, ($1 = chunk.env, $1 !== undefined && ($value = $1.$error) !== undefined ? $value : ($value = $get_error($here + 16, $1)) === null ? yield $value : $value), "bare", 0)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function anonymous$$make$8(one, other) {
        return define(at + 2528, function anonymous$(site) {
          if (site & 1) {
            return start(site, anonymous$$twin$6(site, one, other));
          }
          var $first = at + 2528;
          var $here;
          var $1, $value;
          $here = $first + 8;
          (one !== undefined && typeof ($value = one.$relay) === "function" ? $value : toFunction($read_relay($here, one)))($here + 24, other !== undefined && ($value = other.$pass) !== undefined ? $value : $get_pass($here + 8, other), ($1 = chunk.env, $1 !== undefined && ($value = $1.$error) !== undefined ? $value : $get_error($here + 16, $1)), "bare", 0);
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* errors$$twin(site, one, other) {
        var $first = at + 2273;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction(($value = $read_try($here + 8, other)) === null ? yield $value : $value))($here + 26, one !== undefined && ($value = one.$raise) !== undefined ? $value : ($value = $get_raise($here + 16, one)) === null ? yield $value : $value, "plain")) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 32, ...$3) : $2($here + 32, $3)) === null) {
          yield $value;
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction(($value = $read_try($here + 8, other)) === null ? yield $value : $value))($here + 26, other !== undefined && ($value = other.$relay) !== undefined ? $value : ($value = $get_relay($here + 8, other)) === null ? yield $value : $value, one !== undefined && ($value = one.$raise) !== undefined ? $value : ($value = $get_raise($here + 16, one)) === null ? yield $value : $value, "blamed", 2)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 32, ...$3) : $2($here + 32, $3)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value))($here + 48, ($2 = chunk.env, $3 = $2 !== undefined && typeof ($value = $2.$select) === "function" ? $value : toFunction(($value = $read_select($here, $2)) === null ? yield $value : $value), $4 = ($value = (one !== undefined && typeof ($value = one.$try) === "function" ? $value : toFunction(($value = $read_try($here + 8, one)) === null ? yield $value : $value))($here + 26, other !== undefined && ($value = other.$relay) !== undefined ? $value : ($value = $get_relay($here + 16, other)) === null ? yield $value : $value, one !== undefined && ($value = one.$raise) !== undefined ? $value : ($value = $get_raise($here + 8, one)) === null ? yield $value : $value, { meta: undefined, arr: $NO_ITEMS, hash: null, $code: 7 })) === null ? yield $value : $value, $2 = ($value = $isArray($4) ? $3($here + 32, 2, ...$4) : $3($here + 32, 2, $4)) === null ? yield $value : $value, $2 !== undefined && ($value = $2.$code) !== undefined ? $value : ($value = $get_code($here + 40, $2)) === null ? yield $value : $value))) === null) {
          yield $value;
        }
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction(($value = $read_try($here + 8, other)) === null ? yield $value : $value))($here + 26, one !== undefined && ($value = one.$fault) !== undefined ? $value : ($value = $get_fault($here + 16, one)) === null ? yield $value : $value, { meta: undefined, arr: $NO_ITEMS, hash: null })) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 32, ...$3) : $2($here + 32, $3)) === null) {
          yield $value;
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$handle) === "function" ? $value : toFunction(($value = $read_handle($here + 8, other)) === null ? yield $value : $value))($here + 50, anonymous$$make$7(one, other))) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 56, ...$3) : $2($here + 56, $3)) === null) {
          yield $value;
        }
        $here += 64;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = ($3 = chunk.env, $3 !== undefined && typeof ($value = $3.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $3)) === null ? yield $value : $value))($here + 50, anonymous$$make$8(one, other))) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 56, ...$3) : $2($here + 56, $3)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var errors = define(at + 2272, function errors(site, one, other) {
        if (site & 1) {
          return start(site, errors$$twin(site, one, other));
        }
        var $first = at + 2272;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction($read_try($here + 8, other)))($here + 26, one !== undefined && ($value = one.$raise) !== undefined ? $value : $get_raise($here + 16, one), "plain");
        if ($isArray($3)) {
          $2($here + 32, ...$3);
        } else {
          $2($here + 32, $3);
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction($read_try($here + 8, other)))($here + 26, other !== undefined && ($value = other.$relay) !== undefined ? $value : $get_relay($here + 8, other), one !== undefined && ($value = one.$raise) !== undefined ? $value : $get_raise($here + 16, one), "blamed", 2);
        if ($isArray($3)) {
          $2($here + 32, ...$3);
        } else {
          $2($here + 32, $3);
        }
        $here += 40;
        ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1)))($here + 48, ($2 = chunk.env, $3 = $2 !== undefined && typeof ($value = $2.$select) === "function" ? $value : toFunction($read_select($here, $2)), $4 = (one !== undefined && typeof ($value = one.$try) === "function" ? $value : toFunction($read_try($here + 8, one)))($here + 26, other !== undefined && ($value = other.$relay) !== undefined ? $value : $get_relay($here + 16, other), one !== undefined && ($value = one.$raise) !== undefined ? $value : $get_raise($here + 8, one), { meta: undefined, arr: $NO_ITEMS, hash: null, $code: 7 }), $2 = $isArray($4) ? $3($here + 32, 2, ...$4) : $3($here + 32, 2, $4), $2 !== undefined && ($value = $2.$code) !== undefined ? $value : $get_code($here + 40, $2)));
        $here += 56;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$try) === "function" ? $value : toFunction($read_try($here + 8, other)))($here + 26, one !== undefined && ($value = one.$fault) !== undefined ? $value : $get_fault($here + 16, one), { meta: undefined, arr: $NO_ITEMS, hash: null });
        if ($isArray($3)) {
          $2($here + 32, ...$3);
        } else {
          $2($here + 32, $3);
        }
        $here += 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$handle) === "function" ? $value : toFunction($read_handle($here + 8, other)))($here + 50, anonymous$$make$7(one, other));
        if ($isArray($3)) {
          $2($here + 56, ...$3);
        } else {
          $2($here + 56, $3);
        }
        $here += 64;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = ($3 = chunk.env, $3 !== undefined && typeof ($value = $3.$pcall) === "function" ? $value : toFunction($read_pcall($here, $3)))($here + 50, anonymous$$make$8(one, other));
        if ($isArray($3)) {
          $2($here + 56, ...$3);
        } else {
          $2($here + 56, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function anonymous$$make$9() {
        return define(at + 2656, function anonymous$(site) {
          return "replaced";
        });
      }
      function* globals$$twin(site, one, other) {
        var $first = at + 2585;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        if (($value = (one !== undefined && typeof ($value = one.$setGlobal) === "function" ? $value : toFunction(($value = $read_setGlobal($here, one)) === null ? yield $value : $value))($here + 8, $float2)) === null) {
          yield $value;
        }
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$getGlobal) === "function" ? $value : toFunction(($value = $read_getGlobal($here + 8, other)) === null ? yield $value : $value))($here + 16)) === null ? yield $value : $value;
        $4 = chunk.env;
        $4 = $4 !== undefined && ($value = $4.$sharedGlobal) !== undefined ? $value : ($value = $get_sharedGlobal($here, $4)) === null ? yield $value : $value;
        $5 = ($value = (other !== undefined && typeof ($value = other.$floor) === "function" ? $value : toFunction(($value = $read_floor($here + 8, other)) === null ? yield $value : $value))($here + 26, 2.5)) === null ? yield $value : $value;
        if (($value = $isArray($5) ? $2($here + 32, $3, $4, ...$5) : $2($here + 32, $3, $4, $5)) === null) {
          yield $value;
        }
        $here += 40;
        var original = ($value = (one !== undefined && typeof ($value = one.$replaceFloor) === "function" ? $value : toFunction(($value = $read_replaceFloor($here, one)) === null ? yield $value : $value))($here + 16, anonymous$$make$9())) === null ? yield $value : $value;
        $here += 24;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (other !== undefined && typeof ($value = other.$floor) === "function" ? $value : toFunction(($value = $read_floor($here + 8, other)) === null ? yield $value : $value))($here + 16, 2.5)) === null ? yield $value : $value;
        $4 = ($value = ($4 = chunk.env, $4 = $4 !== undefined && ($value = $4.$math) !== undefined ? $value : ($value = $get_math($here, $4)) === null ? yield $value : $value, $4 !== undefined && typeof ($value = $4.$floor) === "function" ? $value : toFunction(($value = $read_floor($here + 24, $4)) === null ? yield $value : $value))($here + 18, 2.5)) === null ? yield $value : $value;
        if (($value = $isArray($4) ? $2($here + 32, $3, ...$4) : $2($here + 32, $3, $4)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = (other !== undefined && typeof ($value = other.$replaceFloor) === "function" ? $value : toFunction(($value = $read_replaceFloor($here, other)) === null ? yield $value : $value))($here + 8, original)) === null) {
          yield $value;
        }
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value);
        $3 = ($value = (one !== undefined && typeof ($value = one.$floor) === "function" ? $value : toFunction(($value = $read_floor($here + 8, one)) === null ? yield $value : $value))($here + 18, 2.5)) === null ? yield $value : $value;
        if (($value = $isArray($3) ? $2($here + 24, ...$3) : $2($here + 24, $3)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var globals = define(at + 2584, function globals(site, one, other) {
        if (site & 1) {
          return start(site, globals$$twin(site, one, other));
        }
        var $first = at + 2584;
        var $here;
        var $1, $2, $3, $4, $5, $value;
        $here = $first + 8;
        (one !== undefined && typeof ($value = one.$setGlobal) === "function" ? $value : toFunction($read_setGlobal($here, one)))($here + 8, $float2);
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$getGlobal) === "function" ? $value : toFunction($read_getGlobal($here + 8, other)))($here + 16);
        $4 = chunk.env;
        $4 = $4 !== undefined && ($value = $4.$sharedGlobal) !== undefined ? $value : $get_sharedGlobal($here, $4);
        $5 = (other !== undefined && typeof ($value = other.$floor) === "function" ? $value : toFunction($read_floor($here + 8, other)))($here + 26, 2.5);
        if ($isArray($5)) {
          $2($here + 32, $3, $4, ...$5);
        } else {
          $2($here + 32, $3, $4, $5);
        }
        $here += 40;
        var original = (one !== undefined && typeof ($value = one.$replaceFloor) === "function" ? $value : toFunction($read_replaceFloor($here, one)))($here + 16, anonymous$$make$9());
        $here += 24;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (other !== undefined && typeof ($value = other.$floor) === "function" ? $value : toFunction($read_floor($here + 8, other)))($here + 16, 2.5);
        $4 = ($4 = chunk.env, $4 = $4 !== undefined && ($value = $4.$math) !== undefined ? $value : $get_math($here, $4), $4 !== undefined && typeof ($value = $4.$floor) === "function" ? $value : toFunction($read_floor($here + 24, $4)))($here + 18, 2.5);
        if ($isArray($4)) {
          $2($here + 32, $3, ...$4);
        } else {
          $2($here + 32, $3, $4);
        }
        $here += 40;
        (other !== undefined && typeof ($value = other.$replaceFloor) === "function" ? $value : toFunction($read_replaceFloor($here, other)))($here + 8, original);
        $here += 16;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = (one !== undefined && typeof ($value = one.$floor) === "function" ? $value : toFunction($read_floor($here + 8, one)))($here + 18, 2.5);
        if ($isArray($3)) {
          $2($here + 24, ...$3);
        } else {
          $2($here + 24, $3);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function* anonymous$$twin$7(site, one, other) {
        var $first = at + 2761;
        var $here;
        var $1, $2, $3, _, part, $value;
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : ($value = $get_ipairs($here, $2)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, classes, numbers, keys, functions, yields, errors, globals], hash: null })) === null ? yield $value : $value;
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((part = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = ($value = advance($first + 16, $1, $3)) === null ? yield $value : $value) !== undefined) {
            part = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          if (($value = (typeof part === "function" ? part : toFunction(part))($here, one, other)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 40)) === null) {
            yield $value;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      return define(at + 2760, function anonymous$(site, one, other) {
        if (site & 1) {
          return start(site, anonymous$$twin$7(site, one, other));
        }
        var $first = at + 2760;
        var $here;
        var $1, $2, $3, _, part, $value;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : $get_ipairs($here, $2)), { meta: undefined, arr: [undefined, classes, numbers, keys, functions, yields, errors, globals], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((part = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance($first + 16, $1, $3)) !== undefined) {
            part = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          (typeof part === "function" ? part : toFunction(part))($here, one, other);
        }
        if ($1.closes) {
          closeLast($first + 40);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
    };
  }
});
