class Tank { litres; }
Tank::Tank(start) { litres = start; return this; }
Tank::Add(more) { return litres += more; }
Full() { return new Tank(100); }
