package dev.clause.integration;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.integration.LanguageServer.Marker;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One editing session, on a Maven project that is set up with the README's snippet. */
class IdeTest {
  private static final String SHAPE =
      """
      package app;
      public sealed interface Shape {
        record Circle(int radius) implements Shape {}
        record Dot() implements Shape {}
      }
      """;
  private static final String POINT = "package app;\npublic record Point(int x, int y) {}\n";
  private static final String LIMITS = "package app;\npublic interface Limits { int MAX = 9; }\n";
  private static final String RULES =
      """
      package app;
      import dev.clause.*;
      public class Rules {
        @Head public static String name(Shape shape) { return RulesDispatcher.name(shape); }
        @Clause("Circle(r) when r > 100") static String zHuge() { return "huge"; }
        @Clause("Circle(r) when r > 10") static String mLarge() { return "large"; }
        @Clause("Circle(_)") static String aSmall() { return "small"; }
        @Clause(":dot") static String dot() { return "dot"; }

        @Head public static int first(Object o) { return RulesDispatcher.first(o); }
        @Clause("Point(a, _)") static int point(int a) { return a; }
        @Clause("Limits.MAX") static int most() { return -1; }
      }
      """;
  private static final String CALLER =
      """
      package app;
      public class Caller {
        public static String run() {
          return RulesDispatcher.name(new Shape.Circle(500)) + RulesDispatcher.name(new Shape.Circle(50)) + Rules.first(new Point(1, 2));
        }
      }
      """;

  @TempDir Path folder;
  private Path project;
  private LanguageServer server;

  private Path file(String name) {
    return project.resolve("src/main/java/app/" + name + ".java");
  }

  @Test
  void errorsComeAndGoAsFilesAreSaved() throws Exception {
    project = folder.toRealPath().resolve("project");
    Files.createDirectories(file("Rules").getParent());
    for (var source :
        Map.of("Shape", SHAPE, "Point", POINT, "Limits", LIMITS, "Rules", RULES, "Caller", CALLER)
            .entrySet()) {
      Files.writeString(file(source.getKey()), source.getValue());
    }
    ReadmeProject.create(project);
    ReadmeProject.maven(project, "test-compile");
    try (LanguageServer started = new LanguageServer(project, folder)) {
      server = started;
      mistakesAppearOnTheirLinesAndClearWhenMended();
      theDispatcherResolves();
      aNewSubtypeInAnotherFileIsMissed();
      aConstantThatOnlyAPatternNamesChanges();
      aRecordThatOnlyAPatternNamesChanges();
      importLinesAreRead();
    }
  }

  private void expect(String file, String... summaries) throws InterruptedException {
    Function<List<Marker>, List<String>> summary =
        markers ->
            markers.stream()
                .map(
                    m ->
                        m.line()
                            + (m.isError() ? " error " : " warning ")
                            + m.message().replaceFirst("(?s)] .*", "]"))
                .sorted()
                .toList();
    List<Marker> markers =
        server.markersOf(file(file), found -> summary.apply(found).equals(List.of(summaries)));
    assertWithMessage("%s", markers)
        .that(summary.apply(markers))
        .containsExactlyElementsIn(summaries);
  }

  /** Runs the classes that the IDE has built, as soon as it has built the ones that answer this. */
  private void expectRun(String answer) throws Exception {
    for (int tries = 0; tries < 150 && !run().equals(answer); tries++) {
      Thread.sleep(200);
    }
    assertThat(run()).isEqualTo(answer);
  }

  private String run() throws Exception {
    String jar = Path.of("../annotations/target/classes").toUri().toString();
    URL[] path = {project.resolve("target/classes").toUri().toURL(), URI.create(jar).toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      return (String) loader.loadClass("app.Caller").getMethod("run").invoke(null);
    } catch (ReflectiveOperationException | LinkageError midBuild) {
      Throwable cause = midBuild;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      return String.valueOf(cause.getMessage());
    }
  }

  private void mistakesAppearOnTheirLinesAndClearWhenMended() throws Exception {
    server.save(
        file("Rules"),
        RULES.replace("Circle(_)", "Circel(_)").replace("Point(a, _)", "Point(a, _"));
    expect("Rules", "11 error [clause:syntax]", "7 error [clause:unknown]");
    expect("Caller");
    server.save(file("Rules"), RULES.replace("r > 10\"", "r > 200\""));
    expect("Rules", "6 error [clause:unreachable]");
    server.save(file("Rules"), RULES.replace("\"large\"", "\"LARGE\""));
    expect("Rules");
    expectRun("hugeLARGE1");
    expect("Caller");
  }

  private void theDispatcherResolves() throws Exception {
    Map<String, Object> place =
        Map.of(
            "textDocument",
            Map.of("uri", file("Caller").toUri().toString()),
            "position",
            Map.of("line", 3, "character", 28));
    assertThat(server.ask("textDocument/definition", place)).contains("RulesDispatcher.java");
  }

  private void aNewSubtypeInAnotherFileIsMissed() throws Exception {
    server.save(
        file("Shape"),
        SHAPE.replace("record Dot", "record Square(int side) implements Shape {}\nrecord Dot"));
    expect("Rules", "4 warning [clause:missing]");
    server.save(file("Shape"), SHAPE);
    expect("Rules");
  }

  private Path dispatcher() {
    return project.resolve("target/generated-sources/annotations/app/RulesDispatcher.java");
  }

  private void aConstantThatOnlyAPatternNamesChanges() throws Exception {
    server.save(file("Limits"), LIMITS.replace("9", "8"));
    assertThat(server.markersOf(dispatcher(), markers -> !markers.isEmpty()).toString())
        .contains("`RulesDispatcher` is out of date");
    server.save(file("Limits"), LIMITS);
    assertThat(server.markersOf(dispatcher(), List::isEmpty)).isEmpty();
  }

  private void aRecordThatOnlyAPatternNamesChanges() throws Exception {
    // The builder sees no change in a swap of components of one type, so the dispatcher has to.
    server.save(file("Point"), POINT.replace("int x, int y", "int y, int x"));
    expectRun(
        "a dispatcher is out of date: the components of app.Point were [x, y] and are [y, x]; clean the project");
    server.save(file("Rules"), RULES.replace("\"large\"", "\"big\""));
    expectRun("hugebig1");

    server.save(file("Point"), POINT.replace("int x, int y", "int z, int y, int x"));
    assertThat(server.markersOf(dispatcher(), markers -> !markers.isEmpty()).toString())
        .contains("`RulesDispatcher` is out of date");

    server.save(file("Point"), POINT);
    server.save(
        file("Rules"),
        RULES.replace("public class", "@Dispatcher(imports = Point.class) public class"));
    expectRun("hugelarge1");
    assertThat(server.markersOf(dispatcher(), List::isEmpty)).isEmpty();
    server.save(file("Point"), POINT.replace("int x, int y", "int x, int y, int z"));
    expect("Rules", "11 error [clause:arity]");
  }

  private void importLinesAreRead() throws Exception {
    server.save(file("Point"), POINT);
    String imports = "import static java.lang.Math.floorMod; import java.sql.Timestamp;";
    String rules =
        RULES
            .replace("import dev.clause.*;", "import dev.clause.*; " + imports)
            .replace("r > 100", "floorMod(r, 9999) > new Timestamp(1000).getTime()");
    server.save(file("Rules"), rules);
    expectRun("largelarge1");
    server.save(file("Rules"), rules.replace("import static java.lang.Math.floorMod;", ""));
    expect("Rules", "5 error [clause:unknown]");
  }
}
