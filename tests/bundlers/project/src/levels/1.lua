return { name = "first" }
