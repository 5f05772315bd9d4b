package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.values.Measure;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Term;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** A map has at least as many keys as it is known to have. */
public final class KeyCounts implements Theory, Measure {
  private final Subject size;
  private final Map<Flag, String> keys = new LinkedHashMap<>();

  private KeyCounts(Subject size) {
    this.size = size;
  }

  /**
   * One key already shows in the size, so there is a theory only where a size above 1 is asked
   * about.
   */
  public static void constrain(Subject size, boolean isCompared) {
    Subject map = size.operands.get(0);
    if (map == null || (size.scale.cutCount() <= 1 && size.functions.isEmpty() && !isCompared)) {
      return;
    }
    KeyCounts theory = new KeyCounts(size);
    for (Subject value : map.children) {
      if (value.presence != null
          && value.term instanceof Term.Lookup lookup
          && lookup.key() instanceof Term.Constant key
          && !(key.value() instanceof Double || key.value() instanceof BigDecimal)) {
        // A map may ignore case, and a record's component has two spellings.
        theory.keys.put(
            value.presence,
            String.valueOf(key.value())
                .replace("_", "")
                .toUpperCase(Locale.ROOT)
                .toLowerCase(Locale.ROOT));
      }
    }
    size.measure = theory;
    theory.attach();
  }

  @Override
  public List<Variable> variables() {
    return Stream.<Variable>concat(Stream.of(size), keys.keySet().stream()).toList();
  }

  @Override
  public Integers valuesOf(Subject subject, Domains domains, Budget budget) {
    budget.spend(keys.size());
    return Integers.atLeast(
        keys.entrySet().stream()
            .filter(key -> domains.isOnly(key.getKey(), Flag.YES))
            .map(Map.Entry::getValue)
            .distinct()
            .count());
  }

  @Override
  public boolean allows(Domains domains, Budget budget) {
    return !size.integersIn(domains, budget).intersect(valuesOf(size, domains, budget)).isEmpty();
  }
}
