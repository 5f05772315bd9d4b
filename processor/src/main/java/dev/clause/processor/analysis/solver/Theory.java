package dev.clause.processor.analysis.solver;

import java.util.Collection;

/** Rules out combinations of regions that no real arguments have. */
public interface Theory {
  /** False only if no arguments lie in these domains. */
  boolean allows(Domains domains, Budget budget);

  /** The variables that the answer depends on. */
  Collection<? extends Variable> variables();

  /** Has the theory asked whenever one of its variables is narrowed. */
  default void attach() {
    variables().forEach(variable -> variable.constrainBy(this));
  }
}
