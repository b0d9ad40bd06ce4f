import {Float, NO_ITEMS, NO_VALUES, add, baseLibrary, callable, concat, current, define, defineChunk, errorLibrary, exportOf, getField, hidesNoField, importChunk, initField, length, lua54, luaSetmetatable, makeRoom, metatableLibrary, pcallLibrary, setField, setIndex, stackLibrary, start, tail} from "moonlift/runtime/v1";
const chunk$ = defineChunk({
  format: 1,
  name: "@game.lua",
  metered: false,
  sites: "F19 0 1 1 1;3lPlayer;2F0 0 0 0 0;1F4 1 3 2 0;2ugame;upoints;fscore;1ugame;uhits c%20 fscore;-3@0lPlayer;5F0 0 2 0 1;u_ENV;gsetmetatable;@0lgame;1F0 0 1 0 1;u_ENV;gpcall;@0lgame;1F3 0 0 0 0;2llist;;-2@0lgame",
  fields: "score __index hit setmetatable join pcall error spin hoard",
  dialect: lua54,
  libraries: [baseLibrary, errorLibrary, pcallLibrary, metatableLibrary, stackLibrary],
  create: function (at) {
    var $float0 = new Float(0);
    var $noItems = NO_ITEMS;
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
    var $isInteger = Number.isSafeInteger;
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
    return function* main$(site, chunk, varargs) {
      var $here = at + (site & 1);
      var game = { meta: undefined, arr: $noItems, hash: null, $score: $float0 };
      var hits = 0;
      var Player = { meta: undefined, arr: $noItems, hash: null };
      yield initField($here + 8, Player, "$__index", Player);
      var points = define(at + 16, function points(site) {
        return 1;
      });
      function* Player$hit$$twin(site, self) {
        var $1, $2, $3, $4;
        hits = hits + 1;
        $1 = ($1 = game.$score) !== undefined ? $1 : ($2 = $get_score(33, game)) === null ? yield null : $2;
        $2 = ($2 = points($suspendable + 40)) === null ? yield null : $2;
        $1 = typeof $1 === "number" && typeof $2 === "number" && ($isInteger($3 = $1 + $2) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : ($4 = add($suspendable + 48, $1, $2)) === null ? yield null : $4;
        if (game.$score !== undefined) {
          game.$score = $1;
        } else if (($2 = $set_score(33, game, $1)) === null) {
          yield null;
        }
        $1 = hits;
        $2 = ($2 = game.$score) !== undefined ? $2 : ($3 = $get_score(57, game)) === null ? yield null : $3;
        return typeof $2 === "string" || $isInteger($2) ? $1 + " " + $2 : ($3 = concat($suspendable + 64, $1, " ", $2)) === null ? yield null : $3;
      }
      yield initField($here + 72, Player, "$hit", define(at + 24, function Player$hit$(site, self) {
        if (site & 1) {
          return start(site, Player$hit$$twin(site, self));
        }
        var $1, $2, $3;
        hits = hits + 1;
        $1 = ($1 = game.$score) !== undefined ? $1 : $get_score(32, game);
        $2 = points(at + 40);
        $1 = typeof $1 === "number" && typeof $2 === "number" && ($isInteger($3 = $1 + $2) ? $isInteger($1) && $isInteger($2) : $abs($3) < 9007199254740992) ? $3 : add(at + 48, $1, $2);
        if (game.$score !== undefined) {
          game.$score = $1;
        } else {
          $set_score(32, game, $1);
        }
        $1 = hits;
        $2 = ($2 = game.$score) !== undefined ? $2 : $get_score(56, game);
        return typeof $2 === "string" || $isInteger($2) ? $1 + " " + $2 : concat(at + 64, $1, " ", $2);
      }));
      function* game$join$$twin(site) {
        var $1, $2, $3;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : ($3 = $get_setmetatable(89, $1)) === null ? yield null : $3;
        $2 = { meta: undefined, arr: $noItems, hash: null };
        return $1 === $luaSetmetatable && Player.$__mode === undefined && Player.$__gc === undefined ? ($2.meta = Player, $2) : tail(site, $suspendable + 96, $1)(site + 33554432, $2, Player);
      }
      yield initField($here + 104, game, "$join", define(at + 80, function game$join$(site) {
        if (site & $current.indexMask) {
          return start(site, game$join$$twin(site));
        }
        var $1, $2;
        $1 = chunk.env;
        $1 = $1 !== undefined && ($2 = $1.$setmetatable) !== undefined ? $2 : $get_setmetatable(88, $1);
        $2 = { meta: undefined, arr: $noItems, hash: null };
        return $1 === $luaSetmetatable && Player.$__mode === undefined && Player.$__gc === undefined ? ($2.meta = Player, $2) : tail(site, at + 96, $1)(site + 33554432, $2, Player);
      }));
      function* game$spin$$twin(site) {
        var $1, $2, $3, $4, $5;
        for (; true; ) {
          if (($3 = ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : callable($suspendable + 128, ($3 = $get_pcall(121, $1)) === null ? yield null : $3))($suspendable + 128, ($3 = chunk.env, $3 !== undefined && ($4 = $3.$error) !== undefined ? $4 : ($5 = $get_error(121, $3)) === null ? yield null : $5))) === null) {
            yield null;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 136, game, "$spin", define(at + 112, function game$spin$(site) {
        if (site & 1) {
          return start(site, game$spin$$twin(site));
        }
        var $1, $2, $3, $4;
        for (; true; ) {
          ($1 = chunk.env, $1 !== undefined && typeof ($2 = $1.$pcall) === "function" ? $2 : callable(at + 128, $get_pcall(120, $1)))(at + 128, ($3 = chunk.env, $3 !== undefined && ($4 = $3.$error) !== undefined ? $4 : $get_error(120, $3)));
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      function* game$hoard$$twin(site) {
        var $1, $2, $3, $4;
        var list = { meta: undefined, arr: $noItems, hash: null };
        for (; true; ) {
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : ($3 = add($suspendable + 160, ($3 = length($suspendable + 152, list)) === null ? yield null : $3, 1)) === null ? yield null : $3;
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : ($4 = length($suspendable + 152, list)) === null ? yield null : $4], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else if (($4 = setIndex($suspendable + 152, list, $1, $2)) === null) {
            yield null;
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }
      yield initField($here + 168, game, "$hoard", define(at + 144, function game$hoard$(site) {
        if (site & $current.operatorMask) {
          return start(site, game$hoard$$twin(site));
        }
        var $1, $2, $3;
        var list = { meta: undefined, arr: $noItems, hash: null };
        for (; true; ) {
          $1 = ($1 = list.arr) !== undefined && list.meta === undefined && $1[$2 = $1.length - 1] !== undefined ? $2 + 1 : add(at + 160, length(at + 152, list), 1);
          $2 = { meta: undefined, arr: [undefined, ($2 = list.arr) !== undefined && list.meta === undefined && $2[$3 = $2.length - 1] !== undefined ? $3 : length(at + 152, list)], hash: null };
          if (typeof $1 === "number" && ($1 & 1073741823) === $1 && ($3 = list.arr) !== undefined && ($3[$1] !== undefined || list.meta === undefined && list.hash === null && makeRoom($3, $1, $2))) {
            $3[$1] = $2;
          } else {
            setIndex(at + 152, list, $1, $2);
          }
        }
        return site & 2 ? NO_VALUES : undefined;
      }));
      return game;
    };
  }
});
const result$ = importChunk(chunk$);
const score$$ = exportOf(chunk$, "score");
const join$$ = exportOf(chunk$, "join");
const spin$$ = exportOf(chunk$, "spin");
const hoard$$ = exportOf(chunk$, "hoard");
export {result$ as default, score$$ as score, join$$ as join, spin$$ as spin, hoard$$ as hoard};
