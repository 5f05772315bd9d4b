package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method one clause of a function. Clauses are tried in source order, and the first whose
 * patterns and guard accept the arguments runs. The method's parameters take the pattern's
 * variables of the same name.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
@Repeatable(Clause.List.class)
@Keep
public @interface Clause {
  /** Short for {@link #pattern}; give one of the two. */
  String value() default "";

  /**
   * One pattern for each argument, separated by commas, and optionally {@code when} a guard. On a
   * {@link Head} it ends in {@code -> result}.
   */
  String pattern() default "";

  /** A condition on the pattern's variables that must hold too. */
  String guard() default "";

  /**
   * The function this clause belongs to. By default that is the nearest {@link Head} above it, or
   * else the function with the method's own name.
   */
  String function() default "";

  /** Holds the clauses of a method that has several. The compiler writes it. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.METHOD)
  @Keep
  @interface List {
    /** The clauses, in source order. */
    Clause[] value();
  }
}
