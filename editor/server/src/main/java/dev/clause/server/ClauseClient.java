package dev.clause.server;

import com.google.gson.JsonElement;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The protocol's client, with messages of our own. */
public interface ClauseClient extends LanguageClient {
  /**
   * Sent only if the client set {@code askClient}. The answer has {@code classPath} and {@code
   * sourcePath}, or is null.
   */
  @JsonRequest("clause/classPath")
  CompletableFuture<@Nullable JsonElement> classPath(TextDocumentIdentifier document);

  /**
   * Whether a file is being checked: the state is {@code asking}, {@code ready} or {@code failed}.
   */
  record Status(String uri, String state, String message) {}

  /** Sent only if the client set {@code status}. */
  @JsonNotification("clause/status")
  void status(Status status);
}
