import {Float, NO_ITEMS, add, advance, allValues, buildTable, checkEntry, closeLast, concat, coreLibrary, current, define, defineChunk, getField, getIndex, getKey, iterate, iterationLibrary, length, lua54, makeRoom, metatableLibrary, openLoop, setIndex, setKey, shiftLeft, showsAllFields, stackLibrary, start, stringLibrary, stringPackLibrary, toFunction} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@computed-names.lua",
  metered: false,
  sites: "F14 0 1 1 1;3clatitude%20altitude%20serial%20shout;mgmatch;ifor%20iterator;lnames;;2lnames;;F0 1 1 0 0;unames;lself;cat%20 f?;1@0u_ENV;lnames;;gsetmetatable;2F5 0 3 0 1;2u_ENV;ifor%20iterator;gpairs;;1u_ENV;unames;uplace;f?;gprint",
  fields: "gmatch setmetatable __index pairs print",
  dialect: lua54,
  libraries: [coreLibrary, iterationLibrary, metatableLibrary, stringLibrary, stringPackLibrary, stackLibrary],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    var $current = current;
    function $get_gmatch(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$gmatch) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (typeof subject === "string" ? $current.state.stringMeta?.$__index : showsAllFields(hash) && subject.meta?.$__index))?.$gmatch ?? getField(from, subject, "$gmatch");
    }
    function $read_gmatch(from, subject) {
      return subject?.$gmatch ?? $get_gmatch(from, subject);
    }
    var $isInteger = Number.isSafeInteger;
    var $float51 = new Float(51);
    function $get_pairs(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$pairs) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$pairs ?? getField(from, subject, "$pairs");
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
    var $isArray = Array.isArray;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, $3, $4, $5, name, $value;
      var names = { meta: undefined, arr: $NO_ITEMS, hash: null };
      if ((site & 1) === 0) {
        $here = at + 8;
        $1 = openLoop($here + 16, allValues((typeof "latitude altitude serial shout" === "string" && typeof ($value = $current.state.stringMeta?.$__index?.$gmatch) === "function" ? $value : toFunction($read_gmatch($here, "latitude altitude serial shout")))($here + 10, "latitude altitude serial shout", "%a+")));
        $3 = $1.iterator;
        name = $1.control;
        for (; (name = $3(at + 24, $1.subject, name)) !== undefined; ) {
          $here = at + 32;
          $4 = ($4 = names.arr) !== undefined && names.meta === undefined && $4[$5 = $4.length - 1] !== undefined ? $5 + 1 : add($here + 8, length($here, names), 1);
          if (typeof $4 === "number" && ($4 & 1073741823) === $4 && ($5 = names.arr) !== undefined && ($5[$4] !== undefined || names.hash === null && makeRoom($5, $4, name))) {
            $5[$4] = name;
          } else {
            setKey($here, names, $4, name, names?.hash);
          }
        }
        if ($1.closes) {
          closeLast(at + 40);
        }
      } else {
        $here = $first + 8;
        $1 = openLoop($here + 16, allValues(toFunction(("latitude altitude serial shout")?.$gmatch ?? (($value = $get_gmatch($here, "latitude altitude serial shout")) === null ? yield $value : $value))($here + 10, "latitude altitude serial shout", "%a+") ?? (yield)));
        for (; (name = advance($first + 24, $1) ?? (yield)) !== undefined; ) {
          $here = $first + 32;
          if (($value = setIndex($here, names, add($here + 8, length($here, names) ?? (yield), 1) ?? (yield), name)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          closeLast($first + 40) ?? (yield);
        }
      }
      function* anonymous$$twin(site, self) {
        var $first = at + 65;
        var $here;
        $here = $first + 8;
        return concat($here + 16, "at ", getIndex($here + 8, self, names?.arr?.[1] ?? (getIndex($here, names, 1) ?? (yield))) ?? (yield)) ?? (yield);
      }
      $here = $first + 48;
      var Place = buildTable($here + 8, [$1 = yield getIndex($here, names, 4), checkEntry($here + 8, $1, define(at + 64, function anonymous$(site, self) {
        if (site & $current.operatorMask) {
          return start(site, anonymous$$twin(site, self));
        }
        var $first = at + 64;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = ($1 = names.arr) !== undefined && ($value = $1[1]) !== undefined ? $value : getIndex($here, names, 1);
        $1 = self !== undefined && typeof $1 === "number" && ($1 & 1073741823) === $1 && ($2 = self.arr) !== undefined && ($value = $2[$1]) !== undefined ? $value : getKey($here + 8, self, $1, self?.hash);
        return typeof $1 === "string" || $isInteger($1) ? "at " + $1 : concat($here + 16, "at ", $1);
      }))]);
      $here += 48;
      var place = yield toFunction(yield getField($here, chunk.env, "$setmetatable"))($here + 24, buildTable($here + 16, [$1 = yield getIndex($here + 8, names, 1), checkEntry($here + 16, $1, $float51), $1 = yield getIndex($here + 8, names, 2), checkEntry($here + 16, $1, 12), $1 = yield getIndex($here + 8, names, 3), checkEntry($here + 16, $1, yield shiftLeft($here + 16, 1, 62))]), { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: Place });
      function* anonymous$$twin$2(site) {
        var $first = at + 129;
        var $here;
        var $1, $2, _, $subject, $value;
        var count = 0;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($subject = chunk.env)?.$pairs ?? (($value = $get_pairs($here, $subject)) === null ? yield $value : $value), place) ?? (yield);
        for (; (_ = advance($first + 16, $1) ?? (yield)) !== undefined; ) {
          count = count + 1;
        }
        if ($1.closes) {
          closeLast($first + 32) ?? (yield);
        }
        $here = $first + 40;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 32, count, getIndex($here + 16, place, names?.arr?.[1] ?? (getIndex($here + 8, names, 1) ?? (yield))) ?? (yield), getIndex($here + 16, place, names?.arr?.[2] ?? (getIndex($here + 8, names, 2) ?? (yield))) ?? (yield), getIndex($here + 16, place, names?.arr?.[3] ?? (getIndex($here + 8, names, 3) ?? (yield))) ?? (yield), ...allValues(toFunction(getIndex($here + 16, place, names?.arr?.[4] ?? (getIndex($here + 8, names, 4) ?? (yield))) ?? (yield))($here + 26, place) ?? (yield)))) === null) {
          yield $value;
        }
        return place;
      }
      return define(at + 128, function anonymous$(site) {
        if (site & 1) {
          return start(site, anonymous$$twin$2(site));
        }
        var $first = at + 128;
        var $here;
        var $1, $2, $3, $4, $5, $6, $7, _, $value;
        var count = 0;
        $here = $first + 8;
        $1 = iterate($here + 8, $here + 16, ($3 = chunk.env, $3 !== undefined && ($value = $3.$pairs) !== undefined ? $value : $get_pairs($here, $3)), place);
        $3 = $1.items;
        $4 = 0;
        for (; ; ) {
          if (($2 = $3[++$4]) !== undefined) {
            _ = $4;
          } else if ((_ = advance($first + 16, $1, $4)) !== undefined) {
            $2 = $1.value;
            $3 = $1.items;
          } else {
            break;
          }
          count = count + 1;
        }
        if ($1.closes) {
          closeLast($first + 32);
        }
        $here = $first + 40;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = ($3 = names.arr) !== undefined && ($value = $3[1]) !== undefined ? $value : getIndex($here + 8, names, 1);
        $3 = place !== undefined && typeof $3 === "number" && ($3 & 1073741823) === $3 && ($4 = place.arr) !== undefined && ($value = $4[$3]) !== undefined ? $value : getKey($here + 16, place, $3, place?.hash);
        $4 = ($4 = names.arr) !== undefined && ($value = $4[2]) !== undefined ? $value : getIndex($here + 8, names, 2);
        $4 = place !== undefined && typeof $4 === "number" && ($4 & 1073741823) === $4 && ($5 = place.arr) !== undefined && ($value = $5[$4]) !== undefined ? $value : getKey($here + 16, place, $4, place?.hash);
        $5 = ($5 = names.arr) !== undefined && ($value = $5[3]) !== undefined ? $value : getIndex($here + 8, names, 3);
        $5 = place !== undefined && typeof $5 === "number" && ($5 & 1073741823) === $5 && ($6 = place.arr) !== undefined && ($value = $6[$5]) !== undefined ? $value : getKey($here + 16, place, $5, place?.hash);
        $6 = ($6 = ($6 = names.arr) !== undefined && ($value = $6[4]) !== undefined ? $value : getIndex($here + 8, names, 4), $6 = place !== undefined && typeof $6 === "number" && ($6 & 1073741823) === $6 && ($7 = place.arr) !== undefined && ($value = $7[$6]) !== undefined ? $value : getKey($here + 16, place, $6, place?.hash), typeof $6 === "function" ? $6 : toFunction($6))($here + 26, place);
        if ($isArray($6)) {
          $2($here + 32, count, $3, $4, $5, ...$6);
        } else {
          $2($here + 32, count, $3, $4, $5, $6);
        }
        return place;
      });
    };
  }
});
