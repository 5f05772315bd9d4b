package dev.clause.processor.generators;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random pattern: its text, and the ways in which a value extends some bindings by matching it.
 */
record Shape(
    String text, BiFunction<Object, Map<String, Object>, Stream<Map<String, Object>>> match) {
  static final Shape ANY = where("_", value -> true);

  static Shape where(String text, Predicate<Object> test) {
    return new Shape(text, (value, bound) -> test.test(value) ? Stream.of(bound) : Stream.empty());
  }

  /** Matches the parts of a value; {@code split} gives null for a value of another shape. */
  static Shape of(String text, List<Shape> parts, Function<Object, List<?>> split) {
    return new Shape(
        text,
        (value, bound) -> {
          List<?> values = split.apply(value);
          Stream<Map<String, Object>> ways = values == null ? Stream.empty() : Stream.of(bound);
          for (int i = 0; values != null && i < parts.size(); i++) {
            Shape part = parts.get(i);
            Object own = values.get(i);
            ways = ways.flatMap(way -> part.match.apply(own, way));
          }
          return ways;
        });
  }

  static Shape either(Shape a, Shape b) {
    return new Shape(
        "(" + a.text + " or " + b.text + ")",
        (value, bound) -> Stream.concat(a.match.apply(value, bound), b.match.apply(value, bound)));
  }

  static String joined(List<Shape> shapes) {
    return shapes.stream().map(Shape::text).collect(Collectors.joining(", "));
  }
}
