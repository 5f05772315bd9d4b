package dev.clause.benchmarks;

import dev.clause.Clauses;
import java.util.List;

/** A table with operators in its results. */
final class Areas {
  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record Rect(double width, double height) implements Shape {}

  record Triangle(double base, double height) implements Shape {}

  record Ring(double outer, double inner) implements Shape {}

  private Areas() {}

  @Clauses(
      """
      Circle(r)      -> Math.PI * r * r
      Rect(w, h)     -> w * h
      Triangle(b, h) -> b * h / 2
      Ring(o, i)     -> o > i ? Math.PI * (o * o - i * i) : 0
      """)
  static double area(Shape shape) {
    return AreasDispatcher.area(shape);
  }

  static double plain(Shape shape) {
    if (shape instanceof Circle circle) {
      return Math.PI * circle.radius() * circle.radius();
    } else if (shape instanceof Rect rect) {
      return rect.width() * rect.height();
    } else if (shape instanceof Triangle triangle) {
      return triangle.base() * triangle.height() / 2;
    }
    Ring ring = (Ring) shape;
    return ring.outer() > ring.inner()
        ? Math.PI * (ring.outer() * ring.outer() - ring.inner() * ring.inner())
        : 0;
  }

  static Workload<Shape> workload() {
    return Workload.of(
        "a table with operators",
        random -> {
          double a = random.nextDouble(100);
          double b = random.nextDouble(100);
          return List.of(new Circle(a), new Rect(a, b), new Triangle(a, b), new Ring(a, b))
              .get(random.nextInt(4));
        },
        shape -> (long) area(shape),
        shape -> (long) plain(shape));
  }
}
