package dev.clause.processor.harness;

import com.google.testing.compile.JavaFileObjects;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import dev.clause.processor.compile.ClassCompiler;
import dev.clause.processor.read.JavacSourceCode;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.types.TypeWorld;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.ToolProvider;

/** Asks the façade for the findings on a source, as data. */
public final class Checked {
  private Checked() {}

  public static List<Problem> problems(String source) {
    return findings(source).stream().map(Finding::problem).toList();
  }

  public static List<Finding> findings(String source) {
    String classPath = System.getProperty("java.class.path");
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    null,
                    null,
                    unused -> {},
                    List.of("-proc:none", "-cp", classPath),
                    null,
                    List.of(JavaFileObjects.forSourceString("Subject", source)));
    try {
      task.parse();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    TypeElement subject = task.getElements().getTypeElement("Subject");
    TypeWorld world = new TypeWorld(task.getElements(), task.getTypes(), null);
    return new ClassCompiler(
            world,
            SourceVersion.RELEASE_17,
            new Severities(Map.of()),
            element -> true,
            new JavacSourceCode(Trees.instance(task)))
        .compile(subject, ClassCompiler.Goal.FINDINGS)
        .findings();
  }
}
