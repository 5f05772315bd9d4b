package dev.clause.processor.generators;

import dev.clause.processor.generators.Sort.Plain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the random patterns of one clause, each with its naive meaning. */
final class Shapes {
  /** The clause's variables, with the type that each one's parameter has. */
  final Map<String, Sort> variables = new LinkedHashMap<>();

  private final World world;
  private final Dice dice;
  private boolean mayBind = true;

  Shapes(World world) {
    this.world = world;
    this.dice = world.dice;
  }

  Shape of(Sort sort, int depth) {
    int roll = dice.below(depth < 0 ? 4 : 14);
    if (roll < 4) {
      return roll == 0 || !mayBind ? Shape.ANY : variable(sort, true);
    } else if (roll == 4 && !sort.isPrimitive()) {
      return Shape.where("nil", Objects::isNull);
    } else if (roll == 5 && mayBind) {
      List<Shape> sides = List.of(specific(sort, depth), fresh(sort, value -> true));
      return Shape.of(
          "(" + sides.get(0).text() + " = " + sides.get(1).text() + ")",
          sides,
          value -> Arrays.asList(value, value));
    } else if (roll == 7 && !world.small && dice.oneIn(2)) {
      return view(depth);
    } else if (roll == 6) {
      boolean before = mayBind;
      mayBind = false;
      Shape either = Shape.either(specific(sort, depth), specific(sort, depth));
      mayBind = before;
      return either;
    }
    return specific(sort, depth);
  }

  Shape variable(Sort sort, boolean mayNarrow) {
    if (!mayBind) {
      return Shape.ANY;
    }
    List<String> alike =
        variables.keySet().stream().filter(name -> variables.get(name).equals(sort)).toList();
    if (!alike.isEmpty()
        && dice.oneIn(3)
        && (!world.small
            || (sort instanceof Plain && sort != Plain.SHAPE && !Sort.isFloat(sort)))) {
      String name = dice.pick(alike);
      return new Shape(
          name,
          (value, bound) ->
              Naive.equal("", bound.get(name), value) ? Stream.of(bound) : Stream.empty());
    } else if (mayNarrow && dice.oneIn(3)) {
      Shape narrow = narrowed(sort);
      if (narrow != null) {
        return typedOrNot(narrow);
      }
    }
    return fresh(sort, value -> true);
  }

  /** A type in the pattern is the same test as that type on the parameter. */
  private Shape typedOrNot(Shape variable) {
    return dice.oneIn(2)
        ? variable
        : new Shape(
            variables.get(variable.text()).java() + " " + variable.text(), variable.match());
  }

  private Shape narrowed(Sort sort) {
    if (sort == Plain.BOXED_INT) {
      return fresh(Plain.INT, Objects::nonNull);
    } else if (sort == Plain.OBJECT) {
      return dice.oneIn(2)
          ? fresh(Plain.STRING, String.class::isInstance)
          : fresh(
              Plain.LONG, value -> Naive.isInteger(value) && Naive.integer(value).bitLength() < 64);
    } else if (sort == Plain.SHAPE) {
      Sort.Rec record = dice.pick(world.records);
      return fresh(record, value -> isInstance(value, record));
    }
    return null;
  }

  private Shape fresh(Sort parameter, Predicate<Object> fits) {
    String name = "v" + variables.size();
    variables.put(name, parameter);
    return new Shape(
        name,
        (value, bound) -> {
          Map<String, Object> more = new HashMap<>(bound);
          more.put(name, value);
          return fits.test(value) ? Stream.of(more) : Stream.empty();
        });
  }

  static boolean isInstance(Object value, Sort.Rec record) {
    return value instanceof Record && value.getClass().getSimpleName().equals(record.java());
  }

  private Shape specific(Sort sort, int depth) {
    if (sort instanceof Sort.ListOf list) {
      return list(list.element(), sort, depth);
    } else if (sort instanceof Sort.ArrayOf array) {
      return list(array.element(), sort, depth);
    } else if (sort instanceof Sort.MapOf map) {
      return keys(map.value(), depth, dice.oneIn(2));
    } else if (sort instanceof Sort.OptionalOf optional) {
      if (dice.oneIn(3)) {
        return Shape.where(":none", Optional.empty()::equals);
      }
      Shape content = of(optional.value(), depth - 1);
      return Shape.of(
          "{:some, " + content.text() + "}",
          List.of(content),
          value -> value instanceof Optional<?> o && o.isPresent() ? List.of(o.get()) : null);
    }
    Plain plain = (Plain) sort;
    return switch (plain) {
      case BOOLEAN, BOXED_BOOLEAN -> {
        Boolean wanted = dice.oneIn(2);
        yield Shape.where(wanted.toString(), wanted::equals);
      }
      case STRING, TEXT -> text(true);
      case BYTES, BUFFER -> new Segments(dice, this, plain).binary();
      case COLOR -> color(dice.pick(List.of(":", "", "Color.")));
      case SHAPE ->
          dice.oneIn(4) ? sharedKey(depth) : record(dice.pick(world.records), depth, true);
      case OBJECT -> untyped(depth);
      default ->
          plain.isInteger() || (plain == Plain.DECIMAL && dice.oneIn(2))
              ? integer(plain)
              : real(plain);
    };
  }

  private Shape untyped(int depth) {
    return switch (dice.below(8)) {
      case 0 -> list(Plain.OBJECT, Plain.OBJECT, depth);
      case 1 -> keys(Plain.OBJECT, depth, dice.oneIn(2));
      case 2 -> record(dice.pick(world.records), depth, false);
      case 3 -> text(false);
      case 4 -> dice.oneIn(2) ? color("Color.") : specific(Plain.BOOLEAN, depth);
      case 5 -> real(Plain.OBJECT);
      default -> integer(Plain.OBJECT);
    };
  }

  private Shape color(String prefix) {
    String name = dice.pick(World.COLORS);
    String text = prefix + (prefix.equals(":") ? name.toLowerCase(Locale.ROOT) : name);
    return Shape.where(
        text, value -> value instanceof Enum<?> constant && constant.name().equals(name));
  }

  private Shape integer(Plain sort) {
    boolean wide =
        EnumSet.of(Plain.LONG, Plain.BOXED_LONG, Plain.BIG_INTEGER, Plain.OBJECT).contains(sort)
            && dice.oneIn(6);
    long low =
        wide
            ? dice.pick(World.LONGS)
            : sort == Plain.CHAR || world.small ? dice.below(3) : dice.below(6) - 2;
    if (!world.small && dice.oneIn(12) && (sort == Plain.INT || sort == Plain.LONG)) {
      return Shape.where("'a'", value -> Naive.isInteger(value) && Naive.order(value, 97) == 0);
    } else if (sort == Plain.DECIMAL) {
      return Shape.where("" + low, value -> value != null && Naive.compare("==", value, low));
    }
    long high = wide || !dice.oneIn(3) ? low : low + (world.small || !dice.oneIn(3) ? 1 : 20);
    return Shape.where(
        low == high ? "" + low : low + ".." + high,
        value ->
            Naive.isInteger(value)
                && Naive.order(value, low) >= 0
                && Naive.order(value, high) <= 0);
  }

  private Shape real(Plain sort) {
    double wanted = dice.pick(world.small ? List.of(0.0, 1.0) : List.of(0.0, 0.1, 1.0, 1.5, -2.5));
    return Shape.where(
        "" + wanted,
        value ->
            value instanceof Float single
                ? single == (float) wanted
                : (value instanceof Double || (sort == Plain.DECIMAL && value != null))
                    && Naive.compare("==", value, wanted));
  }

  String string() {
    return dice.pick(world.small ? List.of("", "a", "ab", "b") : World.STRINGS);
  }

  private Shape text(boolean typed) {
    String literal = string();
    if (dice.oneIn(2)) {
      return Shape.where(
          "'" + literal + "'",
          value -> value instanceof CharSequence && value.toString().equals(literal));
    }
    if (!world.small && dice.oneIn(3)) {
      return dice.oneIn(3) ? regex(literal) : affixed(literal, string());
    }
    Function<Object, String> rest =
        value ->
            value instanceof CharSequence && value.toString().startsWith(literal)
                ? value.toString().substring(literal.length())
                : null;
    if (world.small || !typed || !dice.oneIn(3)) {
      Shape after = world.small ? Shape.ANY : variable(Plain.STRING, false);
      return Shape.of(
          "'" + literal + "' <> " + after.text(),
          List.of(after),
          rest.andThen(text -> text == null ? null : List.of(text)));
    }
    List<Shape> parts =
        List.of(
            dice.oneIn(2)
                ? variable(Plain.INT, false)
                : Shape.where("(?a..?b)", c -> c.equals(97) || c.equals(98)),
            variable(Plain.STRING, false));
    String text =
        "<<'"
            + literal
            + "', "
            + parts.get(0).text()
            + "::utf8, "
            + parts.get(1).text()
            + "::binary>>";
    return Shape.of(
        text,
        parts,
        rest.andThen(
            s ->
                s == null || s.isEmpty()
                    ? null
                    : List.of(s.codePointAt(0), s.substring(s.offsetByCodePoints(0, 1)))));
  }

  private Shape affixed(String prefix, String suffix) {
    Shape open = dice.oneIn(3) ? Shape.where("'a'", "a"::equals) : variable(Plain.STRING, false);
    return Shape.of(
        (prefix.isEmpty() ? "" : "'" + prefix + "' <> ") + open.text() + " <> '" + suffix + "'",
        List.of(open),
        value -> {
          String text = value instanceof CharSequence ? value.toString() : null;
          return text != null
                  && text.length() >= prefix.length() + suffix.length()
                  && text.startsWith(prefix)
                  && text.endsWith(suffix)
              ? List.of(text.substring(prefix.length(), text.length() - suffix.length()))
              : null;
        });
  }

  private Shape regex(String start) {
    Shape group = mayBind ? fresh(Plain.STRING, value -> true) : Shape.ANY;
    return Shape.of(
        "~r/" + start + (mayBind ? "(?<" + group.text() + ">" : "(") + "B.*)?/is",
        List.of(group),
        value -> {
          String text = value instanceof CharSequence ? value.toString() : "?";
          boolean starts = text.toLowerCase(Locale.ROOT).startsWith(start.toLowerCase(Locale.ROOT));
          String rest = starts ? text.substring(start.length()) : "?";
          return rest.isEmpty()
              ? Collections.singletonList(null)
              : rest.toLowerCase(Locale.ROOT).startsWith("b") ? List.of(rest) : null;
        });
  }

  /** The view {@code shown}, which gives how long a value's text is, unless that is odd. */
  private Shape view(int depth) {
    Shape part = of(Plain.BOXED_INT, depth - 1);
    return Shape.of(
        "shown(" + part.text() + ")",
        List.of(part),
        value ->
            value == null || Naive.show(value).length() % 2 == 0
                ? null
                : List.of(Naive.show(value).length() / 2));
  }

  private Shape list(Sort element, Sort whole, int depth) {
    int count = dice.below(3);
    List<Shape> parts = dice.several(count, () -> of(element, depth - 1));
    String items = Shape.joined(parts);
    boolean open = count > 0 && dice.oneIn(2);
    parts.add(open && !world.small && mayBind ? fresh(whole, value -> true) : Shape.ANY);
    return Shape.of(
        "[" + items + (open ? " | " + parts.get(count).text() : "") + "]",
        parts,
        value -> {
          List<?> elements =
              whole == Plain.OBJECT && !(value instanceof List) ? null : Naive.elements(value);
          if (elements == null || elements.size() < count || (!open && elements.size() > count)) {
            return null;
          }
          List<Object> values = new ArrayList<>(elements.subList(0, count));
          values.add(Naive.tail(value, count));
          return values;
        });
  }

  private Shape keys(Sort valueSort, int depth, boolean quoted) {
    List<String> names =
        World.KEYS.stream()
            .filter(key -> dice.oneIn(3) && !(world.small && key.equals("c")))
            .toList();
    List<Shape> parts = dice.several(names.size(), () -> of(valueSort, depth - 1));
    return withKeys(
        "%", names, parts, quoted, value -> !quoted || names.isEmpty() || value instanceof Map);
  }

  private Shape withKeys(
      String start, List<String> names, List<Shape> parts, boolean quoted, Predicate<Object> fits) {
    String entries =
        IntStream.range(0, names.size())
            .mapToObj(
                i ->
                    (quoted ? "'" + names.get(i) + "' => " : names.get(i) + ": ")
                        + parts.get(i).text())
            .collect(Collectors.joining(", "));
    return Shape.of(
        start + (dice.oneIn(2) ? "{" + entries + "}" : "<" + entries + ">"),
        parts,
        value -> {
          Map<?, ?> keys = Naive.keys(value);
          return keys != null && fits.test(value) && keys.keySet().containsAll(names)
              ? names.stream().map(keys::get).toList()
              : null;
        });
  }

  /** The type of a key of Shape, if all the records that have it agree on one. */
  Sort typeOfKey(String key) {
    List<Sort> sorts =
        world.records.stream()
            .filter(r -> r.names().contains(key))
            .map(r -> r.components().get(r.names().indexOf(key)))
            .distinct()
            .toList();
    return sorts.size() == 1 ? sorts.get(0) : null;
  }

  private Shape sharedKey(int depth) {
    String key = dice.pick(World.KEYS);
    if (world.records.stream().noneMatch(record -> record.names().contains(key))) {
      return Shape.ANY;
    }
    Sort sort = typeOfKey(key);
    Shape part =
        sort != null
            ? of(sort, depth - 1)
            : mayBind && !world.small ? fresh(Opaque.OPAQUE, value -> true) : Shape.ANY;
    return withKeys("%", List.of(key), List.of(part), false, value -> true);
  }

  private Shape record(Sort.Rec record, int depth, boolean sealed) {
    List<Shape> parts =
        record.components().stream()
            .map(component -> dice.oneIn(3) ? Shape.ANY : of(component, depth - 1))
            .toList();
    int form = dice.below(sealed ? 3 : 2);
    if (form == 0) {
      return withKeys(
          "%" + record.java(), record.names(), parts, false, value -> isInstance(value, record));
    }
    Function<List<Shape>, Shape> positional =
        own -> {
          String tag = ":" + record.java().toLowerCase(Locale.ROOT);
          String text =
              form == 1
                  ? record.java() + "(" + Shape.joined(own) + ")"
                  : own.isEmpty() ? tag : "{" + tag + ", " + Shape.joined(own) + "}";
          return Shape.of(
              text,
              own,
              value ->
                  isInstance(value, record) ? new ArrayList<>(Naive.keys(value).values()) : null);
        };
    boolean symmetric =
        parts.size() == 2
            && record.components().get(0).equals(record.components().get(1))
            && (parts.get(0).equals(Shape.ANY) || parts.get(1).equals(Shape.ANY));
    return symmetric
        ? Shape.either(
            positional.apply(parts), positional.apply(List.of(parts.get(1), parts.get(0))))
        : positional.apply(parts);
  }
}
