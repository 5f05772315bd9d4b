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
    ProjectSources.write(folder, classes, clauses, ordinary)
        .forEach(file -> arguments.add(file.toString()));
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
