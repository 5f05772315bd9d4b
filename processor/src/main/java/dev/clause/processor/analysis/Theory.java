package dev.clause.processor.analysis;

import java.util.Collection;

/** Rules out combinations of regions that no real arguments have. */
interface Theory {
  /** False only if no arguments lie in these domains. */
  boolean allows(Domains domains, Budget budget);

  /** The variables that the answer depends on. */
  Collection<? extends Variable> variables();
}
