return { side = 3, owner = function() return require("shapes").name end }
