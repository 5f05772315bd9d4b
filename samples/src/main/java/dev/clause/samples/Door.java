package dev.clause.samples;

import dev.clause.Clauses;
import dev.clause.Head;

/** A state machine as a table over its own private state. */
final class Door {
  enum State {
    LOCKED,
    OPEN,
    BLOCKED
  }

  sealed interface Event {}

  record Code(String digits) implements Event {}

  record Close() implements Event {}

  record Reset() implements Event {}

  @SuppressWarnings("unused") // A guard reads it.
  private final String secret;

  private int failures;
  private State state = State.LOCKED;

  Door(String secret) {
    this.secret = secret;
  }

  State handle(Event event) {
    State next = next(event);
    failures = next == State.LOCKED && event instanceof Code ? failures + 1 : 0;
    state = next;
    return state;
  }

  @Head(match = "state, event", otherwise = "state")
  @Clauses(
      """
      :locked, Code(digits) when secret.equals(digits) -> :open
      :locked, Code(_) when failures >= 2              -> :blocked
      :open, :close                                    -> :locked
      :blocked, :reset                                 -> :locked
      """)
  private State next(Event event) {
    return DoorDispatcher.next(this, event);
  }
}
