import {NO_ITEMS, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, getIndex, gmAdd, gmBox, gmDivide, gmEqualTo, gmGreaterThan, gmIncrement, gmIsFalse, gmIsTrue, gmLessThan, gmMissingField, gmMultiply, gmNegate, gmSplit, gmSubtract, gmWalk, gmWithoutThis, noResults, setIndex, showsAllFields, stackLibrary, start, unbox} from "moonlift/gamemonkey/v1";
export default defineChunk({
  format: 2,
  name: "@likely-floats.gm",
  metered: false,
  sites: "F35 0 1 1 1;2F5 1 0 0 0;2llist;lsum;4@0u_ENV;gprint;ltotal;gtypeName;2F4 1 0 0 0;1lfactor;1lx;3@0u_ENV;gprint;lscaled;gVector3;2F7 1 1 0 1;1;1lx;1u_ENV;gprint;ly;gtypeName;2ly;1u_ENV;gprint;ly;;2@0lodd;3u_ENV;gprint;gnothing;;1u_ENV;gnothing;1lsmall;u_ENV;gprint;gtypeName;1u_ENV;gnothing;gprint;2lcounts;f?;1u_ENV;gprint;gtableCount",
  fields: "print typeName Vector3 nothing tableCount",
  dialect: gamemonkey,
  libraries: [gameMonkeyLibrary, stackLibrary],
  create: function (at) {
    var $fround = Math.fround;
    var $NO_ITEMS = NO_ITEMS;
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$print");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    function $get_typeName(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$typeName) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$typeName");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$typeName ?? getField(from, subject, "$typeName");
    }
    var $floor = Math.floor;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2;
      var total = define(at + 8, function total$(site, list) {
        var $first = at + 8;
        var $here;
        var $1, $2;
        var sumSpare = { value: undefined };
        var sum = ($1 = 0) === $1 ? $1 : sumSpare.value = $1;
        $here = $first + 8;
        var walk = gmWalk($here, list);
        for (; walk.advance(); ) {
          var item = walk.value;
          $here = $first + 16;
          sum = sum === sum && ($1 = typeof item === "number" ? $fround(item) : unbox(item)) === $1 ? ($2 = $fround(sum + $1)) === $2 ? $2 : sumSpare.value = $2 : +gmSplit(gmAdd($here, sum === sum ? gmBox(sum) : sumSpare.value, item), sumSpare);
        }
        var copySpare = { value: undefined };
        $1 = sum === sum ? gmBox(sum) : sumSpare.value;
        var copy = +gmSplit($1, copySpare);
        return copy === copy ? gmBox(copy) : copySpare.value;
      });
      $here = $first + 32;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 40, $1))($here + 8, yield gmWithoutThis(at + 48, total)($here + 16, { meta: undefined, arr: $NO_ITEMS, hash: null }), yield ($1 = yield getField($here, chunk.env, "$typeName"), gmWithoutThis(at + 56, $1))($here + 24, yield gmWithoutThis(at + 48, total)($here + 16, { meta: undefined, arr: [1, 2, undefined], hash: null })), yield gmWithoutThis(at + 48, total)($here + 16, { meta: undefined, arr: [0.10000000149011612, 0.20000000298023224, undefined], hash: null }), yield gmWithoutThis(at + 48, total)($here + 16, { meta: undefined, arr: [1, "x", 2, undefined], hash: null }), yield gmWithoutThis(at + 48, total)($here + 16, { meta: undefined, arr: [undefined, 16777217, undefined], hash: null }));
      var scaled = define(at + 64, function scaled$(site, factor) {
        var $first = at + 64;
        var $here;
        var $1, $2;
        var xSpare = { value: undefined };
        $here = $first + 8;
        var x = ($1 = typeof factor === "number" ? $fround(factor) : unbox(factor)) === $1 ? ($2 = $fround(2 * $1)) === $2 ? $2 : xSpare.value = $2 : +gmSplit(gmMultiply($here, gmBox(2), factor), xSpare);
        $here += 8;
        x = x === x ? ($1 = $fround(-x)) === $1 ? $1 : xSpare.value = $1 : +gmSplit(gmNegate($here, x === x ? gmBox(x) : xSpare.value), xSpare);
        return x === x ? gmBox(x) : xSpare.value;
      });
      $here += 56;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 96, $1))($here + 8, yield gmWithoutThis(at + 104, scaled)($here + 16, 0), yield gmWithoutThis(at + 104, scaled)($here + 16, 1.25), yield gmWithoutThis(at + 104, scaled)($here + 16, yield ($1 = yield getField($here, chunk.env, "$Vector3"), gmWithoutThis(at + 112, $1))($here + 24, 1, 2, 3)));
      function* odd$$twin(site, zero) {
        var $first = at + 121;
        var $here;
        var $1, $2, $3, $value;
        var zero$2 = { value: zero };
        var xSpare = { value: undefined };
        $1 = zero$2.value;
        var x = ($2 = typeof $1 === "number" ? $fround($1) : unbox($1)) === $2 ? ($3 = $fround(1 / $2)) === $3 ? $3 : xSpare.value = $3 : +gmSplit(gmDivide(at + 128, gmBox(1), $1), xSpare);
        var ySpare = { value: undefined };
        var y = x === x ? ($1 = $fround(x - x)) === $1 ? $1 : ySpare.value = $1 : +gmSplit(gmSubtract(at + 136, x === x ? gmBox(x) : xSpare.value, x === x ? gmBox(x) : xSpare.value), ySpare);
        $here = $first + 24;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 152, $1))($here + 8, x === x ? gmBox(x) : xSpare.value, y === y ? y === y ? 1 : 0 : gmEqualTo(at + 160, y === y ? gmBox(y) : ySpare.value, y === y ? gmBox(y) : ySpare.value), y === y ? y < 1 ? 1 : 0 : gmLessThan(at + 160, y === y ? gmBox(y) : ySpare.value, 1), ($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$typeName) !== undefined ? $value : ($value = $get_typeName($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 168, $1))($here + 24, y === y ? gmBox(y) : ySpare.value)) === null ? yield $value : $value)) === null) {
          yield $value;
        }
        y = ($1 = 3) === $1 ? $1 : ySpare.value = $1;
        y = y === y ? ($1 = $fround(y + 1)) === $1 ? $1 : ySpare.value = $1 : +gmSplit(gmIncrement(at + 176, y === y ? gmBox(y) : ySpare.value), ySpare);
        $here += 40;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 192, $1))($here + 8, y === y ? gmBox(y) : ySpare.value, y === y ? $floor($1 = $fround(y / 8)) !== $1 ? $1 : gmBox($1) : gmDivide(at + 200, y === y ? gmBox(y) : ySpare.value, 8), ($1 = zero$2.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement(at + 208, $1), $1 = zero$2.value = $1, ($2 = typeof $1 === "number" ? $fround($1) : unbox($1)) === $2 && y === y ? $floor($3 = $fround($2 * y)) !== $3 ? $3 : gmBox($3) : gmMultiply(at + 208, $1, y === y ? gmBox(y) : ySpare.value)))) === null) {
          yield $value;
        }
        return undefined;
      }
      var odd = define(at + 120, function odd$(site, zero) {
        if (site & 1) {
          return start(site, odd$$twin(site, zero));
        }
        var $first = at + 120;
        var $here;
        var $1, $2, $3, $value;
        var zero$2 = { value: zero };
        var xSpare = { value: undefined };
        $here = $first + 8;
        $1 = zero$2.value;
        var x = ($2 = typeof $1 === "number" ? $fround($1) : unbox($1)) === $2 ? ($3 = $fround(1 / $2)) === $3 ? $3 : xSpare.value = $3 : +gmSplit(gmDivide($here, gmBox(1), $1), xSpare);
        var ySpare = { value: undefined };
        $here += 8;
        var y = x === x ? ($1 = $fround(x - x)) === $1 ? $1 : ySpare.value = $1 : +gmSplit(gmSubtract($here, x === x ? gmBox(x) : xSpare.value, x === x ? gmBox(x) : xSpare.value), ySpare);
        $here += 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, x === x ? gmBox(x) : xSpare.value, y === y ? y === y ? 1 : 0 : gmEqualTo($here + 16, y === y ? gmBox(y) : ySpare.value, y === y ? gmBox(y) : ySpare.value), y === y ? y < 1 ? 1 : 0 : gmLessThan($here + 16, y === y ? gmBox(y) : ySpare.value, 1), ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$typeName) !== undefined ? $value : $get_typeName($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 24, $1))($here + 24, y === y ? gmBox(y) : ySpare.value));
        y = ($1 = 3) === $1 ? $1 : ySpare.value = $1;
        $here += 32;
        y = y === y ? ($1 = $fround(y + 1)) === $1 ? $1 : ySpare.value = $1 : +gmSplit(gmIncrement($here, y === y ? gmBox(y) : ySpare.value), ySpare);
        $here += 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, y === y ? gmBox(y) : ySpare.value, y === y ? $floor($1 = $fround(y / 8)) !== $1 ? $1 : gmBox($1) : gmDivide($here + 16, y === y ? gmBox(y) : ySpare.value, 8), ($1 = zero$2.value, $1 = typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmIncrement($here + 24, $1), $1 = zero$2.value = $1, ($2 = typeof $1 === "number" ? $fround($1) : unbox($1)) === $2 && y === y ? $floor($3 = $fround($2 * y)) !== $3 ? $3 : gmBox($3) : gmMultiply($here + 24, $1, y === y ? gmBox(y) : ySpare.value)));
        return undefined;
      });
      $here += 128;
      yield gmWithoutThis(at + 216, odd)($here, 0);
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 232, $1))($here + 8, ($1 = yield getField($here, chunk.env, "$nothing"), gmAdd(at + 240, $1, 1)), ($1 = yield getField($here, chunk.env, "$nothing"), gmAdd(at + 240, 1, $1)), ($1 = yield getField($here, chunk.env, "$nothing"), gmMultiply(at + 240, $1, 2.5)), ($1 = yield getField($here, chunk.env, "$nothing"), gmEqualTo(at + 240, $1, 0)), ($1 = yield getField($here, chunk.env, "$nothing"), gmGreaterThan(at + 240, $1, 0)), ($1 = yield getField($here, chunk.env, "$nothing"), gmIsTrue(at + 240, gmEqualTo(at + 240, 0, $1))) ? 1 : 0, !($1 = yield getField($here, chunk.env, "$nothing"), $1 = gmEqualTo(at + 240, $1, 0), !gmIsFalse(at + 248, $1)) ? 1 : 0);
      $here += 32;
      $1 = yield getField($here, chunk.env, "$nothing");
      var small = gmLessThan(at + 264, $1, 5);
      if (gmIsTrue(at + 272, small)) {
        $here += 24;
        yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 288, $1))($here + 8, "true", yield ($1 = yield getField($here, chunk.env, "$typeName"), gmWithoutThis(at + 296, $1))($here + 16, small));
      }
      if ($here = $first + 304, !($1 = yield getField($here, chunk.env, "$nothing"), gmIsTrue(at + 312, gmEqualTo(at + 312, $1, 0)))) {
        yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 320, $1))($here + 16, "never");
      }
      var counts = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here += 24;
      yield setIndex($here, counts, "a", ($1 = yield getIndex($here, counts, "a"), gmAdd(at + 336, $1, 1)));
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 352, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tableCount"), gmWithoutThis(at + 360, $1))($here + 16, counts));
      return noResults(site);
    };
  }
});
