package dev.clause.server;

import dev.clause.server.features.Colours;
import dev.clause.server.features.Completions;
import dev.clause.server.features.Definitions;
import dev.clause.server.features.Diagnostics;
import dev.clause.server.features.Hovers;
import dev.clause.server.features.Renames;
import dev.clause.server.features.Signatures;
import dev.clause.server.fixes.QuickFixes;
import dev.clause.server.javac.CheckedFile;
import dev.clause.server.text.Document;
import dev.clause.server.text.Edit;
import dev.clause.server.uses.References;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.jspecify.annotations.Nullable;

/** The protocol's messages about one file. */
final class Documents implements TextDocumentService {
  private final Supplier<Workspace> workspace;

  Documents(Supplier<Workspace> workspace) {
    this.workspace = workspace;
  }

  private Abilities abilities() {
    return workspace.get().abilities();
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    Path path = Document.pathOf(item.getUri());
    if (path != null && path.toString().endsWith(".java")) {
      workspace.get().edited(new Document(item.getUri(), path, item.getVersion(), item.getText()));
    }
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    Document document = find(params.getTextDocument());
    Integer version = params.getTextDocument().getVersion();
    if (document == null || (version != null && version < document.version())) {
      return;
    }
    for (TextDocumentContentChangeEvent change : params.getContentChanges()) {
      document =
          change.getRange() == null
              ? document.with(0, change.getText())
              : document.edited(
                  List.of(new Edit(document.extentOf(change.getRange()), change.getText())));
    }
    workspace
        .get()
        .edited(
            document.with(
                Objects.requireNonNullElse(version, document.version()), document.text()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    Optional.ofNullable(find(params.getTextDocument())).ifPresent(workspace.get()::closed);
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    Optional.ofNullable(find(params.getTextDocument()))
        .ifPresentOrElse(workspace.get()::saved, workspace.get()::refresh);
  }

  private @Nullable Document find(TextDocumentIdentifier document) {
    return workspace.get().document(document.getUri());
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier file, @Nullable T nothing, Workspace.Question<T> question) {
    return workspace.get().answer(find(file), nothing, question);
  }

  private static int offset(CheckedFile checked, TextDocumentPositionParams params) {
    return checked.document().offsetOf(params.getPosition());
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        (checked, checker) ->
            Either.forRight(
                Completions.at(
                    checked,
                    offset(checked, params),
                    checker,
                    abilities().has("textDocument.completion.completionItem.snippetSupport"))));
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(params.getTextDocument(), null, (checked, checker) -> Colours.of(checked));
  }

  @Override
  public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
    return answer(
        params.getTextDocument(),
        null,
        (checked, checker) -> Signatures.at(checked, offset(checked, params), checker));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return workspace
        .get()
        .answerAnywhere(
            find(params.getTextDocument()),
            List.of(),
            true,
            (checked, checker) -> References.at(checked, offset(checked, params), checker));
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        null,
        (checked, checker) -> {
          Hover hover = Hovers.at(checked, offset(checked, params), checker);
          return hover == null ? null : abilities().fitted(hover);
        });
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        Either.forLeft(List.of()),
        (checked, checker) ->
            Either.forLeft(Definitions.at(checked, offset(checked, params), checker)));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return answer(
        params.getTextDocument(),
        null,
        (checked, checker) -> {
          Range range = Renames.prepare(checked, offset(checked, params));
          return range == null ? null : Either3.forFirst(range);
        });
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        null,
        (checked, checker) -> {
          List<Edit> edits =
              Renames.at(checked, offset(checked, params), params.getNewName(), checker);
          return edits == null ? null : abilities().edit(Map.of(checked.document(), edits));
        });
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    List<String> only = params.getContext().getOnly();
    Predicate<String> isWanted =
        kind ->
            only == null
                || only.stream()
                    .anyMatch(each -> each.isEmpty() || (kind + ".").startsWith(each + "."));
    return answer(
        params.getTextDocument(),
        List.of(),
        (checked, checker) ->
            QuickFixes.in(
                    checked, checked.document().extentOf(params.getRange()), isWanted, checker)
                .stream()
                .map(offer -> action(checked, offer))
                .toList());
  }

  private Either<Command, CodeAction> action(CheckedFile checked, QuickFixes.Offer offer) {
    WorkspaceEdit edit = abilities().edit(offer.changes());
    if (!abilities().has("textDocument.codeAction.codeActionLiteralSupport")) {
      return Either.forLeft(new Command(offer.title(), ClauseServer.APPLY, List.of(edit)));
    }
    CodeAction action = new CodeAction(offer.title());
    action.setKind(offer.kind());
    action.setEdit(edit);
    if (offer.finding() != null) {
      action.setDiagnostics(List.of(abilities().fitted(Diagnostics.of(checked, offer.finding()))));
    }
    return Either.forRight(action);
  }
}
