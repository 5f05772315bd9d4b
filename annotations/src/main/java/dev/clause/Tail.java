package dev.clause;

import dev.clause.runtime.Unchecked;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a clause returns to make a tail call: either {@link #done} or the result of a dispatcher's
 * {@code <function>Tail} method. Such calls run in constant stack.
 *
 * @param <R> the function's result
 */
public abstract sealed class Tail<R extends @Nullable Object> {
  private Tail() {}

  /** Ends the function with this result. */
  public static <R extends @Nullable Object> Tail<R> done(R value) {
    return new Done<>(value);
  }

  private static final class Done<R extends @Nullable Object> extends Tail<R> {
    private final R value;

    Done(R value) {
      this.value = value;
    }
  }

  /**
   * A call that is yet to be made. Only generated dispatchers extend this class.
   *
   * @param <R> the function's result
   */
  public abstract static non-sealed class Call<R extends @Nullable Object> extends Tail<R> {
    /** For generated subclasses. */
    protected Call() {}

    /** Runs the one clause that matches the call's arguments. */
    protected abstract Tail<? extends R> step() throws Throwable;

    /** Makes calls until one gives a result. */
    public static <R extends @Nullable Object> R run(Tail<? extends R> first) {
      Tail<? extends R> next = first;
      try {
        while (next instanceof Call<? extends R> call) {
          next = call.step();
        }
      } catch (Throwable thrown) {
        // The method that made the call declares the same exceptions, so they were checked there.
        throw Unchecked.rethrow(thrown);
      }
      Objects.requireNonNull(next, "a clause returned null instead of a Tail; use Tail.done(null)");
      return ((Done<? extends R>) next).value;
    }
  }
}
