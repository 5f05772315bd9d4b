package dev.clause.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The hand-tuned router: one pass hashes a path up to its fourth slash, and one probe finds it. */
final class RouteTable {
  private static final int MASK = 2047;

  private final String[] routes;
  private final short[] slots = new short[MASK + 1];

  RouteTable(List<String> routes) {
    this.routes = routes.toArray(String[]::new);
    Arrays.fill(slots, (short) -1);
    for (int number = 0; number < routes.size(); number++) {
      int slot = slotOf(routes.get(number));
      while (slots[slot] >= 0) {
        slot = (slot + 1) & MASK;
      }
      slots[slot] = (short) number;
    }
  }

  private static int slotOf(String path) {
    int hash = 0;
    for (int i = "/api/".length(), slashes = 0; i < path.length() && slashes < 2; i++) {
      char c = path.charAt(i);
      hash = 31 * hash + c;
      slashes += c == '/' ? 1 : 0;
    }
    return (hash ^ (hash >>> 11)) & MASK;
  }

  /** The number of the path's route, or -1. */
  int find(String path) {
    for (int slot = slotOf(path); slots[slot] >= 0; slot = (slot + 1) & MASK) {
      String route = routes[slots[slot]];
      if (path.startsWith(route) && (path.length() == route.length() || route.endsWith("/"))) {
        return slots[slot];
      }
    }
    return -1;
  }

  /** A request for some route; one in twenty is for none. */
  String randomPath(Random random) {
    String route = routes[random.nextInt(routes.length)];
    String path =
        route.endsWith("/") ? route + random.nextInt(100_000) : String.valueOf(route.toCharArray());
    return random.nextInt(20) == 0 ? path.replace("s/", "z/") : path;
  }
}
