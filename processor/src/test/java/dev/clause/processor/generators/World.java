package dev.clause.processor.generators;

import dev.clause.processor.generators.Sort.Plain;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The types of one random program, and values of them. */
@SuppressWarnings({"JdkObsolete", "UnnecessaryStringBuilder"}) // Such arguments must work too.
public final class World {
  static final List<String> KEYS = List.of("a", "b", "c");
  static final List<String> COLORS = List.of("RED", "GREEN", "DARK_BLUE");
  static final List<String> STRINGS =
      List.of("", "a", "ab", "abc", "b", "Aa", "BB", "\u00e9", "a\ud83d\ude00", "a\uffee");
  static final List<Long> LONGS =
      List.of(
          Long.MIN_VALUE, Long.MAX_VALUE, 1L << 31, (1L << 53) + 1, -(1L << 31), (1L << 31) - 1);

  private static final List<Double> DOUBLES =
      List.of(
          0.0,
          -0.0,
          0.1,
          1.0,
          1.5,
          -2.5,
          2.0,
          3.0,
          0x1p53,
          0x1p63,
          Double.NaN,
          Double.POSITIVE_INFINITY);

  public final Dice dice;
  final List<Sort.Rec> records = new ArrayList<>();

  /** Whether only what the analysis sees through in full may be used. */
  final boolean small;

  public World(Dice dice, boolean small) {
    this.dice = dice;
    this.small = small;
    for (int count = small ? 3 : 2 + dice.below(5); records.size() < count; ) {
      List<String> names = new ArrayList<>(KEYS);
      names.removeIf(name -> dice.oneIn(3) || (small && name.equals("c")));
      Supplier<Sort> component =
          () ->
              small
                  ? dice.pick(List.of(Plain.BOOLEAN, Plain.COLOR))
                  : dice.oneIn(3) ? Plain.SHAPE : sort(1);
      records.add(new Sort.Rec("R" + records.size(), names, dice.several(names.size(), component)));
    }
  }

  String declarations() {
    StringBuilder text =
        new StringBuilder(
            "public enum Color { "
                + String.join(", ", COLORS)
                + " }\npublic sealed interface Shape {}\n");
    for (Sort.Rec record : records) {
      String components =
          IntStream.range(0, record.names().size())
              .mapToObj(i -> record.components().get(i).java() + " " + record.names().get(i))
              .collect(Collectors.joining(", "));
      text.append("public record ")
          .append(record.java())
          .append("(")
          .append(components)
          .append(") implements Shape {}\n");
    }
    return text.toString();
  }

  public Sort sort(int depth) {
    return switch (dice.below(depth == 0 ? 7 : 11)) {
      case 0 -> Plain.OBJECT;
      case 1 -> Plain.SHAPE;
      case 7 -> new Sort.ListOf(reference(depth - 1));
      case 8 -> new Sort.MapOf(reference(depth - 1));
      case 9 -> new Sort.OptionalOf(reference(depth - 1));
      case 10 ->
          dice.oneIn(2)
              ? new Sort.ArrayOf(dice.pick(List.of(Plain.INT, Plain.STRING)))
              : new Sort.ListOf(Plain.BOXED_INT);
      default -> dice.pick(List.of(Plain.values()));
    };
  }

  private Sort reference(int depth) {
    Sort sort = sort(depth);
    return sort.isPrimitive() ? Plain.BOXED_INT : sort;
  }

  /** One of the types that a value of the static type Object is given. */
  Sort dynamic() {
    return switch (dice.below(6)) {
      case 0 -> new Sort.ListOf(Plain.OBJECT);
      case 1 -> new Sort.MapOf(Plain.OBJECT);
      case 2 -> Plain.BOXED_INT;
      default -> dice.pick(List.of(Plain.values()));
    };
  }

  public Object value(Sort sort, int depth, ClassLoader loader) {
    if (!sort.isPrimitive() && (depth < 0 || dice.oneIn(9))) {
      return null;
    } else if (sort instanceof Sort.Rec record) {
      return instance(
          record,
          record.components().stream().map(c -> value(c, depth - 1, loader)).toList(),
          loader);
    } else if (sort instanceof Sort.ListOf list) {
      List<Object> items =
          dice.several(dice.below(4), () -> value(list.element(), depth - 1, loader));
      return dice.oneIn(4) ? new LinkedList<>(items) : items;
    } else if (sort instanceof Sort.ArrayOf array) {
      Object items =
          Array.newInstance(array.element() == Plain.INT ? int.class : String.class, dice.below(4));
      IntStream.range(0, Array.getLength(items))
          .forEach(i -> Array.set(items, i, value(array.element(), 1, loader)));
      return items;
    } else if (sort instanceof Sort.MapOf map) {
      Map<String, Object> entries = new HashMap<>();
      KEYS.stream()
          .filter(key -> !dice.oneIn(3))
          .forEach(key -> entries.put(key, value(map.value(), depth - 1, loader)));
      return entries;
    } else if (sort instanceof Sort.OptionalOf optional) {
      return Optional.ofNullable(dice.oneIn(4) ? null : value(optional.value(), depth - 1, loader));
    }
    return plain((Plain) sort, depth, loader);
  }

  private Object plain(Plain sort, int depth, ClassLoader loader) {
    long integer = dice.oneIn(6) ? dice.pick(LONGS) : dice.below(7) - 2;
    return switch (sort) {
      case INT, BOXED_INT -> Integer.valueOf((int) integer);
      case BYTE -> Byte.valueOf((byte) integer);
      case CHAR -> Character.valueOf(dice.oneIn(3) ? 'a' : (char) integer);
      case LONG, BOXED_LONG -> Long.valueOf(integer);
      case BIG_INTEGER -> BigInteger.valueOf(integer).shiftLeft(dice.oneIn(6) ? 1 : 0);
      case DOUBLE, BOXED_DOUBLE -> dice.pick(DOUBLES);
      case FLOAT -> Float.valueOf(dice.pick(DOUBLES).floatValue());
      case DECIMAL ->
          new BigDecimal(dice.pick(List.of("0", "1", "1.0", "1.50", "0.1", "-2.5", "2", "3")));
      case BOOLEAN, BOXED_BOOLEAN -> Boolean.valueOf(dice.oneIn(2));
      case STRING -> dice.pick(STRINGS);
      case TEXT -> dice.oneIn(2) ? dice.pick(STRINGS) : new StringBuilder(dice.pick(STRINGS));
      case BYTES -> bytes(0);
      case BUFFER -> ByteBuffer.wrap(bytes(1)).order(ByteOrder.LITTLE_ENDIAN).position(1);
      case COLOR -> colors(loader).get(dice.below(COLORS.size()));
      case SHAPE -> value(dice.pick(records), depth, loader);
      case OBJECT -> value(dynamic(), depth, loader);
    };
  }

  private byte[] bytes(int extra) {
    byte[] bytes = new byte[extra + dice.below(dice.oneIn(4) ? 11 : 4)];
    IntStream.range(0, bytes.length)
        .forEach(
            i ->
                bytes[i] =
                    dice.pick(List.of(0, 0, 1, 1, 2, 0x61, 0xC3, 0xA9, 0x80, 0xFF)).byteValue());
    return bytes;
  }

  /** Enough values of a small world's type to tell any two of its clauses apart. */
  List<Object> domain(Sort sort, ClassLoader loader) {
    List<Object> values =
        new ArrayList<>(sort.isPrimitive() ? List.of() : Collections.singletonList(null));
    if (sort instanceof Sort.Rec record) {
      product(record.components(), loader)
          .forEach(parts -> values.add(instance(record, parts, loader)));
    } else if (sort instanceof Sort.ListOf list) {
      IntStream.rangeClosed(0, 4)
          .forEach(
              size -> values.addAll(product(Collections.nCopies(size, list.element()), loader)));
    } else if (sort instanceof Sort.OptionalOf optional) {
      domain(optional.value(), loader).forEach(value -> values.add(Optional.ofNullable(value)));
    } else if (sort instanceof Sort.MapOf map) {
      values.add(Map.of());
      for (List<Object> pair : product(List.of(map.value(), map.value()), loader)) {
        Map<String, Object> both = new HashMap<>(Collections.singletonMap("a", pair.get(0)));
        both.put("b", pair.get(1));
        values.addAll(
            List.of(
                both,
                Collections.singletonMap("a", pair.get(0)),
                Collections.singletonMap("b", pair.get(1))));
      }
    } else if (sort == Plain.SHAPE) {
      records.forEach(record -> values.addAll(domain(record, loader)));
    } else {
      values.addAll(plainDomain((Plain) sort, loader));
    }
    return values.stream().distinct().toList();
  }

  private List<?> plainDomain(Plain sort, ClassLoader loader) {
    return switch (sort) {
      case INT, BOXED_INT -> IntStream.rangeClosed(-3, 6).boxed().toList();
      case DOUBLE, BOXED_DOUBLE ->
          Stream.concat(Stream.of(Double.NaN), IntStream.rangeClosed(-3, 7).mapToObj(i -> i / 4.0))
              .toList();
      case BOOLEAN, BOXED_BOOLEAN -> List.of(true, false);
      case COLOR -> colors(loader);
      default ->
          Stream.of("", "a", "ab", "b")
              .flatMap(text -> Stream.of(text, text + "x", text + "y", text + "z"))
              .toList();
    };
  }

  public List<List<Object>> product(List<? extends Sort> sorts, ClassLoader loader) {
    List<List<Object>> tuples = List.of(List.of());
    for (Sort sort : sorts) {
      List<Object> values = domain(sort, loader);
      tuples =
          tuples.stream()
              .flatMap(
                  tuple ->
                      values.stream()
                          .map(value -> Stream.concat(tuple.stream(), Stream.of(value)).toList()))
              .toList();
    }
    return tuples;
  }

  private static List<?> colors(ClassLoader loader) {
    return List.of(load("Color", loader).getEnumConstants());
  }

  private static Object instance(Sort.Rec record, List<Object> components, ClassLoader loader) {
    try {
      return load(record.java(), loader).getConstructors()[0].newInstance(components.toArray());
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Class<?> load(String name, ClassLoader loader) {
    try {
      return loader.loadClass("Subject$" + name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
