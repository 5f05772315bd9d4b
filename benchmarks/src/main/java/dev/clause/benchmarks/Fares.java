package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;

/** A table of results. */
final class Fares {
  enum Zone {
    INNER,
    OUTER,
    AIRPORT
  }

  record Trip(Zone zone, int age, boolean peak) {}

  private Fares() {}

  @Head(total = true)
  @Clause("_, age, _ when age < 5 -> 0")
  @Clause(":airport, _, _ -> 1200")
  @Clause(":inner, 5..17, _ -> 90")
  @Clause(":inner, _, true -> 340")
  @Clause(":inner, _, false -> 280")
  @Clause(":outer, age, false when age >= 65 -> 0")
  @Clause(":outer, _, true -> 560")
  @Clause(":outer, _, false -> 410")
  static int fare(Zone zone, int age, boolean peak) {
    return FaresDispatcher.fare(zone, age, peak);
  }

  static int plain(Zone zone, int age, boolean peak) {
    if (age < 5) {
      return 0;
    }
    return switch (zone) {
      case AIRPORT -> 1200;
      case INNER -> age <= 17 ? 90 : peak ? 340 : 280;
      case OUTER -> peak ? 560 : age >= 65 ? 0 : 410;
    };
  }

  static Workload<Trip> workload() {
    return Workload.of(
        "a table of results",
        random ->
            new Trip(Zone.values()[random.nextInt(3)], random.nextInt(90), random.nextBoolean()),
        trip -> fare(trip.zone, trip.age, trip.peak),
        trip -> plain(trip.zone, trip.age, trip.peak));
  }
}
