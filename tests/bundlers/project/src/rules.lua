return ... + bonus
