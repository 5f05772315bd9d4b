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
import java.util.concurrent.TimeUnit;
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

  /** It is being asked for, of this one. */
  public record Pending(String asked) implements Answer {}

  /** It cannot be had, for this reason. */
  public record Unknown(String reason) implements Answer {}

  /** A question, as of the state of the build files when it was put. */
  private record Asked<T>(Map<Path, Long> stamps, CompletableFuture<T> answer) {}

  /** The editor's part in finding a module. */
  public interface Client {
    CompletableFuture<Optional<BuildModule>> moduleOf(Path file);

    /** Shows that the folder's build runs, until the result is there. */
    void showProgress(Path folder, CompletableFuture<?> result);
  }

  private static final List<BuildTool> TOOLS = List.of(new Maven(), new Gradle());
  private static final String RUNS_CODE = "asking the build would run the project's code. ";

  private final Settings settings;
  private final List<Path> folders;
  private final Client client;
  private final Trust trust;
  private final ExecutorService runner;
  private final Runnable onAnswer;
  private final Map<Path, Asked<Optional<BuildModule>>> fromClient = new HashMap<>();
  private final Map<Path, Asked<Modules>> builds = new HashMap<>();

  /** What a build said before it was asked again about a module that had failed. */
  private final Map<Path, Modules> meanwhile = new HashMap<>();

  /**
   * Builds run on the runner. {@code onAnswer} runs, on any thread, when something pending is no
   * longer.
   */
  public Projects(
      Settings settings,
      List<Path> folders,
      Client client,
      Trust trust,
      ExecutorService runner,
      Runnable onAnswer) {
    this.settings = settings;
    this.folders = folders;
    this.client = client;
    this.trust = trust;
    this.runner = runner;
    this.onAnswer = onAnswer;
  }

  public List<Path> folders() {
    return folders;
  }

  public Answer moduleOf(Path file) {
    List<Path> around = foldersAround(file);
    if (settings.classPath() != null) {
      return known(new BuildModule(settings.classPath(), List.of(), writtenOptions(around), 0));
    } else if (settings.asksClient()) {
      CompletableFuture<Optional<BuildModule>> told =
          ask(
              fromClient,
              Objects.requireNonNull(file.getParent()),
              around,
              List.of(),
              () ->
                  client
                      .moduleOf(file)
                      .completeOnTimeout(
                          Optional.empty(), settings.clientSeconds(), TimeUnit.SECONDS));
      if (!told.isDone()) {
        return new Pending("the Java extension");
      }
      BuildModule module = told.join().orElse(null);
      if (module != null) {
        return known(
            new BuildModule(
                module.classPath(), module.sourcePath(), writtenOptions(around), module.release()));
      }
    }
    return fromBuild(file, around);
  }

  private Answer fromBuild(Path file, List<Path> around) {
    Answer unmet =
        around.stream()
            .filter(Projects::hasBuildFile)
            .findFirst()
            .map(this::withoutLeave)
            .orElse(null);
    if (unmet != null) {
      return unmet;
    }
    Answer failure = null;
    for (BuildTool tool : TOOLS) {
      for (Path root : around.stream().filter(tool::builds).toList()) {
        Path key = root.resolve(tool.buildFiles().get(0));
        Asked<Modules> earlier = builds.get(key);
        CompletableFuture<Modules> build =
            ask(
                builds,
                key,
                around,
                earlier == null ? List.of() : earlier.stamps().keySet(),
                () -> start(tool, root));
        Modules modules = build.getNow(meanwhile.get(key));
        Answer answer = modules == null ? null : modules.of(realPath(file));
        if (answer instanceof Known known) {
          return known(known.module());
        } else if (!build.isDone()) {
          return new Pending("the build");
        }
        // An inner build, run alone, would blame the modules that it cannot see.
        failure = failure != null ? failure : answer;
      }
    }
    return failure != null
        ? failure
        : new Unknown("no Maven or Gradle build has this file among its sources. Set `classPath`.");
  }

  /** Null if the builds in the folder may be run. */
  private @Nullable Answer withoutLeave(Path folder) {
    Boolean said = settings.mayRunBuild();
    if (said != null) {
      return said
          ? null
          : new Unknown(RUNS_CODE + "Trust the folder, turn on `runBuild`, or set `classPath`.");
    }
    CompletableFuture<Boolean> leave = trust.of(folder);
    if (!leave.isDone()) {
      var unused = leave.thenRun(onAnswer);
      return new Pending("whether the build may run");
    }
    return leave.join()
        ? null
        : new Unknown(
            RUNS_CODE + "Run the command `clause.restart` to be asked again, or set `classPath`.");
  }

  private CompletableFuture<Modules> start(BuildTool tool, Path root) {
    CompletableFuture<Modules> result =
        CompletableFuture.supplyAsync(() -> run(tool, root), runner);
    client.showProgress(root, result);
    return result;
  }

  /** Has the build asked again if it failed for this file, since the cause may be gone. */
  public void retry(Path file) {
    if (!(moduleOf(file) instanceof Unknown)) {
      return;
    }
    for (Path key : List.copyOf(builds.keySet())) {
      CompletableFuture<Modules> build = Objects.requireNonNull(builds.get(key)).answer();
      if (file.startsWith(key.resolveSibling(""))
          && build.isDone()
          && build.join().of(realPath(file)) instanceof Unknown) {
        meanwhile.put(key, build.join());
        builds.remove(key);
      }
    }
  }

  private Known known(BuildModule found) {
    Map<String, String> options = new HashMap<>(found.options());
    options.putAll(settings.options());
    return new Known(
        new BuildModule(
            found.classPath(),
            Stream.concat(settings.sourcePath().stream(), found.sourcePath().stream()).toList(),
            options,
            settings.release() > 0 ? settings.release() : found.release()));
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
    meanwhile.clear();
  }

  public static boolean hasBuildFile(Path folder) {
    return TOOLS.stream().anyMatch(tool -> tool.builds(folder));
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

  private static Modules run(BuildTool tool, Path root) {
    try {
      Path scratch = Files.createTempDirectory("clause");
      try {
        return tool.modules(root.toRealPath(), scratch);
      } finally {
        for (File file : Objects.requireNonNull(scratch.toFile().listFiles())) {
          Files.delete(file.toPath());
        }
        Files.delete(scratch);
      }
    } catch (IOException | RuntimeException failure) {
      Modules none = new Modules();
      none.fail(realPath(root.resolve(".")), String.valueOf(failure.getMessage()));
      return none;
    }
  }
}
