package dev.clause.samples;

import dev.clause.Clause;
import dev.clause.Head;

/** A state machine whose clauses are instance methods, and which pins its own fields. */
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

  final String secret;
  int failures;
  private State state = State.LOCKED;

  Door(String secret) {
    this.secret = secret;
  }

  State handle(Event event) {
    state = next(state, event);
    return state;
  }

  @Head(total = true)
  private State next(State from, Event event) {
    return DoorDispatcher.next(this, from, event);
  }

  @Clause(":locked, {:code, ^secret}")
  State open() {
    failures = 0;
    return State.OPEN;
  }

  @Clause(":locked, {:code, _} when ^failures < 2")
  State refuse() {
    failures++;
    return State.LOCKED;
  }

  @Clause(":locked, {:code, _}")
  State block() {
    return State.BLOCKED;
  }

  @Clause(":open, :close")
  @Clause(":blocked, :reset")
  State lock() {
    failures = 0;
    return State.LOCKED;
  }

  @Clause("same, _")
  State stay(State same) {
    return same;
  }
}
