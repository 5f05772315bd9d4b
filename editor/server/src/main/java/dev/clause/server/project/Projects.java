package dev.clause.server.project;

import dev.clause.server.text.Document;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each file's module: from the settings, else from the client, else from the build. Not
 * thread-safe.
 */
public final class Projects {
  /** What is known of a file's module. */
  public sealed interface Answer {}

  /** It has been found. */
  public record Known(BuildModule module) implements Answer {}

  /** It is being asked for. */
  public record Pending() implements Answer {}

  /** It cannot be had, for this reason. */
  public record Unknown(String reason) implements Answer {}

  /** A question, as of the state of the build files when it was put. */
  private record Asked<T>(Map<Path, Long> stamps, CompletableFuture<T> answer) {}

  private record Build(Modules modules, @Nullable String failure) {}

  private static final List<BuildTool> TOOLS = List.of(new Maven(), new Gradle());

  private final Settings settings;
  private final List<Path> folders;
  private final Function<Path, CompletableFuture<Optional<BuildModule>>> client;
  private final ExecutorService runner;
  private final Runnable onAnswer;
  private final Map<Path, Asked<Optional<BuildModule>>> fromClient = new HashMap<>();
  private final Map<Path, Asked<Build>> builds = new HashMap<>();

  /**
   * Builds run on the runner. {@code onAnswer} runs, on any thread, when something pending is no
   * longer.
   */
  public Projects(
      Settings settings,
      List<Path> folders,
      Function<Path, CompletableFuture<Optional<BuildModule>>> client,
      ExecutorService runner,
      Runnable onAnswer) {
    this.settings = settings;
    this.folders = folders;
    this.client = client;
    this.runner = runner;
    this.onAnswer = onAnswer;
  }

  public Answer moduleOf(Path file) {
    List<Path> around = foldersAround(file);
    if (settings.classPath() != null) {
      return known(settings.classPath(), List.of(), writtenOptions(around));
    } else if (settings.asksClient()) {
      CompletableFuture<Optional<BuildModule>> told =
          ask(
              fromClient,
              Objects.requireNonNull(file.getParent()),
              around,
              List.of(),
              () -> client.apply(file));
      if (!told.isDone()) {
        return new Pending();
      }
      BuildModule module = told.join().orElse(null);
      if (module != null) {
        return known(module.classPath(), module.sourcePath(), writtenOptions(around));
      }
    }
    String reason = "no Maven or Gradle build has this file among its sources. Set `classPath`.";
    for (BuildTool tool : TOOLS) {
      for (Path root : around.stream().filter(tool::builds).toList()) {
        if (!settings.mayRunBuild()) {
          return new Unknown(
              "asking the build would run the project's code. Trust the folder, turn on `runBuild`, or set `classPath`.");
        }
        Asked<Build> earlier = builds.get(root);
        CompletableFuture<Build> build =
            ask(
                builds,
                root,
                around,
                earlier == null ? List.of() : earlier.stamps().keySet(),
                () -> CompletableFuture.supplyAsync(() -> run(tool, root), runner));
        if (!build.isDone()) {
          return new Pending();
        }
        Answer answer = build.join().modules().of(realPath(file));
        if (answer instanceof Known found) {
          return known(
              found.module().classPath(), found.module().sourcePath(), found.module().options());
        } else if (answer != null) {
          return answer;
        }
        reason = Objects.requireNonNullElse(build.join().failure(), reason);
      }
    }
    return new Unknown(reason);
  }

  private Known known(
      List<Path> classPath, List<Path> sourcePath, Map<String, String> buildOptions) {
    Map<String, String> options = new HashMap<>(buildOptions);
    options.putAll(settings.options());
    return new Known(
        new BuildModule(
            classPath,
            Stream.concat(settings.sourcePath().stream(), sourcePath.stream()).toList(),
            options,
            0));
  }

  /** Asks again if a build file has changed that stands around the file, or was watched before. */
  private <T> CompletableFuture<T> ask(
      Map<Path, Asked<T>> questions,
      Path key,
      List<Path> around,
      Collection<Path> watched,
      Supplier<CompletableFuture<T>> question) {
    Map<Path, Long> stamps = new HashMap<>();
    Stream.concat(buildFiles(around), watched.stream())
        .forEach(file -> stamps.put(file, file.toFile().lastModified()));
    Asked<T> asked = questions.get(key);
    boolean isCurrent = asked != null && stamps.entrySet().containsAll(asked.stamps().entrySet());
    CompletableFuture<T> answer = asked != null && isCurrent ? asked.answer() : question.get();
    questions.put(key, new Asked<>(stamps, answer));
    if (!isCurrent) {
      var unused = answer.thenRun(onAnswer);
    }
    return answer;
  }

  /** Drops every answer, because a build file somewhere has changed. */
  public void forget() {
    fromClient.clear();
    builds.clear();
  }

  public static boolean isBuildFile(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".versions.toml")
        || TOOLS.stream().anyMatch(tool -> tool.buildFiles().contains(name));
  }

  /**
   * Outermost first. A file outside the client's folders has none, since trust does not reach it.
   */
  private List<Path> foldersAround(Path file) {
    List<Path> around = new ArrayList<>();
    for (Path at = file.getParent();
        at != null && folders.stream().anyMatch(at::startsWith);
        at = at.getParent()) {
      around.add(0, at);
    }
    return around;
  }

  private static Stream<Path> buildFiles(List<Path> around) {
    return around.stream()
        .flatMap(
            folder ->
                TOOLS.stream().flatMap(tool -> tool.buildFiles().stream()).map(folder::resolve));
  }

  private static Map<String, String> writtenOptions(List<Path> around) {
    StringBuilder text = new StringBuilder();
    for (Path file : buildFiles(around).filter(Files::isRegularFile).toList()) {
      try {
        text.append(Document.read(file).text()).append('\n');
      } catch (IOException unreadable) {
        System.err.println(unreadable);
      }
    }
    return WrittenOptions.in(text.toString());
  }

  private static Path realPath(Path file) {
    try {
      return Objects.requireNonNull(file.getParent()).toRealPath();
    } catch (IOException notYetOnDisk) {
      return file;
    }
  }

  private static Build run(BuildTool tool, Path root) {
    try {
      Path scratch = Files.createTempDirectory("clause");
      try {
        return new Build(tool.modules(root.toRealPath(), scratch), null);
      } finally {
        for (File file : Objects.requireNonNull(scratch.toFile().listFiles())) {
          Files.delete(file.toPath());
        }
        Files.delete(scratch);
      }
    } catch (IOException | RuntimeException failure) {
      return new Build(new Modules(), String.valueOf(failure.getMessage()));
    }
  }
}
