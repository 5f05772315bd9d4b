package dev.clause.server;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.clause.processor.ClauseProcessor;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A project of shapes, open in an editor. */
abstract class EditorTest {
  static final String SHAPE =
      """
      package shop;

      public sealed interface Shape {
        enum Colour { RED, DARK_BLUE }
        int LIMIT = 9;
        record Circle(double radius, Colour colour) implements Shape {}
        record Label(String firstLine, java.util.List<java.time.Instant> seen) implements Shape {}
        record Dot() implements Shape {}
      }
      """;

  @TempDir Path folder;
  Editor editor;

  @BeforeEach
  void open() throws Exception {
    editor = new Editor(folder);
    editor.write("shop/Shape.java", SHAPE);
  }

  @AfterEach
  void close() throws IOException {
    editor.close();
  }

  static String inClass(String members) {
    return "package shop;\n\nimport dev.clause.*;\n\nclass Areas {\n"
        + members.indent(2).replaceAll("(?m)^ +$", "")
        + "}\n";
  }

  void type(String members) {
    editor.type("shop/Areas.java", inClass(members));
  }

  /** A function of one shape, with these annotations on its head. */
  void typeOnHead(String annotations) {
    type(
        "static final int MAX = 3;\nstatic final String NAME = \"Circl\";\nstatic boolean isBig(double size) { return size > 9; }\n@Head(otherwise = \"0\")\n"
            + annotations
            + "\nstatic double area(Shape shape) { return AreasDispatcher.area(shape); }");
  }

  /** Fails unless javac and the processor accept the class with no error. Gives their warnings. */
  List<String> build(String source) throws IOException {
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    Path copy = Files.createTempDirectory(folder, "build");
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(
              null,
              files,
              said,
              List.of("-d", copy.toString(), "-cp", Editor.ANNOTATIONS.toString()),
              null,
              files.getJavaFileObjects(
                  Files.writeString(copy.resolve("Areas.java"), source),
                  folder.resolve("shop/Shape.java")));
      task.setProcessors(List.of(new ClauseProcessor()));
      boolean compiles = task.call();
      assertWithMessage("%s\n%s", source, said.getDiagnostics()).that(compiles).isTrue();
    }
    return said.getDiagnostics().stream().map(each -> each.getMessage(Locale.ROOT)).toList();
  }
}
