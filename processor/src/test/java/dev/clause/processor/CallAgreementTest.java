package dev.clause.processor;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.nio.file.Path;
import java.util.List;

/**
 * Each line of the resource is a result type and a call of the JDK, valid in Java and in a clause.
 */
class CallAgreementTest {
  private static final String PARAMETERS =
      "String s, int i, long l, double d, char c, Integer boxed, Object o, String[] arr, int[] ints, List<String> list, List<Integer> nums, List<? extends Number> wild, List<? super String> sink, Map<String, Integer> map, Thread.State e, List raw, T t";
  private static final String ARGUMENTS =
      """
      "ab", 2, 3L, 1.5, '7', 1, "o", new String[] {"x", "y"}, new int[] {4, 5}, List.of("b", "a"),
      List.of(5, 1), List.of(1, 2), new ArrayList<Object>(List.of("z")), Map.of("k", 1),
      Thread.State.NEW, List.of("r"), "t"
      """;
  private static final String START =
      """
      import dev.clause.*;
      import java.math.*; import java.nio.file.*; import java.time.*; import java.time.temporal.*;
      import java.util.*; import java.util.concurrent.*; import java.util.concurrent.atomic.*;
      import java.util.function.*; import java.util.stream.*;
      @SuppressWarnings({"rawtypes", "unchecked"})
      @Dispatcher(imports = {AtomicReference.class, BigDecimal.class, ChronoUnit.class, Collectors.class,
          CompletableFuture.class, Duration.class, Function.class, IntStream.class, LocalDate.class,
          LocalDateTime.class, Path.class, Predicate.class, Stream.class})
      class Calls {
        static Object kept;
        static boolean keep(Object value) { kept = value; return true; }
        static String show(Object value) { return value == null ? "null" : value.getClass() + Arrays.deepToString(new Object[] {value}); }
      """;
  private static final String CASE =
      """
        @Head @Clause("_ -> %3$s") static <T extends Comparable<T>> %2$s result%1$d(%5$s) { throw new Error(); }
        @Head @Clause("_ when keep(%3$s) -> ^kept") static <T extends Comparable<T>> Object guard%1$d(%5$s) { return s; }
        static <T extends Comparable<T>> %2$s plain%1$d(%5$s) { return %4$s; }
        static <T extends Comparable<T>> Object untyped%1$d(%5$s) { return %4$s; }
        static List<String> java%1$d() { return List.of(show(plain%1$d(%6$s)), show(untyped%1$d(%6$s))); }
        static List<String> clause%1$d() { return List.of(show(CallsDispatcher.result%1$d(%6$s)), show(CallsDispatcher.guard%1$d(%6$s))); }
      """;

  @OnBothCompilers
  void aCallGivesWhatItGivesInJava(Toolchain toolchain) {
    List<String> lines =
        Texts.read(Path.of("src/test/resources/calls/expressions.txt")).lines().toList();
    StringBuilder source = new StringBuilder(START);
    for (int i = 0; i < lines.size(); i++) {
      String[] parts = lines.get(i).split(" \\| ", 2);
      source.append(
          CASE.formatted(
              i, parts[0], parts[1], parts[1].replace('\'', '"'), PARAMETERS, ARGUMENTS));
    }
    ClassLoader loader = toolchain.compile(source + "}").clean().loader();
    for (int i = 0; i < lines.size(); i++) {
      assertWithMessage(lines.get(i))
          .that(Build.call(loader, "Calls", "clause" + i))
          .isEqualTo(Build.call(loader, "Calls", "java" + i));
    }
  }
}
