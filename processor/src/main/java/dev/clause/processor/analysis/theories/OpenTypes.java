package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Which open types one value can be an instance of together. */
public final class OpenTypes implements Theory {
  private final Subject subject;

  public OpenTypes(Subject subject) {
    this.subject = subject;
  }

  @Override
  public boolean allows(Domains domains, Budget budget) {
    budget.spend(subject.instanceOf.size());
    return possibleRoot(subject, domains) != null;
  }

  /** An open leaf of the static type that the value can be an instance of, if there is one. */
  public static @Nullable Type possibleRoot(Subject subject, Domains domains) {
    List<Type> is = flagged(subject, domains, Flag.YES);
    List<Type> isNot = flagged(subject, domains, Flag.NO);
    if (!is.stream().allMatch(type -> fits(type, is, isNot))) {
      return null;
    }
    return subject.leaves.open().stream()
        .filter(root -> fits(root, is, isNot))
        .findFirst()
        .orElse(null);
  }

  private static boolean fits(Type type, List<Type> is, List<Type> isNot) {
    return is.stream().allMatch(type::mayOverlap) && isNot.stream().noneMatch(type::isSubclassOf);
  }

  private static List<Type> flagged(Subject subject, Domains domains, int answer) {
    return subject.instanceOf.entrySet().stream()
        .filter(entry -> domains.isOnly(entry.getValue(), answer))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Override
  public Collection<Flag> variables() {
    return subject.instanceOf.values();
  }
}
