// The expected output is model-derived from docs/tool.md.
class Shape { name, size; static made; static Count(); static Unit(); };
class Square : Shape { side; }
class Cube : Square { size; }
class Blank { value; }
class Picky { }
class Node { next; item; }

Shape::Shape(title) { name = title; size = "shape's"; made = Shape::Count() + 1; return this; }
Shape::Count() { return IsNull(made) ? 0 : made; }
Shape::Unit() { return new Square(1); }
Shape::Area() { return 0; }
Shape::size() { return size; }
Shape::Describe() { return name + " of " + this->Area() + Suffix(); }
Shape::Suffix() { return " (method)"; }
Suffix() { return "."; }

Square::Square(length) { Shape*->Shape("square"); side = length; return this; }
Square::Area() { return side * side; }

Cube::Cube(length) { Square*->Square(length); name = "cube"; size = "cube's"; return this; }
Cube::Area() { return 6 * Square*->Area(); }
Cube::Describe() { return "[" + Square *-> Describe() + "] " + Shape::Area() + " " + size + " " + made; }
Cube::Rename(name) { return name; }

Blank::Get() { return value; }
Picky::Picky() { return "not an object"; }

Node::Node(first, rest) { item = first; next = rest; return this; }
Node::Sum() { return item++ + (next ? next->Sum() : 0); }
Node::Self() { return this; }

Run(; cube, list, i)
{
  Echo(Shape::Count());
  Echo(new Shape("dot")->Describe());
  Echo(Shape::Unit()->Describe());
  cube = new Cube(2);
  Echo(cube->Describe());
  Echo(StringFormat("% % % % %", cube->size(), cube->Count(), Cube::Count(), cube->Rename("x"), name));
  Echo(StringFormat("% % % % %", new Blank()->Get(), new Picky(), IsClass(cube), IsClass(Map()), cube));
  Echo(StringFormat("% %", cube == cube, new Blank == new Blank));
  for (i = 1; i <= 100; i++) list = new Node(i, list);
  Echo(list->Sum() + " " + list->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()
    ->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Self()->Sum());
}
