package dev.clause.processor.analysis.values;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.match.Integers;
import java.util.Collection;

/** What a theory knows of a size from things other than the size's own regions. */
public interface Measure {
  /** A set that holds the size of every value in these domains. */
  Integers valuesOf(Subject size, Domains domains, Budget budget);

  Collection<? extends Variable> variables();
}
