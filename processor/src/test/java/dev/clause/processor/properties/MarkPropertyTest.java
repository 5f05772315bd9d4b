package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.clause.FunctionClauseException;
import dev.clause.processor.generators.Dice;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Holds the marks of a failed call to an interpreter that tries each pattern from left to right.
 */
class MarkPropertyTest {
  /** The stretch of a pattern that failed, and the words after its carets. */
  private record Mark(int from, int to, String words) {
    Mark shifted(int offset) {
      return new Mark(from + offset, to + offset, words);
    }
  }

  /** {@code failure} gives null for a value that matches. */
  private record Shape(String text, Function<Object, Mark> failure) {
    static Shape whole(String text, Predicate<Object> matches) {
      return new Shape(
          text,
          value ->
              matches.test(value) ? null : new Mark(0, text.length(), "found " + shown(value)));
    }

    /** This, and then a pattern for a part, which is written at the offset. */
    Shape then(int offset, Shape part, UnaryOperator<Object> read) {
      return new Shape(
          text,
          value ->
              Optional.ofNullable(failure.apply(value))
                  .or(
                      () ->
                          Optional.ofNullable(part.failure.apply(read.apply(value)))
                              .map(mark -> mark.shifted(offset)))
                  .orElse(null));
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theFirstPartThatFailedIsMarked(@ForAll long seed, @ForAll Toolchain toolchain) {
    Dice dice = new Dice(seed);
    List<Shape> clauses = dice.several(12, () -> clause(dice));
    ClassLoader loader =
        toolchain
            .job(
                clauses.stream()
                    .map(clause -> "@Clause(\"" + clause.text + " -> 0\")\n")
                    .collect(
                        Collectors.joining(
                            "",
                            "import dev.clause.*;\nclass Subject {\n@Head\n",
                            "static int f(Object value, int n) { return 0; } }")))
            .options("-Aclause.unreachable=off")
            .run()
            .clean()
            .loader();
    int failures = 0;
    for (int call = 0; call < 300; call++) {
      List<Object> arguments = Arrays.asList(value(dice, 3), dice.below(6));
      if (clauses.stream().allMatch(clause -> clause.failure.apply(arguments) != null)) {
        String expected =
            clauses.stream()
                .map(clause -> lines(clause.text, clause.failure.apply(arguments)))
                .collect(Collectors.joining());
        assertThat(
                assertThrows(
                    FunctionClauseException.class,
                    () -> Build.call(loader, "SubjectDispatcher", "f", arguments.toArray())))
            .hasMessageThat()
            .endsWith("clauses tried:" + expected);
        failures++;
      }
    }
    assertThat(failures).isGreaterThan(0);
  }

  private static String lines(String clause, Mark mark) {
    return "\n    "
        + clause
        + " -> 0\n    "
        + " ".repeat(mark.from)
        + "^".repeat(mark.to - mark.from)
        + " "
        + mark.words;
  }

  private static String shown(Object value) {
    return value instanceof String ? "\"" + value + "\"" : String.valueOf(value);
  }

  private static Object value(Dice dice, int depth) {
    return switch (dice.below(depth == 0 ? 1 : 4)) {
      case 0 -> dice.pick(Arrays.asList(1, 2, "a", "ab", null));
      case 1 -> dice.several(dice.below(3), () -> value(dice, depth - 1));
      default -> {
        Map<String, Object> map = new TreeMap<>();
        dice.several(
            dice.below(4), () -> map.put(dice.pick(List.of("a", "b")), value(dice, depth - 1)));
        yield map;
      }
    };
  }

  /** Two patterns and a guard of two parts, for a list of the two arguments. */
  private static Shape clause(Dice dice) {
    Shape first = shape(dice, 2);
    int least = dice.below(4);
    int other = 4 + dice.below(2);
    String start = first.text + ", k when ";
    String above = "k > " + least;
    String apart = "n != " + other;
    UnaryOperator<Object> second = arguments -> ((List<?>) arguments).get(1);
    return new Shape(start + above + " and " + apart, arguments -> null)
        .then(0, first, arguments -> ((List<?>) arguments).get(0))
        .then(
            start.length(),
            new Shape(above, k -> (int) k > least ? null : new Mark(0, above.length(), "k = " + k)),
            second)
        .then(
            start.length() + above.length() + " and ".length(),
            new Shape(
                apart, n -> (int) n != other ? null : new Mark(0, apart.length(), "n = " + n)),
            second);
  }

  private static Shape shape(Dice dice, int depth) {
    int roll = dice.below(depth == 0 ? 1 : 5);
    if (roll == 0) {
      return dice.pick(
          List.of(
              Shape.whole("1", Integer.valueOf(1)::equals),
              Shape.whole("'a'", "a"::equals),
              Shape.whole("nil", Objects::isNull),
              Shape.whole("String _", String.class::isInstance),
              Shape.whole("2 or 'ab'", value -> Arrays.asList(2, "ab").contains(value))));
    }
    Shape a = shape(dice, depth - 1);
    Shape b = dice.oneIn(2) ? Shape.whole("_", value -> true) : shape(dice, depth - 1);
    if (roll == 1) {
      return Shape.whole(
              "[" + a.text + ", " + b.text + "]",
              value -> value instanceof List<?> list && list.size() == 2)
          .then(1, a, list -> ((List<?>) list).get(0))
          .then(a.text.length() + 3, b, list -> ((List<?>) list).get(1));
    }
    String start = "%{'a' => " + a.text + ", ";
    return Shape.whole(start + "'b' => " + b.text + "}", Map.class::isInstance)
        .then(2, entry("a", a), map -> map)
        .then(start.length(), entry("b", b), map -> map);
  }

  private static Shape entry(String key, Shape value) {
    return new Shape(
            "",
            map ->
                ((Map<?, ?>) map).containsKey(key) ? null : new Mark(0, key.length() + 2, "absent"))
        .then(key.length() + "'' => ".length(), value, map -> ((Map<?, ?>) map).get(key));
  }
}
