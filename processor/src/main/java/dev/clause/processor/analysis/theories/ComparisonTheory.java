package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.values.DecimalReading;
import dev.clause.processor.analysis.values.NumberPoint;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Type;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Decides the comparisons within one connected group of subjects, by trying samples. */
public final class ComparisonTheory implements Theory {
  private final Map<Relation, Flag> flags;
  private final Map<Subject, Claim> isText;
  private final Map<Subject, Boolean> agreement = new HashMap<>();
  private final Set<Variable> variables = new LinkedHashSet<>();

  private ComparisonTheory(Map<Relation, Flag> flags, Map<Subject, Claim> isText) {
    this.flags = flags;
    this.isText = isText;
    variables.addAll(flags.values());
    for (Subject subject : subjectsOf(flags.keySet())) {
      variables.add(subject);
      variables.addAll(subject.instanceOf.values());
      Optional.ofNullable(subject.text).ifPresent(variables::add);
    }
  }

  /** Puts each connected group of these relations under a theory of its own. */
  public static void constrain(Map<Relation, Flag> flags, Map<Subject, Claim> isText) {
    LinkedGroups linked = new LinkedGroups();
    flags.keySet().forEach(relation -> linked.join(relation.left(), relation.right()));
    Map<Subject, Map<Relation, Flag>> groups = new LinkedHashMap<>();
    flags.forEach(
        (relation, flag) ->
            groups
                .computeIfAbsent(linked.leaderOf(relation.left()), key -> new LinkedHashMap<>())
                .put(relation, flag));
    for (Map<Relation, Flag> group : groups.values()) {
      shareSingletons(subjectsOf(group.keySet()));
      new ComparisonTheory(group, isText).attach();
    }
  }

  /** A value of open type may be any enum constant or empty optional that it is compared with. */
  private static void shareSingletons(Set<Subject> group) {
    List<Type> types =
        group.stream()
            .flatMap(subject -> subject.classes().stream())
            .filter(type -> type.kind() == Kind.ENUM || type.isOptional())
            .distinct()
            .toList();
    group.forEach(subject -> types.forEach(subject::distinguish));
  }

  private static Set<Subject> subjectsOf(Collection<Relation> relations) {
    Set<Subject> subjects = new LinkedHashSet<>();
    relations.forEach(relation -> subjects.addAll(List.of(relation.left(), relation.right())));
    return subjects;
  }

  @Override
  public Collection<Variable> variables() {
    return variables;
  }

  @Override
  public boolean allows(Domains domains, Budget budget) {
    budget.spend(flags.size());
    Map<Relation, Boolean> answers = new LinkedHashMap<>();
    flags.forEach(
        (relation, flag) -> {
          if (domains.of(flag).cardinality() == 1) {
            answers.put(relation, domains.of(flag).get(Flag.YES));
          }
        });
    if (answers.isEmpty()) {
      return true;
    }
    Set<Subject> subjects = subjectsOf(answers.keySet());
    StandInPicker sampler = new StandInPicker(subjects, answers.keySet(), domains, budget);
    Map<Subject, List<StandIn>> samples = new LinkedHashMap<>();
    subjects.forEach(
        s -> samples.put(s, sampler.samplesOf(s, isText.getOrDefault(s, Claim.of(false)))));
    return canAssign(samples, answers, isOneLine(subjects), budget);
  }

  /**
   * Whether decimals and floats can be put on one line. They cannot near a constant at which a
   * float and its digits part, nor beside a third number, which may be an integer too large for a
   * float.
   */
  private boolean isOneLine(Set<Subject> subjects) {
    return (subjects.size() <= 2
            || subjects.stream()
                .flatMap(subject -> subject.classes().stream())
                .noneMatch(type -> type.kind() == Kind.LONG || type.kind() == Kind.BIG_INTEGER))
        && subjects.stream()
            .allMatch(
                subject ->
                    agreement.computeIfAbsent(
                        subject,
                        key ->
                            key.scale.cuts().stream()
                                .map(NumberPoint::value)
                                .allMatch(DecimalReading::agreesAt)));
  }

  /** Whether less, equal or greater gives every answer about the pair. */
  private static boolean haveAnOrder(Relation pair, Map<Relation, Boolean> answers) {
    StandIn zero = new StandIn.Numeric(Kind.DOUBLE, NumberPoint.of(BigInteger.ZERO));
    return IntStream.rangeClosed(-1, 1)
        .mapToObj(
            sign ->
                Map.of(
                    pair.left(),
                    new StandIn.Numeric(Kind.DECIMAL, NumberPoint.of(BigInteger.valueOf(sign))),
                    pair.right(),
                    zero))
        .anyMatch(
            values ->
                answers.entrySet().stream()
                    .allMatch(
                        each -> {
                          StandIn left = values.get(each.getKey().left());
                          StandIn right = values.get(each.getKey().right());
                          return left == null
                              || right == null
                              || StandIn.admits(
                                  each.getKey().question(), left, right, each.getValue());
                        }));
  }

  /** Fixes the subject with the fewest samples left, and drops what that rules out for the rest. */
  private static boolean canAssign(
      Map<Subject, List<StandIn>> open,
      Map<Relation, Boolean> answers,
      boolean isOneLine,
      Budget budget) {
    if (open.isEmpty()) {
      return true;
    }
    Map.Entry<Subject, List<StandIn>> next =
        Collections.min(open.entrySet(), Comparator.comparingInt(e -> e.getValue().size()));
    Subject subject = next.getKey();
    for (StandIn sample : next.getValue()) {
      Map<Subject, List<StandIn>> rest = new LinkedHashMap<>(open);
      rest.put(subject, List.of(sample));
      budget.spend(rest.size() + answers.size());
      answers.forEach(
          (relation, answer) ->
              narrow(rest, subject, sample, relation, answers, isOneLine, budget));
      if (!Objects.requireNonNull(rest.remove(subject)).isEmpty()
          && canAssign(rest, answers, isOneLine, budget)) {
        return true;
      }
    }
    return false;
  }

  private static void narrow(
      Map<Subject, List<StandIn>> open,
      Subject fixed,
      StandIn sample,
      Relation relation,
      Map<Relation, Boolean> answers,
      boolean isOneLine,
      Budget budget) {
    boolean answer = Objects.requireNonNull(answers.get(relation));
    boolean onLeft = relation.left().equals(fixed);
    if (!onLeft && !relation.right().equals(fixed)) {
      return;
    }
    Relation.Question question = relation.question();
    open.computeIfPresent(
        onLeft ? relation.right() : relation.left(),
        (other, samples) -> {
          budget.spend(samples.size());
          if (other.equals(fixed) && question.compareTo(Relation.Question.SAME) >= 0) {
            // A value equals itself, unless a guard compares NaN.
            boolean nan = sample instanceof StandIn.Numeric number && number.point() == null;
            return answer == (!nan || question == Relation.Question.SAME) ? samples : List.of();
          }
          boolean mayMix =
              !isOneLine
                  && samples.stream().anyMatch(each -> StandIn.areDecimalAndFloat(sample, each))
                  && !other.equals(fixed)
                  && haveAnOrder(relation, answers);
          return samples.stream()
              .filter(
                  each ->
                      (mayMix && StandIn.areDecimalAndFloat(sample, each))
                          || StandIn.admits(
                              question, onLeft ? sample : each, onLeft ? each : sample, answer))
              .toList();
        });
  }
}
