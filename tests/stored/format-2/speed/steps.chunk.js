import {NO_ITEMS, current, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, getIndex, gmAdd, gmBox, gmDecrement, gmGreaterThan, gmIncrement, gmIsTrue, gmMissingField, gmMultiply, gmStepField, gmStepIndex, gmWithThis, gmWithoutThis, initField, noResults, setField, setIndex, showsAllFields, stackLibrary, start, takesFields, unbox} from "moonlift/gamemonkey/v1";
export default defineChunk({
  format: 2,
  name: "@steps.gm",
  metered: false,
  sites: "F21 0 1 1 1;2u_ENV;gprint;;1;u_ENV;gprint;2;llist;1u_ENV;gprint;llist;1;u_ENV;gprint;gtypeName;1u_ENV;1F0 0 1 0 1;u_ENV;gcalls;@0u_ENV;2lt;fn;u_ENV;gnext;1u_ENV;gprint;lt;gnext;1u_ENV;gnext;lt;f?;1u_ENV;gprint;lt;1F0 0 1 0 1;u_ENV;gcalls;lcalls;1@0u_ENV;gprint;lbump;1F0 1 0 2 0;lthis;fn;@0lt;1u_ENV;gprint;lt;fraise;1F0 1 0 0 0;;1@0u_ENV;gprint;lfirst;",
  fields: "print typeName calls next n raise",
  dialect: gamemonkey,
  libraries: [gameMonkeyLibrary, stackLibrary],
  create: function (at) {
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$print");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    var $NO_ITEMS = NO_ITEMS;
    function $get_calls(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$calls) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$calls");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$calls ?? getField(from, subject, "$calls");
    }
    function $set_calls(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$calls !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$calls = value;
      } else {
        return setField(from, subject, "$calls", value);
      }
    }
    var $current = current;
    function $get_n(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$n) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$n");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$n ?? getField(from, subject, "$n");
    }
    function $set_n(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$n !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$n = value;
      } else {
        return setField(from, subject, "$n", value);
      }
    }
    var $imul = Math.imul;
    var $fround = Math.fround;
    var $floor = Math.floor;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $value, left;
      var i = { value: 1 };
      $here = $first + 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 16, $1))($here + 8, ($1 = i.value, $1 = gmIncrement(at + 24, $1), i.value = $1), i.value, ($1 = i.value, $1 = gmDecrement(at + 24, $1), i.value = $1), ($1 = i.value, $2 = i.value, $2 = gmIncrement(at + 24, $2), $2 = i.value = $2, gmAdd(at + 24, $1, $2)), ($1 = i.value, $1 = gmIncrement(at + 24, $1), $1 = i.value = $1, $2 = i.value, gmAdd(at + 24, $1, $2)));
      if ((site & 1) === 0) {
        for (; ($here = at + 32, $1 = i.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 - 1 | 0 : gmDecrement($here, $1), $1 = i.value = $1, typeof $1 === "number" ? $1 > 0 : gmIsTrue($here, gmGreaterThan($here, $1, 0))); ) {
          $here += 8;
          ($1 = chunk.env !== undefined && ($value = chunk.env.$print) !== undefined ? $value : $get_print($here, chunk.env), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, i.value);
        }
      } else {
        for (; ($1 = i.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 - 1 | 0 : gmDecrement(at + 32, $1), $1 = i.value = $1, typeof $1 === "number" ? $1 > 0 : gmIsTrue(at + 32, gmGreaterThan(at + 32, $1, 0))); ) {
          $here = $first + 40;
          if (($value = ($1 = chunk.env !== undefined && ($value = chunk.env.$print) !== undefined ? $value : ($value = $get_print($here, chunk.env)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 48, $1))($here + 8, i.value)) === null) {
            yield $value;
          }
        }
      }
      var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
      var count = { value: -1 };
      $here = $first + 64;
      yield setIndex($here, list, ($1 = count.value, $1 = gmIncrement(at + 56, $1), count.value = $1), "a");
      yield setIndex($here, list, ($1 = count.value, $1 = gmIncrement(at + 56, $1), count.value = $1), "b");
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 80, $1))($here + 8, yield getIndex($here + 16, list, 0), yield getIndex($here + 16, list, 1), count.value);
      var f = { value: 0.5 };
      $1 = f.value;
      $1 = gmIncrement(at + 96, $1);
      f.value = $1;
      $here += 32;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 112, $1))($here + 8, f.value, ($1 = f.value, $1 = gmIncrement(at + 96, $1), f.value = $1), yield ($1 = yield getField($here, chunk.env, "$typeName"), gmWithoutThis(at + 120, $1))($here + 16, ($1 = f.value, $1 = gmDecrement(at + 96, $1), f.value = $1)));
      $here += 24;
      yield initField($here, chunk.env, "$calls", 0);
      function* next$$twin(site) {
        var $first = at + 137;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$calls) !== undefined ? $value : ($value = $get_calls($here, $2)) === null ? yield $value : $value;
        $2 = typeof $2 === "number" && ($2 | 0) === $2 ? $2 + 1 | 0 : gmIncrement(at + 152, $2);
        if ($1 !== undefined && $1.$calls !== undefined) {
          $1.$calls = $2;
        } else if (($value = $set_calls($here, $1, $2)) === null) {
          yield $value;
        }
        return 0;
      }
      $here += 32;
      $1 = define(at + 136, function next$(site) {
        if (site & $current.indexMask) {
          return start(site, next$$twin(site));
        }
        var $first = at + 136;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = chunk.env;
        $2 = $2 !== undefined && ($value = $2.$calls) !== undefined ? $value : $get_calls($here, $2);
        $2 = typeof $2 === "number" && ($2 | 0) === $2 ? $2 + 1 | 0 : gmIncrement($here + 8, $2);
        if ($1 !== undefined && $1.$calls !== undefined) {
          $1.$calls = $2;
        } else {
          $set_calls($here, $1, $2);
        }
        return 0;
      });
      yield initField($here, chunk.env, "$next", $1);
      var t = { meta: undefined, arr: [10, undefined], hash: null, $n: 1 };
      $here += 8;
      yield initField($here, t, "$n", ($1 = yield getField($here, t, "$n"), gmIncrement(at + 176, $1)));
      $here += 16;
      gmStepIndex(at + 168, t, yield ($1 = yield getField($here, chunk.env, "$next"), gmWithoutThis(at + 192, $1))($here + 8), true);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 208, $1))($here + 8, yield getField($here + 16, t, "$n"), yield getIndex($here + 16, t, 0), yield getField($here, chunk.env, "$calls"), gmStepField(at + 216, t, "n", true), gmStepIndex(at + 216, t, yield ($1 = yield getField($here, chunk.env, "$next"), gmWithoutThis(at + 224, $1))($here + 24), false), yield getField($here, chunk.env, "$calls"));
      $here += 32;
      yield setIndex($here + 16, t, yield ($1 = yield getField($here, chunk.env, "$next"), gmWithoutThis(at + 240, $1))($here + 8), ($1 = yield getIndex($here + 16, t, yield ($1 = yield getField($here, chunk.env, "$next"), gmWithoutThis(at + 240, $1))($here + 8)), gmAdd(at + 256, $1, 5)));
      $here += 32;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 272, $1))($here + 8, yield getIndex($here + 16, t, 0), yield getField($here, chunk.env, "$calls"));
      function* bump$$twin(site) {
        var $first = at + 289;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$calls) !== undefined ? $value : ($value = $get_calls($here, $1)) === null ? yield $value : $value;
        var calls = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement(at + 304, $1);
        calls = typeof calls === "number" && (calls | 0) === calls ? calls + 10 | 0 : gmAdd(at + 312, calls, 10);
        return calls;
      }
      var bump = define(at + 288, function bump$(site) {
        if (site & $current.indexMask) {
          return start(site, bump$$twin(site));
        }
        var $first = at + 288;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$calls) !== undefined ? $value : $get_calls($here, $1);
        var calls = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here + 8, $1);
        $here += 16;
        calls = typeof calls === "number" && (calls | 0) === calls ? calls + 10 | 0 : gmAdd($here, calls, 10);
        return calls;
      });
      $here += 56;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 328, $1))($here + 8, yield gmWithoutThis(at + 336, bump)($here + 16), yield getField($here, chunk.env, "$calls"));
      function* t$raise$$twin(site, this$1) {
        var $first = at + 345;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = this$1 !== undefined && ($value = this$1.$n) !== undefined ? $value : ($value = $get_n($here, this$1)) === null ? yield $value : $value;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement(at + 360, $1);
        if (this$1 !== undefined && this$1.$n !== undefined) {
          this$1.$n = $1;
        } else if (($value = $set_n($here, this$1, $1)) === null) {
          yield $value;
        }
        $1 = this$1 !== undefined && ($value = this$1.$n) !== undefined ? $value : ($value = $get_n($here, this$1)) === null ? yield $value : $value;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement(at + 360, $1);
        if (this$1 !== undefined && this$1.$n !== undefined) {
          this$1.$n = $1;
        } else if (($value = $set_n($here, this$1, $1)) === null) {
          yield $value;
        }
        return gmStepField(at + 352, this$1, "n", true);
      }
      $here += 48;
      yield initField($here, t, "$raise", define(at + 344, function t$raise$(site, this$1) {
        if (site & $current.indexMask) {
          return start(site, t$raise$$twin(site, this$1));
        }
        var $first = at + 344;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = this$1 !== undefined && ($value = this$1.$n) !== undefined ? $value : $get_n($here, this$1);
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here + 8, $1);
        if (this$1 !== undefined && this$1.$n !== undefined) {
          this$1.$n = $1;
        } else {
          $set_n($here, this$1, $1);
        }
        $1 = this$1 !== undefined && ($value = this$1.$n) !== undefined ? $value : $get_n($here, this$1);
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here + 8, $1);
        if (this$1 !== undefined && this$1.$n !== undefined) {
          this$1.$n = $1;
        } else {
          $set_n($here, this$1, $1);
        }
        return gmStepField($here, this$1, "n", true);
      }));
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 384, $1))($here + 8, yield ($1 = yield getField($here + 16, t, "$raise"), gmWithThis(at + 400, $1))($here + 24, t), yield getField($here + 16, t, "$n"));
      var first = define(at + 408, function first$(site, n) {
        var $first = at + 408;
        var $here;
        var $1, $2, $3;
        var n$2 = { value: n };
        $here = $first + 8;
        $1 = n$2.value;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here, $1);
        $1 = n$2.value = $1;
        return typeof $1 === "number" && ($1 | 0) === $1 ? $imul($1, 2) : (typeof $1 === "number" ? (($2 = $1) | 0) !== $2 : ($2 = unbox($1)) === $2) ? $floor($3 = $fround($2 * 2)) !== $3 ? $3 : gmBox($3) : gmMultiply($here, $1, 2);
      });
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 432, $1))($here + 8, yield gmWithoutThis(at + 440, first)($here + 16, 4), (left = 0, left !== 0 ? ($1 = i.value, $1 = gmIncrement(at + 448, $1), i.value = $1) : left), i.value, (left = 1, left !== 0 ? ($1 = i.value, $1 = gmIncrement(at + 448, $1), i.value = $1) : left), i.value);
      return noResults(site);
    };
  }
});
