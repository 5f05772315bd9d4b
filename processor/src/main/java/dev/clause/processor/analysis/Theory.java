package dev.clause.processor.analysis;

import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** Rules out combinations of regions that no real arguments have. */
interface Theory {
  /** False only if no arguments lie in these domains. */
  boolean allows(Domains domains, Budget budget);

  /** The variables that the answer depends on. */
  Collection<? extends Variable> variables();

  /** For a veto that narrowing the variable has caused, a fact that a person can check; or null. */
  default @Nullable String explain(
      Domains domains, Variable narrowed, Phrases phrases, Budget budget) {
    return null;
  }

  /** Has the theory asked whenever one of its variables is narrowed. */
  default void attach() {
    variables().forEach(variable -> variable.constrainBy(this));
  }
}
