import {FAILED, NO_ITEMS, NO_VALUES, add, allValues, baseLibrary, closeLast, coreLibrary, coroutineLibrary, define, defineChunk, errorLibrary, getField, greaterThan, initField, isFloatOf, lua54, markToClose, metatableLibrary, noResults, pcallLibrary, results, setmetatable, showsAllFields, stackLibrary, startDeep, stringLibrary, subtract, toFunction, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@deep-recursion.lua",
  metered: false,
  sites: "F59 0 1 1 1;2F0 1 1 0 0;ln;usum;1@0u_ENV;lsum;gprint;2F0 1 1 0 1;u_ENV;ln;gglobal_depth;;@0u_ENV;1u_ENV;gglobal_depth;gprint;3lList;1F0 1 0 2 0;lself;frest;mlength;;@0lList;2u_ENV;gsetmetatable;1u_ENV;llist;mlength;gprint;2F4 1 1 0 0;2ln;upair;1lb;2@0u_ENV;lpair;gprint;2F0 1 2 0 1;u_ENV;gerror;ln;ufails;;1@0u_ENV;gpcall;gselect;;lsum;gprint;2F4 1 2 0 1;1u_ENV;gpcall;gselect;gcoroutine;fisyieldable;1ln;ucatches;3@0u_ENV;lcatches;gprint;2F0 0 1 0 0;uendless;;1@0u_ENV;gpcall;1u_ENV;lmessage;mmatch;lsum;gprint;3F0 1 1 0 0;;ln;uis_even;1F3 1 2 0 1;1u_ENV;gcoroutine;fyield;1ln;uis_odd;2@0u_ENV;gcoroutine;fwrap;1u_ENV;lthread;gprint;3u_ENV;F0 0 1 0 0;@0gsetmetatable;1F3 1 3 0 3;1l_;1;ln;uclosing;u_ENV;gerror;1;1@0u_ENV;gpcall;gprint;1u_ENV;gprint;3F0 1 1 0 0;ln;uexpression;;1F0 1 1 0 0;ufactor;;1F0 1 1 0 0;uterm;;1@0u_ENV;lexpression;gprint",
  fields: "print global_depth __index rest length setmetatable error code select pcall coroutine isyieldable match yield wrap __close",
  dialect: lua54,
  libraries: [coreLibrary, baseLibrary, errorLibrary, pcallLibrary, metatableLibrary, coroutineLibrary, stringLibrary, stackLibrary],
  create: function (at) {
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    function $get_global_depth(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$global_depth) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$global_depth ?? getField(from, subject, "$global_depth");
    }
    function $read_global_depth(from, subject) {
      return subject?.$global_depth ?? $get_global_depth(from, subject);
    }
    var $NO_ITEMS = NO_ITEMS;
    function $get_rest(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$rest) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$rest ?? getField(from, subject, "$rest");
    }
    function $get_length(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$length) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$length ?? getField(from, subject, "$length");
    }
    function $read_length(from, subject) {
      return subject?.$length ?? $get_length(from, subject);
    }
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    var $setmetatable = setmetatable;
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
    var $isArray = Array.isArray;
    function $get_coroutine(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$coroutine) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$coroutine ?? getField(from, subject, "$coroutine");
    }
    function $get_isyieldable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$isyieldable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$isyieldable ?? getField(from, subject, "$isyieldable");
    }
    function $read_isyieldable(from, subject) {
      return subject?.$isyieldable ?? $get_isyieldable(from, subject);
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
      var $1, $2, $value;
      function* sum$$twin(site, n) {
        var $first = at + 9;
        var $here;
        var $1, $2, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          return 0;
        }
        $here = $first + 8;
        $1 = ($value = sum($here + 8, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return typeof n === "number" && typeof $1 === "number" && ($isInteger($2 = n + $1) ? $isInteger(n) && $isInteger($1) : $abs($2) < 9007199254740992) ? $2 : ($value = add($here, n, $1)) === null ? yield $value : $value;
      }
      var sum = define(at + 8, function sum(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2539) {
          return startDeep(site, sum$$twin(site | 1, n));
        }
        var $first = at + 8;
        var $here;
        var $1, $2;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          return 0;
        }
        $here = $first + 8;
        $1 = sum.call($depth, $here + 8, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : subtract($here, n, 1));
        return typeof n === "number" && typeof $1 === "number" && ($isInteger($2 = n + $1) ? $isInteger(n) && $isInteger($1) : $abs($2) < 9007199254740992) ? $2 : add($here, n, $1);
      });
      $here = $first + 32;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield sum($here + 10, 150000)));
      function* global_depth$$twin(site, n) {
        var $first = at + 57;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return n === 0 || typeof n === "object" && isFloatOf(n, 0) ? 0 : ($1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$global_depth) === "function" ? $value : toFunction(($value = $read_global_depth($here, $1)) === null ? yield $value : $value))($here + 16, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : ($value = subtract($here + 8, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value, $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : ($value = add($here + 24, 1, $1)) === null ? yield $value : $value);
      }
      $here += 64;
      $1 = define(at + 56, function global_depth$(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2539) {
          return startDeep(site, global_depth$$twin(site | 1, n));
        }
        var $first = at + 56;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return n === 0 || typeof n === "object" && isFloatOf(n, 0) ? 0 : ($1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$global_depth) === "function" ? $value : toFunction($read_global_depth($here, $1))).call($depth, $here + 16, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : subtract($here + 8, n, 1)), $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : add($here + 24, 1, $1));
      });
      yield initField($here, chunk.env, "$global_depth", $1);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$global_depth"))($here + 10, 100000)));
      var List = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 24;
      yield initField($here, List, "$__index", List);
      function* List$length$$twin(site, self) {
        var $first = at + 137;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = self !== undefined && ($value = self.$rest) !== undefined ? $value : ($value = $get_rest($here, self)) === null ? yield $value : $value) !== undefined && $value !== false && ($1 = ($value = ($1 = self !== undefined && ($value = self.$rest) !== undefined ? $value : ($value = $get_rest($here, self)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$length ?? $1.hash?.$length?.$length) === "function" ? $value : toFunction(($value = $read_length($here + 8, $1)) === null ? yield $value : $value))($here + 16, $1)) === null ? yield $value : $value, $1 !== undefined && $1 !== false) ? $1 : 0;
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : ($value = add($here + 24, 1, $1)) === null ? yield $value : $value;
      }
      $here += 48;
      yield initField($here, List, "$length", define(at + 136, function List$length$(site, self) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2560) {
          return startDeep(site, List$length$$twin(site | 1, self));
        }
        var $first = at + 136;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = self !== undefined && ($value = self.$rest) !== undefined ? $value : $get_rest($here, self)) !== undefined && $value !== false && ($1 = ($1 = self !== undefined && ($value = self.$rest) !== undefined ? $value : $get_rest($here, self), $1 !== undefined && typeof ($value = $1.$length ?? $1.hash?.$length?.$length) === "function" ? $value : toFunction($read_length($here + 8, $1))).call($depth, $here + 16, $1), $1 !== undefined && $1 !== false) ? $1 : 0;
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : add($here + 24, 1, $1);
      }));
      var list = undefined;
      if ((site & 1) === 0) {
        for (var _ = 1; _ <= 100000; _ += 1) {
          $here = at + 184;
          $1 = chunk.env !== undefined && ($value = chunk.env.$setmetatable) !== undefined ? $value : $get_setmetatable($here, chunk.env);
          $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $rest: list };
          list = $1 === $setmetatable && ($value = List?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = List, $2.hash = $value, $2) : toFunction($1)($here + 8, $2, List);
        }
      } else {
        for (var _ = 1; _ <= 100000; _ += 1) {
          $here = $first + 184;
          $1 = chunk.env !== undefined && ($value = chunk.env.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, chunk.env)) === null ? yield $value : $value;
          $2 = { meta: undefined, arr: $NO_ITEMS, hash: null, $rest: list };
          list = $1 === $setmetatable && ($value = List?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = List, $2.hash = $value, $2) : ($value = toFunction($1)($here + 8, $2, List)) === null ? yield $value : $value;
        }
      }
      $here = $first + 200;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, ...allValues(yield toFunction(yield getField($here + 8, list, "$length"))($here + 18, list)));
      function* pair$$twin(site, n) {
        var $first = at + 233;
        var $here;
        var $1, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          return site & 2 ? [0, 0] : 0;
        }
        $here = $first + 8;
        $1 = allValues(($value = pair($here + 10, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value);
        var a = $1[0];
        var b = $1[1];
        $here += 16;
        $1 = $isInteger(b) && $isInteger($1 = b + 1) ? $1 : ($value = add($here, b, 1)) === null ? yield $value : $value;
        return site & 2 ? [$1, a] : $1;
      }
      var pair = define(at + 232, function pair(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2461) {
          return startDeep(site, pair$$twin(site | 1, n));
        }
        var $first = at + 232;
        var $here;
        var $1;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          return site & 2 ? [0, 0] : 0;
        }
        $here = $first + 8;
        $1 = allValues(pair.call($depth, $here + 10, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : subtract($here, n, 1)));
        var a = $1[0];
        var b = $1[1];
        $here += 16;
        $1 = $isInteger(b) && $isInteger($1 = b + 1) ? $1 : add($here, b, 1);
        return site & 2 ? [$1, a] : $1;
      });
      $here += 64;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield pair($here + 10, 50001)));
      function* fails$$twin(site, n) {
        var $first = at + 289;
        var $here;
        var $1, $2, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction(($value = $read_error($here, $1)) === null ? yield $value : $value))($here + 8 + (site & 4), { meta: undefined, arr: $NO_ITEMS, hash: null, $code: 7 })) === null ? yield $value : $value;
          if ($1 === $FAILED) {
            return $1;
          }
        }
        $here = $first + 24;
        $1 = ($value = fails($here + 8 + (site & 4), $isInteger(n) && $isInteger($1 = n - 1) ? $1 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value;
        if ($1 === $FAILED) {
          return $1;
        }
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : ($value = add($here + 16, 1, $1)) === null ? yield $value : $value;
      }
      var fails = define(at + 288, function fails(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2461) {
          return startDeep(site, fails$$twin(site | 1, n));
        }
        var $first = at + 288;
        var $here;
        var $1, $2, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction($read_error($here, $1)))($here + 8 + (site & 4), { meta: undefined, arr: $NO_ITEMS, hash: null, $code: 7 });
          if ($1 === $FAILED) {
            return $1;
          }
        }
        $here = $first + 24;
        $1 = fails.call($depth, $here + 8 + (site & 4), $isInteger(n) && $isInteger($1 = n - 1) ? $1 : subtract($here, n, 1));
        if ($1 === $FAILED) {
          return $1;
        }
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : add($here + 16, 1, $1);
      });
      $here += 72;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, yield getField($here + 24, yield toFunction(yield getField($here, chunk.env, "$select"))($here + 16, 2, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 10, fails, 50000))), "$code"), ...allValues(yield sum($here + 34, 10)));
      function* catches$$twin(site, n) {
        var $first = at + 385;
        var $here;
        var $1, $2, $3, $4, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          return results(site, [($1 = chunk.env, $2 = $1 !== undefined && typeof ($value = $1.$select) === "function" ? $value : toFunction(($value = $read_select($here, $1)) === null ? yield $value : $value), $3 = ($value = ($3 = chunk.env, $3 !== undefined && typeof ($value = $3.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $3)) === null ? yield $value : $value))($here + 10, ($4 = chunk.env, $4 !== undefined && ($value = $4.$error) !== undefined ? $value : ($value = $get_error($here, $4)) === null ? yield $value : $value), "inner")) === null ? yield $value : $value, ($value = $isArray($3) ? $2($here + 16, 2, ...$3) : $2($here + 16, 2, $3)) === null ? yield $value : $value), ...allValues(($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$isyieldable) === "function" ? $value : toFunction(($value = $read_isyieldable($here + 24, $1)) === null ? yield $value : $value))($here + 34)) === null ? yield $value : $value)]);
        }
        $here = $first + 48;
        $1 = allValues(($value = catches($here + 10, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value);
        var message = $1[0];
        var yieldable = $1[1];
        return site & 2 ? [message, yieldable] : message;
      }
      var catches = define(at + 384, function catches(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2335) {
          return startDeep(site, catches$$twin(site | 1, n));
        }
        var $first = at + 384;
        var $here;
        var $1, $2, $3, $4, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          return results(site, [($1 = chunk.env, $2 = $1 !== undefined && typeof ($value = $1.$select) === "function" ? $value : toFunction($read_select($here, $1)), $3 = ($3 = chunk.env, $3 !== undefined && typeof ($value = $3.$pcall) === "function" ? $value : toFunction($read_pcall($here, $3)))($here + 10, ($4 = chunk.env, $4 !== undefined && ($value = $4.$error) !== undefined ? $value : $get_error($here, $4)), "inner"), $isArray($3) ? $2($here + 16, 2, ...$3) : $2($here + 16, 2, $3)), ...allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$isyieldable) === "function" ? $value : toFunction($read_isyieldable($here + 24, $1)))($here + 34))]);
        }
        $here = $first + 48;
        $1 = allValues(catches.call($depth, $here + 10, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : subtract($here, n, 1)));
        var message = $1[0];
        var yieldable = $1[1];
        return site & 2 ? [message, yieldable] : message;
      });
      $here += 112;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield catches($here + 10, 20000)));
      function* endless$$twin(site) {
        var $first = at + 473;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($value = endless($here)) === null ? yield $value : $value;
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : ($value = add($here + 8, 1, $1)) === null ? yield $value : $value;
      }
      var endless = define(at + 472, function endless(site) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2735) {
          return startDeep(site, endless$$twin(site | 1));
        }
        var $first = at + 472;
        var $here;
        var $1, $2;
        $here = $first + 8;
        $1 = endless.call($depth, $here);
        return $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : add($here + 8, 1, $1);
      });
      $here += 48;
      $1 = allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 10, endless));
      var ok = $1[0];
      var message = $1[1];
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ok, yield toFunction(yield getField($here + 8, message, "$match"))($here + 16, message, "stack overflow"), ...allValues(yield sum($here + 26, 20000)));
      var is_even = undefined;
      function* is_odd$$twin(site, n) {
        var $first = at + 553;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return (typeof n === "number" ? n > 0 : ($value = greaterThan($here, n, 0)) === null ? yield $value : $value) && (($value = ($1 = is_even, typeof $1 === "function" ? $1 : toFunction($1))($here + 16, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : ($value = subtract($here + 8, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value);
      }
      var is_odd = define(at + 552, function is_odd(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2601) {
          return startDeep(site, is_odd$$twin(site | 1, n));
        }
        var $first = at + 552;
        var $here;
        var $1, $2;
        $here = $first + 8;
        return (typeof n === "number" ? n > 0 : greaterThan($here, n, 0)) && ($1 = is_even, typeof $1 === "function" ? $1 : toFunction($1)).call($depth, $here + 16, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : subtract($here + 8, n, 1));
      });
      function* is_even$$twin(site, n) {
        var $first = at + 585;
        var $here;
        var $1, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          return ($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $1)) === null ? yield $value : $value, $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction(($value = $read_yield($here + 8, $1)) === null ? yield $value : $value))($here + 16, "bottom")) === null ? yield $value : $value;
        }
        $here = $first + 32;
        return ($value = is_odd($here + 8, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      is_even = define(at + 584, function is_even$(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2461) {
          return startDeep(site, is_even$$twin(site | 1, n));
        }
        var $first = at + 584;
        var $here;
        var $1, $value;
        if (n === 0 || typeof n === "object" && isFloatOf(n, 0)) {
          $here = $first + 8;
          return ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$coroutine) !== undefined ? $value : $get_coroutine($here, $1), $1 !== undefined && typeof ($value = $1.$yield) === "function" ? $value : toFunction($read_yield($here + 8, $1)))($here + 16, "bottom");
        }
        $here = $first + 32;
        return is_odd.call($depth, $here + 8, $isInteger(n) && $isInteger($1 = n - 1) ? $1 : subtract($here, n, 1));
      });
      $here += 120;
      var thread = yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$coroutine"), "$wrap"))($here + 16, is_even);
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, yield toFunction(thread)($here + 8, 100000), ...allValues(yield toFunction(thread)($here + 10, "back")));
      var closed = 0;
      $here += 24;
      var counter = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 16, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: define(at + 688, function __close$(site) {
        closed = closed + 1;
        return site & 2 ? NO_VALUES : undefined;
      }) });
      function* closing$$twin(site, n) {
        var $first = at + 705;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        var _ = counter;
        $1 = markToClose($here, _);
        if ($here += 8, typeof n === "number" ? n > 0 : ($value = greaterThan($here, n, 0)) === null ? yield $value : $value) {
          $here += 8;
          $2 = ($value = closing($here + 8 + (site & 4), $isInteger(n) && $isInteger($2 = n - 1) ? $2 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value;
          if ($2 === $FAILED) {
            return $2;
          }
        } else {
          $here += 24;
          $2 = ($value = ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$error) === "function" ? $value : toFunction(($value = $read_error($here, $2)) === null ? yield $value : $value))(withCaller($here + 8 + (site & 4), site), "stop", 0)) === null ? yield $value : $value;
          if ($2 === $FAILED) {
            return $2;
          }
        }
        if ($1) {
          if (($value = closeLast($first + 56)) === null) {
            yield $value;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      var closing = define(at + 704, function closing(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2480) {
          return startDeep(site, closing$$twin(site | 1, n));
        }
        var $first = at + 704;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        var _ = counter;
        $1 = markToClose($here, _);
        if ($here += 8, typeof n === "number" ? n > 0 : greaterThan($here, n, 0)) {
          $here += 8;
          $2 = closing.call($depth, $here + 8 + (site & 4), $isInteger(n) && $isInteger($2 = n - 1) ? $2 : subtract($here, n, 1));
          if ($2 === $FAILED) {
            return $2;
          }
        } else {
          $here += 24;
          $2 = ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$error) === "function" ? $value : toFunction($read_error($here, $2)))(withCaller($here + 8 + (site & 4), site), "stop", 0);
          if ($2 === $FAILED) {
            return $2;
          }
        }
        if ($1) {
          closeLast($first + 56);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      $here += 88;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 10, closing, 20000)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 8, closed);
      var expression = undefined;
      function* factor$$twin(site, n) {
        var $first = at + 809;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return n === 0 || typeof n === "object" && isFloatOf(n, 0) ? 0 : ($1 = ($value = ($1 = expression, typeof $1 === "function" ? $1 : toFunction($1))($here + 8, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : ($value = subtract($here, n, 1)) === null ? yield $value : $value)) === null ? yield $value : $value, $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : ($value = add($here + 16, 1, $1)) === null ? yield $value : $value);
      }
      var factor = define(at + 808, function factor(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2539) {
          return startDeep(site, factor$$twin(site | 1, n));
        }
        var $first = at + 808;
        var $here;
        var $1, $2;
        $here = $first + 8;
        return n === 0 || typeof n === "object" && isFloatOf(n, 0) ? 0 : ($1 = ($1 = expression, typeof $1 === "function" ? $1 : toFunction($1)).call($depth, $here + 8, $isInteger(n) && $isInteger($2 = n - 1) ? $2 : subtract($here, n, 1)), $isInteger($1) && $isInteger($2 = 1 + $1) ? $2 : add($here + 16, 1, $1));
      });
      function* term$$twin(site, n) {
        var $first = at + 841;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = factor($here, n)) === null ? yield $value : $value;
        return $isInteger($1) ? $1 + 0 : ($value = add($here + 8, $1, 0)) === null ? yield $value : $value;
      }
      var term = define(at + 840, function term(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2711) {
          return startDeep(site, term$$twin(site | 1, n));
        }
        var $first = at + 840;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = factor.call($depth, $here, n);
        return $isInteger($1) ? $1 + 0 : add($here + 8, $1, 0);
      });
      function* expression$$twin(site, n) {
        var $first = at + 865;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = term($here, n)) === null ? yield $value : $value;
        return $isInteger($1) ? $1 + 0 : ($value = add($here + 8, $1, 0)) === null ? yield $value : $value;
      }
      expression = define(at + 864, function expression$(site, n) {
        var $depth = typeof this === "number" ? this + 1 : 0;
        if (site & 1 || $depth > 2711) {
          return startDeep(site, expression$$twin(site | 1, n));
        }
        var $first = at + 864;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = term.call($depth, $here, n);
        return $isInteger($1) ? $1 + 0 : add($here + 8, $1, 0);
      });
      $here += 96;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(expression)($here + 10, 40000)));
      return noResults(site);
    };
  }
});
