import {Float, define, defineChunk, gameMonkeyLibrary, gamemonkey, getField, gmAdd, gmBitOr, gmBox, gmDivide, gmGreaterOrEqual, gmIsFalse, gmMissingField, gmModulo, gmNegate, gmShiftLeft, gmWithThis, gmWithoutThis, noResults, setIndex, showsAllFields, stackLibrary, start, unbox} from "moonlift/gamemonkey/v1";
import {doStringLibrary} from "moonlift/load";
export default defineChunk({
  format: 2,
  name: "@factory.gm",
  metered: false,
  sites: "F9 0 1 1 1;1u_ENV;gRobot;1u_ENV;gprint;lrobot;fdrain;fcharge;gtotal;1lrobot;fparts;1cchar;lrobot;1u_ENV;gprint;gtotal;lrobot;gtableCount;fdrain;fname;fUpper;1u_ENV;gprint;gapply;F0 1 0 0 0;ln;@0lrobot;fcharge;1u_ENV;gthread;F0 1 1 0 1;u_ENV;gyield;gprint;1@0u_ENV;gdoString",
  fields: "Robot print drain charge total parts tableCount name Upper apply thread work yield doString",
  dialect: gamemonkey,
  libraries: [gameMonkeyLibrary, stackLibrary, doStringLibrary],
  create: function (at) {
    var $fround = Math.fround;
    var $float2 = new Float(2);
    function $get_yield(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$yield) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$yield");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$yield ?? getField(from, subject, "$yield");
    }
    function $get_print(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$print) === undefined && hash?.isComplete) {
        return gmMissingField(subject, "$print");
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$print ?? getField(from, subject, "$print");
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2, receiver;
      $here = $first + 8;
      var robot = yield ($1 = yield getField($here, chunk.env, "$Robot"), gmWithoutThis(at + 16, $1))($here + 8, "ada", 3);
      $here += 16;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 32, $1))($here + 8, yield ($1 = yield getField($here + 16, robot, "$drain"), gmWithThis(at + 48, $1))($here + 24, robot, 1), ($1 = yield getField($here + 16, robot, "$charge"), gmDivide(at + 56, $1, 4)), ($1 = yield getField($here + 16, robot, "$charge"), gmDivide(at + 56, $1, gmBox(4))), yield ($1 = yield getField($here, chunk.env, "$total"), gmWithoutThis(at + 64, $1))($here + 40, yield getField($here + 16, robot, "$parts")));
      $here += 48;
      yield setIndex($here + 8, yield getField($here, robot, "$parts"), 3, 2147483647);
      $here += 24;
      yield setIndex($here, robot, gmAdd(at + 88, "char", "ge"), $float2);
      $here += 8;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 112, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$total"), gmWithoutThis(at + 120, $1))($here + 16, yield getField($here + 24, robot, "$parts")), yield ($1 = yield getField($here, chunk.env, "$tableCount"), gmWithoutThis(at + 136, $1))($here + 32, yield getField($here + 24, robot, "$parts")), yield ($1 = yield getField($here + 24, robot, "$drain"), gmWithThis(at + 144, $1))($here + 40, robot, 1), (receiver = yield getField($here + 24, robot, "$name"), yield ($1 = yield getField($here + 48, receiver, "$Upper"), gmWithThis(at + 160, $1))($here + 56, receiver)));
      $here += 64;
      yield ($1 = yield getField($here, chunk.env, "$print"), gmWithoutThis(at + 176, $1))($here + 8, yield ($1 = yield getField($here, chunk.env, "$apply"), gmWithoutThis(at + 184, $1))($here + 16, define(at + 192, function anonymous$(site, n) {
        var $first = at + 192;
        var $here;
        var $1;
        $here = $first + 8;
        return typeof n === "number" && (n | 0) === n ? (n << 4) % 7 | 0 | 8 : gmBitOr($here, gmModulo($here, gmShiftLeft($here, n, 4), 7), 8);
      }), 5), gmIsFalse(at + 208, robot) ? 1 : 0, ($1 = yield getField($here + 40, robot, "$charge"), gmNegate(at + 216, $1)), ($1 = yield getField($here + 40, robot, "$charge"), gmGreaterOrEqual(at + 216, $1, 1)));
      function* anonymous$$twin(site, text) {
        var $first = at + 241;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : ($value = $get_yield($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 256, $1))($here + 8)) === null) {
          yield $value;
        }
        if (($value = ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : ($value = $get_print($here, $1)) === null ? yield $value : $value, $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis(at + 264, $1))($here + 16, text)) === null) {
          yield $value;
        }
        return undefined;
      }
      $here += 56;
      yield ($1 = yield getField($here, chunk.env, "$thread"), gmWithoutThis(at + 232, $1))($here + 8, yield getField($here, chunk.env, "$work"), robot, define(at + 240, function anonymous$(site, text) {
        if (site & 1) {
          return start(site, anonymous$$twin(site, text));
        }
        var $first = at + 240;
        var $here;
        var $1, $2, $value;
        $here = $first + 8;
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$yield) !== undefined ? $value : $get_yield($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 8, $1))($here + 8);
        ($1 = chunk.env, $1 = $1 !== undefined && ($value = $1.$print) !== undefined ? $value : $get_print($here, $1), $1 !== undefined && ($2 = $1.withoutThis) !== undefined ? $2 : gmWithoutThis($here + 16, $1))($here + 16, text);
        return undefined;
      }));
      $here += 48;
      yield ($1 = yield getField($here, chunk.env, "$doString"), gmWithoutThis(at + 280, $1))($here + 8, "print(total({ 4, 5 }));");
      return noResults(site);
    };
  }
});
