package dev.clause.samples.orders;

import static com.google.common.truth.Truth.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.junit.jupiter.api.Test;

class OrderServiceTest {
  private final OrderService service = new OrderService();

  private String send(String method, String path, String body) {
    OrderService.Response response = service.handle(method, path, body.replace('\'', '"'));
    return response.status() + " " + response.text();
  }

  private String pay(String order, long cents) {
    return send(
        "POST", "/payments", "{'type': 'paid', 'order': '" + order + "', 'amount': " + cents + "}");
  }

  @Test
  void anOrderIsShippedOnlyOnceItIsPaidInFull() {
    assertThat(send("POST", "/orders", "{'country': 'DE', 'cents': 1000}"))
        .isEqualTo("201 /orders/1");
    assertThat(send("POST", "/orders/1/ship", "")).isEqualTo("409 PLACED, 1490 cents");
    assertThat(pay("/orders/1", 1000)).isEqualTo("409 PLACED, 1490 cents");
    assertThat(pay("/orders/1", 1490)).isEqualTo("200 PAID, 1490 cents");
    assertThat(send("POST", "/orders/1/ship", "")).isEqualTo("200 SHIPPED, 1490 cents");
    assertThat(send("DELETE", "/orders/1", "")).isEqualTo("409 SHIPPED, 1490 cents");
  }

  @Test
  void cancellingRefundsWhatWasPaid() {
    send("POST", "/orders", "{'country': 'DE', 'cents': 5000}");
    send("POST", "/orders", "{'country': 'FR', 'cents': 5000}");
    pay("/orders/1", 5000);
    assertThat(send("DELETE", "/orders/1", "")).isEqualTo("200 REFUNDED, 5000 cents");
    assertThat(send("DELETE", "/orders/2", "")).isEqualTo("200 CANCELLED, 5990 cents");
  }

  @Test
  void postageOverseasGrowsWithThePrice() {
    send("POST", "/orders", "{'country': 'JP', 'cents': 50000}");
    assertThat(send("GET", "/orders/1", "")).isEqualTo("200 PLACED, 55000 cents");
  }

  @Test
  void otherRequestsChangeNothing() {
    assertThat(send("POST", "/orders", "{'country': 'DE', 'cents': '5'}")).startsWith("400");
    assertThat(send("POST", "/orders", "{")).startsWith("400");
    assertThat(send("POST", "/payments", "{'livemode': false}")).isEqualTo("200 ignored");
    assertThat(pay("/orders/9", 1)).isEqualTo("200 ignored");
    assertThat(send("GET", "/orders/1", "")).isEqualTo("404 nothing at /orders/1");
  }

  @Test
  void answersOverHttp() throws Exception {
    HttpServer server = OrderServer.start(0);
    try {
      URI orders =
          new URI(
              "http",
              null,
              server.getAddress().getHostString(),
              server.getAddress().getPort(),
              "/orders",
              null,
              null);
      HttpRequest request =
          HttpRequest.newBuilder(orders)
              .POST(HttpRequest.BodyPublishers.ofString("{\"country\": \"DE\", \"cents\": 1}"))
              .build();
      assertThat(
              HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString()).body())
          .isEqualTo("/orders/1");
    } finally {
      server.stop(0);
    }
  }
}
