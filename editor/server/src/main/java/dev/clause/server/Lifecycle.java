package dev.clause.server;

import java.util.Objects;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/** Refuses what comes before {@code initialize} or after {@code shutdown}, as the protocol asks. */
final class Lifecycle {
  private @Nullable MessageConsumer outgoing;
  private boolean isInitialized;
  private boolean isShutDown;

  /** LSP4J passes the consumers of both directions through here. */
  MessageConsumer guard(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      outgoing = next;
      return next;
    }
    return message -> {
      if (message instanceof RequestMessage request) {
        ResponseError error = errorFor(request.getMethod());
        if (error != null) {
          ResponseMessage refusal = new ResponseMessage();
          refusal.setRawId(request.getRawId());
          refusal.setError(error);
          Objects.requireNonNull(outgoing).consume(refusal);
          return;
        }
        isInitialized = true;
        isShutDown = request.getMethod().equals("shutdown");
      } else if (message instanceof NotificationMessage notice
          && (!isInitialized || isShutDown)
          && !notice.getMethod().equals("exit")) {
        return;
      }
      next.consume(message);
    };
  }

  private @Nullable ResponseError errorFor(String method) {
    if (isShutDown) {
      return new ResponseError(ResponseErrorCode.InvalidRequest, "The server has shut down.", null);
    } else if (method.equals("initialize") != isInitialized) {
      return null;
    }
    return isInitialized
        ? new ResponseError(
            ResponseErrorCode.InvalidRequest, "The server is already initialized.", null)
        : new ResponseError(
            ResponseErrorCode.ServerNotInitialized, "`initialize` must come first.", null);
  }
}
