package dev.clause.server;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** The life cycle, and what the client has said that it can take. */
class ProtocolTest extends EditorTest {
  private static final Map<String, Object> OPTIONS =
      Map.of("classPath", List.of(Editor.ANNOTATIONS.toString()));
  private static final String DEAD = "@Clause(\"Dot() -> 0\") @Clause(\"¦Dot() -> 1\")";

  private void reopen(String capabilities) throws Exception {
    editor.close();
    editor = new Editor(folder, Main::serve);
    editor.initialize(OPTIONS, capabilities);
  }

  private static int codeOf(Executable request) {
    return ((ResponseErrorException) assertThrows(ExecutionException.class, request).getCause())
        .getResponseError()
        .getCode();
  }

  @Test
  void refusesRequestsBeforeInitializeAndAfterShutdown() throws Exception {
    editor.close();
    editor = new Editor(folder, Main::serve);
    typeOnHead(DEAD);
    assertThat(codeOf(editor::hover)).isEqualTo(-32002);
    editor.initialize(OPTIONS, "{}");
    assertThat(editor.hover()).isNull();
    assertThat(codeOf(() -> editor.initialize(OPTIONS, "{}"))).isEqualTo(-32600);
    Editor.await(editor.server.shutdown());
    assertThat(codeOf(editor::hover)).isEqualTo(-32600);
    editor.server.exit();
    assertThat(Editor.await(editor.exit)).isEqualTo(0);
  }

  @Test
  void sendsAPlainClientOnlyWhatItCanTake() throws Exception {
    reopen("{}");
    assertThat(editor.offered.getRenameProvider().getLeft()).isTrue();
    typeOnHead(DEAD);
    Diagnostic dead = editor.diagnostics().get(0);
    assertThat(dead.getTags()).isNull();
    assertThat(dead.getRelatedInformation()).isNull();
    MarkupContent hover =
        Editor.await(
                editor
                    .server
                    .getTextDocumentService()
                    .hover(new HoverParams(editor.id(), editor.caret)))
            .getContents()
            .getRight();
    assertThat(hover).isEqualTo(new MarkupContent("plaintext", "record shop.Shape.Dot()"));

    Command fix = editor.actions(null).get(0).getLeft();
    Editor.await(
        editor
            .server
            .getWorkspaceService()
            .executeCommand(new ExecuteCommandParams(fix.getCommand(), fix.getArguments())));
    assertThat(editor.applied.get(0).getChanges()).containsKey(editor.document.uri());
  }

  @Test
  void givesOnlyTheKindsThatAreAskedFor() throws Exception {
    typeOnHead(DEAD);
    assertThat(editor.actions(List.of("source.organizeImports"))).isEmpty();
    for (String kind : List.of("quickfix", "refactor")) {
      assertThat(
              editor.actions(List.of(kind)).stream()
                  .map(each -> each.getRight().getKind().split("\\.", 0)[0])
                  .distinct()
                  .toList())
          .containsExactly(kind);
    }
  }

  @Test
  void namesTheVersionThatAnEditIsForAndIgnoresAnOlderOne() throws Exception {
    reopen(
        Editor.ABLE.replace(
            "{window:", "{workspace: {workspaceEdit: {documentChanges: true}}, window:"));
    typeOnHead(DEAD);
    typeOnHead(DEAD);
    editor
        .server
        .getTextDocumentService()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(editor.document.uri(), 1),
                List.of(new TextDocumentContentChangeEvent(""))));
    assertThat(
            editor
                .actions(null)
                .get(0)
                .getRight()
                .getEdit()
                .getDocumentChanges()
                .get(0)
                .getLeft()
                .getTextDocument()
                .getVersion())
        .isEqualTo(2);
  }
}
