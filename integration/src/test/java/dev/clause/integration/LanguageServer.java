package dev.clause.integration;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Eclipse's language server on one project, spoken to as an editor does. */
final class LanguageServer implements AutoCloseable {
  /** An error, on a line that counts from 1; or a warning. */
  record Marker(int line, boolean isError, String message) {}

  private static final Gson JSON = new Gson();
  private static final int FILE_CHANGED = 2;
  private static final long QUIET_MILLISECONDS = 2500;
  private static final long PATIENCE_SECONDS = 180;

  private final Process process;
  private final AtomicInteger messages = new AtomicInteger();
  private final Map<Path, List<Marker>> markers = new ConcurrentHashMap<>();
  private final Map<Integer, CompletableFuture<String>> answers = new ConcurrentHashMap<>();
  private final CompletableFuture<Void> ready = new CompletableFuture<>();

  LanguageServer(Path project, Path scratch) throws Exception {
    Path server = Path.of(System.getProperty("ide.server"));
    Path config = Files.createDirectories(scratch.resolve("config"));
    String system = System.getProperty("os.name").startsWith("Mac") ? "mac" : "linux";
    Files.copy(server.resolve("config_" + system + "/config.ini"), config.resolve("config.ini"));
    Path launcher;
    try (Stream<Path> plugins = Files.list(server.resolve("plugins"))) {
      launcher =
          plugins
              .filter(
                  jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
              .findFirst()
              .orElseThrow();
    }
    ProcessBuilder command =
        new ProcessBuilder(
                Path.of(System.getProperty("ide.java.home"), "bin", "java").toString(),
                "-Declipse.application=org.eclipse.jdt.ls.core.id1",
                "-Declipse.product=org.eclipse.jdt.ls.core.product",
                "-Dosgi.bundles.defaultStartLevel=4",
                "-XX:TieredStopAtLevel=1",
                "-jar",
                launcher.toString(),
                "-configuration",
                config.toString(),
                "-data",
                scratch.resolve("data").toString())
            .redirectError(scratch.resolve("errors.log").toFile());
    // With a fresh list of Gradle's versions in its cache, the server does not try to download one.
    Files.writeString(
        Files.createDirectories(scratch.resolve("cache/tooling/gradle")).resolve("versions.json"),
        "[]");
    command.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
    process = command.start();
    Thread listener = new Thread(this::listen);
    listener.setDaemon(true);
    listener.start();
    Map<String, Object> imports =
        Map.of(
            "gradle",
            Map.of("enabled", false),
            "maven",
            Map.of("offline", Map.of("enabled", true)));
    Map<String, Object> settings =
        Map.of("java", Map.of("import", imports, "autobuild", Map.of("enabled", true)));
    ask(
        "initialize",
        Map.of(
            "rootUri",
            project.toUri().toString(),
            "capabilities",
            Map.of(),
            "initializationOptions",
            Map.of("settings", settings)));
    tell("initialized", Map.of());
    ready.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  /** Writes a file and tells the server, whose own incremental build follows. */
  void save(Path file, String text) throws IOException, InterruptedException {
    // A change that arrives while the last build is ending can go unbuilt, so let that end first.
    for (int heard = -1; heard != messages.get(); Thread.sleep(QUIET_MILLISECONDS)) {
      heard = messages.get();
    }

    // Eclipse takes a file for unchanged if its time has not moved on by a whole second.
    FileTime later = FileTime.from(Files.getLastModifiedTime(file).toInstant().plusSeconds(2));
    Files.setLastModifiedTime(Files.writeString(file, text), later);
    tell(
        "workspace/didChangeWatchedFiles",
        Map.of("changes", List.of(Map.of("uri", file.toUri().toString(), "type", FILE_CHANGED))));
  }

  /** The markers of a file, as soon as they are as expected, or when patience runs out. */
  List<Marker> markersOf(Path file, Predicate<List<Marker>> expected) throws InterruptedException {
    for (int tries = 0;
        tries < 300 && !expected.test(markers.getOrDefault(file, List.of()));
        tries++) {
      Thread.sleep(200);
    }
    return markers.getOrDefault(file, List.of());
  }

  String ask(String method, Object parameters) throws Exception {
    int id = answers.size() + 1;
    answers.put(id, new CompletableFuture<>());
    send(Map.of("jsonrpc", "2.0", "id", id, "method", method, "params", parameters));
    return answers.get(id).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  private void tell(String method, Object parameters) throws IOException {
    send(Map.of("jsonrpc", "2.0", "method", method, "params", parameters));
  }

  private synchronized void send(Object message) throws IOException {
    byte[] body = JSON.toJson(message).getBytes(StandardCharsets.UTF_8);
    OutputStream out = process.getOutputStream();
    out.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    out.write(body);
    out.flush();
  }

  private void listen() {
    try (InputStream in = new BufferedInputStream(process.getInputStream())) {
      StringBuilder header = new StringBuilder();
      for (int next = in.read(); next >= 0; next = in.read()) {
        if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
          int length =
              Integer.parseInt(
                  header.toString().replaceAll("(?s).*Content-Length: (\\d+).*", "$1"));
          receive(
              JSON.fromJson(
                  new String(in.readNBytes(length), StandardCharsets.UTF_8), JsonObject.class));
          header.setLength(0);
        }
      }
      ready.completeExceptionally(new IOException("the server ended"));
    } catch (IOException e) {
      ready.completeExceptionally(e);
    }
  }

  private void receive(JsonObject message) throws IOException {
    messages.incrementAndGet();
    String method = message.has("method") ? message.get("method").getAsString() : "";
    if (method.isEmpty()) {
      answers.get(message.get("id").getAsInt()).complete(message.toString());
    } else if (message.has("id")) {
      send(Map.of("jsonrpc", "2.0", "id", message.get("id"), "result", Map.of()));
    } else if (method.equals("language/status") && message.toString().contains("ServiceReady")) {
      ready.complete(null);
    } else if (method.equals("textDocument/publishDiagnostics")) {
      JsonObject parameters = message.getAsJsonObject("params");
      List<Marker> found = new ArrayList<>();
      for (var each : parameters.getAsJsonArray("diagnostics")) {
        JsonObject marker = each.getAsJsonObject();
        int line =
            marker.getAsJsonObject("range").getAsJsonObject("start").get("line").getAsInt() + 1;
        found.add(
            new Marker(
                line, marker.get("severity").getAsInt() == 1, marker.get("message").getAsString()));
      }
      markers.put(Path.of(URI.create(parameters.get("uri").getAsString())), found);
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
