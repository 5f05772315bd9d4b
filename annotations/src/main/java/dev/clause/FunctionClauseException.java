package dev.clause;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Thrown when no clause of a function matches its arguments. */
public final class FunctionClauseException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The function, as {@code Maths.factorial/1}. */
  private final String function;

  /** The clauses tried, one to a line. */
  private final String clauses;

  /** Whether the message hides the arguments' values. */
  private final boolean redact;

  private final transient @Nullable Object @Nullable [] arguments;

  /** The message, once somebody has asked for it. */
  private @Nullable String message;

  /**
   * Called by generated dispatchers.
   *
   * @param function the function, as {@code Maths.factorial/1}
   * @param clauses the clauses tried, one to a line
   * @param redact whether the message shows only the arguments' types
   * @param arguments the arguments that matched no clause
   */
  public FunctionClauseException(
      String function, String clauses, boolean redact, @Nullable Object[] arguments) {
    this.function = function;
    this.clauses = clauses;
    this.redact = redact;
    this.arguments = arguments.clone();
  }

  /** The function, as {@code Maths.factorial/1}. */
  public String function() {
    return function;
  }

  /** The arguments, without a receiver. They are not serialized: a deserialized copy has none. */
  public List<Object> arguments() {
    return arguments == null ? List.of() : Collections.unmodifiableList(Arrays.asList(arguments));
  }

  @Override
  public String getMessage() {
    String known = message;
    if (known == null) {
      // Stands in while the arguments are shown, in case a toString leads back here.
      message = "no function clause matching in " + function;
      known = message + details();
      message = known;
    }
    return known;
  }

  private String details() {
    StringBuilder text = new StringBuilder();
    int position = 1;
    for (Object argument : arguments()) {
      text.append("\n  argument ").append(position++).append(": ");
      text.append(redact ? ArgumentText.typeOf(argument) : ArgumentText.of(argument));
    }
    text.append("\n  clauses tried:");
    clauses.lines().forEach(clause -> text.append("\n    ").append(clause));
    return text.toString();
  }

  /** Builds the message first, because the arguments stay behind. */
  private void writeObject(ObjectOutputStream out) throws IOException {
    message = getMessage();
    out.defaultWriteObject();
  }
}
