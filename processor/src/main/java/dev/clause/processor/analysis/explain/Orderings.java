package dev.clause.processor.analysis.explain;

import dev.clause.processor.analysis.solver.Claim;
import dev.clause.processor.analysis.solver.Domains;
import dev.clause.processor.analysis.solver.Flag;
import dev.clause.processor.analysis.values.Relation;
import dev.clause.processor.analysis.values.Relation.Question;
import dev.clause.processor.analysis.values.Subject;
import dev.clause.processor.match.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads off how integers or strings compare with each other in arguments that were found. */
public final class Orderings {
  private static final int LESS = 1;
  private static final int EQUAL = 2;
  private static final int GREATER = 4;
  private static final List<String> OPERATORS = List.of("", "<", "==", "<=", ">", "!=", ">=", "");

  /** Two subjects, the earlier on the left, and the claims that the operator stands for. */
  public record Ordering(Subject left, String operator, Subject right, Claim meaning) {}

  private Orderings() {}

  /** The operator that allows just these outcomes; empty if that is none or all. */
  static String operator(boolean less, boolean equal, boolean greater) {
    return OPERATORS.get((less ? LESS : 0) + (equal ? EQUAL : 0) + (greater ? GREATER : 0));
  }

  public static List<Ordering> in(Domains found, Map<Relation, Flag> relations) {
    Map<List<Subject>, Integer> outcomes = new LinkedHashMap<>();
    Map<List<Subject>, List<Claim>> meanings = new HashMap<>();
    relations.forEach(
        (relation, flag) -> {
          boolean yes = found.isOnly(flag, Flag.YES);
          if ((yes || found.isOnly(flag, Flag.NO)) && isTotallyOrdered(relation)) {
            boolean swapped = relation.left().id > relation.right().id;
            List<Subject> pair =
                swapped
                    ? List.of(relation.right(), relation.left())
                    : List.of(relation.left(), relation.right());
            int asked = relation.question() != Question.LESS ? EQUAL : swapped ? GREATER : LESS;
            outcomes.merge(pair, yes ? asked : (LESS | EQUAL | GREATER) - asked, (a, b) -> a & b);
            meanings
                .computeIfAbsent(pair, unused -> new ArrayList<>())
                .add(yes ? flag.isSet() : flag.isSet().negated());
          }
        });
    List<Ordering> orderings = new ArrayList<>();
    outcomes.forEach(
        (pair, possible) ->
            orderings.add(
                new Ordering(
                    pair.get(0),
                    OPERATORS.get(possible),
                    pair.get(1),
                    Claim.every(meanings.getOrDefault(pair, List.of())))));
    return orderings;
  }

  private static boolean isTotallyOrdered(Relation relation) {
    Kind left = relation.left().term.type().kind();
    Kind right = relation.right().term.type().kind();
    return relation.question() != Question.ORDERED
        && !relation.left().equals(relation.right())
        && ((relation.left().term.isInteger() && relation.right().term.isInteger())
            || (left == Kind.STRING && right == Kind.STRING));
  }
}
