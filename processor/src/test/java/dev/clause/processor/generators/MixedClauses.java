package dev.clause.processor.generators;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Clauses that mix kinds of value under open types. Many are mistakes, for the checker to strike
 * out.
 */
public final class MixedClauses {
  /** What the class with the clauses declares. {@code VALUES} holds no null at any depth. */
  public static final String MEMBERS =
      """
      enum Level { LOW, MID, HIGH }
      enum Word implements CharSequence {
        A, B;
        public int length() { return 1; }
        public char charAt(int index) { return "ab".charAt(name().charAt(index) - 'A'); }
        public CharSequence subSequence(int from, int to) { return toString().substring(from, to); }
        @Override public String toString() { return "" + charAt(0); }
      }
      record Pair(Object left, Object right) {}
      static Object json(String text) {
        try { return new com.fasterxml.jackson.databind.ObjectMapper().readTree(text.replace('`', '"')); }
        catch (java.io.IOException e) { throw new AssertionError(e); }
      }
      static List<Object> values() {
        return List.of(
            0, 1, -1, 5, 70_000, Integer.MAX_VALUE, 1L, 5L, 40_000L << 16, (1L << 62) + 1, (byte) 1, (short) -7, 'a',
            BigInteger.ONE, BigInteger.TEN.pow(23), BigInteger.valueOf(-9), new BigDecimal(1e23).toBigInteger(),
            0.0, -0.0, 0.1, 1.0, -1.5, 19.99, 1e23, Double.NaN, Double.POSITIVE_INFINITY, 0.1f, 1.5f,
            new BigDecimal("0.1"), new BigDecimal(0.1), new BigDecimal("19.99"), new BigDecimal("1.0"), BigDecimal.ONE,
            new BigDecimal("1e23"), new BigDecimal("-1.5"), true, false, Level.LOW, Level.MID, Level.HIGH, Word.A, Word.B,
            DayOfWeek.MONDAY, "", "a", "ab", "b", new StringBuilder("a"), Optional.empty(), Optional.of("a"),
            OptionalInt.empty(), OptionalInt.of(1), List.of(), List.of(1), List.of(1L), List.of(1.0, "a"), List.of(Level.MID),
            Set.of(), Set.of(1), Map.of(), Map.of("left", 1), Map.of("left", Level.HIGH), Map.of(1, "x", "other", "y"),
            Map.of(1, "x", 1L, "x"), new Pair(1, 1L), new Pair(0.1, new BigDecimal("0.1")), Duration.ZERO, Duration.ofDays(1),
            json("1"), json("1.0"), json("`a`"), json("true"), json("[]"), json("[1, 1.5]"), json("{}"), json("{`left`: 1}"),
            json("{`left`: null}"), json("18446744073709551616"));
      }
      """;

  private static final List<String> OPEN_TYPES =
      List.of(
          "Object",
          "Object",
          "T",
          "Number",
          "Comparable<?>",
          "Enum<?>",
          "CharSequence",
          "java.io.Serializable");
  private static final List<String> CLOSER_TYPES =
      List.of(
          "BigDecimal",
          "double",
          "Float",
          "long",
          "Level",
          "Word",
          "String",
          "Optional<String>",
          "OptionalInt",
          "List<Object>",
          "Collection<Object>",
          "Map<Object, Object>",
          "com.fasterxml.jackson.databind.JsonNode");
  private static final List<String> NARROWINGS =
      List.of(
          "Integer",
          "Long",
          "BigInteger",
          "BigDecimal",
          "BigDecimal",
          "Double",
          "Float",
          "Number",
          "int",
          "double",
          "Level",
          "String",
          "List<?>");

  /** Each function draws on one of these, so that its clauses have to do with each other. */
  private static final List<List<String>> THEMES =
      List.of(
          List.of("0.1", "19.99", "0.1", "1"),
          List.of("0.1"),
          List.of("1", "5", "40000", "1.5", "-1.5"),
          List.of("1.0e23", "100000000000000000000000", "0"),
          List.of("Level.MID", "Level.HIGH", "Word.A", "'a'", "true"),
          List.of("'a'", "'b'", "1", "nil"));

  private static final List<String> OPERATORS =
      List.of("==", "!=", "===", "!==", "<", "<=", ">", ">=");
  private static final List<String> FUNCTIONS =
      List.of(
          "abs(@)",
          "bsr(@, 16)",
          "@ * 2",
          "-@",
          "rem(@, 2)",
          "length(@)",
          "map_size(@)",
          "round(@)");
  private static final List<String> TESTS =
      List.of(
          "is_integer",
          "is_float",
          "is_number",
          "is_binary",
          "is_atom",
          "is_list",
          "is_map",
          "is_nil");
  private static final List<String> SHAPES =
      List.of("[]", "[_ | _]", "%{}", "0..5", ":none", "'a' <> _", "Pair(_, _)");

  private final Dice dice;
  private final List<String> constants;
  private final String function;

  /** Every clause asks much the same of a number of some class. */
  private final boolean isAboutBoxes;

  private final List<String> types = new ArrayList<>();

  public MixedClauses(Dice dice) {
    this.dice = dice;
    this.constants = dice.pick(THEMES);
    this.function = dice.pick(FUNCTIONS);
    this.isAboutBoxes = dice.oneIn(6);
    types.add(isAboutBoxes ? "Number" : dice.pick(dice.oneIn(3) ? CLOSER_TYPES : OPEN_TYPES));
    if (!isAboutBoxes && !dice.oneIn(3)) {
      types.add(
          dice.oneIn(3) ? types.get(0) : dice.pick(dice.oneIn(2) ? CLOSER_TYPES : OPEN_TYPES));
    }
  }

  public String parameters() {
    return types.get(0) + " p" + (types.size() == 1 ? "" : ", " + types.get(1) + " q");
  }

  /**
   * A clause, and now and then one for all that its guard rejects, so that some functions are
   * total.
   */
  public List<String> next() {
    if (isAboutBoxes && constants.contains("0.1")) {
      return List.of(
          dice.pick(List.of("BigDecimal", "Double", "Number"))
              + " a when a "
              + dice.pick(OPERATORS)
              + " 0.1");
    } else if (isAboutBoxes) {
      return List.of(
          dice.pick(List.of("Byte", "Integer", "Long", "BigInteger", "Number"))
              + " a when "
              + function.replace("@", "a")
              + " "
              + dice.pick(OPERATORS)
              + " "
              + dice.pick(List.of("1", "1.5", "40000", "140000", "5242880000")));
    }
    List<String> names = new ArrayList<>();
    String patterns =
        List.of("a", "b").subList(0, types.size()).stream()
            .map(name -> pattern(name, names))
            .collect(Collectors.joining(", "));
    if (names.isEmpty() || dice.oneIn(8)) {
      return List.of(patterns);
    }
    String guard = condition(names) + (dice.oneIn(4) ? " and " + condition(names) : "");
    String opposite =
        guard.matches("[ab] == [ab]")
            ? guard.charAt(5) + " != " + guard.charAt(0)
            : "not (" + guard + ")";
    return Stream.of(guard, opposite)
        .limit(dice.oneIn(4) ? 2 : 1)
        .map(each -> patterns + " when " + each)
        .toList();
  }

  private String pattern(String name, List<String> names) {
    int roll = dice.below(12);
    if (roll < 2) {
      return dice.pick(roll == 0 ? constants : SHAPES);
    }
    String variable = names.contains("a") && dice.oneIn(10) ? "a" : name;
    names.add(variable);
    return switch (roll) {
      case 2, 3, 4 -> dice.pick(NARROWINGS) + " " + variable;
      case 5 ->
          dice.pick(List.of("[@ | _]", "%{'left' => @}", "%{left: @}")).replace("@", variable);
      default -> variable;
    };
  }

  private String condition(List<String> names) {
    String name = dice.pick(names);
    String operator = " " + dice.pick(OPERATORS) + " ";
    return switch (dice.below(names.size() == 2 ? 9 : 6)) {
      case 0 -> dice.pick(TESTS) + "(" + name + ")";
      case 1, 2 -> function.replace("@", name) + operator + dice.pick(constants);
      case 3, 4, 5 -> name + operator + dice.pick(constants);
      case 6 -> names.get(0) + " == " + names.get(1);
      default -> name + operator + names.get(1 - names.indexOf(name));
    };
  }
}
