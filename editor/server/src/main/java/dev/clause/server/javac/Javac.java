package dev.clause.server.javac;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.clause.server.project.BuildModule;
import dev.clause.server.text.Document;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/**
 * The compiler for one class path. It keeps the jars open between checks, and nothing else. Not
 * thread-safe.
 */
public final class Javac implements AutoCloseable {
  private static final List<String> OPTIONS =
      List.of(
          "-XDallowStringFolding=false",
          "-XDshould-stop.ifError=FLOW",
          "-implicit:none",
          "-nowarn");
  private static final Pattern PACKAGE =
      Pattern.compile("(?m)^\\s*package\\s+([\\p{javaJavaIdentifierPart}.]+)\\s*;");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final List<Path> classPath;
  private final List<Long> stamps;
  private final SourceFiles files;
  private final Lombok lombok;

  public Javac(List<Path> classPath) throws IOException {
    this.classPath = classPath;
    this.stamps = stamps();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(diagnostic -> {}, Locale.ROOT, StandardCharsets.UTF_8);
    standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    this.files = new SourceFiles(standard);
    this.lombok = new Lombok(classPath);
  }

  /** Whether a jar has been rebuilt, or a folder has appeared. */
  public boolean isStale() {
    return !stamps.equals(stamps());
  }

  private List<Long> stamps() {
    return classPath.stream()
        .map(Path::toFile)
        .map(entry -> entry.isDirectory() ? -1 : entry.lastModified())
        .toList();
  }

  /** Checks a file among the open ones. Lombok runs only if a class that was read may need it. */
  public CheckedFile check(Document document, BuildModule module, Map<Path, Document> open)
      throws IOException {
    Map<Path, Document> shown = new HashMap<>(open);
    shown.put(document.path(), document);
    Matcher declaration = PACKAGE.matcher(document.text());
    String packageName = declaration.find() ? declaration.group(1) : "";
    files.show(
        Stream.concat(Stream.of(rootOf(document.path(), packageName)), module.sourcePath().stream())
            .distinct()
            .toList(),
        shown,
        packageName);
    Set<Path> parsed = new LinkedHashSet<>();
    CheckedFile plain = new CheckedFile(enter(document, List.of(), null, parsed), module, false);
    Processor processor = plain.needsLombok() ? lombok.processor() : null;
    if (processor == null || plain.file().hasSyntaxErrors()) {
      return plain;
    }
    List<Path> others = new ArrayList<>();
    for (Path path : parsed) {
      if (!path.equals(document.path())
          && files.entry(path).getCharContent(true).contains("lombok")) {
        others.add(path);
      }
    }
    try {
      JavaFile rewritten = enter(document, others, processor, new HashSet<>());
      return rewritten.hasSyntaxErrors() ? plain : new CheckedFile(rewritten, module, true);
    } catch (RuntimeException | LinkageError unfitForThisJdk) {
      System.err.println("Lombok did not run: " + unfitForThisJdk);
      return plain;
    }
  }

  private static Path rootOf(Path file, String packageName) {
    Path root = Objects.requireNonNull(file.getParent());
    for (int i = packageName.isEmpty() ? 0 : packageName.split("\\.", 0).length;
        i > 0 && root.getParent() != null;
        i--) {
      root = root.getParent();
    }
    return root;
  }

  private JavaFile enter(
      Document document, List<Path> others, @Nullable Processor processor, Set<Path> parsed)
      throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options =
        processor != null
            ? OPTIONS
            : Stream.concat(OPTIONS.stream(), Stream.of("-proc:none")).toList();
    JavacTask task =
        (JavacTask)
            compiler.getTask(
                Writer.nullWriter(),
                files,
                diagnostics,
                options,
                null,
                Stream.concat(Stream.of(document.path()), others.stream())
                    .map(files::entry)
                    .toList());
    if (processor != null) {
      task.setProcessors(List.of(processor));
    }
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE) {
              parsed.add(Path.of(event.getSourceFile().toUri()));
            }
          }
        });
    CompilationUnitTree unit = task.parse().iterator().next();
    boolean hasSyntaxErrors =
        diagnostics.getDiagnostics().stream()
            .anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR);
    return new JavaFile(document, task, unit, hasSyntaxErrors, files);
  }

  @Override
  public void close() throws IOException {
    files.close();
    lombok.close();
  }
}
