package dev.clause.processor.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Draws Java expressions over every primitive, box, string and some arrays. Each comes with plain
 * Java that says what it means in a guard, where arithmetic and comparisons are exact.
 */
public final class JavaExpressions {
  public static final String PARAMETERS =
      "boolean z, byte b, short s, char c, int i, long l, float f, double d, Boolean zz, Byte bb, Short ss, Character cc, Integer ii, Long ll, Float ff, Double dd, String t, Object o, int[] is, long[] ls, char[] cs, String[] ts, Integer[] iis";

  private static final List<String> INTEGRAL = List.of("byte", "short", "char", "int", "long");
  private static final List<String> NUMERIC =
      List.of("byte", "short", "char", "int", "long", "float", "double");
  private static final List<String> BOXES =
      List.of("Boolean", "Byte", "Short", "Character", "Integer", "Long", "Float", "Double");
  private static final Map<String, String> LITERALS =
      Map.of(
          "boolean", "true false",
          "int", "0 1 2 7 -1 31 33 127 128 65536 0x7FFFFFFF -2147483648 0b101 1_000 0X1f",
          "long", "0L 3L -1L 5_000_000_000L 0xFFFFFFFFFFFFFFFFL 0x7FFFFFFFFFFFFFFFL 017L",
          "float", "0f 0.5f -1.5f 0.1f 1e10f 16777217F .25f",
          "double", "0.0 -0.0 1.5 0.1 2d 1e300 0x1.8p1 3.",
          "String", "\"\" \"ab\" \"a\\\"\\u00e9\\n\"");

  /** How a guard reads the arithmetic at a place. */
  private enum Place {
    EXACT,
    PASSED,
    WRAPPING
  }

  /** An expression, its precedence, and its meaning. */
  public record Drawn(String text, int level, String meaning) {
    private String at(int wanted) {
      return level >= wanted ? text : "(" + text + ")";
    }
  }

  private static final int UNARY = 11;
  private static final int PRIMARY = 12;

  private final Dice dice;
  private final boolean inGuard;

  public JavaExpressions(Dice dice, boolean inGuard) {
    this.dice = dice;
    this.inGuard = inGuard;
  }

  public String anyType() {
    return dice.oneIn(3)
        ? dice.pick(List.of("boolean", "String", "Object", "int[]", dice.pick(BOXES)))
        : dice.pick(NUMERIC);
  }

  public Drawn of(String type) {
    return of(type, 2 + dice.below(3), inGuard ? Place.EXACT : Place.WRAPPING);
  }

  private Drawn of(String type, int depth, Place place) {
    if (!inGuard && dice.oneIn(60)) {
      // Now and then the type is wrong, and javac decides whether that matters.
      return variable(anyType());
    } else if (depth <= 0 || dice.oneIn(7)) {
      return leaf(type);
    } else if (dice.oneIn(8)) {
      return choice(type, depth - 1, place);
    } else if (type.equals("Integer") && dice.oneIn(2)) {
      return element(type, depth - 1);
    } else if (BOXES.contains(type) || type.equals("Object")) {
      return cast(
          type,
          dice.oneIn(3) ? "Object" : type.equals("Object") ? anyType() : unboxed(type),
          depth - 1);
    }
    return switch (type) {
      case "boolean" -> condition(depth - 1);
      case "String" -> text(depth - 1);
      case "byte", "short", "char", "int", "long", "float", "double" ->
          number(type, depth - 1, place);
      default -> array(type, depth - 1);
    };
  }

  private Drawn leaf(String type) {
    if (type.equals("int") && !inGuard && dice.oneIn(4)) {
      return plain(dice.pick(List.of("SMALL", "HIDDEN", "Integer.MAX_VALUE", "Rig.ticks")));
    }
    String literals = LITERALS.get(type);
    return literals != null && dice.oneIn(3)
        ? plain(dice.pick(List.of(literals.split(" "))))
        : variable(type);
  }

  private static Drawn variable(String type) {
    return plain(PARAMETERS.replaceFirst(".*(?:^|, )\\Q" + type + "\\E (\\w+).*", "$1"));
  }

  private static Drawn plain(String text) {
    return new Drawn(text, text.startsWith("-") ? UNARY : PRIMARY, text);
  }

  private static String unboxed(String box) {
    return box.equals("Integer")
        ? "int"
        : box.equals("Character") ? "char" : box.toLowerCase(Locale.ROOT);
  }

  /** A primitive type, or now and then its box. */
  private String either(String primitive) {
    return dice.oneIn(5)
        ? BOXES.stream().filter(box -> unboxed(box).equals(primitive)).findFirst().orElseThrow()
        : primitive;
  }

  /** A type that promotion makes into this one or a narrower one. */
  private String upTo(String type) {
    return either(dice.pick(NUMERIC.subList(0, NUMERIC.indexOf(type) + 1)));
  }

  private Drawn number(String type, int depth, Place place) {
    boolean isPromoted = NUMERIC.indexOf(type) >= NUMERIC.indexOf("int");
    boolean isIntegral = INTEGRAL.contains(type);
    return switch (dice.below(isPromoted ? 10 : 3)) {
      case 0 ->
          cast(
              type,
              dice.oneIn(6) ? "Object" : dice.oneIn(6) ? either(type) : dice.pick(NUMERIC),
              depth);
      case 1 -> call("seen", List.of(of(type, depth, Place.PASSED)));
      case 2 -> List.of("int", "long", "char").contains(type) ? element(type, depth) : leaf(type);
      case 3 ->
          call(
              "Math.max",
              List.of(of(type, depth, Place.PASSED), of(upTo(type), depth, Place.PASSED)));
      case 4 ->
          unary(
              dice.pick(isIntegral ? List.of("-", "+", "~") : List.of("-", "+")),
              type,
              depth,
              place);
      case 5, 6 -> isIntegral ? bits(type, depth) : arithmetic(type, depth, place);
      default -> arithmetic(type, depth, place);
    };
  }

  private Drawn unary(String operator, String type, int depth, Place place) {
    boolean wraps = place == Place.WRAPPING || operator.equals("~");
    Drawn operand =
        of(type.equals("int") ? upTo(type) : either(type), depth, wraps ? Place.WRAPPING : place);
    String meaning =
        !wraps && operator.equals("-") && INTEGRAL.contains(type)
            ? "minus(0, " + operand.meaning + ")"
            : operator + "(" + operand.meaning + ")";
    return new Drawn(operator + operand.at(PRIMARY), UNARY, meaning);
  }

  private Drawn bits(String type, int depth) {
    String operator = dice.pick(List.of("&", "|", "^", "<<", ">>", ">>>"));
    Drawn left = of(type.equals("int") ? upTo(type) : either(type), depth, Place.WRAPPING);
    return infix(
        left, operator, of(upTo(operator.length() > 1 ? "long" : type), depth, Place.WRAPPING));
  }

  private Drawn arithmetic(String type, int depth, Place place) {
    boolean isIntegral = INTEGRAL.contains(type);
    // A quotient of integers is a float in a guard, which the type that is wanted here is not.
    String operator =
        dice.pick(
            isIntegral && place != Place.WRAPPING
                ? List.of("+", "-", "*", "%")
                : List.of("+", "-", "*", "/", "%"));
    Place inside =
        place == Place.EXACT && !isIntegral && operator.equals("%") ? Place.PASSED : place;
    boolean isQuotient =
        inside == Place.EXACT && type.equals("double") && operator.equals("/") && dice.oneIn(2);
    List<Drawn> sides =
        new ArrayList<>(
            List.of(
                of(isQuotient ? "int" : either(type), depth, inside),
                of(upTo(type), depth, inside)));
    Collections.rotate(sides, dice.below(2));
    Drawn java = infix(sides.get(0), operator, sides.get(1));
    String method = Map.of("+", "plus", "-", "minus", "*", "times", "/", "over").get(operator);
    if (place == Place.WRAPPING
        || method == null
        || (!isIntegral && inside == Place.PASSED && !operator.equals("/"))) {
      return java;
    }
    return new Drawn(
        java.text,
        java.level,
        (!isIntegral && inside == Place.EXACT ? method + "AsDoubles" : method)
            + "("
            + sides.get(0).meaning
            + ", "
            + sides.get(1).meaning
            + ")");
  }

  private static Drawn infix(Drawn left, String operator, Drawn right) {
    int level =
        switch (operator) {
          case "||" -> 1;
          case "&&" -> 2;
          case "|" -> 3;
          case "^" -> 4;
          case "&" -> 5;
          case "==", "!=" -> 6;
          case "<", "<=", ">", ">=" -> 7;
          case "<<", ">>", ">>>" -> 8;
          case "+", "-" -> 9;
          default -> 10;
        };
    return new Drawn(
        left.at(level) + " " + operator + " " + right.at(level + 1),
        level,
        "((" + left.meaning + ") " + operator + " (" + right.meaning + "))");
  }

  private Drawn condition(int depth) {
    return switch (dice.below(9)) {
      case 0 -> {
        Drawn operand = of(either("boolean"), depth, Place.EXACT);
        yield new Drawn("!" + operand.at(UNARY), UNARY, "!(" + operand.meaning + ")");
      }
      case 1, 2 ->
          infix(
              of(either("boolean"), depth, Place.EXACT),
              dice.pick(List.of("&&", "||", "&", "|", "^")),
              of("boolean", depth, Place.EXACT));
      case 3 -> call("seen", List.of(of("boolean", depth, Place.EXACT)));
      case 4 -> {
        // After a variable it would narrow that, which Java's does not.
        Drawn operand = call("seen", List.of(of("Object", depth, Place.PASSED)));
        String test =
            " instanceof " + dice.pick(List.of("String", "Number", "int[]", "Comparable<?>"));
        yield new Drawn(operand.text + test, 7, "(" + operand.meaning + test + ")");
      }
      case 5 -> comparison("boolean", "boolean", dice.pick(List.of("==", "!=")), depth);
      default ->
          comparison(
              either(dice.pick(NUMERIC)),
              dice.pick(NUMERIC),
              dice.pick(List.of("==", "!=", "<", "<=", ">", ">=")),
              depth);
    };
  }

  private Drawn comparison(String leftType, String rightType, String operator, int depth) {
    Place place = inGuard ? Place.EXACT : Place.WRAPPING;
    Drawn left = of(leftType, depth, place);
    Drawn right = of(rightType, depth, place);
    Drawn java = infix(left, operator, right);
    return new Drawn(
        java.text,
        java.level,
        "compare(" + left.meaning + ", \"" + operator + "\", " + right.meaning + ")");
  }

  private Drawn text(int depth) {
    return switch (dice.below(5)) {
      case 0 -> cast("String", "Object", depth);
      case 1 -> element("String", depth);
      case 2 -> call("String.valueOf", List.of(of(dice.pick(NUMERIC), depth, Place.PASSED)));
      default -> {
        List<Drawn> sides =
            new ArrayList<>(
                List.of(
                    of("String", depth, Place.PASSED),
                    of(either(dice.pick(NUMERIC)), depth, Place.PASSED)));
        Collections.rotate(sides, dice.below(2));
        yield infix(sides.get(0), "+", sides.get(1));
      }
    };
  }

  private Drawn element(String type, int depth) {
    Drawn array = of(type + "[]", depth - 1, Place.PASSED);
    if (type.equals("int") && dice.oneIn(4)) {
      return new Drawn(array.at(PRIMARY) + ".length", PRIMARY, "(" + array.meaning + ").length");
    }
    Drawn index =
        dice.oneIn(2)
            ? plain(String.valueOf(dice.below(2)))
            : of(upTo("int"), depth - 1, Place.PASSED);
    return new Drawn(
        array.at(PRIMARY) + "[" + index.text + "]",
        PRIMARY,
        "(" + array.meaning + ")[" + index.meaning + "]");
  }

  private Drawn array(String type, int depth) {
    String element = type.replace("[]", "");
    if (dice.oneIn(3)) {
      Drawn length = infix(of("int", depth, Place.PASSED), "%", plain("3"));
      return new Drawn(
          "new " + element + "[" + length.text + "]",
          UNARY,
          "new " + element + "[" + length.meaning + "]");
    }
    List<Drawn> items = dice.several(1 + dice.below(2), () -> of(element, depth, Place.PASSED));
    return new Drawn(
        "new " + type + " {" + joined(items, Drawn::text) + "}",
        UNARY,
        "new " + type + " {" + joined(items, Drawn::meaning) + "}");
  }

  private Drawn choice(String type, int depth, Place place) {
    Drawn condition = of(either("boolean"), depth, Place.EXACT);
    Place inside = place == Place.EXACT && !INTEGRAL.contains(type) ? Place.PASSED : place;
    String other =
        NUMERIC.indexOf(type) > NUMERIC.indexOf("int")
            ? upTo(type)
            : type.equals("Object") ? anyType() : type;
    boolean isLoose = !inGuard && dice.oneIn(3);
    List<Drawn> branches =
        new ArrayList<>(
            List.of(
                of(type, depth, inside),
                isLoose
                    ? leaf(dice.pick(List.of("int", anyType())))
                    : BOXES.contains(type) && dice.oneIn(3)
                        ? plain("null")
                        : of(other, depth, inside)));
    Collections.rotate(branches, dice.below(2));
    return new Drawn(
        condition.at(1) + " ? " + branches.get(0).text + " : " + branches.get(1).text,
        0,
        "(("
            + condition.meaning
            + ") ? "
            + branches.get(0).meaning
            + " : "
            + branches.get(1).meaning
            + ")");
  }

  private Drawn cast(String type, String from, int depth) {
    Drawn operand = of(from, depth, Place.WRAPPING);
    boolean isSigned = operand.text.startsWith("-") || operand.text.startsWith("+");
    return new Drawn(
        "(" + type + ") " + operand.at(isSigned && !NUMERIC.contains(type) ? PRIMARY : UNARY),
        UNARY,
        "((" + type + ") (" + operand.meaning + "))");
  }

  private static Drawn call(String method, List<Drawn> arguments) {
    return new Drawn(
        method + "(" + joined(arguments, Drawn::text) + ")",
        PRIMARY,
        method + "(" + joined(arguments, Drawn::meaning) + ")");
  }

  private static String joined(List<Drawn> parts, Function<Drawn, String> text) {
    return parts.stream().map(text).collect(Collectors.joining(", "));
  }
}
