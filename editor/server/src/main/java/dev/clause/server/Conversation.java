package dev.clause.server;

import com.google.gson.JsonObject;
import dev.clause.server.project.BuildModule;
import dev.clause.server.project.Projects;
import dev.clause.server.project.Settings;
import dev.clause.server.text.Document;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** What the server asks and tells the user, besides findings. */
final class Conversation implements Projects.Client {
  private static final String RUN = "Run the build";

  private final ClauseClient client;
  private final Abilities abilities;
  private final boolean showsStatus;
  private final Set<String> said = new HashSet<>();
  private final Map<String, ClauseClient.Status> statuses = new HashMap<>();
  private final AtomicInteger tokens = new AtomicInteger();

  Conversation(ClauseClient client, Abilities abilities, boolean showsStatus) {
    this.client = client;
    this.abilities = abilities;
    this.showsStatus = showsStatus;
  }

  @Override
  public CompletableFuture<Optional<BuildModule>> moduleOf(Path file) {
    return client
        .classPath(new TextDocumentIdentifier(file.toUri().toString()))
        .handle(
            (answer, failure) -> {
              Settings told =
                  Settings.of(answer instanceof JsonObject json ? json : new JsonObject(), file);
              return Optional.ofNullable(told.classPath())
                  .map(
                      classPath ->
                          new BuildModule(classPath, told.sourcePath(), Map.of(), told.release()));
            });
  }

  /** Empty if the user gives no answer. */
  CompletableFuture<Optional<Boolean>> mayRunBuildIn(Path folder) {
    ShowMessageRequestParams question =
        new ShowMessageRequestParams(
            List.of(new MessageActionItem(RUN), new MessageActionItem("Do not run it")));
    question.setType(MessageType.Warning);
    question.setMessage(
        "Clause needs the class path of "
            + folder
            + ". Asking Maven or Gradle for it runs code from that folder. Do you trust it?");
    return client
        .showMessageRequest(question)
        .handle(
            (chosen, failure) ->
                Optional.ofNullable(chosen).map(item -> RUN.equals(item.getTitle())));
  }

  @Override
  public void showProgress(Path folder, CompletableFuture<?> result) {
    if (!abilities.has("window.workDoneProgress")) {
      return;
    }
    Either<String, Integer> token = Either.forLeft("clause-" + tokens.incrementAndGet());
    Consumer<WorkDoneProgressNotification> tell =
        step -> client.notifyProgress(new ProgressParams(token, Either.forLeft(step)));
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Clause");
    begin.setMessage("asking the build of " + folder.getFileName());
    var unused =
        client
            .createProgress(new WorkDoneProgressCreateParams(token))
            .thenRun(() -> tell.accept(begin))
            .runAfterBoth(result, () -> tell.accept(new WorkDoneProgressEnd()));
  }

  void asking(Document document, String asked) {
    show(new ClauseClient.Status(document.uri(), "asking", "asking " + asked));
  }

  void ready(Document document) {
    // Colours that were asked for meanwhile came back empty.
    if (show(new ClauseClient.Status(document.uri(), "ready", "ready"))
        && abilities.has("workspace.semanticTokens.refreshSupport")) {
      var unused = client.refreshSemanticTokens();
    }
  }

  void failed(Document document, String reason) {
    show(new ClauseClient.Status(document.uri(), "failed", reason));
    warnOnce(reason, "Clause does not check " + document.path().getFileName() + ": " + reason);
  }

  /** Gives whether it is news. */
  private boolean show(ClauseClient.Status status) {
    boolean isNews = !status.equals(statuses.put(status.uri(), status));
    if (showsStatus && isNews) {
      client.status(status);
    }
    return isNews;
  }

  void warnOnce(String topic, String message) {
    if (said.add(topic)) {
      client.showMessage(new MessageParams(MessageType.Warning, message));
    }
  }

  void closed(Document document) {
    statuses.remove(document.uri());
  }

  void forget() {
    said.clear();
    statuses.clear();
  }
}
