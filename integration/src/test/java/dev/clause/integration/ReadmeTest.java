package dev.clause.integration;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
  @Test
  void theSnippetAndTheExampleBuildInAnEmptyFolder(@TempDir Path folder) throws Exception {
    ReadmeProject.create(folder);
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("Shapes.java"),
        ReadmeProject.block("java"));
    ReadmeProject.maven(folder, "package");
    assertThat(Files.exists(folder.resolve("target/classes/ShapesDispatcher.class"))).isTrue();
  }
}
