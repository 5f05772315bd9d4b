package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Guard;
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

  @Head(match = "state, event", otherwise = "^state")
  @Clause(":locked, Code(digits) when opens(digits) -> :open")
  @Clause(":locked, Code(_) when ^failures >= 2 -> :blocked")
  @Clause(":open, :close -> :locked")
  @Clause(":blocked, :reset -> :locked")
  private State next(Event event) {
    return DoorDispatcher.next(this, event);
  }

  @Guard
  private boolean opens(String digits) {
    return secret.equals(digits);
  }
}
