package dev.clause.samples.orders;

import dev.clause.Clauses;
import dev.clause.Head;

/** What sending costs, in cents. */
final class Postage {
  private Postage() {}

  @Head(total = true)
  @Clauses(
      """
      'DE', cents when cents >= 5_000 -> 0
      'DE', _                         -> 490
      'AT' or 'FR' or 'NL', _         -> 990
      _, cents                        -> Math.max(1_990, cents / 10)
      """)
  static long of(String country, long cents) {
    return PostageDispatcher.of(country, cents);
  }
}
