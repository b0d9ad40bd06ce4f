import {Float, NO_ITEMS, add, advance, allValues, baseLibrary, closeLast, concat, coreLibrary, coroutineLibrary, deepened, define, defineChunk, divide, equals, errorLibrary, forLimit, getField, getIndex, isTruthy, iterationLibrary, length, lessThan, lua54, mathLibrary, metatableLibrary, modulo, multiply, negate, noResults, openLoop, pcallLibrary, rawLibrary, reflective, results, setField, setIndex, showsAllFields, stackLibrary, startOnly, stringLibrary, stringPackLibrary, subtract, tableLibrary, tableSortLibrary, tail, takesFields, watchIndexer, watchOperator} from "moonlift/runtime/v1";
import {debugModeLibrary} from "moonlift/debug/v1";
export default defineChunk({
  format: 2,
  name: "@party.lua",
  metered: false,
  sites: "F147 0 1 1 1;F147 1 1 0 0;2uservices;2uservices;1uservices;lShape;1uservices;lparty;2uservices;F2 1 1 0 0;1uservices;u_ENV;gsetmetatable;-1@1lShape;3uservices;F0 1 1 2 0;uservices;lself;fwidth fheight;@1lShape;1uservices;F0 1 1 2 0;uservices;lself;mkind;marea; c%20of%20;@1lShape;1uservices;F0 1 1 2 0;uservices;@1lShape;1uservices;F0 1 1 2 0;uservices;lself;fwidth lfactor;@1lShape;1uservices;F0 1 1 0 0;uservices;uShape;la;lb;fwidth fwidth;fheight fheight;fnew;@1lShape;1uservices;F0 1 1 0 0;uservices;;la;marea;lb;@1lShape;1uservices;F0 1 1 0 0;uservices;;la;marea;lb;@1lShape;1uservices;F0 1 1 0 0;uservices;la;mkind; lb;@1lShape;1uservices;F0 1 1 0 0;uservices;lself;@1lShape;2uservices;F9 1 1 0 0;1uservices;u_ENV;gsetmetatable;1uservices;F4 1 1 0 0;1uservices;u_ENV;gsetmetatable;1uservices;lself;1uservices;-3@77lClass;5uservices;F0 1 1 2 0;uservices;@77lClass;1uservices;-8@1lparty;11uservices;F0 1 1 0 0;uservices;lshape;mdescribe;@1lparty;1uservices;F0 1 1 0 0;uservices;la lb;;la c!;la;@1lparty;1uservices;F0 1 1 0 0;uservices;F0 1 1 0 0;uservices;@111lholder;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;ggetmetatable;;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;gsetmetatable;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;ggetmetatable;@1lparty;1uservices;F5 1 1 0 0;1uservices;u_ENV;ggetmetatable;F3 1 1 0 0;1uservices;ulog;;1uservices;u_ENV;grawset;1uservices;@137;1uservices;-5@1lparty;6uservices;F0 1 1 0 0;uservices;lobject;@1lparty;2uservices;F0 1 1 0 0;uservices;@1lparty;1uservices;F5 1 1 0 0;1uservices;;1uservices;lbody;fx fspeed;1uservices;lbody;fcount;2uservices;-5@1lparty;6uservices;F0 1 1 0 0;uservices;lbody;fx;fcount;fwhole;@1lparty;1uservices;F0 1 1 0 0;uservices;lbody;@1lparty;2uservices;F0 1 1 0 0;uservices;@1lparty;1uservices;F6 1 1 0 0;1uservices;;1uservices;lgenerator;fseed;;1uservices;lgenerator;fhistory;;2uservices;lgenerator;fseed;-5@1lparty;8uservices;F0 1 1 0 0;uservices;@1lparty;1uservices;F4 1 1 0 0;1uservices;1uservices;;lindex;llist;1uservices;-3@1lparty;5uservices;F0 1 1 0 0;uservices;llist;;@1lparty;1uservices;F4 1 1 0 0;1uservices;1uservices;u_ENV;gipairs;ifor%20iterator;ltotal litem;;1uservices;-3@1lparty;5uservices;F0 1 1 0 0;uservices;lsubject;@1lparty;1uservices;F0 1 1 0 0;uservices;lsubject;@1lparty;1uservices;F5 1 1 0 0;1uservices;1uservices;u_ENV;gpairs;ifor%20iterator;llines;;gtostring; c=;1uservices;u_ENV;gtable;fsort;1uservices;u_ENV;gtable;fconcat;-4@1lparty;7uservices;F3 1 1 0 0;1uservices;1uservices;F0 1 1 0 0;uservices;ucount lstep;ucount;-2@1lparty;4uservices;F0 1 1 0 0;uservices;lf;llist;@1lparty;1uservices;F0 1 1 0 0;uservices;lf;@1lparty;1uservices;F0 1 1 0 0;uservices;lf;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;gselect;@1lparty;1uservices;F3 1 1 0 0;1uservices;;1uservices;ltheirs;lleft;ltotal;fbounce;-2@1lparty;4uservices;F2 1 1 0 0;1uservices;F0 1 1 0 0;uservices;;lindex;lindex lindex;-1@1lparty;3uservices;F4 1 1 0 0;1uservices;1uservices;ifor%20iterator;llist;;c: lvalue;lindex;1uservices;u_ENV;gtable;fconcat;-3@1lparty;6uservices;F5 1 1 0 0;1uservices;;u_ENV;gcoroutine;fyield;1uservices;1uservices;ltheirs;ldepth;fdescend;lturn;ltotal;1uservices;u_ENV;gcoroutine;fyield;ltotal;-4@1lparty;6uservices;F0 1 1 0 0;uservices;u_ENV;gcoroutine;fcreate;@1lparty;1uservices;F8 1 1 0 0;1uservices;1uservices;u_ENV;gcoroutine;fresume;1uservices;u_ENV;gcoroutine;fstatus;1uservices;lseen;;u_ENV;gtostring;1uservices;u_ENV;gcoroutine;lseen;fresume;2uservices;u_ENV;gtable;fconcat;-7@1lparty;9uservices;F6 1 1 0 0;1uservices;u_ENV;1F0 1 1 0 0;uservices;u_ENV;gcoroutine;fyield;1F0 1 1 0 0;uservices;u_ENV;gcoroutine;fyield;1F0 1 1 0 0;uservices;u_ENV;gcoroutine;fyield;-3@384gsetmetatable;-1@1lparty;7uservices;F0 1 1 0 0;uservices;;lobject;fmissing; finteger%20index;@1lparty;2uservices;F0 1 1 0 0;uservices;u_ENV;gerror;@1lparty;1uservices;F3 1 1 0 0;1uservices;lf;1uservices;-2@1lparty;4uservices;F0 1 1 0 0;uservices;lsubject;finner;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;gpcall;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;F0 1 1 0 0;uservices;u_ENV;gtostring;chandled%20;@437gxpcall;@1lparty;2uservices;F0 1 1 0 0;uservices;u_ENV;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;gmath;ffloor;@1lparty;1uservices;F0 1 1 0 0;uservices;u_ENV;gmath;@1lparty;2uservices;-146@0lservices",
  fields: "__index Shape setmetatable width height new area kind describe grow __add __eq __lt __concat __call derive operate setKind getmetatable setIndexer swap metatableOf rawset __newindex guard label x speed whole count zero body advance readBody setBody seed history generator draw list floats push ipairs sum get set pairs tostring table sort concat contents counter call first pass select bounce range collect coroutine yield descend create thread resume status drive pauser missing touch error raise relay inner value fault pcall try xpcall handle sharedGlobal setGlobal getGlobal math floor replaceFloor",
  prepare: reflective(7, "{\"dialect\":\"5.4\",\"source\":\"-- One side of exchange.lua. It is valid in every dialect.\\nlocal party = {}\\n\\nlocal Shape = {}\\nShape.__index = Shape\\nparty.Shape = Shape\\n\\nfunction Shape.new(width, height)\\n  return setmetatable({ width = width, height = height }, Shape)\\nend\\nfunction Shape:area() return self.width * self.height end\\nfunction Shape:describe() return self:kind() .. \\\" of \\\" .. self:area() end\\nfunction Shape:kind() return \\\"shape\\\" end\\nfunction Shape:grow(factor) self.width = self.width * factor return self end\\nShape.__add = function(a, b) return Shape.new(a.width + b.width, a.height + b.height) end\\nShape.__eq = function(a, b) return a:area() == b:area() end\\nShape.__lt = function(a, b) return a:area() < b:area() end\\nShape.__concat = function(a, b) return a:kind() .. b end\\nShape.__call = function(self, ...) return self.width, ... end\\n\\nfunction party.derive(Base, kind)\\n  local Class = setmetatable({}, { __index = Base })\\n  function Class.new(side)\\n    local self = setmetatable({}, { __index = Class })\\n    self.width, self.height = side, side\\n    return self\\n  end\\n  function Class:kind() return kind end\\n  return Class\\nend\\n\\nfunction party.describe(shape) return shape:describe() end\\nfunction party.operate(a, b) return (a + b).width, a == b, a < b, a .. \\\"!\\\", a(7) end\\nfunction party.setKind(holder, kind) holder.kind = kind and function() return kind end end\\nfunction party.setIndexer(object, indexer) getmetatable(object).__index = indexer end\\nfunction party.swap(object, metatable) return setmetatable(object, metatable) end\\nfunction party.metatableOf(object) return getmetatable(object) end\\nfunction party.guard(object, log)\\n  getmetatable(object).__newindex = function(target, key, value)\\n    log[#log + 1] = key\\n    rawset(target, key, value)\\n  end\\nend\\nfunction party.label(object, text) object.label = text return object.label end\\n\\nfunction party.body() return { x = 0.5, speed = 0.5, whole = 2.0, count = 2, zero = -0.0 } end\\nfunction party.advance(body, turns)\\n  for _ = 1, turns do\\n    body.x = body.x + body.speed\\n    body.count = body.count + 1\\n  end\\nend\\nfunction party.readBody(body) return body.x, body.whole, body.count, body.x * 2, body.count * 2, body.whole / 4 end\\nfunction party.setBody(body, x, count) body.x, body.count = x, count end\\n\\nfunction party.generator() return { seed = 6364136223846793005, history = {} } end\\nfunction party.draw(generator, turns)\\n  for _ = 1, turns do\\n    generator.seed = generator.seed * 6364136223846793005 + 1442695040888963407\\n    generator.history[#generator.history + 1] = generator.seed\\n  end\\n  return generator.seed, generator.seed % 1000\\nend\\n\\nfunction party.list(...) return { ... } end\\nfunction party.floats(count)\\n  local list = {}\\n  for index = 1, count do list[index] = index / 2 end\\n  return list\\nend\\nfunction party.push(list, value) list[#list + 1] = value return #list end\\nfunction party.sum(list)\\n  local total = 0\\n  for _, item in ipairs(list) do total = total + item end\\n  return total\\nend\\nfunction party.get(subject, key) return subject[key] end\\nfunction party.set(subject, key, value) subject[key] = value end\\nfunction party.contents(subject)\\n  local lines = {}\\n  for key, value in pairs(subject) do lines[#lines + 1] = tostring(key) .. \\\"=\\\" .. tostring(value) end\\n  table.sort(lines)\\n  return table.concat(lines, \\\" \\\")\\nend\\n\\nfunction party.counter()\\n  local count = 0\\n  return function(step) count = count + step return count, -count end\\nend\\nfunction party.call(f, ...) local list = { f(...) } return #list, list[1], list[#list] end\\nfunction party.first(f, ...) return (f(...)) end\\nfunction party.pass(f, ...) return f(...) end\\nfunction party.count(...) return select(\\\"#\\\", ...), ... end\\nfunction party.bounce(mine, theirs, left, total)\\n  if left == 0 then return total, \\\"done\\\" end\\n  return theirs.bounce(theirs, mine, left - 1, total + 1)\\nend\\nfunction party.range(last)\\n  return function(_, index) if index < last then return index + 1, index * index end end, nil, 0\\nend\\nfunction party.collect(...)\\n  local list = {}\\n  for index, value in ... do list[#list + 1] = index .. \\\":\\\" .. value end\\n  return table.concat(list, \\\" \\\")\\nend\\n\\nfunction party.descend(mine, theirs, depth)\\n  if depth == 0 then return coroutine.yield(\\\"bottom\\\") end\\n  local total = 0\\n  for turn = 1, 2 do total = total + turn * theirs.descend(theirs, mine, depth - 1) end\\n  return total + coroutine.yield(depth)\\nend\\nfunction party.thread(f) return coroutine.create(f) end\\nfunction party.drive(thread, ...)\\n  local seen = {}\\n  local succeeded, value = coroutine.resume(thread, ...)\\n  while coroutine.status(thread) == \\\"suspended\\\" do\\n    seen[#seen + 1] = tostring(value)\\n    succeeded, value = coroutine.resume(thread, #seen)\\n  end\\n  return table.concat(seen, \\\" \\\"), succeeded, value\\nend\\nfunction party.pauser()\\n  return setmetatable({}, {\\n    __index = function(_, key) return coroutine.yield(key) end,\\n    __add = function() return coroutine.yield(\\\"add\\\") end,\\n    __lt = function() return coroutine.yield(\\\"less\\\") end,\\n  })\\nend\\nfunction party.touch(object) return object < object and object.missing + (object + 1) + object[5] end\\n\\nfunction party.raise(value, level) error(value, level) end\\nfunction party.relay(f, ...)\\n  f(...)\\n  return \\\"not reached\\\"\\nend\\nfunction party.fault(subject) return subject.inner.value end\\nfunction party.try(f, ...) return pcall(f, ...) end\\nfunction party.handle(f) return xpcall(f, function(problem) return \\\"handled \\\" .. tostring(problem) end) end\\n\\nfunction party.setGlobal(value) sharedGlobal = value end\\nfunction party.getGlobal() return sharedGlobal end\\nfunction party.floor(number) return math.floor(number) end\\nfunction party.replaceFloor(f) local old = math.floor math.floor = f return old end\\n\\nreturn party\\n\",\"functions\":[{\"upvalues\":[\"_ENV\"],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"party\",2,77,0],[\"Shape\",3,77,1]],\"points\":[[0,0,0,0,\"\"],[2,1,0,2,\"\"],[4,1,1,4,\"\"],[5,1,2,5,\"\"],[6,1,2,6,\"\"],[10,1,2,8,\"\"],[8,1,2,0,\"\"],[11,2,2,11,\"\"],[12,2,2,12,\"\"],[13,2,2,13,\"\"],[14,2,2,14,\"\"],[15,2,2,15,\"\"],[16,2,2,16,\"\"],[17,2,2,17,\"\"],[18,2,2,18,\"\"],[19,2,2,19,\"\"],[30,1,2,21,\"\"],[21,1,2,0,\"\"],[32,2,2,32,\"\"],[33,2,2,33,\"\"],[34,2,2,34,\"\"],[35,2,2,35,\"\"],[36,2,2,36,\"\"],[37,2,2,37,\"\"],[43,1,2,38,\"\"],[38,1,2,0,\"\"],[44,2,2,44,\"\"],[46,2,2,46,\"\"],[52,1,2,47,\"\"],[47,1,2,0,\"\"],[53,2,2,53,\"\"],[54,2,2,54,\"\"],[56,2,2,56,\"\"],[63,1,2,57,\"\"],[57,1,2,0,\"\"],[65,2,2,65,\"\"],[70,1,2,66,\"\"],[66,1,2,0,\"\"],[71,2,2,71,\"\"],[76,1,2,72,\"\"],[72,1,2,0,\"\"],[77,2,2,77,\"\"],[78,2,2,78,\"\"],[84,1,2,79,\"\"],[79,1,2,0,\"\"],[89,1,2,86,\"\"],[86,1,2,0,\"\"],[90,2,2,90,\"\"],[91,2,2,91,\"\"],[92,2,2,92,\"\"],[93,2,2,93,\"\"],[97,1,2,94,\"\"],[94,1,2,0,\"\"],[100,1,2,98,\"\"],[98,1,2,0,\"\"],[105,1,2,101,\"\"],[101,1,2,0,\"\"],[112,1,2,107,\"\"],[107,1,2,0,\"\"],[113,2,2,113,\"\"],[122,1,2,114,\"\"],[114,1,2,0,\"\"],[129,1,2,123,\"\"],[123,1,2,0,\"\"],[130,2,2,130,\"\"],[132,2,2,132,\"\"],[136,1,2,133,\"\"],[133,1,2,0,\"\"],[137,2,2,137,\"\"],[138,2,2,138,\"\"],[139,2,2,139,\"\"],[141,2,2,141,\"\"],[142,2,2,142,\"\"],[143,2,2,143,\"\"],[144,2,2,144,\"\"],[146,1,2,146,\"\"],[146,1,2,0,\"close\"]]}},{\"upvalues\":[\"_ENV\",\"Shape\"],\"text\":[8,\"\",\"\",156,239],\"frame\":{\"name\":\"Shape.new\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"width\",0,4,0],[\"height\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[9,5,2,9,\"index\"],[9,2,2,0,\"call\"],[10,1,2,10,\"close\"]]}},{\"upvalues\":[],\"text\":[11,\"\",\"self\",260,297],\"frame\":{\"name\":\"Shape:area\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"self\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[11,4,1,11,\"index\"],[11,0,1,0,\"mul\"],[11,1,1,11,\"close\"]]}},{\"upvalues\":[],\"text\":[12,\"\",\"self\",322,371],\"frame\":{\"name\":\"Shape:describe\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"self\",0,7,0]],\"points\":[[0,0,1,0,\"\"],[12,1,1,12,\"index\"],[12,3,1,0,\"call\"],[12,0,1,0,\"index\"],[12,4,1,0,\"call\"],[12,0,1,0,\"concat\"],[12,1,1,12,\"close\"]]}},{\"upvalues\":[],\"text\":[13,\"\",\"self\",392,412],\"frame\":{\"name\":\"Shape:kind\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"self\",0,3,0]],\"points\":[[0,0,1,0,\"\"],[13,1,1,13,\"\"],[13,1,1,13,\"close\"]]}},{\"upvalues\":[],\"text\":[14,\"\",\"self,\",433,489],\"frame\":{\"name\":\"Shape:grow\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"self\",0,5,0],[\"factor\",0,5,0]],\"points\":[[0,0,2,0,\"\"],[14,3,2,14,\"index\"],[14,0,2,0,\"mul\"],[14,1,2,14,\"\"],[14,1,2,14,\"close\"]]}},{\"upvalues\":[\"Shape\"],\"text\":[15,\"\",\"\",513,579],\"frame\":{\"name\":\"Shape.__add\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"a\",0,7,0],[\"b\",0,7,0]],\"points\":[[0,0,2,0,\"\"],[15,7,2,15,\"index\"],[15,0,2,0,\"add\"],[15,0,2,0,\"index\"],[15,0,2,0,\"add\"],[15,2,2,0,\"call\"],[15,1,2,15,\"close\"]]}},{\"upvalues\":[],\"text\":[16,\"\",\"\",602,639],\"frame\":{\"name\":\"Shape.__eq\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"a\",0,7,0],[\"b\",0,7,0]],\"points\":[[0,0,2,0,\"\"],[16,1,2,16,\"index\"],[16,2,2,0,\"call\"],[16,0,2,0,\"index\"],[16,3,2,0,\"call\"],[16,0,2,0,\"eq\"],[16,1,2,16,\"close\"]]}},{\"upvalues\":[],\"text\":[17,\"\",\"\",662,698],\"frame\":{\"name\":\"Shape.__lt\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"a\",0,7,0],[\"b\",0,7,0]],\"points\":[[0,0,2,0,\"\"],[17,1,2,17,\"index\"],[17,2,2,0,\"call\"],[17,0,2,0,\"index\"],[17,3,2,0,\"call\"],[17,0,2,0,\"lt\"],[17,1,2,17,\"close\"]]}},{\"upvalues\":[],\"text\":[18,\"\",\"\",725,755],\"frame\":{\"name\":\"Shape.__concat\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"a\",0,5,0],[\"b\",0,5,0]],\"points\":[[0,0,2,0,\"\"],[18,1,2,18,\"index\"],[18,4,2,0,\"call\"],[18,0,2,0,\"concat\"],[18,1,2,18,\"close\"]]}},{\"upvalues\":[],\"text\":[19,\"\",\"\",780,817],\"frame\":{\"name\":\"Shape.__call\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"self\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[19,2,1,19,\"index\"],[19,1,1,0,\"call\"],[19,1,1,19,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[21,\"\",\"\",841,1109],\"frame\":{\"name\":\"party.derive\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"Base\",0,8,0],[\"kind\",0,8,1],[\"Class\",3,8,1]],\"points\":[[0,0,2,0,\"\"],[22,4,2,22,\"index\"],[22,1,2,0,\"call\"],[27,1,3,23,\"\"],[23,1,3,0,\"\"],[28,2,3,28,\"\"],[29,1,3,29,\"\"],[30,1,3,30,\"close\"]]}},{\"upvalues\":[\"_ENV\",\"Class\"],\"text\":[23,\"\",\"\",927,1050],\"frame\":{\"name\":\"Class.new\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"side\",0,6,0],[\"self\",3,6,0]],\"points\":[[0,0,1,0,\"\"],[24,5,1,24,\"index\"],[24,1,1,0,\"call\"],[25,3,2,25,\"\"],[26,1,2,26,\"\"],[27,1,2,27,\"close\"]]}},{\"upvalues\":[\"kind\"],\"text\":[28,\"\",\"self\",1073,1090],\"frame\":{\"name\":\"Class:kind\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"self\",0,3,0]],\"points\":[[0,0,1,0,\"\"],[28,2,1,28,\"\"],[28,1,1,28,\"close\"]]}},{\"upvalues\":[],\"text\":[32,\"\",\"\",1135,1169],\"frame\":{\"name\":\"party.describe\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"shape\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[32,1,1,32,\"index\"],[32,2,1,0,\"call\"],[32,1,1,32,\"close\"]]}},{\"upvalues\":[],\"text\":[33,\"\",\"\",1193,1254],\"frame\":{\"name\":\"party.operate\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"a\",0,9,0],[\"b\",0,9,0]],\"points\":[[0,0,2,0,\"\"],[33,9,2,33,\"add\"],[33,0,2,0,\"index\"],[33,0,2,0,\"eq\"],[33,0,2,0,\"lt\"],[33,0,2,0,\"concat\"],[33,1,2,0,\"call\"],[33,1,2,0,\"call\"],[33,1,2,33,\"close\"]]}},{\"upvalues\":[],\"text\":[34,\"\",\"\",1278,1345],\"frame\":{\"name\":\"party.setKind\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"holder\",0,3,0],[\"kind\",0,3,1]],\"points\":[[0,0,2,0,\"\"],[34,3,2,34,\"\"],[34,1,2,34,\"close\"]]}},{\"upvalues\":[\"kind\"],\"text\":[34,\"\",\"\",1324,1341],\"frame\":{\"name\":\"\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[34,2,0,34,\"\"],[34,1,0,34,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[35,\"\",\"\",1372,1431],\"frame\":{\"name\":\"party.setIndexer\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"object\",0,4,0],[\"indexer\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[35,2,2,35,\"index\"],[35,2,2,0,\"call\"],[35,1,2,35,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[36,\"\",\"\",1452,1513],\"frame\":{\"name\":\"party.swap\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"object\",0,4,0],[\"metatable\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[36,3,2,36,\"index\"],[36,2,2,0,\"call\"],[36,1,2,36,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[37,\"\",\"\",1541,1580],\"frame\":{\"name\":\"party.metatableOf\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"object\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[37,2,1,37,\"index\"],[37,2,1,0,\"call\"],[37,1,1,37,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[38,\"\",\"\",1602,1744],\"frame\":{\"name\":\"party.guard\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"object\",0,5,0],[\"log\",0,5,1]],\"points\":[[0,0,2,0,\"\"],[39,2,2,39,\"index\"],[39,1,2,0,\"call\"],[42,2,2,0,\"\"],[43,1,2,43,\"close\"]]}},{\"upvalues\":[\"log\",\"_ENV\"],\"text\":[39,\"\",\"\",1660,1740],\"frame\":{\"name\":\"__newindex\",\"parameters\":3,\"hasVarargs\":false,\"locals\":[[\"target\",0,6,0],[\"key\",0,6,0],[\"value\",0,6,0]],\"points\":[[0,0,3,0,\"\"],[40,5,3,40,\"len\"],[40,0,3,0,\"add\"],[41,4,3,41,\"index\"],[41,1,3,0,\"call\"],[42,1,3,42,\"close\"]]}},{\"upvalues\":[],\"text\":[44,\"\",\"\",1766,1823],\"frame\":{\"name\":\"party.label\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"object\",0,4,0],[\"text\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[44,1,2,44,\"\"],[44,2,2,44,\"index\"],[44,1,2,44,\"close\"]]}},{\"upvalues\":[],\"text\":[46,\"\",\"\",1845,1919],\"frame\":{\"name\":\"party.body\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[46,7,0,46,\"\"],[46,1,0,46,\"close\"]]}},{\"upvalues\":[],\"text\":[47,\"\",\"\",1943,2052],\"frame\":{\"name\":\"party.advance\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"body\",0,8,0],[\"turns\",0,8,0],[\"(for state)\",2,7,0],[\"(for state)\",2,7,0],[\"(for state)\",2,7,0],[\"_\",2,6,0]],\"points\":[[0,0,2,0,\"\"],[48,4,2,48,\"\"],[49,4,6,49,\"index\"],[49,0,6,0,\"add\"],[50,3,6,50,\"index\"],[50,0,6,0,\"add\"],[48,1,5,48,\"call\"],[52,1,2,52,\"close\"]]}},{\"upvalues\":[],\"text\":[53,\"\",\"\",2077,2168],\"frame\":{\"name\":\"party.readBody\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"body\",0,8,0]],\"points\":[[0,0,1,0,\"\"],[53,10,1,53,\"index\"],[53,0,1,0,\"mul\"],[53,0,1,0,\"index\"],[53,0,1,0,\"mul\"],[53,0,1,0,\"index\"],[53,0,1,0,\"div\"],[53,1,1,53,\"close\"]]}},{\"upvalues\":[],\"text\":[54,\"\",\"\",2192,2241],\"frame\":{\"name\":\"party.setBody\",\"parameters\":3,\"hasVarargs\":false,\"locals\":[[\"body\",0,3,0],[\"x\",0,3,0],[\"count\",0,3,0]],\"points\":[[0,0,3,0,\"\"],[54,3,3,54,\"\"],[54,1,3,54,\"close\"]]}},{\"upvalues\":[],\"text\":[56,\"\",\"\",2268,2325],\"frame\":{\"name\":\"party.generator\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[56,5,0,56,\"\"],[56,1,0,56,\"close\"]]}},{\"upvalues\":[],\"text\":[57,\"\",\"\",2346,2585],\"frame\":{\"name\":\"party.draw\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"generator\",0,13,0],[\"turns\",0,13,0],[\"(for state)\",2,10,0],[\"(for state)\",2,10,0],[\"(for state)\",2,10,0],[\"_\",2,9,0]],\"points\":[[0,0,2,0,\"\"],[58,4,2,58,\"\"],[59,4,6,59,\"index\"],[59,0,6,0,\"mul\"],[59,0,6,0,\"add\"],[60,6,6,60,\"index\"],[60,0,6,0,\"len\"],[60,0,6,0,\"add\"],[60,0,6,0,\"index\"],[58,1,5,58,\"call\"],[62,4,2,62,\"index\"],[62,0,2,0,\"mod\"],[63,1,2,63,\"close\"]]}},{\"upvalues\":[],\"text\":[65,\"\",\"\",2607,2630],\"frame\":{\"name\":\"party.list\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[65,4,0,65,\"\"],[65,1,0,65,\"close\"]]}},{\"upvalues\":[],\"text\":[66,\"\",\"\",2653,2749],\"frame\":{\"name\":\"party.floats\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"count\",0,7,0],[\"list\",2,7,0],[\"(for state)\",3,5,0],[\"(for state)\",3,5,0],[\"(for state)\",3,5,0],[\"index\",3,4,0]],\"points\":[[0,0,1,0,\"\"],[67,1,1,67,\"\"],[68,4,2,68,\"\"],[68,2,6,68,\"div\"],[68,1,5,68,\"call\"],[69,1,2,69,\"\"],[70,1,2,70,\"close\"]]}},{\"upvalues\":[],\"text\":[71,\"\",\"\",2770,2823],\"frame\":{\"name\":\"party.push\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"list\",0,5,0],[\"value\",0,5,0]],\"points\":[[0,0,2,0,\"\"],[71,3,2,71,\"len\"],[71,0,2,0,\"add\"],[71,2,2,71,\"len\"],[71,1,2,71,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[72,\"\",\"\",2843,2943],\"frame\":{\"name\":\"party.sum\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"list\",0,10,0],[\"total\",2,10,0],[\"(for state)\",5,7,0],[\"(for state)\",5,7,0],[\"(for state)\",5,7,0],[\"(for state)\",5,7,0],[\"_\",5,6,0],[\"item\",5,6,0]],\"points\":[[0,0,1,0,\"\"],[73,1,1,73,\"\"],[74,2,2,74,\"index\"],[74,1,2,0,\"call\"],[74,1,2,0,\"call\"],[74,1,8,74,\"add\"],[74,1,6,74,\"call\"],[74,1,2,0,\"close\"],[75,1,2,75,\"\"],[76,1,2,76,\"close\"]]}},{\"upvalues\":[],\"text\":[77,\"\",\"\",2963,3000],\"frame\":{\"name\":\"party.get\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"subject\",0,3,0],[\"key\",0,3,0]],\"points\":[[0,0,2,0,\"\"],[77,2,2,77,\"index\"],[77,1,2,77,\"close\"]]}},{\"upvalues\":[],\"text\":[78,\"\",\"\",3020,3065],\"frame\":{\"name\":\"party.set\",\"parameters\":3,\"hasVarargs\":false,\"locals\":[[\"subject\",0,3,0],[\"key\",0,3,0],[\"value\",0,3,0]],\"points\":[[0,0,3,0,\"\"],[78,1,3,78,\"\"],[78,1,3,78,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[79,\"\",\"\",3090,3277],\"frame\":{\"name\":\"party.contents\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"subject\",0,19,0],[\"lines\",2,19,0],[\"(for state)\",5,13,0],[\"(for state)\",5,13,0],[\"(for state)\",5,13,0],[\"(for state)\",5,13,0],[\"key\",5,12,0],[\"value\",5,12,0]],\"points\":[[0,0,1,0,\"\"],[80,1,1,80,\"\"],[81,2,2,81,\"index\"],[81,1,2,0,\"call\"],[81,1,2,0,\"call\"],[81,4,8,81,\"len\"],[81,0,8,0,\"add\"],[81,0,8,0,\"index\"],[81,4,8,0,\"call\"],[81,0,8,0,\"index\"],[81,4,8,0,\"call\"],[81,0,8,0,\"concat\"],[81,1,6,81,\"call\"],[81,1,2,0,\"close\"],[82,3,2,82,\"index\"],[82,1,2,0,\"call\"],[83,4,2,83,\"index\"],[83,2,2,0,\"call\"],[84,1,2,84,\"close\"]]}},{\"upvalues\":[],\"text\":[86,\"\",\"\",3302,3395],\"frame\":{\"name\":\"party.counter\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[[\"count\",2,4,1]],\"points\":[[0,0,0,0,\"\"],[87,1,0,87,\"\"],[88,2,1,88,\"\"],[89,1,1,89,\"close\"]]}},{\"upvalues\":[\"count\"],\"text\":[88,\"\",\"\",3340,3391],\"frame\":{\"name\":\"\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"step\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[88,3,1,88,\"add\"],[88,4,1,88,\"unm\"],[88,1,1,88,\"close\"]]}},{\"upvalues\":[],\"text\":[90,\"\",\"\",3416,3486],\"frame\":{\"name\":\"party.call\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"f\",0,8,0],[\"list\",3,8,0]],\"points\":[[0,0,1,0,\"\"],[90,3,1,90,\"\"],[90,2,1,0,\"call\"],[90,5,2,90,\"len\"],[90,0,2,0,\"index\"],[90,0,2,0,\"len\"],[90,0,2,0,\"index\"],[90,1,2,90,\"close\"]]}},{\"upvalues\":[],\"text\":[91,\"\",\"\",3508,3535],\"frame\":{\"name\":\"party.first\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"f\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[91,2,1,91,\"\"],[91,2,1,0,\"call\"],[91,1,1,91,\"close\"]]}},{\"upvalues\":[],\"text\":[92,\"\",\"\",3556,3581],\"frame\":{\"name\":\"party.pass\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"f\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[92,2,1,92,\"\"],[92,2,1,0,\"call\"],[92,1,1,92,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[93,\"\",\"\",3603,3640],\"frame\":{\"name\":\"party.count\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[93,3,0,93,\"index\"],[93,2,0,0,\"call\"],[93,1,0,0,\"call\"],[93,1,0,93,\"close\"]]}},{\"upvalues\":[],\"text\":[94,\"\",\"\",3663,3796],\"frame\":{\"name\":\"party.bounce\",\"parameters\":4,\"hasVarargs\":false,\"locals\":[[\"mine\",0,8,0],[\"theirs\",0,8,0],[\"left\",0,8,0],[\"total\",0,8,0]],\"points\":[[0,0,4,0,\"\"],[95,1,4,95,\"eq\"],[95,3,4,95,\"\"],[96,5,4,96,\"index\"],[96,0,4,0,\"sub\"],[96,0,4,0,\"add\"],[96,2,4,0,\"call\"],[97,1,4,97,\"close\"]]}},{\"upvalues\":[],\"text\":[98,\"\",\"\",3818,3924],\"frame\":{\"name\":\"party.range\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"last\",0,3,1]],\"points\":[[0,0,1,0,\"\"],[99,4,1,99,\"\"],[100,1,1,100,\"close\"]]}},{\"upvalues\":[\"last\"],\"text\":[99,\"\",\"\",3842,3912],\"frame\":{\"name\":\"\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"_\",0,5,0],[\"index\",0,5,0]],\"points\":[[0,0,2,0,\"\"],[99,2,2,99,\"lt\"],[99,3,2,99,\"add\"],[99,0,2,0,\"mul\"],[99,1,2,99,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[101,\"\",\"\",3948,4080],\"frame\":{\"name\":\"party.collect\",\"parameters\":0,\"hasVarargs\":true,\"locals\":[[\"list\",2,12,0],[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"(for state)\",4,8,0],[\"index\",4,7,0],[\"value\",4,7,0]],\"points\":[[0,0,0,0,\"\"],[102,1,0,102,\"\"],[103,1,1,103,\"\"],[103,1,1,0,\"call\"],[103,8,7,103,\"len\"],[103,0,7,0,\"add\"],[103,0,7,0,\"concat\"],[103,1,5,103,\"call\"],[103,1,1,0,\"close\"],[104,4,1,104,\"index\"],[104,2,1,0,\"call\"],[105,1,1,105,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[107,\"\",\"\",4105,4333],\"frame\":{\"name\":\"party.descend\",\"parameters\":3,\"hasVarargs\":false,\"locals\":[[\"mine\",0,16,0],[\"theirs\",0,16,0],[\"depth\",0,16,0],[\"total\",5,16,0],[\"(for state)\",6,12,0],[\"(for state)\",6,12,0],[\"(for state)\",6,12,0],[\"turn\",6,11,0]],\"points\":[[0,0,3,0,\"\"],[108,1,3,108,\"eq\"],[108,3,3,108,\"index\"],[108,2,3,0,\"call\"],[109,1,3,109,\"\"],[110,4,4,110,\"\"],[110,4,8,110,\"index\"],[110,0,8,0,\"sub\"],[110,3,8,0,\"call\"],[110,0,8,0,\"mul\"],[110,0,8,0,\"add\"],[110,1,7,110,\"call\"],[111,3,4,111,\"index\"],[111,3,4,0,\"call\"],[111,0,4,0,\"add\"],[112,1,4,112,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[113,\"\",\"\",4356,4389],\"frame\":{\"name\":\"party.thread\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"f\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[113,3,1,113,\"index\"],[113,2,1,0,\"call\"],[113,1,1,113,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[114,\"\",\"\",4411,4703],\"frame\":{\"name\":\"party.drive\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"thread\",0,17,0],[\"seen\",2,17,0],[\"succeeded\",4,17,0],[\"value\",4,17,0]],\"points\":[[0,0,1,0,\"\"],[115,1,1,115,\"\"],[116,4,2,116,\"index\"],[116,1,2,0,\"call\"],[117,3,4,117,\"index\"],[117,2,4,0,\"call\"],[117,0,4,0,\"eq\"],[118,4,4,118,\"len\"],[118,0,4,0,\"add\"],[118,0,4,0,\"index\"],[118,2,4,0,\"call\"],[119,4,4,119,\"index\"],[119,0,4,0,\"len\"],[119,3,4,0,\"call\"],[121,4,4,121,\"index\"],[121,4,4,0,\"call\"],[122,1,4,122,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[123,\"\",\"\",4726,4944],\"frame\":{\"name\":\"party.pauser\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[124,3,0,124,\"index\"],[125,2,0,0,\"\"],[126,2,0,0,\"\"],[127,2,0,0,\"\"],[124,1,0,0,\"call\"],[128,1,0,0,\"\"],[129,1,0,129,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[125,\"\",\"\",4779,4818],\"frame\":{\"name\":\"__index\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"_\",0,4,0],[\"key\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[125,3,2,125,\"index\"],[125,2,2,0,\"call\"],[125,1,2,125,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[126,\"\",\"\",4841,4876],\"frame\":{\"name\":\"__add\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[126,3,0,126,\"index\"],[126,2,0,0,\"call\"],[126,1,0,126,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[127,\"\",\"\",4898,4934],\"frame\":{\"name\":\"__lt\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[127,3,0,127,\"index\"],[127,2,0,0,\"call\"],[127,1,0,127,\"close\"]]}},{\"upvalues\":[],\"text\":[130,\"\",\"\",4966,5046],\"frame\":{\"name\":\"party.touch\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"object\",0,8,0]],\"points\":[[0,0,1,0,\"\"],[130,6,1,130,\"lt\"],[130,0,1,0,\"index\"],[130,0,1,0,\"add\"],[130,0,1,0,\"index\"],[130,0,1,0,\"add\"],[130,1,1,0,\"\"],[130,1,1,130,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[132,\"\",\"\",5069,5106],\"frame\":{\"name\":\"party.raise\",\"parameters\":2,\"hasVarargs\":false,\"locals\":[[\"value\",0,4,0],[\"level\",0,4,0]],\"points\":[[0,0,2,0,\"\"],[132,3,2,132,\"index\"],[132,1,2,0,\"call\"],[132,1,2,132,\"close\"]]}},{\"upvalues\":[],\"text\":[133,\"\",\"\",5128,5171],\"frame\":{\"name\":\"party.relay\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"f\",0,5,0]],\"points\":[[0,0,1,0,\"\"],[134,2,1,134,\"\"],[134,1,1,0,\"call\"],[135,1,1,135,\"\"],[136,1,1,136,\"close\"]]}},{\"upvalues\":[],\"text\":[137,\"\",\"\",5193,5232],\"frame\":{\"name\":\"party.fault\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"subject\",0,3,0]],\"points\":[[0,0,1,0,\"\"],[137,3,1,137,\"index\"],[137,1,1,137,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[138,\"\",\"\",5252,5284],\"frame\":{\"name\":\"party.try\",\"parameters\":1,\"hasVarargs\":true,\"locals\":[[\"f\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[138,3,1,138,\"index\"],[138,2,1,0,\"call\"],[138,1,1,138,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[139,\"\",\"\",5307,5392],\"frame\":{\"name\":\"party.handle\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"f\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[139,3,1,139,\"index\"],[139,2,1,0,\"call\"],[139,1,1,139,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[139,\"\",\"\",5336,5387],\"frame\":{\"name\":\"\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"problem\",0,5,0]],\"points\":[[0,0,1,0,\"\"],[139,3,1,139,\"index\"],[139,3,1,0,\"call\"],[139,0,1,0,\"concat\"],[139,1,1,139,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[141,\"\",\"\",5419,5450],\"frame\":{\"name\":\"party.setGlobal\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"value\",0,3,0]],\"points\":[[0,0,1,0,\"\"],[141,1,1,141,\"\"],[141,1,1,141,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[142,\"\",\"\",5476,5501],\"frame\":{\"name\":\"party.getGlobal\",\"parameters\":0,\"hasVarargs\":false,\"locals\":[],\"points\":[[0,0,0,0,\"\"],[142,2,0,142,\"index\"],[142,1,0,142,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[143,\"\",\"\",5523,5560],\"frame\":{\"name\":\"party.floor\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"number\",0,4,0]],\"points\":[[0,0,1,0,\"\"],[143,3,1,143,\"index\"],[143,2,1,0,\"call\"],[143,1,1,143,\"close\"]]}},{\"upvalues\":[\"_ENV\"],\"text\":[144,\"\",\"\",5589,5644],\"frame\":{\"name\":\"party.replaceFloor\",\"parameters\":1,\"hasVarargs\":false,\"locals\":[[\"f\",0,5,0],[\"old\",2,5,0]],\"points\":[[0,0,1,0,\"\"],[144,2,1,144,\"index\"],[144,2,2,144,\"index\"],[144,1,2,144,\"\"],[144,1,2,144,\"close\"]]}}]}"),
  dialect: lua54,
  libraries: [
    coreLibrary, baseLibrary, errorLibrary, iterationLibrary, pcallLibrary, rawLibrary, metatableLibrary, coroutineLibrary, tableLibrary, tableSortLibrary, stringLibrary, stringPackLibrary,
    mathLibrary, stackLibrary, debugModeLibrary
  ],
  create: function (at) {
    var $NO_ITEMS = NO_ITEMS;
    function $get_setmetatable(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$setmetatable) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$setmetatable ?? getField(from, subject, "$setmetatable");
    }
    function $read_setmetatable(from, subject) {
      return subject?.$setmetatable ?? $get_setmetatable(from, subject);
    }
    function $set_new(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$new !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$new = value;
      } else {
        return setField(from, subject, "$new", value);
      }
    }
    function $get_width(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$width) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$width ?? getField(from, subject, "$width");
    }
    function $read_width(from, subject) {
      return subject?.$width ?? $get_width(from, subject);
    }
    function $get_height(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$height) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$height ?? getField(from, subject, "$height");
    }
    function $read_height(from, subject) {
      return subject?.$height ?? $get_height(from, subject);
    }
    function $set_area(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$area !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$area = value;
      } else {
        return setField(from, subject, "$area", value);
      }
    }
    function $get_kind(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$kind) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$kind ?? getField(from, subject, "$kind");
    }
    function $read_kind(from, subject) {
      return subject?.$kind ?? $get_kind(from, subject);
    }
    function $get_area(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$area) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$area ?? getField(from, subject, "$area");
    }
    function $read_area(from, subject) {
      return subject?.$area ?? $get_area(from, subject);
    }
    function $set_describe(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$describe !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$describe = value;
      } else {
        return setField(from, subject, "$describe", value);
      }
    }
    function $set_kind(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$kind !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$kind = value;
      } else {
        return setField(from, subject, "$kind", value);
      }
    }
    function $set_width(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$width !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$width = value;
      } else {
        return setField(from, subject, "$width", value);
      }
    }
    function $get_new(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$new) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$new ?? getField(from, subject, "$new");
    }
    function $read_new(from, subject) {
      return subject?.$new ?? $get_new(from, subject);
    }
    function $set_height(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$height !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$height = value;
      } else {
        return setField(from, subject, "$height", value);
      }
    }
    function $get_describe(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$describe) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$describe ?? getField(from, subject, "$describe");
    }
    function $read_describe(from, subject) {
      return subject?.$describe ?? $get_describe(from, subject);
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
    function $set_label(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$label !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$label = value;
      } else {
        return setField(from, subject, "$label", value);
      }
    }
    function $get_label(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$label) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$label ?? getField(from, subject, "$label");
    }
    function $read_label(from, subject) {
      return subject?.$label ?? $get_label(from, subject);
    }
    var $float2 = new Float(2);
    var $floatMinus0 = new Float(-0);
    function $get_x(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$x) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$x ?? getField(from, subject, "$x");
    }
    function $read_x(from, subject) {
      return subject?.$x ?? $get_x(from, subject);
    }
    function $set_x(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$x !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$x = value;
      } else {
        return setField(from, subject, "$x", value);
      }
    }
    function $get_count(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$count) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$count ?? getField(from, subject, "$count");
    }
    function $read_count(from, subject) {
      return subject?.$count ?? $get_count(from, subject);
    }
    function $set_count(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$count !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$count = value;
      } else {
        return setField(from, subject, "$count", value);
      }
    }
    function $get_whole(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$whole) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$whole ?? getField(from, subject, "$whole");
    }
    function $read_whole(from, subject) {
      return subject?.$whole ?? $get_whole(from, subject);
    }
    function $get_seed(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$seed) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$seed ?? getField(from, subject, "$seed");
    }
    function $read_seed(from, subject) {
      return subject?.$seed ?? $get_seed(from, subject);
    }
    function $set_seed(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$seed !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$seed = value;
      } else {
        return setField(from, subject, "$seed", value);
      }
    }
    function $get_history(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$history) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$history ?? getField(from, subject, "$history");
    }
    function $read_history(from, subject) {
      return subject?.$history ?? $get_history(from, subject);
    }
    function $get_tostring(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$tostring) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$tostring ?? getField(from, subject, "$tostring");
    }
    function $read_tostring(from, subject) {
      return subject?.$tostring ?? $get_tostring(from, subject);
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
    function $get_concat(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$concat) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$concat ?? getField(from, subject, "$concat");
    }
    function $read_concat(from, subject) {
      return subject?.$concat ?? $get_concat(from, subject);
    }
    function $get_coroutine(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$coroutine) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$coroutine ?? getField(from, subject, "$coroutine");
    }
    function $read_coroutine(from, subject) {
      return subject?.$coroutine ?? $get_coroutine(from, subject);
    }
    function $get_yield(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$yield) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$yield ?? getField(from, subject, "$yield");
    }
    function $read_yield(from, subject) {
      return subject?.$yield ?? $get_yield(from, subject);
    }
    function $get_math(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$math) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$math ?? getField(from, subject, "$math");
    }
    function $read_math(from, subject) {
      return subject?.$math ?? $get_math(from, subject);
    }
    function $get_floor(from, subject) {
      var value, hash;
      if ((hash = subject?.hash) === null || (value = hash?.$floor) === undefined && hash?.isComplete) {
        return;
      }
      return (value ?? (showsAllFields(hash) && subject.meta?.$__index))?.$floor ?? getField(from, subject, "$floor");
    }
    function $read_floor(from, subject) {
      return subject?.$floor ?? $get_floor(from, subject);
    }
    function $set_floor(from, subject, value) {
      var hash;
      if ((hash = subject?.hash) === null || subject?.$floor !== undefined || takesFields(hash) && subject.meta?.$__newindex === undefined) {
        subject.$floor = value;
      } else {
        return setField(from, subject, "$floor", value);
      }
    }
    return function* main$(site, chunk, varargs) {
      var $first = at + (site & 1);
      var $here;
      var $1, $2;
      var services = chunk.services;
      function* anonymous$$twin(site, frame$2) {
        var $first = at + 72 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_setmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 8, frame$2, 2, held, { meta: undefined, arr: $NO_ITEMS, hash: null, $width: slots$2[0], $height: slots$2[1] }, upvalues$2[2].value)) === null ? yield $value : $value;
      }
      function anonymous$$make() {
        return define(at + 72, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$2(site, frame$2) {
        var $first = at + 120 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = multiply($here + 8, ($value = $read_width($here, slots$2[0])) === null ? yield $value : $value, (held = ($value = $read_height($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 2, held))) === null ? yield $value : $value;
      }
      function anonymous$$make$2() {
        return define(at + 120, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$2(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$3(site, frame$2) {
        var $first = at + 168 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = concat($here + 24, (held = slots$2[0], ($value = services.call($here + 8, frame$2, 2, ($value = $read_kind($here, held)) === null ? yield $value : $value, held)) === null ? yield $value : $value), " of ", (held = (held = slots$2[0], ($value = services.call($here + 16, frame$2, 4, (held$2 = frame$2.at = 3, ($value = $read_area($here, held)) === null ? yield $value : $value), held)) === null ? yield $value : $value), held$2 = frame$2.at = 5, held))) === null ? yield $value : $value;
      }
      function anonymous$$make$3() {
        return define(at + 168, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$3(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$4(site, frame$2) {
        var $first = at + 232 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        return "shape";
      }
      function anonymous$$make$4() {
        return define(at + 232, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$4(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$5(site, frame$2) {
        var $first = at + 264 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = $set_width($here, slots$2[0], ($value = multiply($here + 8, (held = ($value = $read_width($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 2, held), slots$2[1])) === null ? yield $value : $value)) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        return slots$2[0];
      }
      function anonymous$$make$5() {
        return define(at + 264, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$5(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$6(site, frame$2) {
        var $first = at + 312 + (site & 1);
        var $here;
        var $value, held, held$2, held$3;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_new($here, upvalues$2[1].value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 40, frame$2, 5, held, ($value = add($here + 24, ($value = $read_width($here + 8, slots$2[0])) === null ? yield $value : $value, (held$2 = ($value = $read_width($here + 16, slots$2[1])) === null ? yield $value : $value, held$3 = frame$2.at = 2, held$2))) === null ? yield $value : $value, ($value = add($here + 32, (held$2 = frame$2.at = 3, ($value = $read_height($here + 8, slots$2[0])) === null ? yield $value : $value), (held$2 = ($value = $read_height($here + 16, slots$2[1])) === null ? yield $value : $value, held$3 = frame$2.at = 4, held$2))) === null ? yield $value : $value)) === null ? yield $value : $value;
      }
      function anonymous$$make$6() {
        return define(at + 312, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$6(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$7(site, frame$2) {
        var $first = at + 392 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = equals($here, (held = slots$2[0], ($value = services.call($here + 16, frame$2, 2, ($value = $read_area($here + 8, held)) === null ? yield $value : $value, held)) === null ? yield $value : $value), (held = (held = slots$2[1], ($value = services.call($here + 16, frame$2, 4, (held$2 = frame$2.at = 3, ($value = $read_area($here + 24, held)) === null ? yield $value : $value), held)) === null ? yield $value : $value), held$2 = frame$2.at = 5, held))) === null ? yield $value : $value;
      }
      function anonymous$$make$7() {
        return define(at + 392, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$7(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$8(site, frame$2) {
        var $first = at + 456 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = lessThan($here, (held = slots$2[0], ($value = services.call($here + 16, frame$2, 2, ($value = $read_area($here + 8, held)) === null ? yield $value : $value, held)) === null ? yield $value : $value), (held = (held = slots$2[1], ($value = services.call($here + 16, frame$2, 4, (held$2 = frame$2.at = 3, ($value = $read_area($here + 24, held)) === null ? yield $value : $value), held)) === null ? yield $value : $value), held$2 = frame$2.at = 5, held))) === null ? yield $value : $value;
      }
      function anonymous$$make$8() {
        return define(at + 456, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$8(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$9(site, frame$2) {
        var $first = at + 520 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = concat($here + 16, (held = (held = slots$2[0], ($value = services.call($here + 8, frame$2, 2, ($value = $read_kind($here, held)) === null ? yield $value : $value, held)) === null ? yield $value : $value), held$2 = frame$2.at = 3, held), slots$2[1])) === null ? yield $value : $value;
      }
      function anonymous$$make$9() {
        return define(at + 520, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$9(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$10(site, frame$2) {
        var $first = at + 576 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = services.leave;
        $2 = ($value = $read_width($here, slots$2[0])) === null ? yield $value : $value;
        $3 = allValues(($value = services.varargs($here - 6, frame$2)) === null ? yield $value : $value);
        return tail(site, $here - 8, $1)(site + 33554432, frame$2, 2, $2, ...$3);
      }
      function anonymous$$make$10() {
        return define(at + 576, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$10(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$11(site, frame$3) {
        var $first = at + 656 + (site & 1);
        var $here;
        var $1, $2, $3, $4, $value, held;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_setmetatable($here, upvalues$3[1].value)) === null ? yield $value : $value;
        $1 = ($value = services.call($here + 8, frame$3, 2, held, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(upvalues$3[2].value) })) === null ? yield $value : $value;
        slots$3[1] = $1;
        $here += 16;
        if (($value = services.step($here, frame$3, 3)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = slots$3[1];
        $2 = slots$3[1];
        $3 = slots$3[0];
        $4 = slots$3[0];
        if (($value = $set_height($here, $2, $4)) === null) {
          yield $value;
        }
        if (($value = $set_width($here, $1, $3)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame$3, 4)) === null) {
          yield $value;
        }
        return slots$3[1];
      }
      function anonymous$$make$12() {
        return define(at + 656, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$11(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$12(site, frame$3) {
        var $first = at + 728 + (site & 1);
        var $here;
        var $value;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        return upvalues$3[1].value;
      }
      function anonymous$$make$13() {
        return define(at + 728, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$12(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$13(site, frame$2) {
        var $first = at + 616 + (site & 1);
        var $here;
        var $1, $2, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_setmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value;
        $1 = ($value = services.call($here + 8, frame$2, 2, held, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer(slots$2[0]) })) === null ? yield $value : $value;
        $1 = { value: $1 };
        slots$2[2] = $1;
        $here += 16;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        $here += 64;
        if (($value = $set_new($here, slots$2[2].value, (held = ($1 = anonymous$$make$12(), $2 = [null, upvalues$2[1], slots$2[2]], services.closure(12, $1, $2, undefined)), held$2 = frame$2.pass(4), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame$2, 5)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = $set_kind($here, slots$2[2].value, ($1 = anonymous$$make$13(), $2 = [null, slots$2[1]], services.closure(13, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame$2, 6)) === null) {
          yield $value;
        }
        return slots$2[2].value;
      }
      function anonymous$$make$11() {
        return define(at + 616, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$13(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$14(site, frame$2) {
        var $first = at + 776 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = slots$2[0];
        return ($value = services.tailCall($here + 8, frame$2, 2, ($value = $read_describe($here, held)) === null ? yield $value : $value, held)) === null ? yield $value : $value;
      }
      function anonymous$$make$14() {
        return define(at + 776, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$14(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$15(site, frame$2) {
        var $first = at + 824 + (site & 1);
        var $here;
        var $1, $2, $3, $4, $5, $6, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = services.leave;
        $2 = ($value = $read_width($here + 8, (held = ($value = add($here, slots$2[0], slots$2[1])) === null ? yield $value : $value, held$2 = frame$2.at = 2, held))) === null ? yield $value : $value;
        held = frame$2.at = 3;
        $3 = ($value = equals($here + 8, slots$2[0], slots$2[1])) === null ? yield $value : $value;
        held = frame$2.at = 4;
        $4 = ($value = lessThan($here + 8, slots$2[0], slots$2[1])) === null ? yield $value : $value;
        held = frame$2.at = 5;
        $5 = ($value = concat($here + 16, slots$2[0], "!")) === null ? yield $value : $value;
        held = slots$2[0];
        $6 = allValues(($value = services.call($here + 26, frame$2, 6, held, 7)) === null ? yield $value : $value);
        return tail(site, $here - 8, $1)(site + 33554432, frame$2, 7, $2, $3, $4, $5, ...$6);
      }
      function anonymous$$make$15() {
        return define(at + 824, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$15(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$16(site, frame$3) {
        var $first = at + 904 + (site & 1);
        var $here;
        var $value;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        return upvalues$3[1].value;
      }
      function anonymous$$make$17() {
        return define(at + 904, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$16(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$17(site, frame$2) {
        var $first = at + 888 + (site & 1);
        var $here;
        var $1, $2, $3, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = $set_kind($here, slots$2[0], ($1 = slots$2[1].value, isTruthy($1) ? ($2 = anonymous$$make$17(), $3 = [null, slots$2[1]], services.closure(17, $2, $3, undefined)) : $1))) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$16() {
        return define(at + 888, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$17(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$18(site, frame$2) {
        var $first = at + 944 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setField($here + 16, (held = ($value = $read_getmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value, ($value = services.call($here + 8, frame$2, 2, held, slots$2[0])) === null ? yield $value : $value), "$__index", watchIndexer(slots$2[1]))) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$18() {
        return define(at + 944, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$18(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$19(site, frame$2) {
        var $first = at + 1000 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_setmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 8, frame$2, 2, held, slots$2[0], slots$2[1])) === null ? yield $value : $value;
      }
      function anonymous$$make$19() {
        return define(at + 1000, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$19(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$20(site, frame$2) {
        var $first = at + 1048 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_getmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 8, frame$2, 2, held, slots$2[0])) === null ? yield $value : $value;
      }
      function anonymous$$make$20() {
        return define(at + 1048, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$20(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$21(site, frame$3) {
        var $first = at + 1128 + (site & 1);
        var $here;
        var $value, held$2, held$3;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setIndex($here, upvalues$3[1].value, ($value = add($here + 8, (held$2 = ($value = length($here, upvalues$3[1].value)) === null ? yield $value : $value, held$3 = frame$3.at = 2, held$2), 1)) === null ? yield $value : $value, slots$3[1])) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = services.step($here, frame$3, 3)) === null) {
          yield $value;
        }
        $here += 8;
        held$2 = ($value = getField($here, upvalues$3[2].value, "$rawset")) === null ? yield $value : $value;
        if (($value = services.call($here + 8, frame$3, 4, held$2, slots$3[0], slots$3[1], slots$3[2])) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = services.step($here, frame$3, 5)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$22() {
        return define(at + 1128, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$21(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$22(site, frame$2) {
        var $first = at + 1096 + (site & 1);
        var $here;
        var $1, $2, $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setField($here + 80, (held = ($value = $read_getmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value, ($value = services.call($here + 8, frame$2, 2, held, slots$2[0])) === null ? yield $value : $value), "$__newindex", watchIndexer((held = frame$2.pass(3), $1 = anonymous$$make$22(), $2 = [null, slots$2[1], upvalues$2[1]], services.closure(22, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 88;
        if (($value = services.step($here, frame$2, 4)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$21() {
        return define(at + 1096, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$22(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$23(site, frame$2) {
        var $first = at + 1224 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = $set_label($here, slots$2[0], slots$2[1])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = $read_label($here, slots$2[0])) === null ? yield $value : $value;
      }
      function anonymous$$make$23() {
        return define(at + 1224, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$23(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$24(site, frame$2) {
        var $first = at + 1264 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $x: 0.5, $speed: 0.5, $whole: $float2, $count: 2, $zero: $floatMinus0 };
      }
      function anonymous$$make$24() {
        return define(at + 1264, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$24(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$25(site, frame$2) {
        var $first = at + 1296 + (site & 1);
        var $here;
        var $1, $2, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = slots$2[1];
        $2 = forLimit($first + 16, $1, 1);
        for (var _ = 1; _ <= $2; _ += 1) {
          slots$2[5] = _;
          $here = $first + 24;
          if (($value = services.step($here, frame$2, 2)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = $set_x($here, slots$2[0], ($value = add($here + 8, ($value = $read_x($here, slots$2[0])) === null ? yield $value : $value, (held = ($value = getField($here, slots$2[0], "$speed")) === null ? yield $value : $value, held$2 = frame$2.at = 3, held))) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = services.step($here, frame$2, 4)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = $set_count($here, slots$2[0], ($value = add($here + 8, (held = ($value = $read_count($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 5, held), 1)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 6)) === null) {
            yield $value;
          }
        }
        $here = $first + 72;
        if (($value = services.step($here, frame$2, 7)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$25() {
        return define(at + 1296, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$25(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$26(site, frame$2) {
        var $first = at + 1392 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return results(site, [($value = $read_x($here, slots$2[0])) === null ? yield $value : $value, ($value = $read_whole($here, slots$2[0])) === null ? yield $value : $value, ($value = $read_count($here, slots$2[0])) === null ? yield $value : $value, ($value = multiply($here + 8, (held = ($value = $read_x($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 2, held), 2)) === null ? yield $value : $value, ($value = multiply($here + 16, (held = (held = frame$2.at = 3, ($value = $read_count($here, slots$2[0])) === null ? yield $value : $value), held$2 = frame$2.at = 4, held), 2)) === null ? yield $value : $value, ($value = divide($here + 24, (held = (held = frame$2.at = 5, ($value = $read_whole($here, slots$2[0])) === null ? yield $value : $value), held$2 = frame$2.at = 6, held), 4)) === null ? yield $value : $value]);
      }
      function anonymous$$make$26() {
        return define(at + 1392, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$26(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$27(site, frame$2) {
        var $first = at + 1456 + (site & 1);
        var $here;
        var $1, $2, $3, $4, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = slots$2[0];
        $2 = slots$2[0];
        $3 = slots$2[1];
        $4 = slots$2[2];
        if (($value = $set_count($here, $2, $4)) === null) {
          yield $value;
        }
        if (($value = $set_x($here, $1, $3)) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$27() {
        return define(at + 1456, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$27(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$28(site, frame$2) {
        var $first = at + 1496 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        return { meta: undefined, arr: $NO_ITEMS, hash: null, $seed: 6364136223846793005n, $history: { meta: undefined, arr: $NO_ITEMS, hash: null } };
      }
      function anonymous$$make$28() {
        return define(at + 1496, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$28(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$29(site, frame$2) {
        var $first = at + 1528 + (site & 1);
        var $here;
        var $1, $2, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = slots$2[1];
        $2 = forLimit($first + 16, $1, 1);
        for (var _ = 1; _ <= $2; _ += 1) {
          slots$2[5] = _;
          $here = $first + 24;
          if (($value = services.step($here, frame$2, 2)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = $set_seed($here, slots$2[0], ($value = add($here + 16, (held = ($value = multiply($here + 8, (held = ($value = $read_seed($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 3, held), 6364136223846793005n)) === null ? yield $value : $value, held$2 = frame$2.at = 4, held), 1442695040888963407n)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here += 24;
          if (($value = services.step($here, frame$2, 5)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setIndex($here + 8, ($value = $read_history($here, slots$2[0])) === null ? yield $value : $value, ($value = add($here + 16, (held = ($value = length($here + 8, (held = ($value = $read_history($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 6, held))) === null ? yield $value : $value, held$2 = frame$2.at = 7, held), 1)) === null ? yield $value : $value, (held = frame$2.at = 8, ($value = $read_seed($here, slots$2[0])) === null ? yield $value : $value))) === null) {
            yield $value;
          }
          $here = $first + 8;
          if (($value = services.step($here, frame$2, 9)) === null) {
            yield $value;
          }
        }
        $here = $first + 88;
        if (($value = services.step($here, frame$2, 10)) === null) {
          yield $value;
        }
        $here += 8;
        return results(site, [($value = $read_seed($here, slots$2[0])) === null ? yield $value : $value, ($value = modulo($here + 8, (held = ($value = $read_seed($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 11, held), 1000)) === null ? yield $value : $value]);
      }
      function anonymous$$make$29() {
        return define(at + 1528, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$29(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$30(site, frame$2) {
        var $first = at + 1656 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        return { meta: undefined, arr: [undefined, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value)], hash: null };
      }
      function anonymous$$make$30() {
        return define(at + 1656, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$30(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$31(site, frame$2) {
        var $first = at + 1688 + (site & 1);
        var $here;
        var $1, $2, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        slots$2[1] = $1;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $1 = slots$2[0];
        $2 = forLimit($first + 24, $1, 1);
        for (var index = 1; index <= $2; index += 1) {
          slots$2[5] = index;
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 3)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = setIndex($here + 8, slots$2[1], slots$2[5], ($value = divide($here, slots$2[5], 2)) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 4)) === null) {
            yield $value;
          }
        }
        $here = $first + 48;
        if (($value = services.step($here, frame$2, 5)) === null) {
          yield $value;
        }
        return slots$2[1];
      }
      function anonymous$$make$31() {
        return define(at + 1688, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$31(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$32(site, frame$2) {
        var $first = at + 1760 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setIndex($here, slots$2[0], ($value = add($here + 8, (held = ($value = length($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 2, held), 1)) === null ? yield $value : $value, slots$2[1])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = length($here, slots$2[0])) === null ? yield $value : $value;
      }
      function anonymous$$make$32() {
        return define(at + 1760, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$32(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$33(site, frame$2) {
        var $first = at + 1808 + (site & 1);
        var $here;
        var $1, $2, $value, _, item, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        slots$2[1] = 0;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = openLoop($here + 16, allValues(($value = services.iterate($here - 6, frame$2, 4, 6, 2, ...(held = ($value = getField($here, upvalues$2[1].value, "$ipairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame$2, 3, held, slots$2[0])) === null ? yield $value : $value)))) === null ? yield $value : $value));
        for (; (_ = ($value = advance($first + 40, $1)) === null ? yield $value : $value) !== undefined; ) {
          item = $1.value;
          slots$2[6] = _;
          slots$2[7] = item;
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 5)) === null) {
            yield $value;
          }
          $here += 32;
          $2 = ($value = add($here, slots$2[1], slots$2[7])) === null ? yield $value : $value;
          slots$2[1] = $2;
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 6)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 56)) === null) {
            yield $value;
          }
        }
        frame$2.pass(7);
        $here = $first + 64;
        if (($value = services.step($here, frame$2, 8)) === null) {
          yield $value;
        }
        return slots$2[1];
      }
      function anonymous$$make$33() {
        return define(at + 1808, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$33(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$34(site, frame$2) {
        var $first = at + 1896 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = getIndex($here, slots$2[0], slots$2[1])) === null ? yield $value : $value;
      }
      function anonymous$$make$34() {
        return define(at + 1896, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$34(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$35(site, frame$2) {
        var $first = at + 1936 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setIndex($here, slots$2[0], slots$2[1], slots$2[2])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$35() {
        return define(at + 1936, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$35(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$36(site, frame$2) {
        var $first = at + 1976 + (site & 1);
        var $here;
        var $1, $value, key, value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        slots$2[1] = $1;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = openLoop($here + 16, allValues(($value = services.iterate($here - 6, frame$2, 4, 12, 2, ...(held = ($value = getField($here, upvalues$2[1].value, "$pairs")) === null ? yield $value : $value, allValues(($value = services.call($here + 10, frame$2, 3, held, slots$2[0])) === null ? yield $value : $value)))) === null ? yield $value : $value));
        for (; (key = ($value = advance($first + 40, $1)) === null ? yield $value : $value) !== undefined; ) {
          value = $1.value;
          slots$2[6] = key;
          slots$2[7] = value;
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 5)) === null) {
            yield $value;
          }
          $here += 32;
          if (($value = setIndex($here, slots$2[1], ($value = add($here + 8, (held = ($value = length($here, slots$2[1])) === null ? yield $value : $value, held$2 = frame$2.at = 6, held), 1)) === null ? yield $value : $value, ($value = concat($here + 24, (held = (held = frame$2.at = 7, ($value = $read_tostring($here - 24, upvalues$2[1].value)) === null ? yield $value : $value), ($value = services.call($here + 16, frame$2, 8, held, slots$2[6])) === null ? yield $value : $value), "=", (held = (held = (held = frame$2.at = 9, ($value = $read_tostring($here - 24, upvalues$2[1].value)) === null ? yield $value : $value), ($value = services.call($here + 16, frame$2, 10, held, slots$2[7])) === null ? yield $value : $value), held$2 = frame$2.at = 11, held))) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 12)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 56)) === null) {
            yield $value;
          }
        }
        frame$2.pass(13);
        $here = $first + 80;
        if (($value = services.step($here, frame$2, 14)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here + 8, ($value = $read_table($here, upvalues$2[1].value)) === null ? yield $value : $value, "$sort")) === null ? yield $value : $value;
        if (($value = services.call($here + 16, frame$2, 15, held, slots$2[1])) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = services.step($here, frame$2, 16)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_concat($here + 8, ($value = $read_table($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$2, 17, held, slots$2[1], " ")) === null ? yield $value : $value;
      }
      function anonymous$$make$36() {
        return define(at + 1976, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$36(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$37(site, frame$3) {
        var $first = at + 2160 + (site & 1);
        var $here;
        var $1, $value;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = ($value = add($here, upvalues$3[1].value, slots$3[0])) === null ? yield $value : $value;
        upvalues$3[1].value = $1;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 2)) === null) {
          yield $value;
        }
        $here += 16;
        return results(site, [upvalues$3[1].value, ($value = negate($here, upvalues$3[1].value)) === null ? yield $value : $value]);
      }
      function anonymous$$make$38() {
        return define(at + 2160, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$37(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$38(site, frame$2) {
        var $first = at + 2136 + (site & 1);
        var $here;
        var $1, $2, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { value: 0 };
        slots$2[0] = $1;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $1 = anonymous$$make$38();
        $2 = [null, slots$2[0]];
        return services.closure(38, $1, $2, undefined);
      }
      function anonymous$$make$37() {
        return define(at + 2136, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$38(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$39(site, frame$2) {
        var $first = at + 2208 + (site & 1);
        var $here;
        var $1, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: [undefined, ...(held = slots$2[0], allValues(($value = services.call($here + 10, frame$2, 2, held, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value))], hash: null };
        slots$2[1] = $1;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        $here += 16;
        return results(site, [($value = length($here, slots$2[1])) === null ? yield $value : $value, (held = frame$2.at = 4, ($value = getIndex($here, slots$2[1], 1)) === null ? yield $value : $value), ($value = getIndex($here, slots$2[1], (held = (held = frame$2.at = 5, ($value = length($here, slots$2[1])) === null ? yield $value : $value), held$2 = frame$2.at = 6, held))) === null ? yield $value : $value]);
      }
      function anonymous$$make$39() {
        return define(at + 2208, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$39(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$40(site, frame$2) {
        var $first = at + 2256 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        held = slots$2[0];
        return ($value = services.call($here + 8, frame$2, 2, held, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value;
      }
      function anonymous$$make$40() {
        return define(at + 2256, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$40(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$41(site, frame$2) {
        var $first = at + 2296 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        held = slots$2[0];
        return ($value = services.tailCall($here + 8, frame$2, 2, held, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value;
      }
      function anonymous$$make$41() {
        return define(at + 2296, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$41(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$42(site, frame$2) {
        var $first = at + 2336 + (site & 1);
        var $here;
        var $1, $2, $3, $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = services.leave;
        held = ($value = getField($here, upvalues$2[1].value, "$select")) === null ? yield $value : $value;
        $2 = ($value = services.call($here + 8, frame$2, 2, held, "#", ...allValues(($value = services.varargs($here - 6, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value;
        $3 = allValues(($value = services.varargs($here - 6, frame$2)) === null ? yield $value : $value);
        return tail(site, $here - 8, $1)(site + 33554432, frame$2, 3, $2, ...$3);
      }
      function anonymous$$make$42() {
        return define(at + 2336, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$42(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$43(site, frame$2) {
        var $first = at + 2384 + (site & 1);
        var $here;
        var held, $value, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        if ($here = $first + 8, held = ($value = services.step($here, frame$2, 1)) === null ? yield $value : $value, ($value = equals($here + 8, slots$2[2], 0)) === null ? yield $value : $value) {
          if (($value = services.step($here, frame$2, 2)) === null) {
            yield $value;
          }
          return results(site, [slots$2[3], "done"]);
        }
        $here += 16;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here, slots$2[1], "$bounce")) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 24, frame$2, 6, held, slots$2[1], slots$2[0], (held$2 = frame$2.at = 4, ($value = subtract($here + 8, slots$2[2], 1)) === null ? yield $value : $value), (held$2 = frame$2.at = 5, ($value = add($here + 16, slots$2[3], 1)) === null ? yield $value : $value))) === null ? yield $value : $value;
      }
      function anonymous$$make$43() {
        return define(at + 2384, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$43(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$44(site, frame$3) {
        var $first = at + 2480 + (site & 1);
        var $here;
        var held, $value;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        if ($here = $first + 8, held = ($value = services.step($here, frame$3, 1)) === null ? yield $value : $value, ($value = lessThan($here + 8, slots$3[1], upvalues$3[1].value)) === null ? yield $value : $value) {
          if (($value = services.step($here, frame$3, 2)) === null) {
            yield $value;
          }
          $here += 16;
          return results(site, [($value = add($here, slots$3[1], 1)) === null ? yield $value : $value, (held = frame$3.at = 3, ($value = multiply($here + 8, slots$3[1], slots$3[1])) === null ? yield $value : $value)]);
        }
        if (($value = services.step($here, frame$3, 4)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$45() {
        return define(at + 2480, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$44(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$45(site, frame$2) {
        var $first = at + 2464 + (site & 1);
        var $here;
        var $1, $2, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        return results(site, [($1 = anonymous$$make$45(), $2 = [null, slots$2[0]], services.closure(45, $1, $2, undefined)), undefined, 0]);
      }
      function anonymous$$make$44() {
        return define(at + 2464, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$45(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$46(site, frame$2) {
        var $first = at + 2536 + (site & 1);
        var $here;
        var $1, $value, index, value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        slots$2[0] = $1;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $1 = openLoop($here + 8, allValues(($value = services.iterate($here + 2, frame$2, 3, 7, 1, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value));
        for (; (index = ($value = advance($first + 24, $1)) === null ? yield $value : $value) !== undefined; ) {
          value = $1.value;
          slots$2[5] = index;
          slots$2[6] = value;
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 4)) === null) {
            yield $value;
          }
          $here += 16;
          if (($value = setIndex($here, slots$2[0], ($value = add($here + 8, (held = ($value = length($here, slots$2[0])) === null ? yield $value : $value, held$2 = frame$2.at = 5, held), 1)) === null ? yield $value : $value, ($value = concat($here + 24, slots$2[5], (held = frame$2.at = 6, ($value = concat($here + 16, ":", slots$2[6])) === null ? yield $value : $value))) === null ? yield $value : $value)) === null) {
            yield $value;
          }
          $here = $first + 16;
          if (($value = services.step($here, frame$2, 7)) === null) {
            yield $value;
          }
        }
        if ($1.closes) {
          if (($value = closeLast($first + 40)) === null) {
            yield $value;
          }
        }
        frame$2.pass(8);
        $here = $first + 64;
        if (($value = services.step($here, frame$2, 9)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_concat($here + 8, ($value = $read_table($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$2, 10, held, slots$2[0], " ")) === null ? yield $value : $value;
      }
      function anonymous$$make$46() {
        return define(at + 2536, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$46(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$47(site, frame$2) {
        var $first = at + 2648 + (site & 1);
        var $here;
        var $1, held, $value, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        if ($here = $first + 8, held = ($value = services.step($here, frame$2, 1)) === null ? yield $value : $value, ($value = equals($here + 8, slots$2[2], 0)) === null ? yield $value : $value) {
          if (($value = services.step($here, frame$2, 2)) === null) {
            yield $value;
          }
          $here += 16;
          held = ($value = $read_yield($here + 8, ($value = $read_coroutine($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
          return ($value = services.tailCall($here + 16, frame$2, 3, held, "bottom")) === null ? yield $value : $value;
        }
        $here += 40;
        if (($value = services.step($here, frame$2, 4)) === null) {
          yield $value;
        }
        slots$2[3] = 0;
        $here += 8;
        if (($value = services.step($here, frame$2, 5)) === null) {
          yield $value;
        }
        for (var turn = 1; turn <= 2; turn += 1) {
          slots$2[7] = turn;
          $here = $first + 56;
          if (($value = services.step($here, frame$2, 6)) === null) {
            yield $value;
          }
          $here += 8;
          $1 = ($value = add($here + 32, slots$2[3], (held = ($value = multiply($here + 24, slots$2[7], (held = (held = ($value = getField($here, slots$2[1], "$descend")) === null ? yield $value : $value, ($value = services.call($here + 16, frame$2, 8, held, slots$2[1], slots$2[0], (held$2 = frame$2.at = 7, ($value = subtract($here + 8, slots$2[2], 1)) === null ? yield $value : $value))) === null ? yield $value : $value), held$2 = frame$2.at = 9, held))) === null ? yield $value : $value, held$2 = frame$2.at = 10, held))) === null ? yield $value : $value;
          slots$2[3] = $1;
          $here = $first + 56;
          if (($value = services.step($here, frame$2, 11)) === null) {
            yield $value;
          }
        }
        $here = $first + 104;
        if (($value = services.step($here, frame$2, 12)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = add($here + 24, slots$2[3], (held = (held = ($value = $read_yield($here + 8, ($value = $read_coroutine($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value, ($value = services.call($here + 16, frame$2, 13, held, slots$2[2])) === null ? yield $value : $value), held$2 = frame$2.at = 14, held))) === null ? yield $value : $value;
      }
      function anonymous$$make$47() {
        return define(at + 2648, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$47(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$48(site, frame$2) {
        var $first = at + 2808 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here + 8, ($value = $read_coroutine($here, upvalues$2[1].value)) === null ? yield $value : $value, "$create")) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$2, 2, held, slots$2[0])) === null ? yield $value : $value;
      }
      function anonymous$$make$48() {
        return define(at + 2808, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$48(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$49(site, frame$2) {
        var $first = at + 2864 + (site & 1);
        var $here;
        var $1, $value, held, held$2, held$3;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        slots$2[1] = $1;
        $here += 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here + 8, ($value = $read_coroutine($here, upvalues$2[1].value)) === null ? yield $value : $value, "$resume")) === null ? yield $value : $value;
        $1 = allValues(($value = services.call($here + 18, frame$2, 3, held, slots$2[0], ...allValues(($value = services.varargs($here - 6, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value);
        var succeeded = $1[0];
        var value = $1[1];
        slots$2[2] = succeeded;
        succeeded = undefined;
        slots$2[3] = value;
        value = undefined;
        for (; ($here = $first + 48, held = ($value = services.step($here, frame$2, 4)) === null ? yield $value : $value, (held$2 = (held$2 = ($value = getField($here + 16, ($value = $read_coroutine($here + 8, upvalues$2[1].value)) === null ? yield $value : $value, "$status")) === null ? yield $value : $value, ($value = services.call($here + 24, frame$2, 5, held$2, slots$2[0])) === null ? yield $value : $value), held$3 = frame$2.at = 6, held$2) === "suspended"); ) {
          $here += 32;
          if (($value = services.step($here, frame$2, 7)) === null) {
            yield $value;
          }
          $here += 8;
          if (($value = setIndex($here, slots$2[1], ($value = add($here + 8, (held = ($value = length($here, slots$2[1])) === null ? yield $value : $value, held$2 = frame$2.at = 8, held), 1)) === null ? yield $value : $value, (held = (held = frame$2.at = 9, ($value = $read_tostring($here + 16, upvalues$2[1].value)) === null ? yield $value : $value), ($value = services.call($here + 24, frame$2, 10, held, slots$2[3])) === null ? yield $value : $value))) === null) {
            yield $value;
          }
          $here += 32;
          if (($value = services.step($here, frame$2, 11)) === null) {
            yield $value;
          }
          var assigned = undefined;
          var assigned$2 = undefined;
          $here += 8;
          held = ($value = getField($here + 8, ($value = $read_coroutine($here, upvalues$2[1].value)) === null ? yield $value : $value, "$resume")) === null ? yield $value : $value;
          $1 = allValues(($value = services.call($here + 26, frame$2, 13, held, slots$2[0], (held$2 = frame$2.at = 12, ($value = length($here + 16, slots$2[1])) === null ? yield $value : $value))) === null ? yield $value : $value);
          assigned$2 = $1[1];
          assigned = $1[0];
          slots$2[3] = assigned$2;
          slots$2[2] = assigned;
        }
        $here = $first + 160;
        if (($value = services.step($here, frame$2, 14)) === null) {
          yield $value;
        }
        $here += 8;
        return results(site, [(held = ($value = $read_concat($here + 8, ($value = $read_table($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value, ($value = services.call($here + 16, frame$2, 15, held, slots$2[1], " ")) === null ? yield $value : $value), slots$2[2], slots$2[3]]);
      }
      function anonymous$$make$49() {
        return define(at + 2864, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$49(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$50(site, frame$3) {
        var $first = at + 3096 + (site & 1);
        var $here;
        var $value, held$3;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held$3 = ($value = $read_yield($here + 8, ($value = $read_coroutine($here, upvalues$3[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$3, 2, held$3, slots$3[1])) === null ? yield $value : $value;
      }
      function anonymous$$make$51() {
        return define(at + 3096, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$50(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$51(site, frame$3) {
        var $first = at + 3136 + (site & 1);
        var $here;
        var $value, held$3;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held$3 = ($value = $read_yield($here + 8, ($value = $read_coroutine($here, upvalues$3[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$3, 2, held$3, "add")) === null ? yield $value : $value;
      }
      function anonymous$$make$52() {
        return define(at + 3136, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$51(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$52(site, frame$3) {
        var $first = at + 3176 + (site & 1);
        var $here;
        var $value, held$3;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held$3 = ($value = $read_yield($here + 8, ($value = $read_coroutine($here, upvalues$3[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$3, 2, held$3, "less")) === null ? yield $value : $value;
      }
      function anonymous$$make$53() {
        return define(at + 3176, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$52(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$53(site, frame$2) {
        var $first = at + 3072 + (site & 1);
        var $here;
        var $1, $2, $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_setmetatable($here, upvalues$2[1].value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 128, frame$2, 5, held, { meta: undefined, arr: $NO_ITEMS, hash: null }, { meta: undefined, arr: $NO_ITEMS, hash: null, $__index: watchIndexer((held$2 = frame$2.pass(2), $1 = anonymous$$make$51(), $2 = [null, upvalues$2[1]], services.closure(51, $1, $2, undefined))), $__add: watchOperator((held$2 = frame$2.pass(3), $1 = anonymous$$make$52(), $2 = [null, upvalues$2[1]], services.closure(52, $1, $2, undefined))), $__lt: watchOperator((held$2 = frame$2.pass(4), $1 = anonymous$$make$53(), $2 = [null, upvalues$2[1]], services.closure(53, $1, $2, undefined))) })) === null ? yield $value : $value;
      }
      function anonymous$$make$50() {
        return define(at + 3072, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$53(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$54(site, frame$2) {
        var $first = at + 3240 + (site & 1);
        var $here;
        var $value, held, held$2;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = (($value = lessThan($here, slots$2[0], slots$2[0])) === null ? yield $value : $value) && (($value = add($here + 24, ($value = add($here + 16, (held = frame$2.at = 2, ($value = getField($here + 8, slots$2[0], "$missing")) === null ? yield $value : $value), (held = frame$2.at = 3, ($value = add($here + 8, slots$2[0], 1)) === null ? yield $value : $value))) === null ? yield $value : $value, (held = (held = frame$2.at = 4, ($value = getIndex($here + 8, slots$2[0], 5)) === null ? yield $value : $value), held$2 = frame$2.at = 5, held))) === null ? yield $value : $value);
        held$2 = frame$2.pass(6);
        return held;
      }
      function anonymous$$make$54() {
        return define(at + 3240, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$54(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$55(site, frame$2) {
        var $first = at + 3304 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here, upvalues$2[1].value, "$error")) === null ? yield $value : $value;
        if (($value = services.call($here + 8, frame$2, 2, held, slots$2[0], slots$2[1])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$55() {
        return define(at + 3304, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$55(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$56(site, frame$2) {
        var $first = at + 3352 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        held = slots$2[0];
        if (($value = services.call($here + 8, frame$2, 2, held, ...allValues(($value = services.varargs($here + 2, frame$2)) === null ? yield $value : $value))) === null) {
          yield $value;
        }
        $here += 16;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        return "not reached";
      }
      function anonymous$$make$56() {
        return define(at + 3352, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$56(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$57(site, frame$2) {
        var $first = at + 3400 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = getField($here + 8, ($value = getField($here, slots$2[0], "$inner")) === null ? yield $value : $value, "$value")) === null ? yield $value : $value;
      }
      function anonymous$$make$57() {
        return define(at + 3400, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$57(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$58(site, frame$2) {
        var $first = at + 3448 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here, upvalues$2[1].value, "$pcall")) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 8, frame$2, 2, held, slots$2[0], ...allValues(($value = services.varargs($here - 6, frame$2)) === null ? yield $value : $value))) === null ? yield $value : $value;
      }
      function anonymous$$make$58() {
        return define(at + 3448, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$58(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$59(site, frame$3) {
        var $first = at + 3520 + (site & 1);
        var $here;
        var $value, held$2, held$3;
        var slots$3 = frame$3.slots;
        var upvalues$3 = frame$3.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$3, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = concat($here + 16, "handled ", (held$2 = (held$2 = ($value = $read_tostring($here, upvalues$3[1].value)) === null ? yield $value : $value, ($value = services.call($here + 8, frame$3, 2, held$2, slots$3[0])) === null ? yield $value : $value), held$3 = frame$3.at = 3, held$2))) === null ? yield $value : $value;
      }
      function anonymous$$make$60() {
        return define(at + 3520, function anonymous$(site, frame$3) {
          return startOnly(site, anonymous$$twin$59(deepened(site), frame$3));
        });
      }
      function* anonymous$$twin$60(site, frame$2) {
        var $first = at + 3496 + (site & 1);
        var $here;
        var $1, $2, $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = getField($here, upvalues$2[1].value, "$xpcall")) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 48, frame$2, 2, held, slots$2[0], ($1 = anonymous$$make$60(), $2 = [null, upvalues$2[1]], services.closure(60, $1, $2, undefined)))) === null ? yield $value : $value;
      }
      function anonymous$$make$59() {
        return define(at + 3496, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$60(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$61(site, frame$2) {
        var $first = at + 3584 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setField($here, upvalues$2[1].value, "$sharedGlobal", slots$2[0])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        return noResults(site);
      }
      function anonymous$$make$61() {
        return define(at + 3584, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$61(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$62(site, frame$2) {
        var $first = at + 3624 + (site & 1);
        var $here;
        var $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        return ($value = getField($here, upvalues$2[1].value, "$sharedGlobal")) === null ? yield $value : $value;
      }
      function anonymous$$make$62() {
        return define(at + 3624, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$62(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$63(site, frame$2) {
        var $first = at + 3664 + (site & 1);
        var $here;
        var $value, held;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        held = ($value = $read_floor($here + 8, ($value = $read_math($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        return ($value = services.tailCall($here + 16, frame$2, 2, held, slots$2[0])) === null ? yield $value : $value;
      }
      function anonymous$$make$63() {
        return define(at + 3664, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$63(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$64(site, frame$2) {
        var $first = at + 3720 + (site & 1);
        var $here;
        var $1, $value;
        var slots$2 = frame$2.slots;
        var upvalues$2 = frame$2.cells;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 1)) === null) {
          yield $value;
        }
        $here += 8;
        $1 = ($value = $read_floor($here + 8, ($value = $read_math($here, upvalues$2[1].value)) === null ? yield $value : $value)) === null ? yield $value : $value;
        slots$2[1] = $1;
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 2)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = $set_floor($here + 8, ($value = $read_math($here, upvalues$2[1].value)) === null ? yield $value : $value, slots$2[0])) === null) {
          yield $value;
        }
        $here = $first + 8;
        if (($value = services.step($here, frame$2, 3)) === null) {
          yield $value;
        }
        return slots$2[1];
      }
      function anonymous$$make$64() {
        return define(at + 3720, function anonymous$(site, frame$2) {
          return startOnly(site, anonymous$$twin$64(deepened(site), frame$2));
        });
      }
      function* anonymous$$twin$65(site, frame) {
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
        $1 = { meta: undefined, arr: $NO_ITEMS, hash: null };
        $1 = { value: $1 };
        slots[1] = $1;
        $here += 8;
        if (($value = services.step($here, frame, 3)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setField($here, slots[1].value, "$__index", watchIndexer(slots[1].value))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 4)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = setField($here, slots[0], "$Shape", slots[1].value)) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 5)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = $set_new($here, slots[1].value, (held = ($1 = anonymous$$make(), $2 = [null, upvalues[1], slots[1]], services.closure(1, $1, $2, undefined)), held$2 = frame.pass(6), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 7)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = $set_area($here, slots[1].value, ($1 = anonymous$$make$2(), $2 = [null], services.closure(2, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 8)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = $set_describe($here, slots[1].value, ($1 = anonymous$$make$3(), $2 = [null], services.closure(3, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 9)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = $set_kind($here, slots[1].value, ($1 = anonymous$$make$4(), $2 = [null], services.closure(4, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 10)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[1].value, "$grow", ($1 = anonymous$$make$5(), $2 = [null], services.closure(5, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 11)) === null) {
          yield $value;
        }
        $here += 72;
        if (($value = setField($here, slots[1].value, "$__add", watchOperator(($1 = anonymous$$make$6(), $2 = [null, slots[1]], services.closure(6, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 12)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = setField($here, slots[1].value, "$__eq", watchOperator(($1 = anonymous$$make$7(), $2 = [null], services.closure(7, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 13)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = setField($here, slots[1].value, "$__lt", watchOperator(($1 = anonymous$$make$8(), $2 = [null], services.closure(8, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 14)) === null) {
          yield $value;
        }
        $here += 48;
        if (($value = setField($here, slots[1].value, "$__concat", watchOperator(($1 = anonymous$$make$9(), $2 = [null], services.closure(9, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 15)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[1].value, "$__call", watchOperator(($1 = anonymous$$make$10(), $2 = [null], services.closure(10, $1, $2, undefined))))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 16)) === null) {
          yield $value;
        }
        $here += 152;
        if (($value = setField($here, slots[0], "$derive", (held = ($1 = anonymous$$make$11(), $2 = [null, upvalues[1]], services.closure(11, $1, $2, undefined)), held$2 = frame.pass(17), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 18)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = $set_describe($here, slots[0], ($1 = anonymous$$make$14(), $2 = [null], services.closure(14, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 19)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = setField($here, slots[0], "$operate", ($1 = anonymous$$make$15(), $2 = [null], services.closure(15, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 20)) === null) {
          yield $value;
        }
        $here += 48;
        if (($value = setField($here, slots[0], "$setKind", ($1 = anonymous$$make$16(), $2 = [null], services.closure(16, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 21)) === null) {
          yield $value;
        }
        $here += 48;
        if (($value = setField($here, slots[0], "$setIndexer", ($1 = anonymous$$make$18(), $2 = [null, upvalues[1]], services.closure(18, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 22)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$swap", ($1 = anonymous$$make$19(), $2 = [null, upvalues[1]], services.closure(19, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 23)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$metatableOf", ($1 = anonymous$$make$20(), $2 = [null, upvalues[1]], services.closure(20, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 24)) === null) {
          yield $value;
        }
        $here += 120;
        if (($value = setField($here, slots[0], "$guard", (held = ($1 = anonymous$$make$21(), $2 = [null, upvalues[1]], services.closure(21, $1, $2, undefined)), held$2 = frame.pass(25), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 26)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = $set_label($here, slots[0], ($1 = anonymous$$make$23(), $2 = [null], services.closure(23, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 27)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = setField($here, slots[0], "$body", ($1 = anonymous$$make$24(), $2 = [null], services.closure(24, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 28)) === null) {
          yield $value;
        }
        $here += 88;
        if (($value = setField($here, slots[0], "$advance", (held = ($1 = anonymous$$make$25(), $2 = [null], services.closure(25, $1, $2, undefined)), held$2 = frame.pass(29), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 30)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = setField($here, slots[0], "$readBody", ($1 = anonymous$$make$26(), $2 = [null], services.closure(26, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 31)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$setBody", ($1 = anonymous$$make$27(), $2 = [null], services.closure(27, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 32)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = setField($here, slots[0], "$generator", ($1 = anonymous$$make$28(), $2 = [null], services.closure(28, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 33)) === null) {
          yield $value;
        }
        $here += 120;
        if (($value = setField($here, slots[0], "$draw", (held = ($1 = anonymous$$make$29(), $2 = [null], services.closure(29, $1, $2, undefined)), held$2 = frame.pass(34), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 35)) === null) {
          yield $value;
        }
        $here += 24;
        if (($value = setField($here, slots[0], "$list", ($1 = anonymous$$make$30(), $2 = [null], services.closure(30, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 36)) === null) {
          yield $value;
        }
        $here += 64;
        if (($value = setField($here, slots[0], "$floats", (held = ($1 = anonymous$$make$31(), $2 = [null], services.closure(31, $1, $2, undefined)), held$2 = frame.pass(37), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 38)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$push", ($1 = anonymous$$make$32(), $2 = [null], services.closure(32, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 39)) === null) {
          yield $value;
        }
        $here += 80;
        if (($value = setField($here, slots[0], "$sum", (held = ($1 = anonymous$$make$33(), $2 = [null, upvalues[1]], services.closure(33, $1, $2, undefined)), held$2 = frame.pass(40), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 41)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$get", ($1 = anonymous$$make$34(), $2 = [null], services.closure(34, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 42)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$set", ($1 = anonymous$$make$35(), $2 = [null], services.closure(35, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 43)) === null) {
          yield $value;
        }
        $here += 152;
        if (($value = setField($here, slots[0], "$contents", (held = ($1 = anonymous$$make$36(), $2 = [null, upvalues[1]], services.closure(36, $1, $2, undefined)), held$2 = frame.pass(44), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 45)) === null) {
          yield $value;
        }
        $here += 64;
        if (($value = setField($here, slots[0], "$counter", (held = ($1 = anonymous$$make$37(), $2 = [null], services.closure(37, $1, $2, undefined)), held$2 = frame.pass(46), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 47)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$call", ($1 = anonymous$$make$39(), $2 = [null], services.closure(39, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 48)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$first", ($1 = anonymous$$make$40(), $2 = [null], services.closure(40, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 49)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$pass", ($1 = anonymous$$make$41(), $2 = [null], services.closure(41, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 50)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = $set_count($here, slots[0], ($1 = anonymous$$make$42(), $2 = [null, upvalues[1]], services.closure(42, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 51)) === null) {
          yield $value;
        }
        $here += 72;
        if (($value = setField($here, slots[0], "$bounce", (held = ($1 = anonymous$$make$43(), $2 = [null], services.closure(43, $1, $2, undefined)), held$2 = frame.pass(52), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 53)) === null) {
          yield $value;
        }
        $here += 64;
        if (($value = setField($here, slots[0], "$range", (held = ($1 = anonymous$$make$44(), $2 = [null], services.closure(44, $1, $2, undefined)), held$2 = frame.pass(54), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 55)) === null) {
          yield $value;
        }
        $here += 104;
        if (($value = setField($here, slots[0], "$collect", (held = ($1 = anonymous$$make$46(), $2 = [null, upvalues[1]], services.closure(46, $1, $2, undefined)), held$2 = frame.pass(56), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 57)) === null) {
          yield $value;
        }
        $here += 152;
        if (($value = setField($here, slots[0], "$descend", (held = ($1 = anonymous$$make$47(), $2 = [null, upvalues[1]], services.closure(47, $1, $2, undefined)), held$2 = frame.pass(58), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 59)) === null) {
          yield $value;
        }
        $here += 48;
        if (($value = setField($here, slots[0], "$thread", ($1 = anonymous$$make$48(), $2 = [null, upvalues[1]], services.closure(48, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 60)) === null) {
          yield $value;
        }
        $here += 200;
        if (($value = setField($here, slots[0], "$drive", (held = ($1 = anonymous$$make$49(), $2 = [null, upvalues[1]], services.closure(49, $1, $2, undefined)), held$2 = frame.pass(61), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 62)) === null) {
          yield $value;
        }
        $here += 160;
        if (($value = setField($here, slots[0], "$pauser", (held = ($1 = anonymous$$make$50(), $2 = [null, upvalues[1]], services.closure(50, $1, $2, undefined)), held$2 = frame.pass(63), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 64)) === null) {
          yield $value;
        }
        $here += 56;
        if (($value = setField($here, slots[0], "$touch", ($1 = anonymous$$make$54(), $2 = [null], services.closure(54, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 65)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$raise", ($1 = anonymous$$make$55(), $2 = [null, upvalues[1]], services.closure(55, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 66)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$relay", (held = ($1 = anonymous$$make$56(), $2 = [null], services.closure(56, $1, $2, undefined)), held$2 = frame.pass(67), held))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 68)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$fault", ($1 = anonymous$$make$57(), $2 = [null], services.closure(57, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 69)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$try", ($1 = anonymous$$make$58(), $2 = [null, upvalues[1]], services.closure(58, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 70)) === null) {
          yield $value;
        }
        $here += 80;
        if (($value = setField($here, slots[0], "$handle", ($1 = anonymous$$make$59(), $2 = [null, upvalues[1]], services.closure(59, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 71)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$setGlobal", ($1 = anonymous$$make$61(), $2 = [null, upvalues[1]], services.closure(61, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 72)) === null) {
          yield $value;
        }
        $here += 32;
        if (($value = setField($here, slots[0], "$getGlobal", ($1 = anonymous$$make$62(), $2 = [null, upvalues[1]], services.closure(62, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 73)) === null) {
          yield $value;
        }
        $here += 48;
        if (($value = $set_floor($here, slots[0], ($1 = anonymous$$make$63(), $2 = [null, upvalues[1]], services.closure(63, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 74)) === null) {
          yield $value;
        }
        $here += 40;
        if (($value = setField($here, slots[0], "$replaceFloor", ($1 = anonymous$$make$64(), $2 = [null, upvalues[1]], services.closure(64, $1, $2, undefined)))) === null) {
          yield $value;
        }
        $here += 8;
        if (($value = services.step($here, frame, 75)) === null) {
          yield $value;
        }
        return slots[0];
      }
      $here = $first + 3768;
      $1 = services.runMain;
      $2 = define(at + 8, function anonymous$(site, frame) {
        return startOnly(site, anonymous$$twin$65(deepened(site), frame));
      });
      return tail(site, $here, $1)(site + 33554432, chunk, $2, ...varargs);
    };
  }
});
