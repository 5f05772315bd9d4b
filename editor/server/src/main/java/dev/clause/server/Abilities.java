package dev.clause.server;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ResourceOperation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/** What the client has said that it can take, and answers cut to fit. */
record Abilities(JsonElement capabilities) {
  private @Nullable JsonElement at(String path) {
    JsonElement at = capabilities;
    for (String name : path.split("\\.", 0)) {
      at = at instanceof JsonObject object ? object.get(name) : null;
    }
    return at;
  }

  /** The path has dots between its names. */
  boolean has(String path) {
    return at(path) instanceof JsonObject || new JsonPrimitive(true).equals(at(path));
  }

  Diagnostic fitted(Diagnostic diagnostic) {
    if (!has("textDocument.publishDiagnostics.tagSupport")) {
      diagnostic.setTags(null);
    }
    if (!has("textDocument.publishDiagnostics.relatedInformation")) {
      diagnostic.setRelatedInformation(null);
    }
    return diagnostic;
  }

  Hover fitted(Hover hover) {
    boolean takesMarkdown =
        at("textDocument.hover.contentFormat") instanceof JsonArray formats
            && formats.contains(new JsonPrimitive(MarkupKind.MARKDOWN));
    return takesMarkdown
        ? hover
        : new Hover(
            new MarkupContent(
                MarkupKind.PLAINTEXT,
                hover.getContents().getRight().getValue().replaceAll("```java\n|\n```", "")),
            hover.getRange());
  }

  /** With versions where the client takes them, so that it can refuse an edit of older text. */
  WorkspaceEdit edit(Map<Document, List<Edit>> changes) {
    Map<String, List<TextEdit>> plain = new LinkedHashMap<>();
    List<Either<TextDocumentEdit, ResourceOperation>> versioned = new ArrayList<>();
    changes.forEach(
        (document, edits) -> {
          List<TextEdit> texts =
              edits.stream()
                  .map(edit -> new TextEdit(document.rangeOf(edit.replaced()), edit.text()))
                  .toList();
          plain.put(document.uri(), texts);
          versioned.add(
              Either.forLeft(
                  new TextDocumentEdit(
                      new VersionedTextDocumentIdentifier(
                          document.uri(),
                          document.version() == Document.ON_DISK ? null : document.version()),
                      texts)));
        });
    return has("workspace.workspaceEdit.documentChanges")
        ? new WorkspaceEdit(versioned)
        : new WorkspaceEdit(plain);
  }
}
