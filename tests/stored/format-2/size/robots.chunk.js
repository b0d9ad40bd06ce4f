import {NO_ITEMS, current, deepened, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, gmAdd, gmMissingField, gmMultiply, gmSubtract, gmWalk, gmWithThis, gmWithoutThis, initField, noResults, setField, showsAllFields, stackLibrary, start, startOnly, takesFields} from "moonlift/gamemonkey/v1";
export default defineChunk({
  format: 2,
  name: "@robots.gm",
  metered: false,
  sites: "F22 0 1 1 1;6F0 2 0 2 0;lthis;fcharge;-5F7 2 1 0 0;@0u_ENV;8F4 1 0 0 0;2llist;lsum;-2@0u_ENV;5F0 2 0 0 0;lf;;@0u_ENV;1F5 2 1 0 1;2u_ENV;gsleep;1lreport;;fname;lrobot;fdrain;-3@0u_ENV;6F0 1 0 0 0;lrobot;fmissing;@0u_ENV",
  fields: "charge name parts drain Robot total apply sleep work missing field broken",
  dialect: gamemonkey,
  libraries: [gameMonkeyLibrary, stackLibrary],
  create: function (at) {
    function $get_charge(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$charge) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$charge");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$charge ?? getField(from, subject, "$charge");
    }
    function $read_charge(from, subject) {
      return subject?.$charge ?? $get_charge(from, subject);
    }
    function $set_charge(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$charge !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$charge = value;
      } else {
        return setField(from, subject, "$charge", value);
      }
    }
    var $NO_ITEMS = NO_ITEMS;
    var $imul = Math.imul;
    var $current = current;
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1;
      function* drain$$twin(site, this$1, amount) {
        var $first = at + 8 + (site & 1);
        var $here;
        var $1, $value;
        $here = $first + 8;
        if (($value = $set_charge($here, this$1, ($1 = ($value = $read_charge($here, this$1)) === null ? yield $value : $value, gmSubtract(at + 24, $1, amount)))) === null) {
          yield $value;
        }
        return ($value = $read_charge($here, this$1)) === null ? yield $value : $value;
      }
      var drain = define(at + 8, function drain$(site, this$1, amount) {
        return startOnly(site, drain$$twin(deepened(site), this$1, amount));
      });
      function* Robot$$twin(site, name, charge) {
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $name: name, $charge: charge, $parts: { meta: undefined, arr: [1, 2, 3, undefined], hash: null }, $drain: drain };
      }
      $here = $first + 40;
      $1 = define(at + 32, function Robot$(site, name, charge) {
        return startOnly(site, Robot$$twin(deepened(site), name, charge));
      });
      yield initField($here, chunk.env, "$Robot", $1);
      function* total$$twin(site, list) {
        var sum = 0;
        var walk = gmWalk(at + 56, list);
        for (; walk.advance(); ) {
          var key = walk.key;
          var item = walk.value;
          sum = gmAdd(at + 64, sum, gmMultiply(at + 64, item, gmAdd(at + 64, key, 1)));
        }
        return sum;
      }
      $here += 32;
      $1 = define(at + 48, function total$(site, list) {
        return startOnly(site, total$$twin(deepened(site), list));
      });
      yield initField($here, chunk.env, "$total", $1);
      function* apply$$twin(site, f, value) {
        var $first = at + 81;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = gmWithoutThis(at + 88, f)($here, value)) === null ? yield $value : $value;
        return gmAdd(at + 96, $1, 1);
      }
      $here += 32;
      $1 = define(at + 80, function apply$(site, f, value) {
        if (site & 1) {
          return start(site, apply$$twin(site, f, value));
        }
        var $first = at + 80;
        var $here;
        var $1;
        $here = $first + 8;
        $1 = gmWithoutThis($here, f)($here, value);
        return gmAdd($here + 8, $1, 1);
      });
      yield initField($here, chunk.env, "$apply", $1);
      function* work$$twin(site, robot, report) {
        var $first = at + 112 + (site & 1);
        var $here;
        var $1, $value;
        var turn = 0;
        for (; turn < 2; ) {
          $here = $first + 8;
          if (($value = ($1 = ($value = getField($here, chunk.env, "$sleep")) === null ? yield $value : $value, gmWithoutThis(at + 128, $1))($here + 8, 1)) === null) {
            yield $value;
          }
          $here += 40;
          if (($value = gmWithoutThis(at + 136, report)($here - 24, gmAdd(at + 144, gmAdd(at + 152, ($value = getField($here, robot, "$name")) === null ? yield $value : $value, " "), ($value = ($1 = ($value = getField($here, robot, "$drain")) === null ? yield $value : $value, gmWithThis(at + 168, $1))($here + 8, robot, 0.5)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
          turn = turn + 1 | 0;
        }
        return undefined;
      }
      $here += 72;
      $1 = define(at + 112, function work$(site, robot, report) {
        return startOnly(site, work$$twin(deepened(site), robot, report));
      });
      yield initField($here, chunk.env, "$work", $1);
      function* broken$$twin(site, robot) {
        var $first = at + 185;
        var $here;
        var $value;
        $here = $first + 8;
        return ($value = getField($here + 8, ($value = getField($here, robot, "$missing")) === null ? yield $value : $value, "$field")) === null ? yield $value : $value;
      }
      $here += 32;
      $1 = define(at + 184, function broken$(site, robot) {
        if (site & $current.indexMask) {
          return start(site, broken$$twin(site, robot));
        }
        var $first = at + 184;
        var $here;
        $here = $first + 8;
        return getField($here + 8, getField($here, robot, "$missing"), "$field");
      });
      yield initField($here, chunk.env, "$broken", $1);
      return noResults(site);
    };
  }
});
