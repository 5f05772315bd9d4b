package dev.clause.server;

import dev.clause.server.project.Trust;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.jsonrpc.Launcher;

/** Serves one client over standard input and output. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (ToolProvider.getSystemJavaCompiler() == null) {
      System.err.println(
          "The Clause server needs a JDK, but "
              + System.getProperty("java.home")
              + " has no compiler.");
      System.exit(2);
    }
    if (Relaunch.isNeeded()) {
      System.exit(Relaunch.inUtf8());
    }
    PrintStream protocol = System.out;
    // Whatever else prints must not corrupt the protocol.
    System.setOut(System.err);
    System.exit(serve(System.in, protocol, Trust.usualFile()).join());
  }

  /** Completes with the exit status, when the client says so or its input ends. */
  public static CompletableFuture<Integer> serve(
      InputStream input, OutputStream output, Path trustFile) {
    ClauseServer server = new ClauseServer(trustFile);
    ExecutorService reader = Executors.newSingleThreadExecutor();
    Launcher<ClauseClient> launcher =
        new Launcher.Builder<ClauseClient>()
            .setLocalService(server)
            .setRemoteInterface(ClauseClient.class)
            .setInput(new Frames(input))
            .setOutput(output)
            .setExecutorService(reader)
            .wrapMessages(new Lifecycle()::guard)
            .create();
    server.connect(launcher.getRemoteProxy());
    var unused = launcher.startListening();
    // Its one thread is free again when the input has ended.
    reader.execute(server::exit);
    reader.shutdown();
    return server.exited();
  }
}
