package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.List;
import java.util.OptionalInt;

/** A view that several clauses share. */
final class Ports {
  private static final List<String> ADDRESSES =
      List.of("web:80", "web:443", "mail:25", "db:5432", "printer", "cache:11211");

  private Ports() {}

  static OptionalInt port(String address) {
    int colon = address.indexOf(':');
    return colon < 0
        ? OptionalInt.empty()
        : OptionalInt.of(Integer.parseInt(address, colon + 1, address.length(), 10));
  }

  @Head(otherwise = "0")
  @Clause("port(80 or 443) -> 1")
  @Clause("port(n) when n < 1024 -> 2")
  @Clause("port(n) -> n")
  static int kind(String address) {
    return PortsDispatcher.kind(address);
  }

  static int plain(String address) {
    OptionalInt port = port(address);
    if (port.isEmpty()) {
      return 0;
    }
    int n = port.getAsInt();
    return n == 80 || n == 443 ? 1 : n < 1024 ? 2 : n;
  }

  static Workload<String> workload() {
    return Workload.of(
        "a shared view",
        random -> ADDRESSES.get(random.nextInt(ADDRESSES.size())),
        Ports::kind,
        Ports::plain);
  }
}
