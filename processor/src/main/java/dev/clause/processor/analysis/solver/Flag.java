package dev.clause.processor.analysis.solver;

import java.util.List;

/** A yes-or-no question. */
public final class Flag extends Variable {
  public static final int NO = 0;
  public static final int YES = 1;

  public Flag(List<Variable> all) {
    super(all);
  }

  @Override
  public int size() {
    return 2;
  }

  public Claim isSet() {
    return Claim.in(this, () -> new Regions(YES, YES + 1));
  }
}
