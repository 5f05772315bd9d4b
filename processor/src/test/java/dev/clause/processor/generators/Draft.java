package dev.clause.processor.generators;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import dev.clause.processor.harness.Build;
import dev.clause.processor.harness.Job;
import dev.clause.processor.harness.Toolchain;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.opentest4j.TestAbortedException;

/**
 * A program whose every line stands by itself and may not be Java. The compilers are the oracle:
 * they strike out the lines that they refuse.
 */
public final class Draft {
  /** A line of a file; a struck one is left blank, so that the others keep their numbers. */
  public record Line(String file, int number) {}

  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      JAVAC.getStandardFileManager(null, null, null);

  private final Map<String, List<String>> files = new LinkedHashMap<>();

  /** Starts the class of this qualified name. */
  public void open(String name) {
    int dot = name.indexOf('.');
    files.put(
        name.substring(dot + 1) + ".java",
        new ArrayList<>(
            List.of(
                "package " + name.substring(0, dot) + ";",
                "import dev.clause.*; import java.util.*; import java.io.Serializable;",
                "public class " + name.substring(dot + 1) + " {")));
  }

  public Line add(String className, String text) {
    List<String> lines = files.get(className + ".java");
    lines.add(text);
    return new Line(className + ".java", lines.size());
  }

  public void strike(Line line) {
    files.get(line.file).set(line.number - 1, "");
  }

  public boolean stands(Line line) {
    return !text(line).isEmpty();
  }

  public String text(Line line) {
    return files.get(line.file).get(line.number - 1);
  }

  public String linesWith(String text) {
    return toString().lines().filter(line -> line.contains(text)).collect(Collectors.joining("\n"));
  }

  String[] sources() {
    return files.values().stream()
        .map(lines -> String.join("\n", lines) + "\n}")
        .toArray(String[]::new);
  }

  @Override
  public String toString() {
    return String.join("\n", sources()).replaceAll("\n+", "\n");
  }

  /** Strikes out what this JDK's javac refuses. */
  public void keepWhatJavacAccepts() {
    for (List<Line> refused = refusedByJavac(); !refused.isEmpty(); refused = refusedByJavac()) {
      refused.forEach(this::strike);
    }
  }

  private List<Line> refusedByJavac() {
    List<JavaFileObject> units = new ArrayList<>();
    files.forEach(
        (file, lines) ->
            units.add(
                JavaFileObjects.forSourceString(
                    file.replace(".java", ""), String.join("\n", lines) + "\n}")));
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    List<String> options =
        List.of("-proc:none", "-Xmaxerrs", "9999", "-cp", Job.annotations().getPath());
    try {
      ((JavacTask) JAVAC.getTask(null, FILES, said, options, null, units)).analyze();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (IllegalStateException crash) {
      throw new TestAbortedException("javac itself fails on these types", crash);
    }
    return said.getDiagnostics().stream()
        .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
        .map(
            each ->
                new Line(
                    new File(each.getSource().getName()).getName(), (int) each.getLineNumber()))
        .toList();
  }

  /** Strikes out what either compiler refuses. */
  public void keepJava() {
    while (true) {
      keepWhatJavacAccepts();
      List<Build.Report> refused =
          Toolchain.ECJ.job(sources()).options("-proc:none").run().reports();
      if (refused.isEmpty()) {
        return;
      }
      net.jqwik.api.Assume.that(refused.stream().allMatch(report -> report.line() > 3));
      refused.forEach(report -> strike(new Line(report.file(), report.line())));
    }
  }

  /**
   * Compiles it with the processor. Whatever the compiler itself says of generated code is a
   * failure.
   */
  public Build compile(Toolchain toolchain) {
    Build build = toolchain.compile(sources());
    for (Build.Report report : build.reports()) {
      boolean written =
          files.containsKey(report.file())
              && (report.message().startsWith("[clause:") || !report.isError());
      assertWithMessage("%s: %s\n%s\n%s", toolchain, report, report.quoted(), this)
          .that(written && !report.hasKey("internal"))
          .isTrue();
    }
    return build;
  }

  /** Clause's findings on a line. */
  public static List<Build.Report> findings(Build build, Line line) {
    return build.reports().stream()
        .filter(
            each ->
                each.message().startsWith("[clause:")
                    && line.equals(new Line(each.file(), each.line())))
        .toList();
  }
}
