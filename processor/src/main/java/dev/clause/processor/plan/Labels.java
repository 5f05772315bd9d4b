package dev.clause.processor.plan;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.match.Type;
import dev.clause.processor.plan.Selector.Basis;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The labels of a switch under which a row can match. */
final class Labels {
  private static final BigInteger WIDEST_RUN = BigInteger.TEN;

  /**
   * A row's labels.
   *
   * @param settled the conjunct that holds exactly when the switch has taken one of them, if any
   */
  record Keyed(Set<Object> labels, @Nullable Formula settled) {}

  private final Selector selector;
  private final KnownOutcomes facts;
  private final Set<Type> classes = new LinkedHashSet<>();
  private final List<Type> extensible = new ArrayList<>();

  Labels(Selector selector, KnownOutcomes facts) {
    this.selector = selector;
    this.facts = facts;
  }

  /** Null if the row can match under labels that cannot be listed. */
  @Nullable Keyed of(Formula condition) {
    for (Formula conjunct : condition.conjuncts()) {
      Set<Object> labels = new LinkedHashSet<>();
      if (collect(conjunct, labels) && !labels.isEmpty()) {
        return new Keyed(
            labels,
            conjunct.disjuncts().stream().allMatch(this::isSettledByLabel) ? conjunct : null);
      }
    }
    return null;
  }

  private boolean isSettledByLabel(Formula formula) {
    return formula instanceof Test
        && selector.basis() != Basis.CHARACTER
        && (selector.basis() != Basis.CLASS || formula instanceof Test.IsInstance);
  }

  private boolean collect(Formula formula, Set<Object> labels) {
    if (formula instanceof Formula.Any any) {
      return any.parts().stream().allMatch(part -> collect(part, labels));
    } else if (formula instanceof Formula.All) {
      Keyed keyed = of(formula);
      labels.addAll(keyed == null ? Set.of() : keyed.labels);
      return keyed != null;
    }
    List<?> own =
        formula instanceof Test.Unary test && test.subject().equals(selector.subject())
            ? labelsOf(test)
            : null;
    labels.addAll(own == null ? List.of() : own);
    return own != null;
  }

  private @Nullable List<?> labelsOf(Test.Unary test) {
    return switch (selector.basis()) {
      case CLASS -> {
        Type type =
            test instanceof Test.IsInstance i
                ? i.type()
                : test instanceof Test.IsConstant c ? c.type() : null;
        yield type != null && excludesOthers(type) ? List.of(type) : null;
      }
      case CONSTANT ->
          test instanceof Test.IsConstant c && c.type().equals(selector.enumType())
              ? List.of(c.name())
              : null;
      case INTEGER -> test instanceof Test.InRange range ? integersIn(range) : null;
      case TEXT -> test instanceof Test.IsText text && !text.prefix() ? List.of(text.text()) : null;
      case CHARACTER -> {
        Integer character =
            test instanceof Test.IsText text
                ? TermKnowledge.characterOf(text, selector.position())
                : null;
        yield character == null ? null : List.of(character);
      }
    };
  }

  private boolean excludesOthers(Type type) {
    if (classes.contains(type)) {
      return true;
    }
    boolean isFinal = type.extent() == Type.Extent.FINAL;
    if (type.isInterface()
        || (isFinal ? extensible : classes).stream().anyMatch(type::mayOverlap)) {
      return false;
    } else if (!isFinal) {
      extensible.add(type);
    }
    return classes.add(type);
  }

  private @Nullable List<Integer> integersIn(Test.InRange test) {
    Integers values =
        test.values()
            .intersect(test.subject().range())
            .intersect(facts.about(test.subject()).values());
    if (!Integers.INTS.containsAll(values)) {
      return null;
    }
    List<Integer> labels = new ArrayList<>();
    for (Integers.Run run : values.runs()) {
      Integers members = run.asSet();
      if (members.max().subtract(members.min()).compareTo(WIDEST_RUN) >= 0) {
        return null;
      }
      IntStream.rangeClosed(members.min().intValue(), members.max().intValue())
          .forEach(labels::add);
    }
    return labels;
  }

  /** What is known in the case of these labels. */
  KnownOutcomes within(List<Object> labels) {
    Term subject = selector.subject();
    if (selector.basis() == Basis.CHARACTER) {
      return facts.givenCharacter(subject, selector.position(), (Integer) labels.get(0));
    }
    KnownOutcomes inside =
        facts.given(Formula.any(labels.stream().map(this::testFor).toList()), true);
    if (selector.basis() == Basis.CLASS) {
      inside.assume(new Test.IsNull(subject), false);
    }
    return inside;
  }

  private Formula testFor(Object label) {
    Term subject = selector.subject();
    return switch (selector.basis()) {
      case CLASS -> new Test.IsInstance(subject, (Type) label);
      case CONSTANT ->
          new Test.IsConstant(subject, Objects.requireNonNull(selector.enumType()), (String) label);
      case INTEGER -> new Test.InRange(subject, Integers.of((Integer) label));
      default -> new Test.IsText(subject, (String) label, false);
    };
  }
}
