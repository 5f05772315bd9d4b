package dev.clause.processor.analysis.solver;

import dev.clause.processor.analysis.solver.Domains.Verdict;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Decides whether claims can all hold, by search with backjumping. It keeps its own stack. */
public final class Solver {
  /** Why part of the search failed: which variables' domains, and which claims. */
  private record Conflict(BitSet variables, BitSet claims) {
    Conflict() {
      this(new BitSet(), new BitSet());
    }
  }

  /**
   * A choice, made while looking at the claim of this index; {@code failed} once it is reversed.
   */
  private record Decision(Claim.In choice, int claim, int mark, @Nullable Conflict failed) {}

  /** Words a veto, which narrowing the variable has caused, as a fact; or gives null. */
  public interface Explainer {
    @Nullable String explain(Theory theory, Domains domains, Variable narrowed, Budget budget);
  }

  private static final int MAX_REASONS = 3;

  private final Domains domains;
  private final Budget budget;
  private @Nullable BiConsumer<Theory, Variable> onVeto;
  private long vetoes;

  public Solver(Domains domains, Budget budget) {
    this.domains = domains;
    this.budget = budget;
  }

  /** The indices of some claims that cannot hold together, or null if all can. */
  public @Nullable BitSet refute(List<Claim> claims) {
    int mark = domains.mark();
    try {
      return search(claims);
    } finally {
      domains.undoTo(mark);
    }
  }

  /** How often a theory has ruled out a choice. */
  public long vetoes() {
    return vetoes;
  }

  /** What the theories say on the way to refuting the claims. */
  public List<String> reasons(List<Claim> claims, Explainer explainer) {
    Set<String> reasons = new LinkedHashSet<>();
    onVeto =
        (theory, narrowed) -> {
          if (reasons.size() < MAX_REASONS) {
            budget
                .attempt(
                    part -> Optional.ofNullable(explainer.explain(theory, domains, narrowed, part)),
                    Optional.<String>empty())
                .ifPresent(reasons::add);
          }
        };
    try {
      refute(claims);
    } finally {
      onVeto = null;
    }
    return List.copyOf(reasons);
  }

  /** Domains in which the claims all hold, or null if there are none. */
  public @Nullable Domains satisfy(List<Claim> claims) {
    int mark = domains.mark();
    try {
      return search(claims) == null ? domains.copy() : null;
    } finally {
      domains.undoTo(mark);
    }
  }

  private @Nullable BitSet search(List<Claim> given) {
    // A long conjunction is taken part by part, so that no part is looked at again and again.
    List<Claim> claims = new ArrayList<>(given.size());
    List<Integer> sources = new ArrayList<>(given.size());
    for (int i = 0; i < given.size(); i++) {
      for (Claim part :
          given.get(i) instanceof Claim.Every every ? every.parts() : List.of(given.get(i))) {
        claims.add(part);
        sources.add(i);
      }
    }
    return search(claims, sources);
  }

  private @Nullable BitSet search(List<Claim> claims, List<Integer> sources) {
    Deque<Decision> decisions = new ArrayDeque<>();
    int index = 0;
    while (index < claims.size()) {
      Claim claim = claims.get(index);
      Verdict verdict = domains.verdict(claim);
      Conflict conflict = null;
      if (verdict == Verdict.TRUE) {
        index++;
      } else if (verdict == Verdict.FALSE) {
        conflict = new Conflict();
        conflict.claims.set(sources.get(index));
        blame(claim, conflict.variables);
      } else {
        Claim.In choice = firstOpen(claim);
        decisions.push(new Decision(choice, index, domains.mark(), null));
        conflict = exclude(choice.variable(), choice.unwanted());
      }
      while (conflict != null) {
        Decision last = decisions.poll();
        if (last == null) {
          return conflict.claims;
        }
        domains.undoTo(last.mark);
        Variable variable = last.choice.variable();
        if (!conflict.variables.get(variable.id)) {
          // Another choice here would fail in the same way.
          continue;
        }
        if (last.failed != null) {
          conflict.variables.or(last.failed.variables);
          conflict.claims.or(last.failed.claims);
        } else {
          decisions.push(new Decision(last.choice, last.claim, last.mark, conflict));
          index = last.claim;
          conflict = exclude(variable, last.choice.wanted());
        }
      }
    }
    return null;
  }

  /** Going left to right means that a test is only decided where it could be evaluated. */
  private Claim.In firstOpen(Claim claim) {
    for (Claim part : claim.parts()) {
      if (domains.verdict(part) == Verdict.OPEN) {
        return firstOpen(part);
      }
    }
    return (Claim.In) claim;
  }

  private @Nullable Conflict exclude(Variable variable, Regions regions) {
    domains.remove(variable, regions);
    for (Theory theory : variable.theories) {
      if (!theory.allows(domains, budget)) {
        vetoes++;
        if (onVeto != null) {
          onVeto.accept(theory, variable);
        }
        Conflict conflict = new Conflict();
        theory.variables().forEach(each -> conflict.variables.set(each.id));
        return conflict;
      }
    }
    return null;
  }

  /** Notes the variables that make a false claim false. */
  private void blame(Claim claim, BitSet variables) {
    if (claim instanceof Claim.In in) {
      variables.set(in.variable().id);
    }
    for (Claim part : claim.parts()) {
      if (claim instanceof Claim.Some) {
        blame(part, variables);
      } else if (domains.verdict(part) == Verdict.FALSE) {
        blame(part, variables);
        return;
      }
    }
  }
}
