package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.FunctionClauseException;
import dev.clause.processor.generators.Dice;
import dev.clause.processor.generators.MixedClauses;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Checked;
import dev.clause.processor.harness.Toolchain;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Problem;
import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/**
 * Holds the verdicts on functions of mixed types to the real dispatcher, which runs on every value
 * or pair.
 */
class MixedTypePropertyTest {
  private static final int FUNCTIONS = 50;

  private record Function(String name, String parameters, List<String> clauses) {
    String source(boolean total) {
      return IntStream.range(0, clauses.size())
          .mapToObj(i -> "@Clause(\"" + clauses.get(i) + " -> " + i + "\")\n")
          .collect(
              Collectors.joining(
                  "",
                  "@Head(total = " + total + ")\n",
                  "static <T> int " + name + "(" + parameters + ") { return 0; }\n"));
    }
  }

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void noDeadClauseRunsAndNoTotalFunctionThrows(@ForAll long seed)
      throws ReflectiveOperationException {
    List<Function> functions = functions(new Dice(seed));
    List<Finding> findings = Checked.findings(source(functions, true));
    assertThat(findings.stream().map(Finding::problem).filter(problem -> problem.key().isMistake()))
        .isEmpty();
    Build build =
        Toolchain.JAVAC
            .job(source(functions, false))
            .options("-Aclause.missing=off", "-Aclause.unreachable=off")
            .run();
    assertThat(
            build.reports().stream()
                .filter(report -> report.isError() || !report.file().equals("Subject.java")))
        .isEmpty();
    ClassLoader loader = build.loader();
    List<?> values = (List<?>) Build.call(loader, "Subject", "values");
    List<String> faults = new ArrayList<>();
    for (Function function : functions) {
      Set<Integer> dead = new HashSet<>();
      problemsOf(function, findings, Key.UNREACHABLE)
          .forEach(problem -> dead.add(clauseOf(problem)));
      if (problemsOf(function, findings, Key.MISSING).findAny().isEmpty()) {
        dead.add(-1);
      }
      Method dispatcher =
          Stream.of(loader.loadClass("SubjectDispatcher").getDeclaredMethods())
              .filter(method -> method.getName().equals(function.name))
              .findFirst()
              .orElseThrow();
      dispatcher.setAccessible(true);
      for (Object[] arguments : argumentsOf(dispatcher, values)) {
        int clause = run(dispatcher, arguments);
        if (dead.remove(clause)) {
          faults.add(
              function.source(true)
                  + (clause < 0 ? "throws" : "runs the dead clause " + clause)
                  + " for "
                  + describe(arguments));
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  /** Without the clauses that are mistakes. */
  private static List<Function> functions(Dice dice) {
    List<Function> functions = new ArrayList<>();
    while (functions.size() < FUNCTIONS) {
      MixedClauses generator = new MixedClauses(dice);
      List<String> clauses = new ArrayList<>();
      dice.several(3 + dice.below(6), generator::next).forEach(clauses::addAll);
      functions.add(new Function("f" + functions.size(), generator.parameters(), clauses));
    }
    List<Finding> findings = Checked.findings(source(functions, false));
    for (Function function : functions) {
      problemsOf(function, findings, null)
          .filter(problem -> problem.key().isMistake())
          .forEach(problem -> function.clauses.set(clauseOf(problem), ""));
      function.clauses.removeIf(String::isEmpty);
      if (function.clauses.isEmpty()) {
        function.clauses.add("_");
      }
    }
    return functions;
  }

  private static String source(List<Function> functions, boolean total) {
    return "import dev.clause.*; import java.math.*; import java.time.*; import java.util.*;\nclass Subject {\n"
        + MixedClauses.MEMBERS
        + functions.stream().map(function -> function.source(total)).collect(Collectors.joining())
        + "com.fasterxml.jackson.databind.JsonNode named;\n}";
  }

  private static Stream<Problem> problemsOf(Function function, List<Finding> findings, Key key) {
    return findings.stream()
        .filter(finding -> finding.site().element().getSimpleName().contentEquals(function.name))
        .map(Finding::problem)
        .filter(problem -> key == null || problem.key() == key);
  }

  private static int clauseOf(Problem problem) {
    String text = problem.span().source().text();
    return Integer.parseInt(text.substring(text.lastIndexOf(' ') + 1));
  }

  private static List<Object[]> argumentsOf(Method method, List<?> values) {
    List<List<?>> choices =
        Stream.of(method.getParameterTypes())
            .map(type -> MethodType.methodType(type).wrap().returnType())
            .<List<?>>map(box -> values.stream().filter(box::isInstance).toList())
            .toList();
    return com.google.common.collect.Lists.cartesianProduct(choices).stream()
        .map(List::toArray)
        .toList();
  }

  /** The clause's number, or -1 if none matches. */
  private static int run(Method dispatcher, Object[] arguments)
      throws ReflectiveOperationException {
    try {
      return (Integer) dispatcher.invoke(null, arguments);
    } catch (InvocationTargetException thrown) {
      if (thrown.getCause() instanceof FunctionClauseException) {
        return -1;
      }
      throw new AssertionError(dispatcher + " on " + describe(arguments), thrown.getCause());
    }
  }

  private static List<String> describe(Object[] arguments) {
    return Stream.of(arguments).map(each -> each.getClass().getSimpleName() + " " + each).toList();
  }
}
