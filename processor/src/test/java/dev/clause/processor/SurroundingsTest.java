package dev.clause.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.processor.harness.Job;
import dev.clause.processor.harness.Texts;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compilations that are set up in unusual ways get one clear message, or just work. */
class SurroundingsTest {
  private static final String PLAIN =
      """
      package p;
      import dev.clause.*;
      class F {
        @Head static int f(Object o) { return FDispatcher.f(o); }
        @Clause("_") static int any() { return 1; }
      }
      """;

  @TempDir Path folder;

  private String write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private String at(String name) {
    return folder.resolve(name).toString();
  }

  /** The first line of each error, with its file. */
  private List<String> javac(String... arguments) {
    List<String> all = new ArrayList<>(List.of("-d", at("out")));
    all.addAll(List.of(arguments));
    all.addAll(
        List.of(
            "-processor",
            ClauseProcessor.class.getName(),
            "-processorpath",
            System.getProperty("java.class.path")));
    StringWriter log = new StringWriter();
    ToolProvider.findFirst("javac")
        .orElseThrow()
        .run(new PrintWriter(log), new PrintWriter(log), all.toArray(String[]::new));
    assertThat(log.toString()).doesNotContain("Exception");
    return log.toString()
        .lines()
        .filter(line -> line.contains("error: "))
        .map(line -> line.replaceFirst("^\\S*/", ""))
        .toList();
  }

  /** The annotations as a module, whether or not the tests' own copy has a descriptor. */
  private String clauseModule() throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "--module-path",
                Job.locationOf(Nullable.class).toString(),
                "-d",
                at("clause")));
    Texts.under("../annotations/src/main/java", ".java")
        .forEach(file -> arguments.add(file.toString()));
    assertThat(javac(arguments.toArray(String[]::new))).isEmpty();
    return at("clause");
  }

  @ParameterizedTest
  @CsvSource({"--release, 8", "--release, 11", "-source, 11"})
  void anOlderJavaIsRefusedOnce(String option, String version) throws IOException {
    assertThat(
            javac(option, version, "-cp", Job.annotations().toString(), write("p/F.java", PLAIN)))
        .containsExactly(
            "F.java:3: error: [clause:limit] Clause needs Java 17 or later, but this is compiled as Java "
                + version);
  }

  @Test
  void anEarlierDispatcherAmongTheSourcesIsNamed() throws IOException {
    String source = write("p/F.java", PLAIN);
    assertThat(javac("-cp", Job.annotations().toString(), source)).isEmpty();
    assertThat(javac("-cp", Job.annotations().toString(), source, at("out/p/FDispatcher.java")))
        .containsExactly(
            "F.java:3: error: [clause:head] `p.FDispatcher` from an earlier build is among the sources, so it cannot be generated anew");
  }

  @Test
  void twoModulesMayHaveAClassOfOneName() throws IOException {
    for (String module : List.of("a", "b")) {
      write(
          "src/" + module + "/module-info.java", "module " + module + " { requires dev.clause; }");
      write("src/" + module + "/p/Point.java", "package p; record Point(int " + module + ") {}");
      write("src/" + module + "/p/F.java", PLAIN.replace("\"_\"", "\"Point(_unused)\""));
    }
    assertThat(
            javac(
                "--module-path",
                clauseModule(),
                "--module-source-path",
                at("src"),
                "--module",
                "a,b"))
        .isEmpty();
    assertThat(folder.resolve("out/b/p/FDispatcher.class").toFile().exists()).isTrue();
  }

  @Test
  void aModuleThatDoesNotRequireClauseGetsTheCompilersError() throws IOException {
    write("src/module-info.java", "module m {}");
    List<String> errors =
        javac(
            "-cp",
            Job.annotations().toString(),
            "-sourcepath",
            at("src"),
            write("src/p/F.java", PLAIN.replace("@Clause", "@dev.clause.Clause")));
    assertThat(errors.toString()).contains("dev.clause");
    assertThat(errors.toString()).doesNotContain("[clause:");
  }

  @Test
  void aSubtypeThatIsNotExportedIsNamed() throws IOException {
    write("src/lib/module-info.java", "module lib { exports api; }");
    write("src/lib/api/S.java", "package api; public sealed interface S permits impl.B {}");
    write("src/lib/impl/B.java", "package impl; public record B(int n) implements api.S {}");
    write("src/app/module-info.java", "module app { requires lib; requires dev.clause; }");
    write("src/app/p/F.java", PLAIN.replace("Object o", "api.S o").replace("\"_\"", "\"%{n: _}\""));
    String[] options = {
      "--module-path", clauseModule(), "--module-source-path", at("src"), "--module", "lib,app"
    };
    assertThat(javac(options))
        .containsExactly(
            "F.java:5: error: [clause:access] the dispatcher cannot reach the type `impl.B`, which the module `lib` does not export to this one");
    assertThat(
            javac(
                Stream.concat(Stream.of(options), Stream.of("--add-exports", "lib/impl=app"))
                    .toArray(String[]::new)))
        .isEmpty();
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aCompactSourceFileIsRefusedOnce() throws IOException {
    String source =
        PLAIN
            .replace("package p;", "")
            .replace("class F {", "")
            .replaceFirst("}\\s*$", "void main() {}");
    assertThat(javac("-cp", Job.annotations().toString(), write("F.java", source)))
        .containsExactly(
            "F.java:4: error: [clause:access] the class of a compact source file has no name that the dispatcher could use");
  }
}
