package dev.clause.processor.analysis.claims;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Cuts segments that overlap in one binary into pieces that do not, so that they can be related.
 */
final class BitFields {
  private record Extent(long start, long end, boolean signed, boolean little) {}

  private record Piece(Subject subject, int size) {}

  private final SubjectTable subjects;
  private final Map<Subject, Set<Extent>> extents = new HashMap<>();
  private final Map<Subject, NavigableSet<Long>> cuts = new HashMap<>();

  BitFields(SubjectTable subjects, List<Formula> formulas) {
    this.subjects = subjects;
    for (Formula formula : formulas) {
      formula.forEachTest(
          test -> {
            if (test instanceof Test.InRange range
                && range.subject() instanceof Term.BitField field) {
              note(field);
            }
          });
    }
    for (Formula formula : extents.isEmpty() ? List.<Formula>of() : formulas) {
      formula.forEachTest(
          test -> {
            if (test instanceof Test.InRange range) {
              Optional.ofNullable(asField(range.subject())).ifPresent(this::note);
            }
          });
    }
  }

  /**
   * An element of a {@code byte[]} that is read as a binary too is a signed field of eight bits;
   * else null.
   */
  Term.@Nullable BitField asField(Term term) {
    if (extents.isEmpty()
        || !(term instanceof Term.Element element)
        || !element.type().isPrimitive()
        || element.type().kind() != Kind.BYTE
        || !extents.containsKey(subjects.of(element.owner()))) {
      return null;
    }
    Type type = subjects.host.count();
    return new Term.BitField(
        element.owner(),
        new Term.Constant(BigInteger.valueOf(8L * element.index()), type),
        new Term.Constant(BigInteger.valueOf(Byte.SIZE), type),
        true,
        false,
        type,
        Kind.BYTE.range());
  }

  private static @Nullable Extent extentOf(Term.BitField field) {
    if (!(field.bitOffset() instanceof Term.Constant start)
        || !(field.bitSize() instanceof Term.Constant size)
        || !Integers.between(1, Long.SIZE).containsAll(size.range())) {
      return null;
    }
    long from = start.range().min().longValue();
    return new Extent(from, from + size.range().min().longValue(), field.signed(), field.little());
  }

  private void note(Term.BitField field) {
    Extent extent = extentOf(field);
    Subject binary = subjects.of(field.owner());
    if (extent != null && extents.computeIfAbsent(binary, key -> new HashSet<>()).add(extent)) {
      NavigableSet<Long> own = cuts.computeIfAbsent(binary, key -> new TreeSet<>());
      for (long at = extent.start; at < extent.end; at += extent.little ? Byte.SIZE : Long.SIZE) {
        own.add(at);
      }
      own.add(extent.end);
    }
  }

  Claim inRange(Term.BitField field, Integers values) {
    Extent extent = extentOf(field);
    Set<Extent> others = extents.getOrDefault(subjects.of(field.owner()), Set.of());
    if (extent == null
        || others.stream()
            .noneMatch(o -> !o.equals(extent) && o.start < extent.end && extent.start < o.end)) {
      return subjects.of(field).inRange(values);
    }
    BigInteger count = BigInteger.ONE.shiftLeft((int) (extent.end - extent.start));
    Integers held = values.intersect(field.range());
    Integers unsigned =
        Integers.union(List.of(held, held.shift(count)))
            .intersect(Integers.between(BigInteger.ZERO, count.subtract(BigInteger.ONE)));
    List<Piece> pieces = piecesOf(field, extent);
    return Claim.some(
        unsigned.runs().stream()
            .map(run -> between(pieces, run.asSet().min(), run.asSet().max()))
            .toList());
  }

  /** The most significant first. */
  private List<Piece> piecesOf(Term.BitField field, Extent extent) {
    NavigableSet<Long> all = Objects.requireNonNull(cuts.get(subjects.of(field.owner())));
    List<Long> starts = new ArrayList<>(all.subSet(extent.start, extent.end));
    if (extent.little) {
      starts.sort(Comparator.comparingLong(start -> -((start - extent.start) / Byte.SIZE)));
    }
    Type type = subjects.builtin(Kind.BIG_INTEGER);
    List<Piece> pieces = new ArrayList<>();
    for (long start : starts) {
      int size = (int) (Objects.requireNonNull(all.higher(start)) - start);
      Term from = new Term.Constant(BigInteger.valueOf(start), type);
      Term bits = new Term.Constant(BigInteger.valueOf(size), type);
      Integers range = Integers.between(BigInteger.ZERO, ones(size));
      pieces.add(
          new Piece(
              subjects.of(new Term.BitField(field.owner(), from, bits, false, false, type, range)),
              size));
    }
    return pieces;
  }

  private static BigInteger ones(int size) {
    return BigInteger.ONE.shiftLeft(size).subtract(BigInteger.ONE);
  }

  private static Claim between(List<Piece> pieces, BigInteger low, BigInteger high) {
    int size = pieces.stream().mapToInt(Piece::size).sum();
    if (low.signum() == 0 && high.equals(ones(size))) {
      return Claim.of(true);
    }
    Subject first = pieces.get(0).subject;
    List<Piece> rest = pieces.subList(1, pieces.size());
    int shift = size - pieces.get(0).size;
    BigInteger mask = ones(shift);
    BigInteger lowHead = low.shiftRight(shift);
    BigInteger highHead = high.shiftRight(shift);
    if (lowHead.equals(highHead)) {
      return Claim.every(
          first.inRange(Integers.of(lowHead)), between(rest, low.and(mask), high.and(mask)));
    }
    return Claim.some(
        Claim.every(first.inRange(Integers.of(lowHead)), between(rest, low.and(mask), mask)),
        first.inRange(
            Integers.between(lowHead.add(BigInteger.ONE), highHead.subtract(BigInteger.ONE))),
        Claim.every(
            first.inRange(Integers.of(highHead)), between(rest, BigInteger.ZERO, high.and(mask))));
  }
}
