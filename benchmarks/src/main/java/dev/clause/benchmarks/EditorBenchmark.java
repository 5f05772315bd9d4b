package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.server.Main;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * Types into 200 clauses among 500 source files, none of them built, and times the server's jar in
 * a 256 MB heap.
 */
final class EditorBenchmark implements LanguageClient {
  private static final int FILES = 500;
  private static final int CLAUSES = 200;
  private static final int EDITS = Integer.getInteger("edits", 2_000);
  private static final int STAGES = 5;

  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

  static void report() throws IOException, InterruptedException {
    Path folder = Files.createDirectories(Path.of("target/editor/shop")).toAbsolutePath();
    for (int i = 0; i < FILES - 2; i++) {
      Files.writeString(
          folder.resolve("Event" + i + ".java"),
          "package shop;\npublic record Event%d(int size, String name) %s {}\n"
              .formatted(i, i < CLAUSES / 4 ? "implements Event" : ""));
    }
    Files.writeString(
        folder.resolve("Event.java"),
        IntStream.range(0, CLAUSES / 4)
            .mapToObj(i -> "Event" + i)
            .collect(
                Collectors.joining(
                    ", ", "package shop;\npublic sealed interface Event permits ", " {}\n")));
    ProcessBuilder command =
        new ProcessBuilder(tool("java"), "-Xmx256m", "-jar", jarOf(Main.class));
    // In the C locale the server would start a second process, whose heap is the one to measure.
    command.environment().put("LC_ALL", "C.UTF-8");
    Process server = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      new EditorBenchmark()
          .type(
              server,
              Files.writeString(folder.resolve("Rules.java"), rules("Event0", 0))
                  .toUri()
                  .toString());
    } finally {
      server.destroy();
    }
  }

  private static String rules(String firstType, int edit) {
    List<String> forms =
        List.of(
            "%s(%d, name)",
            "%%%s{size: n, name: name} when n < -%d",
            "%s(_, 'a%d' <> name)",
            "%s(n, name) when n > %d");
    return IntStream.range(0, CLAUSES)
        .mapToObj(
            i ->
                "  @Clause(\"%s\") static int on%d(String name) { return name.length(); }\n"
                    .formatted(
                        forms.get(i % 4).formatted(i == 0 ? firstType : "Event" + i / 4, edit), i))
        .collect(
            Collectors.joining(
                "",
                "package shop;\nimport dev.clause.*;\nclass Rules {\n  @Head(otherwise = \"0\") static int of(Event event) { return RulesDispatcher.of(event); }\n",
                "}\n"));
  }

  private void type(Process process, String uri) throws IOException, InterruptedException {
    var launcher =
        LSPLauncher.createClientLauncher(this, process.getInputStream(), process.getOutputStream());
    var unused = launcher.startListening();
    LanguageServer server = launcher.getRemoteProxy();
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setInitializationOptions(Map.of("classPath", List.of(jarOf(Clause.class))));
    server.initialize(params).join();
    server
        .getTextDocumentService()
        .didOpen(
            new DidOpenTextDocumentParams(
                new TextDocumentItem(uri, "java", 0, rules("Event0", 0))));
    published.take();
    System.out.println(
        "\n| edits | median ms | with an unknown type | live heap, MB |\n|---|---|---|---|");
    for (int stage = 0, edit = 1; stage < STAGES; stage++) {
      List<List<Double>> times = List.of(new ArrayList<>(), new ArrayList<>());
      for (; edit <= EDITS * (stage + 1) / STAGES; edit++) {
        int mistakes = edit % 2;
        var change =
            new TextDocumentContentChangeEvent(
                rules(mistakes == 1 ? "Evnt" + edit : "Event0", edit));
        long start = System.nanoTime();
        server
            .getTextDocumentService()
            .didChange(
                new DidChangeTextDocumentParams(
                    new VersionedTextDocumentIdentifier(uri, edit), List.of(change)));
        PublishDiagnosticsParams answer = published.take();
        times.get(mistakes).add((System.nanoTime() - start) / 1e6);
        if (answer.getDiagnostics().size() != mistakes) {
          throw new IllegalStateException("other findings than expected: " + answer);
        }
      }
      System.out.printf(
          Locale.ROOT,
          "| to %d | %.0f | %.0f | %.1f |%n",
          edit - 1,
          Report.median(times.get(0)),
          Report.median(times.get(1)),
          liveMegabytes(process));
    }
  }

  /** A histogram is taken after a full collection, and ends with the total. */
  private static double liveMegabytes(Process server) throws IOException {
    byte[] histogram =
        new ProcessBuilder(tool("jcmd"), "" + server.pid(), "GC.class_histogram")
            .start()
            .getInputStream()
            .readAllBytes();
    String text = new String(histogram, StandardCharsets.UTF_8).strip();
    return Long.parseLong(text.substring(text.lastIndexOf(' ') + 1)) / 1e6;
  }

  private static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  private static String jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()))
        .toString();
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void showMessage(MessageParams message) {
    System.err.println(message.getMessage());
  }

  @Override
  public void logMessage(MessageParams message) {
    showMessage(message);
  }

  @Override
  public void telemetryEvent(Object event) {
    System.err.println(event);
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
    throw new UnsupportedOperationException();
  }
}
