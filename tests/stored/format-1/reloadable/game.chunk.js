import {Float, NO_ITEMS, NO_VALUES, add, baseLibrary, callable, concat, current, define, defineChunk, errorLibrary, getField, hidesNoField, initField, length, lua54, luaSetmetatable, makeRoom, metatableLibrary, pcallLibrary, reloadableMain, setField, setIndex, stackLibrary, start, tail, watchIndexer} from "moonlift/runtime/v1";
export default defineChunk({
  format: 1,
  name: "@game.lua",
  metered: false,
  sites: "F19 0 1 1 1;3lPlayer;2F0 0 0 0 0;1F4 1 3 2 0;1uhits;1ugame;upoints;fscore;1ugame;uhits c%20 fscore;-3@0lPlayer;5F0 0 2 0 1;u_ENV;gsetmetatable;@0lgame;1F0 0 1 0 1;u_ENV;gpcall;@0lgame;1F3 0 0 0 0;2llist;;-2@0lgame",
  fields: "score __index hit setmetatable join pcall error spin hoard",
  dialect: lua54,
  libraries: [baseLibrary, errorLibrary, pcallLibrary, metatableLibrary, stackLibrary],
  create: function (at) {
    var $float0 = new Float(0);
    var $noItems = NO_ITEMS;
    var $isInteger = Number.isSafeInteger;
    function $get_score(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$score) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$score) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$score) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$score");
    }
    var $abs = Math.abs;
    function $set_score(offset, subject, value) {
      if (subject !== undefined && (subject.hash === null || hidesNoField(subject.hash)) && (subject.meta === undefined || subject.meta.$__newindex === undefined)) {
        subject.$score = value;
      } else {
        return setField(at + offset, subject, "$score", value);
      }
    }
    var $suspendable = at + 1;
    function $get_setmetatable(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$setmetatable) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$setmetatable");
    }
    var $luaSetmetatable = luaSetmetatable;
    var $current = current;
    function $get_pcall(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$pcall) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$pcall");
    }
    function $get_error(offset, subject) {
      var holder = subject, depth = 8, value;
      if (holder !== undefined && holder.hash === null) {
        if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
        if (holder !== undefined && holder.hash === null) {
          if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
            return value;
          }
        }
      }
      for (; holder !== undefined && (holder.hash === null || hidesNoField(holder.hash)) && --depth; ) {
        if ((value = holder.$error) !== undefined || holder.meta === undefined || (holder = holder.meta.$__index) === undefined) {
          return value;
        }
      }
      return getField(at + offset, subject, "$error");
    }
    return reloadableMain(function* main$(site, chunk, varargs) {
      var $here = at + (site & 1);
      chunk.variables = function () {
        return [["game", game, false], ["hits", hits, true], ["Player", Player, false], ["points", points, false]];
      };
      var $1;
      var game = { value: { meta: undefined, arr: $noItems, hash: null, $score: $float0 } };
      var hits = { value: 0 };
      var Player = { value: { meta: undefined, arr: $noItems, hash: null } };
      yield initField($here + 8, Player.value, "$__index", watchIndexer(Player.value));
      var points = { value: undefined };
      points.value = define(at + 16, function points$(site) {
        if (points$.successor) {
          return points$.successor(...arguments);
        }
        return 1;
      });
      function* Player$hit$$twin(site, self) {
        var $1, $2, $3, $4;
        hits.value = $isInteger($1 = hits.value) && $isInteger($2 = $1 + 1) ? $2 : ($3 = add($suspendable + 32, hits.value, 1)) === null ? yield null : $3;
        $1 = game.value;
        $1 = $1 !== undefined && ($2 = $1.$score) !== undefined ? $2 : ($3 = $get_score(41, $1)) === null ? yield null : $3;
        $2 = ($3 = ($2 = points.value, typeof $2 === "function" ? $2 : callable($suspendable + 48, $2))($suspendable + 48)) === null ? yield null : $3;
        $1 = typeof $1 === "number" && typeof $2 === "number" && ($isInteger($3 = $1 + $2) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : ($4 = add($suspendable + 56, $1, $2)) === null ? yield null : $4;
        $2 = game.value;
        if ($2 !== undefined && $2.$score !== undefined) {
          $2.$score = $1;
        } else if (($3 = $set_score(41, $2, $1)) === null) {
          yield null;
        }
        $1 = hits.value;
        $2 = game.value;
        $2 = $2 !== undefined && ($3 = $2.$score) !== undefined ? $3 : ($4 = $get_score(65, $2)) === null ? yield null : $4;
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " " + $2 : ($3 = concat($suspendable + 72, $1, " ", $2)) === null ? yield null : $3;
      }
      $1 = define(at + 24, function Player$hit$(site, self) {
        if (Player$hit$.successor) {
          return Player$hit$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, Player$hit$$twin(site, self));
        }
        var $1, $2, $3;
        hits.value = $isInteger($1 = hits.value) && $isInteger($2 = $1 + 1) ? $2 : add(at + 32, hits.value, 1);
        $1 = game.value;
        $1 = $1 !== undefined && ($2 = $1.$score) !== undefined ? $2 : $get_score(40, $1);
        $2 = ($2 = points.value, typeof $2 === "function" ? $2 : callable(at + 48, $2))(at + 48);
        $1 = typeof $1 === "number" && typeof $2 === "number" && ($isInteger($3 = $1 + $2) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : add(at + 56, $1, $2);
        $2 = game.value;
        if ($2 !== undefined && $2.$score !== undefined) {
          $2.$score = $1;
        } else {
          $set_score(40, $2, $1);
        }
        $1 = hits.value;
        $2 = game.value;
        $2 = $2 !== undefined && ($3 = $2.$score) !== undefined ? $3 : $get_score(64, $2);
        return (typeof $1 === "string" || $isInteger($1)) && (typeof $2 === "string" || $isInteger($2)) ? $1 + " " + $2 : concat(at + 72, $1, " ", $2);
      });
      yield initField($here + 80, Player.value, "$hit", $1);
      function* game$join$$twin(site) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(97, $1)) === null ? yield null : $3;
        $2 = { meta: undefined, arr: $noItems, hash: null };
        $3 = Player.value;
        return $1 === $luaSetmetatable && $3 !== undefined && $3.hash === null && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, $suspendable + 104, $1)(site + 33554432, $2, $3);
      }
      $1 = define(at + 88, function game$join$(site) {
        if (game$join$.successor) {
          return game$join$.successor(...arguments);
        }
        if (site & $current.indexMask) {
          return start(site, game$join$$twin(site));
        }
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(96, $1);
        $2 = { meta: undefined, arr: $noItems, hash: null };
        $3 = Player.value;
        return $1 === $luaSetmetatable && $3 !== undefined && $3.hash === null && $3.$__mode === undefined && $3.$__gc === undefined ? ($2.meta = $3, $2) : tail(site, at + 104, $1)(site + 33554432, $2, $3);
      });
      yield initField($here + 112, game.value, "$join", $1);
      function* game$spin$$twin(site) {
        var $1, $2, $3, $4, $5;
        for (; true; ) {
          if (($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : callable($suspendable + 136, ($3 = $get_pcall(129, $1)) === null ? yield null : $3))($suspendable + 136, ($3 = chunk.env, $3 !== undefined && ($4 = $3.$error) !== undefined ? $4 : ($5 = $get_error(129, $3)) === null ? yield null : $5))) === null) {
            yield null;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $1 = define(at + 120, function game$spin$(site) {
        if (game$spin$.successor) {
          return game$spin$.successor(...arguments);
        }
        if (site & 1) {
          return start(site, game$spin$$twin(site));
        }
        var $1, $2, $3, $4;
        for (; true; ) {
          ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : callable(at + 136, $get_pcall(128, $1)))(at + 136, ($3 = chunk.env, $3 !== undefined && ($4 = $3.$error) !== undefined ? $4 : $get_error(128, $3)));
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      yield initField($here + 144, game.value, "$spin", $1);
      function* game$hoard$$twin(site) {
        var $1, $2, $3, $4;
        var list = { meta: undefined, arr: $noItems, hash: null };
        for (; true; ) {
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : ($3 = add($suspendable + 168, ($3 = length($suspendable + 160, list)) === null ? yield null : $3, 1)) === null ? yield null : $3;
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : ($4 = length($suspendable + 160, list)) === null ? yield null : $4], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else if (($4 = setIndex($suspendable + 160, list, $1, $2)) === null) {
            yield null;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      $1 = define(at + 152, function game$hoard$(site) {
        if (game$hoard$.successor) {
          return game$hoard$.successor(...arguments);
        }
        if (site & $current.operatorMask) {
          return start(site, game$hoard$$twin(site));
        }
        var $1, $2, $3;
        var list = { meta: undefined, arr: $noItems, hash: null };
        for (; true; ) {
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add(at + 168, length(at + 160, list), 1);
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : length(at + 160, list)], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setIndex(at + 160, list, $1, $2);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      });
      yield initField($here + 176, game.value, "$hoard", $1);
      return game.value;
    });
  }
});
