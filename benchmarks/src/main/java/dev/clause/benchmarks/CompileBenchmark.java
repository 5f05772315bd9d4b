package dev.clause.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Runs javac on classes with clauses: with the processor, or with its output already there. */
@State(Scope.Benchmark)
public class CompileBenchmark {
  private static final List<String> FORMS =
      List.of(
          "Circle(%d), 'a' <> rest|String rest",
          "Rect(w, %d), _ when w > 0|int w",
          "%%Label{text: 'word%d', color: :red}, rest|String rest",
          "Pair(Circle(w), Rect(%d, w)), ''|int w",
          "Group([Circle(w), _ | _]), 'key%d'|int w");

  /** The number of classes. */
  @Param("100")
  public int classes;

  /** The number of clauses in each. */
  @Param("20")
  public int clauses;

  /** Whether the processor runs. */
  @Param("true")
  public boolean processor;

  private Path folder = Path.of("");
  private final List<String> arguments = new ArrayList<>();

  /** Writes the sources. */
  @Setup
  public void setUp() throws IOException, InterruptedException {
    folder = Files.createTempDirectory("clause");
    Path generated = Files.createDirectory(folder.resolve("generated"));
    String classPath = System.getProperty("java.class.path");
    arguments.addAll(
        List.of(
            "-d",
            folder.toString(),
            "-s",
            generated.toString(),
            "-cp",
            jarOf("clause-annotations", classPath)));
    arguments.addAll(List.of("-processorpath", jarOf("clause-processor", classPath)));
    arguments.add(Files.writeString(folder.resolve("Shapes.java"), shapes()).toString());
    for (int i = 0; i < classes; i++) {
      arguments.add(
          Files.writeString(folder.resolve("Rules" + i + ".java"), rules("Rules" + i)).toString());
    }
    if (!processor) {
      // In another process, so that this one's javac is as cold as it is with the processor.
      List<String> command =
          new ArrayList<>(
              List.of(
                  Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                  "-proc:only"));
      command.addAll(arguments);
      check(new ProcessBuilder(command).inheritIO().start().waitFor());
      arguments.add("-proc:none");
      IntStream.range(0, classes)
          .forEach(
              i -> arguments.add(generated.resolve("Rules" + i + "Dispatcher.java").toString()));
    }
  }

  private static String jarOf(String artifact, String classPath) {
    return Stream.of(classPath.split(File.pathSeparator, -1))
        .filter(entry -> entry.contains(artifact))
        .findFirst()
        .orElseThrow();
  }

  private static String shapes() {
    return """
        interface Shapes {
          enum Color { RED, GREEN }
          sealed interface Shape {}
          record Circle(int radius) implements Shape {}
          record Rect(int width, int height) implements Shape {}
          record Label(String text, Color color) implements Shape {}
          record Pair(Shape left, Shape right) implements Shape {}
          record Group(java.util.List<Shape> members) implements Shape {}
        }
        """;
  }

  private String rules(String name) {
    StringBuilder text = new StringBuilder("import dev.clause.*;\nclass " + name + " {\n");
    text.append(
        "@Head static String f(Shapes.Shape shape, String s) { return %sDispatcher.f(shape, s); }\n"
            .formatted(name));
    for (int i = 0; i < clauses - 1; i++) {
      String form = FORMS.get(i % FORMS.size()).formatted(i);
      String parameter = form.substring(form.lastIndexOf('|') + 1);
      text.append(
          "@Clause(\"%s\") static String c%d(%s) { return String.valueOf(%s); }\n"
              .formatted(
                  form.substring(0, form.lastIndexOf('|')),
                  i,
                  parameter,
                  parameter.substring(parameter.indexOf(' ') + 1)));
    }
    return text.append("@Clause(\"_, _\") static String other() { return \"\"; }\n}\n").toString();
  }

  private static void check(int status) {
    if (status != 0) {
      throw new IllegalStateException("javac failed");
    }
  }

  /** One whole compilation. */
  @Benchmark
  public void compile() {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    check(javac.run(null, said, said, arguments.toArray(String[]::new)) + said.size());
  }

  /** Removes the sources. */
  @TearDown
  public void tearDown() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
