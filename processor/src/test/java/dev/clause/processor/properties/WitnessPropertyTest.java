package dev.clause.processor.properties;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.generators.Dice;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Checked;
import dev.clause.processor.harness.Toolchain;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Problem;
import java.util.ArrayList;
import java.util.Collections;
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
import org.junit.jupiter.api.Test;

/**
 * Pastes each witness into a real dispatcher, and runs that on every value that tells clauses
 * apart.
 */
class WitnessPropertyTest {
  private record Domain(String type, String values, List<String> clauses) {}

  private record Function(Domain domain, List<String> clauses) {}

  private static final List<Domain> DOMAINS =
      List.of(
          new Domain(
              "byte",
              "bytes()",
              List.of(
                  "n when abs(n) < #",
                  "n when n % 2 == 0",
                  "n when n % 3 == 1",
                  "0..# = n when n in [5, #, 25] or n % 2 == 0",
                  "n when n > #",
                  "n when n < -#",
                  "#",
                  "-#..#",
                  "n when n * 2 != #",
                  "n when abs(n) != #")),
          new Domain(
              "double",
              "doubles()",
              List.of(
                  "x when x < #.5",
                  "x when x > #.5",
                  "x when x != #.5",
                  "x when x >= #",
                  "x when x <= 1.989e30",
                  "x when x != x",
                  "#.0")),
          new Domain(
              "Collection<Boolean>",
              "collections()",
              List.of(
                  "[_ | _]",
                  "[]",
                  "[true]",
                  "[_, _ | _]",
                  "c when c.isEmpty()",
                  "c when c.size() > 2",
                  "c when c.size() == 1")),
          new Domain(
              "Shape",
              "shapes()",
              List.of(
                  "Dot()",
                  "Line(#, _)",
                  "Line(_, true)",
                  "Line(n, false) when n % 2 == 1",
                  "Line(n, _) when abs(n) > #",
                  "Box(Dot())",
                  "Box(Line(_, false))",
                  "%Line{open: true}")));

  private static final String MEMBERS =
      """
      import dev.clause.*; import java.util.*; import java.util.stream.*;
      class Subject {
        sealed interface Shape {}
        record Dot() implements Shape {}
        record Line(byte size, boolean open) implements Shape {}
        record Box(Shape inside) implements Shape {}
        static Stream<Byte> bytes() { return IntStream.range(-128, 128).mapToObj(i -> (byte) i); }
        static Stream<Double> doubles() {
          return Stream.concat(IntStream.range(-9, 250).mapToObj(i -> i / 4.0), Stream.of(1.989e30, 1e31, Double.NaN));
        }
        static Stream<Collection<Boolean>> collections() {
          return IntStream.range(1, 32)
              .mapToObj(bits -> Integer.toBinaryString(bits).chars().skip(1).mapToObj(bit -> bit == '1').toList())
              .flatMap(list -> Stream.of(list, new ArrayDeque<>(list)));
        }
        static Stream<Shape> flat() {
          return Stream.concat(Stream.of(new Dot()), bytes().flatMap(n -> Stream.of(new Line(n, true), new Line(n, false))));
        }
        static Stream<Shape> shapes() {
          return Stream.concat(flat(), Stream.concat(flat(), Stream.of(new Box(new Dot()))).map(Box::new));
        }
      """;

  @Property(seed = "17", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void eachFitsAValueThatFallsThroughNoneHoldsAnotherAndAllCloseTheGap(@ForAll long seed) {
    Dice dice = new Dice(seed);
    List<Function> functions = dice.several(12, () -> function(dice));
    List<List<String>> witnesses = witnessesOf(functions);
    StringBuilder source = new StringBuilder(MEMBERS);
    List<Function> closed = new ArrayList<>();
    for (int i = 0; i < functions.size(); i++) {
      Function function = functions.get(i);
      source.append(matcher("f" + i, function.domain, function.clauses));
      for (int j = 0; j < witnesses.get(i).size(); j++) {
        source.append(
            matcher("f" + i + "w" + j, function.domain, List.of(witnesses.get(i).get(j))));
      }
      closed.add(
          new Function(
              function.domain,
              Stream.concat(function.clauses.stream(), witnesses.get(i).stream()).toList()));
    }
    Build build = Toolchain.JAVAC.job(source + "}").options("-Aclause.unreachable=off").run();
    assertThat(build.reports().stream().filter(Build.Report::isError)).isEmpty();
    ClassLoader loader = build.loader();
    List<List<String>> remaining = witnessesOf(closed);
    for (int i = 0; i < functions.size(); i++) {
      String shown = functions.get(i).clauses + " misses " + witnesses.get(i);
      Set<Object> fallThrough = matched(loader, "f" + i, false);
      List<Set<Object>> matches = new ArrayList<>();
      for (String witness : witnesses.get(i)) {
        Set<Object> own = matched(loader, "f" + i + "w" + matches.size(), true);
        assertWithMessage("%s: `%s` fits no gap", shown, witness)
            .that(Collections.disjoint(own, fallThrough))
            .isFalse();
        assertWithMessage("%s: `%s` holds another, or is held", shown, witness)
            .that(
                matches.stream()
                    .anyMatch(other -> other.containsAll(own) || own.containsAll(other)))
            .isFalse();
        matches.add(own);
      }
      matches.forEach(fallThrough::removeAll);
      assertWithMessage(shown).that(fallThrough).isEmpty();
      assertWithMessage(shown).that(remaining.get(i)).isEmpty();
    }
  }

  @Test
  void oneValueIsWrittenAsThatValueAndRecordsAsTheClausesWriteThem() {
    assertThat(
            witnessesOf(
                List.of(
                    new Function(DOMAINS.get(0), List.of("n when n * 2 != 14")),
                    new Function(DOMAINS.get(1), List.of("x when x != 1.5")),
                    new Function(DOMAINS.get(1), List.of("x when x <= 1.989e30 or x != x")),
                    new Function(DOMAINS.get(3), List.of("Dot() or Box(_) or Line(_, true)")),
                    new Function(
                        DOMAINS.get(3), List.of("%Dot{} or %Box{} or %Line{open: true}")))))
        .containsExactly(
            List.of("7"),
            List.of("1.5"),
            List.of("x when x > 1.989E30"),
            List.of("Line(_, false)"),
            List.of("%Line{open: false}"))
        .inOrder();
  }

  private static Function function(Dice dice) {
    Domain domain = dice.pick(DOMAINS);
    return new Function(
        domain,
        dice.several(
            1 + dice.below(4),
            () -> dice.pick(domain.clauses).replace("#", dice.pick(List.of("3", "14", "50")))));
  }

  private static String clauses(List<String> patterns) {
    return patterns.stream()
        .map(each -> "@Clause(\"" + each + " -> true\")")
        .collect(Collectors.joining());
  }

  private static String matcher(String name, Domain domain, List<String> patterns) {
    return "@Head(otherwise = \"false\") %s static boolean %sHead(%s value) { return SubjectDispatcher.%2$sHead(value); }\n"
            .formatted(clauses(patterns), name, domain.type)
        + "static List<Boolean> %s() { return %s.map(Subject::%1$sHead).toList(); }\n"
            .formatted(name, domain.values);
  }

  /** The positions of the values for which the function gives this answer. */
  private static Set<Object> matched(ClassLoader loader, String name, boolean answer) {
    List<?> answers = (List<?>) Build.call(loader, "Subject", name);
    return IntStream.range(0, answers.size())
        .filter(i -> answers.get(i).equals(answer))
        .boxed()
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static List<List<String>> witnessesOf(List<Function> functions) {
    StringBuilder source = new StringBuilder(MEMBERS);
    List<List<String>> all = new ArrayList<>();
    for (Function function : functions) {
      source.append(
          "@Head(total = true) %s static boolean f%d(%s value) { return true; }\n"
              .formatted(clauses(function.clauses), all.size(), function.domain.type));
      all.add(new ArrayList<>());
    }
    for (Problem problem : Checked.problems(source + "}")) {
      assertWithMessage(problem.render()).that(problem.key().isMistake()).isFalse();
      for (Mend mend : problem.mends()) {
        if (mend instanceof Mend.AddClauses add) {
          all.get(Integer.parseInt(add.name().substring(1))).addAll(add.patterns());
        }
      }
    }
    return all;
  }
}
