package dev.clause.integration.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Times one edit in the benchmarks' project of 1,000 classes, on a warm engine. It is a test only
 * so that Maven can run it, and asserts nothing of time.
 */
class GradleBenchmark {
  private static final String SOURCES =
      "../benchmarks/src/main/java/dev/clause/benchmarks/ProjectSources.java";
  private static final String EDITED = "Service949.java";
  private static final int WARM_UPS = 4;
  private static final int ROUNDS = 5;

  @TempDir Path folder;

  @Test
  void report() throws Exception {
    Path withClause = project("clause");
    Path plain = project("plain");
    List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    try (Engine gradle = new Engine(folder, "-Xmx1g")) {
      millis(gradle.build(withClause));
      try (Stream<Path> generated =
          Files.list(withClause.resolve("build/generated/sources/annotationProcessor/java/main"))) {
        for (Path file : generated.toList()) {
          Files.copy(file, plain.resolve("src/main/java").resolve(file.getFileName()));
        }
      }
      millis(gradle.build(plain));
      for (int round = 0; round < WARM_UPS + ROUNDS; round++) {
        times.get(0).add(millis(gradle.build(withClause)));
        times.get(1).add(millis(gradle.build(edited(withClause), EDITED)));
        times.get(2).add(millis(gradle.build(edited(plain), EDITED)));
      }
    }
    double[] median =
        times.stream()
            .mapToDouble(all -> all.stream().skip(WARM_UPS).sorted().toList().get(ROUNDS / 2))
            .toArray();
    System.out.printf(
        Locale.ROOT,
        "| one edit | %.0f | a full build | %.0f | %.2f |%n",
        median[1],
        median[0],
        median[1] / median[0]);
    System.out.printf(
        Locale.ROOT,
        "| one edit | %.0f | dispatchers written out | %.0f | %.2f |%n",
        median[1],
        median[2],
        median[1] / median[2]);
  }

  private static double millis(Engine.Result result) {
    assertWithMessage(result.log()).that(result.isBuilt()).isTrue();
    return result.millis();
  }

  private Path project(String name) throws IOException, InterruptedException {
    Path sources = Files.createDirectories(folder.resolve(name + "/src/main/java"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(new ProcessBuilder(java, SOURCES, sources.toString()).inheritIO().start().waitFor())
        .isEqualTo(0);
    return folder.resolve(name);
  }

  private static Path edited(Path project) throws IOException {
    Path file = project.resolve("src/main/java").resolve(EDITED);
    Files.writeString(file, Files.readString(file).replace("service of ", "service of  "));
    return project;
  }
}
