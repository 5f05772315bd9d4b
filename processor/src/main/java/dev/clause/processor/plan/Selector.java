package dev.clause.processor.plan;

import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import org.jspecify.annotations.Nullable;

/**
 * What a switch switches on.
 *
 * @param position for {@link Basis#CHARACTER}, the index in the text; for {@link Basis#CLASS}, the
 *     number that a table gives the first label, or 0
 * @param buckets if not zero, the switch is on the hash code of the label, modulo this
 */
public record Selector(
    Basis basis, Term subject, @Nullable Type enumType, int position, int buckets) {
  /** The label of a position that lies beyond the end of a text. */
  public static final int END_OF_TEXT = -1;

  public enum Basis {
    /** Labels are classes that exclude each other. The subject may be null. */
    CLASS,
    /** Labels are the names of an enum's constants. */
    CONSTANT,
    INTEGER,
    TEXT,
    /** Labels are the UTF-16 unit at one position of a text. */
    CHARACTER
  }

  Selector(Basis basis, Term subject) {
    this(basis, subject, null, 0, 0);
  }

  Selector numberedFrom(int first) {
    return new Selector(basis, subject, enumType, first, buckets);
  }

  /** Whether its method is passed a class's number to switch on. */
  public boolean isNumbered() {
    return basis == Basis.CLASS && position > 0;
  }

  Selector inBuckets(int count) {
    return new Selector(basis, subject, enumType, position, count);
  }
}
