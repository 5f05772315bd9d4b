package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a function its name and signature. The {@link Clause}s below it, up to the next head, are
 * its clauses. The method's body usually only calls the dispatcher.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Head {
  /** Whether it is a compile error if some arguments without nulls match no clause. */
  boolean total() default false;

  /**
   * What the patterns are matched against, in their order and separated by commas: each a
   * parameter, a key of {@code this}, or an expression that is run at most once. By default, all
   * the parameters.
   */
  String match() default "";

  /**
   * The result when no clause matches, such as {@code ":other"} or {@code "throw new
   * IllegalStateException()"}.
   */
  String otherwise() default "";
}
