package dev.clause.server.project;

import dev.clause.server.text.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Asks Gradle, through an init script that adds one task to each project. */
final class Gradle implements BuildTool {
  @Override
  public List<String> buildFiles() {
    return List.of("settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");
  }

  @Override
  public Map<Path, BuildModule> modules(Path folder, Path scratch) throws IOException {
    Path script = scratch.resolve("clause.gradle");
    Path answer = Files.createFile(scratch.resolve("modules.txt"));
    try (InputStream source =
        Objects.requireNonNull(Gradle.class.getResourceAsStream("clause.gradle"))) {
      Files.copy(source, script);
    }
    Tools.run(
        List.of(
            Tools.executable(folder, "gradlew", "gradle", ".bat"),
            "-q",
            "--init-script",
            script.toString(),
            "-Dorg.gradle.configuration-cache=false",
            "-PclauseAnswer=" + answer,
            "clauseModules"),
        folder,
        scratch);
    Map<Path, BuildModule> modules = new HashMap<>();
    for (String line : Document.read(answer).text().lines().toList()) {
      String[] fields = line.split("\t", -1);
      BuildModule module =
          new BuildModule(
              Tools.pathList(fields[1]),
              Tools.pathList(fields[2]),
              WrittenOptions.in(fields[3]),
              0);
      Tools.pathList(fields[0]).forEach(root -> modules.put(root, module));
    }
    return modules;
  }
}
