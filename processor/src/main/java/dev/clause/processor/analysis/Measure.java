package dev.clause.processor.analysis;

import dev.clause.processor.match.Integers;
import java.util.Collection;

/** What a theory knows of a size from things other than the size's own regions. */
interface Measure {
  /** A set that holds the size of every value in these domains. */
  Integers valuesOf(Subject size, Domains domains, Budget budget);

  Collection<? extends Variable> variables();
}
