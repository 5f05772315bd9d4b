package dev.clause.benchmarks;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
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

  /** A way to come by the dispatchers. */
  public enum Origin {
    /** Clause's processor generates them. */
    CLAUSE,
    /** They are among the sources, and no processor runs. */
    WRITTEN,
    /** {@link CopyingProcessor} hands them to javac. */
    COPIED
  }

  /** The number of classes. */
  @Param("100")
  public int classes;

  /** The number of clauses in each. */
  @Param("20")
  public int clauses;

  /** The number of classes without clauses. */
  @Param("0")
  public int ordinary;

  /** Where the dispatchers come from. */
  @Param("CLAUSE")
  public Origin origin = Origin.CLAUSE;

  private Path folder = Path.of("");
  private final List<String> arguments = new ArrayList<>();

  /** Writes the sources. */
  @Setup
  public void setUp() throws IOException, InterruptedException {
    folder = Files.createTempDirectory("clause");
    Path generated = Files.createDirectory(folder.resolve("generated"));
    arguments.addAll(List.of("-d", folder.toString(), "-cp", onClassPath("clause-annotations")));
    arguments.add(Files.writeString(folder.resolve("Shapes.java"), shapes()).toString());
    for (int i = 0; i < classes; i++) {
      arguments.add(
          Files.writeString(folder.resolve("Rules" + i + ".java"), rules("Rules" + i)).toString());
    }
    for (int i = 0; i < ordinary; i++) {
      arguments.add(
          Files.writeString(folder.resolve("Service" + i + ".java"), service(i)).toString());
    }
    List<String> withClause =
        List.of("-s", generated.toString(), "-processorpath", onClassPath("clause-processor"));
    if (origin == Origin.CLAUSE) {
      arguments.addAll(withClause);
      return;
    }
    // In another process, so that this one's javac is as cold as it is with the processor.
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    List<String> command =
        Stream.of(List.of(javac, "-proc:only", "-J-XX:TieredStopAtLevel=1"), withClause, arguments)
            .flatMap(List::stream)
            .filter(argument -> !argument.matches(".*Service\\d+\\.java"))
            .toList();
    check(new ProcessBuilder(command).inheritIO().start().waitFor());
    if (origin == Origin.COPIED) {
      arguments.addAll(
          List.of(
              "-processorpath",
              System.getProperty("java.class.path"),
              "-processor",
              CopyingProcessor.class.getName()));
      // Without clauses javac never starts the processor, and would warn of its option.
      if (classes > 0) {
        arguments.add("-Afrom=" + generated);
      }
    } else {
      arguments.add("-proc:none");
      for (int i = 0; i < classes; i++) {
        arguments.add(generated.resolve("Rules" + i + "Dispatcher.java").toString());
      }
    }
  }

  private static String onClassPath(String artifact) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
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

  /** Thirty lines of everyday Java, which use the class before. */
  private static String service(int index) {
    return """
      import java.util.*;
      import java.util.stream.*;

      public class Service# {
        public record Entry(String name, int size) {}

        private final Map<String, List<Entry>> entries = new HashMap<>();
        private final Service@ next;

        public Service#(Service@ next) { this.next = Objects.requireNonNull(next); }

        public void add(String owner, String name, int size) {
          if (size < 0) throw new IllegalArgumentException("size " + size + " of " + name);
          entries.computeIfAbsent(owner, key -> new ArrayList<>()).add(new Entry(name, size));
        }

        public int total(String owner) {
          int total = 0;
          for (Entry entry : entries.getOrDefault(owner, List.of())) total += entry.size();
          return total == 0 ? next.total(owner) : total;
        }

        public String largest(int count) {
          return entries.values().stream().flatMap(List::stream)
              .sorted(Comparator.comparingInt(Entry::size).reversed())
              .limit(count).map(Entry::name).collect(Collectors.joining(", "));
        }

        @Override public String toString() { return "service of " + entries.keySet(); }
      }
      """
        .replace("#", "" + index)
        .replace("Service@", "Service" + Math.max(0, index - 1));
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
