package dev.clause.server.project;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What the sources of one module, or of its tests, are compiled with.
 *
 * @param release the version of Java that it is compiled for, or 0 if that is not known
 */
public record BuildModule(
    List<Path> classPath, List<Path> sourcePath, Map<String, String> options, int release) {
  public static boolean isLombok(Path jar) {
    return String.valueOf(jar.getFileName()).matches("lombok(-[\\d.]+)?\\.jar");
  }

  static int releaseIn(String version) {
    return version.matches("\\d{1,3}") ? Integer.parseInt(version) : 0;
  }

  /** The sources of another module may need Lombok, which that module does not pass on. */
  BuildModule withLombokOf(Collection<BuildModule> others) {
    Stream<Path> lombok =
        Stream.concat(
                Stream.of(this),
                others.stream()
                    .filter(other -> !Collections.disjoint(other.sourcePath, sourcePath)))
            .flatMap(module -> module.classPath.stream())
            .filter(BuildModule::isLombok)
            .limit(1);
    return new BuildModule(
        Stream.concat(classPath.stream(), lombok).distinct().toList(),
        sourcePath,
        options,
        release);
  }
}
