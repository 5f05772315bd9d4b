package dev.clause.processor.properties;

import dev.clause.processor.generators.Dice;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;

/** Holds the analysis of sizes, members and enum order to brute force over all small values. */
class SizePropertyTest {
  private static final Tally TALLY = new Tally();
  private static final List<String> LEVELS = List.of("mid", "top", "base");

  /** A pattern, or a guard on {@code v}. */
  private record Form<T>(String text, boolean isGuard, Predicate<T> holds) {}

  private record Domain<T>(String type, List<T> values, Function<Dice, Form<T>> forms) {}

  private static <T> Form<T> pattern(String text, Predicate<T> holds) {
    return new Form<>(text, false, holds);
  }

  private static <T> Form<T> guard(String text, Predicate<T> holds) {
    return new Form<>(text, true, holds);
  }

  private static <T> Form<T> size(Dice dice, String text, ToIntFunction<T> size) {
    int bound = dice.below(4);
    return dice.pick(
        List.of(
            guard(text + " > " + bound, v -> size.applyAsInt(v) > bound),
            guard(text + " == " + bound, v -> size.applyAsInt(v) == bound),
            guard(text + " <= " + bound, v -> size.applyAsInt(v) <= bound),
            guard("rem(" + text + ", 2) == 0", v -> size.applyAsInt(v) % 2 == 0)));
  }

  private static <T> List<List<T>> sequences(List<T> items, int longest) {
    List<List<T>> all = new ArrayList<>(List.of(List.of()));
    for (int i = 0; all.get(i).size() < longest; i++) {
      for (T item : items) {
        all.add(Stream.concat(all.get(i).stream(), Stream.of(item)).toList());
      }
    }
    return all;
  }

  private static final Domain<String> TEXTS =
      new Domain<>(
          "String",
          sequences(List.of("a", "b", "c", "\u00e9", "\u20ac"), 6).stream()
              .map(each -> String.join("", each))
              .toList(),
          dice -> {
            String part = dice.pick(List.of("a", "b", "ab", "aa", "\u00e9", "a\u00e9"));
            String regex = dice.pick(List.of("a+", "[ab]b", ".?"));
            java.util.regex.Pattern compiled = java.util.regex.Pattern.compile(regex);
            return dice.pick(
                List.of(
                    pattern("'" + part + "'", part::equals),
                    pattern("'" + part + "' <> _", v -> v.startsWith(part)),
                    pattern("_ <> '" + part + "'", v -> v.endsWith(part)),
                    guard("v.endsWith('" + part + "')", v -> v.endsWith(part)),
                    guard("v.startsWith('" + part + "')", v -> v.startsWith(part)),
                    guard("v.equals('" + part + "')", part::equals),
                    pattern("~r/" + regex + "/", v -> compiled.matcher(v).matches()),
                    guard(dice.oneIn(2) ? "v.empty" : "v.isEmpty()", String::isEmpty),
                    size(dice, dice.oneIn(2) ? "v.length" : "v.length()", String::length),
                    size(dice, "byte_size(v)", v -> v.getBytes(StandardCharsets.UTF_8).length)));
          });

  private static final Domain<List<Integer>> LISTS =
      new Domain<>(
          "List<Integer>",
          sequences(List.of(0, 1, 2), 6),
          dice -> {
            int item = dice.below(2);
            return dice.pick(
                List.of(
                    pattern("[]", List::isEmpty),
                    pattern("[" + item + "]", List.of(item)::equals),
                    pattern("[_, " + item + " | _]", v -> v.size() > 1 && v.get(1) == item),
                    pattern("[" + item + " | _]", v -> v.indexOf(item) == 0),
                    guard(item + " in v", v -> v.contains(item)),
                    guard("v.isEmpty()", List::isEmpty),
                    size(dice, dice.pick(List.of("v.size", "v.size()", "length(v)")), List::size)));
          });

  private static final Domain<Set<String>> MAPS =
      new Domain<>(
          "Map<String, Object>",
          sequences(List.of("a", "b", "c", "d", "e", "f", "g"), 6).stream()
              .map(Set::copyOf)
              .distinct()
              .toList(),
          dice -> {
            String key = dice.pick(List.of("a", "b", "c"));
            return dice.pick(
                List.of(
                    pattern("%{" + key + ": _}", v -> v.contains(key)),
                    pattern("%{a: _, b: _}", v -> v.containsAll(List.of("a", "b"))),
                    guard("v.containsKey('" + key + "')", v -> v.contains(key)),
                    guard("v.isEmpty()", Set::isEmpty),
                    size(dice, dice.oneIn(2) ? "map_size(v)" : "v.size()", Set::size)));
          });

  private static final Domain<List<Integer>> BYTES =
      new Domain<>(
          "byte[]",
          sequences(List.of(0, 1, -1, 16, -2), 6),
          dice -> {
            int item = dice.below(3) - 1;
            return dice.pick(
                List.of(
                    pattern("[" + item + " | _]", v -> v.indexOf(item) == 0),
                    pattern("[_, " + item + "]", v -> v.size() == 2 && v.get(1) == item),
                    pattern("<<" + (item & 255) + ", _::binary>>", v -> v.indexOf(item) == 0),
                    pattern("<<" + (item & 255) + "::16>>", List.of(0, item)::equals),
                    pattern("<<0::4, _::bits>>", v -> !v.isEmpty() && (v.get(0) & 240) == 0),
                    size(dice, "byte_size(v)", List::size)));
          });

  private static final Domain<Integer> ENUMS =
      new Domain<>(
          "Level",
          List.of(0, 1, 2),
          dice -> {
            int level = dice.below(3);
            return dice.pick(
                List.of(
                    pattern(":" + LEVELS.get(level), v -> v == level),
                    guard("v < :" + LEVELS.get(level), v -> v < level),
                    guard(":" + LEVELS.get(level) + " <= v", v -> level <= v)));
          });

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noClauseThatRunsIsDead(@ForAll long seed) {
    Dice dice = new Dice(seed);
    List.of(TEXTS, TEXTS, LISTS, MAPS, BYTES, ENUMS).forEach(domain -> check(domain, dice));
  }

  private static <T> void check(Domain<T> domain, Dice dice) {
    List<List<Form<T>>> clauses =
        dice.several(
            2 + dice.below(4),
            () ->
                dice.several(
                    1 + dice.below(2),
                    () -> {
                      Form<T> form = domain.forms.apply(dice);
                      return form.isGuard && dice.oneIn(4)
                          ? guard("not (" + form.text + ")", form.holds.negate())
                          : form;
                    }));
    List<String> texts =
        clauses.stream()
            .map(
                forms ->
                    forms.stream()
                            .filter(form -> !form.isGuard)
                            .map(form -> "(" + form.text + ") = ")
                            .collect(Collectors.joining("", "", "v when true"))
                        + forms.stream()
                            .filter(Form::isGuard)
                            .map(form -> " and " + form.text)
                            .collect(Collectors.joining()))
            .toList();
    Set<Integer> reached =
        domain.values.stream()
            .map(
                value ->
                    IntStream.range(0, clauses.size())
                        .filter(
                            i -> clauses.get(i).stream().allMatch(form -> form.holds.test(value)))
                        .findFirst()
                        .orElse(-1))
            .collect(Collectors.toCollection(HashSet::new));
    boolean fallsThrough = reached.remove(-1);
    // Only a literal is tried against a regular expression.
    TALLY.check(
        Verdicts.of("enum Level { MID, TOP, BASE }", domain.type + " value", texts),
        clauses.size(),
        reached,
        fallsThrough,
        texts.stream().noneMatch(text -> text.contains("~r")));
  }

  @AfterContainer
  static void mostDeadClausesAreFound() {
    TALLY.requireMost("sizes and members");
  }
}
