package dev.clause;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a {@link Head}'s parameter a default, which adds a shorter overload to the dispatcher. */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.PARAMETER)
public @interface Default {
  /** A literal, an atom, a constant, {@code []} or <code>%{}</code>. */
  String value();
}
