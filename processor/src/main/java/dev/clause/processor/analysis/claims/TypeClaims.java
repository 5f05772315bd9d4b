package dev.clause.processor.analysis.claims;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.theories.OpenTypes;
import dev.clause.processor.analysis.values.LeafTypes;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.analysis.values.SubjectTable;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Claims about a subject's class. */
final class TypeClaims {
  private static final Set<Kind> STRUCTURES = Set.of(Kind.TEXT, Kind.LIST, Kind.MAP, Kind.ENTRY);

  private final SubjectTable subjects;
  private final Map<Type, Integer> classNumbers = new HashMap<>();
  private final Map<List<Object>, Flag> subclassFlags = new HashMap<>();

  TypeClaims(SubjectTable subjects) {
    this.subjects = subjects;
  }

  Claim isInstance(Subject subject, Type type) {
    LeafTypes leaves = subjects.leavesOf(type);
    leaves.exact().forEach(subject::distinguish);
    List<Claim> ways = new ArrayList<>(List.of(subject.isExactlyWithin(type.erased())));
    if (!subject.leaves.open().isEmpty() && !leaves.open().isEmpty()) {
      List<Claim> flags = leaves.open().stream().map(open -> flag(subject, open).isSet()).toList();
      ways.add(Claim.every(subject.isOpen(), Claim.some(flags)));
    }
    for (Kind kind : List.of(Kind.BIG_INTEGER, Kind.DECIMAL)) {
      Type big = subjects.builtin(kind);
      boolean onlySubclasses =
          type.kind() == kind || (type.isInterface() && !STRUCTURES.contains(type.kind()));
      if (onlySubclasses
          && !big.isSubclassOf(type)
          && big.isSubclassOf(subject.term.type().kind() == kind ? big : subject.term.type())) {
        Flag flag =
            subclassFlags.computeIfAbsent(List.of(subject, type), key -> subjects.newFlag());
        ways.add(Claim.every(subject.isExactlyWithin(big), flag.isSet()));
      }
    }
    return Claim.some(ways);
  }

  /** As {@link #isInstance}, but taking it to hold of a whole open leaf if it may of a part. */
  Claim mayBeInstance(Subject subject, Type type) {
    return withOpenLeaves(
        subject,
        type,
        leaf ->
            type.isSubclassOf(leaf)
                || leaf.isSubclassOf(type)
                || (type.extent() == Type.Extent.OPEN
                    && !subject.leaves.open().contains(type)
                    && type.mayOverlap(leaf)));
  }

  /** As {@link #isInstance}, but taking it to fail of a whole open leaf if it may of a part. */
  Claim mustBeInstance(Subject subject, Type type) {
    return withOpenLeaves(subject, type, leaf -> leaf.isSubclassOf(type));
  }

  private Claim withOpenLeaves(Subject subject, Type type, Predicate<Type> counts) {
    List<Claim> flags =
        subject.leaves.open().stream()
            .filter(counts)
            .map(leaf -> flag(subject, leaf).isSet())
            .toList();
    return Claim.some(
        subject.isExactlyWithin(type), Claim.every(subject.isOpen(), Claim.some(flags)));
  }

  /**
   * A subject is at most one {@code Class}: each that is asked about is a number on a line of its
   * own.
   */
  Claim isClass(Subject subject, Type type) {
    Type count = subjects.builtin(Kind.INT);
    Subject which =
        subjects.of(
            new Term.Computed(
                Operation.CONVERT, List.of(subject.term), count, true, Integers.INTS));
    Type metaclass = subjects.builtin(Kind.CLASS);
    return Claim.every(
        isInstance(subject, metaclass),
        which.inRange(
            Integers.of(classNumbers.computeIfAbsent(type, unused -> classNumbers.size()))));
  }

  Claim isNumber(Subject subject, Test.Numeric numeric) {
    subject.distinguishScalars();
    List<Claim> kinds = new ArrayList<>();
    for (Kind kind : EnumSet.range(Kind.BYTE, Kind.DECIMAL)) {
      if (numeric.includes(kind)) {
        kinds.add(subject.isExactlyWithin(subjects.builtin(kind)));
      }
    }
    return Claim.some(kinds);
  }

  Flag flag(Subject subject, Type open) {
    Flag flag = subject.instanceOf.get(open);
    if (flag == null) {
      Theory theory =
          subject.instanceOf.isEmpty()
              ? new OpenTypes(subject)
              : subject.instanceOf.values().iterator().next().theories.get(0);
      flag = subjects.newFlag();
      flag.constrainBy(theory);
      subject.instanceOf.put(open, flag);
    }
    return flag;
  }
}
