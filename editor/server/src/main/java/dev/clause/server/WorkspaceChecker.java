package dev.clause.server;

import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.project.BuildModule;
import dev.clause.server.project.Projects;
import dev.clause.server.text.Document;
import dev.clause.server.text.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Checks files on behalf of one request. */
record WorkspaceChecker(
    Compilers compilers, Projects projects, Map<Path, Document> open, BuildModule module)
    implements Checker {
  private static final Pattern ANNOTATED =
      Pattern.compile("@(dev\\.clause\\.)?(Clauses?|Head|Default)\\b");

  static boolean mayHaveClauses(Document document) {
    return document.text().contains("dev.clause");
  }

  @Override
  public CheckedFile check(Document document) throws IOException {
    return compilers.of(module).check(document, module, open);
  }

  @Override
  public Optional<CheckedFile> checkInItsModule(Document document) throws IOException {
    return projects.moduleOf(document.path()) instanceof Projects.Known known
        ? Optional.of(compilers.of(known.module()).check(document, known.module(), open))
        : Optional.empty();
  }

  @Override
  public List<Document> filesWithClauses() throws IOException {
    return filesWithClauses(projects.folders(), open);
  }

  static List<Document> filesWithClauses(List<Path> folders, Map<Path, Document> open)
      throws IOException {
    Map<Path, Document> found = new TreeMap<>(open);
    for (Path folder : Set.copyOf(folders)) {
      for (Path file : SourceTree.filesUnder(folder, WorkspaceChecker::holdsWrittenSources)) {
        Document document = found.containsKey(file) ? null : Document.read(file);
        if (document != null && mayHaveClauses(document)) {
          found.put(file, document);
        }
      }
    }
    return found.values().stream()
        .filter(document -> ANNOTATED.matcher(document.text()).find())
        .toList();
  }

  /** A package may be called {@code build}, but has no build file beside it. */
  private static boolean holdsWrittenSources(Path folder) {
    String name = String.valueOf(folder.getFileName());
    boolean isOutput =
        List.of("target", "build", "bin", "out").contains(name)
            && Projects.hasBuildFile(folder.resolveSibling(""));
    return !isOutput && !name.startsWith(".") && !name.equals("node_modules");
  }
}
