import {Float, NO_ITEMS, add, advance, allValues, baseLibrary, bitAnd, bitNot, bitOr, bitXor, buildTable, checkEntry, closeLast, concat, coreLibrary, coroutineLibrary, current, debugInfoLibrary, debugLibrary, deepened, define, defineChunk, divide, equals, errorLibrary, floorDivide, forLimit, getField, getIndex, greaterOrEqual, greaterThan, initField, ioLibrary, isTruthy, iterate, iterationLibrary, length, lessOrEqual, lessThan, lua54, markToClose, mathLibrary, metatableLibrary, modulo, multiply, negate, nextCount, noResults, openCount, openLoop, osDateLibrary, osLibrary, pcallLibrary, power, rawLibrary, results, setField, setIndex, shiftLeft, shiftRight, showsAllFields, stackLibrary, start, startOnly, stringLibrary, stringPackLibrary, subtract, tableLibrary, tail, takesFields, toFunction, tonumberLibrary, utf8Library, watchOperator, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@language.lua",
  metered: false,
  sites: "F75 0 1 1 1;2F0 0 0 1 0;1@0lsame;2u_ENV;la lb;la;la lhalf;;gprint;1u_ENV;la lb;la; lb;;gprint;1u_ENV;ltext la lhalf;ltext;mupper;c%255.1f;mformat;gprint;1u_ENV;gmath;ffloor;la;fabs;lb;fsqrt;gtype;gselect;gassert;gprint;2F13 2 2 0 2;3lseed;;1lhash lseed;;1lsum;;1langle lscale;;2;lstep;langle;1lseed;ub;;lstep ub;lsum;1u_ENV;gmath;fmaxinteger;;lstep;lsum;1lscale;;lsum;1;2@0u_ENV;lkernel;gprint;2F5 1 1 1 1;1;1lmade;;u_ENV;gselect;1lmade;3@0lrecord;1u_ENV;lmade;gtable;funpack;gprint;1u_ENV;gpcall;gprint;2u_ENV;F0 0 0 0 0;@0gsetmetatable;1lweak;1u_ENV;lweak;;gnext;grawlen;gtonumber;gutf8;fchar;gstring;fpack;gprint;2F2 1 1 0 1;1u_ENV;F0 2 2 0 1;u_ENV;gprint;@94gsetmetatable;2@0u_ENV;F3 0 2 0 2;1uclosing;louter;1u_ENV;uclosing;ifor%20iterator;gerror;;1;-3@0gpcall;gprint;7;1lclosures;;F0 0 1 0 0;uindex;3@0u_ENV;lclosures;finteger%20index;gprint;3lAccount;1F3 2 1 2 1;1;lself;u_ENV;gerror;1lself;fbalance lamount;-2@0lAccount;4u_ENV;gsetmetatable;1u_ENV;F0 0 1 0 0;uaccount;mwithdraw;@0gpcall;gprint;1u_ENV;laccount;F0 0 1 0 0;uaccount;fowner;@0gpcall;gprint;1u_ENV;F0 0 1 0 0;uaccount;mdeposit;@0gpcall;gprint;1u_ENV;F0 0 1 0 0;utext;@0gpcall;gprint;2u_ENV;gcoroutine;F3 0 1 1 1;1u_ENV;ifor%20iterator;gipairs;gcoroutine;lnumber lnumber;gpcall;gprint;;-1@0fwrap;4u_ENV;lsquares;gprint;1u_ENV;gdebug;fgetinfo;;gprint;1u_ENV;gio;gos;fdate;fwrite",
  fields: "print upper format math floor abs sqrt type select assert maxinteger extra key name table unpack pcall setmetatable __mode __len next rawlen tonumber utf8 char string pack __close error __index balance withdraw owner deposit coroutine wrap ipairs yield debug getinfo currentline linedefined io write os date",
  dialect: lua54,
  libraries: [
    coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, tonumberLibrary, metatableLibrary, coroutineLibrary, tableLibrary, ioLibrary, osLibrary,
    osDateLibrary, stringLibrary, stringPackLibrary, mathLibrary, utf8Library, debugLibrary, debugInfoLibrary, stackLibrary
  ],
  create: function (at) {
    var $float0 = new Float(0);
    var $float17 = new Float(17);
    var $floor = Math.floor;
    var $integerMinus3750763034362895579 = -3750763034362895579n;
    var $float1 = new Float(1);
    var $float2 = new Float(2);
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
    var $current = current;
    function $get_balance(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$balance) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$balance ?? getField(from, subject, "$balance");
    }
    function $read_balance(from, subject) {
      return subject?.$balance ?? $get_balance(from, subject);
    }
    function $set_balance(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$balance !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$balance = value;
      } else {
        return setField(from, subject, "$balance", value);
      }
    }
    function $get_withdraw(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$withdraw) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$withdraw ?? getField(from, subject, "$withdraw");
    }
    function $read_withdraw(from, subject) {
      return subject?.$withdraw ?? $get_withdraw(from, subject);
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
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $value;
      var same = define(at + 8, function same(site, ...varargs) {
        return results(site, varargs);
      });
      $here = $first + 16;
      $1 = allValues(yield same($here + 2, 17, 5, 0.5, "text"));
      var a = $1[0];
      var b = $1[1];
      var half = $1[2];
      var text = $1[3];
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, yield add($here + 8, a, b), yield subtract($here + 8, a, b), yield multiply($here + 8, a, b), yield divide($here + 8, a, b), yield floorDivide($here + 8, a, b), yield modulo($here + 8, a, b), yield negate($here + 16, a), yield power($here + 24, a, half), yield power($here + 16, a, 2), yield modulo($here + 32, yield add($here + 24, a, half), 2), yield floorDivide($here + 32, yield add($here + 16, a, $float0), 2));
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, yield bitAnd($here + 8, a, b), yield bitOr($here + 8, a, b), yield bitXor($here + 8, a, b), yield bitNot($here + 16, a), yield shiftLeft($here + 16, a, 60), yield shiftRight($here + 24, yield negate($here + 16, a), b), yield lessThan($here + 32, a, b), yield lessOrEqual($here + 32, a, b), yield greaterThan($here + 32, a, b), yield greaterOrEqual($here + 32, a, b), yield equals($here + 32, a, $float17), yield equals($here + 32, half, $floor(1 / 2)));
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 48, yield concat($here + 8, text, a, half), yield length($here + 16, text), yield toFunction(yield getField($here + 16, text, "$upper"))($here + 24, text), yield toFunction(yield getField($here + 32, "%5.1f", "$format"))($here + 40, "%5.1f", a), !isTruthy(a), isTruthy(a) && isTruthy(undefined) ? undefined : b);
      $here += 56;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 80, yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$math"), "$floor"))($here + 16, half), yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$math"), "$abs"))($here + 32, yield negate($here + 24, a)), yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$math"), "$sqrt"))($here + 48, yield subtract($here + 40, b, 1)), yield toFunction(yield getField($here, chunk.env, "$type"))($here + 56, text), yield toFunction(yield getField($here, chunk.env, "$select"))($here + 64, -1, a, b), ...allValues(yield toFunction(yield getField($here, chunk.env, "$assert"))($here + 74, a)));
      function* kernel$$twin(site, seed, scale) {
        var $first = at + 264 + (site & 1);
        var $here;
        var $1, $2, $3, $4, $5, $value;
        var hash = $integerMinus3750763034362895579;
        var sum = 0;
        var angle = 0.25;
        for (var index = 1; index <= 100; index += 1) {
          $here = $first + 8;
          seed = ($value = modulo($here + 8, ($value = multiply($here, seed, 16807)) === null ? yield $value : $value, 2147483647)) === null ? yield $value : $value;
          $here += 16;
          hash = ($value = multiply($here + 8, ($value = bitXor($here, hash, seed)) === null ? yield $value : $value, 1099511628211)) === null ? yield $value : $value;
          $here += 16;
          sum = ($value = bitAnd($here + 8, ($value = add($here, sum, index * index % 7)) === null ? yield $value : $value, 65535)) === null ? yield $value : $value;
          $here += 16;
          angle = ($value = modulo($here + 8, ($value = add($here, angle, scale)) === null ? yield $value : $value, 1.5)) === null ? yield $value : $value;
        }
        for ($1 = openCount($first + 72, $float1, $float2, 0.5); ($2 = nextCount($1)) !== undefined; ) {
          var step = $2;
          $here = $first + 80;
          angle = ($value = add($here + 8, angle, ($value = power($here, step, 3)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 96;
        $1 = seed;
        $2 = ($value = add($here, seed, 4)) === null ? yield $value : $value;
        $3 = ($value = subtract($here + 8, b, 3)) === null ? yield $value : $value;
        for ($4 = openCount($first + 112, $1, $2, $3); ($5 = nextCount($4)) !== undefined; ) {
          var step = $5;
          $here = $first + 120;
          sum = ($value = add($here + 8, sum, ($value = modulo($here, step, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 136;
        $1 = ($value = subtract($here + 16, ($value = getField($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value, "$maxinteger")) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        $2 = ($value = getField($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value, "$maxinteger")) === null ? yield $value : $value;
        for ($3 = openCount($first + 160, $1, $2, 1); ($4 = nextCount($3)) !== undefined; ) {
          var step = $4;
          $here = $first + 168;
          sum = ($value = add($here + 8, sum, ($value = modulo($here, step, 3)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 184;
        $1 = ($value = multiply($here, scale, 8)) === null ? yield $value : $value;
        $2 = forLimit($first + 192, $1, 1);
        for (var _ = 1; _ <= $2; _ += 1) {
          $here = $first + 200;
          sum = ($value = add($here, sum, 1)) === null ? yield $value : $value;
        }
        $here = $first + 208;
        return results(site, [seed, hash, sum, angle, ($value = equals($here, angle, 3)) === null ? yield $value : $value, ($value = equals($here, scale, 1)) === null ? yield $value : $value]);
      }
      var kernel = define(at + 264, function kernel(site, seed, scale) {
        return startOnly(site, kernel$$twin(deepened(site), seed, scale));
      });
      $here += 304;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield kernel($here + 10, 1, 0.25)));
      function* record$$twin(site, key, varargs) {
        var $first = at + 504 + (site & 1);
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        var made = buildTable($here, [null, 1, null, 2, $1 = key, checkEntry($here, $1, "keyed"), "name", key], varargs);
        $here += 8;
        $1 = ($value = add($here + 8, ($value = length($here, made)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        $2 = ($value = toFunction(($value = getField($here + 16, chunk.env, "$select")) === null ? yield $value : $value)($here + 24, "#", ...varargs)) === null ? yield $value : $value;
        if (($value = setIndex($here, made, $1, $2)) === null) {
          yield $value;
        }
        if (($value = setField($here, made, "$extra", true)) === null) {
          yield $value;
        }
        for (var index = 10; index <= 12; index += 1) {
          $here = $first + 48;
          if (($value = setIndex($here, made, index, index)) === null) {
            yield $value;
          }
        }
        return made;
      }
      var record = define(at + 504, function record(site, key, ...varargs) {
        return startOnly(site, record$$twin(deepened(site), key, varargs));
      });
      $here += 80;
      var made = yield record($here, "key", 3, 4);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield getIndex($here + 8, made, 5), yield getField($here + 8, made, "$key"), yield getField($here + 8, made, "$name"), yield getField($here + 8, made, "$extra"), yield getIndex($here + 8, made, 12), ...allValues(yield toFunction(yield getField($here + 16, yield getField($here, chunk.env, "$table"), "$unpack"))($here + 26, made, 1, 4)));
      $here += 40;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 10, record, undefined)));
      $here += 24;
      var weak = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 16, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__mode: "k", $__len: watchOperator(define(at + 640, function __len$(site) {
        return 9;
      })) });
      $here += 24;
      yield setIndex($here, weak, made, 1);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 80, yield length($here + 8, weak), yield equals($here + 16, yield toFunction(yield getField($here, chunk.env, "$next"))($here + 24, weak), made), yield toFunction(yield getField($here, chunk.env, "$rawlen"))($here + 32, weak), yield toFunction(yield getField($here, chunk.env, "$tonumber"))($here + 40, "0x10"), yield toFunction(yield getField($here + 48, yield getField($here, chunk.env, "$utf8"), "$char"))($here + 56, 228), ...allValues(yield toFunction(yield getField($here + 64, yield getField($here, chunk.env, "$string"), "$pack"))($here + 74, "B", 65)));
      function* __close$$twin(site, name, _, problem) {
        var $first = at + 769;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = toFunction(($value = $read_print($here, chunk.env)) === null ? yield $value : $value)($here + 8, "closed", name, problem)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function __close$$make(name) {
        return define(at + 768, function __close$(site, _, problem) {
          if (site & 1) {
            return start(site, __close$$twin(site, name, _, problem));
          }
          var $first = at + 768;
          var $here;
          $here = $first + 8;
          toFunction($read_print($here, chunk.env))($here + 8, "closed", name, problem);
          return noResults(site);
        });
      }
      function* closing$$twin(site, name) {
        var $first = at + 753;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 32, ($value = $read_setmetatable($here, chunk.env)) === null ? yield $value : $value)(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: __close$$make(name) });
      }
      var closing = define(at + 752, function closing(site, name) {
        if (site & 1) {
          return start(site, closing$$twin(site, name));
        }
        var $first = at + 752;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 32, $read_setmetatable($here, chunk.env))(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: __close$$make(name) });
      });
      function* anonymous$$twin(site) {
        var $first = at + 808 + (site & 1);
        var $here;
        var $1, $2, $3, $value, _;
        $here = $first + 8;
        var outer = ($value = closing($here, "outer")) === null ? yield $value : $value;
        $1 = markToClose($here + 8, outer);
        $here += 16;
        $2 = openLoop($here + 16, [($value = getField($here, chunk.env, "$next")) === null ? yield $value : $value, { meta: undefined, arr: [undefined, 1], hash: null }, undefined, ...allValues(($value = closing($here + 10, "loop")) === null ? yield $value : $value)]);
        for (; (_ = ($value = advance($first + 40, $2)) === null ? yield $value : $value) !== undefined; ) {
          $here = $first + 24;
          if (($value = toFunction(($value = getField($here, chunk.env, "$error")) === null ? yield $value : $value)($here + 24, "inside")) === null) {
            yield $value;
          }
        }
        if ($2.closes) {
          if (($value = closeLast($first + 56)) === null) {
            yield $value;
          }
        }
        if ($1) {
          if (($value = closeLast($first + 64)) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 136;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 88, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 82, define(at + 808, function anonymous$(site) {
        return startOnly(site, anonymous$$twin(deepened(site)));
      }))));
      var closures = { meta: undefined, arr: $NO_ITEMS, hash: null };
      function* anonymous$$twin$2(site, index) {
        var $first = at + 921;
        var $here;
        var $value;
        $here = $first + 8;
        index.value = ($value = add($here, index.value, 10)) === null ? yield $value : $value;
        return index.value;
      }
      function anonymous$$make(index) {
        return define(at + 920, function anonymous$(site) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin$2(site, index));
          }
          var $first = at + 920;
          var $here;
          $here = $first + 8;
          index.value = add($here, index.value, 10);
          return index.value;
        });
      }
      for (var $1 = 1; $1 <= 3; $1 += 1) {
        var index = { value: $1 };
        continue$1: {
          if ($here = $first + 896, ($value = equals($here, index.value, 2)) === null ? yield $value : $value) {
            break continue$1;
          }
          $here += 8;
          if (($value = setIndex($here, closures, ($value = add($here + 8, ($value = length($here, closures)) === null ? yield $value : $value, 1)) === null ? yield $value : $value, anonymous$$make(index))) === null) {
            yield $value;
          }
        }
      }
      $here = $first + 936;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, yield toFunction(yield getIndex($here + 8, closures, 1))($here + 16), yield toFunction(yield getIndex($here + 8, closures, 1))($here + 16), ...allValues(yield toFunction(yield getIndex($here + 8, closures, 2))($here + 18)));
      var Account = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 32;
      yield initField($here, Account, "$__index", Account);
      function* Account$withdraw$$twin(site, self, amount) {
        var $first = at + 976 + (site & 1);
        var $here;
        var $value;
        if ($here = $first + 8, ($value = greaterThan($here, amount, ($value = $read_balance($here + 8, self)) === null ? yield $value : $value)) === null ? yield $value : $value) {
          $here += 16;
          if (($value = toFunction(($value = getField($here, chunk.env, "$error")) === null ? yield $value : $value)(withCaller($here + 8, site), "too much", 2)) === null) {
            yield $value;
          }
        }
        $here = $first + 40;
        if (($value = $set_balance($here, self, ($value = subtract($here + 8, ($value = $read_balance($here, self)) === null ? yield $value : $value, amount)) === null ? yield $value : $value)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 64;
      yield initField($here, Account, "$withdraw", define(at + 976, function Account$withdraw$(site, self, amount) {
        return startOnly(site, Account$withdraw$$twin(deepened(site), self, amount));
      }));
      $here += 8;
      var account = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $balance: 10 }, Account);
      function* anonymous$$twin$3(site) {
        var $first = at + 1065;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = toFunction(($value = $read_withdraw($here, account)) === null ? yield $value : $value)($here + 8, account, 4)) === null) {
          yield $value;
        }
        if (($value = toFunction(($value = $read_withdraw($here, account)) === null ? yield $value : $value)($here + 8, account, 7)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 34, define(at + 1064, function anonymous$(site) {
        if (site & 1) {
          return start(site, anonymous$$twin$3(site));
        }
        var $first = at + 1064;
        var $here;
        $here = $first + 8;
        toFunction($read_withdraw($here, account))($here + 8, account, 4);
        toFunction($read_withdraw($here, account))($here + 8, account, 7);
        return noResults(site);
      }))));
      function* anonymous$$twin$4(site) {
        var $first = at + 1121;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = $read_name($here + 8, ($value = getField($here, account, "$owner")) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 48, yield getField($here + 8, account, "$balance"), ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 42, define(at + 1120, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$4(site));
        }
        var $first = at + 1120;
        var $here;
        $here = $first + 8;
        return $read_name($here + 8, getField($here, account, "$owner"));
      }))));
      function* anonymous$$twin$5(site) {
        var $first = at + 1169;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($value = getField($here, account, "$deposit")) === null ? yield $value : $value)(site + 33554432, account, 1);
      }
      $here += 56;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 34, define(at + 1168, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$5(site));
        }
        var $first = at + 1168;
        var $here;
        $here = $first + 8;
        return tail(site, $here + 8, getField($here, account, "$deposit"))(site + 33554432, account, 1);
      }))));
      function* anonymous$$twin$6(site) {
        var $first = at + 1217;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = add($here, text, { meta: undefined, arr: $NO_ITEMS, hash: null })) === null ? yield $value : $value;
      }
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 26, define(at + 1216, function anonymous$(site) {
        if (site & $current.operatorMask) {
          return start(site, anonymous$$twin$6(site));
        }
        var $first = at + 1216;
        var $here;
        $here = $first + 8;
        return add($here, text, { meta: undefined, arr: $NO_ITEMS, hash: null });
      }))));
      function* anonymous$$twin$7(site, varargs) {
        var $first = at + 1264 + (site & 1);
        var $here;
        var $1, _, number, $value;
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($value = getField($here, chunk.env, "$ipairs")) === null ? yield $value : $value, { meta: undefined, arr: [undefined, ...varargs], hash: null })) === null ? yield $value : $value;
        for (; (_ = ($value = advance($first + 16, $1)) === null ? yield $value : $value) !== undefined; ) {
          number = $1.value;
          $here = $first + 8;
          if (($value = toFunction(($value = $read_print($here, chunk.env)) === null ? yield $value : $value)($here + 48, ...allValues(($value = toFunction(($value = $read_pcall($here, chunk.env)) === null ? yield $value : $value)($here + 42, ($value = getField($here + 24, ($value = getField($here, chunk.env, "$coroutine")) === null ? yield $value : $value, "$yield")) === null ? yield $value : $value, ($value = multiply($here + 32, number, number)) === null ? yield $value : $value)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 64)) === null) {
            yield $value;
          }
        }
        return "end";
      }
      $here += 40;
      var squares = yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$coroutine"), "$wrap"))($here + 88, define(at + 1264, function anonymous$(site, ...varargs) {
        return startOnly(site, anonymous$$twin$7(deepened(site), varargs));
      }));
      $here += 96;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, yield toFunction(squares)($here + 8, 2, 3), yield toFunction(squares)($here + 8, "again"), ...allValues(yield toFunction(squares)($here + 10)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, yield getField($here + 24, yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$debug"), "$getinfo"))(withCaller($here + 16, site, chunk), 1, "l"), "$currentline"), yield getField($here + 24, yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$debug"), "$getinfo"))(withCaller($here + 16, site, chunk), kernel, "S"), "$linedefined"));
      $here += 40;
      yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$io"), "$write"))($here + 32, yield toFunction(yield getField($here + 16, yield getField($here, chunk.env, "$os"), "$date"))($here + 24, "!%Y", 0), "\n");
      return noResults(site);
    };
  }
});
