package dev.clause.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a dispatcher. An IDE recompiles one when a type that it reads changes, but may not generate
 * it anew; the processor then sees from this that it is out of date.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface GeneratedDispatcher {
  /** The types in other files whose order of components, or constants, the code relies on. */
  Class<?>[] reliesOn() default {};

  /** A digest of those components and constants. */
  String fingerprint() default "";
}
