package dev.clause.integration.gradle;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gradle's engine in a process of its own, which stays warm from one build to the next. */
final class Engine implements AutoCloseable {
  /** What a build said, and how long its compile action took. */
  record Result(boolean isBuilt, String log, double millis) {}

  private final Process process;
  private final PrintWriter requests;
  private final BufferedReader answers;

  Engine(Path folder, String... flags) throws IOException {
    process = start(folder, flags);
    requests = new PrintWriter(process.getOutputStream(), true, StandardCharsets.UTF_8);
    answers = process.inputReader(StandardCharsets.UTF_8);
  }

  /**
   * With no changed file it is a full build. A project whose name ends in "plain" has no processor.
   */
  Result build(Path project, String... changed) throws IOException {
    requests.println(
        Stream.concat(Stream.of(project.toString()), Stream.of(changed))
            .collect(Collectors.joining("\t")));
    StringBuilder log = new StringBuilder();
    String line = answers.readLine();
    for (; line != null && !line.startsWith("result: "); line = answers.readLine()) {
      log.append(line).append('\n');
    }
    boolean isBuilt = line != null && line.startsWith("result: built in ");
    return new Result(
        isBuilt,
        log + (isBuilt ? "" : String.valueOf(line)),
        isBuilt ? Long.parseLong(line.replaceAll("\\D", "")) / 1e6 : Double.NaN);
  }

  @Override
  public void close() {
    process.destroy();
  }

  private static Process start(Path folder, String... flags) throws IOException {
    // The engine looks its modules up by the names of their jars, and loads the listener from the
    // first.
    List<String> path = new ArrayList<>();
    for (String module :
        List.of(
            "java-compiler-plugin",
            "language-java",
            "language-jvm",
            "platform-base",
            "problems-api",
            "problems-rendering")) {
      Path jar = folder.resolve("gradle-" + module + "-8.11.1.jar");
      try (FileSystem entries = FileSystems.newFileSystem(jar, Map.of("create", "true"))) {
        Files.writeString(
            entries.getPath("gradle-" + module + "-classpath.properties"), "projects=\nruntime=\n");
        Path listener =
            entries.getPath("org/gradle/internal/compiler/java/IncrementalCompileTask.class");
        Files.createDirectories(listener.getParent());
        Files.copy(Path.of("target/test-classes", listener.toString()), listener);
      }
      path.add(jar.toString());
    }
    path.add(System.getProperty("java.class.path"));
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    command.addAll(List.of(flags));
    Stream.of("api", "code", "comp", "file", "main", "model", "processing", "tree", "util")
        .forEach(
            name ->
                command.add(
                    "--add-opens=jdk.compiler/com.sun.tools.javac." + name + "=ALL-UNNAMED"));
    Stream.of("lang", "lang.invoke", "util")
        .forEach(name -> command.add("--add-opens=java.base/java." + name + "=ALL-UNNAMED"));
    command.addAll(
        List.of(
            "-cp",
            String.join(File.pathSeparator, path),
            CompileJava.class.getName(),
            System.getProperty("clause.annotations"),
            System.getProperty("clause.processor"),
            folder.resolve("home").toString()));
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }
}
