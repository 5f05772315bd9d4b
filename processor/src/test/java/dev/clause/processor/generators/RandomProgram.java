package dev.clause.processor.generators;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Toolchain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** Random functions in one class, and what a compiler made of them. */
public final class RandomProgram {
  private static final String START =
      """
      import dev.clause.*;
      import java.math.*;
      import java.nio.*;
      import java.util.*;
      public class Subject {
      @Guard static boolean lucky(Object value) { return luck.test(value); }
      private static Integer shown(Object value) { return luck.test(value) ? null : length.applyAsInt(value) / 2; }
        static java.util.function.ToIntFunction<Object> length;
        static void setLength(java.util.function.ToIntFunction<Object> given) { length = given; }
        static java.util.function.Predicate<Object> luck;
      static void setLuck(java.util.function.Predicate<Object> given) { luck = given; }
      """;

  public final Build build;
  public final ClassLoader loader;

  private final Map<RandomFunction, Integer> headLines = new HashMap<>();
  private final boolean total;

  public RandomProgram(
      World world, List<RandomFunction> functions, boolean total, Toolchain toolchain) {
    this.total = total;
    List<String> lines = new ArrayList<>((START + world.declarations()).lines().toList());
    for (RandomFunction function : functions) {
      headLines.put(function, lines.size() + 1);
      lines.addAll(function.lines(total));
    }
    build = toolchain.compile(String.join("\n", lines) + "\n}");
    loader = build.loader();
    for (Build.Report report : build.reports()) {
      String line = report.file().equals("Subject.java") ? lines.get(report.line() - 1) : "";
      assertWithMessage("%s\n%s\n%s", report, line, world.declarations())
          .that(
              report.hasKey("unreachable")
                  || report.hasKey("missing")
                  || report.hasKey("redundant")
                  || report.message().contains("`/` gives a float in a guard"))
          .isTrue();
    }
  }

  public boolean isReportedDead(RandomFunction function, int clause) {
    return build.reports().stream()
        .anyMatch(
            report ->
                report.line() == headLines.get(function) + 1 + clause
                    && report.hasKey("unreachable"));
  }

  /** The patterns that the function's "missing" finding lists. */
  public List<String> missingCases(RandomFunction function) {
    return build.reports().stream()
        .filter(report -> report.line() == headLines.get(function))
        .flatMap(report -> report.message().lines())
        .filter(line -> line.startsWith("    ") && !line.strip().matches("and .* more"))
        .map(String::strip)
        .toList();
  }

  /** What the generated dispatcher answers; null if it finds no clause. */
  public Object dispatch(RandomFunction function, List<Object> arguments) {
    Predicate<Object> luck = value -> Naive.show(value).length() % 2 == 0;
    Build.call(loader, "Subject", "setLuck", luck);
    Build.call(
        loader,
        "Subject",
        "setLength",
        (ToIntFunction<Object>) value -> Naive.show(value).length());
    try {
      return Build.call(loader, "SubjectDispatcher", function.name, arguments.toArray());
    } catch (dev.clause.FunctionClauseException noMatch) {
      return null;
    }
  }

  public String describe(World world, RandomFunction function) {
    return world.declarations() + String.join("\n", function.lines(total));
  }
}
