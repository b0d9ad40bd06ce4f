import {FAILED, Float, HALVES, NO_ITEMS, NO_VALUES, add, advance, allValues, baseLibrary, bitAnd, bitNot, bitOr, bitXor, buildTable, checkEntry, closeLast, concat, coreLibrary, coroutineLibrary, current, debugInfoLibrary, debugLibrary, define, defineChunk, divide, equals, errorLibrary, float, floatModulo, floatOrNaN, floatPower, floorDivide, forLimit, getField, getIndex, greaterOrEqual, greaterThan, initField, ioLibrary, isFloatOf, isTruthy, iterate, iterationLibrary, length, lessOrEqual, lessThan, lua54, luaSelect, makeRoom, markToClose, mathLibrary, metatableLibrary, modulo, multiply, negate, nextCount, noResults, openCount, openLoop, osDateLibrary, osLibrary, pcallLibrary, power, productRemainder, rawLibrary, remainder, results, setField, setIndex, setKey, setmetatable, shiftLeft, shiftRight, showsAllFields, splitInteger, stackLibrary, start, stringLibrary, stringPackLibrary, subtract, tableLibrary, tail, takesFields, toFunction, tonumberLibrary, utf8Library, watchOperator, wideValue, withCaller} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@language.lua",
  metered: false,
  sites: "F75 0 1 1 1;2F0 0 0 1 0;1@0lsame;2u_ENV;la lb;la;la lhalf;;gprint;1u_ENV;la lb;la; lb;;gprint;1u_ENV;ltext la lhalf;ltext;mupper;c%255.1f;mformat;gprint;1u_ENV;gmath;ffloor;la;fabs;lb;fsqrt;gtype;gselect;gassert;gprint;2F13 2 2 0 2;3lseed;;1lhash lseed;;1lsum;;1langle lscale;;2;lstep;langle;1lseed;ub;;lstep ub;lsum;1u_ENV;gmath;fmaxinteger;;lstep;lsum;1lscale;;lsum;1;2@0u_ENV;lkernel;gprint;2F5 1 1 1 1;1;1lmade;;u_ENV;gselect;1lmade;3@0lrecord;1u_ENV;lmade;gtable;funpack;gprint;1u_ENV;gpcall;gprint;2u_ENV;F0 0 0 0 0;@0gsetmetatable;1lweak;1u_ENV;lweak;;gnext;grawlen;gtonumber;gutf8;fchar;gstring;fpack;gprint;2F2 1 1 0 1;1u_ENV;F0 2 2 0 1;u_ENV;gprint;@94gsetmetatable;2@0u_ENV;F3 0 2 0 2;1uclosing;louter;1u_ENV;uclosing;ifor%20iterator;gerror;;1;-3@0gpcall;gprint;8lclosures;;F0 0 1 0 0;uindex;3@0u_ENV;lclosures;finteger%20index;gprint;3lAccount;1F3 2 1 2 1;1;lself;u_ENV;gerror;1lself;fbalance lamount;-2@0lAccount;4u_ENV;gsetmetatable;1u_ENV;F0 0 1 0 0;uaccount;mwithdraw;@0gpcall;gprint;1u_ENV;laccount;F0 0 1 0 0;uaccount;fowner;@0gpcall;gprint;1u_ENV;F0 0 1 0 0;uaccount;mdeposit;@0gpcall;gprint;1u_ENV;F0 0 1 0 0;utext;@0gpcall;gprint;2u_ENV;gcoroutine;F3 0 1 1 1;1u_ENV;ifor%20iterator;gipairs;gcoroutine;lnumber lnumber;gpcall;gprint;;-1@0fwrap;4u_ENV;lsquares;gprint;1u_ENV;gdebug;fgetinfo;;gprint;1u_ENV;gio;gos;fdate;fwrite",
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
    var $HALVES = HALVES;
    var $isInteger = Number.isSafeInteger;
    var $imul = Math.imul;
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
    function $get_maxinteger(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$maxinteger) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$maxinteger ?? getField(from, subject, "$maxinteger");
    }
    function $read_maxinteger(from, subject) {
      return subject?.$maxinteger ?? $get_maxinteger(from, subject);
    }
    var $abs = Math.abs;
    var $current = current;
    function $get_select(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$select) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$select ?? getField(from, subject, "$select");
    }
    var $luaSelect = luaSelect;
    function $set_extra(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$extra !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$extra = value;
      } else {
        return setField(from, subject, "$extra", value);
      }
    }
    var $NO_ITEMS = NO_ITEMS;
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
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
    var $setmetatable = setmetatable;
    function $get_next(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$next) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$next ?? getField(from, subject, "$next");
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
    function $get_owner(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$owner) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$owner ?? getField(from, subject, "$owner");
    }
    function $get_name(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$name) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$name ?? getField(from, subject, "$name");
    }
    function $get_deposit(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$deposit) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$deposit ?? getField(from, subject, "$deposit");
    }
    function $read_deposit(from, subject) {
      return subject?.$deposit ?? $get_deposit(from, subject);
    }
    function $get_ipairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$ipairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$ipairs ?? getField(from, subject, "$ipairs");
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
    var $isArray = Array.isArray;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $3, $4, $value;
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
        var $first = at + 265;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, $8, $9, hash$$boxed, hash$$high, $value, angle$$boxed;
        hash$$boxed = splitInteger($integerMinus3750763034362895579);
        hash$$high = $HALVES[1];
        var hash = $HALVES[0];
        var sum = 0;
        var angle = 0.25;
        for (var index = 1; index <= 100; index += 1) {
          $here = $first + 8;
          seed = $isInteger(seed) ? productRemainder(seed, 16807, 0, 2147483647) : ($value = modulo($here + 8, ($value = multiply($here, seed, 16807)) === null ? yield $value : $value, 2147483647)) === null ? yield $value : $value;
          $here += 16;
          hash = hash$$boxed === null && splitInteger(seed) === null && ($1 = $HALVES[0], true) && ($2 = $HALVES[1], true) && ($3 = hash ^ $1, true) && ($4 = hash$$high ^ $2, true) && ($5 = $imul($3, 435), true) ? ($value = $5, hash$$high = $imul($3, 256) + $imul($4, 435) + ((($3 >>> 0) * (435 >>> 0) - ($5 >>> 0)) / 4294967296 + 0.5 | 0) | 0, hash$$boxed = null, $value) : (hash$$boxed = splitInteger(($value = multiply($here + 8, ($value = bitXor($here, wideValue(hash$$boxed, hash$$high, hash), seed)) === null ? yield $value : $value, 1099511628211)) === null ? yield $value : $value), hash$$high = $HALVES[1], $HALVES[0]);
          $here += 16;
          sum = $isInteger(sum) ? (sum | 0) + (index * index % 7 | 0) & 65535 : ($value = bitAnd($here + 8, ($value = add($here, sum, index * index % 7)) === null ? yield $value : $value, 65535)) === null ? yield $value : $value;
          $here += 16;
          angle = ($1 = angle + (typeof scale === "number" ? scale : +scale?.boxed)) === $1 && ($2 = floatModulo($1, 1.5)) === $2 ? $2 : +floatOrNaN(angle$$boxed = ($value = modulo($here + 8, ($value = add($here, angle === angle ? float(angle) : angle$$boxed, scale)) === null ? yield $value : $value, 1.5)) === null ? yield $value : $value);
        }
        if ($isInteger($float1) && $isInteger($float2) && $isInteger(0.5) && 0.5 > 0) {
          $1 = null;
          $3 = $float1;
          $4 = $float2;
          $5 = 0.5;
        } else {
          $1 = openCount($first + 72, $float1, $float2, 0.5);
          $3 = 0;
          $4 = Infinity;
          $5 = 1;
        }
        for (; $3 <= $4; $3 += $5) {
          if ($1 === null) {
            $2 = $3;
          } else if (($2 = nextCount($1)) === undefined) {
            break;
          }
          var step = $2;
          $here = $first + 80;
          angle = ($6 = typeof step === "number" ? step : +step?.boxed) === $6 && ($7 = angle + floatPower($6, 3)) === $7 ? $7 : +floatOrNaN(angle$$boxed = ($value = add($here + 8, angle === angle ? float(angle) : angle$$boxed, ($value = power($here, step, 3)) === null ? yield $value : $value)) === null ? yield $value : $value);
        }
        $here = $first + 96;
        $1 = seed;
        $2 = $isInteger(seed) && $isInteger($2 = seed + 4) ? $2 : ($value = add($here, seed, 4)) === null ? yield $value : $value;
        $3 = $isInteger(b) && $isInteger($3 = b - 3) ? $3 : ($value = subtract($here + 8, b, 3)) === null ? yield $value : $value;
        if ($isInteger($1) && $isInteger($2) && $isInteger($3) && $3 > 0) {
          $4 = null;
          $6 = $1;
          $7 = $2;
          $8 = $3;
        } else {
          $4 = openCount($first + 112, $1, $2, $3);
          $6 = 0;
          $7 = Infinity;
          $8 = 1;
        }
        for (; $6 <= $7; $6 += $8) {
          if ($4 === null) {
            $5 = $6;
          } else if (($5 = nextCount($4)) === undefined) {
            break;
          }
          var step = $5;
          $here = $first + 120;
          sum = $isInteger(sum) && $isInteger(step) && $isInteger(b) && step >= 0 && b >= 1 && $isInteger($9 = sum + remainder(step, b)) ? $9 : ($value = add($here + 8, sum, ($value = modulo($here, step, b)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 136;
        $1 = ($1 = chunk.env) !== undefined && ($2 = $1.$math) !== undefined && $isInteger($3 = $2.$maxinteger) && $isInteger($4 = $3 - 1) ? $4 : ($value = subtract($here + 16, ($value = $read_maxinteger($here + 8, ($value = $read_math($here, chunk.env)) === null ? yield $value : $value)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$math) !== undefined ? $value : ($value = $get_math($here, $2)) === null ? yield $value : $value;
        $2 = $2 !== undefined && ($value = $2.$maxinteger) !== undefined ? $value : ($value = $get_maxinteger($here + 8, $2)) === null ? yield $value : $value;
        if ($isInteger($1) && $isInteger($2)) {
          $3 = null;
          $5 = $1;
          $6 = $2;
        } else {
          $3 = openCount($first + 160, $1, $2, 1);
          $5 = 0;
          $6 = Infinity;
        }
        for (; $5 <= $6; $5 += 1) {
          if ($3 === null) {
            $4 = $5;
          } else if (($4 = nextCount($3)) === undefined) {
            break;
          }
          var step = $4;
          $here = $first + 168;
          sum = $isInteger(sum) && $isInteger(step) && step >= 0 && $isInteger($7 = sum + remainder(step, 3)) ? $7 : ($value = add($here + 8, sum, ($value = modulo($here, step, 3)) === null ? yield $value : $value)) === null ? yield $value : $value;
        }
        $here = $first + 184;
        $1 = $abs($1 = (typeof scale === "number" ? scale : +scale?.boxed) * 8) < 9007199254740992 ? !$isInteger($1) || $isInteger(scale) ? $1 : new Float($1) : ($value = multiply($here, scale, 8)) === null ? yield $value : $value;
        $2 = $isInteger($1) ? $1 : forLimit($first + 192, $1, 1);
        for (var _ = 1; _ <= $2; _ += 1) {
          $here = $first + 200;
          sum = $isInteger(sum) && $isInteger($3 = sum + 1) ? $3 : ($value = add($here, sum, 1)) === null ? yield $value : $value;
        }
        $here = $first + 208;
        $1 = wideValue(hash$$boxed, hash$$high, hash);
        $2 = angle === angle ? float(angle) : angle$$boxed;
        $3 = angle === angle ? angle === 3 : ($value = equals($here, angle === angle ? float(angle) : angle$$boxed, 3)) === null ? yield $value : $value;
        $4 = scale === 1 || typeof scale === "object" && isFloatOf(scale, 1);
        return site & 2 ? [seed, $1, sum, $2, $3, $4] : seed;
      }
      var kernel = define(at + 264, function kernel(site, seed, scale) {
        if (site & $current.operatorMask) {
          return start(site, kernel$$twin(site, seed, scale));
        }
        var $first = at + 264;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, $8, $9, hash$$boxed, hash$$high, $value, angle$$boxed;
        hash$$boxed = splitInteger($integerMinus3750763034362895579);
        hash$$high = $HALVES[1];
        var hash = $HALVES[0];
        var sum = 0;
        var angle = 0.25;
        for (var index = 1; index <= 100; index += 1) {
          $here = $first + 8;
          seed = $isInteger(seed) ? productRemainder(seed, 16807, 0, 2147483647) : modulo($here + 8, multiply($here, seed, 16807), 2147483647);
          $here += 16;
          hash = hash$$boxed === null && splitInteger(seed) === null && ($1 = $HALVES[0], true) && ($2 = $HALVES[1], true) && ($3 = hash ^ $1, true) && ($4 = hash$$high ^ $2, true) && ($5 = $imul($3, 435), true) ? ($value = $5, hash$$high = $imul($3, 256) + $imul($4, 435) + ((($3 >>> 0) * (435 >>> 0) - ($5 >>> 0)) / 4294967296 + 0.5 | 0) | 0, hash$$boxed = null, $value) : (hash$$boxed = splitInteger(multiply($here + 8, bitXor($here, wideValue(hash$$boxed, hash$$high, hash), seed), 1099511628211)), hash$$high = $HALVES[1], $HALVES[0]);
          $here += 16;
          sum = $isInteger(sum) ? (sum | 0) + (index * index % 7 | 0) & 65535 : bitAnd($here + 8, add($here, sum, index * index % 7), 65535);
          $here += 16;
          angle = ($1 = angle + (typeof scale === "number" ? scale : +scale?.boxed)) === $1 && ($2 = floatModulo($1, 1.5)) === $2 ? $2 : +floatOrNaN(angle$$boxed = modulo($here + 8, add($here, angle === angle ? float(angle) : angle$$boxed, scale), 1.5));
        }
        if ($isInteger($float1) && $isInteger($float2) && $isInteger(0.5) && 0.5 > 0) {
          $1 = null;
          $3 = $float1;
          $4 = $float2;
          $5 = 0.5;
        } else {
          $1 = openCount($first + 72, $float1, $float2, 0.5);
          $3 = 0;
          $4 = Infinity;
          $5 = 1;
        }
        for (; $3 <= $4; $3 += $5) {
          if ($1 === null) {
            $2 = $3;
          } else if (($2 = nextCount($1)) === undefined) {
            break;
          }
          var step = $2;
          $here = $first + 80;
          angle = ($6 = typeof step === "number" ? step : +step?.boxed) === $6 && ($7 = angle + floatPower($6, 3)) === $7 ? $7 : +floatOrNaN(angle$$boxed = add($here + 8, angle === angle ? float(angle) : angle$$boxed, power($here, step, 3)));
        }
        $here = $first + 96;
        $1 = seed;
        $2 = $isInteger(seed) && $isInteger($2 = seed + 4) ? $2 : add($here, seed, 4);
        $3 = $isInteger(b) && $isInteger($3 = b - 3) ? $3 : subtract($here + 8, b, 3);
        if ($isInteger($1) && $isInteger($2) && $isInteger($3) && $3 > 0) {
          $4 = null;
          $6 = $1;
          $7 = $2;
          $8 = $3;
        } else {
          $4 = openCount($first + 112, $1, $2, $3);
          $6 = 0;
          $7 = Infinity;
          $8 = 1;
        }
        for (; $6 <= $7; $6 += $8) {
          if ($4 === null) {
            $5 = $6;
          } else if (($5 = nextCount($4)) === undefined) {
            break;
          }
          var step = $5;
          $here = $first + 120;
          sum = $isInteger(sum) && $isInteger(step) && $isInteger(b) && step >= 0 && b >= 1 && $isInteger($9 = sum + remainder(step, b)) ? $9 : add($here + 8, sum, modulo($here, step, b));
        }
        $here = $first + 136;
        $1 = ($1 = chunk.env) !== undefined && ($2 = $1.$math) !== undefined && $isInteger($3 = $2.$maxinteger) && $isInteger($4 = $3 - 1) ? $4 : subtract($here + 16, $read_maxinteger($here + 8, $read_math($here, chunk.env)), 1);
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$math) !== undefined ? $value : $get_math($here, $2);
        $2 = $2 !== undefined && ($value = $2.$maxinteger) !== undefined ? $value : $get_maxinteger($here + 8, $2);
        if ($isInteger($1) && $isInteger($2)) {
          $3 = null;
          $5 = $1;
          $6 = $2;
        } else {
          $3 = openCount($first + 160, $1, $2, 1);
          $5 = 0;
          $6 = Infinity;
        }
        for (; $5 <= $6; $5 += 1) {
          if ($3 === null) {
            $4 = $5;
          } else if (($4 = nextCount($3)) === undefined) {
            break;
          }
          var step = $4;
          $here = $first + 168;
          sum = $isInteger(sum) && $isInteger(step) && step >= 0 && $isInteger($7 = sum + remainder(step, 3)) ? $7 : add($here + 8, sum, modulo($here, step, 3));
        }
        $here = $first + 184;
        $1 = $abs($1 = (typeof scale === "number" ? scale : +scale?.boxed) * 8) < 9007199254740992 ? !$isInteger($1) || $isInteger(scale) ? $1 : new Float($1) : multiply($here, scale, 8);
        $2 = $isInteger($1) ? $1 : forLimit($first + 192, $1, 1);
        for (var _ = 1; _ <= $2; _ += 1) {
          $here = $first + 200;
          sum = $isInteger(sum) && $isInteger($3 = sum + 1) ? $3 : add($here, sum, 1);
        }
        $here = $first + 208;
        $1 = wideValue(hash$$boxed, hash$$high, hash);
        $2 = angle === angle ? float(angle) : angle$$boxed;
        $3 = angle === angle ? angle === 3 : equals($here, angle === angle ? float(angle) : angle$$boxed, 3);
        $4 = scale === 1 || typeof scale === "object" && isFloatOf(scale, 1);
        return site & 2 ? [seed, $1, sum, $2, $3, $4] : seed;
      });
      $here += 304;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield kernel($here + 10, 1, 0.25)));
      function* record$$twin(site, key, varargs) {
        var $first = at + 505;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        var made = buildTable($here, [null, 1, null, 2, $1 = key, checkEntry($here, $1, "keyed"), "name", key], varargs);
        $here += 8;
        $1 = ($1 = made.arr) !== undefined && made.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : ($value = add($here + 8, ($value = length($here, made)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$select) !== undefined ? $value : ($value = $get_select($here + 16, $2)) === null ? yield $value : $value;
        $2 = $2 === $luaSelect ? varargs.length : ($value = toFunction($2)($here + 24, "#", ...varargs)) === null ? yield $value : $value;
        if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = made.arr) !== undefined && ($3[$1] !== undefined || made.hash === null && makeRoom($3, $1, $2))) {
          $3[$1] = $2;
        } else if (($value = setKey($here, made, $1, $2, made?.hash)) === null) {
          yield $value;
        }
        if (made.$extra !== undefined) {
          made.$extra = true;
        } else if (($value = $set_extra($here, made, true)) === null) {
          yield $value;
        }
        for (var index = 10; index <= 12; index += 1) {
          $here = $first + 48;
          if (($1 = made.arr) !== undefined && ($1[index] !== undefined || made.hash === null && makeRoom($1, index, index))) {
            $1[index] = index;
          } else if (($value = setIndex($here, made, index, index)) === null) {
            yield $value;
          }
        }
        return made;
      }
      var record = define(at + 504, function record(site, key, ...varargs) {
        if (site & 1) {
          return start(site, record$$twin(site, key, varargs));
        }
        var $first = at + 504;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        var made = buildTable($here, [null, 1, null, 2, $1 = key, checkEntry($here, $1, "keyed"), "name", key], varargs);
        $here += 8;
        $1 = ($1 = made.arr) !== undefined && made.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add($here + 8, length($here, made), 1);
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$select) !== undefined ? $value : $get_select($here + 16, $2);
        $2 = $2 === $luaSelect ? varargs.length : toFunction($2)($here + 24, "#", ...varargs);
        if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = made.arr) !== undefined && ($3[$1] !== undefined || made.hash === null && makeRoom($3, $1, $2))) {
          $3[$1] = $2;
        } else {
          setKey($here, made, $1, $2, made?.hash);
        }
        if (made.$extra !== undefined) {
          made.$extra = true;
        } else {
          $set_extra($here, made, true);
        }
        for (var index = 10; index <= 12; index += 1) {
          $here = $first + 48;
          if (($1 = made.arr) !== undefined && ($1[index] !== undefined || made.hash === null && makeRoom($1, index, index))) {
            $1[index] = index;
          } else {
            setIndex($here, made, index, index);
          }
        }
        return made;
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
        var $1, $value;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction(($value = $read_print($here, $1)) === null ? yield $value : $value))($here + 8, "closed", name, problem)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      function __close$$make(name) {
        return define(at + 768, function __close$(site, _, problem) {
          if (site & 1) {
            return start(site, __close$$twin(site, name, _, problem));
          }
          var $first = at + 768;
          var $here;
          var $1, $value;
          $here = $first + 8;
          ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1)))($here + 8, "closed", name, problem);
          return site & 2 ? NO_VALUES : undefined;
        });
      }
      function* closing$$twin(site, name) {
        var $first = at + 753;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : ($value = $get_setmetatable($here, $1)) === null ? yield $value : $value;
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: __close$$make(name) };
        return $1 === $setmetatable && ($value = $3?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = $3, $2.hash = $value, $2) : tail(site, $here + 32, $1)(site + 33554432, $2, $3);
      }
      var closing = define(at + 752, function closing(site, name) {
        if (site & 1) {
          return start(site, closing$$twin(site, name));
        }
        var $first = at + 752;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: __close$$make(name) };
        return $1 === $setmetatable && ($value = $3?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = $3, $2.hash = $value, $2) : tail(site, $here + 32, $1)(site + 33554432, $2, $3);
      });
      function* anonymous$$twin(site) {
        var $first = at + 809;
        var $here;
        var $1, $2, $3, $4, $value, _;
        $here = $first + 8;
        var outer = ($value = closing($here, "outer")) === null ? yield $value : $value;
        $1 = markToClose($here + 8, outer);
        $here += 16;
        $2 = openLoop($here + 16, [($4 = chunk.env, $4 !== undefined && ($value = $4.$next) !== undefined ? $value : ($value = $get_next($here, $4)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, 1], hash: null }, undefined, ...allValues(($value = closing($here + 10, "loop")) === null ? yield $value : $value)]);
        for (; (_ = ($value = advance($first + 40, $2)) === null ? yield $value : $value) !== undefined; ) {
          $here = $first + 24;
          $4 = ($value = ($4 = chunk.env, $4 !== undefined && typeof ($value = $4.$error) === "function" ? $value : toFunction(($value = $read_error($here, $4)) === null ? yield $value : $value))($here + 24 + (site & 4), "inside")) === null ? yield $value : $value;
          if ($4 === $FAILED) {
            return $4;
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
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 136;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 88, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 82, define(at + 808, function anonymous$(site) {
        if (site & 1) {
          return start(site, anonymous$$twin(site));
        }
        var $first = at + 808;
        var $here;
        var $1, $2, $3, $4, _, $value;
        $here = $first + 8;
        var outer = closing($here, "outer");
        $1 = markToClose($here + 8, outer);
        $here += 16;
        $2 = openLoop($here + 16, [($4 = chunk.env, $4 !== undefined && ($value = $4.$next) !== undefined ? $value : $get_next($here, $4)), { meta: undefined, arr: [undefined, 1], hash: null }, undefined, ...allValues(closing($here + 10, "loop"))]);
        for (; (_ = advance($first + 40, $2)) !== undefined; ) {
          $here = $first + 24;
          $4 = ($4 = chunk.env, $4 !== undefined && typeof ($value = $4.$error) === "function" ? $value : toFunction($read_error($here, $4)))($here + 24 + (site & 4), "inside");
          if ($4 === $FAILED) {
            return $4;
          }
        }
        if ($2.closes) {
          closeLast($first + 56);
        }
        if ($1) {
          closeLast($first + 64);
        }
        return site & 2 ? NO_VALUES : undefined;
      }))));
      var closures = { meta: undefined, arr: $NO_ITEMS, hash: null };
      function* anonymous$$twin$2(site, index) {
        var $first = at + 913;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        index.value = $isInteger($1 = index.value) && $isInteger($2 = $1 + 10) ? $2 : ($value = add($here, index.value, 10)) === null ? yield $value : $value;
        return index.value;
      }
      function anonymous$$make(index) {
        return define(at + 912, function anonymous$(site) {
          if (site & $current.operatorMask) {
            return start(site, anonymous$$twin$2(site, index));
          }
          var $first = at + 912;
          var $here;
          var $1, $2;
          $here = $first + 8;
          index.value = $isInteger($1 = index.value) && $isInteger($2 = $1 + 10) ? $2 : add($here, index.value, 10);
          return index.value;
        });
      }
      if ((site & 1) === 0) {
        for (var $1 = 1; $1 <= 3; $1 += 1) {
          var index = { value: $1 };
          continue$1: {
            if (index.value === 2 || typeof index.value === "object" && isFloatOf(index.value, 2)) {
              break continue$1;
            }
            $here = at + 896;
            $2 = ($2 = closures.arr) !== undefined && closures.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 + 1 : add($here + 8, length($here, closures), 1);
            $3 = anonymous$$make(index);
            if (typeof $2 === "number" && ($2 & 1073741823) === $2 && ($4 = closures.arr) !== undefined && ($4[$2] !== undefined || closures.hash === null && makeRoom($4, $2, $3))) {
              $4[$2] = $3;
            } else {
              setKey($here, closures, $2, $3, closures?.hash);
            }
          }
        }
      } else {
        for (var $1 = 1; $1 <= 3; $1 += 1) {
          var index = { value: $1 };
          continue$2: {
            if (index.value === 2 || typeof index.value === "object" && isFloatOf(index.value, 2)) {
              break continue$2;
            }
            $here = $first + 896;
            $2 = ($2 = closures.arr) !== undefined && closures.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 + 1 : ($value = add($here + 8, ($value = length($here, closures)) === null ? yield $value : $value, 1)) === null ? yield $value : $value;
            $3 = anonymous$$make(index);
            if (typeof $2 === "number" && ($2 & 1073741823) === $2 && ($4 = closures.arr) !== undefined && ($4[$2] !== undefined || closures.hash === null && makeRoom($4, $2, $3))) {
              $4[$2] = $3;
            } else if (($value = setKey($here, closures, $2, $3, closures?.hash)) === null) {
              yield $value;
            }
          }
        }
      }
      $here = $first + 928;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 24, yield toFunction(yield getIndex($here + 8, closures, 1))($here + 16), yield toFunction(yield getIndex($here + 8, closures, 1))($here + 16), ...allValues(yield toFunction(yield getIndex($here + 8, closures, 2))($here + 18)));
      var Account = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 32;
      yield initField($here, Account, "$__index", Account);
      function* Account$withdraw$$twin(site, self, amount) {
        var $first = at + 969;
        var $here;
        var $1, $2, $value;
        if ($here = $first + 8, ($1 = typeof amount === "number" ? amount : +amount?.boxed) === $1 && self !== undefined && ($2 = typeof ($value = self.$balance) === "number" ? $value : +$value?.boxed) === $2 ? $1 > $2 : ($value = greaterThan($here, amount, ($value = $read_balance($here + 8, self)) === null ? yield $value : $value)) === null ? yield $value : $value) {
          $here += 16;
          $1 = ($value = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction(($value = $read_error($here, $1)) === null ? yield $value : $value))(withCaller($here + 8 + (site & 4), site), "too much", 2)) === null ? yield $value : $value;
          if ($1 === $FAILED) {
            return $1;
          }
        }
        $here = $first + 40;
        $1 = self !== undefined && ($1 = self.$balance, true) && $abs($2 = (typeof $1 === "number" ? $1 : +$1?.boxed) - (typeof amount === "number" ? amount : +amount?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger($1) && $isInteger(amount) ? $2 : new Float($2) : ($value = subtract($here + 8, ($value = $read_balance($here, self)) === null ? yield $value : $value, amount)) === null ? yield $value : $value;
        if (self !== undefined && self.$balance !== undefined) {
          self.$balance = $1;
        } else if (($value = $set_balance($here, self, $1)) === null) {
          yield $value;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 64;
      yield initField($here, Account, "$withdraw", define(at + 968, function Account$withdraw$(site, self, amount) {
        if (site & 1) {
          return start(site, Account$withdraw$$twin(site, self, amount));
        }
        var $first = at + 968;
        var $here;
        var $1, $2, $value;
        if ($here = $first + 8, ($1 = typeof amount === "number" ? amount : +amount?.boxed) === $1 && self !== undefined && ($2 = typeof ($value = self.$balance) === "number" ? $value : +$value?.boxed) === $2 ? $1 > $2 : greaterThan($here, amount, $read_balance($here + 8, self))) {
          $here += 16;
          $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$error) === "function" ? $value : toFunction($read_error($here, $1)))(withCaller($here + 8 + (site & 4), site), "too much", 2);
          if ($1 === $FAILED) {
            return $1;
          }
        }
        $here = $first + 40;
        $1 = self !== undefined && ($1 = self.$balance, true) && $abs($2 = (typeof $1 === "number" ? $1 : +$1?.boxed) - (typeof amount === "number" ? amount : +amount?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger($1) && $isInteger(amount) ? $2 : new Float($2) : subtract($here + 8, $read_balance($here, self), amount);
        if (self !== undefined && self.$balance !== undefined) {
          self.$balance = $1;
        } else {
          $set_balance($here, self, $1);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      $here += 8;
      var account = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $balance: 10 }, Account);
      function* anonymous$$twin$3(site) {
        var $first = at + 1057;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = (account !== undefined && typeof ($value = account.$withdraw ?? account.hash?.$withdraw?.$withdraw) === "function" ? $value : toFunction(($value = $read_withdraw($here, account)) === null ? yield $value : $value))($here + 8 + (site & 4), account, 4)) === null ? yield $value : $value;
        if ($1 === $FAILED) {
          return $1;
        }
        $1 = ($value = (account !== undefined && typeof ($value = account.$withdraw ?? account.hash?.$withdraw?.$withdraw) === "function" ? $value : toFunction(($value = $read_withdraw($here, account)) === null ? yield $value : $value))($here + 8 + (site & 4), account, 7)) === null ? yield $value : $value;
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 34, define(at + 1056, function anonymous$(site) {
        if (site & 1) {
          return start(site, anonymous$$twin$3(site));
        }
        var $first = at + 1056;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = (account !== undefined && typeof ($value = account.$withdraw ?? account.hash?.$withdraw?.$withdraw) === "function" ? $value : toFunction($read_withdraw($here, account)))($here + 8 + (site & 4), account, 4);
        if ($1 === $FAILED) {
          return $1;
        }
        $1 = (account !== undefined && typeof ($value = account.$withdraw ?? account.hash?.$withdraw?.$withdraw) === "function" ? $value : toFunction($read_withdraw($here, account)))($here + 8 + (site & 4), account, 7);
        if ($1 === $FAILED) {
          return $1;
        }
        return site & 2 ? NO_VALUES : undefined;
      }))));
      function* anonymous$$twin$4(site) {
        var $first = at + 1113;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = account !== undefined && ($value = account.$owner) !== undefined ? $value : ($value = $get_owner($here, account)) === null ? yield $value : $value;
        return $1 !== undefined && ($value = $1.$name) !== undefined ? $value : ($value = $get_name($here + 8, $1)) === null ? yield $value : $value;
      }
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 48, yield getField($here + 8, account, "$balance"), ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 42, define(at + 1112, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$4(site));
        }
        var $first = at + 1112;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = account !== undefined && ($value = account.$owner) !== undefined ? $value : $get_owner($here, account);
        return $1 !== undefined && ($value = $1.$name) !== undefined ? $value : $get_name($here + 8, $1);
      }))));
      function* anonymous$$twin$5(site) {
        var $first = at + 1161;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, account !== undefined && typeof ($value = account.$deposit ?? account.hash?.$deposit?.$deposit) === "function" ? $value : ($value = $read_deposit($here, account)) === null ? yield $value : $value)(site + 33554432, account, 1);
      }
      $here += 56;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 40, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 34, define(at + 1160, function anonymous$(site) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$5(site));
        }
        var $first = at + 1160;
        var $here;
        var $value;
        $here = $first + 8;
        return tail(site, $here + 8, account !== undefined && typeof ($value = account.$deposit ?? account.hash?.$deposit?.$deposit) === "function" ? $value : $read_deposit($here, account))(site + 33554432, account, 1);
      }))));
      function* anonymous$$twin$6(site) {
        var $first = at + 1209;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        return $abs($2 = (typeof text === "number" ? text : +text?.boxed) + (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger(text) && $isInteger($1) ? $2 : new Float($2) : ($value = add($here, text, $1)) === null ? yield $value : $value;
      }
      $here += 48;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 32, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 26, define(at + 1208, function anonymous$(site) {
        if (site & $current.operatorMask) {
          return start(site, anonymous$$twin$6(site));
        }
        var $first = at + 1208;
        var $here;
        var $1, $2;
        $here = $first + 8;
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        return $abs($2 = (typeof text === "number" ? text : +text?.boxed) + (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger(text) && $isInteger($1) ? $2 : new Float($2) : add($here, text, $1);
      }))));
      function* anonymous$$twin$7(site, varargs) {
        var $first = at + 1257;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, _, number, $value;
        $here = $first + 8;
        $1 = ($value = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : ($value = $get_ipairs($here, $2)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, ...varargs], hash: null })) === null ? yield $value : $value;
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((number = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = ($value = advance($first + 16, $1, $3)) === null ? yield $value : $value) !== undefined) {
            number = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 8;
          $4 = chunk.env;
          $5 = $4 !== undefined && typeof ($value = $4.$print) === "function" ? $value : toFunction(($value = $read_print($here, $4)) === null ? yield $value : $value);
          $6 = ($value = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$pcall) === "function" ? $value : toFunction(($value = $read_pcall($here, $6)) === null ? yield $value : $value))($here + 42, ($7 = chunk.env, $7 = $7 !== undefined && ($value = $7.$coroutine) !== undefined ? $value : ($value = $get_coroutine($here, $7)) === null ? yield $value : $value, $7 !== undefined && ($value = $7.$yield) !== undefined ? $value : ($value = $get_yield($here + 24, $7)) === null ? yield $value : $value), $abs($7 = (typeof number === "number" ? number : +number?.boxed) * (typeof number === "number" ? number : +number?.boxed)) < 9007199254740992 && $7 !== 0 ? !$isInteger($7) || $isInteger(number) ? $7 : new Float($7) : ($value = multiply($here + 32, number, number)) === null ? yield $value : $value)) === null ? yield $value : $value;
          if (($value = $isArray($6) ? $5($here + 48, ...$6) : $5($here + 48, $6)) === null) {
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
      var squares = yield toFunction(yield getField($here + 8, yield getField($here, chunk.env, "$coroutine"), "$wrap"))($here + 88, define(at + 1256, function anonymous$(site, ...varargs) {
        if (site & 1) {
          return start(site, anonymous$$twin$7(site, varargs));
        }
        var $first = at + 1256;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, _, number, $value;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$ipairs) !== undefined ? $value : $get_ipairs($here, $2)), { meta: undefined, arr: [undefined, ...varargs], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((number = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance($first + 16, $1, $3)) !== undefined) {
            number = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 8;
          $4 = chunk.env;
          $5 = $4 !== undefined && typeof ($value = $4.$print) === "function" ? $value : toFunction($read_print($here, $4));
          $6 = ($6 = chunk.env, $6 !== undefined && typeof ($value = $6.$pcall) === "function" ? $value : toFunction($read_pcall($here, $6)))($here + 42, ($7 = chunk.env, $7 = $7 !== undefined && ($value = $7.$coroutine) !== undefined ? $value : $get_coroutine($here, $7), $7 !== undefined && ($value = $7.$yield) !== undefined ? $value : $get_yield($here + 24, $7)), $abs($7 = (typeof number === "number" ? number : +number?.boxed) * (typeof number === "number" ? number : +number?.boxed)) < 9007199254740992 && $7 !== 0 ? !$isInteger($7) || $isInteger(number) ? $7 : new Float($7) : multiply($here + 32, number, number));
          if ($isArray($6)) {
            $5($here + 48, ...$6);
          } else {
            $5($here + 48, $6);
          }
        }
        if ($1.closes) {
          closeLast($first + 64);
        }
        return "end";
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
