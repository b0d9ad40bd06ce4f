import {NO_ITEMS, NO_VALUES, add, advance, allValues, baseLibrary, concat, coreLibrary, coroutineLibrary, current, debugInfoLibrary, debugLibrary, debugUpvalueLibrary, defineChunk, defineWithin, equals, errorLibrary, forNumber, garbageLibrary, getField, getIndex, initField, ioLibrary, isPlainInteger, isTruthy, iterate, iterationLibrary, latestClosures, lessOrEqual, lessThan, lua50, lua50ForIndex, lua50Iterate, lua50Library, lua50Power, lua50RequireLibrary, lua50StringLibrary, mathLibrary, mathRandomLibrary, metatableLibrary, noResults, openLoop, osDateLibrary, osLibrary, packVarargs, pcallLibrary, rawLibrary, results, schedulerLibrary, setIndex, setmetatable, showsAllFields, stackLibrary, start, subtract, tableLibrary, tableSortLibrary, tail, toFunction, tonumberLibrary, watchOperator} from "moonlift/lua50/v1";
import {lua50LoadLibrary} from "moonlift/load";
export default defineChunk({
  format: 2,
  name: "@lua50.lua",
  metered: false,
  sites: "F58 0 1 1 1;2u_ENV;gprint;4u_ENV;gprint;3F0 0 1 1 1;larg;u_ENV;gunpack;1@0u_ENV;lcount;gprint;1u_ENV;lcount;gprint;1u_ENV;lcount;gtable;fgetn;gprint;3F0 0 1 0 0;1@0lbump;1u_ENV;gprint;3u_ENV;1u_ENV;gprint;3c;ifor%20iterator;lsum lv;1u_ENV;gprint;4li lstep;;llimit;lstep;li;2F0 0 2 0 0;@0lgetters;1u_ENV;lgetters;f?;gprint;3u_ENV;1F0 2 0 0 0;la;cpow%20 la c%20 lb;@0u_ENV;2u_ENV;ltwo;gprint;1u_ENV;1u_ENV;ltwo;gprint;3lV;1F0 2 2 0 1;u_ENV;la;lb;fn fn;gsetmetatable;@0lV;1F0 2 0 0 0;;la;lb;@0lV;1F0 2 0 0 0;la;lb;;@0lV;1u_ENV;gsetmetatable;1u_ENV;lone lone;;gsetmetatable;gprint;2u_ENV;ifor%20iterator;gipairs;4u_ENV;gloadstring;gstring;fgsub;gprint;2u_ENV;gloadstring;gpcall;gprint",
  fields: "print _VERSION n unpack table getn stop x __pow __index setmetatable __add __lt __eq ipairs loadstring string gsub pcall",
  dialect: lua50,
  libraries: [
    lua50Library, coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, tonumberLibrary, lua50RequireLibrary, metatableLibrary, garbageLibrary, coroutineLibrary,
    tableLibrary, tableSortLibrary, ioLibrary, osLibrary, osDateLibrary, lua50StringLibrary, mathLibrary, mathRandomLibrary, debugLibrary, debugInfoLibrary, debugUpvalueLibrary, schedulerLibrary,
    stackLibrary, lua50LoadLibrary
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
    function $get_unpack(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$unpack) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (typeof subject === "string" ? $current.state.stringMeta?.$__index : showsAllFields(hash) && subject.meta?.$__index))?.$unpack ?? getField(from, subject, "$unpack");
    }
    function $read_unpack(from, subject) {
      return subject?.$unpack ?? $get_unpack(from, subject);
    }
    function $get_stop(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$stop) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$stop ?? getField(from, subject, "$stop");
    }
    var $NO_ITEMS = NO_ITEMS;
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
    var $isArray = Array.isArray;
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    function $read_n(from, subject) {
      return subject?.$n ?? $get_n(from, subject);
    }
    var $setmetatable = setmetatable;
    function $get_ipairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$ipairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$ipairs ?? getField(from, subject, "$ipairs");
    }
    function $get_loadstring(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$loadstring) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$loadstring ?? getField(from, subject, "$loadstring");
    }
    function $read_loadstring(from, subject) {
      return subject?.$loadstring ?? $get_loadstring(from, subject);
    }
    function $get_string(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$string) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$string ?? getField(from, subject, "$string");
    }
    function $get_gsub(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$gsub) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (typeof subject === "string" ? $current.state.stringMeta?.$__index : showsAllFields(hash) && subject.meta?.$__index))?.$gsub ?? getField(from, subject, "$gsub");
    }
    function $read_gsub(from, subject) {
      return subject?.$gsub ?? $get_gsub(from, subject);
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $3, $4, $5, $value, $subject, k, v, _, source;
      var $latest = latestClosures(chunk, 8);
      $latest[0] = chunk;
      $here = $first + 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, 1 < 2, !isTruthy(1), isTruthy(1) ? 1 : isTruthy(undefined) ? undefined : undefined, 0.3333333333333333, 1000000000000000, yield getField($here, chunk.env, "$_VERSION"));
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, "first newline dropped, [[nested]] kept");
      function* count$$twin(site, count, varargs) {
        var $first = at + 41;
        var $here;
        var $value, $subject;
        var arg = packVarargs(varargs);
        $here = $first + 8;
        return results(site, [arg?.$n ?? (($value = $get_n($here, arg)) === null ? yield $value : $value), ...allValues(toFunction(($subject = count.env)?.$unpack ?? (($value = $get_unpack($here + 8, $subject)) === null ? yield $value : $value))($here + 18, arg) ?? (yield))]);
      }
      var count = $latest[1] = defineWithin(at + 40, chunk.env, function count(site, ...varargs) {
        if (site & 1) {
          return start(site, count$$twin(site, count, varargs));
        }
        var $first = at + 40;
        var $here;
        var $1, $value;
        var arg = packVarargs(varargs);
        $here = $first + 8;
        return results(site, [arg !== undefined && ($value = arg.$n) !== undefined ? $value : $get_n($here, arg), ...allValues(($1 = count.env, $1 !== undefined && typeof ($value = $1.$unpack) === "function" ? $value : toFunction($read_unpack($here + 8, $1)))($here + 18, arg))]);
      });
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield count($here + 10)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield count($here + 10, undefined, "b", undefined)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield count($here + 8, 1, 2), ...allValues(yield toFunction(yield getField($here + 16, yield getField($here, chunk.env, "$table"), "$getn"))($here + 26, { meta: undefined, arr: [undefined, ...allValues(yield count($here + 10, 1, 2))], hash: null })));
      var shared = 0;
      var bump = defineWithin(at + 160, chunk.env, function bump(site) {
        shared = shared + 1;
        return site & 2 ? NO_VALUES : undefined;
      });
      $here += 48;
      yield bump($here);
      yield bump($here);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, shared);
      var n = 0;
      if ((site & 1) === 0) {
        for (; ; ) {
          var stop = true;
          n = n + 1;
          $here = at + 192;
          $1 = ($value = chunk.env !== undefined && ($value = chunk.env.$stop) !== undefined ? $value : $get_stop($here, chunk.env)) !== undefined && $value !== false || n === 3;
          if ($1) {
            break;
          }
        }
      } else {
        for (; ; ) {
          var stop = true;
          n = n + 1;
          $here = $first + 192;
          $1 = ((($subject = chunk.env)?.$stop ?? (($value = $get_stop($here, $subject)) === null ? yield $value : $value)) ?? false) !== false || n === 3;
          if ($1) {
            break;
          }
        }
      }
      $here = $first + 200;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, n);
      var sum = 0;
      if ((site & 1) === 0) {
        $here = at + 216;
        $1 = openLoop($here + 8, allValues(lua50Iterate($here + 2, { meta: undefined, arr: [undefined, 1, 2], hash: null, $x: 4 })));
        for (; (k = advance(at + 224, $1)) !== undefined; ) {
          v = $1.value;
          $here = at + 232;
          sum = typeof sum === "number" && typeof v === "number" ? sum + v : add($here, sum, v);
        }
      } else {
        $here = $first + 216;
        $1 = openLoop($here + 8, allValues(lua50Iterate($here + 2, { meta: undefined, arr: [undefined, 1, 2], hash: null, $x: 4 }) ?? (yield)));
        for (; (k = advance($first + 224, $1) ?? (yield)) !== undefined; ) {
          v = $1.value;
          $here = $first + 232;
          sum = add($here, sum, v) ?? (yield);
        }
      }
      $here = $first + 240;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, sum);
      var getters = { meta: undefined, arr: $NO_ITEMS, hash: null };
      function anonymous$$make($environment, copy) {
        return defineWithin(at + 296, $environment, function anonymous$(site) {
          var $1;
          $1 = i;
          return site & 2 ? [$1, copy] : $1;
        });
      }
      var i = 1;
      var limit = 3;
      var step = 1;
      $here += 16;
      $1 = yield subtract($here, i, step);
      i = typeof $1 === "number" ? $1 : lua50ForIndex(at + 264, $1);
      limit = typeof limit === "number" ? limit : forNumber(at + 272, limit, "limit");
      step = typeof step === "number" ? step : forNumber(at + 280, step, "step");
      if ((site & 1) === 0) {
        for (; true; ) {
          $here = at + 288;
          $1 = i;
          $1 = typeof $1 === "number" ? $1 : lua50ForIndex($here, $1);
          var next = $1 + step;
          if (!(step > 0 ? next <= limit : next >= limit)) {
            break;
          }
          i = next;
          var copy = i;
          $here += 16;
          $1 = anonymous$$make(chunk.env, copy);
          if (typeof i === "number" && (i & 1073741823) === i && ($2 = getters.arr) !== undefined && $2[i] !== undefined) {
            $2[i] = $1;
          } else {
            setIndex($here, getters, i, $1);
          }
          if (i === 3) {
            $here += 8;
            $1 = chunk.env;
            $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
            $3 = ($3 = (1 & 1073741823) === 1 && ($3 = getters.arr) !== undefined && ($value = $3[1]) !== undefined ? $value : getIndex($here + 8, getters, 1), typeof $3 === "function" ? $3 : toFunction($3))($here + 18);
            if ($isArray($3)) {
              $2($here + 24, ...$3);
            } else {
              $2($here + 24, $3);
            }
          }
        }
      } else {
        for (; true; ) {
          $1 = i;
          $1 = typeof $1 === "number" ? $1 : lua50ForIndex(at + 288, $1);
          var next = $1 + step;
          if (!(step > 0 ? next <= limit : next >= limit)) {
            break;
          }
          i = next;
          var copy = i;
          $here = $first + 304;
          $1 = anonymous$$make(chunk.env, copy);
          if (($value = setIndex($here, getters, i, $1)) === null) {
            yield $value;
          }
          if (i === 3) {
            $here += 8;
            if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, ...allValues(toFunction(getIndex($here + 8, getters, 1) ?? (yield))($here + 18) ?? (yield)))) === null) {
              yield $value;
            }
          }
        }
      }
      $here = $first + 344;
      var original = yield getField($here, chunk.env, "$__pow");
      function* __pow$$twin(site, __pow$, a, b) {
        var $first = at + 353;
        var $here;
        $here = $first + 16;
        return concat($here, "pow ", typeof a === "number" ? concat(at + 360, a, "") : a, " ", b) ?? (yield);
      }
      $here += 32;
      $1 = defineWithin(at + 352, chunk.env, function __pow$(site, a, b) {
        if (site & $current.operatorMask) {
          return start(site, __pow$$twin(site, __pow$, a, b));
        }
        var $first = at + 352;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = typeof a === "number" ? concat($here, a, "") : a;
        return (typeof $1 === "string" || isPlainInteger($1)) && (typeof b === "string" || isPlainInteger(b)) ? "pow " + $1 + " " + b : concat($here + 8, "pow ", $1, " ", b);
      });
      yield initField($here, chunk.env, "$__pow", watchOperator($1));
      var two = 2;
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, lua50Power(at + 392, two, 3));
      $here += 24;
      yield initField($here, chunk.env, "$__pow", watchOperator(original));
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, lua50Power(at + 424, two, 3));
      var V = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 24;
      yield initField($here, V, "$__index", V);
      function* V$__add$$twin(site, V$__add$, a, b) {
        var $first = at + 449;
        var $here;
        var $1, $2, $subject, $value;
        $here = $first + 8;
        $1 = ($subject = V$__add$.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $n: add($here + 24, a?.$n ?? (($value = $get_n($here + 8, a)) === null ? yield $value : $value), b?.$n ?? (($value = $get_n($here + 16, b)) === null ? yield $value : $value)) ?? (yield) };
        return tail(site, $here + 32, $1)(site + 33554432, $2, V);
      }
      $here += 56;
      yield initField($here, V, "$__add", watchOperator($latest[5] = defineWithin(at + 448, chunk.env, function V$__add$(site, a, b) {
        if (site & $current.operatorMask) {
          return start(site, V$__add$$twin(site, V$__add$, a, b));
        }
        var $first = at + 448;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = V$__add$.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $n: a !== undefined && typeof ($2 = a.$n) === "number" && b !== undefined && typeof ($3 = b.$n) === "number" ? $2 + $3 : add($here + 24, $read_n($here + 8, a), $read_n($here + 16, b)) };
        return $1 === $setmetatable && ($value = V?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = V, $2.hash = $value, $2) : ($3 = $1, tail(site, $here + 32, $3)(site + 33554432, $2, V));
      })));
      function* V$__lt$$twin(site, V$__lt$, a, b) {
        var $first = at + 505;
        var $here;
        var $value;
        $here = $first + 8;
        return lessThan($here, a?.$n ?? (($value = $get_n($here + 8, a)) === null ? yield $value : $value), b?.$n ?? (($value = $get_n($here + 16, b)) === null ? yield $value : $value)) ?? (yield);
      }
      $here += 40;
      yield initField($here, V, "$__lt", watchOperator(defineWithin(at + 504, chunk.env, function V$__lt$(site, a, b) {
        if (site & $current.operatorMask) {
          return start(site, V$__lt$$twin(site, V$__lt$, a, b));
        }
        var $first = at + 504;
        var $here;
        var $1, $2;
        $here = $first + 8;
        return a !== undefined && typeof ($1 = a.$n) === "number" && b !== undefined && typeof ($2 = b.$n) === "number" ? $1 < $2 : lessThan($here, $read_n($here + 8, a), $read_n($here + 16, b));
      })));
      function* V$__eq$$twin(site, V$__eq$, a, b) {
        var $first = at + 545;
        var $here;
        var $value;
        $here = $first + 24;
        return equals($here, a?.$n ?? (($value = $get_n($here - 16, a)) === null ? yield $value : $value), b?.$n ?? (($value = $get_n($here - 8, b)) === null ? yield $value : $value)) ?? (yield);
      }
      $here += 40;
      yield initField($here, V, "$__eq", watchOperator(defineWithin(at + 544, chunk.env, function V$__eq$(site, a, b) {
        if (site & $current.operatorMask) {
          return start(site, V$__eq$$twin(site, V$__eq$, a, b));
        }
        var $first = at + 544;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = a !== undefined && ($value = a.$n) !== undefined ? $value : $get_n($here, a);
        $2 = b !== undefined && ($value = b.$n) !== undefined ? $value : $get_n($here + 8, b);
        return $1 === $2 || typeof $1 === "object" && equals($here + 16, $1, $2);
      })));
      $here += 8;
      var one = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $n: 1 }, V);
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield getField($here + 16, yield add($here + 8, one, one), "$n"), yield lessOrEqual($here + 16, one, yield add($here + 8, one, one)), yield equals($here + 16, one, yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 24, { meta: undefined, arr: $NO_ITEMS, hash: null, $n: 1 }, V)));
      if ((site & 1) === 0) {
        $here = at + 640;
        $1 = iterate($here + 8, $here + 16, chunk.env !== undefined && ($value = chunk.env.$ipairs) !== undefined ? $value : $get_ipairs($here, chunk.env), { meta: undefined, arr: [undefined, "return #t", "return 5 % 2", "return 0x10", "return [=[x]=]", "function f(...) return ... end", "f\n(1)", "return {1, k = 2; 3}"], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((source = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance(at + 648, $1, $3)) !== undefined) {
            source = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = at + 664;
          ($4 = chunk.env, $4 !== undefined && typeof ($value = $4.$print) === "function" ? $value : toFunction($read_print($here, $4)))($here + 32, ($value = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$loadstring) === "function" ? $value : toFunction($read_loadstring($here, $5)))($here + 8, source)) !== undefined && $value !== false ? "accepted" : "refused", ($5 = chunk.env !== undefined && ($value = chunk.env.$string) !== undefined ? $value : $get_string($here, chunk.env), $5 !== undefined && typeof ($value = $5.$gsub) === "function" ? $value : toFunction($read_gsub($here + 16, $5)))($here + 24, source, "\n", " "));
        }
      } else {
        $here = $first + 640;
        $1 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$ipairs ?? (($value = $get_ipairs($here, $subject)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, "return #t", "return 5 % 2", "return 0x10", "return [=[x]=]", "function f(...) return ... end", "f\n(1)", "return {1, k = 2; 3}"], hash: null }) ?? (yield);
        for (; (_ = advance($first + 648, $1) ?? (yield)) !== undefined; ) {
          source = $1.value;
          $here = $first + 664;
          if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 32, ((toFunction(($subject = chunk.env)?.$loadstring ?? (($value = $get_loadstring($here, $subject)) === null ? yield $value : $value))($here + 8, source) ?? (yield)) ?? false) !== false ? "accepted" : "refused", toFunction(($subject = ($subject = chunk.env)?.$string ?? (($value = $get_string($here, $subject)) === null ? yield $value : $value))?.$gsub ?? (($value = $get_gsub($here + 16, $subject)) === null ? yield $value : $value))($here + 24, source, "\n", " ") ?? (yield))) === null) {
            yield $value;
          }
        }
      }
      $here = $first + 704;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 18, ...allValues(yield toFunction(yield getField($here, chunk.env, "$loadstring"))($here + 10, "local s = 'x'; return s:len()", "=chunk")))));
      return noResults(site);
    };
  }
});
