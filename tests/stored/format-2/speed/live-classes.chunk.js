import {NO_ITEMS, NO_VALUES, allValues, baseLibrary, concat, coreLibrary, current, define, defineChunk, equals, getField, getIndex, inheriting, initField, lua54, makeRoom, metatableLibrary, noResults, rawLibrary, setIndex, setmetatable, showsAllFields, stackLibrary, start, stringLibrary, stringPackLibrary, tail, toFunction, watchIndexer} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@live-classes.lua",
  metered: false,
  sites: "F49 0 1 1 1;2F0 1 0 0 0;lf;2F0 1 0 2 0;@0lBase;1u_ENV;gsetmetatable;1u_ENV;gsetmetatable;1F0 0 2 0 1;u_ENV;gsetmetatable;2@0lnew;lobjects;1lobjects;1F2 1 4 0 1;1u_ENV;F0 0 2 0 0;ufirst;mname;usecond; c%20;@15uoften;F0 0 1 0 0;ufirst;@15gprint;3@0lshow;1F0 1 0 2 0;@0lMiddle;1lshow;1F0 0 0 0 0;@0lMiddle;1lshow;1lMiddle;1lshow;1lBase;1lshow;1u_ENV;grawset;1lshow;1u_ENV;ggetmetatable;F0 0 0 0 0;@0;1lshow;1u_ENV;F0 2 0 0 0;F0 0 0 0 0;@0gsetmetatable;1lshow;2u_ENV;;ggetmetatable;gprint;1u_ENV;ggetmetatable;;1lshow;1u_ENV;ggetmetatable;F0 2 1 0 1;u_ENV;gprint;@0;1lfirst;lsecond;1u_ENV;lfirst;lsecond;gprint;1u_ENV;gsetmetatable;1u_ENV;lfirst;gprint;3lSelf;1lSelf;1F0 0 2 0 1;u_ENV;gsetmetatable;@0loften;1u_ENV;F0 0 1 0 0;uinstance;@0loften;gprint;1lSelf;1u_ENV;F0 0 1 0 0;uinstance;@0loften;gprint;1lSelf;1u_ENV;F0 0 1 0 0;uinstance;@0loften;gprint",
  fields: "name setmetatable __index own print extra rawset getmetatable __newindex fresh value",
  dialect: lua54,
  libraries: [coreLibrary, baseLibrary, rawLibrary, metatableLibrary, stringLibrary, stringPackLibrary, stackLibrary],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    var $setmetatable = setmetatable;
    var $current = current;
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    function $read_print(from, subject) {
      return subject?.$print ?? $get_print(from, subject);
    }
    function $get_name(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$name) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$name ?? getField(from, subject, "$name");
    }
    function $read_name(from, subject) {
      return subject?.$name ?? $get_name(from, subject);
    }
    var $isInteger = Number.isSafeInteger;
    function $get_extra(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$extra) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$extra ?? getField(from, subject, "$extra");
    }
    var $isArray = Array.isArray;
    function $get_value(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$value) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$value ?? getField(from, subject, "$value");
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $value;
      function* often$$twin(site, f) {
        var $first = at + 9;
        var $here;
        var value = undefined;
        for (var _ = 1; _ <= 300; _ += 1) {
          $here = $first + 8;
          value = toFunction(f)($here) ?? (yield);
        }
        return value;
      }
      var often = define(at + 8, function often(site, f) {
        if (site & 1) {
          return start(site, often$$twin(site, f));
        }
        var $first = at + 8;
        var $here;
        var value = undefined;
        for (var _ = 1; _ <= 300; _ += 1) {
          $here = $first + 8;
          value = (typeof f === "function" ? f : toFunction(f))($here);
        }
        return value;
      });
      var Base = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here = $first + 32;
      yield initField($here, Base, "$name", define(at + 24, function Base$name$(site, self) {
        return "base";
      }));
      $here += 8;
      var Middle = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: Base });
      $here += 16;
      var Leaf = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(Middle) });
      function* new$$twin(site) {
        var $first = at + 73;
        var $here;
        var $1, $2, $3, $subject, $value;
        $here = $first + 8;
        $1 = ($subject = chunk.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $own: 1 };
        $3 = inheriting($1, Leaf);
        return tail(site, $here + 8, $1)(site + 33554432, $2, $3);
      }
      var new$1 = define(at + 72, function new$1(site) {
        if (site & $current.indexMask) {
          return start(site, new$$twin(site));
        }
        var $first = at + 72;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $own: 1 };
        return $1 === $setmetatable && ($value = Leaf?.hash?.heirs) !== undefined && $2.hash === null ? ($2.meta = $value.meta, $2.hash = $value, $2) : ($3 = inheriting($1, Leaf), tail(site, $here + 8, $1)(site + 33554432, $2, $3));
      });
      var objects = { meta: undefined, arr: $NO_ITEMS, hash: null };
      if ((site & 1) === 0) {
        for (var i = 1; i <= 300; i += 1) {
          $here = at + 96;
          $1 = new$1($here);
          if (($2 = objects.arr) !== undefined && ($2[i] !== undefined || objects.hash === null && makeRoom($2, i, $1))) {
            $2[i] = $1;
          } else {
            setIndex($here + 8, objects, i, $1);
          }
        }
      } else {
        for (var i = 1; i <= 300; i += 1) {
          $here = $first + 96;
          if (($value = setIndex($here + 8, objects, i, new$1($here) ?? (yield))) === null) {
            yield $value;
          }
        }
      }
      $here = $first + 112;
      var first = yield getIndex($here, objects, 299);
      var second = yield getIndex($here, objects, 300);
      function* anonymous$$twin(site) {
        var $first = at + 137;
        var $here;
        var $value;
        $here = $first + 8;
        return concat($here + 24, toFunction(first?.$name ?? (($value = $get_name($here, first)) === null ? yield $value : $value))($here + 8, first) ?? (yield), " ", toFunction(second?.$name ?? (($value = $get_name($here + 16, second)) === null ? yield $value : $value))($here + 8, second) ?? (yield)) ?? (yield);
      }
      function anonymous$$make() {
        return define(at + 136, function anonymous$(site) {
          if (site & 1) {
            return start(site, anonymous$$twin(site));
          }
          var $first = at + 136;
          var $here;
          var $1, $2, $value;
          $here = $first + 8;
          $1 = (first !== undefined && typeof ($value = first.$name ?? first.hash?.$name?.$name) === "function" ? $value : toFunction($read_name($here, first)))($here + 8, first);
          $2 = (second !== undefined && typeof ($value = second.$name ?? second.hash?.$name?.$name) === "function" ? $value : toFunction($read_name($here + 16, second)))($here + 8, second);
          return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " " + $2 : concat($here + 24, $1, " ", $2);
        });
      }
      function* anonymous$$twin$2(site) {
        var $first = at + 185;
        var $here;
        var $value;
        $here = $first + 8;
        return first?.$extra ?? (($value = $get_extra($here, first)) === null ? yield $value : $value);
      }
      function anonymous$$make$2() {
        return define(at + 184, function anonymous$(site) {
          if (site & $current.indexMask) {
            return start(site, anonymous$$twin$2(site));
          }
          var $first = at + 184;
          var $here;
          var $value;
          $here = $first + 8;
          return first !== undefined && ($value = first.$extra) !== undefined ? $value : $get_extra($here, first);
        });
      }
      function* show$$twin(site, step) {
        var $first = at + 121;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 72, step, often($here + 48, anonymous$$make()) ?? (yield), ...allValues(often($here + 50, anonymous$$make$2()) ?? (yield)))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var show = define(at + 120, function show(site, step) {
        if (site & 1) {
          return start(site, show$$twin(site, step));
        }
        var $first = at + 120;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = often($here + 48, anonymous$$make());
        $4 = often($here + 50, anonymous$$make$2());
        if ($isArray($4)) {
          $2($here + 72, step, $3, ...$4);
        } else {
          $2($here + 72, step, $3, $4);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      $here += 96;
      yield show($here, "at first");
      $here += 16;
      yield initField($here, Middle, "$name", define(at + 216, function Middle$name$(site, self) {
        return "middle";
      }));
      $here += 8;
      yield show($here, "overridden");
      $here += 16;
      yield initField($here, Middle, "$name", define(at + 240, function Middle$name$(site) {
        return "replaced";
      }));
      $here += 8;
      yield show($here, "replaced");
      $here += 8;
      yield initField($here, Middle, "$name", undefined);
      $here += 8;
      yield show($here, "removed");
      $here += 8;
      yield setIndex($here, Base, "ex" + "tra", 5);
      $here += 8;
      yield show($here, "computed key");
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$rawset"))($here + 8, Leaf, "extra", false);
      $here += 16;
      yield show($here, "raw false");
      $here += 8;
      yield initField($here + 24, yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 8, Leaf), "$__index", { meta: undefined, arr: $NO_ITEMS, hash: null, $name: define(at + 336, function name$(site) {
        return "other";
      }) });
      $here += 32;
      yield show($here, "other parent");
      function anonymous$$make$3() {
        return define(at + 376, function anonymous$(site) {
          return "function";
        });
      }
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 24, Leaf, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(define(at + 368, function __index$(site, _, key) {
        return key === "name" ? anonymous$$make$3() : undefined;
      })) });
      $here += 32;
      yield show($here, "handler");
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, yield equals($here + 8, yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 16, first), yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 16, second)), yield equals($here + 8, yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 16, first), yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 16, first)));
      $here += 32;
      yield initField($here + 16, yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 8, first), "$__index", Base);
      $here += 24;
      yield show($here, "one object's own metatable");
      function* __newindex$$twin(site, _, key) {
        var $first = at + 481;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 8, "newindex", key)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 8;
      yield initField($here + 40, yield toFunction(yield getField($here, chunk.env, "$getmetatable"))($here + 8, second), "$__newindex", watchIndexer(define(at + 480, function __newindex$(site, _, key) {
        if (site & 1) {
          return start(site, __newindex$$twin(site, _, key));
        }
        var $first = at + 480;
        var $here;
        var $1, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1)))($here + 8, "newindex", key);
        return site & 2 ? NO_VALUES : undefined;
      })));
      $here += 48;
      yield initField($here + 8, second, "$fresh", 2);
      yield initField($here, first, "$fresh", 1);
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, yield getField($here + 8, first, "$fresh"), yield getField($here + 16, second, "$fresh"));
      $here += 32;
      yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, first, undefined);
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, yield getField($here + 8, first, "$name"), yield getField($here + 8, first, "$own"));
      var Self = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 24;
      yield initField($here, Self, "$__index", Self);
      $here += 8;
      yield initField($here, Self, "$value", 1);
      function* anonymous$$twin$3(site) {
        var $first = at + 617;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($subject = chunk.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value))(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, Self);
      }
      $here += 32;
      var instance = yield often($here, define(at + 616, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$3(site));
        }
        var $first = at + 616;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        return $1 === $setmetatable && ($value = Self?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = Self, $2.hash = $value, $2) : tail(site, $here + 8, $1)(site + 33554432, $2, Self);
      }));
      function* anonymous$$twin$4(site) {
        var $first = at + 657;
        var $here;
        var $value;
        $here = $first + 8;
        return instance?.$value ?? (($value = $get_value($here, instance)) === null ? yield $value : $value);
      }
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ...allValues(yield often($here + 26, define(at + 656, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$4(site));
        }
        var $first = at + 656;
        var $here;
        var $value;
        $here = $first + 8;
        return instance !== undefined && ($value = instance.$value) !== undefined ? $value : $get_value($here, instance);
      }))));
      $here += 40;
      yield initField($here, Self, "$__index", { meta: undefined, arr: $NO_ITEMS, hash: null, $value: 2 });
      function* anonymous$$twin$5(site) {
        var $first = at + 705;
        var $here;
        var $value;
        $here = $first + 8;
        return instance?.$value ?? (($value = $get_value($here, instance)) === null ? yield $value : $value);
      }
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ...allValues(yield often($here + 26, define(at + 704, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$5(site));
        }
        var $first = at + 704;
        var $here;
        var $value;
        $here = $first + 8;
        return instance !== undefined && ($value = instance.$value) !== undefined ? $value : $get_value($here, instance);
      }))));
      $here += 40;
      yield initField($here, Self, "$__index", watchIndexer(undefined));
      function* anonymous$$twin$6(site) {
        var $first = at + 753;
        var $here;
        var $value;
        $here = $first + 8;
        return instance?.$value ?? (($value = $get_value($here, instance)) === null ? yield $value : $value);
      }
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ...allValues(yield often($here + 26, define(at + 752, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$6(site));
        }
        var $first = at + 752;
        var $here;
        var $value;
        $here = $first + 8;
        return instance !== undefined && ($value = instance.$value) !== undefined ? $value : $get_value($here, instance);
      }))));
      return noResults(site);
    };
  }
});
