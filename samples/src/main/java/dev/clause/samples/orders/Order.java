package dev.clause.samples.orders;

import dev.clause.Clauses;
import dev.clause.Head;
import java.util.Optional;

/** An order and its life cycle. */
final class Order {
  enum State {
    PLACED,
    PAID,
    SHIPPED,
    CANCELLED,
    REFUNDED
  }

  sealed interface Event {}

  record Paid(long amount) implements Event {}

  record Ship() implements Event {}

  record Cancel() implements Event {}

  private final long cents;
  private State state = State.PLACED;

  Order(long cents) {
    this.cents = cents;
  }

  /** False, with no change, if the event is not allowed now. */
  boolean apply(Event event) {
    Optional<State> next = next(event);
    state = next.orElse(state);
    return next.isPresent();
  }

  @Head(match = "state, event")
  @Clauses(
      """
      :placed, Paid(amount) when amount >= cents -> :paid
      :placed, :cancel                           -> :cancelled
      :paid,   :ship                             -> :shipped
      :paid,   :cancel                           -> :refunded
      """)
  private Optional<State> next(Event event) {
    return OrderDispatcher.next(this, event);
  }

  @Override
  public String toString() {
    return state + ", " + cents + " cents";
  }
}
