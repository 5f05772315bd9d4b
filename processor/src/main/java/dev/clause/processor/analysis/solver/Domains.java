package dev.clause.processor.analysis.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The regions that each variable may still lie in, with a trail to undo changes by. */
public final class Domains {
  /** What the domains say of a claim. */
  public enum Verdict {
    TRUE,
    FALSE,
    OPEN
  }

  private record Removal(Variable variable, int start, BitSet removed) {}

  private final BitSet[] domains;
  private final List<Removal> trail = new ArrayList<>();
  private final Budget budget;

  public Domains(List<Variable> variables, Budget budget) {
    this(variables.stream().map(Domains::whole).toArray(BitSet[]::new), budget);
  }

  private Domains(BitSet[] domains, Budget budget) {
    this.domains = domains;
    this.budget = budget;
  }

  private static BitSet whole(Variable variable) {
    BitSet regions = new BitSet();
    regions.set(0, variable.size());
    return regions;
  }

  Domains copy() {
    return new Domains(
        Arrays.stream(domains).map(d -> (BitSet) d.clone()).toArray(BitSet[]::new), budget);
  }

  public BitSet of(Variable variable) {
    return domains[variable.id];
  }

  /** Replaces a domain, off the trail. */
  public void set(Variable variable, BitSet regions) {
    domains[variable.id] = regions;
  }

  public boolean isOnly(Flag flag, int region) {
    return of(flag).get(region) && !of(flag).get(1 - region);
  }

  public Verdict verdict(Claim claim) {
    budget.spend(1);
    if (claim instanceof Claim.In in) {
      BitSet domain = of(in.variable());
      return !in.wanted().meets(domain)
          ? Verdict.FALSE
          : in.unwanted().meets(domain) ? Verdict.OPEN : Verdict.TRUE;
    }
    Verdict decisive = claim instanceof Claim.Every ? Verdict.FALSE : Verdict.TRUE;
    Verdict verdict = claim instanceof Claim.Every ? Verdict.TRUE : Verdict.FALSE;
    for (Claim part : claim.parts()) {
      Verdict own = verdict(part);
      if (own == decisive) {
        return decisive;
      }
      verdict = own == Verdict.OPEN ? own : verdict;
    }
    return verdict;
  }

  public void remove(Variable variable, Regions regions) {
    BitSet domain = of(variable);
    for (int run = 0; run < regions.runCount(); run++) {
      int start = regions.start(run);
      BitSet removed = domain.get(start, regions.end(run));
      budget.spend(1 + removed.length() / Long.SIZE);
      if (!removed.isEmpty()) {
        trail.add(new Removal(variable, start, removed));
        domain.clear(start, regions.end(run));
      }
    }
  }

  int mark() {
    return trail.size();
  }

  void undoTo(int mark) {
    while (trail.size() > mark) {
      Removal removal = trail.remove(trail.size() - 1);
      BitSet removed = removal.removed();
      for (int from = removed.nextSetBit(0); from >= 0; ) {
        int to = removed.nextClearBit(from);
        of(removal.variable()).set(removal.start() + from, removal.start() + to);
        from = removed.nextSetBit(to);
      }
    }
  }
}
