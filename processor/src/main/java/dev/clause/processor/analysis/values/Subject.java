package dev.clause.processor.analysis.values;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Regions;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The value of a term. Its regions are its cells, with each number cell cut into segments. */
public final class Subject extends Variable {
  /** A cell, and for a number cell the segment of the line. */
  public record Region(ValueSort cell, int segment) {}

  public final Term term;
  public final LeafTypes leaves;
  public final CutLine<NumberPoint> scale = new CutLine<>();

  /** The subjects that are one step from this one. */
  public final List<Subject> children = new ArrayList<>();

  /** What it is read or computed from, with null for a constant. */
  public final List<@Nullable Subject> operands = new ArrayList<>();

  /** The sizes and the results of arithmetic that it is an operand of. */
  public final List<Subject> functions = new ArrayList<>();

  public final Host host;

  public @Nullable Measure measure;

  /** For each open type that is tested, whether the value is one. */
  public final Map<Type, Flag> instanceOf = new LinkedHashMap<>();

  public @Nullable TextVariable text;

  /** For the value under a key, whether the key is there. */
  public @Nullable Flag presence;

  private final Set<Type> classes;
  private final List<Region> regions = new ArrayList<>();
  private final Map<ValueSort, Integer> positions = new HashMap<>();
  private final Map<Type, Regions> instances = new HashMap<>();
  private int @Nullable [] segmentStarts;

  Subject(List<Variable> all, Term term, LeafTypes leaves, Host host) {
    super(all);
    this.host = host;
    this.term = term;
    this.leaves = leaves;
    this.classes = new LinkedHashSet<>(leaves.exact());
  }

  /** Gives a class cells of its own, if the value can be an instance of it. */
  public void distinguish(Type exact) {
    for (Type open : leaves.open()) {
      if (exact.isSubclassOf(open)) {
        classes.add(exact);
      }
    }
  }

  /** The classes that have cells of their own. */
  public Set<Type> classes() {
    return classes;
  }

  public Claim isIn(ValueSort cell) {
    return Claim.in(this, () -> regionOf(cell));
  }

  public Claim isNull() {
    return isIn(new ValueSort(ValueSort.Sort.NULL, term.type()));
  }

  public Claim isOpen() {
    return isIn(new ValueSort(ValueSort.Sort.OPEN, term.type()));
  }

  public Claim cellIs(Predicate<ValueSort> wanted) {
    return Claim.in(this, () -> where(wanted));
  }

  /** Whether the value is in a cell of its own that lies within the type. */
  public Claim isExactlyWithin(Type type) {
    return Claim.in(this, () -> instances.computeIfAbsent(type, this::instancesOf));
  }

  /** Whether the number is in a set that starts inside or outside, and flips at each cut. */
  public Claim onLine(boolean fromBelow, List<NumberPoint> cuts) {
    cuts.forEach(scale::cutAt);
    return Claim.in(
        this,
        () -> {
          int[] starts = layOut();
          IntStream.Builder bounds = IntStream.builder();
          if (fromBelow) {
            bounds.add(starts[0]);
          }
          cuts.forEach(cut -> bounds.add(starts[scale.segmentFrom(cut)]));
          if (fromBelow == (cuts.size() % 2 == 0)) {
            bounds.add(regions.size());
          }
          return new Regions(bounds.build().toArray());
        });
  }

  public Claim inRange(Integers values) {
    return onLine(values.fromBelow(), values.bounds().stream().map(NumberPoint::of).toList());
  }

  @Override
  public int size() {
    return layOut()[scale.segmentCount()];
  }

  public Region region(int index) {
    return regions.get(index);
  }

  /** The first region of a segment; that of the segment after the last is the size. */
  public int startOf(int segment) {
    return layOut()[segment];
  }

  /** The integers in a region of an integer cell. */
  public Integers integersIn(Region region) {
    NumberPoint start = scale.start(region.segment);
    NumberPoint end = scale.end(region.segment);
    Integers segment =
        new Integers.Run(
                start == null ? null : start.ceiling(),
                end == null ? null : end.ceiling().subtract(BigInteger.ONE))
            .asSet();
    return segment.intersect(region.cell.type().kind().range()).intersect(term.range());
  }

  /** The integers that its domain still holds. */
  public Integers integersIn(Domains domains, Budget budget) {
    BitSet domain = domains.of(this);
    List<Integers> sets = new ArrayList<>();
    for (int first = domain.nextSetBit(startOf(0)); first >= 0; ) {
      int end = domain.nextClearBit(first);
      // Where it has one cell of numbers, a run of regions is a run of integers.
      boolean isOneRun = term.type().kind().isInteger();
      for (int i = first; i < end; i = isOneRun ? end : i + 1) {
        budget.spend(16);
        if (isOneRun) {
          sets.add(
              new Integers.Run(
                      integersIn(regions.get(i)).runs().get(0).low(),
                      integersIn(regions.get(end - 1)).runs().get(0).high())
                  .asSet());
        } else if (isInteger(i)) {
          sets.add(integersIn(regions.get(i)));
        }
      }
      first = domain.nextSetBit(end);
    }
    return Integers.union(sets);
  }

  private boolean isInteger(int region) {
    return regions.get(region).cell.isNumeric()
        && regions.get(region).cell.type().kind().isInteger();
  }

  public boolean hasLostIntegers(Domains domains) {
    return domains.of(this).nextClearBit(startOf(0)) < size();
  }

  public boolean isOnlyInteger(Domains domains) {
    BitSet domain = domains.of(this);
    return domain.nextSetBit(0) >= startOf(0)
        && (term.isInteger() || domain.stream().allMatch(this::isInteger));
  }

  /** Exactly what the domains say of it. */
  public Claim asIn(Domains domains) {
    BitSet domain = (BitSet) domains.of(this).clone();
    return Claim.in(this, () -> Regions.where(size(), domain::get));
  }

  private Regions regionOf(ValueSort cell) {
    Integer position = positions.get(cell);
    return position == null ? new Regions() : new Regions(position, position + 1);
  }

  private Regions where(Predicate<ValueSort> wanted) {
    Map<ValueSort, Boolean> answers = new HashMap<>();
    return Regions.where(size(), i -> answers.computeIfAbsent(regions.get(i).cell, wanted::test));
  }

  private Regions instancesOf(Type type) {
    ValueSort own = new ValueSort(ValueSort.Sort.CLASS, type);
    return type.extent() == Type.Extent.FINAL && positions.containsKey(own)
        ? regionOf(own)
        : where(cell -> cell.isWithin(type));
  }

  /** Segment by segment, so that an interval of numbers is one run of regions. */
  private int[] layOut() {
    if (segmentStarts != null) {
      return segmentStarts;
    }
    List<ValueSort> cells = cells();
    for (ValueSort cell : cells) {
      if (!cell.isNumeric()) {
        positions.put(cell, regions.size());
        regions.add(new Region(cell, -1));
      }
    }
    cells.removeIf(cell -> !cell.isNumeric());
    int[] starts = new int[scale.segmentCount() + 1];
    for (int segment = 0; segment < scale.segmentCount(); segment++) {
      starts[segment] = regions.size();
      for (ValueSort cell : cells) {
        Region region = new Region(cell, segment);
        if (isInhabited(region)) {
          regions.add(region);
        }
      }
    }
    starts[scale.segmentCount()] = regions.size();
    segmentStarts = starts;
    return starts;
  }

  private List<ValueSort> cells() {
    List<ValueSort> cells = new ArrayList<>();
    if (term.mayBeNull()) {
      cells.add(new ValueSort(ValueSort.Sort.NULL, term.type()));
    }
    if (!leaves.open().isEmpty()) {
      cells.add(new ValueSort(ValueSort.Sort.OPEN, term.type()));
    }
    classes.forEach(type -> cells.addAll(ValueSort.of(type, host)));
    if (term instanceof Term.Constant constant) {
      cells.removeIf(
          cell ->
              cell.sort() == ValueSort.Sort.CONSTANT
                  && !cell.name().equals(String.valueOf(constant.value())));
    }
    return cells;
  }

  private boolean isInhabited(Region region) {
    Kind kind = region.cell.type().kind();
    NumberPoint start = scale.start(region.segment);
    NumberPoint end = scale.end(region.segment);
    if (kind.isInteger()) {
      return !integersIn(region).isEmpty();
    }
    // The outermost segments hold the infinities.
    return start == null
        || end == null
        || !kind.isFloat()
        || start.hasFloatBefore(end, kind == Kind.FLOAT);
  }

  /**
   * Whether the term is written as a function of others, and has no place of its own in a pattern.
   */
  public static boolean isFunction(Term term) {
    return term instanceof Term.Length
        || (term instanceof Term.Computed computed
            && computed.isInteger()
            && computed.operands().stream().allMatch(operand -> operand.type().kind() != Kind.CLASS)
            && (computed.operation().compareTo(Operation.KEY_COUNT) <= 0
                || computed.operation() == Operation.BYTE_SIZE
                || computed.operation() == Operation.TEXT_LENGTH));
  }

  /** Leaves no number, string, boolean or {@code Optional} in the open cell. */
  public void distinguishScalars() {
    EnumSet.range(Kind.BOOLEAN, Kind.STRING).forEach(kind -> distinguish(host.builtin(kind)));
    distinguish(host.builtin(Kind.OPTIONAL));
  }
}
