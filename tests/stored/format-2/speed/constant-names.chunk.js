import {Float, NO_VALUES, add, allValues, baseLibrary, concat, coreLibrary, current, define, defineChunk, float, getField, lua54, multiply, noResults, setField, showsAllFields, stackLibrary, start, stringLibrary, stringPackLibrary, takesFields, toFunction} from "moonlift/runtime/v1";
export default defineChunk({
  format: 2,
  name: "@constant-names.lua",
  metered: false,
  sites: "F8 0 1 1 1;1F6 1 1 0 1;1u_ENV;lplace;mshout;gprint;1lplace;flatitude;;1lplace;1lplace;fserial;;1u_ENV;ggetmetatable;;F0 1 0 0 0;lself;cnow%20at%20 flatitude;@1f__index",
  fields: "print latitude altitude serial shout getmetatable __index",
  dialect: lua54,
  libraries: [coreLibrary, baseLibrary, stringLibrary, stringPackLibrary, stackLibrary],
  create: function (at) {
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
    function $get_latitude(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$latitude) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$latitude ?? getField(from, subject, "$latitude");
    }
    function $get_altitude(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$altitude) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$altitude ?? getField(from, subject, "$altitude");
    }
    function $get_serial(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$serial) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$serial ?? getField(from, subject, "$serial");
    }
    function $get_shout(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$shout) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$shout ?? getField(from, subject, "$shout");
    }
    function $read_shout(from, subject) {
      return subject?.$shout ?? $get_shout(from, subject);
    }
    var $isArray = Array.isArray;
    function $read_latitude(from, subject) {
      return subject?.$latitude ?? $get_latitude(from, subject);
    }
    function $set_latitude(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$latitude !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$latitude = value;
      } else {
        return setField(from, subject, "$latitude", value);
      }
    }
    function $set_altitude(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$altitude !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$altitude = value;
      } else {
        return setField(from, subject, "$altitude", value);
      }
    }
    var $abs = Math.abs;
    var $isInteger = Number.isSafeInteger;
    function $read_serial(from, subject) {
      return subject?.$serial ?? $get_serial(from, subject);
    }
    function $set_serial(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$serial !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$serial = value;
      } else {
        return setField(from, subject, "$serial", value);
      }
    }
    function $get_getmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$getmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$getmetatable ?? getField(from, subject, "$getmetatable");
    }
    function $read_getmetatable(from, subject) {
      return subject?.$getmetatable ?? $get_getmetatable(from, subject);
    }
    function $get___index(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$__index) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$__index ?? getField(from, subject, "$__index");
    }
    var $current = current;
    function $set_shout(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$shout !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$shout = value;
      } else {
        return setField(from, subject, "$shout", value);
      }
    }
    return function* main$(site, chunk, varargs) {
      function* __index$shout$$twin(site, self) {
        var $first = at + 129;
        var $here;
        var $value;
        $here = $first + 8;
        return concat($here + 8, "now at ", self?.$latitude ?? (($value = $get_latitude($here, self)) === null ? yield $value : $value)) ?? (yield);
      }
      function __index$shout$$make() {
        return define(at + 128, function __index$shout$(site, self) {
          if (site & $current.operatorMask) {
            return start(site, __index$shout$$twin(site, self));
          }
          var $first = at + 128;
          var $here;
          var $1, $value;
          $here = $first + 8;
          $1 = self !== undefined && ($value = self.$latitude) !== undefined ? $value : $get_latitude($here, self);
          return typeof $1 === "string" || $isInteger($1) ? "now at " + $1 : concat($here + 8, "now at ", $1);
        });
      }
      function* anonymous$$twin(site, place) {
        var $first = at + 9;
        var $here;
        var $subject, $value;
        $here = $first + 8;
        if (($value = toFunction(($subject = chunk.env)?.$print ?? (($value = $get_print($here, $subject)) === null ? yield $value : $value))($here + 24, place?.$latitude ?? (($value = $get_latitude($here + 8, place)) === null ? yield $value : $value), place?.$altitude ?? (($value = $get_altitude($here + 8, place)) === null ? yield $value : $value), place?.$serial ?? (($value = $get_serial($here + 8, place)) === null ? yield $value : $value), ...allValues(toFunction(place?.$shout ?? (($value = $get_shout($here + 8, place)) === null ? yield $value : $value))($here + 18, place) ?? (yield)))) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = $set_latitude($here, place, add($here + 16, add($here + 8, place?.$latitude ?? (($value = $get_latitude($here, place)) === null ? yield $value : $value), 0.5) ?? (yield), 0.5) ?? (yield))) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = $set_altitude($here, place, undefined)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = $set_serial($here, place, add($here + 16, multiply($here + 8, place?.$serial ?? (($value = $get_serial($here, place)) === null ? yield $value : $value), 3) ?? (yield), 1) ?? (yield))) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = $set_shout($here + 48, ($subject = toFunction(($subject = chunk.env)?.$getmetatable ?? (($value = $get_getmetatable($here, $subject)) === null ? yield $value : $value))($here + 8, place) ?? (yield))?.$__index ?? (($value = $get___index($here + 16, $subject)) === null ? yield $value : $value), __index$shout$$make())) === null) {
          yield $value;
        }
        return noResults(site);
      }
      return define(at + 8, function anonymous$(site, place) {
        if (site & 1) {
          return start(site, anonymous$$twin(site, place));
        }
        var $first = at + 8;
        var $here;
        var $1, $2, $3, $4, $5, $6, $value;
        $here = $first + 8;
        $1 = chunk.env;
        $2 = $1 !== undefined && typeof ($value = $1.$print) === "function" ? $value : toFunction($read_print($here, $1));
        $3 = place !== undefined && ($value = place.$latitude) !== undefined ? $value : $get_latitude($here + 8, place);
        $4 = place !== undefined && ($value = place.$altitude) !== undefined ? $value : $get_altitude($here + 8, place);
        $5 = place !== undefined && ($value = place.$serial) !== undefined ? $value : $get_serial($here + 8, place);
        $6 = (place !== undefined && typeof ($value = place.$shout ?? place.hash?.$shout?.$shout) === "function" ? $value : toFunction($read_shout($here + 8, place)))($here + 18, place);
        if ($isArray($6)) {
          $2($here + 24, $3, $4, $5, ...$6);
        } else {
          $2($here + 24, $3, $4, $5, $6);
        }
        $here += 32;
        $1 = place !== undefined && ($1 = (typeof ($value = place.$latitude) === "number" ? $value : +$value?.boxed) + 0.5 + 0.5) === $1 ? float($1) : add($here + 16, add($here + 8, $read_latitude($here, place), 0.5), 0.5);
        if (place !== undefined && place.$latitude !== undefined) {
          place.$latitude = $1;
        } else {
          $set_latitude($here, place, $1);
        }
        $here += 24;
        if (place !== undefined && place.$altitude !== undefined) {
          place.$altitude = undefined;
        } else {
          $set_altitude($here, place, undefined);
        }
        $here += 8;
        $1 = place !== undefined && ($1 = place.$serial, true) && $abs($2 = (typeof $1 === "number" ? $1 : +$1?.boxed) * 3) < 9007199254740992 && $abs($3 = $2 + 1) < 9007199254740992 ? !$isInteger($3) || $isInteger($1) ? $3 : new Float($3) : add($here + 16, multiply($here + 8, $read_serial($here, place), 3), 1);
        if (place !== undefined && place.$serial !== undefined) {
          place.$serial = $1;
        } else {
          $set_serial($here, place, $1);
        }
        $here += 24;
        $1 = ($1 = chunk.env, $1 !== undefined && typeof ($value = $1.$getmetatable) === "function" ? $value : toFunction($read_getmetatable($here, $1)))($here + 8, place);
        $1 = $1 !== undefined && ($value = $1.$__index) !== undefined ? $value : $get___index($here + 16, $1);
        $2 = __index$shout$$make();
        if ($1 !== undefined && $1.$shout !== undefined) {
          $1.$shout = $2;
        } else {
          $set_shout($here + 48, $1, $2);
        }
        return site & 2 ? NO_VALUES : undefined;
      });
    };
  }
});
