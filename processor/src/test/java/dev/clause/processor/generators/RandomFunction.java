package dev.clause.processor.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A random function, as Java source and as a naive interpreter that tries its clauses in turn. */
public final class RandomFunction {
  private record Clause(Shape patterns, List<Guards.Expr> guards, Map<String, Sort> variables) {}

  final String name;
  public final List<Sort> sorts;

  /** Clauses that were pasted in after the random ones. */
  public final List<String> pasted = new ArrayList<>();

  private final List<Clause> clauses = new ArrayList<>();

  public RandomFunction(World world, String name, List<Sort> sorts, int clauseCount) {
    this.name = name;
    this.sorts = sorts;
    while (clauses.size() < clauseCount) {
      Shapes shapes = new Shapes(world);
      List<Shape> patterns = sorts.stream().map(sort -> shapes.of(sort, 2)).toList();
      Shape all = Shape.of(Shape.joined(patterns), patterns, arguments -> (List<?>) arguments);
      clauses.add(new Clause(all, new Guards(world, shapes).alternatives(), shapes.variables));
    }
  }

  public int clauseCount() {
    return clauses.size();
  }

  /** The number of the first clause that matches, and its bindings; null if none does. */
  public List<Object> interpret(List<Object> arguments) {
    for (int i = 0; i < clauses.size(); i++) {
      Clause clause = clauses.get(i);
      for (Map<String, Object> bound :
          clause.patterns.match().apply(arguments, Map.of()).toList()) {
        if (clause.guards.isEmpty()
            || clause.guards.stream().anyMatch(guard -> passes(guard, bound))) {
          return Stream.concat(Stream.of(i), clause.variables.keySet().stream().map(bound::get))
              .toList();
        }
      }
    }
    return null;
  }

  private static boolean passes(Guards.Expr guard, Map<String, Object> bound) {
    try {
      return guard.holds(bound);
    } catch (Naive.Failure failure) {
      return false;
    }
  }

  /** The head on one line, and then each clause on one. */
  List<String> lines(boolean total) {
    String parameters =
        IntStream.range(0, sorts.size())
            .mapToObj(i -> sorts.get(i).java() + " a" + i)
            .collect(Collectors.joining(", "));
    List<String> lines =
        new ArrayList<>(
            List.of(
                "@Head(total = "
                    + total
                    + ") static List<Object> "
                    + name
                    + "("
                    + parameters
                    + ") { return null; }"));
    for (Clause clause : clauses) {
      String guard =
          clause.guards.stream().map(Guards.Expr::text).collect(Collectors.joining("; "));
      String declared =
          clause.variables.entrySet().stream()
              .map(v -> v.getValue().java() + " " + v.getKey())
              .collect(Collectors.joining(", "));
      String passed =
          clause.variables.keySet().stream()
              .map(variable -> ", " + variable)
              .collect(Collectors.joining());
      lines.add(
          line(
              clause.patterns.text() + "\", guard = \"" + guard,
              lines.size() - 1,
              declared,
              passed));
    }
    pasted.forEach(pattern -> lines.add(line(pattern, lines.size() - 1, "", "")));
    return lines;
  }

  private String line(String pattern, int number, String declared, String passed) {
    return "@Clause(pattern = \"%s\") %s static List<Object> %sc%d(%s) { return Arrays.<Object>asList(%d%s); }"
        .formatted(
            pattern, number % 4 == 3 ? "private" : "", name, number, declared, number, passed);
  }
}
