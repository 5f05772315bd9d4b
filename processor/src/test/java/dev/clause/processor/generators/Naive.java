package dev.clause.processor.generators;

import java.lang.reflect.Array;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The language's rules for values, written for plainness and apart from the product's. */
public final class Naive {
  /** A guard cannot be evaluated. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure() {
      super(null, null, false, false);
    }
  }

  private Naive() {}

  static void need(boolean condition) {
    if (!condition) {
      throw new Failure();
    }
  }

  static boolean isInteger(Object value) {
    return value instanceof Character
        || (value instanceof Number && !isFloat(value) && !(value instanceof BigDecimal));
  }

  static boolean isFloat(Object value) {
    return value instanceof Double || value instanceof Float;
  }

  static boolean isNumber(Object value) {
    return value instanceof Number || value instanceof Character;
  }

  static BigInteger integer(Object value) {
    need(isInteger(value));
    return value instanceof Character c ? BigInteger.valueOf(c) : new BigInteger(value.toString());
  }

  static double real(Object value) {
    return isInteger(value) ? integer(value).doubleValue() : ((Number) value).doubleValue();
  }

  private static boolean isFinite(Object value) {
    return !isFloat(value) || Double.isFinite(real(value));
  }

  private static BigDecimal decimal(Object value, boolean besideDecimal) {
    if (isFloat(value)) {
      return besideDecimal ? BigDecimal.valueOf(real(value)) : new BigDecimal(real(value));
    }
    return value instanceof BigDecimal decimal ? decimal : new BigDecimal(integer(value));
  }

  /** Negative, zero or positive; null if either is NaN. Fails if the two have no order. */
  @SuppressWarnings("unchecked")
  static Integer order(Object a, Object b) {
    if (isNumber(a) && isNumber(b)) {
      if (Double.isNaN(real(a)) || Double.isNaN(real(b))) {
        return null;
      }
      boolean decimals = a instanceof BigDecimal || b instanceof BigDecimal;
      return isFinite(a) && isFinite(b)
          ? decimal(a, decimals).compareTo(decimal(b, decimals))
          : Double.compare(real(a), real(b));
    } else if (a instanceof CharSequence x && b instanceof CharSequence y) {
      return Arrays.compare(x.codePoints().toArray(), y.codePoints().toArray());
    }
    need(a instanceof Comparable && b != null && a.getClass() == b.getClass());
    return ((Comparable<Object>) a).compareTo(b);
  }

  static boolean compare(String operator, Object a, Object b) {
    if (!operator.contains("<") && !operator.contains(">")) {
      boolean nan = isFloat(a) && Double.isNaN(real(a));
      return (!nan && equal(operator.substring(1), a, b)) == operator.startsWith("=");
    }
    Integer order = order(a, b);
    return order != null
        && (order == 0 ? operator.endsWith("=") : (order < 0) == operator.startsWith("<"));
  }

  /** The mode is "" for a pattern's equality, "=" for a guard's and "==" for its strict one. */
  static boolean equal(String mode, Object a, Object b) {
    if (isNumber(a) && isNumber(b)) {
      boolean oneKind = isInteger(a) == isInteger(b) && isFloat(a) == isFloat(b);
      boolean byValue = mode.equals("=") || (oneKind && (isInteger(a) || mode.equals("==")));
      return a.equals(b) || (byValue && Objects.equals(order(a, b), 0));
    } else if (a instanceof CharSequence && b instanceof CharSequence) {
      return a.toString().equals(b.toString());
    } else if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
      return x.keySet().equals(y.keySet())
          && x.keySet().stream().allMatch(key -> equal(mode, x.get(key), y.get(key)));
    }
    List<?> x = elements(a);
    List<?> y = elements(b);
    if (x != null && y != null && a.getClass().isArray() == b.getClass().isArray()) {
      return x.size() == y.size()
          && IntStream.range(0, x.size()).allMatch(i -> equal(mode, x.get(i), y.get(i)));
    }
    return Objects.equals(a, b);
  }

  /** The elements of a list or an array; null for anything else. */
  static List<?> elements(Object value) {
    if (value != null && value.getClass().isArray()) {
      return IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)).toList();
    }
    return value instanceof List<?> list ? list : null;
  }

  static Object tail(Object sequence, int skipped) {
    List<?> rest = elements(sequence).subList(skipped, elements(sequence).size());
    if (sequence instanceof List) {
      return rest;
    }
    Object array = Array.newInstance(sequence.getClass().getComponentType(), rest.size());
    System.arraycopy(sequence, skipped, array, 0, rest.size());
    return array;
  }

  /** The bytes of a binary; null for anything else. */
  static byte[] bytes(Object value) {
    if (value instanceof ByteBuffer buffer) {
      byte[] copy = new byte[buffer.remaining()];
      buffer.duplicate().get(copy);
      return copy;
    }
    return value instanceof byte[] array ? array : null;
  }

  /** The keys of a map, or the components of a record in order; null for anything else. */
  static Map<?, ?> keys(Object value) {
    if (!(value instanceof Record)) {
      return value instanceof Map<?, ?> map ? map : null;
    }
    Map<String, Object> components = new LinkedHashMap<>();
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        components.put(component.getName(), component.getAccessor().invoke(value));
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
    return components;
  }

  static Object calculate(String operator, Object a, Object b) {
    need(isNumber(a) && isNumber(b));
    need(!List.of("/", "div", "rem").contains(operator) || !Objects.equals(order(b, 0), 0));
    if (operator.length() > 1 || (isInteger(a) && isInteger(b) && !operator.equals("/"))) {
      return onIntegers(operator, integer(a), integer(b));
    } else if ((a instanceof BigDecimal || b instanceof BigDecimal) && isFinite(a) && isFinite(b)) {
      BigDecimal x = decimal(a, true);
      BigDecimal y = decimal(b, true);
      return switch (operator) {
        case "+" -> x.add(y);
        case "-" -> x.subtract(y);
        case "*" -> x.multiply(y);
        default -> x.divide(y, MathContext.DECIMAL128);
      };
    }
    return switch (operator) {
      case "+" -> real(a) + real(b);
      case "-" -> real(a) - real(b);
      case "*" -> real(a) * real(b);
      default -> real(a) / real(b);
    };
  }

  private static BigInteger onIntegers(String operator, BigInteger a, BigInteger b) {
    return switch (operator) {
      case "+" -> a.add(b);
      case "-" -> a.subtract(b);
      case "*" -> a.multiply(b);
      case "div" -> a.divide(b);
      case "rem" -> a.remainder(b);
      case "band" -> a.and(b);
      case "bor" -> a.or(b);
      case "bxor" -> a.xor(b);
      case "bsl" -> a.shiftLeft(b.intValueExact());
      default -> a.shiftRight(b.intValueExact());
    };
  }

  static Object unary(String function, Object value) {
    need(isNumber(value));
    if (function.equals("-") || function.equals("abs")) {
      boolean flips = function.equals("-") || real(value) < 0;
      return isFloat(value)
          ? (Object) (flips ? -real(value) : real(value))
          : calculate("*", value, flips ? -1 : 1);
    }
    need(isFinite(value));
    RoundingMode mode =
        Map.of(
                "round",
                RoundingMode.HALF_UP,
                "trunc",
                RoundingMode.DOWN,
                "floor",
                RoundingMode.FLOOR,
                "ceil",
                RoundingMode.CEILING)
            .get(function);
    return decimal(value, false).setScale(0, mode).toBigInteger();
  }

  /** A value as text, without what may differ: the width of an integer, or the class of a view. */
  public static String show(Object value) {
    if (isInteger(value)) {
      return integer(value).toString();
    } else if (isFloat(value)) {
      return real(value) + "f";
    } else if (value instanceof ByteBuffer) {
      return "buffer" + Arrays.toString(bytes(value));
    } else if (elements(value) != null) {
      return elements(value).stream().map(Naive::show).toList().toString();
    } else if (value instanceof Optional<?> optional) {
      return "optional" + optional.map(Naive::show).stream().toList();
    } else if (keys(value) != null) {
      Map<String, String> shown = new TreeMap<>();
      keys(value).forEach((key, part) -> shown.put(key.toString(), show(part)));
      return (value instanceof Record ? value.getClass().getSimpleName() : "") + shown;
    }
    return value instanceof CharSequence ? "'" + value + "'" : String.valueOf(value);
  }
}
