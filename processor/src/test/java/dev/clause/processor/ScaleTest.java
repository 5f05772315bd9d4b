package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.MethodSizes;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Toolchain;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Large functions: they must compile, fit their methods, dispatch rightly and stay in the budget.
 */
class ScaleTest {
  private static String repeat(int count, String separator, IntFunction<String> each) {
    return IntStream.range(0, count).mapToObj(each).collect(Collectors.joining(separator));
  }

  /** A function whose clause {@code i} returns {@code i}, and -1 where none matches. */
  private static String source(
      String types, String parameters, int count, IntFunction<String> pattern) {
    String wildcards = repeat(parameters.split(",", -1).length, ", ", i -> "_");
    return "import dev.clause.*;\nimport java.util.*;\npublic class Big {\n%s\n@Head static int f(%s) { return 0; }\n%s\n@Clause(\"%s\") static int none() { return -1; }\n}"
        .formatted(
            types,
            parameters,
            repeat(
                count,
                "\n",
                i ->
                    "@Clause(\"%s\") static int c%d() { return %d; }"
                        .formatted(pattern.apply(i), i, i)),
            wildcards);
  }

  private static ClassLoader compile(Toolchain toolchain, String source) {
    Build build = toolchain.compile(source).clean();
    assertThat(MethodSizes.largest(build)).isLessThan(8000);
    return build.loader();
  }

  private static Object dispatch(ClassLoader loader, Object... arguments) {
    return Build.call(loader, "BigDispatcher", "f", arguments);
  }

  private static void assertEach(
      Toolchain toolchain,
      String parameter,
      int count,
      IntFunction<String> pattern,
      IntFunction<Object> argument) {
    ClassLoader loader = compile(toolchain, source("", parameter, count, pattern));
    for (int i = 0; i <= count; i += i < count - 9 ? 7 : 1) {
      assertThat(dispatch(loader, argument.apply(i))).isEqualTo(i < count ? i : -1);
    }
  }

  @OnBothCompilers
  void tenThousandStrings(Toolchain toolchain) {
    assertEach(toolchain, "String s", 9_999, i -> "'word" + i + "'", i -> "word" + i);
  }

  @OnBothCompilers
  void oneMoreIsRefused(Toolchain toolchain) {
    assertThat(
            toolchain.compile(source("", "int n", 10_000, Integer::toString)).reports().stream()
                .map(Build.Report::message)
                .toList())
        .containsExactly(
            "[clause:limit] `f/1` has 10001 clauses, and the limit is 10000\n  help: split it into several functions");
  }

  @OnBothCompilers
  void manyNumbers(Toolchain toolchain) {
    assertEach(toolchain, "long n", 1_500, i -> "" + 128L * i, i -> 128L * i);
    assertEach(toolchain, "int n", 1_000, i -> 100 * i + ".." + (100 * i + 50), i -> 100 * i + 25);
    assertEach(toolchain, "int n", 500, i -> "n when n > " + (500 - i), i -> 501 - i);
    assertEach(
        toolchain, "java.math.BigDecimal n", 700, i -> i + ".5", i -> new BigDecimal(i + ".50"));
  }

  @OnBothCompilers
  void manyPrefixesAndCollidingHashes(Toolchain toolchain) {
    assertEach(
        toolchain,
        "CharSequence s",
        1_500,
        i -> "'/v" + i % 7 + "/item" + i + "/'" + (i % 3 == 0 ? " <> _" : ""),
        i -> "/v" + i % 7 + "/item" + i + "/");
    IntFunction<String> colliding = i -> repeat(10, "", bit -> ((i >> bit) & 1) == 0 ? "Aa" : "BB");
    assertEach(toolchain, "Object s", 600, i -> "'" + colliding.apply(i) + "'", colliding::apply);
  }

  @OnBothCompilers
  void mapsWithUnrelatedKeys(Toolchain toolchain) {
    assertEach(
        toolchain,
        "Object o",
        1_000,
        i -> "%{'k" + i + "' => _, 'j" + i + "' => 1}",
        i -> Map.of("k" + i, 0, "j" + i, 1));
  }

  @OnBothCompilers
  void oneHugeClause(Toolchain toolchain) {
    assertEach(
        toolchain,
        "String s",
        1,
        i -> "s when s in [" + repeat(3_000, ", ", n -> "'w" + n + "'") + "]",
        i -> "w" + 3_000 * i);
    assertEach(
        toolchain,
        "long n",
        1,
        i -> repeat(2_000, " or ", n -> "" + ((3L * n) << 32)),
        i -> ((3L * 1_999) << 32) + i);
    assertEach(
        toolchain,
        "Object l",
        1,
        i -> "[" + repeat(2_000, ", ", n -> "" + n) + "]",
        i -> IntStream.range(0, 2_000).mapToObj(n -> n == 1_999 ? n + i : n).toList());
    assertEach(
        toolchain,
        "Object o",
        1,
        i -> "[".repeat(64) + "]".repeat(64),
        i -> Stream.iterate(List.of(), List::<Object>of).skip(63L + i).findFirst().orElseThrow());
    assertEach(
        toolchain,
        "Object o",
        1,
        i ->
            "x when "
                + "(".repeat(60)
                + "x.k0 > 0"
                + repeat(60, "", n -> (n % 2 == 0 ? " and x.k" : " or x.j") + n + " > 0)"),
        i ->
            IntStream.range(0, 60)
                .boxed()
                .collect(Collectors.toMap(n -> (n % 2 == 0 ? "k" : "j") + n, n -> 1 - i)));
  }

  @OnBothCompilers
  void anEnumOfAThousandConstants(Toolchain toolchain) throws ClassNotFoundException {
    String source =
        source("enum E { " + repeat(1_000, ", ", i -> "C" + i) + " }", "E e", 1_000, i -> ":c" + i);
    ClassLoader loader =
        compile(
            toolchain, source.replace("@Head", "@Head(total = true)").replace("\"_\"", "\"nil\""));
    Object[] constants = loader.loadClass("Big$E").getEnumConstants();
    IntStream.range(0, 1_000).forEach(i -> assertThat(dispatch(loader, constants[i])).isEqualTo(i));
    List<Build.Report> reports = toolchain.compile(source.replace("\"_\"", "\"%E{}\"")).reports();
    assertThat(reports).hasSize(1);
    assertThat(reports.get(0).message()).contains("and 988 more");
  }

  @OnBothCompilers
  void aSealedTypeOfManyRecords(Toolchain toolchain) throws ReflectiveOperationException {
    dispatchesAmongRecords(toolchain, 150);
    dispatchesAmongRecords(toolchain, 400);
  }

  private static void dispatchesAmongRecords(Toolchain toolchain, int count)
      throws ReflectiveOperationException {
    String types =
        "sealed interface S {}\n"
            + repeat(count, "\n", i -> "public record R" + i + "(int n) implements S {}");
    ClassLoader loader =
        compile(
            toolchain,
            source(types, "S s", count + 1, i -> i < count ? "R" + i + "(1)" : "%{n: 2}"));
    for (int i = 0; i < count; i++) {
      var constructor = loader.loadClass("Big$R" + i).getConstructor(int.class);
      assertThat(
              List.of(
                  dispatch(loader, constructor.newInstance(1)),
                  dispatch(loader, constructor.newInstance(2))))
          .containsExactly(i, count)
          .inOrder();
    }
  }

  /** A decision tree for these doubles with each clause. */
  private static String wideRecord(int clauses) {
    String record = "record Flags(" + repeat(2 * clauses, ", ", i -> "boolean b" + i) + ") {}";
    return source(
        record, "Flags flags", clauses, i -> "%{b" + i + ": true, b" + (i + clauses) + ": true}");
  }

  @OnBothCompilers
  void aTableOfClassesFindsSubclassesAndArrays(Toolchain toolchain) {
    String source =
        "import dev.clause.*; import java.util.*;\npublic class Big {\n"
            + repeat(250, "\n", i -> "static class C" + i + " {}")
            + "enum E { A {} }\n@Head(match = \"value\", otherwise = \"none\")\n"
            + repeat(
                250,
                "\n",
                i -> "@Clause(\"C" + i + " _ when odd(next(), " + i + ") -> " + i + "\")")
            + """
      @Clause("Number[] _ -> 200") @Clause("E _ -> 201") @Clause("Number _ -> 202")
      static <T, X extends Exception> int of(T value, int none) throws X { return BigDispatcher.<T, X>of(value, none); }
      static int next() { return 1; }
      static boolean odd(int a, int b) { return b % 2 == a; }
      public static List<Integer> all() {
        return Arrays.asList(new C7(), new C8(), new C9() {}, new Integer[0], new int[0], E.A, 1.5, "", null).stream().map(each -> Big.<Object, RuntimeException>of(each, -1)).toList();
      }
    }""";
    assertThat(Build.call(compile(toolchain, source), "Big", "all"))
        .isEqualTo(List.of(7, -1, 9, 200, -1, 201, 202, -1, -1));
  }

  @OnBothCompilers
  void codeGrowsLinearlyWhereATreeWouldExplode(Toolchain toolchain) {
    ToIntFunction<Integer> size =
        clauses -> toolchain.compile(wideRecord(clauses)).clean().source("BigDispatcher").length();
    assertThat(size.applyAsInt(120)).isLessThan(5 * size.applyAsInt(30));
  }

  /** Eleven pigeons never fit in ten holes, but a search has to try every way to see that. */
  @OnBothCompilers
  void pastTheBudgetComesOneWarningAndARightDispatcher(Toolchain toolchain) {
    String parameters = repeat(11, ", ", i -> "Hole p" + i);
    List<String> pairs = new ArrayList<>();
    for (int pair = 0; pair < 121; pair++) {
      int first = pair / 11;
      int second = pair % 11;
      if (first < second) {
        pairs.add(repeat(11, ", ", i -> (i == first || i == second) ? "x" : "_"));
      }
    }
    pairs.add(repeat(11, ", ", i -> "%Hole{}"));
    Build build =
        toolchain.compile(
            source(
                "enum Hole { " + repeat(10, ", ", i -> "H" + i) + " }",
                parameters,
                pairs.size(),
                pairs::get));
    assertThat(build.reports().stream().map(Build.Report::message).toList())
        .containsExactly(
            "[clause:complexity] `f/11` is too complex to check fully for dead clauses and missing cases\n  help: it still dispatches correctly; split it, or add @SuppressWarnings(\"clause:complexity\")");
    assertThat(dispatch(build.loader(), new Object[11])).isEqualTo(0);
  }
}
