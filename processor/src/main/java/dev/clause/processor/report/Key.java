package dev.clause.processor.report;

import java.util.Locale;

/** The key that starts a diagnostic. */
public enum Key {
  SYNTAX,
  TYPE,
  UNKNOWN,
  UNBOUND,
  ARITY,
  ACCESS,
  HEAD,
  LIMIT,
  INTERNAL,
  UNREACHABLE,
  REDUNDANT,
  MISSING,
  UNUSED,
  UNCHECKED,
  SUSPICIOUS,
  NULLNESS,
  COMPLEXITY;

  /** Whether a finding of this key leaves the function's meaning undefined. */
  public boolean isMistake() {
    return compareTo(UNREACHABLE) < 0;
  }

  /** The key as users write it, such as {@code clause:type}. */
  public String id() {
    return "clause:" + name().toLowerCase(Locale.ROOT);
  }
}
