import {NO_ITEMS, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, gmAdd, gmBox, gmFork, gmIncrement, gmIsTrue, gmLessThan, gmMissingField, gmMultiply, gmSubtract, gmWithThis, gmWithoutThis, noResults, setField, showsAllFields, stackLibrary, start, takesFields, unbox} from "moonlift/gamemonkey/v1";
export default defineChunk({
  format: 2,
  name: "@fork.gm",
  metered: false,
  sites: "F21 0 1 1 1;2F0 5 1 0 1;1u_ENV;gprint;gthreadId;1lshared;1u_ENV;gyield;1u_ENV;gprint;6F0 2 1 0 1;u_ENV;gsleep;;gprint;3F0 3 1 0 1;u_ENV;gprint;lthis;F0 3 2 0 2;ufork;la;u_ENV;gprint;4F0 1 1 0 1;u_ENV;gprint;-17@0lfork;7u_ENV;gprint;1u_ENV;gsleep;1u_ENV;gprint;lshared;1;lfork;1u_ENV;gsleep;1F3 2 1 2 0;1ufork;3@0u_ENV;gprint;lthing;fstart;1lfork",
  fields: "print threadId n yield sleep name start",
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
    function $get_threadId(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$threadId) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$threadId");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$threadId ?? getField(from, subject, "$threadId");
    }
    var $fround = Math.fround;
    var $floor = Math.floor;
    function $set_n(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$n !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$n = value;
      } else {
        return setField(from, subject, "$n", value);
      }
    }
    function $get_yield(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$yield) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$yield");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$yield ?? getField(from, subject, "$yield");
    }
    function $get_sleep(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$sleep) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$sleep");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$sleep ?? getField(from, subject, "$sleep");
    }
    function $get_name(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$name) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$name");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$name ?? getField(from, subject, "$name");
    }
    var $NO_ITEMS = NO_ITEMS;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1;
      function* fork$$twin(site, parent, count, ratio, shared, inner) {
        var $first = at + 9;
        var $here;
        var $1, $2, $value;
        var other = parent;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 24, $1))($here + 8, "child", other, ($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$threadId) !== undefined ? $value : ($value = $get_threadId($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 32, $1))($here + 16)) === null ? yield $value : $value, count, $floor($1 = $fround(ratio * 2)) !== $1 ? $1 : gmBox($1))) === null) {
          yield $value;
        }
        count = 100;
        $here += 24;
        if (shared !== undefined && shared.$n !== undefined) {
          shared.$n = 5;
        } else if (($value = $set_n($here, shared, 5)) === null) {
          yield $value;
        }
        inner = "child only";
        $here += 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : ($value = $get_yield($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 56, $1))($here + 8)) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 72, $1))($here + 8, "child again", count)) === null) {
          yield $value;
        }
        return undefined;
      }
      var fork = define(at + 8, function fork$(site, parent, count, ratio, shared, inner) {
        if (site & 1) {
          return start(site, fork$$twin(site, parent, count, ratio, shared, inner));
        }
        var $first = at + 8;
        var $here;
        var $1, $2, $value;
        var other = parent;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, "child", other, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$threadId) !== undefined ? $value : $get_threadId($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 16, $1))($here + 16), count, $floor($1 = $fround(ratio * 2)) !== $1 ? $1 : gmBox($1));
        count = 100;
        $here += 24;
        if (shared !== undefined && shared.$n !== undefined) {
          shared.$n = 5;
        } else {
          $set_n($here, shared, 5);
        }
        inner = "child only";
        $here += 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : $get_yield($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8);
        $here += 16;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, "child again", count);
        return undefined;
      });
      function* fork$$twin$2(site, parent, i) {
        var $first = at + 81;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$sleep) !== undefined ? $value : ($value = $get_sleep($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 96, $1))($here + 8, ($1 = i.value, typeof $1 === "number" && ($1 | 0) === $1 ? $floor($4 = $fround(0.10000000149011612 * $fround(3 - $1 | 0))) !== $4 ? $4 : gmBox($4) : (typeof $1 === "number" ? (($2 = $1) | 0) !== $2 : ($2 = unbox($1)) === $2) ? $floor($3 = $fround(0.10000000149011612 * $fround(3 - $2))) !== $3 ? $3 : gmBox($3) : gmMultiply(at + 104, 0.10000000149011612, gmSubtract(at + 104, 3, $1))))) === null) {
          yield $value;
        }
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 112, $1))($here + 24, "loop", i.value, ($1 = i.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement(at + 104, $1), i.value = $1))) === null) {
          yield $value;
        }
        return undefined;
      }
      var fork$2 = define(at + 80, function fork$(site, parent, i) {
        if (site & 1) {
          return start(site, fork$$twin$2(site, parent, i));
        }
        var $first = at + 80;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$sleep) !== undefined ? $value : $get_sleep($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, ($1 = i.value, typeof $1 === "number" && ($1 | 0) === $1 ? $floor($4 = $fround(0.10000000149011612 * $fround(3 - $1 | 0))) !== $4 ? $4 : gmBox($4) : (typeof $1 === "number" ? (($2 = $1) | 0) !== $2 : ($2 = unbox($1)) === $2) ? $floor($3 = $fround(0.10000000149011612 * $fround(3 - $2))) !== $3 ? $3 : gmBox($3) : gmMultiply($here + 16, 0.10000000149011612, gmSubtract($here + 16, 3, $1))));
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 24, $1))($here + 24, "loop", i.value, ($1 = i.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here + 16, $1), i.value = $1));
        return undefined;
      });
      function* fork$$twin$3(site, parent, this$1, a) {
        var $first = at + 121;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 136, $1))($here + 8, this$1 !== undefined && ($value = this$1.$name) !== undefined ? $value : ($value = $get_name($here + 16, this$1)) === null ? yield $value : $value, a, "grandchild")) === null) {
          yield $value;
        }
        return undefined;
      }
      var fork$3 = define(at + 120, function fork$(site, parent, this$1, a) {
        if (site & 1) {
          return start(site, fork$$twin$3(site, parent, this$1, a));
        }
        var $first = at + 120;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, this$1 !== undefined && ($value = this$1.$name) !== undefined ? $value : $get_name($here + 16, this$1), a, "grandchild");
        return undefined;
      });
      function* fork$$twin$4(site, parent, this$1, a) {
        var $first = at + 153;
        var $here;
        var $1, $2, $value;
        gmFork(at + 160, fork$3, this$1, a);
        a = typeof a === "number" && (a | 0) === a ? a + 1 | 0 : gmAdd(at + 168, a, 1);
        if (typeof a === "number" ? a !== 0 : a !== undefined && (a.hash !== undefined || gmIsTrue(at + 168, a))) {
          return undefined;
        }
        $here = $first + 24;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 184, $1))($here + 8, "never")) === null) {
          yield $value;
        }
        return undefined;
      }
      var fork$4 = define(at + 152, function fork$(site, parent, this$1, a) {
        if (site & 1) {
          return start(site, fork$$twin$4(site, parent, this$1, a));
        }
        var $first = at + 152;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        gmFork($here, fork$3, this$1, a);
        $here += 8;
        a = typeof a === "number" && (a | 0) === a ? a + 1 | 0 : gmAdd($here, a, 1);
        if (typeof a === "number" ? a !== 0 : a !== undefined && (a.hash !== undefined || gmIsTrue($here, a))) {
          return undefined;
        }
        $here += 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, "never");
        return undefined;
      });
      function* fork$$twin$5(site, parent) {
        var $first = at + 193;
        var $here;
        var $1, $2, $value;
        var j = 0;
        for (; j < 5; ) {
          if (j === 2) {
            break;
          }
          $here = $first + 8;
          if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 208, $1))($here + 8, j)) === null) {
            yield $value;
          }
          j = j + 1 | 0;
        }
        return undefined;
      }
      var fork$5 = define(at + 192, function fork$(site, parent) {
        if (site & 1) {
          return start(site, fork$$twin$5(site, parent));
        }
        var $first = at + 192;
        var $here;
        var $1, $2, $value;
        var j = 0;
        for (; j < 5; ) {
          if (j === 2) {
            break;
          }
          $here = $first + 8;
          ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, j);
          j = j + 1 | 0;
        }
        return undefined;
      });
      var inner = undefined;
      var count = 1;
      var ratio = 2;
      var shared = { meta: undefined, arr: $NO_ITEMS, hash: null, $n: 0 };
      var other = gmFork(at + 216, fork, count, ratio, shared, inner);
      count = count + 1 | 0;
      $here = $first + 224;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 232, $1))($here + 8, "parent", other, count, inner);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$sleep"), gmWithoutThis(at + 248, $1))($here + 8, 0.10000000149011612);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 264, $1))($here + 8, count, yield getField($here + 16, shared, "$n"));
      var i = { value: 0 };
      for (; ($here = at + 280, $1 = i.value, typeof $1 === "number" ? $1 < 3 : gmIsTrue($here, gmLessThan($here, $1, 3))); ) {
        $here += 8;
        gmFork($here, fork$2, ($1 = i.value, { value: $1 }));
        $here = at + 280;
        $1 = i.value;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here, $1);
        i.value = $1;
      }
      $here = $first + 296;
      yield ($1 = yield getField($here, chunk.env, "$sleep"), gmWithoutThis(at + 304, $1))($here + 8, 1);
      var thing = { meta: undefined, arr: $NO_ITEMS, hash: null, $name: "thing", $start: define(at + 312, function start$(site, this$1, a) {
        var $first = at + 312;
        var $here;
        $here = $first + 8;
        gmFork($here, fork$4, this$1, a);
        return "started";
      }) };
      $here += 32;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 336, $1))($here + 8, yield ($1 = yield getField($here + 16, thing, "$start"), gmWithThis(at + 352, $1))($here + 24, thing, 7));
      if (false) {} else {
        gmFork(at + 360, fork$5);
      }
      return noResults(site);
    };
  }
});
