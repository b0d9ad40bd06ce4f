import {Float, NO_ITEMS, add, allValues, baseLibrary, coreLibrary, define, defineChunk, divide, float, getField, initField, isNumber, length, lua54, luaSelect, luaType, mathAbs, mathFloor, mathLibrary, mathSqrt, metatableLibrary, multiply, noResults, results, showsAllFields, stackLibrary, start, subtract, toFunction} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@known-calls.lua",
  metered: false,
  sites: "F14 0 1 1 1;2F7 1 1 1 1;3u_ENV;gmath;lbody;fx lturn;ffloor;ltotal;fy lturn;fabs;;fx fx;fsqrt;1u_ENV;lbody;gtype;gselect;ltotal;2u_ENV;gtype;gsetmetatable;;2@0u_ENV;lmeasure;gprint;1u_ENV;lmeasure;gprint;1u_ENV;gmath;1u_ENV;lmeasure;gprint",
  fields: "math floor x abs y sqrt type tag select setmetatable __mode print ceil tostring",
  dialect: lua54,
  libraries: [coreLibrary, baseLibrary, metatableLibrary, mathLibrary, stackLibrary],
  create: function (at) {
    var $mathFloor = mathFloor;
    var $floor = Math.floor;
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    var $mathAbs = mathAbs;
    var $mathSqrt = mathSqrt;
    var $sqrt = Math.sqrt;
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
    function $get_abs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$abs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$abs ?? getField(from, subject, "$abs");
    }
    function $read_abs(from, subject) {
      return subject?.$abs ?? $get_abs(from, subject);
    }
    function $get_y(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$y) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$y ?? getField(from, subject, "$y");
    }
    function $read_y(from, subject) {
      return subject?.$y ?? $get_y(from, subject);
    }
    function $get_sqrt(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sqrt) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sqrt ?? getField(from, subject, "$sqrt");
    }
    function $read_sqrt(from, subject) {
      return subject?.$sqrt ?? $get_sqrt(from, subject);
    }
    function $get_type(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$type) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$type ?? getField(from, subject, "$type");
    }
    function $get_tag(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$tag) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$tag ?? getField(from, subject, "$tag");
    }
    var $luaType = luaType;
    function $get_select(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$select) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$select ?? getField(from, subject, "$select");
    }
    var $luaSelect = luaSelect;
    function $read_type(from, subject) {
      return subject?.$type ?? $get_type(from, subject);
    }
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
    var $NO_ITEMS = NO_ITEMS;
    var $float4 = new Float(4);
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $3;
      function* measure$$twin(site, body, varargs) {
        var $first = at + 9;
        var $here;
        var $subject, $value;
        var total = 0;
        for (var turn = 1; turn <= 3; turn += 1) {
          $here = $first + 8;
          total = add($here + 64, add($here + 64, add($here + 40, total, toFunction(($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$floor ?? (($value = $get_floor($here + 8, $subject)) === null ? yield $value : $value))($here + 32, divide($here + 24, body?.$x ?? (($value = $get_x($here + 16, body)) === null ? yield $value : $value), turn) ?? (yield)) ?? (yield)) ?? (yield), toFunction(($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$abs ?? (($value = $get_abs($here + 8, $subject)) === null ? yield $value : $value))($here + 56, subtract($here + 48, body?.$y ?? (($value = $get_y($here + 16, body)) === null ? yield $value : $value), turn) ?? (yield)) ?? (yield)) ?? (yield), multiply($here + 64, toFunction(($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$sqrt ?? (($value = $get_sqrt($here + 8, $subject)) === null ? yield $value : $value))($here + 80, multiply($here + 72, body?.$x ?? (($value = $get_x($here + 16, body)) === null ? yield $value : $value), body?.$x ?? (($value = $get_x($here + 16, body)) === null ? yield $value : $value)) ?? (yield)) ?? (yield), 0.5) ?? (yield)) ?? (yield);
          if ($here += 88, (toFunction(($subject = chunk.env)?.$type ?? (($value = $get_type($here, $subject)) === null ? yield $value : $value))($here + 16, body?.$tag ?? (($value = $get_tag($here + 8, body)) === null ? yield $value : $value)) ?? (yield)) === "string" && (toFunction(($subject = chunk.env)?.$type ?? (($value = $get_type($here, $subject)) === null ? yield $value : $value))($here + 16, body?.$x ?? (($value = $get_x($here + 8, body)) === null ? yield $value : $value)) ?? (yield)) === "number") {
            total = add($here + 32, total, toFunction(($subject = chunk.env)?.$select ?? (($value = $get_select($here, $subject)) === null ? yield $value : $value))($here + 24, "#", ...varargs) ?? (yield)) ?? (yield);
          }
        }
        $here = $first + 136;
        return results(site, [total, toFunction(($subject = chunk.env)?.$type ?? (($value = $get_type($here, $subject)) === null ? yield $value : $value))($here + 8, body) ?? (yield), length($here + 24, toFunction(($subject = chunk.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value))($here + 16, { meta: undefined, arr: [undefined, 1], hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__mode: "v" }) ?? (yield)) ?? (yield)]);
      }
      var measure = define(at + 8, function measure(site, body, ...varargs) {
        if (site & 1) {
          return start(site, measure$$twin(site, body, varargs));
        }
        var $first = at + 8;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, $8, $9, $10, $11, $12, $value;
        var total = 0;
        for (var turn = 1; turn <= 3; turn += 1) {
          $here = $first + 8;
          total = ($1 = chunk.env) !== undefined && ($2 = $1.$math) !== undefined && $2.$floor === $mathFloor && body !== undefined && $isInteger($3 = $floor((typeof ($value = body.$x) === "number" ? $value : +$value?.boxed) / turn) + 0) && $abs($4 = (typeof total === "number" ? total : +total?.boxed) + $3) < 9007199254740992 && ($5 = chunk.env) !== undefined && ($6 = $5.$math) !== undefined && $6.$abs === $mathAbs && $abs($7 = (typeof ($value = body.$y) === "number" ? $value : +$value?.boxed) - turn) < 9007199254740992 && $abs($8 = $4 + $abs($7)) < 9007199254740992 && ($9 = chunk.env) !== undefined && ($10 = $9.$math) !== undefined && $10.$sqrt === $mathSqrt && $abs($11 = (typeof ($value = body.$x) === "number" ? $value : +$value?.boxed) * (typeof ($value = body.$x) === "number" ? $value : +$value?.boxed)) < 9007199254740992 && ($12 = $8 + $sqrt($11) * 0.5) !== 0 ? float($12) : add($here + 64, add($here + 64, add($here + 40, total, toFunction($read_floor($here + 8, $read_math($here, chunk.env)))($here + 32, divide($here + 24, $read_x($here + 16, body), turn))), toFunction($read_abs($here + 8, $read_math($here, chunk.env)))($here + 56, subtract($here + 48, $read_y($here + 16, body), turn))), multiply($here + 64, toFunction($read_sqrt($here + 8, $read_math($here, chunk.env)))($here + 80, multiply($here + 72, $read_x($here + 16, body), $read_x($here + 16, body))), 0.5));
          if ($here += 88, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$type) !== undefined ? $value : $get_type($here, $1), $2 = body !== undefined && ($value = body.$tag) !== undefined ? $value : $get_tag($here + 8, body), $1 === $luaType ? typeof $2 === "string" : toFunction($1)($here + 16, $2) === "string") && ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$type) !== undefined ? $value : $get_type($here, $1), $2 = body !== undefined && ($value = body.$x) !== undefined ? $value : $get_x($here + 8, body), $1 === $luaType ? typeof $2 === "number" || isNumber($2) : toFunction($1)($here + 16, $2) === "number")) {
            $1 = chunk.env;
            $1 = $1 !== undefined && ($value = $1.$select) !== undefined ? $value : $get_select($here, $1);
            $1 = $1 === $luaSelect ? varargs.length : toFunction($1)($here + 24, "#", ...varargs);
            total = $abs($2 = (typeof total === "number" ? total : +total?.boxed) + (typeof $1 === "number" ? $1 : +$1?.boxed)) < 9007199254740992 ? !$isInteger($2) || $isInteger(total) && $isInteger($1) ? $2 : new Float($2) : add($here + 32, total, $1);
          }
        }
        $here = $first + 136;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$type) === "function" ? $value : toFunction($read_type($here, $1)))($here + 8, body);
        $2 = ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$setmetatable) === "function" ? $value : toFunction($read_setmetatable($here, $2)))($here + 16, { meta: undefined, arr: [undefined, 1], hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__mode: "v" });
        $2 = (typeof $2 === "string" ? ($4 = $2.length, true) : $2 !== undefined && ($3 = $2.arr) !== undefined && $2.meta === undefined && $3[$4 = $3.length - 1] !== undefined) ? $4 : length($here + 24, $2);
        return site & 2 ? [total, $1, $2] : total;
      });
      $here = $first + 176;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield measure($here + 10, { meta: undefined, arr: $NO_ITEMS, hash: null, $x: $float4, $y: -1, $tag: "t" }, undefined, undefined)));
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield measure($here + 10, { meta: undefined, arr: $NO_ITEMS, hash: null, $x: 9, $y: 0.5 })));
      $here += 24;
      $1 = yield getField($here, chunk.env, "$math");
      $2 = yield getField($here + 8, yield getField($here, chunk.env, "$math"), "$ceil");
      $3 = yield getField($here, chunk.env, "$tostring");
      yield initField($here, chunk.env, "$type", $3);
      yield initField($here + 8, $1, "$floor", $2);
      $here += 16;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, yield measure($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $x: $float4, $y: -1, $tag: "t" }));
      return noResults(site);
    };
  }
});
