local stack = require "src.stack"

describe("a stack", function()
  local numbers
  before_each(function() numbers = stack.new() end)

  it("gives the latest value first", function()
    numbers:push(1)
    numbers:push(2)
    assert.are.same({ 2, 1 }, { numbers:pop(), numbers:pop() })
  end)

  it("can be watched", function()
    local push = spy.on(numbers, "push")
    numbers:push(3)
    assert.spy(push).was.called(1)
  end)

  insulate("in an environment of its own", function()
    it("sets a global", function() _G.leaked = true end)
  end)
  it("does not see that global", function() assert.is_nil(leaked) end)

  it("fails #wrong", function() assert.are.equal(1, #numbers) end)
  it("raises #wrong", function() numbers:pop() end)
  pending("has a size")
end)
