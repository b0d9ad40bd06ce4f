import {Float, NO_ITEMS, NO_VALUES, add, concat, coreLibrary, current, define, defineChunk, errorLibrary, getField, initField, length, lua54, makeRoom, metatableLibrary, noResults, pcallLibrary, reloadableMain, setField, setIndex, setKey, setmetatable, showsAllFields, stackLibrary, start, tail, takesFields, toFunction, watchIndexer} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@game.lua",
  metered: false,
  sites: "F19 0 1 1 1;3lPlayer;2F0 0 0 0 0;1F4 1 3 2 0;1uhits;1ugame;upoints;fscore;1ugame;uhits c%20 fscore;-3@0lPlayer;5F0 0 2 0 1;u_ENV;gsetmetatable;@0lgame;1F0 0 1 0 1;u_ENV;gpcall;@0lgame;1F3 0 0 0 0;2llist;;-2@0lgame",
  fields: "score __index hit setmetatable join pcall error spin hoard",
  dialect: lua54,
  libraries: [coreLibrary, errorLibrary, pcallLibrary, metatableLibrary, stackLibrary],
  create: function (at) {
    var $float0 = new Float(0);
    var $NO_ITEMS = NO_ITEMS;
    var $isInteger = Number.isSafeInteger;
    function $get_score(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$score) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$score ?? getField(from, subject, "$score");
    }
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
    return reloadableMain(function* main$(site, chunk, varargs) {
      chunk.variables = function () {
        return [["game", game, false], ["hits", hits, true], ["Player", Player, false], ["points", points, false]];
      };
      var $first = at + (site & 1);
      var $here;
      var $1;
      var game = { value: { meta: undefined, arr: $NO_ITEMS, hash: null, $score: $float0 } };
      var hits = { value: 0 };
      var Player = { value: { meta: undefined, arr: $NO_ITEMS, hash: null } };
      $here = $first + 8;
      yield initField($here, Player.value, "$__index", watchIndexer(Player.value));
      var points = { value: undefined };
      points.value = define(at + 16, function points$(site) {
        if (points$.successor) {
          return points$.successor(...arguments);
        }
        return 1;
      });
      function* Player$hit$$twin(site, self) {
        var $first = at + 25;
        var $here;
        var $1, $2, $subject, $value;
        $here = $first + 8;
        hits.value = add($here, hits.value, 1) ?? (yield);
        $here += 8;
        $1 = add($here + 16, ($subject = game.value)?.$score ?? (($value = $get_score($here, $subject)) === null ? yield $value : $value), toFunction(points.value)($here + 8) ?? (yield)) ?? (yield);
        $2 = game.value;
        if (($value = $set_score($here, $2, $1)) === null) {
          yield $value;
        }
        $here += 24;
        return concat($here + 8, hits.value, " ", ($subject = game.value)?.$score ?? (($value = $get_score($here, $subject)) === null ? yield $value : $value)) ?? (yield);
      }
      $here += 72;
      $1 = define(at + 24, function Player$hit$(site, self) {
        if (Player$hit$.successor) {
          return Player$hit$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Player$hit$$twin(site, self));
        }
        var $first = at + 24;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        hits.value = $isInteger($1 = hits.value) && $isInteger($2 = $1 + 1) ? $2 : add($here, hits.value, 1);
        $here += 8;
        $1 = game.value;
        $1 = $1 !== undefined && ($value = $1.$score) !== undefined ? $value : $get_score($here, $1);
        $2 = ($2 = points.value, typeof $2 === "function" ? $2 : toFunction($2))($here + 8);
        $1 = $abs($3 = (typeof $1 === "number" ? $1 : +$1?.boxed) + (typeof $2 === "number" ? $2 : +$2?.boxed)) < 9007199254740992 ? !$isInteger($3) || $isInteger($1) && $isInteger($2) ? $3 : new Float($3) : add($here + 16, $1, $2);
        $2 = game.value;
        if ($2 !== undefined && $2.$score !== undefined) {
          $2.$score = $1;
        } else {
          $set_score($here, $2, $1);
        }
        $here += 24;
        $1 = hits.value;
        $2 = game.value;
        $2 = $2 !== undefined && ($value = $2.$score) !== undefined ? $value : $get_score($here, $2);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " " + $2 : concat($here + 8, $1, " ", $2);
      });
      yield initField($here, Player.value, "$hit", $1);
      function* game$join$$twin(site) {
        var $first = at + 89;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        return tail(site, $here + 8, ($subject = chunk.env)?.$setmetatable ?? (($value = $get_setmetatable($here, $subject)) === null ? yield $value : $value))(site + 33554432, { meta: undefined, arr: $NO_ITEMS, hash: null }, Player.value);
      }
      $here += 32;
      $1 = define(at + 88, function game$join$(site) {
        if (game$join$.successor) {
          return game$join$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, game$join$$twin(site));
        }
        var $first = at + 88;
        var $here;
        var $1, $2, $3, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($value = $1.$setmetatable) !== undefined ? $value : $get_setmetatable($here, $1);
        $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $3 = Player.value;
        return $1 === $setmetatable && ($value = $3?.hash?.instances) !== undefined && $2.hash === null ? ($2.meta = $3, $2.hash = $value, $2) : tail(site, $here + 8, $1)(site + 33554432, $2, $3);
      });
      yield initField($here, game.value, "$join", $1);
      function* game$spin$$twin(site) {
        var $first = at + 121;
        var $here;
        var $subject, $value;
        for (; true; ) {
          $here = $first + 8;
          if (($value = toFunction(($subject = chunk.env)?.$pcall ?? (($value = $get_pcall($here, $subject)) === null ? yield $value : $value))($here + 8, ($subject = chunk.env)?.$error ?? (($value = $get_error($here, $subject)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 32;
      $1 = define(at + 120, function game$spin$(site) {
        if (game$spin$.successor) {
          return game$spin$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, game$spin$$twin(site));
        }
        var $first = at + 120;
        var $here;
        var $1, $2, $value;
        for (; true; ) {
          $here = $first + 8;
          ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$pcall) === "function" ? $value : toFunction($read_pcall($here, $1)))($here + 8, ($2 = chunk.env, $2 !== undefined && ($value = $2.$error) !== undefined ? $value : $get_error($here, $2)));
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      yield initField($here, game.value, "$spin", $1);
      function* game$hoard$$twin(site) {
        var $first = at + 153;
        var $here;
        var $value;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        for (; true; ) {
          $here = $first + 8;
          if (($value = setIndex($here, list, add($here + 8, length($here, list) ?? (yield), 1) ?? (yield), { meta: undefined, arr: [undefined, length($here, list) ?? (yield)], hash: null })) === null) {
            yield $value;
          }
        }
        return noResults(site);
      }
      $here += 32;
      $1 = define(at + 152, function game$hoard$(site) {
        if (game$hoard$.successor) {
          return game$hoard$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, game$hoard$$twin(site));
        }
        var $first = at + 152;
        var $here;
        var $1, $2, $3;
        var list = { meta: undefined, arr: $NO_ITEMS, hash: null };
        for (; true; ) {
          $here = $first + 8;
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add($here + 8, length($here, list), 1);
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : length($here, list)], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setKey($here, list, $1, $2, list?.hash);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      yield initField($here, game.value, "$hoard", $1);
      return game.value;
    });
  }
});
