package dev.clause.server;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.clause.server.features.Colours;
import dev.clause.server.project.Projects;
import dev.clause.server.project.Settings;
import dev.clause.server.text.Document;
import dev.clause.server.uses.Following;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.jspecify.annotations.Nullable;

/** The protocol's life cycle, and its messages about the whole workspace. */
public final class ClauseServer implements LanguageServer {
  private static final Gson JSON = new MessageJsonHandler(Map.of()).getGson();
  private static final List<String> WATCHED =
      List.of("**/*.java", "**/pom.xml", "**/*.gradle", "**/*.gradle.kts", "**/*.versions.toml");

  static final String RESTART = "clause.restart";

  /** Applies its one argument, for a client that takes a fix only as a command. */
  static final String APPLY = "clause.apply";

  private final Path trustFile;
  private final JsonObject settings = new JsonObject();
  private final CompletableFuture<Integer> exit = new CompletableFuture<>();
  private @Nullable ClauseClient client;
  private @Nullable Workspace workspace;
  private List<Path> folders = List.of();

  private boolean isShutDown;

  ClauseServer(Path trustFile) {
    this.trustFile = trustFile;
  }

  public void connect(ClauseClient newClient) {
    client = newClient;
  }

  /** Completes with the status that the process should end with. */
  public CompletableFuture<Integer> exited() {
    return exit;
  }

  private Workspace workspace() {
    return Objects.requireNonNull(workspace);
  }

  @Override
  @SuppressWarnings("deprecation") // Older clients give only the root.
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    folders =
        Stream.concat(
                Stream.ofNullable(params.getWorkspaceFolders())
                    .flatMap(List::stream)
                    .map(WorkspaceFolder::getUri),
                Stream.ofNullable(params.getRootUri()))
            .map(Document::pathOf)
            .filter(Objects::nonNull)
            .toList();
    Abilities abilities = new Abilities(JSON.toJsonTree(params.getCapabilities()));
    JsonObject given =
        params.getInitializationOptions() instanceof JsonObject json ? json : new JsonObject();
    ClauseClient editor = Objects.requireNonNull(client);
    workspace =
        new Workspace(
            editor,
            abilities,
            new Conversation(
                editor, abilities, new JsonPrimitive(true).equals(given.get("status"))),
            trustFile);
    configure(params.getInitializationOptions());
    ServerCapabilities offered = new ServerCapabilities();
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    offered.setTextDocumentSync(sync);
    offered.setCompletionProvider(
        new CompletionOptions(false, List.of(".", ":", "%", "^", "{", "<", "(")));
    if (!new JsonPrimitive(false).equals(given.get("semanticTokens"))) {
      offered.setSemanticTokensProvider(
          new SemanticTokensWithRegistrationOptions(Colours.legend(), true));
    }
    offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
    offered.setReferencesProvider(true);
    offered.setHoverProvider(true);
    offered.setDefinitionProvider(true);
    offered.setRenameProvider(
        abilities.has("textDocument.rename.prepareSupport")
            ? Either.forRight(new RenameOptions(true))
            : Either.forLeft(true));
    offered.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(RESTART, APPLY)));
    offered.setCodeActionProvider(true);
    return CompletableFuture.completedFuture(
        new InitializeResult(
            offered,
            new ServerInfo("Clause", ClauseServer.class.getPackage().getImplementationVersion())));
  }

  @Override
  public void initialized(InitializedParams params) {
    if (client != null
        && workspace().abilities().has("workspace.didChangeWatchedFiles.dynamicRegistration")) {
      var unused =
          client.registerCapability(
              new RegistrationParams(
                  List.of(
                      new Registration(
                          "files",
                          "workspace/didChangeWatchedFiles",
                          new DidChangeWatchedFilesRegistrationOptions(
                              WATCHED.stream()
                                  .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
                                  .toList())))));
    }
  }

  /** Each setting that is given replaces the one before. */
  private void configure(@Nullable Object given) {
    if (given instanceof JsonObject json) {
      json.entrySet().forEach(each -> settings.add(each.getKey(), each.getValue()));
    }
    workspace()
        .configure(
            Settings.of(
                settings, folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0)),
            folders);
  }

  /** From a client that answers {@code clause/classPath}. */
  @JsonNotification("clause/classPathChanged")
  public void classPathChanged() {
    workspace().buildChanged();
  }

  /** The edits of patterns, and the file that Java will rename, if any. */
  public record PatternRename(WorkspaceEdit edit, @Nullable String renamedFile) {}

  /** For a client that adds these edits to its Java server's. */
  @JsonRequest("clause/renameInPatterns")
  public CompletableFuture<PatternRename> renameInPatterns(RenameParams params) {
    return workspace()
        .answerAnywhere(
            workspace().document(params.getTextDocument().getUri()),
            null,
            true,
            (checked, checker) -> {
              Following following =
                  Following.of(
                      checked,
                      checked.document().offsetOf(params.getPosition()),
                      params.getNewName(),
                      checker);
              Path file = following == null ? null : following.renamedFile();
              return following == null
                  ? null
                  : new PatternRename(
                      workspace().abilities().edit(following.changes()),
                      file == null ? null : file.toUri().toString());
            });
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return new Documents(this::workspace);
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return new WorkspaceService() {
      @Override
      public CompletableFuture<@Nullable Object> executeCommand(ExecuteCommandParams params) {
        if (params.getCommand().equals(RESTART)) {
          workspace().restart();
          return CompletableFuture.completedFuture(null);
        } else if (params.getCommand().equals(APPLY)
            && params.getArguments() != null
            && params.getArguments().size() == 1
            && params.getArguments().get(0) instanceof JsonObject edit) {
          return Objects.requireNonNull(client)
              .applyEdit(new ApplyWorkspaceEditParams(JSON.fromJson(edit, WorkspaceEdit.class)))
              .thenApply(answer -> answer);
        }
        return CompletableFuture.failedFuture(
            new ResponseErrorException(
                new ResponseError(
                    ResponseErrorCode.InvalidParams, "There is no such command.", null)));
      }

      @Override
      public void didChangeConfiguration(DidChangeConfigurationParams params) {
        if (params.getSettings() instanceof JsonObject all && all.has("clause")) {
          configure(all.get("clause"));
        }
      }

      @Override
      public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        if (params.getChanges().stream()
            .map(change -> Document.pathOf(change.getUri()))
            .anyMatch(path -> path != null && Projects.isBuildFile(path))) {
          workspace().buildChanged();
        } else {
          workspace().refresh();
        }
      }
    };
  }

  @Override
  public void setTrace(SetTraceParams params) {
    // There is nothing to trace, and the default throws.
  }

  @Override
  public CompletableFuture<@Nullable Object> shutdown() {
    isShutDown = true;
    workspace().stop();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    Optional.ofNullable(workspace).ifPresent(Workspace::stop);
    exit.complete(isShutDown ? 0 : 1);
  }
}
