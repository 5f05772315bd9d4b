package dev.clause.processor.read;

import org.jspecify.annotations.Nullable;

/** An import line. Its name has no {@code .*}. */
public record Import(String name, Form form, boolean isStatic) {
  /** What the name is that of. */
  public enum Form {
    SINGLE,
    ON_DEMAND,
    MODULE
  }

  static Import of(String written, boolean isStatic) {
    boolean isOnDemand = written.endsWith(".*");
    return new Import(
        isOnDemand ? written.substring(0, written.length() - 2) : written,
        isOnDemand ? Form.ON_DEMAND : Form.SINGLE,
        isStatic);
  }

  /** The package or the class in which it may find this simple name; null if it cannot. */
  public @Nullable String containerOf(String simple) {
    if (form != Form.SINGLE) {
      return form == Form.ON_DEMAND ? name : null;
    }
    return name.endsWith("." + simple)
        ? name.substring(0, name.length() - simple.length() - 1)
        : null;
  }
}
