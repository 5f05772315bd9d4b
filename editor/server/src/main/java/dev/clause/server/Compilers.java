package dev.clause.server;

import dev.clause.server.javac.Javac;
import dev.clause.server.project.BuildModule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The compilers of the class paths that were used last. Not thread-safe. */
final class Compilers {
  private static final int KEPT = 4;

  private final Map<List<Path>, Javac> byClassPath = new LinkedHashMap<>(8, 0.75f, true);

  Javac of(BuildModule module) throws IOException {
    Javac javac = byClassPath.get(module.classPath());
    if (javac == null || javac.isStale()) {
      List<Path> dropped =
          javac != null
              ? module.classPath()
              : byClassPath.size() < KEPT ? null : byClassPath.keySet().iterator().next();
      if (dropped != null) {
        Objects.requireNonNull(byClassPath.remove(dropped)).close();
      }
      javac = new Javac(module.classPath());
      byClassPath.put(module.classPath(), javac);
    }
    return javac;
  }

  void diskChanged() {
    byClassPath.values().forEach(Javac::diskChanged);
  }
}
