import dev.clause.Clause;
import dev.clause.Head;

class Areas {
  sealed interface Shape {}
  record Circle(double radius) implements Shape {}
  record Rectangle(double width, double height) implements Shape {}

  @Head
  @Clause("Rectangle(w, h) when w <= 0 or h <= 0 -> 0")
  static double area(Shape shape) { return AreasDispatcher.area(shape); }

  @Clause("Rectangle(w, h)")
  static double box(double w, double h) { return w * h; }

  @Clause("%Circle{radius: r}")
  static double disc(double r) { return Math.PI * r * r; }
}
