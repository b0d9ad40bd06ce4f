import {Float, NO_ITEMS, add, advance, allValues, baseLibrary, closeLast, concat, coreLibrary, coroutineLibrary, current, deepened, define, defineChunk, divide, equals, errorLibrary, float, forLimit, getField, getIndex, inheriting, initField, isTruthy, iterate, iterationLibrary, length, lessThan, lua54, mathLibrary, metatableLibrary, modulo, multiply, negate, noResults, openLoop, pcallLibrary, rawLibrary, results, setField, setIndex, showsAllFields, stackLibrary, start, startOnly, stringLibrary, stringPackLibrary, subtract, tableLibrary, tableSortLibrary, tail, takesFields, toFunction, watchIndexer, watchOperator, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@party.lua",
  metered: false,
  sites: "F147 0 1 1 1;5lShape;1lparty;2F2 2 2 0 1;1u_ENV;gsetmetatable;-1@0lShape;3F0 1 0 2 0;lself;fwidth fheight;@0lShape;1F0 1 0 2 0;lself;mkind;marea; c%20of%20;@0lShape;1F0 1 0 2 0;@0lShape;1F0 2 0 2 0;lself;fwidth lfactor;@0lShape;1F0 2 1 0 0;uShape;la;lb;fwidth fwidth;fheight fheight;fnew;@0lShape;1F0 2 0 0 0;;la;marea;lb;@0lShape;1F0 2 0 0 0;;la;marea;lb;@0lShape;1F0 2 0 0 0;la;mkind; lb;@0lShape;1F0 1 0 1 0;lself;@0lShape;2F9 2 1 0 1;1u_ENV;gsetmetatable;1F4 1 2 0 1;1u_ENV;gsetmetatable;1lself;-2@51lClass;5F0 1 1 2 0;@51lClass;-7@0lparty;11F0 1 0 0 0;lshape;mdescribe;@0lparty;1F0 2 0 0 0;la lb;;la c!;la;@0lparty;1F0 2 0 0 0;F0 0 1 0 0;@72lholder;@0lparty;1F0 2 1 0 1;u_ENV;ggetmetatable;;@0lparty;1F0 2 1 0 1;u_ENV;gsetmetatable;@0lparty;1F0 1 1 0 1;u_ENV;ggetmetatable;@0lparty;1F5 2 1 0 1;1u_ENV;ggetmetatable;F3 3 2 0 2;1ulog;;1u_ENV;grawset;1@89;-4@0lparty;6F0 2 0 0 0;lobject;@0lparty;2F0 0 0 0 0;@0lparty;1F5 2 0 0 0;1;1lbody;fx fspeed;1lbody;fcount;-3@0lparty;6F0 1 0 0 0;lbody;fx;fcount;fwhole;@0lparty;1F0 3 0 0 0;lbody;@0lparty;2F0 0 0 0 0;@0lparty;1F6 2 0 0 0;1;1lgenerator;fseed;;1lgenerator;fhistory;;2lgenerator;fseed;-5@0lparty;8F0 0 0 1 0;@0lparty;1F4 1 0 0 0;2;llist;-2@0lparty;5F0 2 0 0 0;llist;;@0lparty;1F4 1 1 0 1;2u_ENV;ifor%20iterator;gipairs;ltotal litem;;-2@0lparty;5F0 2 0 0 0;lsubject;@0lparty;1F0 3 0 0 0;lsubject;@0lparty;1F5 1 1 0 1;2u_ENV;ifor%20iterator;gpairs;llines;;gtostring; c=;1u_ENV;gtable;fsort;1u_ENV;gtable;fconcat;-4@0lparty;7F3 0 0 0 0;2F0 1 1 0 0;ucount lstep;ucount;-2@0lparty;4F0 1 0 1 0;lf;llist;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 1 0 1 0;lf;@0lparty;1F0 0 1 1 1;u_ENV;gselect;@0lparty;1F3 4 0 0 0;1;1ltheirs;lleft;ltotal;fbounce;-2@0lparty;4F2 1 0 0 0;1F0 2 1 0 0;;lindex;lindex lindex;-1@0lparty;3F4 0 1 1 1;2ifor%20iterator;llist;;lindex c: lvalue;1u_ENV;gtable;fconcat;-3@0lparty;6F5 3 1 0 1;1;u_ENV;gcoroutine;fyield;2ltheirs;ldepth;fdescend;lturn;ltotal;1u_ENV;gcoroutine;fyield;ltotal;-4@0lparty;6F0 1 1 0 1;u_ENV;gcoroutine;fcreate;@0lparty;1F8 1 1 1 1;2u_ENV;gcoroutine;fresume;1u_ENV;gcoroutine;fstatus;1lseen;;u_ENV;gtostring;1u_ENV;gcoroutine;lseen;fresume;2u_ENV;gtable;fconcat;-7@0lparty;9F6 0 1 0 1;1u_ENV;1F0 2 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;1F0 0 1 0 1;u_ENV;gcoroutine;fyield;-3@251gsetmetatable;-1@0lparty;7F0 1 0 0 0;;lobject;fmissing; finteger%20index;@0lparty;2F0 2 1 0 1;u_ENV;gerror;@0lparty;1F3 1 0 1 0;1lf;-1@0lparty;4F0 1 0 0 0;lsubject;finner;@0lparty;1F0 1 1 1 1;u_ENV;gpcall;@0lparty;1F0 1 1 0 1;u_ENV;F0 1 1 0 1;u_ENV;gtostring;chandled%20;@288gxpcall;@0lparty;2F0 1 1 0 1;u_ENV;@0lparty;1F0 0 1 0 1;u_ENV;@0lparty;1F0 1 1 0 1;u_ENV;gmath;ffloor;@0lparty;1F0 1 1 0 1;u_ENV;gmath;@0lparty",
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
    function $read_setmetatable(from, subject) {
      return subject?.$setmetatable ?? $get_setmetatable(from, subject);
    }
    var $current = current;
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
    function $read_label(from, subject) {
      return subject?.$label ?? $get_label(from, subject);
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
    function $read_table(from, subject) {
      return subject?.$table ?? $get_table(from, subject);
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
    function $get_coroutine(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$coroutine) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$coroutine ?? getField(from, subject, "$coroutine");
    }
    function $read_coroutine(from, subject) {
      return subject?.$coroutine ?? $get_coroutine(from, subject);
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
    function $get_math(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$math) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$math ?? getField(from, subject, "$math");
    }
    function $read_math(from, subject) {
      return subject?.$math ?? $get_math(from, subject);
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
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value)(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null, $width: width, $height: height }, Shape);
      }
      $here += 32;
      yield initField($here, Shape, "$new", define(at + 24, function Shape$new$(site, width, height) {
        if (site & $current.indexMask) {
          return start(site, Shape$new$$twin(site, width, height));
        }
        var $first = at + 24;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, $read_setmetatable($here, chunk.env))(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null, $width: width, $height: height }, Shape);
      }));
      function* Shape$area$$twin(site, self) {
        var $first = at + 57;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = multiply($here + 8, ($value = $read_width($here, self)) === null ? yield $value : $value, ($value = $read_height($here, self)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, Shape, "$area", define(at + 56, function Shape$area$(site, self) {
        if (site & $current.operatorMask) {
          return start(site, Shape$area$$twin(site, self));
        }
        var $first = at + 56;
        var $here;
        $here = $first + 8;
        return multiply($here + 8, $read_width($here, self), $read_height($here, self));
      }));
      function* Shape$describe$$twin(site, self) {
        var $first = at + 89;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = concat($here + 24, ($value = toFunction(($value = $read_kind($here, self)) === null ? yield $value : $value)($here + 8, self)) === null ? yield $value : $value, " of ", ($value = toFunction(($value = $read_area($here, self)) === null ? yield $value : $value)($here + 16, self)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, Shape, "$describe", define(at + 88, function Shape$describe$(site, self) {
        if (site & 1) {
          return start(site, Shape$describe$$twin(site, self));
        }
        var $first = at + 88;
        var $here;
        $here = $first + 8;
        return concat($here + 24, toFunction($read_kind($here, self))($here + 8, self), " of ", toFunction($read_area($here, self))($here + 16, self));
      }));
      $here += 16;
      yield initField($here, Shape, "$kind", define(at + 136, function Shape$kind$(site, self) {
        return "shape";
      }));
      function* Shape$grow$$twin(site, self, factor) {
        var $first = at + 153;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = $set_width($here, self, ($value = multiply($here + 8, ($value = $read_width($here, self)) === null ? yield $value : $value, factor)) === null ? yield $value : $value)) === null) {
          yield $value;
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
        $here = $first + 8;
        $set_width($here, self, multiply($here + 8, $read_width($here, self), factor));
        return self;
      }));
      function* Shape$__add$$twin(site, a, b) {
        var $first = at + 184 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = ($value = $read_new($here, Shape)) === null ? yield $value : $value;
        $2 = ($value = add($here + 24, ($value = $read_width($here + 8, a)) === null ? yield $value : $value, ($value = $read_width($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        $3 = ($value = add($here + 32, ($value = $read_height($here + 8, a)) === null ? yield $value : $value, ($value = $read_height($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return tail(site, $here + 40, $1)(site + 33554432, $2, $3);
      }
      $here += 64;
      yield initField($here, Shape, "$__add", watchOperator(define(at + 184, function Shape$__add$(site, a, b) {
        return startOnly(site, Shape$__add$$twin(deepened(site), a, b));
      })));
      function* Shape$__eq$$twin(site, a, b) {
        var $first = at + 249;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = equals($here, ($value = toFunction(($value = $read_area($here + 8, a)) === null ? yield $value : $value)($here + 16, a)) === null ? yield $value : $value, ($value = toFunction(($value = $read_area($here + 24, b)) === null ? yield $value : $value)($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, Shape, "$__eq", watchOperator(define(at + 248, function Shape$__eq$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__eq$$twin(site, a, b));
        }
        var $first = at + 248;
        var $here;
        $here = $first + 8;
        return equals($here, toFunction($read_area($here + 8, a))($here + 16, a), toFunction($read_area($here + 24, b))($here + 16, b));
      })));
      function* Shape$__lt$$twin(site, a, b) {
        var $first = at + 297;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = lessThan($here, ($value = toFunction(($value = $read_area($here + 8, a)) === null ? yield $value : $value)($here + 16, a)) === null ? yield $value : $value, ($value = toFunction(($value = $read_area($here + 24, b)) === null ? yield $value : $value)($here + 16, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, Shape, "$__lt", watchOperator(define(at + 296, function Shape$__lt$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__lt$$twin(site, a, b));
        }
        var $first = at + 296;
        var $here;
        $here = $first + 8;
        return lessThan($here, toFunction($read_area($here + 8, a))($here + 16, a), toFunction($read_area($here + 24, b))($here + 16, b));
      })));
      function* Shape$__concat$$twin(site, a, b) {
        var $first = at + 345;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = concat($here + 16, ($value = toFunction(($value = $read_kind($here, a)) === null ? yield $value : $value)($here + 8, a)) === null ? yield $value : $value, b)) === null ? yield $value : $value;
      }
      $here += 40;
      yield initField($here, Shape, "$__concat", watchOperator(define(at + 344, function Shape$__concat$(site, a, b) {
        if (site & 1) {
          return start(site, Shape$__concat$$twin(site, a, b));
        }
        var $first = at + 344;
        var $here;
        $here = $first + 8;
        return concat($here + 16, toFunction($read_kind($here, a))($here + 8, a), b);
      })));
      function* Shape$__call$$twin(site, self, varargs) {
        var $first = at + 385;
        var $here;
        var $value;
        $here = $first + 8;
        return results(site, [($value = $read_width($here, self)) === null ? yield $value : $value, ...varargs]);
      }
      $here += 24;
      yield initField($here, Shape, "$__call", watchOperator(define(at + 384, function Shape$__call$(site, self, ...varargs) {
        if (site & $current.indexMask) {
          return start(site, Shape$__call$$twin(site, self, varargs));
        }
        var $first = at + 384;
        var $here;
        $here = $first + 8;
        return results(site, [$read_width($here, self), ...varargs]);
      })));
      function* Class$new$$twin(site, Class, side) {
        var $first = at + 432 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value;
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = inheriting($1, Class);
        var self = ($value = toFunction($1)($here + 8, $2, $3)) === null ? yield $value : $value;
        $here += 16;
        if (($value = $set_height($here, self, side)) === null) {
          yield $value;
        }
        if (($value = $set_width($here, self, side)) === null) {
          yield $value;
        }
        return self;
      }
      function Class$new$$make(Class) {
        return define(at + 432, function Class$new$(site, side) {
          return startOnly(site, Class$new$$twin(deepened(site), Class, side));
        });
      }
      function Class$kind$$make(kind) {
        return define(at + 472, function Class$kind$(site, self) {
          return kind;
        });
      }
      function* party$derive$$twin(site, Base, kind) {
        var $first = at + 408 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value;
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = inheriting($1, Base);
        var Class = ($value = toFunction($1)($here + 8, $2, $3)) === null ? yield $value : $value;
        $here += 48;
        if (($value = $set_new($here, Class, Class$new$$make(Class))) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = $set_kind($here, Class, Class$kind$$make(kind))) === null) {
          yield $value;
        }
        return Class;
      }
      $here += 88;
      yield initField($here, party, "$derive", define(at + 408, function party$derive$(site, Base, kind) {
        return startOnly(site, party$derive$$twin(deepened(site), Base, kind));
      }));
      function* party$describe$$twin(site, shape) {
        var $first = at + 497;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = $read_describe($here, shape)) === null ? yield $value : $value)(site + 33554432, shape);
      }
      $here += 32;
      yield initField($here, party, "$describe", define(at + 496, function party$describe$(site, shape) {
        if (site & $current.indexMask) {
          return start(site, party$describe$$twin(site, shape));
        }
        var $first = at + 496;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, $read_describe($here, shape))(site + 33554432, shape);
      }));
      function* party$operate$$twin(site, a, b) {
        var $first = at + 528 + (site & 1);
        var $here;
        var $value;
        $here = $first + 8;
        return results(site, [($value = $read_width($here + 8, ($value = add($here, a, b)) === null ? yield $value : $value)) === null ? yield $value : $value, ($value = equals($here + 8, a, b)) === null ? yield $value : $value, ($value = lessThan($here + 8, a, b)) === null ? yield $value : $value, ($value = concat($here + 16, a, "!")) === null ? yield $value : $value, ...allValues(($value = toFunction(a)($here + 26, 7)) === null ? yield $value : $value)]);
      }
      $here += 48;
      yield initField($here, party, "$operate", define(at + 528, function party$operate$(site, a, b) {
        return startOnly(site, party$operate$$twin(deepened(site), a, b));
      }));
      function anonymous$$make(kind) {
        return define(at + 584, function anonymous$(site) {
          return kind;
        });
      }
      function* party$setKind$$twin(site, holder, kind) {
        var $first = at + 577;
        var $here;
        var $value;
        $here = $first + 16;
        if (($value = $set_kind($here, holder, isTruthy(kind) ? anonymous$$make(kind) : kind)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 32;
      yield initField($here, party, "$setKind", define(at + 576, function party$setKind$(site, holder, kind) {
        if (site & $current.indexMask) {
          return start(site, party$setKind$$twin(site, holder, kind));
        }
        var $first = at + 576;
        var $here;
        $here = $first + 16;
        $set_kind($here, holder, isTruthy(kind) ? anonymous$$make(kind) : kind);
        return noResults(site);
      }));
      function* party$setIndexer$$twin(site, object, indexer) {
        var $first = at + 609;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setField($here + 16, ($value = toFunction(($value = $read_getmetatable($here, chunk.env)) === null ? yield $value : $value)($here + 8, object)) === null ? yield $value : $value, "$__index", watchIndexer(indexer))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 40;
      yield initField($here, party, "$setIndexer", define(at + 608, function party$setIndexer$(site, object, indexer) {
        if (site & 1) {
          return start(site, party$setIndexer$$twin(site, object, indexer));
        }
        var $first = at + 608;
        var $here;
        $here = $first + 8;
        setField($here + 16, toFunction($read_getmetatable($here, chunk.env))($here + 8, object), "$__index", watchIndexer(indexer));
        return noResults(site);
      }));
      function* party$swap$$twin(site, object, metatable) {
        var $first = at + 649;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value)(site + 33554432, object, metatable);
      }
      $here += 32;
      yield initField($here, party, "$swap", define(at + 648, function party$swap$(site, object, metatable) {
        if (site & $current.indexMask) {
          return start(site, party$swap$$twin(site, object, metatable));
        }
        var $first = at + 648;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, $read_setmetatable($here, chunk.env))(site + 33554432, object, metatable);
      }));
      function* party$metatableOf$$twin(site, object) {
        var $first = at + 681;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = $read_getmetatable($here, chunk.env)) === null ? yield $value : $value)(site + 33554432, object);
      }
      $here += 32;
      yield initField($here, party, "$metatableOf", define(at + 680, function party$metatableOf$(site, object) {
        if (site & $current.indexMask) {
          return start(site, party$metatableOf$$twin(site, object));
        }
        var $first = at + 680;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, $read_getmetatable($here, chunk.env))(site + 33554432, object);
      }));
      function* __newindex$$twin(site, log, target, key, value) {
        var $first = at + 736 + (site & 1);
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setIndex($here, log, ($value = add($here + 8, ($value = length($here, log)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, key)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = toFunction(($value = getField($here, chunk.env, "$rawset")) === null ? yield $value : $value)($here + 8, target, key, value)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function __newindex$$make(log) {
        return define(at + 736, function __newindex$(site, target, key, value) {
          return startOnly(site, __newindex$$twin(deepened(site), log, target, key, value));
        });
      }
      function* party$guard$$twin(site, object, log) {
        var $first = at + 713;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setField($here + 56, ($value = toFunction(($value = $read_getmetatable($here, chunk.env)) === null ? yield $value : $value)($here + 8, object)) === null ? yield $value : $value, "$__newindex", watchIndexer(__newindex$$make(log)))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 80;
      yield initField($here, party, "$guard", define(at + 712, function party$guard$(site, object, log) {
        if (site & 1) {
          return start(site, party$guard$$twin(site, object, log));
        }
        var $first = at + 712;
        var $here;
        $here = $first + 8;
        setField($here + 56, toFunction($read_getmetatable($here, chunk.env))($here + 8, object), "$__newindex", watchIndexer(__newindex$$make(log)));
        return noResults(site);
      }));
      function* party$label$$twin(site, object, text) {
        var $first = at + 793;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = $set_label($here, object, text)) === null) {
          yield $value;
        }
        return ($value = $read_label($here, object)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$label", define(at + 792, function party$label$(site, object, text) {
        if (site & $current.indexMask) {
          return start(site, party$label$$twin(site, object, text));
        }
        var $first = at + 792;
        var $here;
        $here = $first + 8;
        $set_label($here, object, text);
        return $read_label($here, object);
      }));
      function* party$body$$twin(site) {
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $x: 0.5, $speed: 0.5, $whole: $float2, $count: 2, $zero: $floatMinus0 };
      }
      $here += 16;
      yield initField($here, party, "$body", define(at + 816, function party$body$(site) {
        return startOnly(site, party$body$$twin(deepened(site)));
      }));
      function* party$advance$$twin(site, body, turns) {
        var $first = at + 832 + (site & 1);
        var $here;
        var $1, $value;
        $1 = forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          if (($value = $set_x($here, body, ($value = add($here + 8, ($value = $read_x($here, body)) === null ? yield $value : $value, ($value = getField($here, body, "$speed")) === null ? yield $value : $value)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = $set_count($here, body, ($value = add($here + 8, ($value = $read_count($here, body)) === null ? yield $value : $value, 1)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 56;
      yield initField($here, party, "$advance", define(at + 832, function party$advance$(site, body, turns) {
        return startOnly(site, party$advance$$twin(deepened(site), body, turns));
      }));
      function* party$readBody$$twin(site, body) {
        var $first = at + 888 + (site & 1);
        var $here;
        var $value;
        $here = $first + 8;
        return results(site, [($value = $read_x($here, body)) === null ? yield $value : $value, ($value = $read_whole($here, body)) === null ? yield $value : $value, ($value = $read_count($here, body)) === null ? yield $value : $value, ($value = multiply($here + 8, ($value = $read_x($here, body)) === null ? yield $value : $value, 2)) === null ? yield $value : $value, ($value = multiply($here + 16, ($value = $read_count($here, body)) === null ? yield $value : $value, 2)) === null ? yield $value : $value, ($value = divide($here + 24, ($value = $read_whole($here, body)) === null ? yield $value : $value, 4)) === null ? yield $value : $value]);
      }
      $here += 48;
      yield initField($here, party, "$readBody", define(at + 888, function party$readBody$(site, body) {
        return startOnly(site, party$readBody$$twin(deepened(site), body));
      }));
      function* party$setBody$$twin(site, body, x, count) {
        var $first = at + 937;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = $set_count($here, body, count)) === null) {
          yield $value;
        }
        if (($value = $set_x($here, body, x)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 24;
      yield initField($here, party, "$setBody", define(at + 936, function party$setBody$(site, body, x, count) {
        if (site & $current.indexMask) {
          return start(site, party$setBody$$twin(site, body, x, count));
        }
        var $first = at + 936;
        var $here;
        $here = $first + 8;
        $set_count($here, body, count);
        $set_x($here, body, x);
        return noResults(site);
      }));
      $here += 16;
      yield initField($here, party, "$generator", define(at + 960, function party$generator$(site) {
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $seed: 6364136223846793005n, $history: { meta: undefined, arr: $NO_ITEMS, hash: null } };
      }));
      function* party$draw$$twin(site, generator, turns) {
        var $first = at + 976 + (site & 1);
        var $here;
        var $1, $value;
        $1 = forLimit($first + 8, turns, 1);
        for (var _ = 1; _ <= $1; _ += 1) {
          $here = $first + 16;
          if (($value = $set_seed($here, generator, ($value = add($here + 16, ($value = multiply($here + 8, ($value = $read_seed($here, generator)) === null ? yield $value : $value, 6364136223846793005n)) === null ? yield $value : $value, 1442695040888963407n)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 24;
          if (($value = setIndex($here + 8, ($value = $read_history($here, generator)) === null ? yield $value : $value, ($value = add($here + 16, ($value = length($here + 8, ($value = $read_history($here, generator)) === null ? yield $value : $value)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, ($value = $read_seed($here, generator)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
        }
        $here = $first + 64;
        return results(site, [($value = $read_seed($here, generator)) === null ? yield $value : $value, ($value = modulo($here + 8, ($value = $read_seed($here, generator)) === null ? yield $value : $value, 1000)) === null ? yield $value : $value]);
      }
      $here += 88;
      yield initField($here, party, "$draw", define(at + 976, function party$draw$(site, generator, turns) {
        return startOnly(site, party$draw$$twin(deepened(site), generator, turns));
      }));
      $here += 16;
      yield initField($here, party, "$list", define(at + 1064, function party$list$(site, ...varargs) {
        return { meta: undefined, arr: [undefined, ...varargs], hash: null };
      }));
      function* party$floats$$twin(site, count) {
        var $first = at + 1080 + (site & 1);
        var $here;
        var $1, $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $1 = forLimit($first + 8, count, 1);
        for (var index = 1; index <= $1; index += 1) {
          $here = $first + 16;
          if (($value = setIndex($here, list, index, float(index / 2))) === null) {
            yield $value;
          }
        }
        return list;
      }
      $here += 32;
      yield initField($here, party, "$floats", define(at + 1080, function party$floats$(site, count) {
        return startOnly(site, party$floats$$twin(deepened(site), count));
      }));
      function* party$push$$twin(site, list, value) {
        var $first = at + 1113;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setIndex($here, list, ($value = add($here + 8, ($value = length($here, list)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, value)) === null) {
          yield $value;
        }
        return ($value = length($here, list)) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, party, "$push", define(at + 1112, function party$push$(site, list, value) {
        if (site & $current.operatorMask) {
          return start(site, party$push$$twin(site, list, value));
        }
        var $first = at + 1112;
        var $here;
        $here = $first + 8;
        setIndex($here, list, add($here + 8, length($here, list), 1), value);
        return length($here, list);
      }));
      function* party$sum$$twin(site, list) {
        var $first = at + 1145;
        var $here;
        var $1, _, item, $value;
        var total = 0;
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($value = getField($here, chunk.env, "$ipairs")) === null ? yield $value : $value, list)) === null ? yield $value : $value;
        for (; (_ = ($value = advance($first + 16, $1)) === null ? yield $value : $value) !== undefined; ) {
          item = $1.value;
          $here = $first + 32;
          total = ($value = add($here, total, item)) === null ? yield $value : $value;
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
        var $1, _, item;
        var total = 0;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, getField($here, chunk.env, "$ipairs"), list);
        for (; (_ = advance($first + 16, $1)) !== undefined; ) {
          item = $1.value;
          $here = $first + 32;
          total = add($here, total, item);
        }
        if ($1.closes) {
          closeLast($first + 40);
        }
        return total;
      }));
      function* party$get$$twin(site, subject, key) {
        var $first = at + 1201;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = getIndex($here, subject, key)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$get", define(at + 1200, function party$get$(site, subject, key) {
        if (site & $current.indexMask) {
          return start(site, party$get$$twin(site, subject, key));
        }
        var $first = at + 1200;
        var $here;
        $here = $first + 8;
        return getIndex($here, subject, key);
      }));
      function* party$set$$twin(site, subject, key, value) {
        var $first = at + 1225;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setIndex($here, subject, key, value)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 24;
      yield initField($here, party, "$set", define(at + 1224, function party$set$(site, subject, key, value) {
        if (site & $current.indexMask) {
          return start(site, party$set$$twin(site, subject, key, value));
        }
        var $first = at + 1224;
        var $here;
        $here = $first + 8;
        setIndex($here, subject, key, value);
        return noResults(site);
      }));
      function* party$contents$$twin(site, subject) {
        var $first = at + 1248 + (site & 1);
        var $here;
        var $1, key, value, $value;
        var lines = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($value = getField($here, chunk.env, "$pairs")) === null ? yield $value : $value, subject)) === null ? yield $value : $value;
        for (; (key = ($value = advance($first + 16, $1)) === null ? yield $value : $value) !== undefined; ) {
          value = $1.value;
          $here = $first + 32;
          if (($value = setIndex($here, lines, ($value = add($here + 8, ($value = length($here, lines)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, ($value = concat($here + 24, ($value = toFunction(($value = $read_tostring($here - 24, chunk.env)) === null ? yield $value : $value)($here + 16, key)) === null ? yield $value : $value, "=", ($value = toFunction(($value = $read_tostring($here - 24, chunk.env)) === null ? yield $value : $value)($here + 16, value)) === null ? yield $value : $value)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 40)) === null) {
            yield $value;
          }
        }
        $here = $first + 64;
        if (($value = toFunction(($value = getField($here + 8, ($value = $read_table($here, chunk.env)) === null ? yield $value : $value, "$sort")) === null ? yield $value : $value)($here + 16, lines)) === null) {
          yield $value;
        }
        $here += 24;
        return tail(site, $here + 16, ($value = $read_concat($here + 8, ($value = $read_table($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, lines, " ");
      }
      $here += 120;
      yield initField($here, party, "$contents", define(at + 1248, function party$contents$(site, subject) {
        return startOnly(site, party$contents$$twin(deepened(site), subject));
      }));
      function* anonymous$$twin(site, count, step) {
        var $first = at + 1377;
        var $here;
        var $value;
        $here = $first + 8;
        count.value = ($value = add($here, count.value, step)) === null ? yield $value : $value;
        $here += 8;
        return results(site, [count.value, ($value = negate($here, count.value)) === null ? yield $value : $value]);
      }
      function anonymous$$make$2(count) {
        return define(at + 1376, function anonymous$(site, step) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin(site, count, step));
          }
          var $first = at + 1376;
          var $here;
          $here = $first + 8;
          count.value = add($here, count.value, step);
          $here += 8;
          return results(site, [count.value, negate($here, count.value)]);
        });
      }
      $here += 40;
      yield initField($here, party, "$counter", define(at + 1368, function party$counter$(site) {
        var count = { value: 0 };
        return anonymous$$make$2(count);
      }));
      function* party$call$$twin(site, f, varargs) {
        var $first = at + 1408 + (site & 1);
        var $here;
        var $value;
        $here = $first + 8;
        var list = { meta: undefined, arr: [undefined, ...allValues(($value = toFunction(f)($here + 2, ...varargs)) === null ? yield $value : $value)], hash: null };
        $here += 8;
        return results(site, [($value = length($here, list)) === null ? yield $value : $value, ($value = getIndex($here, list, 1)) === null ? yield $value : $value, ($value = getIndex($here, list, ($value = length($here, list)) === null ? yield $value : $value)) === null ? yield $value : $value]);
      }
      $here += 32;
      yield initField($here, party, "$call", define(at + 1408, function party$call$(site, f, ...varargs) {
        return startOnly(site, party$call$$twin(deepened(site), f, varargs));
      }));
      function* party$first$$twin(site, f, varargs) {
        var $first = at + 1441;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = toFunction(f)($here, ...varargs)) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$first", define(at + 1440, function party$first$(site, f, ...varargs) {
        if (site & 1) {
          return start(site, party$first$$twin(site, f, varargs));
        }
        var $first = at + 1440;
        var $here;
        $here = $first + 8;
        return toFunction(f)($here, ...varargs);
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
        var $value;
        $here = $first + 8;
        return results(site, [($value = toFunction(($value = getField($here, chunk.env, "$select")) === null ? yield $value : $value)($here + 8, "#", ...varargs)) === null ? yield $value : $value, ...varargs]);
      }
      $here += 32;
      yield initField($here, party, "$count", define(at + 1488, function party$count$(site, ...varargs) {
        if (site & 1) {
          return start(site, party$count$$twin(site, varargs));
        }
        var $first = at + 1488;
        var $here;
        $here = $first + 8;
        return results(site, [toFunction(getField($here, chunk.env, "$select"))($here + 8, "#", ...varargs), ...varargs]);
      }));
      function* party$bounce$$twin(site, mine, theirs, left, total) {
        var $first = at + 1520 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        if ($here = $first + 8, ($value = equals($here, left, 0)) === null ? yield $value : $value) {
          return results(site, [total, "done"]);
        }
        $here += 8;
        $1 = ($value = getField($here, theirs, "$bounce")) === null ? yield $value : $value;
        $2 = ($value = subtract($here + 8, left, 1)) === null ? yield $value : $value;
        $3 = ($value = add($here + 16, total, 1)) === null ? yield $value : $value;
        return tail(site, $here + 24, $1)(site + 33554432, theirs, mine, $2, $3);
      }
      $here += 56;
      yield initField($here, party, "$bounce", define(at + 1520, function party$bounce$(site, mine, theirs, left, total) {
        return startOnly(site, party$bounce$$twin(deepened(site), mine, theirs, left, total));
      }));
      function* anonymous$$twin$2(site, last, _, index) {
        var $first = at + 1585;
        var $here;
        var $value;
        if ($here = $first + 8, ($value = lessThan($here, index, last)) === null ? yield $value : $value) {
          $here += 8;
          return results(site, [($value = add($here, index, 1)) === null ? yield $value : $value, ($value = multiply($here + 8, index, index)) === null ? yield $value : $value]);
        }
        return noResults(site);
      }
      function anonymous$$make$3(last) {
        return define(at + 1584, function anonymous$(site, _, index) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin$2(site, last, _, index));
          }
          var $first = at + 1584;
          var $here;
          if ($here = $first + 8, lessThan($here, index, last)) {
            $here += 8;
            return results(site, [add($here, index, 1), multiply($here + 8, index, index)]);
          }
          return noResults(site);
        });
      }
      $here += 48;
      yield initField($here, party, "$range", define(at + 1576, function party$range$(site, last) {
        return results(site, [anonymous$$make$3(last), undefined, 0]);
      }));
      function* party$collect$$twin(site, varargs) {
        var $first = at + 1624 + (site & 1);
        var $here;
        var $1, index, value, $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = openLoop($here, varargs);
        for (; (index = ($value = advance($first + 8, $1)) === null ? yield $value : $value) !== undefined; ) {
          value = $1.value;
          $here = $first + 16;
          if (($value = setIndex($here, list, ($value = add($here + 8, ($value = length($here, list)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, ($value = concat($here + 16, index, ":", value)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 24)) === null) {
            yield $value;
          }
        }
        $here = $first + 40;
        return tail(site, $here + 16, ($value = $read_concat($here + 8, ($value = $read_table($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, list, " ");
      }
      $here += 72;
      yield initField($here, party, "$collect", define(at + 1624, function party$collect$(site, ...varargs) {
        return startOnly(site, party$collect$$twin(deepened(site), varargs));
      }));
      function* party$descend$$twin(site, mine, theirs, depth) {
        var $first = at + 1696 + (site & 1);
        var $here;
        var $value;
        if ($here = $first + 8, ($value = equals($here, depth, 0)) === null ? yield $value : $value) {
          $here += 8;
          return tail(site, $here + 16, ($value = $read_yield($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, "bottom");
        }
        var total = 0;
        for (var turn = 1; turn <= 2; turn += 1) {
          $here = $first + 40;
          total = ($value = add($here + 32, total, ($value = multiply($here + 24, turn, ($value = toFunction(($value = getField($here, theirs, "$descend")) === null ? yield $value : $value)($here + 16, theirs, mine, ($value = subtract($here + 8, depth, 1)) === null ? yield $value : $value)) === null ? yield $value : $value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 80;
        return ($value = add($here + 24, total, ($value = toFunction(($value = $read_yield($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)($here + 16, depth)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 120;
      yield initField($here, party, "$descend", define(at + 1696, function party$descend$(site, mine, theirs, depth) {
        return startOnly(site, party$descend$$twin(deepened(site), mine, theirs, depth));
      }));
      function* party$thread$$twin(site, f) {
        var $first = at + 1817;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($value = getField($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value, "$create")) === null ? yield $value : $value)(site + 33554432, f);
      }
      $here += 40;
      yield initField($here, party, "$thread", define(at + 1816, function party$thread$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$thread$$twin(site, f));
        }
        var $first = at + 1816;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 16, getField($here + 8, $read_coroutine($here, chunk.env), "$create"))(site + 33554432, f);
      }));
      function* party$drive$$twin(site, thread, varargs) {
        var $first = at + 1856 + (site & 1);
        var $here;
        var $1, $value;
        var seen = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = allValues(($value = toFunction(($value = getField($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value, "$resume")) === null ? yield $value : $value)($here + 18, thread, ...varargs)) === null ? yield $value : $value);
        var succeeded = $1[0];
        var value = $1[1];
        for (; ($here = $first + 32, (($value = toFunction(($value = getField($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value, "$status")) === null ? yield $value : $value)($here + 16, thread)) === null ? yield $value : $value) === "suspended"); ) {
          $here += 24;
          if (($value = setIndex($here, seen, ($value = add($here + 8, ($value = length($here, seen)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, ($value = toFunction(($value = $read_tostring($here + 16, chunk.env)) === null ? yield $value : $value)($here + 24, value)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 32;
          $1 = allValues(($value = toFunction(($value = getField($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value, "$resume")) === null ? yield $value : $value)($here + 26, thread, ($value = length($here + 16, seen)) === null ? yield $value : $value)) === null ? yield $value : $value);
          value = $1[1];
          succeeded = $1[0];
        }
        $here = $first + 120;
        return results(site, [($value = toFunction(($value = $read_concat($here + 8, ($value = $read_table($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)($here + 16, seen, " ")) === null ? yield $value : $value, succeeded, value]);
      }
      $here += 152;
      yield initField($here, party, "$drive", define(at + 1856, function party$drive$(site, thread, ...varargs) {
        return startOnly(site, party$drive$$twin(deepened(site), thread, varargs));
      }));
      function* __index$$twin(site, _, key) {
        var $first = at + 2025;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($value = $read_yield($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, key);
      }
      function __index$$make() {
        return define(at + 2024, function __index$(site, _, key) {
          if (site & $current.indexMask) {
            return start(site, __index$$twin(site, _, key));
          }
          var $first = at + 2024;
          var $here;
          $here = $first + 8;
          return tail(site, $here + 16, $read_yield($here + 8, $read_coroutine($here, chunk.env)))(site + 33554432, key);
        });
      }
      function* __add$$twin(site) {
        var $first = at + 2057;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($value = $read_yield($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, "add");
      }
      function __add$$make() {
        return define(at + 2056, function __add$(site) {
          if (site & $current.indexMask) {
            return start(site, __add$$twin(site));
          }
          var $first = at + 2056;
          var $here;
          $here = $first + 8;
          return tail(site, $here + 16, $read_yield($here + 8, $read_coroutine($here, chunk.env)))(site + 33554432, "add");
        });
      }
      function* __lt$$twin(site) {
        var $first = at + 2089;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($value = $read_yield($here + 8, ($value = $read_coroutine($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, "less");
      }
      function __lt$$make() {
        return define(at + 2088, function __lt$(site) {
          if (site & $current.indexMask) {
            return start(site, __lt$$twin(site));
          }
          var $first = at + 2088;
          var $here;
          $here = $first + 8;
          return tail(site, $here + 16, $read_yield($here + 8, $read_coroutine($here, chunk.env)))(site + 33554432, "less");
        });
      }
      function* party$pauser$$twin(site) {
        var $first = at + 2009;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 104, ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value)(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) });
      }
      $here += 128;
      yield initField($here, party, "$pauser", define(at + 2008, function party$pauser$(site) {
        if (site & 1) {
          return start(site, party$pauser$$twin(site));
        }
        var $first = at + 2008;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 104, $read_setmetatable($here, chunk.env))(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(__index$$make()), $__add: watchOperator(__add$$make()), $__lt: watchOperator(__lt$$make()) });
      }));
      function* party$touch$$twin(site, object) {
        var $first = at + 2136 + (site & 1);
        var $here;
        var $value;
        $here = $first + 8;
        return (($value = lessThan($here, object, object)) === null ? yield $value : $value) && (($value = add($here + 24, ($value = add($here + 16, ($value = getField($here + 8, object, "$missing")) === null ? yield $value : $value, ($value = add($here + 8, object, 1)) === null ? yield $value : $value)) === null ? yield $value : $value, ($value = getIndex($here + 8, object, 5)) === null ? yield $value : $value)) === null ? yield $value : $value);
      }
      $here += 48;
      yield initField($here, party, "$touch", define(at + 2136, function party$touch$(site, object) {
        return startOnly(site, party$touch$$twin(deepened(site), object));
      }));
      function* party$raise$$twin(site, value, level) {
        var $first = at + 2185;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = toFunction(($value = getField($here, chunk.env, "$error")) === null ? yield $value : $value)(withCaller($here + 8, site), value, level)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 32;
      yield initField($here, party, "$raise", define(at + 2184, function party$raise$(site, value, level) {
        if (site & 1) {
          return start(site, party$raise$$twin(site, value, level));
        }
        var $first = at + 2184;
        var $here;
        $here = $first + 8;
        toFunction(getField($here, chunk.env, "$error"))(withCaller($here + 8, site), value, level);
        return noResults(site);
      }));
      function* party$relay$$twin(site, f, varargs) {
        var $first = at + 2217;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = toFunction(f)($here, ...varargs)) === null) {
          yield $value;
        }
        return "not reached";
      }
      $here += 24;
      yield initField($here, party, "$relay", define(at + 2216, function party$relay$(site, f, ...varargs) {
        if (site & 1) {
          return start(site, party$relay$$twin(site, f, varargs));
        }
        var $first = at + 2216;
        var $here;
        $here = $first + 8;
        toFunction(f)($here, ...varargs);
        return "not reached";
      }));
      function* party$fault$$twin(site, subject) {
        var $first = at + 2241;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = getField($here + 8, ($value = getField($here, subject, "$inner")) === null ? yield $value : $value, "$value")) === null ? yield $value : $value;
      }
      $here += 32;
      yield initField($here, party, "$fault", define(at + 2240, function party$fault$(site, subject) {
        if (site & $current.indexMask) {
          return start(site, party$fault$$twin(site, subject));
        }
        var $first = at + 2240;
        var $here;
        $here = $first + 8;
        return getField($here + 8, getField($here, subject, "$inner"), "$value");
      }));
      function* party$try$$twin(site, f, varargs) {
        var $first = at + 2273;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = getField($here, chunk.env, "$pcall")) === null ? yield $value : $value)(site + 33554432, f, ...varargs);
      }
      $here += 32;
      yield initField($here, party, "$try", define(at + 2272, function party$try$(site, f, ...varargs) {
        if (site & $current.indexMask) {
          return start(site, party$try$$twin(site, f, varargs));
        }
        var $first = at + 2272;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, getField($here, chunk.env, "$pcall"))(site + 33554432, f, ...varargs);
      }));
      function* anonymous$$twin$3(site, problem) {
        var $first = at + 2321;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = concat($here + 16, "handled ", ($value = toFunction(($value = $read_tostring($here, chunk.env)) === null ? yield $value : $value)($here + 8, problem)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      function anonymous$$make$4() {
        return define(at + 2320, function anonymous$(site, problem) {
          if (site & 1) {
            return start(site, anonymous$$twin$3(site, problem));
          }
          var $first = at + 2320;
          var $here;
          $here = $first + 8;
          return concat($here + 16, "handled ", toFunction($read_tostring($here, chunk.env))($here + 8, problem));
        });
      }
      function* party$handle$$twin(site, f) {
        var $first = at + 2305;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 40, ($value = getField($here, chunk.env, "$xpcall")) === null ? yield $value : $value)(site + 33554432, f, anonymous$$make$4());
      }
      $here += 64;
      yield initField($here, party, "$handle", define(at + 2304, function party$handle$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$handle$$twin(site, f));
        }
        var $first = at + 2304;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 40, getField($here, chunk.env, "$xpcall"))(site + 33554432, f, anonymous$$make$4());
      }));
      function* party$setGlobal$$twin(site, value) {
        var $first = at + 2369;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = setField($here, chunk.env, "$sharedGlobal", value)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 24;
      yield initField($here, party, "$setGlobal", define(at + 2368, function party$setGlobal$(site, value) {
        if (site & $current.indexMask) {
          return start(site, party$setGlobal$$twin(site, value));
        }
        var $first = at + 2368;
        var $here;
        $here = $first + 8;
        setField($here, chunk.env, "$sharedGlobal", value);
        return noResults(site);
      }));
      function* party$getGlobal$$twin(site) {
        var $first = at + 2393;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = getField($here, chunk.env, "$sharedGlobal")) === null ? yield $value : $value;
      }
      $here += 24;
      yield initField($here, party, "$getGlobal", define(at + 2392, function party$getGlobal$(site) {
        if (site & $current.indexMask) {
          return start(site, party$getGlobal$$twin(site));
        }
        var $first = at + 2392;
        var $here;
        $here = $first + 8;
        return getField($here, chunk.env, "$sharedGlobal");
      }));
      function* party$floor$$twin(site, number) {
        var $first = at + 2417;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 16, ($value = $read_floor($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value)(site + 33554432, number);
      }
      $here += 40;
      yield initField($here, party, "$floor", define(at + 2416, function party$floor$(site, number) {
        if (site & $current.indexMask) {
          return start(site, party$floor$$twin(site, number));
        }
        var $first = at + 2416;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 16, $read_floor($here + 8, $read_math($here, chunk.env)))(site + 33554432, number);
      }));
      function* party$replaceFloor$$twin(site, f) {
        var $first = at + 2457;
        var $here;
        var $value;
        $here = $first + 8;
        var old = ($value = $read_floor($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value;
        if (($value = $set_floor($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value, f)) === null) {
          yield $value;
        }
        return old;
      }
      $here += 32;
      yield initField($here, party, "$replaceFloor", define(at + 2456, function party$replaceFloor$(site, f) {
        if (site & $current.indexMask) {
          return start(site, party$replaceFloor$$twin(site, f));
        }
        var $first = at + 2456;
        var $here;
        $here = $first + 8;
        var old = $read_floor($here + 8, $read_math($here, chunk.env));
        $set_floor($here + 8, $read_math($here, chunk.env), f);
        return old;
      }));
      return party;
    };
  }
});
