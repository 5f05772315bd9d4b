package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.clause.Clause;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/**
 * A client that talks to a server over the protocol. In text that it is given, {@code ¦} is the
 * caret.
 */
final class Editor implements ClauseClient, AutoCloseable {
  static final Path ANNOTATIONS = jarOf(Clause.class);
  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 300);

  static final Gson JSON = new MessageJsonHandler(Map.of()).getGson();
  static final String TRUST_FILE = ".config/folders.properties";
  static final String ABLE =
      """
      {window: {workDoneProgress: true},
       textDocument: {
         completion: {completionItem: {snippetSupport: true}},
         hover: {contentFormat: [markdown]},
         semanticTokens: {requests: {full: true}, tokenTypes: [], tokenModifiers: [], formats: []},
         publishDiagnostics: {relatedInformation: true, tagSupport: {valueSet: [1]}},
         codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: [quickfix]}}}}}
      """;

  final Server server;

  final BlockingQueue<Status> statuses = new LinkedBlockingQueue<>();
  final List<String> progress = new CopyOnWriteArrayList<>();
  final List<String> questions = new CopyOnWriteArrayList<>();
  final List<WorkspaceEdit> applied = new CopyOnWriteArrayList<>();
  final List<String> notices = new CopyOnWriteArrayList<>();
  final List<String> faults = new CopyOnWriteArrayList<>();
  final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  final OutputStream wire;
  final CompletableFuture<Integer> exit;
  CompletableFuture<JsonElement> classPathAnswer = new CompletableFuture<>();

  /** The button that the user presses, or none. */
  volatile Integer choice;

  ServerCapabilities offered;
  Document document;
  private final Path folder;
  Position caret = new Position(0, 0);
  private int version;

  Editor(Path folder) throws Exception {
    this(folder, Map.of("classPath", List.of(ANNOTATIONS.toString())));
  }

  Editor(Path folder, Map<String, ?> options) throws Exception {
    this(folder, Main::serve);
    initialize(options, ABLE);
  }

  /** The protocol's server, with the request of our own. */
  public interface Server extends LanguageServer {
    @JsonRequest("clause/renameInPatterns")
    CompletableFuture<JsonObject> renameInPatterns(RenameParams params);
  }

  /** Starts a server, and gives its exit status. */
  interface Starter {
    CompletableFuture<Integer> start(InputStream input, OutputStream output, Path trustFile)
        throws IOException;
  }

  /** Connected, but not yet initialized. */
  Editor(Path folder, Starter starter) throws Exception {
    this.folder = folder;
    Pipe out = Pipe.open();
    Pipe in = Pipe.open();
    wire = Channels.newOutputStream(out.sink());
    exit =
        starter.start(
            Channels.newInputStream(out.source()),
            Channels.newOutputStream(in.sink()),
            folder.resolve(TRUST_FILE));
    var unusedClosing =
        exit.thenRun(
            () -> {
              try {
                in.sink().close();
              } catch (IOException failure) {
                throw new UncheckedIOException(failure);
              }
            });
    Launcher<Server> launcher =
        Launcher.createLauncher(this, Server.class, Channels.newInputStream(in.source()), wire);
    var unused = launcher.startListening();
    server = launcher.getRemoteProxy();
  }

  void initialize(Map<String, ?> options, String capabilities) throws Exception {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(JSON.fromJson(capabilities, ClientCapabilities.class));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "project")));
    params.setInitializationOptions(options);
    offered = await(server.initialize(params)).getCapabilities();
    server.initialized(new InitializedParams());
  }

  static Path jarOf(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  static <T> T await(Future<T> answer) throws Exception {
    return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  Path write(String name, String text) throws IOException {
    Path path = folder.resolve(name);
    Files.createDirectories(path.getParent());
    return Files.writeString(path, text);
  }

  /** Opens a file with this text, or changes it to that. Nothing is saved. */
  void type(String name, String marked) {
    Path path = folder.resolve(name);
    boolean isOpen = document != null && document.path().equals(path);
    document = new Document(path.toUri().toString(), path, ++version, marked.replace("¦", ""));
    caret = document.positionOf(Math.max(0, marked.indexOf('¦')));
    if (isOpen) {
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(document.uri(), version),
                  List.of(new TextDocumentContentChangeEvent(document.text()))));
    } else {
      server
          .getTextDocumentService()
          .didOpen(
              new DidOpenTextDocumentParams(
                  new TextDocumentItem(document.uri(), "java", version, document.text())));
    }
  }

  List<Diagnostic> diagnostics() throws InterruptedException {
    return diagnosticsOf(document);
  }

  /** The next that are published for this version. */
  List<Diagnostic> diagnosticsOf(Document wanted) throws InterruptedException {
    while (true) {
      PublishDiagnosticsParams next =
          Objects.requireNonNull(
              published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "nothing was published");
      if (next.getUri().equals(wanted.uri())
          && Objects.equals(next.getVersion(), wanted.version())) {
        return next.getDiagnostics();
      }
    }
  }

  /** Each finding's key, and the text under its underline. */
  List<String> underlined() throws InterruptedException {
    return diagnostics().stream()
        .map(
            each ->
                (each.getCode() == null ? "held" : each.getCode().getLeft().replace("clause:", ""))
                    + " "
                    + text(each.getRange()))
        .toList();
  }

  String text(Range range) {
    return document.text(document.extentOf(range));
  }

  TextDocumentIdentifier id() {
    return new TextDocumentIdentifier(document.uri());
  }

  List<CompletionItem> completions() throws Exception {
    return await(server.getTextDocumentService().completion(new CompletionParams(id(), caret)))
        .map(items -> items, CompletionList::getItems);
  }

  String hover() throws Exception {
    Hover hover = await(server.getTextDocumentService().hover(new HoverParams(id(), caret)));
    return hover == null
        ? null
        : hover.getContents().getRight().getValue().replaceAll("```(java)?", "").strip();
  }

  List<? extends Location> definitions() throws Exception {
    return await(server.getTextDocumentService().definition(new DefinitionParams(id(), caret)))
        .getLeft();
  }

  String renamed(String name) throws Exception {
    return after(
        await(server.getTextDocumentService().rename(new RenameParams(id(), caret, name))));
  }

  /** Those at the caret, of these kinds or of any. */
  List<Either<Command, CodeAction>> actions(List<String> only) throws Exception {
    return await(
        server
            .getTextDocumentService()
            .codeAction(
                new CodeActionParams(
                    id(), new Range(caret, caret), new CodeActionContext(List.of(), only))));
  }

  /** The text after each fix at the caret, by its title. */
  Map<String, String> fixes() throws Exception {
    Map<String, String> fixes = new LinkedHashMap<>();
    actions(null)
        .forEach(
            action -> fixes.put(action.getRight().getTitle(), after(action.getRight().getEdit())));
    return fixes;
  }

  private String after(WorkspaceEdit edit) {
    return edit == null ? null : after(edit.getChanges().get(document.uri()));
  }

  String after(List<TextEdit> edits) {
    return document
        .edited(
            edits.stream()
                .map(each -> new Edit(document.extentOf(each.getRange()), each.getNewText()))
                .toList())
        .text();
  }

  @Override
  public CompletableFuture<JsonElement> classPath(TextDocumentIdentifier file) {
    return classPathAnswer;
  }

  @Override
  public void publishDiagnostics(PublishDiagnosticsParams params) {
    published.add(params);
  }

  @Override
  public void showMessage(MessageParams params) {
    notices.add(params.getMessage());
  }

  @Override
  public void logMessage(MessageParams params) {
    faults.add(params.getMessage());
  }

  @Override
  public void telemetryEvent(Object event) {
    faults.add("telemetry");
  }

  @Override
  public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams params) {
    questions.add(params.getMessage());
    return CompletableFuture.completedFuture(
        choice == null ? null : params.getActions().get(choice));
  }

  @Override
  public void status(Status status) {
    statuses.add(status);
  }

  /** The message of the next status that is in this state. */
  String awaitState(String state) throws InterruptedException {
    while (true) {
      Status next =
          Objects.requireNonNull(
              statuses.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "never " + state);
      if (next.uri().equals(document.uri())
          && (!next.state().equals("asking") || state.equals("asking"))) {
        assertWithMessage("%s", next).that(next.state()).isEqualTo(state);
        return next.message();
      }
    }
  }

  @Override
  public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void notifyProgress(ProgressParams params) {
    progress.add(params.getValue().getLeft().getKind().name());
  }

  @Override
  public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(ApplyWorkspaceEditParams params) {
    applied.add(params.getEdit());
    return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
  }

  @Override
  public void close() throws IOException {
    wire.close();
    assertThat(exit.join()).isAnyOf(0, 1);
    assertThat(faults).isEmpty();
  }
}
