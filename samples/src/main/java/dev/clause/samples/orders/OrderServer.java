package dev.clause.samples.orders;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

/** Serves an {@link OrderService} to this machine alone. */
public final class OrderServer {
  private static final int MAX_BODY_BYTES = 1 << 16;

  private OrderServer() {}

  /** With port 0, any free one is taken. */
  static HttpServer start(int port) throws IOException {
    OrderService service = new OrderService();
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/", exchange -> answer(service, exchange));
    server.start();
    return server;
  }

  private static void answer(OrderService service, HttpExchange exchange) throws IOException {
    try (exchange) {
      OrderService.Response response =
          service.handle(
              exchange.getRequestMethod(),
              exchange.getRequestURI().getPath(),
              new String(
                  exchange.getRequestBody().readNBytes(MAX_BODY_BYTES), StandardCharsets.UTF_8));
      byte[] text = response.text().getBytes(StandardCharsets.UTF_8);
      exchange.sendResponseHeaders(response.status(), text.length);
      exchange.getResponseBody().write(text);
    }
  }

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    System.out.println("Listening on " + start(0).getAddress());
  }
}
