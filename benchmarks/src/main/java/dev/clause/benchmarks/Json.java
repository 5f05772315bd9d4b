package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** Routes events that a JSON parser has made into nested maps and lists. */
final class Json {
  private static final List<String> TYPES = List.of("push", "order", "comment", "ping", "star");

  private Json() {}

  @Head
  static long route(Object event) {
    return JsonDispatcher.route(event);
  }

  @Clause("%{'type' => 'push', 'data' => %{'ref' => 'refs/tags/' <> _}}")
  static long tag() {
    return 1;
  }

  @Clause("%{'type' => 'push', 'data' => %{'items' => [%{'id' => id} | _]}}")
  static long commit(String id) {
    return id.length();
  }

  @Clause("%{'type' => 'order', 'data' => %{'total' => total}} when total >= 100")
  static long large(long total) {
    return total;
  }

  @Clause("%{'type' => 'order', 'data' => %{'items' => []}}")
  static long empty() {
    return 2;
  }

  @Clause("%{'type' => 'comment', 'data' => %{'user' => %{'bot' => false, 'name' => name}}}")
  static long comment(String name) {
    return 10L * name.length();
  }

  @Clause("%{'type' => 'ping'}")
  static long ping() {
    return 3;
  }

  @Clause("_")
  static long other() {
    return 0;
  }

  static long hand(Object event) {
    if (!(event instanceof Map<?, ?> map && map.get("type") instanceof String type)) {
      return other();
    }
    switch (type) {
      case "push" -> {
        if (map.get("data") instanceof Map<?, ?> data) {
          if (data.get("ref") instanceof String ref && ref.startsWith("refs/tags/")) {
            return tag();
          } else if (data.get("items") instanceof List<?> items
              && !items.isEmpty()
              && items.get(0) instanceof Map<?, ?> first
              && first.get("id") instanceof String id) {
            return commit(id);
          }
        }
      }
      case "order" -> {
        if (map.get("data") instanceof Map<?, ?> data) {
          if (data.get("total") instanceof Integer total && total >= 100) {
            return large(total);
          } else if (data.get("items") instanceof List<?> items && items.isEmpty()) {
            return empty();
          }
        }
      }
      case "comment" -> {
        if (map.get("data") instanceof Map<?, ?> data
            && data.get("user") instanceof Map<?, ?> user
            && Boolean.FALSE.equals(user.get("bot"))
            && user.get("name") instanceof String name) {
          return comment(name);
        }
      }
      case "ping" -> {
        return ping();
      }
      default -> {}
    }
    return other();
  }

  private static Map<String, Object> object(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  private static Object random(Random random) {
    Object items = new ArrayList<>(random.nextBoolean() ? List.of() : List.of(object("id", "f00")));
    Object user = object("name", "ada", "bot", random.nextBoolean());
    Object data =
        object(
            "ref",
            random.nextBoolean() ? "refs/tags/v1" : "refs/heads/main",
            "total",
            random.nextInt(200),
            "items",
            items,
            "user",
            user);
    // A parser interns keys, but makes a new string for each value.
    return object(
        "type",
        String.valueOf(TYPES.get(random.nextInt(TYPES.size())).toCharArray()),
        "data",
        data);
  }

  static Workload<Object> workload() {
    return Workload.of("JSON maps", Json::random, Json::route, Json::hand);
  }
}
