package dev.clause.integration;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A new Maven project that holds the README's snippet and nothing else. */
final class ReadmeProject {
  private ReadmeProject() {}

  /** The README's first block of code in this language. */
  static String block(String language) throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    int start = readme.indexOf("```" + language + "\n") + language.length() + 4;
    return readme.substring(start, readme.indexOf("```", start));
  }

  static void create(Path folder) throws IOException {
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>app</groupId>
          <artifactId>app</artifactId>
          <version>1</version>
        %s</project>
        """
            .formatted(block("xml")));
  }

  static void maven(Path folder, String goal) throws IOException, InterruptedException {
    String mvn = Path.of(System.getProperty("maven.home"), "bin", "mvn").toString();
    Process process =
        new ProcessBuilder(mvn, "-B", goal)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertWithMessage(log).that(process.waitFor()).isEqualTo(0);
  }
}
