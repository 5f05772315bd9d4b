package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Checked;
import dev.clause.processor.harness.OnBothCompilers;
import dev.clause.processor.harness.Toolchain;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a help line offers text to write instead, that text compiles. */
class HelpTest {
  /** A parameter's type, a bar, and a clause with one mistake. */
  private static final String MISTAKES =
      """
      String | 'abc\u2019
      int | \u20131
      char | $a
      int | n when n &gt; 1
      Object | String S
      Shape | Circle{radius: 1}
      Shape | %Circle(1)
      int, int | (1, 2)
      int | 1 | 2
      byte[] | <<n, _::n>>
      int | n when n = 1
      double | 1
      byte[] | 'GIF'
      int | 9..1
      String | :ok
      Shape | :circle
      Optional<String> | :some
      String | s when length(s) > 1
      Set<String> | s when length(s) > 1
      Map<String, String> | m when length(m) > 1
      StringBuilder | _ -> StringBuilder('a').length()
      int | Count
      Object | Circle
      int | n when n > size
      com.fasterxml.jackson.databind.JsonNode | %{action: 1}
      int | unread
      Light | red
      int | 0644
      String | '\\033'
      Object | List<String> _
      Light | :rde
      Shape | %Circel{}
      Shape | %Circle{radios: 1}
      String | s when s.endWith('x')
      String | s when is_string(s)
      String | parce(1)
      int | n when n > LIMTI
      int | _ -> Math.abz(1)
      int, int | ^k, k
      int, int | ^a1, a1 -> a1
      Map<String, Object> | m -> m.values == nil ? 1 : 0
      Map<String, Object> | %{values: 1}
      Cache | c -> c.limit
      com.fasterxml.jackson.databind.JsonNode | %{object: o} -> Objects.hashCode(o)
      int | n when n / 100 == 4
      int | n when Math.max((n + 1) / 2, 1) > 4
      Object | o when this != o
      String | s -> s == 'yes' ? 1 : 0
      String | s -> parse('Hello, #{s}!')
      Set<Character> | s when s.contains('a')
      int | n when n != 0xFF000000
      int | _ -> Long.signum(0xFF000000)
      Optional<String> | Optional.of(_)
      Object | Optional.of(_)
      Object | Savepoint _
      Object | Date _
      Object | Timer _
      int | n -> n div 2
      String | s -> (s <> 'x').length()
      java.math.BigDecimal | n -> (n * n).scale()
      String | s -> s < s ? 1 : 0
      Object | o -> o instanceof List<String> ? 1 : 0
      """;

  private static String source(String types, String clause) {
    List<String> parameters = List.of(types.split("(?<=int), ", -1));
    String text =
        (clause.contains("->") ? clause : clause + " -> 1")
            .replace("\\", "\\\\")
            .replace("\"", "\\\"");
    return """
        import dev.clause.*; import java.util.*; import java.sql.Date;
        abstract class Subject {
          sealed interface Shape {} record Circle(int radius) implements Shape {} enum Light { RED, GREEN }
          abstract static class Cache implements Map<String, Integer> { int limit; }
          static final int LIMIT = 1; javax.swing.Timer timer; int getSize() { return 1; } static int parse(String text) { return 1; }
          @SuppressWarnings("clause:missing") @Head @Clause("%s") abstract int f(%s);
        }"""
        .formatted(
            text,
            IntStream.range(0, parameters.size())
                .mapToObj(i -> parameters.get(i) + " a" + i)
                .collect(Collectors.joining(", ")));
  }

  @Test
  void everyReplacementCompiles() {
    Set<Message> seen = EnumSet.noneOf(Message.class);
    for (String line : MISTAKES.lines().toList()) {
      String[] parts = line.split(" \\| ", 2);
      Problem problem = Checked.problems(source(parts[0], parts[1])).get(0);
      seen.add(problem.message());
      List<Mend.Replace> mends =
          problem.mends().stream()
              .filter(Mend.Replace.class::isInstance)
              .map(Mend.Replace.class::cast)
              .toList();
      assertWithMessage(problem.render()).that(mends).isNotEmpty();
      for (Mend.Replace mend : mends) {
        String before = mend.span().source().text();
        String after =
            before.substring(0, mend.span().start())
                + mend.text()
                + before.substring(mend.span().end());
        assertWithMessage(problem.render()).that(problem.help()).contains("`" + mend.text() + "`");
        assertWithMessage("%s\n%s", problem.render(), after)
            .that(
                Toolchain.JAVAC.job(source(parts[0], after)).run().reports().stream()
                    .filter(
                        report ->
                            report.isError()
                                || report.hasKey(problem.key().name().toLowerCase(Locale.ROOT)))
                    .toList())
            .isEmpty();
      }
    }
    assertThat(seen)
        .containsAtLeastElementsIn(
            Stream.of(Message.values()).filter(Message::offersReplacement).toList());
  }

  private static final String HEAD =
      "import dev.clause.*;\nclass Less { int slack; @Head(otherwise = \"a < b + slack\") boolean of(int a, int b) { return %s; } }";

  @Test
  void aHeadThatMiscallsItsDispatcherIsGivenTheRightCall() {
    for (String arguments : List.of("a, b", "this, b, a")) {
      List<Build.Report> reports =
          Toolchain.JAVAC.compile(HEAD.formatted("LessDispatcher.of(" + arguments + ")")).reports();
      assertThat(reports).hasSize(1);
      assertThat(reports.get(0).hasKey(arguments.contains("this") ? "suspicious" : "head"))
          .isTrue();
      String call = reports.get(0).message().replaceFirst("(?s).*help: call `([^`]*)`.*", "$1");
      Toolchain.JAVAC.compile(HEAD.formatted(call)).clean();
    }
  }

  @OnBothCompilers
  void theAnnotationThatAnUnknownTypeAsksForMendsIt(Toolchain toolchain) {
    String source =
        "import dev.clause.*; %s\nclass Sql { @Head(otherwise = \"0\") @Clause(\"Savepoint _ or Point _ -> 1\") static int of(Object o) { return 0; } }";
    String message =
        toolchain
            .compile(source.formatted("@Dispatcher(imports = java.awt.Point.class)"))
            .reports()
            .get(0)
            .message();
    toolchain
        .compile(source.formatted(message.replaceFirst("(?s).*`(@Dispatcher[^`]*)`.*", "$1")))
        .clean();
  }
}
