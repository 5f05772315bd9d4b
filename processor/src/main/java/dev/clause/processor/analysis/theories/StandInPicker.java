package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.analysis.values.NumberPoint;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.TextVariable;
import dev.clause.processor.analysis.values.ValueSort;
import dev.clause.processor.match.Kind;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Picks enough sample values that, if some values satisfy a set of relations, samples do too.
 *
 * <p>Take any solution and slide each value down as far as its own domain and the others' order let
 * it. It stops where a run of some domain starts, or a few steps above such a start: at most one
 * for each subject.
 */
final class StandInPicker {
  private final Domains domains;
  private final Budget budget;
  private final int count;
  private final boolean ranks;
  private final boolean identities;
  private final SortedSet<NumberPoint> points = new TreeSet<>();
  private final SortedSet<String> texts = new TreeSet<>();

  StandInPicker(
      Collection<Subject> subjects,
      Collection<Relation> relations,
      Domains domains,
      Budget budget) {
    this.domains = domains;
    this.budget = budget;
    this.count = subjects.size();
    this.ranks = relations.stream().anyMatch(relation -> relation.question().isAboutOrder());
    this.identities =
        relations.stream().anyMatch(relation -> relation.question() == Relation.Question.SAME);
    SortedSet<NumberPoint> starts = new TreeSet<>();
    BigInteger lowest = BigInteger.ZERO;
    boolean dense = false;
    for (Subject subject : subjects) {
      dense |= addStarts(subject, starts);
      NumberPoint first = subject.scale.end(0);
      lowest = first == null ? lowest : lowest.min(first.ceiling());
      addTextStarts(subject.text);
    }
    starts.add(NumberPoint.of(lowest.subtract(BigInteger.valueOf(count + 1L))));
    if (identities && dense) {
      // Only there are two floats equal, but not the same.
      starts.add(NumberPoint.of(BigInteger.ZERO));
    }
    for (NumberPoint start : starts) {
      addAbove(start, dense ? count : 0);
      for (int step = 0; step < count; step++) {
        addAbove(NumberPoint.of(start.ceiling().add(BigInteger.valueOf(step))), dense ? count : 1);
      }
    }
  }

  /** Gives whether the subject can be a number between the integers. */
  private boolean addStarts(Subject subject, Set<NumberPoint> starts) {
    Map<ValueSort, Integer> lastSegments = new HashMap<>();
    BitSet domain = domains.of(subject);
    for (int i = domain.nextSetBit(subject.startOf(0)); i >= 0; i = domain.nextSetBit(i + 1)) {
      budget.spend(1);
      Subject.Region region = subject.region(i);
      Integer previous = lastSegments.put(region.cell(), region.segment());
      if (previous == null || previous != region.segment() - 1) {
        NumberPoint start = subject.scale.start(region.segment());
        if (region.cell().type().kind().isInteger() && !subject.integersIn(region).fromBelow()) {
          start = NumberPoint.of(subject.integersIn(region).bounds().get(0));
        }
        Optional.ofNullable(start).ifPresent(starts::add);
      }
    }
    return lastSegments.keySet().stream().anyMatch(cell -> !cell.type().kind().isInteger());
  }

  private void addAbove(NumberPoint start, int steps) {
    for (int step = 0; step < steps; step++) {
      budget.spend(4);
      points.add(new NumberPoint(start.value(), start.above() + step));
    }
  }

  private void addTextStarts(@Nullable TextVariable text) {
    BitSet domain = text == null ? new BitSet() : domains.of(text);
    for (int i = domain.nextSetBit(0);
        text != null && i >= 0;
        i = domain.nextSetBit(domain.nextClearBit(i))) {
      for (int step = 0; step < count; step++) {
        budget.spend(4);
        texts.add(text.least(i) + "\0".repeat(step));
      }
    }
  }

  /** The samples of a subject, given a claim of whether it is a text. */
  List<StandIn> samplesOf(Subject subject, Claim isText) {
    Set<StandIn> samples = new LinkedHashSet<>();
    BitSet domain = domains.of(subject);
    Domains.Verdict text = domains.verdict(isText);
    boolean mayBeText = false;
    boolean mayBeOther = false;
    for (int i = domain.nextSetBit(0);
        i >= 0 && i < subject.startOf(0);
        i = domain.nextSetBit(i + 1)) {
      budget.spend(4);
      ValueSort cell = subject.region(i).cell();
      if (!cell.type().kind().isText() && cell.isWithin(subject.host.builtin(Kind.TEXT))) {
        samples.add(new StandIn.Hybrid());
      }
      switch (cell.sort()) {
        case NULL -> samples.add(new StandIn.Nil());
        case NAN -> samples.add(new StandIn.Numeric(cell.type().kind(), null));
        case CONSTANT, EMPTY -> addSingletons(cell, subject.host, samples);
        case CLASS, PRESENT -> {
          mayBeText |= cell.type().kind().isText();
          mayBeOther |= !cell.type().kind().isText();
        }
        case OPEN -> {
          mayBeText |= text != Domains.Verdict.FALSE;
          mayBeOther |= text != Domains.Verdict.TRUE && !cell.type().kind().isText();
        }
      }
    }
    addNumbers(subject, samples);
    if (mayBeText && subject.text != null) {
      TextVariable variable = subject.text;
      texts.stream()
          .filter(key -> domains.of(variable).get(variable.regionOf(key)))
          .map(StandIn.Text::new)
          .forEach(samples::add);
    }
    if (mayBeOther) {
      addOthers(subject, samples);
    }
    return List.copyOf(samples);
  }

  private void addSingletons(ValueSort cell, Host host, Set<StandIn> samples) {
    List<String> order =
        cell.type().kind() == Kind.ENUM && ranks ? host.orderOf(cell.type()) : null;
    if (order != null) {
      samples.add(new StandIn.Singleton(cell, order.indexOf(cell.name())));
    } else if (cell.type().kind() == Kind.ENUM && ranks) {
      // The order of this enum's constants is not known, so any is possible.
      IntStream.range(0, count).forEach(rank -> samples.add(new StandIn.Singleton(cell, rank)));
    } else {
      samples.add(new StandIn.Singleton(cell, cell.name().equals("true") ? 1 : 0));
    }
  }

  private void addNumbers(Subject subject, Set<StandIn> samples) {
    BitSet domain = domains.of(subject);
    for (NumberPoint point :
        domain.nextSetBit(subject.startOf(0)) < 0 ? Set.<NumberPoint>of() : points) {
      int segment = subject.scale.segmentFrom(point);
      boolean integral = point.isInteger();
      for (int i = subject.startOf(segment); i < subject.startOf(segment + 1); i++) {
        budget.spend(8);
        Subject.Region region = subject.region(i);
        Kind kind = region.cell().type().kind();
        if (domain.get(i)
            && (!kind.isInteger()
                || (integral && subject.integersIn(region).contains(point.ceiling())))) {
          samples.add(new StandIn.Numeric(kind.isInteger() ? Kind.BIG_INTEGER : kind, point));
        }
      }
    }
  }

  private void addOthers(Subject subject, Set<StandIn> samples) {
    int orders = ranks && subject.term.type().kind() == Kind.DYNAMIC ? count : 1;
    for (int identity = 0; identity < (identities ? count : 1); identity++) {
      for (int place = 0; place < (ranks ? count * orders : 1); place++) {
        budget.spend(1);
        samples.add(new StandIn.Other(identity, place / count, place % count));
      }
    }
  }
}
