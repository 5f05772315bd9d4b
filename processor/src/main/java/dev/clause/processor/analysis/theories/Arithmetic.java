package dev.clause.processor.analysis.theories;

import dev.clause.processor.analysis.solver.Budget;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.solver.Theory;
import dev.clause.processor.analysis.solver.Variable;
import dev.clause.processor.analysis.theories.Linearizer.Wanted;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Integers;
import dev.clause.processor.match.Operation;
import dev.clause.processor.match.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Ties what is computed from some integers, and how the results compare, to those integers. */
public final class Arithmetic implements Theory {
  /**
   * What the domains say of a subject, or of the difference of two, with the variables that say it.
   */
  public record Fact(
      Wanted wanted, Subject left, @Nullable Subject right, List<Variable> sources) {}

  private final Map<Subject, Quantity> quantities = new LinkedHashMap<>();
  private final Map<Subject, Set<Subject>> unknowns = new HashMap<>();
  private final List<Subject> results = new ArrayList<>();
  private final Map<Relation, Flag> relations = new LinkedHashMap<>();
  private final Set<Variable> variables = new LinkedHashSet<>();
  private Map<Subject, BigInteger> lastSolution = Map.of();

  /** A theory of these subjects and relations, but for those that are not about integers. */
  public Arithmetic(Collection<Subject> subjects, Map<Relation, Flag> comparisons) {
    for (Subject subject : subjects) {
      if (add(subject)) {
        results.add(subject);
      }
    }
    comparisons.forEach(
        (relation, flag) -> {
          if (add(relation.left()) && add(relation.right())) {
            relations.put(relation, flag);
            variables.add(flag);
          }
        });
  }

  private boolean add(Subject subject) {
    Quantity quantity = Quantity.of(subject);
    if (quantity != null && quantities.putIfAbsent(subject, quantity) == null) {
      unknowns.put(subject, quantity.unknowns());
      variables.add(subject);
      variables.addAll(subject.measure == null ? List.of() : subject.measure.variables());
      quantity.unknowns().forEach(this::add);
    }
    return quantity != null;
  }

  /** Puts each group of subjects that something is computed from under a theory of its own. */
  public static void constrain(List<Subject> subjects, Map<Relation, Flag> relations) {
    List<Subject> computed = new ArrayList<>();
    for (Subject subject : subjects) {
      if (subject.term instanceof Term.Computed
          && (subject.measure != null || isDerived(subject))) {
        computed.add(subject);
      }
    }
    if (computed.isEmpty()) {
      return;
    }
    LinkedGroups groups = new LinkedGroups();
    computed.forEach(
        subject ->
            Objects.requireNonNull(Quantity.of(subject))
                .unknowns()
                .forEach(unknown -> groups.join(subject, unknown)));
    relations.keySet().forEach(relation -> groups.join(relation.left(), relation.right()));
    computed.stream()
        .collect(Collectors.groupingBy(groups::leaderOf, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (leader, group) -> {
              Map<Relation, Flag> own = new LinkedHashMap<>(relations);
              own.keySet().removeIf(relation -> !groups.leaderOf(relation.left()).equals(leader));
              if (!own.isEmpty() || group.stream().anyMatch(Arithmetic::isDerived)) {
                Arithmetic theory = new Arithmetic(group, own);
                theory.quantities.keySet().forEach(Subject::distinguishScalars);
                theory.attach();
              }
            });
  }

  private static boolean isDerived(Subject subject) {
    Quantity quantity = Quantity.of(subject);
    return quantity != null && !quantity.equals(new Quantity.Unknown(subject));
  }

  @Override
  public Collection<Variable> variables() {
    return variables;
  }

  @Override
  public boolean allows(Domains domains, Budget budget) {
    return budget.attempt(part -> solve(facts(domains, part), part) != null, true);
  }

  private @Nullable Map<Subject, BigInteger> solve(List<Fact> facts, Budget budget) {
    Map<Subject, BigInteger> solution =
        Linearizer.solve(facts.stream().map(Fact::wanted).toList(), lastSolution, budget);
    lastSolution = solution != null ? solution : lastSolution;
    return solution;
  }

  /**
   * Only what has been decided is a fact, since the solver decides nothing of a term that may not
   * exist.
   */
  private List<Fact> facts(Domains domains, Budget budget) {
    budget.spend(results.size() + relations.size());
    Map<Subject, Fact> ofSubjects = new LinkedHashMap<>();
    for (Subject result : results) {
      if (result.hasLostIntegers(domains) && isInteger(result, domains)) {
        ofSubjects.put(result, factOf(result, domains, budget));
      }
    }
    Map<List<Subject>, Fact> ofPairs = new LinkedHashMap<>();
    relations.forEach(
        (relation, flag) -> {
          if (domains.of(flag).cardinality() == 1
              && isInteger(relation.left(), domains)
              && isInteger(relation.right(), domains)) {
            Fact fact = factOf(relation, flag, domains.isOnly(flag, Flag.YES));
            ofPairs.merge(
                List.of(fact.left, Objects.requireNonNull(fact.right)),
                fact,
                (a, b) ->
                    new Fact(
                        new Wanted(
                            a.wanted.quantity(), a.wanted.values().intersect(b.wanted.values())),
                        a.left,
                        a.right,
                        Stream.concat(a.sources.stream(), b.sources.stream()).toList()));
          }
        });
    List<Fact> stated =
        Stream.concat(ofSubjects.values().stream(), ofPairs.values().stream()).toList();
    List<Fact> facts = new ArrayList<>();
    stated.stream()
        .flatMap(fact -> fact.wanted.quantity().unknowns().stream())
        .distinct()
        .filter(unknown -> !ofSubjects.containsKey(unknown))
        .forEach(unknown -> facts.add(factOf(unknown, domains, budget)));
    facts.addAll(stated);
    return facts;
  }

  private boolean isInteger(Subject subject, Domains domains) {
    return Objects.requireNonNull(unknowns.get(subject)).stream()
        .allMatch(unknown -> unknown.isOnlyInteger(domains));
  }

  private Fact factOf(Subject subject, Domains domains, Budget budget) {
    Integers values = subject.integersIn(domains, budget);
    return new Fact(
        new Wanted(
            quantityOf(subject),
            subject.measure == null
                ? values
                : values.intersect(subject.measure.valuesOf(subject, domains, budget))),
        subject,
        null,
        List.of(subject));
  }

  private Fact factOf(Relation relation, Flag flag, boolean answer) {
    boolean swapped = relation.left().id > relation.right().id;
    Subject left = swapped ? relation.right() : relation.left();
    Subject right = swapped ? relation.left() : relation.right();
    Integers differences =
        relation.question() == Relation.Question.ORDERED
            ? Integers.ALL
            : relation.question() != Relation.Question.LESS
                ? Integers.of(0)
                : swapped ? Integers.atLeast(1) : Integers.atLeast(0).complement();
    return new Fact(
        new Wanted(
            new Quantity.Applied(Operation.SUBTRACT, quantityOf(left), quantityOf(right)),
            answer ? differences : differences.complement()),
        left,
        right,
        List.of(flag));
  }

  private Quantity quantityOf(Subject subject) {
    return Objects.requireNonNull(quantities.get(subject));
  }

  /** For domains that it vetoes, facts that cannot all hold, none of them needless. */
  public List<Fact> clash(Domains domains, Budget budget) {
    List<Fact> needed = facts(domains, budget);
    for (Fact fact : List.copyOf(needed)) {
      List<Fact> without = new ArrayList<>(needed);
      without.remove(fact);
      needed = solve(without, budget) == null ? without : needed;
    }
    return needed;
  }

  /**
   * Values of the unknowns that the domains speak of. None if {@code areOnly} and others would do
   * too.
   */
  public Map<Subject, BigInteger> valuesIn(Domains domains, boolean areOnly, Budget budget) {
    List<Fact> facts = facts(domains, budget);
    Map<Subject, BigInteger> solution = solve(facts, budget);
    Map<Subject, BigInteger> chosen = new LinkedHashMap<>();
    if (solution != null) {
      facts.forEach(
          fact ->
              fact.wanted
                  .quantity()
                  .unknowns()
                  .forEach(
                      unknown -> chosen.put(unknown, new Quantity.Unknown(unknown).at(solution))));
    }
    for (Map.Entry<Subject, BigInteger> value :
        areOnly ? chosen.entrySet() : Set.<Map.Entry<Subject, BigInteger>>of()) {
      List<Wanted> other = new ArrayList<>(facts.stream().map(Fact::wanted).toList());
      other.add(
          new Wanted(
              new Quantity.Unknown(value.getKey()), Integers.of(value.getValue()).complement()));
      if (Linearizer.solve(other, chosen, budget) != null) {
        return Map.of();
      }
    }
    return chosen;
  }
}
