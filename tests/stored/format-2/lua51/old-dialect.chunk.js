import {NO_ITEMS, add, allValues, baseLibrary, bitLibrary, coreLibrary, coroutineLibrary, current, debugInfoLibrary, debugLibrary, debugUpvalueLibrary, defineChunk, defineWithin, doubleModulo, equals, errorLibrary, garbageLibrary, getField, getKey, initField, ioLibrary, iterationLibrary, latestClosures, lua51, lua51Library, mathLibrary, mathRandomLibrary, metatableLibrary, noResults, osDateLibrary, osLibrary, packVarargs, packageLibrary, pcallLibrary, rawLibrary, requireLibrary, results, showsAllFields, stackLibrary, start, stringLibrary, tableLibrary, tableSortLibrary, tail, toFunction, tonumberLibrary, withCaller} from "moonlift/runtime/v1";
import {precompiledLibrary} from "moonlift/precompiled/v1";
export default defineChunk({
  format: 2,
  name: "@old-dialect.lua",
  metered: false,
  sites: "F14 0 1 1 1;2u_ENV;gpackage;gmodule;2F0 0 0 1 0;larg;@0u_ENV;1u_ENV;gcount;gprint;1u_ENV;gunpack;gprint;2F0 0 1 0 1;u_ENV;1@0u_ENV;gsetfenv;1u_ENV;lread;ggetfenv;;gprint;1u_ENV;gloadstring;;gprint;1u_ENV;F0 0 0 0 0;lt;fa;@0gpcall;gprint;1u_ENV;gcoroutine;F0 1 1 0 1;u_ENV;gcoroutine;la;fyield;@0fwrap;;gtable;fgetn;gprint",
  fields: "module package seeall n count print _NAME unpack value setfenv getfenv _M loadstring pcall a b coroutine wrap yield table getn",
  dialect: lua51,
  libraries: [
    lua51Library,
    coreLibrary,
    baseLibrary,
    errorLibrary,
    iterationLibrary,
    pcallLibrary,
    rawLibrary,
    tonumberLibrary,
    requireLibrary,
    packageLibrary,
    metatableLibrary,
    garbageLibrary,
    coroutineLibrary,
    tableLibrary,
    tableSortLibrary,
    ioLibrary,
    osLibrary,
    osDateLibrary,
    stringLibrary,
    mathLibrary,
    mathRandomLibrary,
    bitLibrary,
    debugLibrary,
    debugInfoLibrary,
    debugUpvalueLibrary,
    stackLibrary,
    precompiledLibrary(["return 1 / 2, ...", anchor$ => ({
      format: 2,
      name: "@",
      metered: false,
      sites: "F1 0 1 1 1",
      fields: "",
      dialect: lua51,
      libraries: [lua51Library, coreLibrary],
      anchor: () => anchor$,
      create: function (at) {
        return function* main$(site, chunk, varargs) {
          var $latest = latestClosures(chunk, 1);
          $latest[0] = chunk;
          return results(site, [0.5, ...varargs]);
        };
      }
    })])
  ],
  create: function (at) {
    function $get_n(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$n) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$n ?? getField(from, subject, "$n");
    }
    var $current = current;
    function $get_value(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$value) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$value ?? getField(from, subject, "$value");
    }
    var $NO_ITEMS = NO_ITEMS;
    function $get_a(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$a) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$a ?? getField(from, subject, "$a");
    }
    function $get_b(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$b) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$b ?? getField(from, subject, "$b");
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
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2;
      var $latest = latestClosures(chunk, 5);
      $latest[0] = chunk;
      $here = $first + 8;
      $1 = toFunction(yield getField($here, chunk.env, "$module"));
      $2 = yield getField($here + 8, yield getField($here, chunk.env, "$package"), "$seeall");
      yield $1(withCaller($here + 16, site, chunk), "shapes", $2);
      function* count$$twin(site, count$, varargs) {
        var $first = at + 33;
        var $here;
        var $1, $2, $value;
        var arg = packVarargs(varargs);
        $here = $first + 8;
        $1 = arg !== undefined && ($value = arg.$n) !== undefined ? $value : ($value = $get_n($here, arg)) === null ? yield $value : $value;
        $2 = arg !== undefined && (1 & 1073741823) === 1 && ($2 = arg.arr) !== undefined && ($value = $2[1]) !== undefined ? $value : ($value = getKey($here, arg, 1, arg?.hash)) === null ? yield $value : $value;
        return site & 2 ? [$1, $2] : $1;
      }
      $here += 40;
      $1 = defineWithin(at + 32, chunk.env, function count$(site, ...varargs) {
        if (site & $current.indexMask) {
          return start(site, count$$twin(site, count$, varargs));
        }
        var $first = at + 32;
        var $here;
        var $1, $2, $value;
        var arg = packVarargs(varargs);
        $here = $first + 8;
        $1 = arg !== undefined && ($value = arg.$n) !== undefined ? $value : $get_n($here, arg);
        $2 = arg !== undefined && (1 & 1073741823) === 1 && ($2 = arg.arr) !== undefined && ($value = $2[1]) !== undefined ? $value : getKey($here, arg, 1, arg?.hash);
        return site & 2 ? [$1, $2] : $1;
      });
      yield initField($here, chunk.env, "$count", $1);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, yield getField($here, chunk.env, "$_NAME"), ...allValues(yield toFunction(yield getField($here, chunk.env, "$count"))($here + 10, "a", undefined)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, 5, doubleModulo(7, -3), 9007199254740992, 1000000000000000, ...allValues(yield toFunction(yield getField($here, chunk.env, "$unpack"))($here + 10, { meta: undefined, arr: [undefined, 1, 2], hash: null })));
      function* read$$twin(site, read) {
        var $first = at + 105;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = read.env;
        return $1 !== undefined && ($value = $1.$value) !== undefined ? $value : ($value = $get_value($here, $1)) === null ? yield $value : $value;
      }
      var read = defineWithin(at + 104, chunk.env, function read(site) {
        if (site & $current.indexMask) {
          return start(site, read$$twin(site, read));
        }
        var $first = at + 104;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = read.env;
        return $1 !== undefined && ($value = $1.$value) !== undefined ? $value : $get_value($here, $1);
      });
      $here += 40;
      yield toFunction(yield getField($here, chunk.env, "$setfenv"))(withCaller($here + 8, site, chunk), read, { meta: undefined, arr: $NO_ITEMS, hash: null, $value: "private" });
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield read($here + 8), yield getField($here + 24, yield toFunction(yield getField($here, chunk.env, "$getfenv"))(withCaller($here + 16, site, chunk), read), "$value"), yield equals($here + 24, yield toFunction(yield getField($here, chunk.env, "$getfenv"))(withCaller($here + 16, site, chunk), 1), yield getField($here, chunk.env, "$_M")));
      $here += 40;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, ...allValues(yield toFunction(yield toFunction(yield getField($here, chunk.env, "$loadstring"))($here + 8, "return 1 / 2, ..."))($here + 18, "x")));
      function* anonymous$$twin(site, anonymous$) {
        var $first = at + 217;
        var $here;
        var $1, $value;
        var t = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = ($value = t.$a) !== undefined ? $value : ($value = $get_a($here, t)) === null ? yield $value : $value;
        return $1 !== undefined && ($value = $1.$b) !== undefined ? $value : ($value = $get_b($here + 8, $1)) === null ? yield $value : $value;
      }
      $here += 32;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 34, defineWithin(at + 216, chunk.env, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin(site, anonymous$));
        }
        var $first = at + 216;
        var $here;
        var $1, $value;
        var t = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = ($value = t.$a) !== undefined ? $value : $get_a($here, t);
        return $1 !== undefined && ($value = $1.$b) !== undefined ? $value : $get_b($here + 8, $1);
      }))));
      function* anonymous$$twin$2(site, anonymous$, a) {
        var $first = at + 273;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = anonymous$.env;
        $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value;
        $2 = $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : ($value = $read_yield($here + 8, $1)) === null ? yield $value : $value;
        $3 = typeof a === "number" ? a + 1 : ($value = add($here + 16, a, 1)) === null ? yield $value : $value;
        return tail(site, $here + 24, $2)(site + 33554432, $3);
      }
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 88, yield toFunction(yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$coroutine"), "$wrap"))($here + 56, $latest[4] = defineWithin(at + 272, chunk.env, function anonymous$(site, a) {
        if (site & $current.operatorMask) {
          return start(site, anonymous$$twin$2(site, anonymous$, a));
        }
        var $first = at + 272;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = anonymous$.env;
        $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1);
        $2 = $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : $read_yield($here + 8, $1);
        $3 = typeof a === "number" ? a + 1 : add($here + 16, a, 1);
        return tail(site, $here + 24, $2)(site + 33554432, $3);
      })))($here + 64, 1), ...allValues(yield toFunction(yield getField($here + 72, yield getField($here, chunk.env, "$table"), "$getn"))($here + 82, { meta: undefined, arr: [undefined, 1, 2], hash: null })));
      return noResults(site);
    };
  }
});
