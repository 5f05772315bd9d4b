package dev.clause.runtime;

import org.jspecify.annotations.Nullable;

/** Steps that the processor has checked and that Java's types cannot express. */
public final class Unchecked {
  private Unchecked() {}

  /** The value, as a generic type that it is known to have. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public static <T extends @Nullable Object> T cast(@Nullable Object value) {
    return (T) value;
  }

  /** Throws a checked exception that a caller further up has declared. */
  @SuppressWarnings("unchecked")
  public static <T extends Throwable> RuntimeException rethrow(Throwable thrown) throws T {
    throw (T) thrown;
  }
}
