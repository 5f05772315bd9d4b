package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Job;
import dev.clause.processor.harness.Texts;
import dev.clause.processor.harness.Toolchain;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compiles each program under {@code programs} and runs its {@code main}. It must get exactly the
 * diagnostics that its comments name: {@code // expect: error type "words"}, or, for a warning that
 * may come or not, {@code // maybe: unreachable}.
 */
class ProgramsTest {
  private static final String FOLDER = "src/test/resources/programs";
  private static final String COMMENT =
      "// (?:expect: (error|warning)|maybe:) (\\w+)(?: \"([^\"]*)\")?";

  @TempDir static Path library;
  private static Build support;

  @BeforeAll
  static void compileTheLibrary() throws IOException {
    String[] sources =
        Texts.under("src/test/resources/library", ".java").stream()
            .map(Texts::read)
            .toArray(String[]::new);
    support = Toolchain.JAVAC.compile(sources).clean();
    support.writeTo(library);
  }

  static Stream<Path> programs() {
    return Texts.under(FOLDER, ".java").stream();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void behavesAsItSaysAndGetsOneDispatcherUnderBothCompilers(Path file) {
    Map<String, String> byJavac = check(Toolchain.JAVAC, file);
    Map<String, String> byEcj = check(Toolchain.ECJ, file);
    // javac hands over no files if there are errors.
    assertThat(byEcj).containsAtLeastEntriesIn(byJavac);
  }

  private static Map<String, String> check(Toolchain toolchain, Path file) {
    String text = Texts.read(file);
    Job job = toolchain.job(text).library(library);
    if (text.contains("@interface")) {
      job.allowUnclaimed();
    }
    text.lines()
        .filter(line -> line.startsWith("// options: "))
        .forEach(line -> job.options(line.substring(12).split(" ", -1)));
    Build build = job.run();
    List<Build.Report> unexpected = new ArrayList<>(build.reports());
    List<String> absent = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      int line = i + 1;
      for (Matcher comment = java.util.regex.Pattern.compile(COMMENT).matcher(lines.get(i));
          comment.find(); ) {
        String kind = comment.group(1);
        String key = comment.group(2);
        String words = Objects.requireNonNullElse(comment.group(3), "");
        Predicate<Build.Report> named =
            r ->
                r.line() == line
                    && r.hasKey(key)
                    && r.isError() == "error".equals(kind)
                    && r.message().contains(words);
        if (kind == null) {
          unexpected.removeIf(named);
        } else if (!unexpected.remove(unexpected.stream().filter(named).findFirst().orElse(null))) {
          absent.add(line + ": " + comment.group());
        }
      }
    }
    assertWithMessage("%s %s, unexpected", toolchain, file).that(unexpected).isEmpty();
    assertWithMessage("%s %s, not reported", toolchain, file).that(absent).isEmpty();
    if (text.contains("public static void main")) {
      Build.call(
          build.loader(support),
          "cases." + file.getFileName().toString().replace(".java", ""),
          "main",
          (Object) new String[0]);
    }
    Map<String, String> generated = new TreeMap<>();
    build.outputs().keySet().stream()
        .filter(path -> path.endsWith(".java"))
        .forEach(path -> generated.put(path, build.source(path.replace(".java", ""))));
    return generated;
  }
}
