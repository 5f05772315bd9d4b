package dev.clause.samples.orders;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.clause.Clauses;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Routes requests by their method, path and JSON body. */
public final class OrderService {
  /** An HTTP status and a line of text. */
  public record Response(int status, String text) {}

  private static final ObjectMapper JSON = new ObjectMapper();

  private final Map<String, Order> orders = new HashMap<>();

  /** Answers one request. */
  public synchronized Response handle(String method, String path, String body) {
    try {
      return route(method, path, JSON.readTree(body));
    } catch (JsonProcessingException malformed) {
      return new Response(400, "the body is not JSON");
    }
  }

  @Clauses(
      """
      'POST', '/orders', %{'country' => String country, 'cents' => 1..10_000_000 = long cents}
          -> place(cents + Postage.of(country, cents))
      'POST', '/orders', _
          -> Response(400, 'give a country and a price in cents')

      'GET',    order(order), _            -> Response(200, order.toString())
      'DELETE', order(order), _            -> change(order, :cancel)
      'POST',   order(order) <> '/ship', _ -> change(order, :ship)

      # A payment provider repeats a webhook until it gets a success.
      'POST', '/payments', %{'livemode' => false}
          -> Response(200, 'ignored')
      'POST', '/payments', %{'type' => 'paid', 'order' => order(order), 'amount' => long cents}
          -> change(order, Paid(cents))
      'POST', '/payments', _
          -> Response(200, 'ignored')

      _   -> Response(404, 'nothing at ' + path)
      """)
  private Response route(String method, String path, JsonNode body) {
    return OrderServiceDispatcher.route(this, method, path, body);
  }

  /** A view: a pattern that matches only the path of an order. */
  Optional<Order> order(String path) {
    return Optional.ofNullable(orders.get(path));
  }

  Response place(long cents) {
    String path = "/orders/" + (orders.size() + 1);
    orders.put(path, new Order(cents));
    return new Response(201, path);
  }

  static Response change(Order order, Order.Event event) {
    return new Response(order.apply(event) ? 200 : 409, order.toString());
  }
}
