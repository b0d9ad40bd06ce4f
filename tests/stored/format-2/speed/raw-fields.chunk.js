import {Float, NO_ITEMS, NO_VALUES, add, advance, allValues, closeLast, concat, coreLibrary, current, define, defineChunk, divide, doubleOrNaN, float, floatOrNaN, getField, getIndex, initField, iterate, iterationLibrary, kindOf, length, lua54, makeRoom, mathLibrary, metatableLibrary, multiply, noResults, numberOrNaN, pcallLibrary, rawLibrary, rawValue, setField, setIndex, setKey, showsAllFields, stackLibrary, start, tableLibrary, tableSortLibrary, takesFields, toFunction, watchIndexer} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@raw-fields.lua",
  metered: false,
  sites: "F31 0 1 1 1;2F0 2 0 0 0;1F0 2 0 0 0;lb;fspeed ldt;fx;1F0 1 0 0 0;lb;fspeed;1F5 1 1 0 1;2u_ENV;ifor%20iterator;gpairs;lkeys;;gtostring;lkey c=;1u_ENV;gtable;fsort;1u_ENV;gtable;fconcat;gmath;lb;ftype;grawget;gprint;2@0u_ENV;gmath;ifor%20iterator;gipairs;1u_ENV;ifor%20iterator;gipairs;1lbody;1lstep;1lshow;1lhalve;1lstep;1lshow;-6;-1;11lbody;1lb;1lshow;1u_ENV;gpcall;gprint;1u_ENV;F0 3 1 0 1;u_ENV;gprint;@0gsetmetatable;1lstep;1u_ENV;lbody;gsetmetatable;1lstep;1lshow",
  fields: "x speed name pairs tostring table sort print concat math type rawget ipairs maxinteger pcall setmetatable __index __newindex __mode",
  dialect: lua54,
  libraries: [coreLibrary, iterationLibrary, pcallLibrary, rawLibrary, metatableLibrary, tableLibrary, tableSortLibrary, mathLibrary, stackLibrary],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    class $Record {
      constructor($x, $speed, $name) {
        this.meta = undefined;
        this.arr = $NO_ITEMS;
        this.hash = null;
        this.x$raw = NaN;
        this.x$kind = undefined;
        this.speed$raw = NaN;
        this.speed$kind = undefined;
        this.$x = $x;
        this.$speed = $speed;
        this.$name = $name;
      }
      get $x() {
        return rawValue(this.x$kind, this.x$raw);
      }
      set $x(value) {
        this.x$raw = doubleOrNaN(value);
        this.x$kind = kindOf(value);
      }
      get $speed() {
        return rawValue(this.speed$kind, this.speed$raw);
      }
      set $speed(value) {
        this.speed$raw = doubleOrNaN(value);
        this.speed$kind = kindOf(value);
      }
    }
    var $abs = Math.abs;
    var $isInteger = Number.isSafeInteger;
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
    function $get_speed(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$speed) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$speed ?? getField(from, subject, "$speed");
    }
    function $read_speed(from, subject) {
      return subject?.$speed ?? $get_speed(from, subject);
    }
    function $set_x(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$x !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$x = value;
      } else {
        return setField(from, subject, "$x", value);
      }
    }
    var $current = current;
    function $set_speed(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$speed !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$speed = value;
      } else {
        return setField(from, subject, "$speed", value);
      }
    }
    function $get_pairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pairs ?? getField(from, subject, "$pairs");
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
    function $read_type(from, subject) {
      return subject?.$type ?? $get_type(from, subject);
    }
    function $get_rawget(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$rawget) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$rawget ?? getField(from, subject, "$rawget");
    }
    function $read_rawget(from, subject) {
      return subject?.$rawget ?? $get_rawget(from, subject);
    }
    function $get_ipairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$ipairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$ipairs ?? getField(from, subject, "$ipairs");
    }
    var $float0 = new Float(0);
    var $floatMinus0 = new Float(-0);
    function $get_maxinteger(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$maxinteger) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$maxinteger ?? getField(from, subject, "$maxinteger");
    }
    var $float2 = new Float(2);
    var $float1 = new Float(1);
    class $Record$2 {
      constructor($x) {
        this.meta = undefined;
        this.arr = $NO_ITEMS;
        this.hash = null;
        this.x$raw = NaN;
        this.x$kind = undefined;
        this.$x = $x;
      }
      get $x() {
        return rawValue(this.x$kind, this.x$raw);
      }
      set $x(value) {
        this.x$raw = doubleOrNaN(value);
        this.x$kind = kindOf(value);
      }
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $3, $4, $5, $6, _, start$1, $value, _$2, speed, $subject;
      var body = define(at + 8, function body(site, x, speed) {
        return new $Record(x, speed, "body");
      });
      function* step$$twin(site, b, dt) {
        var $first = at + 17;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = $set_x($here, b, add($here + 16, b?.$x ?? (($value = $get_x($here, b)) === null ? yield $value : $value), multiply($here + 8, b?.$speed ?? (($value = $get_speed($here, b)) === null ? yield $value : $value), dt) ?? (yield)) ?? (yield))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var step = define(at + 16, function step(site, b, dt) {
        if (site & $current.operatorMask) {
          return start(site, step$$twin(site, b, dt));
        }
        var $first = at + 16;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $2 = b !== undefined && typeof dt === "number" && $abs($2 = (b.speed$raw ?? (typeof ($value = b.$speed) === "number" ? $value : +$value?.boxed)) * dt) < 9007199254740992 && ($isInteger($3 = (b.x$raw ?? (typeof ($value = b.$x) === "number" ? $value : +$value?.boxed)) + $2 + 0) ? $isInteger(b.$x) && $isInteger(b.$speed) && $isInteger(dt) : $abs($3) < 9007199254740992) ? $3 : +numberOrNaN($1 = add($here + 16, $read_x($here, b), multiply($here + 8, $read_speed($here, b), dt)));
        if ($2 === $2 && !$isInteger($2) && b !== undefined && b.x$kind === 1) {
          b.x$raw = $2;
        } else {
          $1 = $2 === $2 ? $2 : $1;
          if (b !== undefined && b.$x !== undefined) {
            b.$x = $1;
          } else {
            $set_x($here, b, $1);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function* halve$$twin(site, b) {
        var $first = at + 49;
        var $here;
        var $value;
        $here = $first + 8;
        if (($value = $set_speed($here, b, divide($here + 8, b?.$speed ?? (($value = $get_speed($here, b)) === null ? yield $value : $value), 2) ?? (yield))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var halve = define(at + 48, function halve(site, b) {
        if (site & $current.operatorMask) {
          return start(site, halve$$twin(site, b));
        }
        var $first = at + 48;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $2 = b !== undefined && ($2 = (b.speed$raw ?? (typeof ($value = b.$speed) === "number" ? $value : +$value?.boxed)) / 2) === $2 ? $2 : +floatOrNaN($1 = divide($here + 8, $read_speed($here, b), 2));
        if ($2 === $2 && b !== undefined && b.speed$kind === 1) {
          b.speed$raw = $2;
        } else {
          $1 = $2 === $2 ? float($2) : $1;
          if (b !== undefined && b.$speed !== undefined) {
            b.$speed = $1;
          } else {
            $set_speed($here, b, $1);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      function* show$$twin(site, b) {
        var $first = at + 73;
        var $here;
        var $1, key, value, $subject, $value;
        var keys = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$pairs ?? (($value = $get_pairs($here, $subject)) === null ? yield $value : $value), b) ?? (yield);
        for (; (key = advance($first + 16, $1) ?? (yield)) !== undefined; ) {
          value = $1.value;
          $here = $first + 32;
          if (($value = setIndex($here, keys, add($here + 8, length($here, keys) ?? (yield), 1) ?? (yield), concat($here + 24, key, "=", toFunction(($subject = chunk.env)?.$tostring ?? (($value = $get_tostring($here - 24, $subject)) === null ? yield $value : $value))($here + 16, value) ?? (yield)) ?? (yield))) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          closeLast($first + 40) ?? (yield);
        }
        $here = $first + 64;
        if (($value = toFunction(($subject = ($subject = chunk.env)?.$table ?? (($value = $get_table($here, $subject)) === null ? yield $value : $value))?.$sort ?? (($value = $get_sort($here + 8, $subject)) === null ? yield $value : $value))($here + 16, keys)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 56, toFunction(($subject = ($subject = chunk.env)?.$table ?? (($value = $get_table($here, $subject)) === null ? yield $value : $value))?.$concat ?? (($value = $get_concat($here + 8, $subject)) === null ? yield $value : $value))($here + 16, keys, " ") ?? (yield), toFunction(($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$type ?? (($value = $get_type($here + 24, $subject)) === null ? yield $value : $value))($here + 40, b?.$x ?? (($value = $get_x($here + 32, b)) === null ? yield $value : $value)) ?? (yield), toFunction(($subject = chunk.env)?.$rawget ?? (($value = $get_rawget($here, $subject)) === null ? yield $value : $value))($here + 48, b, "x") ?? (yield), getIndex($here + 32, b, "spe" + "ed") ?? (yield))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      var show = define(at + 72, function show(site, b) {
        if (site & 1) {
          return start(site, show$$twin(site, b));
        }
        var $first = at + 72;
        var $here;
        var $1, $2, $3, $4, $5, $6, key, value, $value;
        var keys = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($2 = chunk.env, $2 !== undefined && ($value = $2.$pairs) !== undefined ? $value : $get_pairs($here, $2)), b);
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((value = $2[++$3]) !== undefined) {
            key = $3;
          } else if ((key = advance($first + 16, $1, $3)) !== undefined) {
            value = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = $first + 32;
          $4 = ($4 = keys.arr) !== undefined && keys.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : add($here + 8, length($here, keys), 1);
          $5 = ($5 = chunk.env, $5 !== undefined && typeof ($value = $5.$tostring) === "function" ? $value : toFunction($read_tostring($here - 24, $5)))($here + 16, value);
          $5 = (typeof key === "string" || $isInteger(key)) && (typeof $5 === "string" || $isInteger($5)) ? key + "=" + $5 : concat($here + 24, key, "=", $5);
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($6 = keys.arr) !== undefined && ($6[$4] !== undefined || keys.hash === null && makeRoom($6, $4, $5))) {
            $6[$4] = $5;
          } else {
            setKey($here, keys, $4, $5, keys?.hash);
          }
        }
        if ($1.closes) {
          closeLast($first + 40);
        }
        $here = $first + 64;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$table) !== undefined ? $value : $get_table($here, $1), $1 !== undefined && typeof ($value = $1.$sort) === "function" ? $value : toFunction($read_sort($here + 8, $1)))($here + 16, keys);
        $here += 24;
        ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1)))($here + 56, ($2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$table) !== undefined ? $value : $get_table($here, $2), $2 !== undefined && typeof ($value = $2.$concat) === "function" ? $value : toFunction($read_concat($here + 8, $2)))($here + 16, keys, " "), ($2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$math) !== undefined ? $value : $get_math($here, $2), $2 !== undefined && typeof ($value = $2.$type) === "function" ? $value : toFunction($read_type($here + 24, $2)))($here + 40, b !== undefined && ($value = b.$x) !== undefined ? $value : $get_x($here + 32, b)), ($2 = chunk.env, $2 !== undefined && typeof ($value = $2.$rawget) === "function" ? $value : toFunction($read_rawget($here, $2)))($here + 48, b, "x"), getIndex($here + 32, b, "spe" + "ed"));
        return site & 2 ? NO_VALUES : undefined;
      });
      if ((site & 1) === 0) {
        $here = at + 224;
        $1 = iterate($here + 16, $here + 24, chunk.env !== undefined && ($value = chunk.env.$ipairs) !== undefined ? $value : $get_ipairs($here, chunk.env), { meta: undefined, arr: [undefined, 0, $float0, $floatMinus0, 0.5, 3, ($2 = chunk.env !== undefined && ($value = chunk.env.$math) !== undefined ? $value : $get_math($here, chunk.env), $2 !== undefined && ($value = $2.$maxinteger) !== undefined ? $value : $get_maxinteger($here + 8, $2)), 9007199254740992, "10", Infinity], hash: null });
        $2 = $1.items;
        $3 = 0;
        for (; ; ) {
          if ((start$1 = $2[++$3]) !== undefined) {
            _ = $3;
          } else if ((_ = advance(at + 240, $1, $3)) !== undefined) {
            start$1 = $1.value;
            $2 = $1.items;
          } else {
            break;
          }
          $here = at + 256;
          $4 = iterate($here + 8, $here + 16, chunk.env !== undefined && ($value = chunk.env.$ipairs) !== undefined ? $value : $get_ipairs($here, chunk.env), { meta: undefined, arr: [undefined, 0, 2, $float2, 0.25], hash: null });
          $5 = $4.items;
          $6 = 0;
          for (; ; ) {
            if ((speed = $5[++$6]) !== undefined) {
              _$2 = $6;
            } else if ((_$2 = advance(at + 264, $4, $6)) !== undefined) {
              speed = $4.value;
              $5 = $4.items;
            } else {
              break;
            }
            $here = at + 280;
            var b = body($here, start$1, speed);
            for (var _$3 = 1; _$3 <= 4; _$3 += 1) {
              $here = at + 288;
              step($here, b, 1);
            }
            $here = at + 296;
            show($here, b);
            $here += 8;
            halve($here, b);
            $here += 8;
            step($here, b, 2);
            $here += 8;
            show($here, b);
          }
          if ($4.closes) {
            closeLast(at + 328);
          }
        }
        if ($1.closes) {
          closeLast(at + 336);
        }
      } else {
        $here = $first + 224;
        $1 = iterate($here + 16, $here + 24, ($subject = chunk.env)?.$ipairs ?? (($value = $get_ipairs($here, $subject)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, 0, $float0, $floatMinus0, 0.5, 3, ($subject = ($subject = chunk.env)?.$math ?? (($value = $get_math($here, $subject)) === null ? yield $value : $value))?.$maxinteger ?? (($value = $get_maxinteger($here + 8, $subject)) === null ? yield $value : $value), 9007199254740992, "10", Infinity], hash: null }) ?? (yield);
        for (; (_ = advance($first + 240, $1) ?? (yield)) !== undefined; ) {
          start$1 = $1.value;
          $here = $first + 256;
          $2 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$ipairs ?? (($value = $get_ipairs($here, $subject)) === null ? yield $value : $value), { meta: undefined, arr: [undefined, 0, 2, $float2, 0.25], hash: null }) ?? (yield);
          for (; (_$2 = advance($first + 264, $2) ?? (yield)) !== undefined; ) {
            speed = $2.value;
            $here = $first + 280;
            var b = body($here, start$1, speed) ?? (yield);
            for (var _$3 = 1; _$3 <= 4; _$3 += 1) {
              $here = $first + 288;
              if (($value = step($here, b, 1)) === null) {
                yield $value;
              }
            }
            $here = $first + 296;
            if (($value = show($here, b)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = halve($here, b)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = step($here, b, 2)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = show($here, b)) === null) {
              yield $value;
            }
          }
          if ($2.closes) {
            closeLast($first + 328) ?? (yield);
          }
        }
        if ($1.closes) {
          closeLast($first + 336) ?? (yield);
        }
      }
      $here = $first + 344;
      var b = yield body($here, 1.5, $float1);
      $here += 8;
      yield initField($here, b, "$x", undefined);
      $here += 8;
      yield show($here, b);
      $here += 8;
      yield toFunction(yield getField($here, chunk.env, "$print"))($here + 16, ...allValues(yield toFunction(yield getField($here, chunk.env, "$pcall"))($here + 10, step, b, 1)));
      function* __newindex$$twin(site, _, key, value) {
        var $first = at + 401;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 8, "newindex", key, value)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 24;
      yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 32, b, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: new $Record$2(10), $__newindex: watchIndexer(define(at + 400, function __newindex$(site, _, key, value) {
        if (site & 1) {
          return start(site, __newindex$$twin(site, _, key, value));
        }
        var $first = at + 400;
        var $here;
        var $1, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1)))($here + 8, "newindex", key, value);
        return site & 2 ? NO_VALUES : undefined;
      })) });
      $here += 40;
      yield step($here, b, 0.5);
      $here += 8;
      var weak = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 16, yield body($here + 8, $float1, 2.5), { meta: undefined, arr: $NO_ITEMS, hash: null, $__mode: "v" });
      $here += 24;
      yield step($here, weak, 2);
      $here += 8;
      yield show($here, weak);
      return noResults(site);
    };
  }
});
