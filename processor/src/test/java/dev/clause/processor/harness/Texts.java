package dev.clause.processor.harness;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads the files that tests are made of. Paths are relative to the module. */
public final class Texts {
  /** A class with one dead clause and one missing case. */
  public static final String LIGHTS =
      """
      package app;
      import dev.clause.*;
      public class Lights {
        enum Light { RED, GREEN }
        @Head static int f(Light light) { return LightsDispatcher.f(light); }
        @Clause(":red") @Clause(":red") static int red() { return 1; }
      }
      """;

  private Texts() {}

  public static String read(Path file) {
    try {
      return Files.readString(file).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> under(String folder, String ending) {
    return under(Path.of(folder), ending);
  }

  public static List<Path> under(Path folder, String ending) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Compares with a stored file; with {@code -Dsnapshots=update}, stores the text first. */
  public static void assertSnapshot(Path file, String actual) throws IOException {
    if ("update".equals(System.getProperty("snapshots"))) {
      Files.writeString(file, actual);
    }
    assertThat(actual).isEqualTo(read(file));
  }
}
