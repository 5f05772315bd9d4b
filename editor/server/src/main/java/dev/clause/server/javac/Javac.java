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
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
 * The compiler for one class path. It keeps the jars open between checks, and the last check. Not
 * thread-safe.
 */
public final class Javac implements AutoCloseable {
  private static final List<String> OPTIONS =
      List.of(
          "-XDallowStringFolding=false",
          "-XDshould-stop.ifError=FLOW",
          "-implicit:none",
          "-nowarn");
  private static final int FIRST_RELEASE = 17;

  /** A check, and all that it depended on. */
  private record Kept(
      CheckedFile checked, BuildModule module, Map<Path, Document> open, Map<Path, Long> stamps) {}

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final List<Path> classPath;
  private final List<Long> stamps;
  private final SourceFiles files;
  private final Lombok lombok;
  private @Nullable Kept kept;

  public Javac(List<Path> classPath) throws IOException {
    this.classPath = classPath;
    this.stamps = stamps();
    StandardJavaFileManager standard =
        compiler.getStandardFileManager(diagnostic -> {}, Locale.ROOT, StandardCharsets.UTF_8);
    standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
    this.files = new SourceFiles(new NewerClasses(standard));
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

  /** Something on disk has changed, so nothing that was read from there still holds. */
  public void diskChanged() {
    kept = null;
    files.diskChanged();
  }

  /** As {@link #check}, but gives the last result again if nothing has changed. */
  public CheckedFile checkOnce(Document document, BuildModule module, Map<Path, Document> open)
      throws IOException {
    Map<Path, Document> shown = Map.copyOf(open);
    if (kept != null
        && kept.checked().document().equals(document)
        && kept.module().equals(module)
        && kept.open().equals(shown)
        && kept.stamps().equals(stampsOf(kept.stamps().keySet()))) {
      files.show(document, module.sourcePath(), shown);
      return kept.checked();
    }
    kept = null;
    CheckedFile checked = check(document, module, shown);
    kept = new Kept(checked, module, shown, stampsOf(checked.file().sourcesRead()));
    return checked;
  }

  private static Map<Path, Long> stampsOf(Set<Path> sources) {
    return sources.stream()
        .collect(Collectors.toMap(path -> path, path -> path.toFile().lastModified()));
  }

  /** Checks a file among the open ones. Lombok runs only if a class that was read may need it. */
  public CheckedFile check(Document document, BuildModule module, Map<Path, Document> open)
      throws IOException {
    files.show(document, module.sourcePath(), open);
    int release =
        module.release() >= FIRST_RELEASE ? module.release() : Runtime.version().feature();
    JavaFile file = enter(document, List.of(), null, release);
    String whyNoLombok =
        classPath.stream().noneMatch(BuildModule::isLombok)
            ? "its jar is not on the class path"
            : file.hasSyntaxErrors()
                ? "it cannot run until this file's Java is mended"
                : "it could not run on JDK "
                    + Runtime.version().feature()
                    + ", or over a syntax error there";
    CheckedFile plain = new CheckedFile(file, release, module, whyNoLombok);
    Processor processor =
        plain.needsLombok() && !file.hasSyntaxErrors() ? lombok.processor() : null;
    if (processor == null) {
      return plain;
    }
    List<Path> others = new ArrayList<>();
    for (Path path : file.sourcesRead()) {
      if (!path.equals(document.path()) && file.textOf(path).contains("lombok")) {
        others.add(path);
      }
    }
    try {
      JavaFile rewritten = enter(document, others, processor, release);
      return rewritten.hasSyntaxErrors()
          ? plain
          : new CheckedFile(rewritten, release, module, null);
    } catch (RuntimeException | LinkageError unfitForThisJdk) {
      System.err.println("Lombok did not run: " + unfitForThisJdk);
      return plain;
    }
  }

  private JavaFile enter(
      Document document, List<Path> others, @Nullable Processor processor, int release)
      throws IOException {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    Map<Path, CompilationUnitTree> parsed = new HashMap<>();
    List<String> options = new ArrayList<>(OPTIONS);
    if (processor == null) {
      options.add("-proc:none");
    }
    if (release < Runtime.version().feature()) {
      options.addAll(List.of("--release", String.valueOf(release)));
    }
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
              parsed.put(Path.of(event.getSourceFile().toUri()), event.getCompilationUnit());
            }
          }
        });
    CompilationUnitTree unit = task.parse().iterator().next();
    boolean hasSyntaxErrors =
        diagnostics.getDiagnostics().stream()
            .anyMatch(each -> each.getKind() == Diagnostic.Kind.ERROR);
    return new JavaFile(document, task, unit, hasSyntaxErrors, files, parsed);
  }

  @Override
  public void close() throws IOException {
    files.close();
    lombok.close();
  }
}
