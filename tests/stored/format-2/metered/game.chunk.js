import {Float, NO_ITEMS, NO_VALUES, add, allocate, concat, coreLibrary, current, define, defineChunk, errorLibrary, getField, initField, length, lua54, makeRoom, metatableLibrary, meter, noResults, pcallLibrary, setField, setIndex, setKey, setmetatable, showsAllFields, stackLibrary, start, tail, takesFields, toFunction} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@game.lua",
  metered: true,
  sites: "F19 0 1 1 1;;3lPlayer;2F0 0 0 0 0;;1F4 1 3 2 0;;2ugame;upoints;fscore;1ugame;uhits c%20 fscore;-3@0lPlayer;5F0 0 2 0 1;;u_ENV;gsetmetatable;@0lgame;1F0 0 1 0 1;;u_ENV;gpcall;@0lgame;1F3 0 0 0 0;;2;llist;-2@0lgame",
  fields: "score __index hit setmetatable join pcall error spin hoard",
  dialect: lua54,
  libraries: [coreLibrary, errorLibrary, pcallLibrary, metatableLibrary, stackLibrary],
  create: function (at) {
    var $meter = meter;
    var $float0 = new Float(0);
    var $NO_ITEMS = NO_ITEMS;
    function $get_score(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$score) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$score ?? getField(from, subject, "$score");
    }
    var $isInteger = Number.isSafeInteger;
    var $abs = Math.abs;
    function $set_score(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$score !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$score = value;
      } else {
        return setField(from, subject, "$score", value);
      }
    }
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    var $setmetatable = setmetatable;
    var $current = current;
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
    function $get_error(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$error) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$error ?? getField(from, subject, "$error");
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      if (($meter.steps += -1 - (varargs.length >> 2)) < 0) {
        $meter.settle($first + 8);
      }
      allocate(80);
      var game = { meta: undefined, arr: $NO_ITEMS, hash: null, $score: $float0 };
      var hits = 0;
      allocate(64);
      var Player = { meta: undefined, arr: $NO_ITEMS, hash: null };
      $here = $first + 16;
      yield initField($here, Player, "$__index", Player);
      var points = define(at + 24, function points(site) {
        var $first = at + 24;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        return 1;
      });
      function* Player$hit$$twin(site, self) {
        var $first = at + 41;
        var $here;
        var $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        hits = hits + 1;
        $here = $first + 16;
        if (($value = $set_score($here, game, add($here + 16, game?.$score ?? (($value = $get_score($here, game)) === null ? yield $value : $value), points($here + 8) ?? (yield)) ?? (yield))) === null) {
          yield $value;
        }
        $here += 24;
        return concat($here + 8, hits, " ", game?.$score ?? (($value = $get_score($here, game)) === null ? yield $value : $value)) ?? (yield);
      }
      $here += 80;
      yield initField($here, Player, "$hit", define(at + 40, function Player$hit$(site, self) {
        if (site & 1) {
          return start(site, Player$hit$$twin(site, self));
        }
        var $first = at + 40;
        var $here;
        var $1, $2, $3, $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        hits = hits + 1;
        $here = $first + 16;
        $1 = ($value = game.$score) !== undefined ? $value : $get_score($here, game);
        $2 = points($here + 8);
        $1 = $abs($3 = (typeof $1 === "number" ? $1 : +$1?.boxed) + (typeof $2 === "number" ? $2 : +$2?.boxed)) < 9007199254740992 ? !$isInteger($3) || $isInteger($1) && $isInteger($2) ? $3 : new Float($3) : add($here + 16, $1, $2);
        if (game.$score !== undefined) {
          game.$score = $1;
        } else {
          $set_score($here, game, $1);
        }
        $here += 24;
        return concat($here + 8, hits, " ", ($value = game.$score) !== undefined ? $value : $get_score($here, game));
      }));
      function* game$join$$twin(site) {
        var $first = at + 105;
        var $here;
        var $subject, $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        $here = $first + 16;
        return tail(site, $here + 8, ($subject = chunk.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value))(site + 33554432, (allocate(64), { meta: undefined, arr: $NO_ITEMS, hash: null }), Player);
      }
      $here += 40;
      yield initField($here, game, "$join", define(at + 104, function game$join$(site) {
        if (site & $current.indexMask) {
          return start(site, game$join$$twin(site));
        }
        var $first = at + 104;
        var $here;
        var $1, $2, $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        $here = $first + 16;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        allocate(64);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        return $1 === $setmetatable && ($value = Player?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = Player, $2.hash = $value, $2) : tail(site, $here + 8, $1)(site + 33554432, $2, Player);
      }));
      function* game$spin$$twin(site) {
        var $first = at + 145;
        var $here;
        var $subject, $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        for (; true; ) {
          if (--$meter.steps < 0) {
            $meter.settle($first + 8);
          }
          $here = $first + 16;
          if (($value = toFunction(($subject = chunk.env)?.$pcall ?? (($value = $get_pcall($here, $subject)) === null ? yield $value : $value))($here + 8, ($subject = chunk.env)?.$error ?? (($value = $get_error($here, $subject)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 40;
      yield initField($here, game, "$spin", define(at + 144, function game$spin$(site) {
        if (site & 1) {
          return start(site, game$spin$$twin(site));
        }
        var $first = at + 144;
        var $here;
        var $1, $2, $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        for (; true; ) {
          if (--$meter.steps < 0) {
            $meter.settle($first + 8);
          }
          $here = $first + 16;
          ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction($read_pcall($here, $1)))($here + 8, ($2 = chunk.env, $2 !== undefined && ($value = $2.$error) !== undefined ? $value : $get_error($here, $2)));
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* game$hoard$$twin(site) {
        var $first = at + 185;
        var $here;
        var $value;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        allocate(64);
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        for (; true; ) {
          if (--$meter.steps < 0) {
            $meter.settle($first + 16);
          }
          $here = $first + 24;
          if (($value = setIndex($here, list, add($here - 8, length($here, list) ?? (yield), 1) ?? (yield), (allocate(80), { meta: undefined, arr: [undefined, length($here, list) ?? (yield)], hash: null }))) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 40;
      yield initField($here, game, "$hoard", define(at + 184, function game$hoard$(site) {
        if (site & $current.operatorMask) {
          return start(site, game$hoard$$twin(site));
        }
        var $first = at + 184;
        var $here;
        var $1, $2, $3;
        if (--$meter.steps < 0) {
          $meter.settle($first + 8);
        }
        allocate(64);
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        for (; true; ) {
          if (--$meter.steps < 0) {
            $meter.settle($first + 16);
          }
          $here = $first + 24;
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add($here - 8, length($here, list), 1);
          allocate(80);
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : length($here, list)], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setKey($here, list, $1, $2, list?.hash);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      return game;
    };
  }
});
