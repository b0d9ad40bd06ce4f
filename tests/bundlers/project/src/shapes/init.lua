local shapes = { name = "shapes" }
function shapes.area() return require("shapes.square").side ^ 2 end
return shapes
