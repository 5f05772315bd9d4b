package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a function its name and signature. The {@link Clause}s below it, up to the next head, are
 * its clauses. The method's body is never read; it usually calls the dispatcher.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Head {
  /** Whether it is a compile error if some arguments without nulls match no clause. */
  boolean total() default false;
}
