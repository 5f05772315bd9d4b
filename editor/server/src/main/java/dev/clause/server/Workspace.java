package dev.clause.server;

import com.google.gson.JsonObject;
import dev.clause.server.features.Diagnostics;
import dev.clause.server.features.Renames;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.javac.Javac;
import dev.clause.server.project.BuildModule;
import dev.clause.server.project.Projects;
import dev.clause.server.project.Settings;
import dev.clause.server.text.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open files and their findings. Edits arrive on any thread; all checking is done on one. */
final class Workspace {
  /** Works out the answer to a request from a checked file. */
  @FunctionalInterface
  interface Question<T> {
    @Nullable T ask(CheckedFile checked, Checker checker) throws IOException, Renames.Refused;
  }

  /** Other files wait for a pause in typing. */
  private static final int PAUSE_MILLIS = 200;

  private static final int KEPT_COMPILERS = 4;
  private static final long STACK_BYTES = 16L << 20;

  private final ClauseClient client;
  private final Map<Path, Document> open = new ConcurrentHashMap<>();
  private final Set<Path> stale = ConcurrentHashMap.newKeySet();
  private final AtomicLong changes = new AtomicLong();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "checks"));
  private final ExecutorService builds =
      Executors.newSingleThreadExecutor(task -> daemon(task, "builds"));

  // Only the worker uses these.
  private final Map<List<Path>, Javac> compilers = new LinkedHashMap<>(8, 0.75f, true);
  private final Map<String, List<Diagnostic>> published = new HashMap<>();
  private final Set<String> notices = new HashSet<>();
  private @Nullable Projects projects;

  Workspace(ClauseClient client) {
    this.client = client;
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  void configure(Settings settings, List<Path> folders) {
    later(
        0,
        () -> projects = new Projects(settings, folders, this::askClient, builds, this::refresh));
    refresh();
  }

  private CompletableFuture<Optional<BuildModule>> askClient(Path file) {
    return client
        .classPath(new TextDocumentIdentifier(file.toUri().toString()))
        .handle(
            (answer, failure) -> {
              Settings told =
                  Settings.of(answer instanceof JsonObject json ? json : new JsonObject(), file);
              return Optional.ofNullable(told.classPath())
                  .map(classPath -> new BuildModule(classPath, told.sourcePath(), Map.of(), 0));
            });
  }

  @Nullable Document document(@Nullable String uri) {
    Path path = Document.pathOf(uri);
    return path == null ? null : open.get(path);
  }

  void edited(Document document) {
    open.put(document.path(), document);
    later(0, () -> publish(document, true));
    refreshExcept(document);
  }

  void closed(Document document) {
    open.remove(document.path());
    later(
        0,
        () -> {
          if (published.remove(document.uri()) != null) {
            client.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
          }
        });
    refresh();
  }

  void buildChanged() {
    later(0, () -> Optional.ofNullable(projects).ifPresent(Projects::forget));
    refresh();
  }

  /** Checks every open file again, since something that it depends on may have changed. */
  void refresh() {
    refreshExcept(null);
  }

  private void refreshExcept(@Nullable Document edited) {
    long change = changes.incrementAndGet();
    for (Document document : open.values()) {
      if (!document.equals(edited)) {
        stale.add(document.path());
      }
    }
    later(PAUSE_MILLIS, () -> refreshNext(change));
  }

  /** One file at a time, so that an edit never waits for more than one. */
  private void refreshNext(long change) {
    Path path = change == changes.get() ? stale.stream().findAny().orElse(null) : null;
    if (path != null) {
      stale.remove(path);
      later(0, () -> refreshNext(change));
      Optional.ofNullable(open.get(path)).ifPresent(document -> publish(document, false));
    }
  }

  private boolean isCurrent(Document document) {
    return document.equals(open.get(document.path()));
  }

  /** A check that a later edit has superseded is not started, or not published. */
  private void publish(Document document, boolean wasEdited) {
    if (!isCurrent(document)
        || (!mayHaveClauses(document) && !published.containsKey(document.uri()))) {
      return;
    }
    attempt(() -> diagnosticsOf(document, wasEdited), Optional.of(List.<Diagnostic>of()))
        .ifPresent(
            diagnostics -> {
              if (isCurrent(document)
                  && (!diagnostics.equals(published.put(document.uri(), diagnostics))
                      || wasEdited)) {
                client.publishDiagnostics(
                    new PublishDiagnosticsParams(document.uri(), diagnostics, document.version()));
              }
            });
  }

  /** Empty if what the editor shows is to stay. */
  private Optional<List<Diagnostic>> diagnosticsOf(Document document, boolean wasEdited)
      throws IOException {
    Projects.Answer answer = moduleOf(document);
    if (answer instanceof Projects.Known known) {
      CheckedFile checked = check(document, known.module());
      if (!checked.file().seesClause()) {
        sayOnce(document, "`clause-annotations` is not on its class path.");
      }
      return Optional.of(Diagnostics.of(checked));
    } else if (answer instanceof Projects.Unknown unknown) {
      sayOnce(document, unknown.reason());
    }
    boolean clears =
        published.containsKey(document.uri()) && (wasEdited || answer instanceof Projects.Unknown);
    return clears ? Optional.of(List.of()) : Optional.empty();
  }

  private static boolean mayHaveClauses(Document document) {
    return document.text().contains("dev.clause");
  }

  private Projects.Answer moduleOf(Document document) {
    return projects == null ? new Projects.Pending() : projects.moduleOf(document.path());
  }

  private void sayOnce(Document document, String reason) {
    if (notices.add(reason)) {
      client.showMessage(
          new MessageParams(
              MessageType.Warning,
              "Clause has no class path for "
                  + document.path().getFileName()
                  + ", and will not check it: "
                  + reason));
    }
  }

  private CheckedFile check(Document document, BuildModule module) throws IOException {
    Javac javac = compilers.get(module.classPath());
    if (javac == null || javac.isStale()) {
      List<Path> dropped =
          javac != null
              ? module.classPath()
              : compilers.size() < KEPT_COMPILERS ? null : compilers.keySet().iterator().next();
      if (dropped != null) {
        Objects.requireNonNull(compilers.remove(dropped)).close();
      }
      javac = new Javac(module.classPath());
      compilers.put(module.classPath(), javac);
    }
    return javac.check(document, module, open);
  }

  /** Gives {@code nothing} for a file that is not open or has no class path, and after a fault. */
  <T> CompletableFuture<T> answer(
      @Nullable Document document, @Nullable T nothing, Question<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    Callable<Boolean> work =
        () -> {
          try {
            return !answer.isCancelled()
                && document != null
                && mayHaveClauses(document)
                && moduleOf(document) instanceof Projects.Known known
                && answer.complete(
                    question.ask(
                        check(document, known.module()), other -> check(other, known.module())));
          } catch (Renames.Refused refused) {
            return answer.completeExceptionally(
                new ResponseErrorException(
                    new ResponseError(
                        ResponseErrorCode.RequestFailed, refused.getMessage(), null)));
          }
        };
    later(
        0,
        () -> {
          if (!attempt(work, false)) {
            answer.complete(nothing);
          }
        });
    return answer;
  }

  /** A fault is logged and gives the fallback: half-typed code must not end the server. */
  private <T> T attempt(Callable<T> work, T fallback) {
    try {
      return work.call();
    } catch (Exception | VirtualMachineError | AssertionError | LinkageError fault) {
      StackTraceElement[] frames = fault.getStackTrace();
      client.logMessage(
          new MessageParams(
              MessageType.Error,
              "A check failed: " + fault + (frames.length == 0 ? "" : " at " + frames[0])));
      return fallback;
    }
  }

  private void later(int millis, Runnable task) {
    var unused = worker.schedule(task, millis, TimeUnit.MILLISECONDS);
  }

  void stop() {
    builds.shutdownNow();
  }
}
