package dev.clause.server;

import dev.clause.server.features.Diagnostics;
import dev.clause.server.features.Refused;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.javac.Checker;
import dev.clause.server.project.BuildModule;
import dev.clause.server.project.Projects;
import dev.clause.server.project.Settings;
import dev.clause.server.project.Trust;
import dev.clause.server.text.Document;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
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
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The open files and their findings. Edits arrive on any thread; all checking is done on one. */
final class Workspace {
  /** Works out the answer to a request from a checked file. */
  @FunctionalInterface
  interface Question<T> {
    @Nullable T ask(CheckedFile checked, Checker checker) throws IOException, Refused;
  }

  /** Other files wait for a pause in typing. */
  private static final int PAUSE_MILLIS = 200;

  private static final long STACK_BYTES = 16L << 20;

  private final ClauseClient client;
  private final Abilities abilities;
  private final Map<Path, Document> open = new ConcurrentHashMap<>();
  private final Set<Path> stale = ConcurrentHashMap.newKeySet();
  private final AtomicLong changes = new AtomicLong();
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(task -> daemon(task, "checks"));
  private final ExecutorService builds =
      Executors.newSingleThreadExecutor(task -> daemon(task, "builds"));

  // Only the worker uses these.
  private final Compilers compilers = new Compilers();
  private final Map<String, List<Diagnostic>> published = new HashMap<>();
  private final Conversation conversation;
  private final Trust trust;
  private @Nullable Projects projects;

  Workspace(ClauseClient client, Abilities abilities, Conversation conversation, Path trustFile) {
    this.client = client;
    this.abilities = abilities;
    this.conversation = conversation;
    this.trust = new Trust(trustFile, conversation::mayRunBuildIn);
  }

  Abilities abilities() {
    return abilities;
  }

  private static Thread daemon(Runnable task, String name) {
    Thread thread = new Thread(null, task, name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  void configure(Settings settings, List<Path> folders) {
    later(
        0,
        () ->
            projects = new Projects(settings, folders, conversation, trust, builds, this::refresh));
    refresh();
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
          conversation.closed(document);
          if (published.remove(document.uri()) != null) {
            client.publishDiagnostics(new PublishDiagnosticsParams(document.uri(), List.of()));
          }
        });
    refresh();
  }

  void saved(Document document) {
    if (WorkspaceChecker.mayHaveClauses(document)) {
      later(0, () -> projects().retry(document.path()));
    }
    refresh();
  }

  void buildChanged() {
    later(0, () -> projects().forget());
    refresh();
  }

  /** Asks everything anew, and says again what is wrong. */
  void restart() {
    later(
        0,
        () -> {
          trust.reconsider();
          conversation.forget();
        });
    buildChanged();
  }

  private Projects projects() {
    return Objects.requireNonNull(projects);
  }

  /** Checks every open file again, since something that it depends on may have changed. */
  void refresh() {
    later(0, compilers::diskChanged);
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
        || (!WorkspaceChecker.mayHaveClauses(document) && !published.containsKey(document.uri()))) {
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
    Projects.Answer answer = projects().moduleOf(document.path());
    if (answer instanceof Projects.Known known) {
      CheckedFile checked = compilers.of(known.module()).checkOnce(document, known.module(), open);
      report(checked, known.module());
      return Optional.of(Diagnostics.of(checked).stream().map(abilities::fitted).toList());
    } else if (answer instanceof Projects.Unknown unknown) {
      conversation.failed(document, unknown.reason());
    } else {
      conversation.asking(document, ((Projects.Pending) answer).asked());
    }
    boolean clears =
        published.containsKey(document.uri()) && (wasEdited || answer instanceof Projects.Unknown);
    return clears ? Optional.of(List.of()) : Optional.empty();
  }

  private void report(CheckedFile checked, BuildModule module) {
    int own = Runtime.version().feature();
    int needed = Math.max(module.release(), checked.file().newestClassFile());
    if (needed > own) {
      conversation.warnOnce(
          "release",
          "The project uses Java %d, but Clause's server runs on %d, and cannot check a function that needs the newer library or syntax. Start it with a JDK %1$d."
              .formatted(needed, own));
    }
    if (checked.file().seesClause()) {
      conversation.ready(checked.document());
    } else {
      conversation.failed(checked.document(), "`clause-annotations` is not on its class path.");
    }
  }

  /** As {@link #answerAnywhere}, for what only a file with clauses can answer. */
  <T> CompletableFuture<T> answer(
      @Nullable Document document, @Nullable T nothing, Question<T> question) {
    return answerAnywhere(
        document != null && WorkspaceChecker.mayHaveClauses(document) ? document : null,
        nothing,
        false,
        question);
  }

  /**
   * Gives {@code nothing} for a file that is not open or has no class path, and after a fault.
   *
   * @param waits whether to wait for the class paths of all files with clauses
   */
  <T> CompletableFuture<T> answerAnywhere(
      @Nullable Document document, @Nullable T nothing, boolean waits, Question<T> question) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    later(0, () -> work(answer, document, nothing, waits, question));
    return answer;
  }

  private <T> void work(
      CompletableFuture<T> answer,
      @Nullable Document document,
      @Nullable T nothing,
      boolean waits,
      Question<T> question) {
    Callable<Boolean> work =
        () -> {
          List<Document> users =
              waits ? WorkspaceChecker.filesWithClauses(projects().folders(), open) : List.of();
          // A workspace without clauses has no need of its build.
          if (answer.isCancelled() || document == null || (waits && users.isEmpty())) {
            return false;
          } else if (waits && (isPending(users) || isPending(List.of(document)))) {
            later(PAUSE_MILLIS, () -> work(answer, document, nothing, true, question));
            return true;
          }
          try {
            return projects().moduleOf(document.path()) instanceof Projects.Known known
                && answer.complete(
                    question.ask(
                        compilers.of(known.module()).checkOnce(document, known.module(), open),
                        new WorkspaceChecker(compilers, projects(), open, known.module())));
          } catch (Refused refused) {
            return answer.completeExceptionally(
                new ResponseErrorException(
                    new ResponseError(
                        ResponseErrorCode.RequestFailed, refused.getMessage(), null)));
          }
        };
    if (!attempt(work, false)) {
      answer.complete(nothing);
    }
  }

  /** It asks about all of them at once. */
  private boolean isPending(List<Document> documents) {
    List<Projects.Answer> answers =
        documents.stream().map(each -> projects().moduleOf(each.path())).toList();
    return answers.stream().anyMatch(Projects.Pending.class::isInstance);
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
