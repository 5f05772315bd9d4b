package dev.clause.server.project;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * Whether the user lets a folder's build run. Each folder is asked about once, and the answer is
 * kept in a file.
 */
public final class Trust {
  private static final String FORMAT = "format";
  private static final String TRUSTED = "trusted";
  private static final String REFUSED = "refused";

  private final Path file;
  private final Function<Path, CompletableFuture<Optional<Boolean>>> user;
  private final Map<Path, CompletableFuture<Boolean>> answers = new HashMap<>();
  private boolean asksAgain;

  /** The user's answer is empty if the question was dismissed, which counts until a restart. */
  public Trust(Path file, Function<Path, CompletableFuture<Optional<Boolean>>> user) {
    this.file = file;
    this.user = user;
  }

  public static Path usualFile() {
    String config = System.getenv("XDG_CONFIG_HOME");
    String home =
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
    return (config == null || config.isEmpty() ? Path.of(home, ".config") : Path.of(config))
        .resolve("clause/folders.properties");
  }

  CompletableFuture<Boolean> of(Path folder) {
    return answers.computeIfAbsent(folder, this::ask);
  }

  private CompletableFuture<Boolean> ask(Path folder) {
    String stored = read().getProperty(folder.toString());
    if (TRUSTED.equals(stored) || (REFUSED.equals(stored) && !asksAgain)) {
      return CompletableFuture.completedFuture(TRUSTED.equals(stored));
    }
    return user.apply(folder)
        .thenApply(
            answer -> {
              answer.ifPresent(trusted -> store(folder, trusted));
              return answer.orElse(false);
            });
  }

  /** A refusal is asked about once more. */
  public void reconsider() {
    answers.clear();
    asksAgain = true;
  }

  private Properties read() {
    Properties stored = new Properties();
    if (Files.exists(file)) {
      try (Reader reader = Files.newBufferedReader(file)) {
        stored.load(reader);
      } catch (IOException | IllegalArgumentException unreadable) {
        System.err.println(file + " cannot be read: " + unreadable);
      }
    }
    return stored;
  }

  private synchronized void store(Path folder, boolean trusted) {
    Properties stored = read();
    stored.putIfAbsent(FORMAT, "1");
    stored.setProperty(folder.toString(), trusted ? TRUSTED : REFUSED);
    try {
      Path draft =
          Files.createTempFile(Files.createDirectories(file.resolveSibling("")), "folders", ".tmp");
      try (Writer writer = Files.newBufferedWriter(draft)) {
        stored.store(writer, "Whether Clause's language server may run each folder's build.");
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException unwritable) {
      System.err.println("The answer cannot be remembered: " + unwritable);
    }
  }
}
