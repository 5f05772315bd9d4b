package dev.clause;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown when no clause of a function matches its arguments. */
public final class FunctionClauseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The function, as {@code Maths.factorial/1}. */
  private final String function;

  private final transient @Nullable FailedCall call;

  /** The message, once somebody has asked for it. */
  private @Nullable String message;

  /** Called by generated dispatchers. */
  public FunctionClauseException(FailedCall call) {
    this.function = call.function();
    this.call = call;
  }

  /**
   * Called by dispatchers that mark nothing.
   *
   * @param function the function, as {@code Maths.factorial/1}
   * @param clauses the clauses tried, one to a line
   * @param redact whether the message shows only the arguments' types
   * @param arguments the arguments that matched no clause
   */
  public FunctionClauseException(
      String function, String clauses, boolean redact, @Nullable Object[] arguments) {
    this(unmarked(new FailedCall(function, redact, arguments), clauses));
  }

  private static FailedCall unmarked(FailedCall call, String clauses) {
    call.clauses(clauses.lines().toArray(String[]::new));
    return call;
  }

  /** The function, as {@code Maths.factorial/1}. */
  public String function() {
    return function;
  }

  /** The arguments, without a receiver. They are not serialized: a deserialized copy has none. */
  public List<Object> arguments() {
    return call == null ? List.of() : call.arguments();
  }

  @Override
  public String getMessage() {
    String known = message;
    if (known == null) {
      // Stands in while the arguments are shown, in case a toString leads back here.
      message = "no function clause matching in " + function;
      known = call == null ? message : message + call.details();
      message = known;
    }
    return known;
  }

  /** Builds the message first, because the arguments stay behind. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    message = getMessage();
    out.defaultWriteObject();
  }
}
