package dev.clause.processor.analysis;

import java.util.List;

/** A yes-or-no question. */
final class Flag extends Variable {
  static final int NO = 0;
  static final int YES = 1;

  Flag(List<Variable> all) {
    super(all);
  }

  @Override
  int size() {
    return 2;
  }

  Claim isSet() {
    return Claim.in(this, () -> new Regions(YES, YES + 1));
  }
}
