package dev.clause.server.javac;

import dev.clause.server.text.Document;
import dev.clause.server.text.SourceTree;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;

/** The sources whose folders are not named as their packages are. javac would not find them. */
final class Packages {
  private record Read(long modified, String packageName) {}

  private final Map<Path, Read> read = new HashMap<>();
  private final Map<Path, Map<Path, String>> misplacedByRoot = new HashMap<>();

  /** Files may have changed on disk. */
  void forget() {
    misplacedByRoot.clear();
  }

  /** The package of each such file under a root, or only of those right in it. */
  Map<Path, String> misplacedIn(Path root, boolean withSubfolders) throws IOException {
    Map<Path, String> misplaced = misplacedByRoot.get(root);
    if (misplaced == null) {
      misplaced = new HashMap<>();
      for (Path file : SourceTree.filesUnder(root, any -> withSubfolders)) {
        String packageName = packageOf(file);
        if (!root.equals(SourceTree.rootOf(file, packageName))) {
          misplaced.put(file, packageName);
        }
      }
      misplacedByRoot.put(root, misplaced);
    }
    return misplaced;
  }

  private String packageOf(Path file) throws IOException {
    long modified = file.toFile().lastModified();
    Read known = read.get(file);
    if (known == null || known.modified() != modified) {
      known = new Read(modified, SourceTree.packageOf(Document.read(file).text()));
      read.put(file, known);
    }
    return known.packageName();
  }
}
