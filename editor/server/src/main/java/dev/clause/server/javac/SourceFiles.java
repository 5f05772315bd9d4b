package dev.clause.server.javac;

import dev.clause.processor.match.Kind;
import dev.clause.server.text.Document;
import dev.clause.server.text.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import org.eclipse.lsp4j.Location;
import org.jspecify.annotations.Nullable;

/** Shows javac the open files as they are in the editor, and the rest as they are on disk. */
final class SourceFiles extends ForwardingJavaFileManager<NewerClasses> {
  /** A source file, under the name of one class in it. */
  static final class Entry extends SimpleJavaFileObject {
    private final Path path;
    private final String className;
    private final @Nullable Document open;

    Entry(Path path, String className, @Nullable Document open) {
      super(path.toUri(), Kind.SOURCE);
      this.path = path;
      this.className = className;
      this.open = open;
    }

    @Override
    public String getCharContent(boolean ignoreEncodingErrors) throws IOException {
      // A byte order mark is not Java; a space keeps the offsets.
      return (open != null ? open : Document.read(path)).text().replaceFirst("^\uFEFF", " ");
    }

    /** An open file is newer than its class file. */
    @Override
    public long getLastModified() {
      return open != null ? Long.MAX_VALUE : path.toFile().lastModified();
    }
  }

  private record Declared(long modified, List<String> names) {}

  private static final String EXTENSION = ".java";
  private static final Pattern TOP_LEVEL =
      Pattern.compile(
          "(?m)^(?:(?:final|abstract|sealed|non-sealed|strictfp)\\s+)*(?:class|record|enum|@?interface)\\s+(\\p{javaJavaIdentifierPart}+)");

  private final Map<Path, Declared> declared = new HashMap<>();
  private final Packages packages = new Packages();
  private List<Path> roots = List.of();
  private Map<Path, Document> open = Map.of();
  private Map<Path, String> misplaced = Map.of();
  private String ownPackage = "";

  SourceFiles(NewerClasses classes) {
    super(classes);
  }

  /** The file's own root counts, whether or not the source path has it. */
  void show(Document document, List<Path> sourcePath, Map<Path, Document> documents)
      throws IOException {
    ownPackage = SourceTree.packageOf(document.text());
    open = new HashMap<>(documents);
    open.put(document.path(), document);
    Path ownRoot = SourceTree.rootOf(document.path(), ownPackage);
    roots = Stream.concat(Stream.ofNullable(ownRoot), sourcePath.stream()).distinct().toList();
    misplaced = new HashMap<>();
    for (Path root : sourcePath) {
      misplaced.putAll(packages.misplacedIn(root, true));
    }
    if (ownRoot == null) {
      misplaced.putAll(packages.misplacedIn(document.path().resolveSibling(""), false));
    }
    open.forEach(
        (path, shown) ->
            misplaced.computeIfPresent(path, (same, onDisk) -> SourceTree.packageOf(shown.text())));
  }

  void diskChanged() {
    packages.forget();
  }

  /** The latest Java, after the server's own, that a class file was written for; or 0. */
  int newestClassFile() {
    return fileManager.newest();
  }

  Entry entry(Path path) {
    return new Entry(path, "", open.get(path));
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public boolean contains(Location location, FileObject file) throws IOException {
    return file instanceof Entry || super.contains(location, file);
  }

  @Override
  public boolean isSameFile(FileObject a, FileObject b) {
    return a.toUri().equals(b.toUri());
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof Entry entry ? entry.className : super.inferBinaryName(location, file);
  }

  /** Without its module declaration, a module sees all of its class path. */
  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    return location == StandardLocation.SOURCE_PATH || location == StandardLocation.CLASS_OUTPUT
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    List<JavaFileObject> files = new ArrayList<>();
    classesIn(packageName)
        .forEach(
            (name, path) ->
                files.add(
                    new Entry(
                        path,
                        packageName.isEmpty() ? name : packageName + "." + name,
                        open.get(path))));
    return files;
  }

  /** The source file of each top-level class of a package, by simple name. */
  Map<String, Path> classesIn(String packageName) {
    Map<String, Path> classes = new HashMap<>();
    for (Path root : roots) {
      Path folder = root.resolve(packageName.replace('.', '/'));
      Stream.concat(
              open.keySet().stream()
                  .filter(path -> folder.equals(path.getParent()))
                  .map(path -> String.valueOf(path.getFileName())),
              Stream.ofNullable(folder.toFile().list()).flatMap(Arrays::stream))
          .filter(name -> name.endsWith(EXTENSION) && !name.contains("-"))
          .filter(name -> !misplaced.containsKey(folder.resolve(name)))
          .forEach(
              name ->
                  classes.putIfAbsent(
                      name.substring(0, name.length() - EXTENSION.length()), folder.resolve(name)));
    }
    misplaced.forEach(
        (path, declaredPackage) -> {
          String name = String.valueOf(path.getFileName());
          if (declaredPackage.equals(packageName) && !name.contains("-")) {
            classes.putIfAbsent(name.substring(0, name.length() - EXTENSION.length()), path);
          }
        });
    // javac finds a class only in the file of its name, but the build sees them all.
    for (Path path :
        packageName.equals(ownPackage) ? List.copyOf(classes.values()) : List.<Path>of()) {
      packagePrivateClasses(path).forEach(name -> classes.putIfAbsent(name, path));
    }
    return classes;
  }

  private List<String> packagePrivateClasses(Path path) {
    Document document = open.get(path);
    long modified = document == null ? path.toFile().lastModified() : document.text().hashCode();
    Declared known = declared.get(path);
    if (known == null || known.modified() != modified) {
      try {
        known =
            new Declared(
                modified,
                TOP_LEVEL
                    .matcher(entry(path).getCharContent(true))
                    .results()
                    .map(found -> found.group(1))
                    .toList());
      } catch (IOException gone) {
        return List.of();
      }
      declared.put(path, known);
    }
    return known.names();
  }
}
