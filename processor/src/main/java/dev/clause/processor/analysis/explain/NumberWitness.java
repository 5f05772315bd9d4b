package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Regions;
import dev.clause.processor.analysis.values.NumberPoint;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.ValueSort;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Writes what is left of a number as a literal, a range, or a name with a guard. */
final class NumberWitness {
  private static final int MAX_PLAIN_DIGITS = 12;

  private final WitnessDraft wording;
  private final Domains found;

  NumberWitness(WitnessDraft wording) {
    this.wording = wording;
    this.found = wording.found;
  }

  /** A segment of a binary cannot be a range. */
  String of(Subject subject, boolean mayBeRange) {
    BitSet domain = found.of(subject);
    int lowest = subject.startOf(0);
    boolean integer = subject.term.type().kind().isInteger();
    if (wording.values != null && wording.values.containsKey(subject)) {
      return wording.values.get(subject).toString();
    }
    if (domain.get(lowest) && domain.get(subject.size() - 1)) {
      return integer ? outside(subject, domain.nextClearBit(lowest)) : "_";
    }
    if (!integer) {
      return fraction(subject, domain.nextSetBit(lowest));
    }
    Integers values = firstRun(subject);
    Integers whole = subject.term.range();
    if (values.isBounded() && values.min().equals(values.max())) {
      return values.min().toString();
    }
    if (mayBeRange
        && values.isBounded()
        && !domain.get(lowest)
        && whole.contains(values.max().add(BigInteger.ONE))) {
      return values.min() + ".." + values.max();
    }
    String name = wording.name(subject, "n");
    wording.guard(GuardText.within(name, values, whole));
    return name;
  }

  /** The first region of an integer's domain, with those that follow it without a gap. */
  Integers firstRun(Subject subject) {
    BitSet domain = found.of(subject);
    int first = domain.nextSetBit(subject.startOf(0));
    int end = domain.nextClearBit(first);
    wording.require(Claim.in(subject, () -> new Regions(first, end)));
    return integersIn(subject, IntStream.range(first, end));
  }

  /** The guard for all that is left of an integer that is written so. */
  void guard(Subject subject, String text) {
    wording.require(subject.asIn(found));
    wording.guard(
        GuardText.within(
            text,
            integersIn(
                subject, found.of(subject).stream().filter(region -> region >= subject.startOf(0))),
            subject.term.range()));
  }

  private static Integers integersIn(Subject subject, IntStream regions) {
    return Integers.union(regions.mapToObj(i -> subject.integersIn(subject.region(i))).toList());
  }

  /**
   * An integer that may be anything but some values, which start at this region. Several holes are
   * left to {@code _}.
   */
  private String outside(Subject subject, int first) {
    int end = found.of(subject).nextSetBit(first);
    if (end < 0
        || (found.of(subject).nextClearBit(end) < subject.size()
            && !wording.hasNarrowedParts(subject))) {
      return "_";
    }
    String name = wording.name(subject, "n");
    guard(subject, name);
    return name;
  }

  private String fraction(Subject subject, int first) {
    if (first < 0) {
      String name = wording.name(subject, "x");
      wording.guard(name + " != " + name);
      return wording.matching(subject.cellIs(cell -> cell.sort() == ValueSort.Sort.NAN), name);
    }
    int end = found.of(subject).nextClearBit(first);
    NumberPoint low = subject.scale.start(subject.region(first).segment());
    NumberPoint high = subject.scale.end(subject.region(end - 1).segment());
    Kind kind = subject.term.type().kind();
    boolean decimal = kind == Kind.DECIMAL;
    Claim run = Claim.in(subject, () -> new Regions(first, end));
    if (low != null && high != null && low.value().compareTo(high.value()) == 0) {
      BigDecimal value = low.value();
      String literal =
          kind == Kind.FLOAT
              ? Float.toString(value.floatValue())
              : Double.toString(value.doubleValue());
      if (!decimal || new BigDecimal(literal).compareTo(value) == 0) {
        return wording.matching(run, literal);
      }
    }
    String name = wording.name(subject, "x");
    if (low != null) {
      wording.guard(name + (low.above() == 0 ? " >= " : " > ") + digits(low.value(), decimal));
    }
    if (high != null) {
      wording.guard(name + (high.above() == 0 ? " < " : " <= ") + digits(high.value(), decimal));
    }
    return wording.matching(run, name);
  }

  /**
   * A float is written as one, unless it is a short whole number, or was an integer that no float
   * equals.
   */
  private static String digits(BigDecimal value, boolean decimal) {
    double nearest = value.doubleValue();
    boolean isFloat =
        Double.isFinite(nearest)
            && (decimal ? BigDecimal.valueOf(nearest) : new BigDecimal(nearest)).compareTo(value)
                == 0;
    boolean isLong = value.toPlainString().length() > MAX_PLAIN_DIGITS;
    return isFloat && (isLong || (!decimal && value.scale() > 0))
        ? Double.toString(nearest)
        : value.toPlainString();
  }
}
