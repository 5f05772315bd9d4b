package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.JavaExpressions;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.statistics.Statistics;

/** Holds results and guards to the same expressions in plain Java. */
class ExpressionPropertyTest {
  private static final int CASES = 40;
  private static final String RIG = Texts.read(Path.of("src/test/resources/expressions/Rig.java"));
  private static final String START =
      "import dev.clause.*; @SuppressWarnings({\"cast\", \"divzero\", \"overflow\", \"clause:suspicious\"})\nclass Cases extends Rig { private static final int HIDDEN = 200;\n";

  /** What a call gave or threw, and the calls that it made. */
  private record Outcome(String value, boolean threw, List<String> calls) {}

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aResultIsJava(@ForAll long seed) throws ReflectiveOperationException {
    Dice dice = new Dice(seed);
    JavaExpressions expressions = new JavaExpressions(dice, false);
    List<String> plain = new ArrayList<>();
    List<String> heads = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      String type = expressions.anyType();
      String text = expressions.of(type).text();
      // A literal may take a type that Java would not give it, so only those stand under their own.
      String declared =
          dice.oneIn(2) || text.contains("?") || text.matches("[-.\\d]\\S*") ? "Object" : type;
      plain.add(method(declared, "java" + i, text));
      heads.add(
          "@Head(otherwise = " + quoted(text) + ") " + method(declared, "clause" + i, dispatch(i)));
    }
    Set<Integer> refused =
        errorsIn(Toolchain.JAVAC.job(source(plain), RIG).options("-proc:none").run());
    List<Integer> valid =
        IntStream.range(0, CASES).boxed().filter(i -> !refused.contains(i)).toList();
    for (Toolchain toolchain : compilersOf(valid.stream().map(plain::get).toList())) {
      if (!refused.isEmpty()) {
        Build build = toolchain.compile(source(heads), RIG);
        Set<Integer> errors = errorsIn(build);
        for (int i = 0; i < CASES; i++) {
          assertWithMessage("%s\n%s", heads.get(i), build.reports())
              .that(errors.contains(i))
              .isEqualTo(refused.contains(i));
        }
        assertThat(
                build.reports().stream()
                    .filter(report -> !report.hasKey("type") && !report.hasKey("unknown"))
                    .toList())
            .isEmpty();
      }

      // The generated code is Java too, so each compiler is held to itself.
      String source = source(valid.stream().map(i -> heads.get(i) + plain.get(i)).toList());
      ClassLoader loader = toolchain.compile(source, RIG).clean().loader();
      for (int i : valid) {
        for (Object[] arguments : dice.several(20, () -> arguments(dice))) {
          assertWithMessage(
                  "%s: %s\nfor %s", toolchain, heads.get(i), Arrays.deepToString(arguments))
              .that(run(loader, "clause" + i, arguments))
              .isEqualTo(run(loader, "java" + i, arguments));
        }
      }
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void aGuardIsJavaButForItsFiveDifferences(@ForAll long seed) throws ReflectiveOperationException {
    Dice dice = new Dice(seed);
    JavaExpressions expressions = new JavaExpressions(dice, true);
    List<String> plain = new ArrayList<>();
    List<String> cases = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      JavaExpressions.Drawn guard = expressions.of("boolean");
      plain.add(method("boolean", "java" + i, guard.meaning()));
      cases.add(
          "@Head(otherwise = \"false\") @Clause("
              + quoted("_ when " + guard.text() + " -> true")
              + ") "
              + method("boolean", "clause" + i, dispatch(i)));
    }
    // ecj drops the exception of `(Boolean) o | true`, so javac alone says what Java means.
    ClassLoader java = Toolchain.JAVAC.job(source(plain), RIG).options("-proc:none").run().loader();
    for (Toolchain toolchain : Toolchain.values()) {
      Build build = toolchain.compile(source(cases), RIG);
      assertThat(
              build.reports().stream()
                  .filter(report -> !report.hasKey("unreachable"))
                  .map(report -> report + report.quoted())
                  .toList())
          .isEmpty();
      ClassLoader loader = build.loader();
      for (int i = 0; i < CASES; i++) {
        for (Object[] arguments : dice.several(30, () -> arguments(dice))) {
          String shown =
              toolchain
                  + ": "
                  + cases.get(i)
                  + plain.get(i)
                  + "\nfor "
                  + Arrays.deepToString(arguments);
          compare(
              shown,
              run(java, "java" + i, arguments),
              run(loader, "clause" + i, arguments),
              neverGives(build, i));
        }
      }
    }
  }

  /** ecj fails on a few expressions in plain Java too, such as some with a constant condition. */
  private static List<Toolchain> compilersOf(List<String> plain) {
    boolean ecjFails =
        !errorsIn(Toolchain.ECJ.job(source(plain), RIG).options("-proc:none").run()).isEmpty();
    Statistics.label("ecj fails on plain Java").collect(ecjFails);
    return ecjFails ? List.of(Toolchain.JAVAC) : List.of(Toolchain.values());
  }

  /** The answers that a dead clause of the case would have given. */
  private static List<String> neverGives(Build build, int index) {
    return build.reports().stream()
        .filter(report -> report.line() == index + 3)
        .map(report -> show(!report.message().contains("`otherwise`")))
        .toList();
  }

  private static void compare(String shown, Outcome java, Outcome clause, List<String> neverGiven) {
    assertWithMessage(shown).that(clause.threw).isFalse();
    assertWithMessage(shown).that(neverGiven).doesNotContain(clause.value);
    if (!java.value.equals("Overflow")) {
      assertWithMessage(shown).that(clause.value).isEqualTo(java.threw ? show(false) : java.value);
    }
    // A call may be skipped when the rest settles the answer, but never repeated or moved.
    if (!java.threw) {
      assertWithMessage(shown).that(java.calls).containsAtLeastElementsIn(clause.calls).inOrder();
    }
  }

  private static String method(String type, String name, String body) {
    return "static "
        + type
        + " "
        + name
        + "("
        + JavaExpressions.PARAMETERS
        + ") { return "
        + body
        + "; }";
  }

  private static String dispatch(int index) {
    return "CasesDispatcher.clause"
        + index
        + "("
        + JavaExpressions.PARAMETERS.replaceAll("[^ ,]+ (?=\\w)", "")
        + ")";
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String source(List<String> lines) {
    return START + String.join("\n", lines) + "\n}";
  }

  private static Set<Integer> errorsIn(Build build) {
    return build.reports().stream()
        .filter(Build.Report::isError)
        .map(report -> report.line() - 3)
        .collect(Collectors.toSet());
  }

  private static Object[] arguments(Dice dice) {
    List<Object> primitives = primitives(dice);
    List<Object> all = new ArrayList<>(primitives);
    all.addAll(primitives(dice));
    all.add(dice.pick(List.of("", "ab")));
    all.add(dice.oneIn(4) ? dice.pick(List.of("o", new int[] {1})) : dice.pick(primitives(dice)));
    all.addAll(
        List.of(
            new int[] {3, -1},
            new long[] {Long.MIN_VALUE, 2},
            new char[] {'a'},
            new String[] {"x", null},
            new Integer[] {1000, null}));
    for (int i = primitives.size(); i < all.size(); i++) {
      all.set(i, dice.oneIn(12) ? null : all.get(i));
    }
    return all.toArray();
  }

  private static List<Object> primitives(Dice dice) {
    return List.of(
        dice.oneIn(2),
        dice.pick(List.of((byte) 0, (byte) 1, (byte) -128, (byte) 7)),
        dice.pick(List.of((short) 0, (short) -3, Short.MAX_VALUE)),
        dice.pick(List.of('a', '\0', '\uffff')),
        dice.pick(List.of(0, 1, -1, 2, 40, 16_777_217, Integer.MAX_VALUE, Integer.MIN_VALUE)),
        dice.pick(List.of(0L, 1L, -7L, 1L << 40, Long.MAX_VALUE, Long.MIN_VALUE)),
        dice.pick(List.of(0f, -0f, 0.1f, 2f, 3e38f, Float.NaN)),
        dice.pick(List.of(0.0, 1.5, -2.0, 1e19, Double.NEGATIVE_INFINITY, Double.NaN)));
  }

  private static Outcome run(ClassLoader loader, String method, Object[] arguments)
      throws ReflectiveOperationException {
    Class<?> rig = loader.loadClass("Rig");
    var trace = rig.getDeclaredField("trace");
    var ticks = rig.getDeclaredField("ticks");
    trace.setAccessible(true);
    ticks.setAccessible(true);
    ticks.set(null, 0);
    StringBuilder calls = (StringBuilder) trace.get(null);
    calls.setLength(0);
    String value;
    boolean threw = false;
    try {
      value = show(Build.call(loader, "Cases", method, arguments));
    } catch (RuntimeException | Error thrown) {
      value = thrown.getClass().getSimpleName();
      threw = true;
    }
    return new Outcome(
        value, threw, calls.isEmpty() ? List.of() : List.of(calls.toString().split(";")));
  }

  private static String show(Object value) {
    return value == null ? "null" : value.getClass() + Arrays.deepToString(new Object[] {value});
  }
}
