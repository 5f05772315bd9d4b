package dev.clause.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.clause.Clause;
import dev.clause.Head;
import java.util.List;
import java.util.Objects;
import java.util.Random;

/** A Jackson tree. */
final class Events {
  private static final List<String> TYPES = List.of("push", "order", "comment", "ping");

  private Events() {}

  @Head(otherwise = "0")
  @Clause("%{'type' => 'push', 'items' => [%{'id' => String id} | _]} -> id.length()")
  @Clause("%{'type' => 'order', 'total' => long total} when total >= 100 -> total")
  @Clause("%{'type' => 'order', 'items' => []} -> 2")
  @Clause(
      "%{'type' => 'comment', 'user' => %{'bot' => false, 'name' => String name}} -> name.length()")
  static long route(JsonNode event) {
    return EventsDispatcher.route(event);
  }

  static long plain(JsonNode event) {
    switch (Objects.requireNonNullElse(event.path("type").textValue(), "")) {
      case "push" -> {
        String id = event.path("items").path(0).path("id").textValue();
        return id == null ? 0 : id.length();
      }
      case "order" -> {
        JsonNode total = event.path("total");
        if (total.isIntegralNumber() && total.canConvertToLong() && total.longValue() >= 100) {
          return total.longValue();
        }
        JsonNode items = event.path("items");
        return items.isArray() && items.isEmpty() ? 2 : 0;
      }
      case "comment" -> {
        JsonNode user = event.path("user");
        JsonNode bot = user.path("bot");
        String name = bot.isBoolean() && !bot.booleanValue() ? user.path("name").textValue() : null;
        return name == null ? 0 : name.length();
      }
      default -> {
        return 0;
      }
    }
  }

  private static JsonNode random(Random random) {
    ObjectNode event =
        JsonNodeFactory.instance
            .objectNode()
            .put("type", String.valueOf(TYPES.get(random.nextInt(TYPES.size())).toCharArray()))
            .put("total", random.nextInt(200));
    event.putObject("user").put("name", "ada").put("bot", random.nextBoolean());
    event.putArray("items");
    if (random.nextBoolean()) {
      event.withArray("items").addObject().put("id", "f00");
    }
    return event;
  }

  static Workload<JsonNode> workload() {
    return Workload.of("a Jackson tree", Events::random, Events::route, Events::plain);
  }
}
