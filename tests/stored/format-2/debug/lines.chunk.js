import {NO_ITEMS, add, advance, allValues, buildTable, closeLast, concat, coreLibrary, debugInfoLibrary, debugLibrary, deepened, define, defineChunk, equals, errorLibrary, getField, greaterOrEqual, greaterThan, isTruthy, iterationLibrary, length, lessThan, lua54, markToClose, mathLibrary, metatableLibrary, noResults, openLoop, reflective, setField, setIndex, showsAllFields, stackLibrary, start, startOnly, stringLibrary, tableLibrary, tableSortLibrary, tail, takesFields} from "moonlift/runtime/v1";
import {precompiledLibrary} from "moonlift/precompiled/v1";
import {debugModeLibrary} from "moonlift/debug/v1";
export default defineChunk({
  format: 2,
  name: "@lines.lua",
  metered: false,
  sites: "F33 0 1 1 1;F33 1 1 0 0;2uservices;20uservices;u_ENV;gipairs;ifor%20iterator;1uservices;u_ENV;gload;gassert;1uservices;u_ENV;gdebug;F2 1 1 0 0;1uservices;u_ENV;gdebug;fgetinfo;;useen;1uservices;-2@1fsethook;3uservices;lchunk;1uservices;u_ENV;gdebug;fsethook;1uservices;u_ENV;gdebug;fgetinfo;;gpairs;ifor%20iterator;lactive;1uservices;u_ENV;gtable;fsort;1uservices;u_ENV;gtable;fconcat;gprint;-9;-22uservices;@0lservices",
  fields: "ipairs assert load debug sethook getinfo source pairs activelines table sort print concat",
  prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"-- The lines that a hook sees, and the active lines, for each kind of statement.\\nlocal cases = {\\n  \\\"if\\\\nmath.sin(1)\\\\nthen\\\\nx = 1\\\\nelse\\\\nx = 2\\\\nend\\\\nx = 3\\\",\\n  \\\"local a = 2\\\\nif a == 1 then\\\\nx = 1\\\\nelseif a == 2 then\\\\nif a then\\\\nx = 2\\\\nend\\\\nelse\\\\nx = 3\\\\nend\\\",\\n  \\\"local n = 0\\\\nwhile n < 2 do\\\\nn = n + 1\\\\nif n == 1 then\\\\nx = n\\\\nend\\\\nend\\\",\\n  \\\"local n = 0\\\\nwhile true do\\\\nn = n + 1\\\\nif n > 1 then\\\\nbreak\\\\nend\\\\nend\\\",\\n  \\\"local n = 0\\\\nrepeat\\\\nlocal m = n\\\\nn = n + 1\\\\nuntil m\\\\n>= 1\\\",\\n  \\\"for i = 1, 2 do x = i end\\\",\\n  \\\"for i = 1,\\\\n2\\\\ndo\\\\nlocal f = function()\\\\nreturn i\\\\nend\\\\nend\\\",\\n  \\\"for _, v in ipairs { 1, 2 } do x = v end\\\",\\n  \\\"for k, v in\\\\npairs({ 1, 2 })\\\\ndo\\\\nif k == 1 then\\\\ngoto continue\\\\nend\\\\nx = v\\\\n::continue::\\\\nend\\\\nx = 0\\\",\\n  \\\"local t = {\\\\n1,\\\\n{ 2 },\\\\nname = 'x',\\\\n[1 + 2] =\\\\n{},\\\\nmath.abs(\\\\n-1\\\\n),\\\\n}\\\",\\n  \\\"local t =\\\\n-- a comment\\\\n{\\\\n}\\\\nx = t\\\",\\n  \\\"x = ('a')\\\\n:rep(\\\\n2\\\\n)\\\\n:upper()\\\\n.. 'b'\\\\n.. 'c'\\\",\\n  \\\"local a, b = 1, nil\\\\nx = a\\\\nand b\\\\nor\\\\nnot a\\\",\\n  \\\"local a\\\\nlocal b\\\\nlocal c <const> = 1 + 2\\\\nlocal d = c\\\\n+ 4\\\",\\n  \\\"local function f(...)\\\\nreturn 1,\\\\n...\\\\nend\\\\nlocal a, b = f(\\\\n2)\\\\na, b =\\\\nb,\\\\na\\\",\\n  \\\"local t = {}\\\\nfunction t.f()\\\\nend\\\\nt.f()\\\\nreturn\\\\nt.f()\\\",\\n  \\\"do\\\\nlocal c <close> = setmetatable({}, {\\\\n__close = function()\\\\nend\\\\n})\\\\nx = 1\\\\nend\\\\nx = 2\\\",\\n  \\\"local n = 0\\\\n::top::\\\\nn = n + 1\\\\nif n < 3 then goto top end\\\",\\n}\\nfor index, source in ipairs(cases) do\\n  local chunk, seen, active = assert(load(source, \\\"=case\\\")), {}, {}\\n  debug.sethook(function(_, line)\\n    if debug.getinfo(2, \\\"S\\\").source == \\\"=case\\\" then seen[#seen + 1] = line end\\n  end, \\\"l\\\")\\n  chunk()\\n  debug.sethook()\\n  for line in pairs(debug.getinfo(chunk, \\\"L\\\").activelines) do active[#active + 1] = line end\\n  table.sort(active)\\n  print(index, table.concat(seen, \\\" \\\"), \\\"|\\\", table.concat(active, \\\" \\\"))\\nend\\n\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"cases\",20,53,0],[\"(for state)\",23,51,0],[\"(for state)\",23,51,0],[\"(for state)\",23,51,0],[\"(for state)\",23,51,0],[\"index\",23,50,0],[\"source\",23,50,0],[\"chunk\",26,50,0],[\"seen\",26,50,1],[\"active\",26,50,0],[\"(for state)\",38,41,0],[\"(for state)\",38,41,0],[\"(for state)\",38,41,0],[\"(for state)\",38,41,0],[\"line\",38,40,0]],\"points\":[[0,0,0,0,\"\"],[2,1,0,2,\"\"],[3,1,0,0,\"\"],[4,1,0,0,\"\"],[5,1,0,0,\"\"],[6,1,0,0,\"\"],[7,1,0,0,\"\"],[8,1,0,0,\"\"],[9,1,0,0,\"\"],[10,1,0,0,\"\"],[11,1,0,0,\"\"],[12,1,0,0,\"\"],[13,1,0,0,\"\"],[14,1,0,0,\"\"],[15,1,0,0,\"\"],[16,1,0,0,\"\"],[17,1,0,0,\"\"],[18,1,0,0,\"\"],[19,1,0,0,\"\"],[21,2,0,0,\"\"],[22,2,1,22,\"index\"],[22,1,1,0,\"call\"],[22,1,1,0,\"call\"],[23,4,7,23,\"index\"],[23,1,7,0,\"call\"],[23,3,7,0,\"call\"],[24,2,10,24,\"index\"],[26,2,10,0,\"\"],[24,1,10,0,\"call\"],[27,1,10,27,\"\"],[27,1,10,0,\"call\"],[28,2,10,28,\"index\"],[28,1,10,0,\"call\"],[29,5,10,29,\"index\"],[29,2,10,0,\"call\"],[29,0,10,0,\"index\"],[29,1,10,0,\"call\"],[29,1,10,0,\"call\"],[29,3,15,29,\"len\"],[29,0,15,0,\"add\"],[29,1,14,29,\"call\"],[29,1,10,0,\"close\"],[30,3,10,30,\"index\"],[30,1,10,0,\"call\"],[31,6,10,31,\"index\"],[31,6,10,0,\"call\"],[31,0,10,0,\"index\"],[31,1,10,0,\"call\"],[31,2,10,0,\"call\"],[31,0,10,0,\"close\"],[22,1,5,22,\"call\"],[32,1,1,0,\"close\"],[32,1,1,0,\"close\"]]}},{\"upvalues\":[\"_ENV\",\"seen\"],\"text\":[24,\"\",\"\",1452,1545],\"frame\":{\"name\":\"\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"_\",0,8,0],[\"line\",0,8,0]],\"points\":[[0,0,2,0,\"\"],[25,4,2,25,\"index\"],[25,3,2,0,\"call\"],[25,0,2,0,\"index\"],[25,0,2,0,\"eq\"],[25,5,2,25,\"len\"],[25,0,2,0,\"add\"],[26,1,2,26,\"close\"]]}}]}"),
  dialect: lua54,
  libraries: [coreLibrary, errorLibrary, iterationLibrary, tableLibrary, tableSortLibrary, debugLibrary, debugInfoLibrary, stackLibrary, precompiledLibrary(["if\nmath.sin(1)\nthen\nx = 1\nelse\nx = 2\nend\nx = 3", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F8 0 1 1 1;F8 1 1 0 0;1uservices;1u_ENV;gmath;fsin;2uservices;u_ENV;2uservices;u_ENV;2uservices;u_ENV;-8uservices;@0lservices",
    fields: "math sin x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"if\\nmath.sin(1)\\nthen\\nx = 1\\nelse\\nx = 2\\nend\\nx = 3\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[2,3,0,1,\"index\"],[2,1,0,0,\"call\"],[3,1,0,0,\"\"],[4,2,0,4,\"\"],[6,1,0,6,\"\"],[8,1,0,8,\"\"],[8,1,0,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, mathLibrary],
    anchor: () => anchor$,
    create: function (at) {
      function $set_x(from, subject, value) {
        var hash;
        if ((hash = subject?.hash) === null || subject?.$x !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
          subject.$x = value;
        } else {
          return setField(from, subject, "$x", value);
        }
      }
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var held, $value, held$2, held$3;
          var slots = frame.slots;
          var upvalues = frame.cells;
          if ($here = $first + 8, isTruthy((held = ($value = services.step($here, frame, 1)) === null ? yield $value : $value, held$2 = (held$2 = ($value = getField($here + 16, ($value = getField($here + 8, upvalues[1].value, "$math")) === null ? yield $value : $value, "$sin")) === null ? yield $value : $value, ($value = services.call($here + 24, frame, 2, held$2, 1)) === null ? yield $value : $value), held$3 = frame.pass(3), held$2))) {
            $here += 32;
            if (($value = services.step($here, frame, 4)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = $set_x($here, upvalues[1].value, 1)) === null) {
              yield $value;
            }
          } else {
            $here += 48;
            if (($value = services.step($here, frame, 5)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = $set_x($here, upvalues[1].value, 2)) === null) {
              yield $value;
            }
          }
          $here = $first + 72;
          if (($value = services.step($here, frame, 6)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = $set_x($here, upvalues[1].value, 3)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 104;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local a = 2\nif a == 1 then\nx = 1\nelseif a == 2 then\nif a then\nx = 2\nend\nelse\nx = 3\nend", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F10 0 1 1 1;F10 1 1 0 0;1uservices;1uservices;;1uservices;u_ENV;1uservices;;1uservices;1uservices;u_ENV;3uservices;u_ENV;-9uservices;@0lservices",
    fields: "x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local a = 2\\nif a == 1 then\\nx = 1\\nelseif a == 2 then\\nif a then\\nx = 2\\nend\\nelse\\nx = 3\\nend\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"a\",2,10,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[2,1,1,2,\"eq\"],[3,2,1,3,\"\"],[4,1,1,4,\"eq\"],[5,1,1,5,\"\"],[6,1,1,6,\"\"],[7,1,1,0,\"\"],[9,1,1,9,\"\"],[10,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      function $set_x(from, subject, value) {
        var hash;
        if ((hash = subject?.hash) === null || subject?.$x !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
          subject.$x = value;
        } else {
          return setField(from, subject, "$x", value);
        }
      }
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $value, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = 2;
          if ($here += 8, held = ($value = services.step($here, frame, 2)) === null ? yield $value : $value, ($value = equals($here + 8, slots[0], 1)) === null ? yield $value : $value) {
            $here += 16;
            if (($value = services.step($here, frame, 3)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = $set_x($here, upvalues[1].value, 1)) === null) {
              yield $value;
            }
          } else if ($here += 32, held = ($value = services.step($here, frame, 4)) === null ? yield $value : $value, ($value = equals($here + 8, slots[0], 2)) === null ? yield $value : $value) {
            if ($here += 16, isTruthy((held = ($value = services.step($here, frame, 5)) === null ? yield $value : $value, slots[0]))) {
              $here += 8;
              if (($value = services.step($here, frame, 6)) === null) {
                yield $value;
              }
              $here += 8;
              if (($value = $set_x($here, upvalues[1].value, 2)) === null) {
                yield $value;
              }
              frame.pass(7);
            }
          } else {
            $here += 40;
            if (($value = services.step($here, frame, 8)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = $set_x($here, upvalues[1].value, 3)) === null) {
              yield $value;
            }
          }
          $here = $first + 104;
          if (($value = services.step($here, frame, 9)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 120;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local n = 0\nwhile n < 2 do\nn = n + 1\nif n == 1 then\nx = n\nend\nend", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F7 0 1 1 1;F7 1 1 0 0;1uservices;1uservices;;1uservices;ln;1uservices;;1uservices;u_ENV;-5uservices;@0lservices",
    fields: "x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local n = 0\\nwhile n < 2 do\\nn = n + 1\\nif n == 1 then\\nx = n\\nend\\nend\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"n\",2,8,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[2,1,1,2,\"lt\"],[3,1,1,3,\"add\"],[4,1,1,4,\"eq\"],[5,1,1,5,\"\"],[6,1,1,0,\"\"],[7,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = 0;
          for (; ($here = $first + 16, held = ($value = services.step($here, frame, 2)) === null ? yield $value : $value, ($value = lessThan($here + 8, slots[0], 2)) === null ? yield $value : $value); ) {
            $here += 16;
            if (($value = services.step($here, frame, 3)) === null) {
              yield $value;
            }
            $here += 8;
            $1 = ($value = add($here, slots[0], 1)) === null ? yield $value : $value;
            slots[0] = $1;
            if ($here += 8, held = ($value = services.step($here, frame, 4)) === null ? yield $value : $value, ($value = equals($here + 8, slots[0], 1)) === null ? yield $value : $value) {
              $here += 16;
              if (($value = services.step($here, frame, 5)) === null) {
                yield $value;
              }
              $here += 8;
              if (($value = setField($here, upvalues[1].value, "$x", slots[0])) === null) {
                yield $value;
              }
              frame.pass(6);
            }
          }
          $here = $first + 80;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 96;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local n = 0\nwhile true do\nn = n + 1\nif n > 1 then\nbreak\nend\nend", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F7 0 1 1 1;F7 1 1 0 0;1uservices;1uservices;1uservices;ln;1uservices;;1uservices;-5uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local n = 0\\nwhile true do\\nn = n + 1\\nif n > 1 then\\nbreak\\nend\\nend\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"n\",2,8,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[0,0,1,2,\"\"],[3,1,1,3,\"add\"],[4,1,1,4,\"lt\"],[0,0,1,5,\"\"],[6,1,1,0,\"\"],[7,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = 0;
          for (; ($here = $first + 16, held = ($value = services.step($here, frame, 2)) === null ? yield $value : $value, true); ) {
            $here += 8;
            if (($value = services.step($here, frame, 3)) === null) {
              yield $value;
            }
            $here += 8;
            $1 = ($value = add($here, slots[0], 1)) === null ? yield $value : $value;
            slots[0] = $1;
            if ($here += 8, held = ($value = services.step($here, frame, 4)) === null ? yield $value : $value, ($value = greaterThan($here + 8, slots[0], 1)) === null ? yield $value : $value) {
              $here += 16;
              if (($value = services.step($here, frame, 5)) === null) {
                yield $value;
              }
              break;
            }
            frame.pass(6);
          }
          $here = $first + 64;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 80;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local n = 0\nrepeat\nlocal m = n\nn = n + 1\nuntil m\n>= 1", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F6 0 1 1 1;F6 1 1 0 0;1uservices;2uservices;1uservices;ln;1uservices;1;-6uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local n = 0\\nrepeat\\nlocal m = n\\nn = n + 1\\nuntil m\\n>= 1\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"n\",2,6,0],[\"m\",3,5,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[3,1,1,3,\"\"],[4,1,2,4,\"add\"],[6,1,2,5,\"le\"],[6,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $value, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = 0;
          for (; ; ) {
            $here = $first + 16;
            if (($value = services.step($here, frame, 2)) === null) {
              yield $value;
            }
            $2 = slots[0];
            slots[1] = $2;
            $here += 8;
            if (($value = services.step($here, frame, 3)) === null) {
              yield $value;
            }
            $here += 8;
            $2 = ($value = add($here, slots[0], 1)) === null ? yield $value : $value;
            slots[0] = $2;
            $here += 8;
            $1 = (held = ($value = services.step($here, frame, 4)) === null ? yield $value : $value, ($value = greaterOrEqual($here + 8, slots[1], 1)) === null ? yield $value : $value);
            if ($1) {
              break;
            }
          }
          $here = $first + 56;
          if (($value = services.step($here, frame, 5)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 72;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["for i = 1, 2 do x = i end", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F1 0 1 1 1;F1 1 1 0 0;1uservices;u_ENV;-1uservices;@0lservices",
    fields: "x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"for i = 1, 2 do x = i end\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"(for state)\",2,4,0],[\"(for state)\",2,4,0],[\"(for state)\",2,4,0],[\"i\",2,3,0]],\"points\":[[0,0,0,0,\"\"],[1,4,0,1,\"\"],[1,1,4,1,\"\"],[1,1,3,1,\"call\"],[1,1,0,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $value;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          for (var i = 1; i <= 2; i += 1) {
            slots[3] = i;
            $here = $first + 8;
            if (($value = services.step($here, frame, 2)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = setField($here, upvalues[1].value, "$x", slots[3])) === null) {
              yield $value;
            }
            $here = $first + 8;
            if (($value = services.step($here, frame, 3)) === null) {
              yield $value;
            }
          }
          $here = $first + 24;
          if (($value = services.step($here, frame, 4)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 40;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["for i = 1,\n2\ndo\nlocal f = function()\nreturn i\nend\nend", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F7 0 1 1 1;F7 1 1 0 0;1uservices;3uservices;F2 1 1 0 0;1uservices;-5@1uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"for i = 1,\\n2\\ndo\\nlocal f = function()\\nreturn i\\nend\\nend\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"(for state)\",4,6,0],[\"(for state)\",4,6,0],[\"(for state)\",4,6,0],[\"i\",4,5,1],[\"f\",5,5,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[2,2,0,0,\"\"],[3,1,0,0,\"\"],[6,2,5,4,\"close\"],[1,1,3,1,\"call\"],[7,1,0,0,\"close\"]]}},{\"upvalues\":[\"i\"],\"text\":[4,\"\",\"\",35,49],\"frame\":{\"name\":\"f\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[5,2,0,5,\"\"],[6,1,0,6,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, stackLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame$2) {
          var $first = at + 32 + (site & 1);
          var $here;
          var $value;
          var slots$2 = frame$2.slots;
          var upvalues$2 = frame$2.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 1)) === null) {
            yield $value;
          }
          return upvalues$2[1].value;
        }
        function anonymous$$make() {
          return define(at + 32, function anonymous$(site, frame$2) {
            return startOnly(site, anonymous$$twin(deepened(site), frame$2));
          });
        }
        function* anonymous$$twin$2(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $3, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          held = (held = frame.pass(2), 2);
          held$2 = frame.pass(3);
          $1 = held;
          for (var i = 1; i <= $1; i += 1) {
            $2 = { value: i };
            slots[3] = $2;
            $here = $first + 16;
            if (($value = services.step($here, frame, 4)) === null) {
              yield $value;
            }
            $2 = anonymous$$make();
            $3 = [null, slots[3]];
            $2 = services.closure(1, $2, $3, undefined);
            slots[4] = $2;
            $here = $first + 8;
            if (($value = services.step($here, frame, 5)) === null) {
              yield $value;
            }
          }
          $here = $first + 40;
          if (($value = services.step($here, frame, 6)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 56;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin$2(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["for _, v in ipairs { 1, 2 } do x = v end", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F1 0 1 1 1;F1 1 1 0 0;1uservices;u_ENV;gipairs;ifor%20iterator;;-1uservices;@0lservices",
    fields: "ipairs x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"for _, v in ipairs { 1, 2 } do x = v end\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"(for state)\",4,6,0],[\"(for state)\",4,6,0],[\"(for state)\",4,6,0],[\"(for state)\",4,6,0],[\"_\",4,5,0],[\"v\",4,5,0]],\"points\":[[0,0,0,0,\"\"],[1,5,0,1,\"index\"],[1,1,0,0,\"call\"],[1,1,0,0,\"call\"],[1,1,6,1,\"\"],[1,1,4,1,\"call\"],[1,1,0,0,\"close\"],[1,1,0,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, iterationLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, _, v, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $here += 8;
          $1 = openLoop($here + 16, allValues(($value = services.iterate($here - 6, frame, 3, 5, 0, ...(held = ($value = getField($here, upvalues[1].value, "$ipairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame, 2, held, { meta: undefined, arr: [undefined, 1, 2], hash: null })) === null ? yield $value : $value)))) === null ? yield $value : $value));
          for (; (_ = ($value = advance($first + 32, $1)) === null ? yield $value : $value) !== undefined; ) {
            v = $1.value;
            slots[4] = _;
            slots[5] = v;
            $here = $first + 8;
            if (($value = services.step($here, frame, 4)) === null) {
              yield $value;
            }
            $here += 8;
            if (($value = setField($here, upvalues[1].value, "$x", slots[5])) === null) {
              yield $value;
            }
            $here = $first + 8;
            if (($value = services.step($here, frame, 5)) === null) {
              yield $value;
            }
          }
          if ($1.closes) {
            if (($value = closeLast($first + 40)) === null) {
              yield $value;
            }
          }
          frame.pass(6);
          $here = $first + 48;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 64;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["for k, v in\npairs({ 1, 2 })\ndo\nif k == 1 then\ngoto continue\nend\nx = v\n::continue::\nend\nx = 0", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F10 0 1 1 1;F10 1 1 0 0;1uservices;1u_ENV;gpairs;uservices;ifor%20iterator;2uservices;;1uservices;2uservices;u_ENV;-5;8uservices;u_ENV;-10uservices;@0lservices",
    fields: "pairs x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"for k, v in\\npairs({ 1, 2 })\\ndo\\nif k == 1 then\\ngoto continue\\nend\\nx = v\\n::continue::\\nend\\nx = 0\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"k\",4,7,0],[\"v\",4,7,0]],\"points\":[[0,0,0,0,\"\"],[2,5,0,1,\"index\"],[2,1,0,0,\"call\"],[3,1,0,0,\"call\"],[4,1,6,4,\"eq\"],[5,1,6,5,\"close\"],[7,1,6,7,\"\"],[2,1,4,1,\"call\"],[9,1,0,0,\"close\"],[10,1,0,10,\"\"],[10,1,0,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, iterationLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, k, v, held;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $here += 8;
          $1 = openLoop($here + 24, allValues(($value = services.iterate($here + 18, frame, 3, 7, 0, ...(held = ($value = getField($here, upvalues[1].value, "$pairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame, 2, held, { meta: undefined, arr: [undefined, 1, 2], hash: null })) === null ? yield $value : $value)))) === null ? yield $value : $value));
          for (; (k = ($value = advance($first + 40, $1)) === null ? yield $value : $value) !== undefined; ) {
            v = $1.value;
            slots[4] = k;
            slots[5] = v;
            continue$1: {
              if ($here = $first + 48, held = ($value = services.step($here, frame, 4)) === null ? yield $value : $value, ($value = equals($here + 8, slots[4], 1)) === null ? yield $value : $value) {
                $here += 16;
                if (($value = services.step($here, frame, 5)) === null) {
                  yield $value;
                }
                break continue$1;
              }
              $here += 24;
              if (($value = services.step($here, frame, 6)) === null) {
                yield $value;
              }
              $here += 8;
              if (($value = setField($here, upvalues[1].value, "$x", slots[5])) === null) {
                yield $value;
              }
            }
            $here = $first + 8;
            if (($value = services.step($here, frame, 7)) === null) {
              yield $value;
            }
          }
          if ($1.closes) {
            if (($value = closeLast($first + 88)) === null) {
              yield $value;
            }
          }
          frame.pass(8);
          $here = $first + 96;
          if (($value = services.step($here, frame, 9)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here, upvalues[1].value, "$x", 0)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 10)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 128;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local t = {\n1,\n{ 2 },\nname = 'x',\n[1 + 2] =\n{},\nmath.abs(\n-1\n),\n}", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F10 0 1 1 1;F10 1 1 0 0;1uservices;6u_ENV;gmath;fabs;-6;-1uservices;@0lservices",
    fields: "math abs",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local t = {\\n1,\\n{ 2 },\\nname = 'x',\\n[1 + 2] =\\n{},\\nmath.abs(\\n-1\\n),\\n}\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"t\",11,12,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[2,2,0,0,\"\"],[3,2,0,0,\"\"],[4,1,0,0,\"\"],[5,1,0,0,\"\"],[6,1,0,0,\"\"],[7,2,0,0,\"index\"],[9,1,0,0,\"\"],[7,1,0,0,\"call\"],[10,1,0,0,\"\"],[10,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, mathLibrary],
    anchor: () => anchor$,
    create: function (at) {
      var $NO_ITEMS = NO_ITEMS;
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $here += 8;
          held = buildTable($here + 24, [null, (held = frame.pass(2), 1), null, { meta: undefined, arr: [undefined, (held = frame.pass(3), 2)], hash: null }, "name", (held = "x", held$2 = frame.pass(4), held), 1 + 2, (held = (held = frame.pass(5), { meta: undefined, arr: $NO_ITEMS, hash: null }), held$2 = frame.pass(6), held)], (held = ($value = getField($here + 8, (held = frame.pass(7), ($value = getField($here, upvalues[1].value, "$math")) === null ? yield $value : $value), "$abs")) === null ? yield $value : $value, allValues(($value = services.call($here + 18, frame, 9, held, (held$2 = frame.pass(8), -1))) === null ? yield $value : $value)));
          held$2 = frame.pass(10);
          $1 = held;
          slots[0] = $1;
          $here += 32;
          if (($value = services.step($here, frame, 11)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 64;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local t =\n-- a comment\n{\n}\nx = t", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F5 0 1 1 1;F5 1 1 0 0;1uservices;4uservices;u_ENV;-5uservices;@0lservices",
    fields: "x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local t =\\n-- a comment\\n{\\n}\\nx = t\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"t\",2,4,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[5,1,1,5,\"\"],[5,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      var $NO_ITEMS = NO_ITEMS;
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
          slots[0] = $1;
          $here += 8;
          if (($value = services.step($here, frame, 2)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here, upvalues[1].value, "$x", slots[0])) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 3)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 48;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["x = ('a')\n:rep(\n2\n)\n:upper()\n.. 'b'\n.. 'c'", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F7 0 1 1 1;F7 1 1 0 0;1uservices;1ca;-1mrep;4;-4mupper;6 cb cc;u_ENV;-7uservices;@0lservices",
    fields: "rep upper x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"x = ('a')\\n:rep(\\n2\\n)\\n:upper()\\n.. 'b'\\n.. 'c'\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[2,1,0,1,\"index\"],[4,1,0,0,\"\"],[1,1,0,0,\"call\"],[5,1,0,0,\"index\"],[1,1,0,0,\"call\"],[7,5,0,0,\"concat\"],[7,1,0,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, stringLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here + 40, upvalues[1].value, "$x", ($value = concat($here + 32, (held = (held = "a", ($value = services.call($here + 8, frame, 3, ($value = getField($here, held, "$rep")) === null ? yield $value : $value, held, (held$2 = frame.pass(2), 2))) === null ? yield $value : $value), ($value = services.call($here + 24, frame, 5, (held$2 = frame.pass(4), ($value = getField($here + 16, held, "$upper")) === null ? yield $value : $value), held)) === null ? yield $value : $value), (held = frame.pass(6), "b"), "c")) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 48;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 80;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local a, b = 1, nil\nx = a\nand b\nor\nnot a", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F5 0 1 1 1;F5 1 1 0 0;1uservices;1uservices;3u_ENV;-5uservices;@0lservices",
    fields: "x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local a, b = 1, nil\\nx = a\\nand b\\nor\\nnot a\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"a\",2,7,0],[\"b\",2,7,0]],\"points\":[[0,0,0,0,\"\"],[1,2,0,1,\"\"],[3,1,2,2,\"\"],[4,1,2,0,\"\"],[5,1,2,0,\"\"],[5,1,2,0,\"\"],[5,1,2,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = 1;
          slots[1] = undefined;
          $here += 8;
          if (($value = services.step($here, frame, 2)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here, upvalues[1].value, "$x", (held = isTruthy(slots[0]) && (held = slots[1], held$2 = frame.pass(3), $1 = held, isTruthy($1)) ? $1 : (held = frame.pass(4), !isTruthy(slots[0])), held$2 = frame.pass(5), held))) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 6)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 48;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local a\nlocal b\nlocal c <const> = 1 + 2\nlocal d = c\n+ 4", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F5 0 1 1 1;F5 1 1 0 0;1uservices;1uservices;1uservices;1uservices;-4uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local a\\nlocal b\\nlocal c <const> = 1 + 2\\nlocal d = c\\n+ 4\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"a\",2,6,0],[\"b\",3,6,0],[\"d\",5,6,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[0,0,1,2,\"\"],[0,0,2,3,\"\"],[5,1,2,4,\"\"],[5,1,3,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $value;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = undefined;
          $here += 8;
          if (($value = services.step($here, frame, 2)) === null) {
            yield $value;
          }
          slots[1] = undefined;
          $here += 8;
          if (($value = services.step($here, frame, 3)) === null) {
            yield $value;
          }
          var c = 1 + 2;
          $here += 8;
          if (($value = services.step($here, frame, 4)) === null) {
            yield $value;
          }
          $1 = 3 + 4;
          slots[2] = $1;
          $here += 8;
          if (($value = services.step($here, frame, 5)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 56;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local function f(...)\nreturn 1,\n...\nend\nlocal a, b = f(\n2)\na, b =\nb,\na", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F9 0 1 1 1;F9 1 1 0 0;1uservices;F3 1 1 0 0;1uservices;1uservices;2@1uservices;lf;2uservices;-7uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local function f(...)\\nreturn 1,\\n...\\nend\\nlocal a, b = f(\\n2)\\na, b =\\nb,\\na\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"f\",2,8,0],[\"a\",5,8,0],[\"b\",5,8,0]],\"points\":[[0,0,0,0,\"\"],[4,1,1,1,\"\"],[5,1,1,5,\"\"],[6,1,1,0,\"\"],[5,1,1,0,\"call\"],[8,1,3,7,\"\"],[9,2,3,0,\"\"],[9,1,3,0,\"close\"]]}},{\"upvalues\":[],\"text\":[1,\"\",\"\",17,39],\"frame\":{\"name\":\"f\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[2,1,0,2,\"\"],[3,1,0,0,\"\"],[3,1,0,0,\"call\"],[4,1,0,4,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, stackLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame$2) {
          var $first = at + 24 + (site & 1);
          var $here;
          var $1, $2, $value, held;
          var slots$2 = frame$2.slots;
          var upvalues$2 = frame$2.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 1)) === null) {
            yield $value;
          }
          $here += 8;
          $1 = services.leave;
          held = frame$2.pass(2);
          $2 = allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value);
          return tail(site, $here - 8, $1)(site + 33554432, frame$2, 3, 1, ...$2);
        }
        function anonymous$$make() {
          return define(at + 24, function anonymous$(site, frame$2) {
            return startOnly(site, anonymous$$twin(deepened(site), frame$2));
          });
        }
        function* anonymous$$twin$2(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          slots[0] = undefined;
          $1 = anonymous$$make();
          $2 = [null];
          $1 = services.closure(1, $1, $2, undefined);
          slots[0] = $1;
          $here += 32;
          if (($value = services.step($here, frame, 2)) === null) {
            yield $value;
          }
          $here += 8;
          held = slots[0];
          $1 = allValues(($value = services.call($here + 2, frame, 4, held, (held$2 = frame.pass(3), 2))) === null ? yield $value : $value);
          var a = $1[0];
          var b = $1[1];
          slots[1] = a;
          a = undefined;
          slots[2] = b;
          b = undefined;
          $here += 8;
          if (($value = services.step($here, frame, 5)) === null) {
            yield $value;
          }
          var assigned = undefined;
          var assigned$2 = undefined;
          $1 = slots[2];
          held = frame.pass(6);
          $2 = slots[1];
          assigned$2 = $2;
          assigned = $1;
          slots[2] = assigned$2;
          slots[1] = assigned;
          $here += 8;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 80;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin$2(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local t = {}\nfunction t.f()\nend\nt.f()\nreturn\nt.f()", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F6 0 1 1 1;F6 1 1 0 0;1uservices;1uservices;F1 1 1 0 0;1uservices;-1@1lt;2uservices;lt;ff;1uservices;1lt;ff;-6@0lservices",
    fields: "f",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local t = {}\\nfunction t.f()\\nend\\nt.f()\\nreturn\\nt.f()\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"t\",2,9,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[3,1,1,2,\"\"],[2,1,1,0,\"\"],[4,1,1,4,\"index\"],[4,1,1,0,\"call\"],[6,1,1,5,\"index\"],[6,2,1,0,\"call\"],[6,1,1,0,\"close\"]]}},{\"upvalues\":[],\"text\":[2,\"\",\"\",26,31],\"frame\":{\"name\":\"t.f\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[3,1,0,3,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, stackLibrary],
    anchor: () => anchor$,
    create: function (at) {
      var $NO_ITEMS = NO_ITEMS;
      function $set_f(from, subject, value) {
        var hash;
        if ((hash = subject?.hash) === null || subject?.$f !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
          subject.$f = value;
        } else {
          return setField(from, subject, "$f", value);
        }
      }
      function $get_f(from, subject) {
        var value, hash;
        if ((hash = subject?.hash) === null || (value = hash?.$f) === undefined && hash?.isComplete) {
          return;
        }
        return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$f ?? getField(from, subject, "$f");
      }
      function $read_f(from, subject) {
        return subject?.$f ?? $get_f(from, subject);
      }
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame$2) {
          var $first = at + 33;
          var $here;
          var $value;
          var slots$2 = frame$2.slots;
          var upvalues$2 = frame$2.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 1)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        function anonymous$$make() {
          return define(at + 32, function anonymous$(site, frame$2) {
            if (site & 1) {
              return start(site, anonymous$$twin(site, frame$2));
            }
            var $first = at + 32;
            var $here;
            var slots$2 = frame$2.slots;
            var upvalues$2 = frame$2.cells;
            $here = $first + 8;
            services.step($here, frame$2, 1);
            return noResults(site);
          });
        }
        function* anonymous$$twin$2(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
          slots[0] = $1;
          $here += 8;
          if (($value = services.step($here, frame, 2)) === null) {
            yield $value;
          }
          $here += 24;
          if (($value = $set_f($here, slots[0], (held = ($1 = anonymous$$make(), $2 = [null], services.closure(1, $1, $2, undefined)), held$2 = frame.pass(3), held))) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 4)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = $read_f($here, slots[0])) === null ? yield $value : $value;
          if (($value = services.call($here + 8, frame, 5, held)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = services.step($here, frame, 6)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = $read_f($here, slots[0])) === null ? yield $value : $value;
          return ($value = services.tailCall($here + 8, frame, 7, held)) === null ? yield $value : $value;
        }
        $here = $first + 104;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin$2(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["do\nlocal c <close> = setmetatable({}, {\n__close = function()\nend\n})\nx = 1\nend\nx = 2", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F8 0 1 1 1;F8 1 1 0 0;2uservices;u_ENV;1F1 1 1 0 0;1uservices;-2@1gsetmetatable;3lc;1uservices;u_ENV;;2uservices;u_ENV;-8uservices;@0lservices",
    fields: "setmetatable __close x",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"do\\nlocal c <close> = setmetatable({}, {\\n__close = function()\\nend\\n})\\nx = 1\\nend\\nx = 2\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"c\",4,6,0]],\"points\":[[0,0,0,0,\"\"],[2,3,0,2,\"index\"],[4,2,0,0,\"\"],[2,1,0,0,\"call\"],[5,1,1,0,\"\"],[6,2,1,6,\"close\"],[8,1,0,8,\"\"],[8,1,0,0,\"close\"]]}},{\"upvalues\":[],\"text\":[3,\"\",\"\",59,64],\"frame\":{\"name\":\"__close\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[4,1,0,4,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary, metatableLibrary, stackLibrary],
    anchor: () => anchor$,
    create: function (at) {
      var $NO_ITEMS = NO_ITEMS;
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame$2) {
          var $first = at + 33;
          var $here;
          var $value;
          var slots$2 = frame$2.slots;
          var upvalues$2 = frame$2.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 1)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        function anonymous$$make() {
          return define(at + 32, function anonymous$(site, frame$2) {
            if (site & 1) {
              return start(site, anonymous$$twin(site, frame$2));
            }
            var $first = at + 32;
            var $here;
            var slots$2 = frame$2.slots;
            var upvalues$2 = frame$2.cells;
            $here = $first + 8;
            services.step($here, frame$2, 1);
            return noResults(site);
          });
        }
        function* anonymous$$twin$2(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $value, held, held$2;
          var slots = frame.slots;
          var upvalues = frame.cells;
          $here = $first + 8;
          if (($value = services.step($here, frame, 1)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here, upvalues[1].value, "$setmetatable")) === null ? yield $value : $value;
          var c = ($value = services.call($here + 24, frame, 3, held, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__close: (held$2 = frame.pass(2), $1 = anonymous$$make(), $2 = [null], services.closure(1, $1, $2, undefined)) })) === null ? yield $value : $value;
          $1 = markToClose($here + 32, c);
          slots[0] = c;
          frame.pass(4);
          $here += 40;
          if (($value = services.step($here, frame, 5)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here, upvalues[1].value, "$x", 1)) === null) {
            yield $value;
          }
          if ($1) {
            if (($value = closeLast($first + 72)) === null) {
              yield $value;
            }
          }
          $here += 16;
          if (($value = services.step($here, frame, 6)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setField($here, upvalues[1].value, "$x", 2)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 7)) === null) {
            yield $value;
          }
          return noResults(site);
        }
        $here = $first + 112;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin$2(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })], ["local n = 0\n::top::\nn = n + 1\nif n < 3 then goto top end", anchor$ => ({
    format: 2,
    name: "@",
    metered: false,
    sites: "F4 0 1 1 1;F4 1 1 0 0;1uservices;2uservices;ln;1uservices;;-4uservices;@0lservices",
    fields: "",
    prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"local n = 0\\n::top::\\nn = n + 1\\nif n < 3 then goto top end\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"n\",2,6,0]],\"points\":[[0,0,0,0,\"\"],[1,1,0,1,\"\"],[3,1,1,3,\"add\"],[4,1,1,4,\"lt\"],[4,1,1,4,\"close\"],[4,1,1,0,\"close\"]]}}]}"),
    dialect: lua54,
    libraries: [coreLibrary],
    anchor: () => anchor$,
    create: function (at) {
      return function* main$(site, chunk, varargs) {
        var $first = at + (site & 1);
        var $here;
        var $1, $2;
        var services = chunk.services;
        function* anonymous$$twin(site, frame) {
          var $first = at + 8 + (site & 1);
          var $here;
          var $1, $2, $value, held;
          $1 = 0;
          again$2: for (; ; ) {
            top$1: {
              if ($1 === 1) {
                break top$1;
              }
              var slots = frame.slots;
              var upvalues = frame.cells;
              $here = $first + 8;
              if (($value = services.step($here, frame, 1)) === null) {
                yield $value;
              }
              slots[0] = 0;
            }
            $here = $first + 16;
            if (($value = services.step($here, frame, 2)) === null) {
              yield $value;
            }
            $here += 8;
            $2 = ($value = add($here, slots[0], 1)) === null ? yield $value : $value;
            slots[0] = $2;
            if ($here += 8, held = ($value = services.step($here, frame, 3)) === null ? yield $value : $value, ($value = lessThan($here + 8, slots[0], 3)) === null ? yield $value : $value) {
              if (($value = services.step($here, frame, 4)) === null) {
                yield $value;
              }
              $1 = 1;
              continue again$2;
            }
            $here += 16;
            if (($value = services.step($here, frame, 5)) === null) {
              yield $value;
            }
            break;
          }
          return noResults(site);
        }
        $here = $first + 64;
        $1 = services.runMain;
        $2 = define(at + 8, function anonymous$(site, frame) {
          return startOnly(site, anonymous$$twin(deepened(site), frame));
        });
        return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
      };
    }
  })]), debugModeLibrary],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    function $get_debug(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$debug) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$debug ?? getField(from, subject, "$debug");
    }
    function $read_debug(from, subject) {
      return subject?.$debug ?? $get_debug(from, subject);
    }
    function $get_table(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$table) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$table ?? getField(from, subject, "$table");
    }
    function $read_table(from, subject) {
      return subject?.$table ?? $get_table(from, subject);
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2;
      var services = chunk.services;
      function* anonymous$$twin(site, frame$2) {
        var $first = at + 112 + (site & 1);
        var $here;
        var held$3, $value, held$4, held$5;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        if ($here = $first + 8, held$3 = ($value = services.step($here, frame$2, 1)) === null ? yield $value : $value, (held$4 = ($value = getField($here + 32, (held$4 = (held$4 = ($value = getField($here + 16, ($value = $read_debug($here + 8, upvalues$2[1].value)) === null ? yield $value : $value, "$getinfo")) === null ? yield $value : $value, ($value = services.call($here + 24, frame$2, 2, held$4, 2, "S")) === null ? yield $value : $value), held$5 = frame$2.at = 3, held$4), "$source")) === null ? yield $value : $value, held$5 = frame$2.at = 4, held$4) === "=case") {
          if (($value = services.step($here, frame$2, 5)) === null) {
            yield $value;
          }
          $here += 40;
          if (($value = setIndex($here, upvalues$2[2].value, ($value = add($here - 8, (held$3 = ($value = length($here, upvalues$2[2].value)) === null ? yield $value : $value, held$4 = frame$2.at = 6, held$3), 1)) === null ? yield $value : $value, slots$2[1])) === null) {
            yield $value;
          }
        }
        $here = $first + 56;
        if (($value = services.step($here, frame$2, 7)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make() {
        return define(at + 112, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$2(site, frame) {
        var $first = at + 8 + (site & 1);
        var $here;
        var $1, $2, $3, $value, held, index, source, held$2, line, held$3;
        var slots = frame.slots;
        var upvalues = frame.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: [
          undefined,
          (held = frame.pass(2), "if\nmath.sin(1)\nthen\nx = 1\nelse\nx = 2\nend\nx = 3"),
          (held = frame.pass(3), "local a = 2\nif a == 1 then\nx = 1\nelseif a == 2 then\nif a then\nx = 2\nend\nelse\nx = 3\nend"),
          (held = frame.pass(4), "local n = 0\nwhile n < 2 do\nn = n + 1\nif n == 1 then\nx = n\nend\nend"),
          (held = frame.pass(5), "local n = 0\nwhile true do\nn = n + 1\nif n > 1 then\nbreak\nend\nend"),
          (held = frame.pass(6), "local n = 0\nrepeat\nlocal m = n\nn = n + 1\nuntil m\n>= 1"),
          (held = frame.pass(7), "for i = 1, 2 do x = i end"),
          (held = frame.pass(8), "for i = 1,\n2\ndo\nlocal f = function()\nreturn i\nend\nend"),
          (held = frame.pass(9), "for _, v in ipairs { 1, 2 } do x = v end"),
          (held = frame.pass(10), "for k, v in\npairs({ 1, 2 })\ndo\nif k == 1 then\ngoto continue\nend\nx = v\n::continue::\nend\nx = 0"),
          (held = frame.pass(11), "local t = {\n1,\n{ 2 },\nname = 'x',\n[1 + 2] =\n{},\nmath.abs(\n-1\n),\n}"),
          (held = frame.pass(12), "local t =\n-- a comment\n{\n}\nx = t"),
          (held = frame.pass(13), "x = ('a')\n:rep(\n2\n)\n:upper()\n.. 'b'\n.. 'c'"),
          (held = frame.pass(14), "local a, b = 1, nil\nx = a\nand b\nor\nnot a"),
          (held = frame.pass(15), "local a\nlocal b\nlocal c <const> = 1 + 2\nlocal d = c\n+ 4"),
          (held = frame.pass(16), "local function f(...)\nreturn 1,\n...\nend\nlocal a, b = f(\n2)\na, b =\nb,\na"),
          (held = frame.pass(17), "local t = {}\nfunction t.f()\nend\nt.f()\nreturn\nt.f()"),
          (held = frame.pass(18), "do\nlocal c <close> = setmetatable({}, {\n__close = function()\nend\n})\nx = 1\nend\nx = 2"),
          (held = frame.pass(19), "local n = 0\n::top::\nn = n + 1\nif n < 3 then goto top end")
        ], hash: null };
        slots[0] = $1;
        $here += 8;
        if (($value = services.step($here, frame, 20)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = openLoop($here + 16, allValues(($value = services.iterate($here - 6, frame, 22, 50, 1, ...(held = ($value = getField($here, upvalues[1].value, "$ipairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame, 21, held, slots[0])) === null ? yield $value : $value)))) === null ? yield $value : $value));
        for (; (index = ($value = advance($first + 40, $1)) === null ? yield $value : $value) !== undefined; ) {
          source = $1.value;
          slots[5] = index;
          slots[6] = source;
          $here = $first + 48;
          if (($value = services.step($here, frame, 23)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here, upvalues[1].value, "$assert")) === null ? yield $value : $value;
          $2 = ($value = services.call($here + 16, frame, 25, held, ...(held$2 = ($value = getField($here, upvalues[1].value, "$load")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame, 24, held$2, slots[6], "=case")) === null ? yield $value : $value)))) === null ? yield $value : $value;
          slots[7] = $2;
          $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
          $2 = { value: $2 };
          slots[8] = $2;
          $2 = { meta: undefined, arr: $NO_ITEMS, hash: null };
          slots[9] = $2;
          $here += 24;
          if (($value = services.step($here, frame, 26)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here + 8, ($value = $read_debug($here, upvalues[1].value)) === null ? yield $value : $value, "$sethook")) === null ? yield $value : $value;
          if (($value = services.call($here + 80, frame, 28, held, (held$2 = frame.pass(27), $2 = anonymous$$make(), $3 = [null, upvalues[1], slots[8]], services.closure(1, $2, $3, undefined)), "l")) === null) {
            yield $value;
          }
          $here += 88;
          if (($value = services.step($here, frame, 29)) === null) {
            yield $value;
          }
          $here += 8;
          held = slots[7];
          if (($value = services.call($here, frame, 30, held)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = services.step($here, frame, 31)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here + 8, ($value = $read_debug($here, upvalues[1].value)) === null ? yield $value : $value, "$sethook")) === null ? yield $value : $value;
          if (($value = services.call($here + 16, frame, 32, held)) === null) {
            yield $value;
          }
          $here += 24;
          if (($value = services.step($here, frame, 33)) === null) {
            yield $value;
          }
          $here += 8;
          $2 = openLoop($here + 40, allValues(($value = services.iterate($here - 6, frame, 37, 40, 10, ...(held = ($value = getField($here, upvalues[1].value, "$pairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 34, frame, 36, held, ($value = getField($here + 24, (held$2 = (held$2 = ($value = getField($here + 8, ($value = $read_debug($here, upvalues[1].value)) === null ? yield $value : $value, "$getinfo")) === null ? yield $value : $value, ($value = services.call($here + 16, frame, 34, held$2, slots[7], "L")) === null ? yield $value : $value), held$3 = frame.at = 35, held$2), "$activelines")) === null ? yield $value : $value)) === null ? yield $value : $value)))) === null ? yield $value : $value));
          for (; (line = ($value = advance($first + 272, $2)) === null ? yield $value : $value) !== undefined; ) {
            slots[14] = line;
            $here = $first + 224;
            if (($value = services.step($here, frame, 38)) === null) {
              yield $value;
            }
            $here += 56;
            if (($value = setIndex($here, slots[9], ($value = add($here - 24, (held = ($value = length($here, slots[9])) === null ? yield $value : $value, held$2 = frame.at = 39, held), 1)) === null ? yield $value : $value, slots[14])) === null) {
              yield $value;
            }
            $here = $first + 224;
            if (($value = services.step($here, frame, 40)) === null) {
              yield $value;
            }
          }
          if ($2.closes) {
            if (($value = closeLast($first + 256)) === null) {
              yield $value;
            }
          }
          frame.pass(41);
          $here = $first + 288;
          if (($value = services.step($here, frame, 42)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here + 8, ($value = $read_table($here, upvalues[1].value)) === null ? yield $value : $value, "$sort")) === null ? yield $value : $value;
          if (($value = services.call($here + 16, frame, 43, held, slots[9])) === null) {
            yield $value;
          }
          $here += 24;
          if (($value = services.step($here, frame, 44)) === null) {
            yield $value;
          }
          $here += 8;
          held = ($value = getField($here, upvalues[1].value, "$print")) === null ? yield $value : $value;
          if (($value = services.call($here + 24, frame, 48, held, slots[5], (held$2 = ($value = getField($here + 8, ($value = $read_table($here, upvalues[1].value)) === null ? yield $value : $value, "$concat")) === null ? yield $value : $value, ($value = services.call($here + 16, frame, 45, held$2, slots[8].value, " ")) === null ? yield $value : $value), "|", ...(held$2 = ($value = getField($here + 8, (held$2 = frame.at = 46, ($value = $read_table($here, upvalues[1].value)) === null ? yield $value : $value), "$concat")) === null ? yield $value : $value, allValues(($value = services.call($here + 18, frame, 47, held$2, slots[9], " ")) === null ? yield $value : $value)))) === null) {
            yield $value;
          }
          frame.at = 49;
          $here = $first + 16;
          if (($value = services.step($here, frame, 50)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 360)) === null) {
            yield $value;
          }
        }
        frame.pass(51);
        $here = $first + 368;
        if (($value = services.step($here, frame, 52)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      $here = $first + 384;
      $1 = services.runMain;
      $2 = define(at + 8, function anonymous$(site, frame) {
        return startOnly(site, anonymous$$twin$2(deepened(site), frame));
      });
      return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
    };
  }
});
