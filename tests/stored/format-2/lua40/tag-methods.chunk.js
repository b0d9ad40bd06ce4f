import {NO_ITEMS, NO_VALUES, allValues, callFunctions, current, debugFunctions, define, defineChunk, dofileFunctions, dostringFunctions, earlyAdd, earlyConcat, earlyConcatAll, earlyFunction, earlyLess, earlyMultiply, earlyNegate, earlyPower, earlyReading, earlyWatching, earlyWriting, fileFunctions, formatFunctions, garbageFunctions, getField, getIndex, initField, lua40, machineLibrary, mathFunctions, noResults, results, searchFunctions, setField, showsAllFields, stackLibrary, start, stringFunctions, systemFunctions, tableFunctions, tagFunctions, takesFields, timeFunctions, variableFunctions} from "moonlift/early-lua/v1";
export default defineChunk({
  format: 2,
  name: "@tag-methods.lua",
  metered: false,
  sites: "F68 0 1 1 1;2u_ENV;gprint;gtag;1u_ENV;gnewtag;1F0 1 1 0 1;u_ENV;gsettag;@0u_ENV;1F3 1 1 0 1;1u_ENV;gtag;lv;-1@0u_ENV;4u_ENV;3gsettagmethod;-3F3 3 1 0 1;1u_ENV;gwrite;1u_ENV;gmoney;gcents;;2@0u_ENV;3gsettagmethod;-3F3 3 1 0 1;1u_ENV;gprint;1u_ENV;gmoney;la;fcents;2@0u_ENV;gsettagmethod;F0 2 1 0 1; c~;u_ENV;gcents;1@0u_ENV;3gsettagmethod;-3F3 2 1 0 1;1u_ENV;gwrite;gcents;1u_ENV;gcents;;2@0u_ENV;gmoney;1u_ENV;gprint;gcents;lfive lnine; lfive;gtype;1u_ENV;gprint;gcents;lnine;1u_ENV;gprint;gcents;lfive;lfive cx;cx lnine;1u_ENV;gprint;;1u_ENV;gprint;gmoney;2u_ENV;gnewtag;1u_ENV;gcopytagmethods;1u_ENV;3gsettagmethod;-3F3 2 1 0 1;1u_ENV;grawget;1lparent;2@0u_ENV;gsettag;1u_ENV;gprint;lkid;ggettagmethod;2u_ENV;gnewtag;1u_ENV;gsettagmethod;F0 2 1 0 1;cgot%20;u_ENV;gtostring;grawget;1@0u_ENV;gsettagmethod;F0 3 1 0 1;u_ENV;grawset;lv;1@0u_ENV;gsettagmethod;F0 3 1 0 1;u_ENV;grawget;1@0u_ENV;gsettag;1lspy;1u_ENV;gprint;lspy;2u_ENV;gsettagmethod;gtag;F0 2 1 0 1;u_ENV;gstrsub;2@0u_ENV;gprint;lword;1u_ENV;gsettagmethod;gtag;F0 2 0 0 0;la; lb;1@0u_ENV;gprint;;lpower;2u_ENV;gnewtag;1u_ENV;gsettagmethod;F0 2 0 0 0;lname c= fv;lcell;1@0u_ENV;gsettagmethod;F0 3 0 0 0;lcell;fv lnew;1@0u_ENV;gsettag;1u_ENV;1u_ENV;1u_ENV;gprint;ggetglobal;gtype;grawget;gglobals;1u_ENV;gsettagmethod;gtag;F0 1 0 0 0;cno%20 lname;1@0u_ENV;gprint;1u_ENV;gsettagmethod;gtag;1u_ENV;gprint;2u_ENV;gcall;1u_ENV;gcall;gtag;1u_ENV;gcall;gtag",
  fields: "print tag newtag Money settag cents money settagmethod write type Child copytagmethods rawget parent name other gettagmethod Spy tostring rawset x y strsub Live v score getglobal globals missing call",
  dialect: lua40,
  libraries: [
    machineLibrary, callFunctions, debugFunctions, dofileFunctions, dostringFunctions, fileFunctions, formatFunctions, garbageFunctions, mathFunctions, searchFunctions, stringFunctions, systemFunctions,
    tableFunctions, tagFunctions, timeFunctions, variableFunctions, stackLibrary
  ],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    function $get_settag(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$settag) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$settag ?? getField(from, subject, "$settag");
    }
    function $get_Money(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$Money) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$Money ?? getField(from, subject, "$Money");
    }
    function $get_tag(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$tag) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$tag ?? getField(from, subject, "$tag");
    }
    function $get_cents(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$cents) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$cents ?? getField(from, subject, "$cents");
    }
    function $get_write(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$write) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$write ?? getField(from, subject, "$write");
    }
    function $get_money(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$money) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$money ?? getField(from, subject, "$money");
    }
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    function $get_rawget(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$rawget) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$rawget ?? getField(from, subject, "$rawget");
    }
    function $get_tostring(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$tostring) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$tostring ?? getField(from, subject, "$tostring");
    }
    var $isArray = Array.isArray;
    function $get_rawset(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$rawset) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$rawset ?? getField(from, subject, "$rawset");
    }
    function $get_strsub(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$strsub) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$strsub ?? getField(from, subject, "$strsub");
    }
    function $get_v(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$v) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$v ?? getField(from, subject, "$v");
    }
    var $current = current;
    function $set_v(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$v !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$v = value;
      } else {
        return setField(from, subject, "$v", value);
      }
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2;
      $here = $first + 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 16, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 24, $1))($here + 16, undefined), yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 24, $1))($here + 16, 1), yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 24, $1))($here + 16, "s"), yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 24, $1))($here + 16, { meta: undefined, arr: $NO_ITEMS, hash: null }), ...allValues(yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 24, $1))($here + 18, yield getField($here, chunk.env, "$print"))));
      $here += 24;
      $1 = yield ($1 = yield getField($here, chunk.env, "$newtag"), earlyFunction(at + 40, $1))($here + 8);
      yield initField($here, chunk.env, "$Money", $1);
      function* money$$twin(site, cents) {
        var $first = at + 49;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        return results(site, allValues(($1 = ($subject = chunk.env)?.$settag ?? (($value = $get_settag($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 64, $1))($here + 10, { meta: undefined, arr: $NO_ITEMS, hash: null, $cents: cents }, ($subject = chunk.env)?.$Money ?? (($value = $get_Money($here, $subject)) === null ? yield $value : $value)) ?? (yield)));
      }
      $here += 40;
      $1 = define(at + 48, function money$(site, cents) {
        if (site & 1) {
          return start(site, money$$twin(site, cents));
        }
        var $first = at + 48;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return results(site, allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$settag) !== undefined ? $value : $get_settag($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 10, { meta: undefined, arr: $NO_ITEMS, hash: null, $cents: cents }, ($1 = chunk.env, $1 !== undefined && ($value = $1.$Money) !== undefined ? $value : $get_Money($here, $1)))));
      });
      yield initField($here, chunk.env, "$money", $1);
      function* cents$$twin(site, v) {
        var $first = at + 81;
        var $here;
        var $1, $2, $subject, $value;
        if ($here = $first + 8, $1 = ($1 = ($subject = chunk.env)?.$tag ?? (($value = $get_tag($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 96, $1))($here + 8, v) ?? (yield), $2 = ($subject = chunk.env)?.$Money ?? (($value = $get_Money($here, $subject)) === null ? yield $value : $value), $1 === $2) {
          $here += 16;
          return ($subject = earlyReading(v))?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value);
        }
        return v;
      }
      $here += 40;
      $1 = define(at + 80, function cents$(site, v) {
        if (site & 1) {
          return start(site, cents$$twin(site, v));
        }
        var $first = at + 80;
        var $here;
        var $1, $2, $value;
        if ($here = $first + 8, $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$tag) !== undefined ? $value : $get_tag($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, v), $2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$Money) !== undefined ? $value : $get_Money($here, $2), $1 === $2) {
          $here += 16;
          $1 = earlyWatching.reads && v !== undefined && (($1 = v.meta) !== undefined ? $1 : earlyWatching).$__gettable !== undefined ? earlyReading(v) : v;
          return $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here, $1);
        }
        return v;
      });
      yield initField($here, chunk.env, "$cents", $1);
      function* anonymous$$twin(site, a, b, event) {
        var $first = at + 137;
        var $here;
        var $1, $2, $subject, $value;
        $here = $first + 8;
        if (($value = ($1 = ($subject = chunk.env)?.$write ?? (($value = $get_write($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 152, $1))($here + 8, event, " ")) === null) {
          yield $value;
        }
        $here += 16;
        return results(site, allValues(($1 = ($subject = chunk.env)?.$money ?? (($value = $get_money($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 168, $1))($here + 10, ($1 = ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 176, $1))($here + 16, a) ?? (yield), $2 = ($2 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 176, $2))($here + 16, b) ?? (yield), earlyAdd(at + 184, $1, $2))) ?? (yield)));
      }
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 128, $1))($here + 8, yield getField($here, chunk.env, "$Money"), "add", define(at + 136, function anonymous$(site, a, b, event) {
        if (site & 1) {
          return start(site, anonymous$$twin(site, a, b, event));
        }
        var $first = at + 136;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$write) !== undefined ? $value : $get_write($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, event, " ");
        $here += 16;
        return results(site, allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$money) !== undefined ? $value : $get_money($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 10, ($1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1))($here + 16, a), $2 = ($2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$cents) !== undefined ? $value : $get_cents($here, $2), typeof $2 === "function" ? $2 : earlyFunction($here + 16, $2))($here + 16, b), typeof $1 === "number" && typeof $2 === "number" ? $1 + $2 : earlyAdd($here + 24, $1, $2)))));
      }));
      function* anonymous$$twin$2(site, a, b, event) {
        var $first = at + 209;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        if (($value = ($1 = ($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 224, $1))($here + 8, event, b)) === null) {
          yield $value;
        }
        $here += 16;
        return results(site, allValues(($1 = ($subject = chunk.env)?.$money ?? (($value = $get_money($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 240, $1))($here + 10, ($1 = ($subject = earlyReading(a))?.$cents ?? (($value = $get_cents($here + 16, $subject)) === null ? yield $value : $value), earlyNegate(at + 256, $1))) ?? (yield)));
      }
      $here += 72;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 200, $1))($here + 8, yield getField($here, chunk.env, "$Money"), "unm", define(at + 208, function anonymous$(site, a, b, event) {
        if (site & 1) {
          return start(site, anonymous$$twin$2(site, a, b, event));
        }
        var $first = at + 208;
        var $here;
        var $1, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, event, b);
        $here += 16;
        return results(site, allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$money) !== undefined ? $value : $get_money($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 10, ($1 = earlyWatching.reads && a !== undefined && (($1 = a.meta) !== undefined ? $1 : earlyWatching).$__gettable !== undefined ? earlyReading(a) : a, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here + 16, $1), typeof $1 === "number" ? -$1 : earlyNegate($here + 24, $1)))));
      }));
      function* anonymous$$twin$3(site, a, b) {
        var $first = at + 281;
        var $here;
        var $1, $subject, $value;
        $here = $first + 16;
        return earlyConcatAll(at + 288, ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 304, $1))($here + 8, a) ?? (yield), "~", ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 304, $1))($here + 8, b) ?? (yield));
      }
      $here += 72;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 272, $1))($here + 8, yield getField($here, chunk.env, "$Money"), "concat", define(at + 280, function anonymous$(site, a, b) {
        if (site & 1) {
          return start(site, anonymous$$twin$3(site, a, b));
        }
        var $first = at + 280;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return earlyConcatAll($here, ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here + 8, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1))($here + 16, a), "~", ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here + 8, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1))($here + 16, b));
      }));
      function* anonymous$$twin$4(site, a, b) {
        var $first = at + 329;
        var $here;
        var $1, $2, $subject, $value;
        $here = $first + 8;
        if (($value = ($1 = ($subject = chunk.env)?.$write ?? (($value = $get_write($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 344, $1))($here + 8, "lt(", ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 352, $1))($here + 16, a) ?? (yield), ",", ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 352, $1))($here + 16, b) ?? (yield), ") ")) === null) {
          yield $value;
        }
        $here += 24;
        $1 = ($1 = ($1 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 368, $1))($here + 8, a) ?? (yield), $2 = ($2 = ($subject = chunk.env)?.$cents ?? (($value = $get_cents($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 368, $2))($here + 8, b) ?? (yield), earlyLess(at + 376, $1, $2)) ? 1 : undefined;
        return ($1 ?? false) !== false ? "yes" : $1;
      }
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 320, $1))($here + 8, yield getField($here, chunk.env, "$Money"), "lt", define(at + 328, function anonymous$(site, a, b) {
        if (site & 1) {
          return start(site, anonymous$$twin$4(site, a, b));
        }
        var $first = at + 328;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$write) !== undefined ? $value : $get_write($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, "lt(", ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1))($here + 16, a), ",", ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1))($here + 16, b), ") ");
        $here += 24;
        $1 = ($1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$cents) !== undefined ? $value : $get_cents($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, a), $2 = ($2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$cents) !== undefined ? $value : $get_cents($here, $2), typeof $2 === "function" ? $2 : earlyFunction($here + 8, $2))($here + 8, b), typeof $1 === "number" && typeof $2 === "number" ? $1 < $2 : earlyLess($here + 16, $1, $2)) ? 1 : undefined;
        return $1 !== undefined && $1 !== false ? "yes" : $1;
      }));
      $here += 72;
      var five = yield ($1 = yield getField($here, chunk.env, "$money"), earlyFunction(at + 392, $1))($here + 8, 5);
      var nine = yield ($1 = yield getField($here, chunk.env, "$money"), earlyFunction(at + 392, $1))($here + 8, 9);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 408, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$cents"), earlyFunction(at + 416, $1))($here + 16, earlyAdd(at + 424, five, nine)), yield ($1 = yield getField($here, chunk.env, "$cents"), earlyFunction(at + 416, $1))($here + 16, earlyAdd(at + 432, 1, five)), ...allValues(yield ($1 = yield getField($here, chunk.env, "$type"), earlyFunction(at + 440, $1))($here + 42, five)));
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 456, $1))($here + 8, ...allValues(yield ($1 = yield getField($here, chunk.env, "$cents"), earlyFunction(at + 464, $1))($here + 18, earlyAdd(at + 472, nine, -2))));
      $here += 32;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 488, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$cents"), earlyFunction(at + 496, $1))($here + 16, earlyNegate(at + 504, five)), earlyConcat(at + 512, five, "x"), earlyConcat(at + 520, "x", nine));
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 536, $1))($here + 8, earlyLess(at + 544, five, nine) ? 1 : undefined, earlyLess(at + 544, nine, five, true) ? 1 : undefined, !earlyLess(at + 544, nine, five, true) ? 1 : undefined, !earlyLess(at + 544, five, 7) ? 1 : undefined);
      $here += 24;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 560, $1))($here + 8, ($1 = yield ($1 = yield getField($here, chunk.env, "$money"), earlyFunction(at + 568, $1))($here + 16, 5), five === $1) ? 1 : undefined, five === five ? 1 : undefined);
      $here += 24;
      $1 = yield ($1 = yield getField($here, chunk.env, "$newtag"), earlyFunction(at + 584, $1))($here + 8);
      yield initField($here, chunk.env, "$Child", $1);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$copytagmethods"), earlyFunction(at + 600, $1))($here + 8, yield getField($here, chunk.env, "$Child"), yield getField($here, chunk.env, "$Money"));
      function* anonymous$$twin$5(site, t, k) {
        var $first = at + 625;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        var parent = ($1 = ($subject = chunk.env)?.$rawget ?? (($value = $get_rawget($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 640, $1))($here + 8, t, "parent") ?? (yield);
        $here += 16;
        return (parent ?? false) !== false ? getIndex($here, earlyReading(parent), k) ?? (yield) : parent;
      }
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 616, $1))($here + 8, yield getField($here, chunk.env, "$Child"), "index", define(at + 624, function anonymous$(site, t, k) {
        if (site & 1) {
          return start(site, anonymous$$twin$5(site, t, k));
        }
        var $first = at + 624;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        var parent = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$rawget) !== undefined ? $value : $get_rawget($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, t, "parent");
        $here += 16;
        return parent !== undefined && parent !== false ? ($1 = earlyWatching.reads && parent !== undefined && (($1 = parent.meta) !== undefined ? $1 : earlyWatching).$__gettable !== undefined ? earlyReading(parent) : parent, $1 !== undefined && typeof k === "number" && (k & 1073741823) === k && ($2 = $1.arr) !== undefined && ($value = $2[k]) !== undefined ? $value : getIndex($here, $1, k)) : parent;
      }));
      $here += 48;
      var kid = yield ($1 = yield getField($here, chunk.env, "$settag"), earlyFunction(at + 664, $1))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $parent: { meta: undefined, arr: $NO_ITEMS, hash: null, $cents: 3, $name: "base" } }, yield getField($here, chunk.env, "$Child"));
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 680, $1))($here + 8, yield getField($here + 16, earlyReading(kid), "$name"), yield getField($here + 16, earlyReading(kid), "$other"), ($1 = yield ($1 = yield getField($here, chunk.env, "$gettagmethod"), earlyFunction(at + 696, $1))($here + 24, yield getField($here, chunk.env, "$Child"), "add"), $2 = yield ($2 = yield getField($here, chunk.env, "$gettagmethod"), earlyFunction(at + 696, $2))($here + 24, yield getField($here, chunk.env, "$Money"), "add"), $1 === $2) ? 1 : undefined);
      $here += 32;
      $1 = yield ($1 = yield getField($here, chunk.env, "$newtag"), earlyFunction(at + 712, $1))($here + 8);
      yield initField($here, chunk.env, "$Spy", $1);
      function* anonymous$$twin$6(site, t, k) {
        var $first = at + 737;
        var $here;
        var $1, $subject, $value;
        $here = $first + 16;
        return earlyConcat(at + 744, "got ", ($1 = ($subject = chunk.env)?.$tostring ?? (($value = $get_tostring($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 760, $1))($here + 8, ...allValues(($1 = ($subject = chunk.env)?.$rawget ?? (($value = $get_rawget($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 768, $1))($here + 18, t, k) ?? (yield))) ?? (yield));
      }
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 728, $1))($here + 8, yield getField($here, chunk.env, "$Spy"), "gettable", define(at + 736, function anonymous$(site, t, k) {
        if (site & 1) {
          return start(site, anonymous$$twin$6(site, t, k));
        }
        var $first = at + 736;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        return earlyConcat($here, "got ", ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$tostring) !== undefined ? $value : $get_tostring($here + 8, $1), $1 = typeof $1 === "function" ? $1 : earlyFunction($here + 16, $1), $2 = ($2 = chunk.env, $2 = $2 !== undefined && ($value = $2.$rawget) !== undefined ? $value : $get_rawget($here + 8, $2), typeof $2 === "function" ? $2 : earlyFunction($here + 24, $2))($here + 26, t, k), $isArray($2) ? $1($here + 16, ...$2) : $1($here + 16, $2)));
      }));
      function* anonymous$$twin$7(site, t, k, v) {
        var $first = at + 793;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        if (($value = ($1 = ($subject = chunk.env)?.$rawset ?? (($value = $get_rawset($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 808, $1))($here + 8, t, k, earlyMultiply(at + 816, v, 2))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 56;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 784, $1))($here + 8, yield getField($here, chunk.env, "$Spy"), "settable", define(at + 792, function anonymous$(site, t, k, v) {
        if (site & 1) {
          return start(site, anonymous$$twin$7(site, t, k, v));
        }
        var $first = at + 792;
        var $here;
        var $1, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$rawset) !== undefined ? $value : $get_rawset($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, t, k, typeof v === "number" ? v * 2 : earlyMultiply($here + 16, v, 2));
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* anonymous$$twin$8(site, t, a, b) {
        var $first = at + 841;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        return results(site, [($1 = ($subject = chunk.env)?.$rawget ?? (($value = $get_rawget($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 856, $1))($here + 8, t, "x") ?? (yield), a, b]);
      }
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 832, $1))($here + 8, yield getField($here, chunk.env, "$Spy"), "function", define(at + 840, function anonymous$(site, t, a, b) {
        if (site & 1) {
          return start(site, anonymous$$twin$8(site, t, a, b));
        }
        var $first = at + 840;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$rawget) !== undefined ? $value : $get_rawget($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 8, t, "x");
        return site & 2 ? [$1, a, b] : $1;
      }));
      $here += 40;
      var spy = yield ($1 = yield getField($here, chunk.env, "$settag"), earlyFunction(at + 872, $1))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $x: 1 }, yield getField($here, chunk.env, "$Spy"));
      $here += 16;
      yield initField($here, earlyWriting(spy), "$x", 4);
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 896, $1))($here + 8, yield getField($here + 16, earlyReading(spy), "$x"), yield getField($here + 16, earlyReading(spy), "$y"), ...allValues(yield earlyFunction(at + 904, spy)($here + 18, "p", "q")));
      function* anonymous$$twin$9(site, s, i) {
        var $first = at + 937;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        return results(site, allValues(($1 = ($subject = chunk.env)?.$strsub ?? (($value = $get_strsub($here, $subject)) === null ? yield $value : $value), earlyFunction(at + 952, $1))($here + 10, s, i, i) ?? (yield)));
      }
      $here += 24;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 920, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 928, $1))($here + 16, ""), "gettable", define(at + 936, function anonymous$(site, s, i) {
        if (site & 1) {
          return start(site, anonymous$$twin$9(site, s, i));
        }
        var $first = at + 936;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return results(site, allValues(($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$strsub) !== undefined ? $value : $get_strsub($here, $1), typeof $1 === "function" ? $1 : earlyFunction($here + 8, $1))($here + 10, s, i, i)));
      }));
      var word = "moon";
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 968, $1))($here + 8, yield getIndex($here + 16, earlyReading(word), 1), yield getIndex($here + 16, earlyReading(word), -1));
      $here += 24;
      var power = yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 992, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 1000, $1))($here + 16, 0), "pow", define(at + 1008, function anonymous$(site, a, b) {
        var $first = at + 1008;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = typeof a === "number" ? a * 10 : earlyMultiply($here, a, 10);
        return typeof $1 === "number" && typeof b === "number" ? $1 + b : earlyAdd($here + 8, $1, b);
      }));
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 1040, $1))($here + 8, earlyPower(at + 1048, 2, 3), ...allValues(yield earlyFunction(at + 1056, power)($here + 26, 2, 3)));
      $here += 32;
      $1 = yield ($1 = yield getField($here, chunk.env, "$newtag"), earlyFunction(at + 1072, $1))($here + 8);
      yield initField($here, chunk.env, "$Live", $1);
      function* anonymous$$twin$10(site, name, cell) {
        var $first = at + 1097;
        var $here;
        var $subject, $value;
        $here = $first + 16;
        return earlyConcatAll(at + 1104, name, "=", ($subject = earlyReading(cell))?.$v ?? (($value = $get_v($here, $subject)) === null ? yield $value : $value));
      }
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 1088, $1))($here + 8, yield getField($here, chunk.env, "$Live"), "getglobal", define(at + 1096, function anonymous$(site, name, cell) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$10(site, name, cell));
        }
        var $first = at + 1096;
        var $here;
        var $1, $value;
        $here = $first + 8;
        return earlyConcatAll($here, name, "=", ($1 = earlyWatching.reads && cell !== undefined && (($1 = cell.meta) !== undefined ? $1 : earlyWatching).$__gettable !== undefined ? earlyReading(cell) : cell, $1 !== undefined && ($value = $1.$v) !== undefined ? $value : $get_v($here + 8, $1)));
      }));
      function* anonymous$$twin$11(site, name, cell, new$1) {
        var $first = at + 1137;
        var $here;
        var $1, $subject, $value;
        $here = $first + 8;
        if (($value = $set_v($here, earlyWriting(cell), ($1 = ($subject = earlyReading(cell))?.$v ?? (($value = $get_v($here, $subject)) === null ? yield $value : $value), earlyAdd(at + 1152, $1, new$1)))) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here += 40;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 1128, $1))($here + 8, yield getField($here, chunk.env, "$Live"), "setglobal", define(at + 1136, function anonymous$(site, name, cell, new$1) {
        if (site & $current.indexMask) {
          return start(site, anonymous$$twin$11(site, name, cell, new$1));
        }
        var $first = at + 1136;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        $1 = earlyWatching.writes && cell !== undefined && (($1 = cell.meta) !== undefined ? $1 : earlyWatching).$__settable !== undefined ? earlyWriting(cell) : cell;
        $2 = earlyWatching.reads && cell !== undefined && (($2 = cell.meta) !== undefined ? $2 : earlyWatching).$__gettable !== undefined ? earlyReading(cell) : cell;
        $2 = $2 !== undefined && ($value = $2.$v) !== undefined ? $value : $get_v($here, $2);
        $2 = typeof $2 === "number" && typeof new$1 === "number" ? $2 + new$1 : earlyAdd($here + 8, $2, new$1);
        if ($1 !== undefined && $1.$v !== undefined) {
          $1.$v = $2;
        } else {
          $set_v($here, $1, $2);
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      $here += 40;
      $1 = yield ($1 = yield getField($here, chunk.env, "$settag"), earlyFunction(at + 1168, $1))($here + 8, { meta: undefined, arr: $NO_ITEMS, hash: null, $v: 0 }, yield getField($here, chunk.env, "$Live"));
      yield initField($here, chunk.env, "$score", $1);
      $here += 16;
      yield initField($here, chunk.env, "$score", 5);
      $here += 8;
      yield initField($here, chunk.env, "$score", 6);
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 1200, $1))($here + 8, yield getField($here, chunk.env, "$score"), yield ($1 = yield getField($here, chunk.env, "$getglobal"), earlyFunction(at + 1208, $1))($here + 16, "score"), ...allValues(yield ($1 = yield getField($here, chunk.env, "$type"), earlyFunction(at + 1216, $1))($here + 26, ...allValues(yield ($1 = yield getField($here, chunk.env, "$rawget"), earlyFunction(at + 1224, $1))($here + 34, yield ($1 = yield getField($here, chunk.env, "$globals"), earlyFunction(at + 1232, $1))($here + 40), "score")))));
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 1248, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 1256, $1))($here + 16, undefined), "getglobal", define(at + 1264, function anonymous$(site, name) {
        var $first = at + 1264;
        var $here;
        $here = $first + 8;
        return earlyConcat($here, "no ", name);
      }));
      $here += 40;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 1288, $1))($here + 8, yield getField($here, chunk.env, "$missing"));
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$settagmethod"), earlyFunction(at + 1304, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 1312, $1))($here + 16, undefined), "getglobal", undefined);
      $here += 24;
      yield ($1 = yield getField($here, chunk.env, "$print"), earlyFunction(at + 1328, $1))($here + 8, yield getField($here, chunk.env, "$missing"));
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$call"), earlyFunction(at + 1344, $1))($here + 8, yield getField($here, chunk.env, "$settagmethod"), { meta: undefined, arr: [undefined, yield getField($here, chunk.env, "$Money"), "le", yield getField($here, chunk.env, "$print")], hash: null }, "x", yield getField($here, chunk.env, "$print"));
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$call"), earlyFunction(at + 1360, $1))($here + 8, yield getField($here, chunk.env, "$settagmethod"), { meta: undefined, arr: [undefined, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 1368, $1))($here + 16, { meta: undefined, arr: $NO_ITEMS, hash: null }), "gettable", yield getField($here, chunk.env, "$print")], hash: null }, "x", yield getField($here, chunk.env, "$print"));
      $here += 24;
      yield ($1 = yield getField($here, chunk.env, "$call"), earlyFunction(at + 1384, $1))($here + 8, yield getField($here, chunk.env, "$settag"), { meta: undefined, arr: [undefined, { meta: undefined, arr: $NO_ITEMS, hash: null }, yield ($1 = yield getField($here, chunk.env, "$tag"), earlyFunction(at + 1392, $1))($here + 16, 1)], hash: null }, "x", yield getField($here, chunk.env, "$print"));
      return noResults(site);
    };
  }
});
