package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Adjusts the dispatcher that is generated for a class with clauses. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Dispatcher {
  /** The dispatcher's simple name; by default the class's name followed by "Dispatcher". */
  String name() default "";

  /** Types that patterns name, and classes whose static methods and constants need no qualifier. */
  Class<?>[] imports() default {};

  /** Whether a {@link FunctionClauseException}'s message shows only the arguments' types. */
  boolean redact() default false;

  /** Whether the dispatcher stays out of a library's API, even if a head is public. */
  boolean packagePrivate() default false;
}
