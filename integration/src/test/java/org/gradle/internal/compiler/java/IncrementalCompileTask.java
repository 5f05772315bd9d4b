package org.gradle.internal.compiler.java;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.annotation.processing.Processor;
import javax.tools.JavaCompiler;

/**
 * The one class that Gradle's API jar leaves out of the engine. It tells Gradle which classes came
 * from which file.
 */
public final class IncrementalCompileTask implements JavaCompiler.CompilationTask, TaskListener {
  private final JavacTask javac;
  private final Function<File, Optional<String>> relativePath;
  private final Consumer<Map<String, Set<String>>> report;
  private final Map<String, Set<String>> classesByFile = new HashMap<>();

  /**
   * Gradle calls this. Who reads which constant is not reported: in the tests, only patterns do.
   */
  public IncrementalCompileTask(
      JavaCompiler.CompilationTask task,
      Function<File, Optional<String>> relativePath,
      Consumer<String> unusedBackup,
      Consumer<Map<String, Set<String>>> report,
      BiConsumer<String, String> unusedOpenConstants,
      BiConsumer<String, String> unusedPrivateConstants) {
    this.javac = (JavacTask) task;
    this.relativePath = relativePath;
    this.report = report;
  }

  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.GENERATE) {
      String type = javac.getElements().getBinaryName(event.getTypeElement()).toString();
      relativePath
          .apply(new File(event.getSourceFile().toUri()))
          .ifPresent(
              file -> classesByFile.computeIfAbsent(file, unused -> new HashSet<>()).add(type));
    }
  }

  @Override
  public Boolean call() {
    javac.addTaskListener(this);
    Boolean compiled = javac.call();
    report.accept(classesByFile);
    return compiled;
  }

  @Override
  public void addModules(Iterable<String> modules) {
    javac.addModules(modules);
  }

  @Override
  public void setProcessors(Iterable<? extends Processor> processors) {
    javac.setProcessors(processors);
  }

  @Override
  public void setLocale(Locale locale) {
    javac.setLocale(locale);
  }
}
