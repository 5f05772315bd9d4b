package dev.clause.server.project;

import dev.clause.server.text.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** One project of Maven's effective POM. */
record MavenModule(Xml pom) {
  /** The two sets of sources, and what Maven calls their parts. */
  enum Part {
    MAIN("sourceDirectory", "outputDirectory", "generated-sources", "add-source"),
    TEST("testSourceDirectory", "testOutputDirectory", "generated-test-sources", "add-test-source");

    private final String sources;
    private final String output;
    private final String generated;
    private final String addingGoal;

    Part(String sources, String output, String generated, String addingGoal) {
      this.sources = sources;
      this.output = output;
      this.generated = generated;
      this.addingGoal = addingGoal;
    }
  }

  String name() {
    return pom.text("artifactId");
  }

  private Path path(String name) {
    return Path.of(pom.text("build/" + name)).normalize();
  }

  /**
   * The effective POM does not say where a module is, but its sources or its output are inside it.
   */
  Path folder() {
    return Stream.of("sourceDirectory", "directory")
        .flatMap(inside -> Stream.iterate(path(inside), Objects::nonNull, Path::getParent))
        .filter(at -> Files.isRegularFile(at.resolve("pom.xml")))
        .max(Comparator.comparingInt(Path::getNameCount))
        .orElse(path("directory"));
  }

  Path output(Part part) {
    return path(part.output);
  }

  List<Path> sourceRoots(Part part) throws IOException {
    Set<Path> roots = new LinkedHashSet<>(List.of(path(part.sources)));
    for (Xml execution : pom.all("build/plugins/plugin/executions/execution")) {
      if (execution.texts("goals/goal").contains(part.addingGoal)) {
        execution
            .texts("configuration/sources/source")
            .forEach(added -> roots.add(folder().resolve(added).normalize()));
      }
    }
    if (part == Part.MAIN) {
      ofCompiler("compileSourceRoots/compileSourceRoot")
          .forEach(added -> roots.add(folder().resolve(added).normalize()));
    }
    roots.addAll(SourceTree.rootsUnder(path("directory").resolve(part.generated)));
    return List.copyOf(roots);
  }

  private List<String> ofCompiler(String setting) {
    return pom.all("build/plugins/plugin").stream()
        .filter(plugin -> plugin.text("artifactId").equals("maven-compiler-plugin"))
        .flatMap(plugin -> plugin.texts("configuration/" + setting).stream())
        .toList();
  }

  /** Only {@code release} limits the library; with {@code source}, the build's JDK decides. */
  int release() {
    return Stream.concat(
            ofCompiler("release").stream(), pom.texts("properties/maven.compiler.release").stream())
        .findFirst()
        .map(BuildModule::releaseIn)
        .orElse(0);
  }

  Map<String, String> options() {
    return WrittenOptions.in(pom.text("build/plugins"));
  }
}
