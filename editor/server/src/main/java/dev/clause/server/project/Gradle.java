package dev.clause.server.project;

import dev.clause.server.text.Document;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Asks Gradle, through an init script that adds one task to each project. */
final class Gradle implements BuildTool {
  private static final Pattern REASON =
      Pattern.compile("(?s)\\* What went wrong:(.*?)(\\R\\* |\\z)");

  @Override
  public List<String> buildFiles() {
    return List.of("settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts");
  }

  @Override
  public Modules modules(Path folder, Path scratch) throws IOException {
    Path script = scratch.resolve("clause.gradle");
    Path answer = Files.createFile(scratch.resolve("modules.txt"));
    try (InputStream source =
        Objects.requireNonNull(Gradle.class.getResourceAsStream("clause.gradle"))) {
      Files.copy(source, script);
    }
    Tools.Output output =
        Tools.run(
            List.of(
                Tools.executable(folder, "gradlew", "gradle", ".bat"),
                "-q",
                "--init-script",
                script.toString(),
                "--continue",
                "-PclauseAnswer=" + answer,
                "clauseModules"),
            folder,
            scratch);
    Modules modules = new Modules();
    if (!output.succeeded()) {
      Matcher reason = REASON.matcher(output.text());
      modules.fail(
          folder,
          "Gradle failed: "
              + (reason.find()
                  ? reason.group(1).strip().replaceAll("\\s*\\R[\\s>]*", " ")
                  : output.firstComplaint()));
    }
    for (String line : Document.read(answer).text().lines().toList()) {
      String[] fields = line.split("\t", -1);
      for (Path root : Tools.pathList(fields[0])) {
        if (fields.length == 2) {
          modules.fail(root, "Gradle failed: " + fields[1]);
        } else {
          modules.add(
              root,
              new BuildModule(
                  Tools.pathList(fields[1]),
                  Tools.pathList(fields[2]),
                  WrittenOptions.in(fields[3]),
                  BuildModule.releaseIn(fields[4])));
        }
      }
    }
    return modules;
  }
}
