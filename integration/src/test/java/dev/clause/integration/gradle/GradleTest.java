package dev.clause.integration.gradle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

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
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * After each of a seeded row of edits, Gradle's incremental build must be what its clean build is.
 */
class GradleTest {
  private static final String FEES =
      """
      public interface Fees {
        @Head default int fee(Payment p) { return FeesDispatcher.fee(this, p); }
        @Clause("%{fee: f} when f < Limits.MOST") int charged(int f);
        @Clause("_") int free();
        @Head default int first(Object o) { return FeesDispatcher.first(this, o); }
        @Clause("Point(a, _)") int point(int a);
        @SuppressWarnings("clause:unreachable") @Clause("Point(0, _)") int origin();
      }""";

  private static final Map<String, List<String>> VERSIONS =
      new TreeMap<>(
          Map.of(
              "Payment", List.of("public sealed interface Payment permits Card, Cash {}"),
              "Card", List.of("public record Card(int fee) implements Payment {}"),
              "Cash",
                  List.of(
                      "public record Cash() implements Payment {}",
                      "public record Cash(int fee) implements Payment {}"),
              "Point",
                  List.of(
                      "public record Point(int x, int y) {}",
                      "public record Point(int y, int x) {}",
                      "public record Point(int x, int y) { int sum() { return x + y; } }"),
              "Limits",
                  List.of(
                      "public interface Limits { int MOST = 9; }",
                      "public interface Limits { int MOST = 99; }"),
              "Fees", List.of(FEES)));

  @TempDir Path folder;

  @Test
  void anIncrementalBuildIsACleanOne() throws Exception {
    Process gradle = startEngine();
    try (PrintWriter requests =
            new PrintWriter(gradle.getOutputStream(), true, StandardCharsets.UTF_8);
        BufferedReader answers = gradle.inputReader(StandardCharsets.UTF_8)) {
      Random random = new Random(17);
      Map<String, Integer> state = new HashMap<>();
      Path project = folder.resolve("incremental");
      build(write(project, state).toString(), requests, answers);
      for (int edit = 0; edit < 10; edit++) {
        String type = List.of("Cash", "Point", "Limits").get(random.nextInt(3));
        int count = VERSIONS.get(type).size();
        state.put(type, (state.getOrDefault(type, 0) + 1 + random.nextInt(count - 1)) % count);
        build(write(project, state) + "\tapp/" + type + ".java", requests, answers);
        Path clean = write(folder.resolve("clean" + edit), state);
        build(clean.toString(), requests, answers);
        assertWithMessage("after an edit of %s", type)
            .that(classesOf(project))
            .containsExactlyEntriesIn(classesOf(clean));
      }
    } finally {
      gradle.destroy();
    }
  }

  private static Path write(Path project, Map<String, Integer> state) throws IOException {
    Path sources = Files.createDirectories(project.resolve("src/main/java/app"));
    for (String type : VERSIONS.keySet()) {
      Files.writeString(
          sources.resolve(type + ".java"),
          "package app; import dev.clause.*;\n"
              + VERSIONS.get(type).get(state.getOrDefault(type, 0)));
    }
    return project;
  }

  private static void build(String request, PrintWriter requests, BufferedReader answers)
      throws IOException {
    requests.println(request);
    StringBuilder log = new StringBuilder();
    String line = answers.readLine();
    for (; line != null && !line.startsWith("result: "); line = answers.readLine()) {
      log.append(line).append('\n');
    }
    assertWithMessage("%s\n%s", request, log).that(line).isEqualTo("result: built");
  }

  private static Map<String, Integer> classesOf(Path project) throws IOException {
    Map<String, Integer> digests = new TreeMap<>();
    try (Stream<Path> files = Files.list(project.resolve("build/classes/java/main/app"))) {
      for (Path file : files.toList()) {
        digests.put(file.getFileName().toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    assertThat(digests).containsKey("FeesDispatcher.class");
    return digests;
  }

  private Process startEngine() throws IOException {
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
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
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
