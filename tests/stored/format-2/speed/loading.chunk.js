import {Float, NO_ITEMS, NO_VALUES, allValues, baseLibrary, coreLibrary, coroutineLibrary, debugInfoLibrary, debugLibrary, debugUpvalueLibrary, define, defineChunk, errorLibrary, garbageLibrary, getField, hintLibrary, initField, ioLibrary, iterationLibrary, lua54, mathLibrary, mathRandomLibrary, metatableLibrary, multiply, noResults, osDateLibrary, osLibrary, packageLibrary, pcallLibrary, rawLibrary, requireLibrary, schedulerLibrary, showsAllFields, stackLibrary, start, stringLibrary, stringPackLibrary, tableLibrary, tableSortLibrary, toFunction, tonumberLibrary, utf8Library} from "moonlift/runtime/v1";
import {loadLibrary} from "moonlift/load";
export default defineChunk({
  format: 2,
  name: "@loading.lua",
  metered: false,
  sites: "F17 0 1 1 1;3lCounter;1u_ENV;gsetmetatable;3u_ENV;gload;gassert;;1u_ENV;lcounter;madvance;gprint;3u_ENV;gload;;lenvironment;gprint;1u_ENV;gload;gprint;1u_ENV;gload;gpcall;gprint;2u_ENV;gcoroutine;gload;fwrap;1u_ENV;F0 1 1 0 1;u_ENV;gcoroutine;ln;fyield;@0lproduce;gprint",
  fields: "step __index setmetatable value assert load print advance base answer pcall coroutine wrap yield",
  dialect: lua54,
  libraries: [
    coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, tonumberLibrary, requireLibrary, packageLibrary, metatableLibrary, garbageLibrary, coroutineLibrary,
    tableLibrary, tableSortLibrary, ioLibrary, osLibrary, osDateLibrary, stringLibrary, stringPackLibrary, mathLibrary, mathRandomLibrary, utf8Library, debugLibrary, debugInfoLibrary,
    debugUpvalueLibrary, schedulerLibrary, stackLibrary, hintLibrary, loadLibrary
  ],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    var $float1 = new Float(1);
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
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var Counter = { meta: undefined, arr: $NO_ITEMS, hash: null, $step: 0.5 };
      $here = $first + 8;
      yield initField($here, Counter, "$__index", Counter);
      $here += 8;
      var counter = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $value: $float1 }, Counter);
      var source = "local Class = ... function Class:advance() self.value = self.value + self.step return self.value end";
      $here += 16;
      yield toFunction(yield toFunction(yield getField($here, chunk.env, "$assert"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$load"))($here + 10, source))))($here + 24, Counter);
      $here += 32;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, yield toFunction(yield getField($here + 8, counter, "$advance"))($here + 16, counter), yield toFunction(yield getField($here + 8, counter, "$advance"))($here + 16, counter), yield getField($here + 8, counter, "$value"));
      var environment = { meta: undefined, arr: $NO_ITEMS, hash: null, $base: 40 };
      $here += 32;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield toFunction(yield toFunction(yield getField($here, chunk.env, "$load"))($here + 8, "answer = base + " + 2 + " return answer", "sum", "t", environment))($here + 16), yield getField($here + 24, environment, "$answer"));
      $here += 40;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$load"))($here + 10, "return +")));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 18, yield toFunction(yield getField($here, chunk.env, "$load"))($here + 8, "local t = ... return t.a.b", "=piece"), { meta: undefined, arr: $NO_ITEMS, hash: null })));
      $here += 32;
      var produce = yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$coroutine"), "$wrap"))($here + 24, ...allValues(yield toFunction(yield getField($here, chunk.env, "$load"))($here + 18, "local f = ... for n = 1, 2 do f(n) end return 'end'")));
      function* anonymous$$twin(site, n) {
        var $first = at + 233;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction(($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))($here + 24, $abs($2 = (typeof n === "number" ? n : +n?.boxed) * 2) < 9007199254740992 ? !$isInteger($2) || $isInteger(n) ? $2 : new Float($2) : ($value = multiply($here + 16, n, 2)) === null ? yield $value : $value)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 32;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 56, yield toFunction(produce)($here + 48, define(at + 232, function anonymous$(site, n) {
        if (site & 1) {
          return start(site, anonymous$$twin(site, n));
        }
        var $first = at + 232;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction($read_yield($here + 8, $1)))($here + 24, $abs($2 = (typeof n === "number" ? n : +n?.boxed) * 2) < 9007199254740992 ? !$isInteger($2) || $isInteger(n) ? $2 : new Float($2) : multiply($here + 16, n, 2));
        return site & 2 ? NO_VALUES : undefined;
      })), yield toFunction(produce)($here + 48), ...allValues(yield toFunction(produce)($here + 50)));
      return noResults(site);
    };
  }
});
