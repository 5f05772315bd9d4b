package dev.clause.processor.generators;

import dev.clause.processor.generators.Sort.Plain;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Makes a random guard over a clause's variables, with its naive meaning. */
final class Guards {
  /** An expression. Evaluating it throws {@link Naive.Failure} where a guard fails. */
  record Expr(String text, Sort sort, Function<Map<String, Object>, Object> value) {
    boolean holds(Map<String, Object> bound) {
      Object result = value.apply(bound);
      Naive.need(result instanceof Boolean);
      return (Boolean) result;
    }

    Expr map(String format, Sort result, Function<Object, Object> function) {
      return new Expr(format.replace("#", text), result, value.andThen(function));
    }

    Expr test(String format, Predicate<Object> test) {
      return map(format, Plain.BOOLEAN, test::test);
    }
  }

  private static final List<String> EQUALITIES = List.of("==", "!=", "===", "!==");
  private static final List<String> OPERATORS = List.of("==", "!=", "===", "<", "<=", ">", ">=");

  private final World world;
  private final Dice dice;
  private final Shapes shapes;
  private final List<Expr> variables = new ArrayList<>();

  Guards(World world, Shapes shapes) {
    this.world = world;
    this.dice = world.dice;
    this.shapes = shapes;
    shapes.variables.forEach(
        (name, sort) -> {
          if (sort != Opaque.OPAQUE) {
            variables.add(new Expr(name, sort, bound -> bound.get(name)));
          }
        });
  }

  /** The guard's alternatives; none if the clause is to have no guard. */
  List<Expr> alternatives() {
    return variables.isEmpty() || dice.oneIn(3)
        ? List.of()
        : dice.several(dice.oneIn(4) ? 2 : 1, () -> condition(2));
  }

  private Expr condition(int depth) {
    int roll = dice.below(depth == 0 ? 1 : 6);
    if (roll < 3) {
      return about(operand());
    }
    Expr a = condition(depth - 1);
    if (roll == 3) {
      return new Expr("not (" + a.text + ")", Plain.BOOLEAN, bound -> !a.holds(bound));
    }
    Expr b = condition(depth - 1);
    return roll == 4
        ? new Expr(
            "(" + a.text + " and " + b.text + ")",
            Plain.BOOLEAN,
            bound -> a.holds(bound) && b.holds(bound))
        : new Expr(
            "(" + a.text + " or " + b.text + ")",
            Plain.BOOLEAN,
            bound -> a.holds(bound) || b.holds(bound));
  }

  /** A variable, or something read from one. */
  private Expr operand() {
    Expr variable = dice.pick(variables);
    Sort sort = variable.sort;
    boolean untyped = sort == Plain.OBJECT && dice.oneIn(3);
    String key = dice.pick(World.KEYS);
    if (dice.oneIn(4)) {
      return variable;
    } else if (sort instanceof Sort.ListOf
        || sort instanceof Sort.ArrayOf
        || (untyped && dice.oneIn(2))) {
      Function<Object, List<?>> elements =
          value -> {
            Naive.need(value instanceof List || (value != null && sort instanceof Sort.ArrayOf));
            return Naive.elements(value);
          };
      Sort element =
          sort instanceof Sort.ListOf list
              ? list.element()
              : sort instanceof Sort.ArrayOf array ? array.element() : sort;
      return dice.oneIn(2) || world.small
          ? variable.map("length(#)", Plain.INT, value -> elements.apply(value).size())
          : variable.map(
              "hd(#)",
              element,
              value -> {
                Naive.need(!elements.apply(value).isEmpty());
                return elements.apply(value).get(0);
              });
    } else if ((Sort.isText(sort) || sort == Plain.BYTES || sort == Plain.BUFFER)
        && !world.small
        && dice.oneIn(2)) {
      return variable.map(
          "byte_size(#)",
          Plain.INT,
          value -> {
            Naive.need(value != null);
            return (value instanceof CharSequence
                    ? value.toString().getBytes(StandardCharsets.UTF_8)
                    : Naive.bytes(value))
                .length;
          });
    } else if ((sort instanceof Sort.MapOf || untyped) && !world.small && dice.oneIn(2)) {
      return variable.map("map_size(#)", Plain.INT, value -> keysOf(value).size());
    }
    Sort keySort =
        sort == Plain.SHAPE
            ? shapes.typeOfKey(key)
            : sort instanceof Sort.MapOf map ? map.value() : untyped ? sort : null;
    return keySort == null || (world.small && key.equals("c"))
        ? variable
        : variable.map(
            "#." + key,
            keySort,
            value -> {
              Naive.need(keysOf(value).containsKey(key));
              return keysOf(value).get(key);
            });
  }

  private static Map<?, ?> keysOf(Object value) {
    Naive.need(Naive.keys(value) != null);
    return Naive.keys(value);
  }

  private Expr about(Expr operand) {
    Sort sort = operand.sort;
    if (dice.oneIn(6)) {
      return typeTest(operand);
    }
    List<Expr> alike = variables.stream().filter(other -> other.sort.equals(sort)).toList();
    boolean ordered =
        Sort.isNumber(sort)
            || (!world.small && (Sort.isText(sort) || sort == Plain.OBJECT || sort == Plain.COLOR));
    boolean comparable = !world.small || (sort instanceof Plain && sort != Plain.SHAPE);
    if (!alike.isEmpty()
        && comparable
        && dice.oneIn(3)
        && !(world.small && operand.text.startsWith("length"))) {
      return compare(operand, dice.pick(ordered ? OPERATORS : EQUALITIES), dice.pick(alike));
    } else if (Sort.isNumber(sort) || (sort == Plain.OBJECT && !dice.oneIn(4))) {
      return aboutNumber(operand);
    } else if (Sort.isText(sort) || sort == Plain.OBJECT) {
      String text = shapes.string();
      if (sort == Plain.STRING && dice.oneIn(2)) {
        return call(operand, text);
      }
      return dice.oneIn(3)
          ? operand.test(
              "# in ['b', '" + text + "']",
              value -> Naive.equal("", value, "b") || Naive.equal("", value, text))
          : compare(
              operand,
              dice.pick(ordered ? OPERATORS : EQUALITIES),
              new Expr("'" + text + "'", sort, bound -> text));
    } else if (sort == Plain.BOOLEAN || sort == Plain.BOXED_BOOLEAN) {
      return dice.oneIn(2) ? operand : operand.test("# == false", Boolean.FALSE::equals);
    } else if (sort == Plain.COLOR) {
      return operand.test(
          "# not in [:red, :green]",
          value -> value == null || value.toString().equals("DARK_BLUE"));
    } else if (sort instanceof Sort.MapOf) {
      return operand.test("is_map_key(#, 'a')", value -> keysOf(value).containsKey("a"));
    }
    return sort instanceof Sort.ListOf
        ? operand.test("# == []", List.of()::equals)
        : typeTest(operand);
  }

  private Expr call(Expr operand, String text) {
    Function<Object, String> receiver =
        value -> {
          Naive.need(value != null);
          return (String) value;
        };
    return switch (dice.below(world.small ? 3 : 7)) {
      case 0 ->
          operand.test(
              "#.startsWith('" + text + "')", value -> receiver.apply(value).startsWith(text));
      case 1 ->
          operand.test("#.equals('" + text + "')", value -> receiver.apply(value).equals(text));
      case 2 -> operand.test("#.startsWith('a')", value -> receiver.apply(value).startsWith("a"));
      case 3 ->
          operand.test("#.endsWith('" + text + "')", value -> receiver.apply(value).endsWith(text));
      case 4 -> operand.test("#.isEmpty()", value -> receiver.apply(value).isEmpty());
      case 5 ->
          operand.test("#.length() % 2 == 0", value -> receiver.apply(value).length() % 2 == 0);
      default ->
          operand.test(
              "#.strip().indexOf('" + text + "') in 0..1",
              value -> List.of(0, 1).contains(receiver.apply(value).strip().indexOf(text)));
    };
  }

  private static Expr compare(Expr a, String operator, Expr b) {
    return new Expr(
        a.text + " " + operator + " " + b.text,
        Plain.BOOLEAN,
        bound -> Naive.compare(operator, a.value.apply(bound), b.value.apply(bound)));
  }

  private Expr typeTest(Expr operand) {
    Sort.Rec record = dice.pick(world.records);
    return switch (dice.below(world.small ? 2 : 12)) {
      case 0 ->
          operand.test(
              "is_struct(#, " + record.java() + ")", value -> Shapes.isInstance(value, record));
      case 2 -> operand.test("is_integer(#)", Naive::isInteger);
      case 3 -> operand.test("is_float(#)", Naive::isFloat);
      case 4 -> operand.test("is_number(#)", Naive::isNumber);
      case 5 ->
          operand.test(
              "is_binary(#)", value -> value instanceof String || Naive.bytes(value) != null);
      case 6 ->
          operand.test(
              "is_atom(#)",
              value -> value == null || value instanceof Boolean || value instanceof Enum);
      case 7 -> operand.test("is_map(#)", value -> Naive.keys(value) != null);
      case 8 -> operand.test("is_tuple(#)", Record.class::isInstance);
      case 10 ->
          operand.sort == Plain.OBJECT
              ? operand.test("# instanceof CharSequence", CharSequence.class::isInstance)
              : operand.test("is_nil(#)", Objects::isNull);
      case 9 -> operand.test("lucky(#)", value -> Naive.show(value).length() % 2 == 0);
      default -> operand.test("is_nil(#)", Objects::isNull);
    };
  }

  private Expr aboutNumber(Expr operand) {
    if (!Sort.isFloat(operand.sort) && operand.sort != Plain.DECIMAL && dice.oneIn(5)) {
      return operand.test(
          dice.oneIn(2) ? "# in 1..2" : "# in [2, 1]",
          value -> Naive.compare("===", value, 1) || Naive.compare("===", value, 2));
    } else if (world.small) {
      return compare(
          operand, dice.pick(OPERATORS), literal(dice.below(Sort.isFloat(operand.sort) ? 2 : 4)));
    }
    Expr left = arithmetic(operand, 2);
    // Beside a decimal, a literal is a decimal, which the naive === would not know.
    return compare(
        left,
        dice.pick(left.sort == Plain.DECIMAL ? List.of("==", "<", ">=") : OPERATORS)
            .replace("===", left.text.contains("(") ? "==" : "==="),
        number(left));
  }

  private static Expr literal(Number value) {
    return new Expr(
        value.toString(), value instanceof Double ? Plain.DOUBLE : Plain.LONG, bound -> value);
  }

  private Expr number(Expr beside) {
    List<Expr> numbers =
        variables.stream()
            .filter(other -> Sort.isNumber(other.sort) || other.sort == Plain.OBJECT)
            .toList();
    if (!numbers.isEmpty() && dice.oneIn(3)) {
      return arithmetic(dice.pick(numbers), beside.text.length() > 8 ? 0 : 1);
    }
    return literal(
        dice.oneIn(5)
            ? (Number) dice.pick(List.of(0.5, 1.0, 1.5, -2.5))
            : dice.oneIn(5) ? (Number) dice.pick(World.LONGS) : (Number) (dice.below(5) - 1));
  }

  private Expr arithmetic(Expr operand, int depth) {
    if (depth == 0 || dice.oneIn(2)) {
      return operand;
    }
    Expr a = arithmetic(operand, depth - 1);
    if (dice.oneIn(4)) {
      String function = dice.pick(List.of("-", "abs", "round", "trunc", "floor", "ceil"));
      return a.map(
          function + "(#)",
          function.length() > 3 ? Plain.BIG_INTEGER : a.sort,
          value -> Naive.unary(function, value));
    }
    Expr other = number(new Expr("a long enough text", a.sort, a.value));
    boolean integers =
        Stream.of(a, other)
            .allMatch(each -> Sort.isInteger(each.sort) || each.sort == Plain.OBJECT);
    String operator =
        dice.pick(
            integers && dice.oneIn(2)
                ? List.of("div", "rem", "band", "bor", "bxor", "bsl", "bsr")
                : List.of("+", "-", "*", "/"));
    Expr b = operator.startsWith("bs") ? literal(dice.pick(List.of(-1, 1, 31, 62, 64))) : other;
    String text =
        operator.length() > 1
            ? operator + "(" + a.text + ", " + b.text + ")"
            : "(" + a.text + " " + operator + " " + b.text + ")";
    Sort sort =
        operator.length() > 1
            ? Plain.BIG_INTEGER
            : integers && !operator.equals("/") ? Plain.OBJECT : Plain.DOUBLE;
    return new Expr(
        text, sort, bound -> Naive.calculate(operator, a.value.apply(bound), b.value.apply(bound)));
  }
}
