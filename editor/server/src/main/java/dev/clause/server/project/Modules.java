package dev.clause.server.project;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a build has said of its modules, by each of their source roots or folders. */
final class Modules {
  private final Map<Path, BuildModule> known = new HashMap<>();
  private final Map<Path, String> failed = new HashMap<>();

  void add(Path sourceRoot, BuildModule module) {
    known.put(sourceRoot, module);
  }

  void fail(Path folder, String reason) {
    failed.put(folder, reason);
  }

  /** Null if the build does not have the file. */
  Projects.@Nullable Answer of(Path file) {
    for (Path at = file; at != null; at = at.getParent()) {
      BuildModule module = known.get(at);
      String reason = failed.get(at);
      if (module != null) {
        return new Projects.Known(module.withLombokOf(known.values()));
      } else if (reason != null) {
        return new Projects.Unknown(reason);
      }
    }
    return null;
  }
}
