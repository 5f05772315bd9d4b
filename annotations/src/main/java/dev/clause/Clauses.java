package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * A head's own clauses as one table, usually in a text block. It makes its method a {@link Head},
 * and cannot stand beside {@link Clause}.
 *
 * <pre>{@code
 * Circle(r)  -> Math.PI * r * r
 * Rect(w, h) -> w * h
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Clauses {
  /**
   * A clause starts on each line of the least indentation, and a line that is indented further
   * continues it. Blank lines and comments, which start with {@code #} and a space, are skipped.
   */
  String value();
}
