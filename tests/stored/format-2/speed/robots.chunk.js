import {NO_ITEMS, current, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, gmAdd, gmBox, gmMissingField, gmMultiply, gmSubtract, gmWalk, gmWithThis, gmWithoutThis, initField, noResults, setField, showsAllFields, stackLibrary, start, takesFields, unbox} from "moonlift/gamemonkey/v1";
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
    var $fround = Math.fround;
    var $floor = Math.floor;
    function $set_charge(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$charge !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$charge = value;
      } else {
        return setField(from, subject, "$charge", value);
      }
    }
    var $current = current;
    var $NO_ITEMS = NO_ITEMS;
    var $imul = Math.imul;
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
    function $get_drain(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$drain) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$drain");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$drain ?? getField(from, subject, "$drain");
    }
    function $get_missing(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$missing) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$missing");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$missing ?? getField(from, subject, "$missing");
    }
    function $get_field(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$field) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$field");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$field ?? getField(from, subject, "$field");
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1;
      function* drain$$twin(site, this$1, amount) {
        var $first = at + 9;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = this$1 !== undefined && ($value = this$1.$charge) !== undefined ? $value : ($value = $get_charge($here, this$1)) === null ? yield $value : $value;
        $1 = typeof $1 === "number" && ($1 | 0) === $1 && typeof amount === "number" && (amount | 0) === amount ? $1 - amount | 0 : (typeof $1 === "number" ? (($2 = $1) | 0) !== $2 : ($2 = unbox($1)) === $2) && ($3 = typeof amount === "number" ? $fround(amount) : unbox(amount)) === $3 ? $floor($4 = $fround($2 - $3)) !== $4 ? $4 : gmBox($4) : gmSubtract(at + 24, $1, amount);
        if (this$1 !== undefined && this$1.$charge !== undefined) {
          this$1.$charge = $1;
        } else if (($value = $set_charge($here, this$1, $1)) === null) {
          yield $value;
        }
        return this$1 !== undefined && ($value = this$1.$charge) !== undefined ? $value : ($value = $get_charge($here, this$1)) === null ? yield $value : $value;
      }
      var drain = define(at + 8, function drain$(site, this$1, amount) {
        if (site & $current.indexMask) {
          return start(site, drain$$twin(site, this$1, amount));
        }
        var $first = at + 8;
        var $here;
        var $1, $2, $3, $4, $value;
        $here = $first + 8;
        $1 = this$1 !== undefined && ($value = this$1.$charge) !== undefined ? $value : $get_charge($here, this$1);
        $1 = typeof $1 === "number" && ($1 | 0) === $1 && typeof amount === "number" && (amount | 0) === amount ? $1 - amount | 0 : (typeof $1 === "number" ? (($2 = $1) | 0) !== $2 : ($2 = unbox($1)) === $2) && ($3 = typeof amount === "number" ? $fround(amount) : unbox(amount)) === $3 ? $floor($4 = $fround($2 - $3)) !== $4 ? $4 : gmBox($4) : gmSubtract($here + 8, $1, amount);
        if (this$1 !== undefined && this$1.$charge !== undefined) {
          this$1.$charge = $1;
        } else {
          $set_charge($here, this$1, $1);
        }
        return this$1 !== undefined && ($value = this$1.$charge) !== undefined ? $value : $get_charge($here, this$1);
      });
      $here = $first + 40;
      $1 = define(at + 32, function Robot$(site, name, charge) {
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $name: name, $charge: charge, $parts: { meta: undefined, arr: [1, 2, 3, undefined], hash: null }, $drain: drain };
      });
      yield initField($here, chunk.env, "$Robot", $1);
      $here += 32;
      $1 = define(at + 48, function total$(site, list) {
        var $first = at + 48;
        var $here;
        var $1, $2, $3, $4;
        var sum = 0;
        $here = $first + 8;
        var walk = gmWalk($here, list);
        for (; walk.advance(); ) {
          var key = walk.key;
          var item = walk.value;
          $here = $first + 16;
          sum = typeof sum === "number" && (sum | 0) === sum && typeof item === "number" && (item | 0) === item && typeof key === "number" && (key | 0) === key ? sum + $imul(item, key + 1 | 0) | 0 : (typeof sum === "number" ? (($1 = sum) | 0) !== $1 : ($1 = unbox(sum)) === $1) && (typeof item === "number" ? (($2 = item) | 0) !== $2 : ($2 = unbox(item)) === $2) && (typeof key === "number" ? (($3 = key) | 0) !== $3 : ($3 = unbox(key)) === $3) ? $floor($4 = $fround($1 + $fround($2 * $fround($3 + 1)))) !== $4 ? $4 : gmBox($4) : gmAdd($here, sum, gmMultiply($here, item, gmAdd($here, key, 1)));
        }
        return sum;
      });
      yield initField($here, chunk.env, "$total", $1);
      function* apply$$twin(site, f, value) {
        var $first = at + 81;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = ($value = (f !== undefined && ($1 = f.withoutThis) !== undefined ? $1 : gmWithoutThis(at + 88, f))($here, value)) === null ? yield $value : $value;
        return typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmAdd(at + 96, $1, 1);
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
        $1 = (f !== undefined && ($1 = f.withoutThis) !== undefined ? $1 : gmWithoutThis($here, f))($here, value);
        return typeof $1 === "number" && ($1 | 0) === $1 ? $1 + 1 | 0 : gmAdd($here + 8, $1, 1);
      });
      yield initField($here, chunk.env, "$apply", $1);
      function* work$$twin(site, robot, report) {
        var $first = at + 113;
        var $here;
        var $1, $2, $value;
        var turn = 0;
        for (; turn < 2; ) {
          $here = $first + 8;
          if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$sleep) !== undefined ? $value : ($value = $get_sleep($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 128, $1))($here + 8, 1)) === null) {
            yield $value;
          }
          $here += 40;
          if (($value = (report !== undefined && ($1 = report.withoutThis) !== undefined ? $1 : gmWithoutThis(at + 136, report))($here - 24, gmAdd(at + 144, gmAdd(at + 152, robot !== undefined && ($value = robot.$name) !== undefined ? $value : ($value = $get_name($here, robot)) === null ? yield $value : $value, " "), ($value = ($1 = robot !== undefined && ($value = robot.$drain) !== undefined ? $value : ($value = $get_drain($here, robot)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withThis) !== undefined ? $2 : gmWithThis(at + 168, $1))($here + 8, robot, 0.5)) === null ? yield $value : $value))) === null) {
            yield $value;
          }
          turn = turn + 1 | 0;
        }
        return undefined;
      }
      $here += 72;
      $1 = define(at + 112, function work$(site, robot, report) {
        if (site & 1) {
          return start(site, work$$twin(site, robot, report));
        }
        var $first = at + 112;
        var $here;
        var $1, $2, $value;
        var turn = 0;
        for (; turn < 2; ) {
          $here = $first + 8;
          ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$sleep) !== undefined ? $value : $get_sleep($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8, 1);
          $here += 16;
          (report !== undefined && ($1 = report.withoutThis) !== undefined ? $1 : gmWithoutThis($here, report))($here, gmAdd($here + 8, gmAdd($here + 16, robot !== undefined && ($value = robot.$name) !== undefined ? $value : $get_name($here + 24, robot), " "), ($1 = robot !== undefined && ($value = robot.$drain) !== undefined ? $value : $get_drain($here + 24, robot), $1 !== undefined && ($2 = $1.withThis) !== undefined ? $2 : gmWithThis($here + 32, $1))($here + 32, robot, 0.5)));
          turn = turn + 1 | 0;
        }
        return undefined;
      });
      yield initField($here, chunk.env, "$work", $1);
      function* broken$$twin(site, robot) {
        var $first = at + 185;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = robot !== undefined && ($value = robot.$missing) !== undefined ? $value : ($value = $get_missing($here, robot)) === null ? yield $value : $value;
        return $1 !== undefined && ($value = $1.$field) !== undefined ? $value : ($value = $get_field($here + 8, $1)) === null ? yield $value : $value;
      }
      $here += 32;
      $1 = define(at + 184, function broken$(site, robot) {
        if (site & $current.indexMask) {
          return start(site, broken$$twin(site, robot));
        }
        var $first = at + 184;
        var $here;
        var $1, $value;
        $here = $first + 8;
        $1 = robot !== undefined && ($value = robot.$missing) !== undefined ? $value : $get_missing($here, robot);
        return $1 !== undefined && ($value = $1.$field) !== undefined ? $value : $get_field($here + 8, $1);
      });
      yield initField($here, chunk.env, "$broken", $1);
      return noResults(site);
    };
  }
});
