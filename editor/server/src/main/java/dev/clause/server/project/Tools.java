package dev.clause.server.project;

import dev.clause.server.text.Document;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a build tool. */
final class Tools {
  private static final int MINUTES = 10;
  private static final boolean ON_WINDOWS = File.separatorChar == '\\';

  private Tools() {}

  /** The project's wrapper script if it has one, else the installed tool. */
  static String executable(Path folder, String wrapper, String tool, String windowsSuffix) {
    String suffix = ON_WINDOWS ? windowsSuffix : "";
    Path script = folder.resolve(wrapper + suffix);
    return Files.isExecutable(script) ? script.toString() : tool + suffix;
  }

  /** How a run ended, and what it printed, without colour codes. */
  record Output(boolean succeeded, String text) {
    String firstComplaint() {
      return text.lines()
          .filter(line -> !line.isBlank() && !line.contains("WARN"))
          .findFirst()
          .orElse("it did not say why");
    }
  }

  static Output run(List<String> command, Path folder, Path scratch) throws IOException {
    Path log = scratch.resolve("log");
    Process process =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      process.getOutputStream().close();
      if (!process.waitFor(MINUTES, TimeUnit.MINUTES)) {
        throw new IOException("`" + command.get(0) + "` took more than " + MINUTES + " minutes");
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new IOException("the server is stopping", stopped);
    } finally {
      process.descendants().forEach(ProcessHandle::destroy);
      process.destroy();
    }
    String text = Document.read(log).text().replaceAll("\\e\\[[\\d;]*\\p{Alpha}", "");
    System.err.print(text);
    return new Output(process.exitValue() == 0, text);
  }

  static List<Path> pathList(String joined) {
    return Arrays.stream(joined.strip().split(File.pathSeparator, 0))
        .filter(entry -> !entry.isEmpty())
        .map(Path::of)
        .toList();
  }
}
