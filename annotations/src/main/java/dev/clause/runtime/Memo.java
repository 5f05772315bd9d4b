package dev.clause.runtime;

import org.jspecify.annotations.Nullable;

/** The values that one call of a function has read and must not read again. */
public final class Memo {
  private static final Object NULL = new Object();

  private final @Nullable Object[] values;

  /** Makes room for this many values. */
  public Memo(int size) {
    values = new Object[size];
  }

  /** True. A guard passes it a value that has to be read before what follows. */
  public static boolean evaluated(@Nullable Object unused) {
    return true;
  }

  /** Whether the value has been read. */
  public boolean has(int index) {
    return values[index] != null;
  }

  /** A value that has been read. */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "ReferenceEquality"})
  public <T extends @Nullable Object> T get(int index) {
    return Unchecked.cast(values[index] == NULL ? null : values[index]);
  }

  /** The value, or the stand-in if it has not been read. */
  public @Nullable Object getOr(int index, Object standIn) {
    return has(index) ? this.<@Nullable Object>get(index) : standIn;
  }

  /** Keeps a value that was just read, and returns it. */
  public <T extends @Nullable Object> T put(int index, T value) {
    values[index] = value == null ? NULL : value;
    return value;
  }
}
