package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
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
          1.1,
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
            new Shape("[]", List.of()::equals),
            new Shape("%{}", Map.class::isInstance),
            new Shape("List<?> _", List.class::isInstance),
            new Shape(
                "2..18446744073709551617",
                value -> value instanceof BigInteger n && n.compareTo(BigInteger.ONE) > 0));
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

  private static final List<Shape> GUARDS =
      List.of(
          new Shape("is_nil(x)", NULL::equals),
          new Shape("x != nil", value -> !value.equals(NULL)),
          new Shape("is_map(x)", Map.class::isInstance),
          new Shape("not is_list(x)", value -> !(value instanceof List)),
          new Shape("is_binary(x)", String.class::isInstance),
          new Shape("is_integer(x)", BigInteger.class::isInstance),
          new Shape("is_float(x)", Double.class::isInstance),
          new Shape("is_number(x)", Number.class::isInstance),
          new Shape("is_atom(x)", value -> value instanceof Boolean || value.equals(NULL)),
          new Shape("length(x) == 1", value -> value instanceof List<?> list && list.size() == 1),
          new Shape("x == []", List.of()::equals),
          new Shape("map_size(x) != 1", value -> value instanceof Map<?, ?> map && map.size() != 1),
          new Shape(
              "not is_map_key(x, 'k1')",
              value -> value instanceof Map<?, ?> map && !map.containsKey("k1")));

  /** Trees of each library from maps and lists, with numbers in classes that no parser gives. */
  private static final Map<String, String> BUILDERS =
      Map.of(
          "com.fasterxml.jackson.databind.JsonNode",
              jacksonBuilder("com.fasterxml.jackson.databind"),
          "tools.jackson.databind.JsonNode", jacksonBuilder("tools.jackson.databind"),
          "com.google.gson.JsonElement",
              "new com.google.gson.GsonBuilder().serializeNulls().create().toJsonTree(value)");

  private static String jacksonBuilder(String home) {
    return "value instanceof Float f ? %1$s.node.FloatNode.valueOf(f) : new %1$s.ObjectMapper().valueToTree(value)"
        .formatted(home);
  }

  private static Object inOtherClasses(Object value, Random random) {
    if (value instanceof List<?> list) {
      return list.stream().map(item -> inOtherClasses(item, random)).toList();
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> other = new HashMap<>();
      map.forEach((key, member) -> other.put(key, inOtherClasses(member, random)));
      return other;
    } else if (value instanceof BigInteger n && n.bitLength() < Short.SIZE) {
      return List.of(n, n.shortValue(), n.longValue(), new BigDecimal(n)).get(random.nextInt(4));
    }
    return value instanceof Double real
        ? (Object) real.floatValue()
        : value.equals(NULL) ? null : value;
  }

  private static Shape clause(Random random) {
    Shape guard = GUARDS.get(random.nextInt(GUARDS.size()));
    return switch (random.nextInt(12)) {
      case 0, 1 ->
          new Shape(
              "[x] when " + guard.text,
              value ->
                  value instanceof List<?> list
                      && list.size() == 1
                      && guard.matches.test(list.get(0)));
      case 2 ->
          new Shape(
              "%{'k0' => x} when " + guard.text,
              value ->
                  value instanceof Map<?, ?> map
                      && map.containsKey("k0")
                      && guard.matches.test(map.get("k0")));
      case 3 ->
          new Shape(
              "[x, x]",
              value ->
                  value instanceof List<?> list
                      && list.size() == 2
                      && list.get(0).equals(list.get(1)));
      default -> shape(random, 2, false);
    };
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void everyLibraryMatchesTheJsonThatItHolds(@ForAll long seed, @ForAll Toolchain toolchain) {
    Random random = new Random(seed);
    List<Shape> shapes =
        Stream.generate(() -> clause(random))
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
                      + "); } static int built(Object value) { "
                      + node
                      + " tree = "
                      + BUILDERS.get(node)
                      + "; return f(tree); } }");
          assertThat(
                  build.reports().stream()
                      .filter(report -> report.line() > 0 && !report.hasKey("unreachable"))
                      .toList())
              .isEmpty();
          ClassLoader loader = build.loader();
          for (int call = 0; call < 150; call++) {
            Object part = value(random, 1);
            Object value = call % 10 == 0 ? List.of(part, part) : value(random, 2);
            int expected =
                IntStream.range(0, shapes.size())
                    .filter(i -> shapes.get(i).matches.test(value))
                    .findFirst()
                    .orElse(-1);
            assertWithMessage("%s on %s\n%s", node, json(value), clauses)
                .that(Build.call(loader, "Tree", "of", json(value)))
                .isEqualTo(expected);
            Object built = inOtherClasses(value, random);
            assertWithMessage("%s built of %s\n%s", node, built, clauses)
                .that(Build.call(loader, "Tree", "built", built))
                .isEqualTo(expected);
            assertThat(build.reports().stream().map(Build.Report::line).toList())
                .doesNotContain(expected + 2);
          }
        });
  }
}
