package dev.clause.server;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * In the C locale a JVM cannot name a file outside ASCII, and only a new process can leave that
 * locale.
 */
final class Relaunch {
  private static final String LOCALE = "C.UTF-8";

  private Relaunch() {}

  static boolean isNeeded() {
    return System.getProperty("sun.jnu.encoding", "").matches("ANSI_X3.*|US-ASCII")
        && !LOCALE.equals(System.getenv("LC_ALL"));
  }

  /** Gives the exit status of the server, which takes over this process's input and output. */
  static int inUtf8() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    builder.environment().put("LC_ALL", LOCALE);
    Process server = builder.start();
    Runtime.getRuntime().addShutdownHook(new Thread(server::destroy));
    return server.waitFor();
  }
}
