package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Random patterns over random JSON must match in each library's tree as they do in plain maps and
 * lists.
 */
class JsonPropertyTest {
  /**
   * A pattern, and the values that it matches. JSON's null is {@link #NULL}, and an integer a
   * BigInteger.
   */
  private record Shape(String text, Predicate<Object> matches) {}

  private static final Object NULL =
      new Object() {
        @Override
        public String toString() {
          return "null";
        }
      };
  private static final List<Object> SCALARS =
      List.of(
          NULL,
          true,
          false,
          "",
          "1",
          "ab",
          "true",
          BigInteger.ONE,
          BigInteger.TWO,
          BigInteger.ONE.shiftLeft(40),
          BigInteger.ONE.shiftLeft(64).add(BigInteger.ONE),
          1.0,
          1.5);
  private static final Map<String, String> PARSERS =
      new TreeMap<>(
          Map.of(
              "com.fasterxml.jackson.databind.JsonNode",
                  "new com.fasterxml.jackson.databind.ObjectMapper().readTree(json)",
              "tools.jackson.databind.JsonNode",
                  "new tools.jackson.databind.ObjectMapper().readTree(json)",
              "com.google.gson.JsonElement", "com.google.gson.JsonParser.parseString(json)"));

  private static Object value(Random random, int depth) {
    int roll = random.nextInt(depth == 0 ? 1 : 3);
    List<Object> parts =
        Stream.generate(() -> value(random, depth - 1))
            .limit(roll == 0 ? 0 : random.nextInt(3))
            .toList();
    return roll == 0
        ? SCALARS.get(random.nextInt(SCALARS.size()))
        : roll == 1
            ? parts
            : IntStream.range(0, parts.size())
                .boxed()
                .collect(Collectors.toMap(i -> "k" + i, parts::get));
  }

  private static String json(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(JsonPropertyTest::json).toList().toString();
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(each -> json(each.getKey()) + ": " + json(each.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value instanceof String ? "\"" + value + "\"" : value.toString();
  }

  private static Shape shape(Random random, int depth, boolean inside) {
    int roll = random.nextInt(depth == 0 ? 2 : 5);
    Object scalar =
        SCALARS.get(
            inside ? random.nextInt(SCALARS.size()) : 1 + random.nextInt(SCALARS.size() - 1));
    List<Shape> kinds =
        List.of(
            new Shape("_", value -> true),
            new Shape("String _", String.class::isInstance),
            new Shape("boolean _", Boolean.class::isInstance),
            new Shape("int _", value -> value instanceof BigInteger n && n.bitLength() < 32),
            new Shape("long _", value -> value instanceof BigInteger n && n.bitLength() < 64),
            new Shape("BigInteger _", BigInteger.class::isInstance),
            new Shape("double _", Double.class::isInstance),
            new Shape("BigDecimal _", Number.class::isInstance),
            new Shape("0..1", BigInteger.ONE::equals),
            new Shape("'a' <> _", "ab"::equals),
            new Shape("_ <> 'e'", "true"::equals),
            new Shape("~r/[0-9]*/", value -> List.of("", "1").contains(value)),
            new Shape("[]", List.of()::equals));
    if (roll < 2) {
      return roll == 0
          ? new Shape(json(scalar).replace('"', '\''), scalar::equals)
          : kinds.get(random.nextInt(kinds.size()));
    }
    Shape part = shape(random, depth - 1, true);
    String key = "k" + random.nextInt(2);
    return roll == 2
        ? new Shape(
            "%{'" + key + "' => " + part.text + "}",
            value ->
                value instanceof Map<?, ?> map
                    && map.containsKey(key)
                    && part.matches.test(map.get(key)))
        : new Shape(
            "[" + part.text + (roll == 3 ? "]" : " | _]"),
            value ->
                value instanceof List<?> list
                    && (roll == 3 ? list.size() == 1 : !list.isEmpty())
                    && part.matches.test(list.get(0)));
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everyLibraryMatchesTheJsonThatItHolds(@ForAll long seed, @ForAll Toolchain toolchain) {
    Random random = new Random(seed);
    List<Shape> shapes =
        Stream.generate(() -> shape(random, 2, false))
            .filter(shape -> !shape.text.equals("_"))
            .limit(30)
            .toList();
    String clauses =
        IntStream.range(0, shapes.size())
            .mapToObj(i -> "@Clause(\"" + shapes.get(i).text + " -> " + i + "\")\n")
            .collect(Collectors.joining());
    PARSERS.forEach(
        (node, parser) -> {
          Build build =
              toolchain.compile(
                  "import dev.clause.*; class Tree { java.math.BigInteger named; @Head(otherwise = \"-1\")\n"
                      + clauses
                      + "static int f("
                      + node
                      + " node) { return TreeDispatcher.f(node); }"
                      + "static int of(String json) throws Exception { return f("
                      + parser
                      + "); } }");
          assertThat(
                  build.reports().stream()
                      .filter(report -> report.line() > 0 && !report.hasKey("unreachable"))
                      .toList())
              .isEmpty();
          ClassLoader loader = build.loader();
          for (int call = 0; call < 150; call++) {
            Object value = value(random, 2);
            int expected =
                IntStream.range(0, shapes.size())
                    .filter(i -> shapes.get(i).matches.test(value))
                    .findFirst()
                    .orElse(-1);
            assertWithMessage("%s on %s\n%s", node, json(value), clauses)
                .that(Build.call(loader, "Tree", "of", json(value)))
                .isEqualTo(expected);
            assertThat(build.reports().stream().map(Build.Report::line).toList())
                .doesNotContain(expected + 2);
          }
        });
  }
}
