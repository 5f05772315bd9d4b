package dev.clause.processor.lower;

import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Side;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.terms.TestBuilder;
import dev.clause.processor.types.JavaType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way through the patterns lowered so far.
 *
 * @param tests what must hold, in order
 * @param bindings each variable's value
 * @param narrowings what the tests have shown of values' types
 * @param sides the sides of each {@code or} that it has taken
 * @param failed whether a part had a mistake, so that this only serves to check the other parts
 */
public record Branch(
    List<Formula> tests,
    Map<String, Binding> bindings,
    Map<Term, Term> narrowings,
    List<Side> sides,
    boolean failed) {
  public static final Branch START = new Branch(List.of(), Map.of(), Map.of(), List.of(), false);

  /**
   * A variable's value.
   *
   * @param value the term at the variable's place
   * @param declared the same value with only the type that its place or its parameter declares
   * @param type the type that Java code sees it as, where that is not the value's own
   */
  public record Binding(Term value, Term declared, @Nullable JavaType type) {}

  public Branch require(Formula test) {
    if (test.isTrue()) {
      return this;
    }
    List<Formula> more = new ArrayList<>(tests);
    more.add(test);
    return new Branch(more, bindings, narrowings, sides, failed);
  }

  public Branch bind(String name, Binding binding) {
    Map<String, Binding> more = new HashMap<>(bindings);
    more.put(name, binding);
    return new Branch(tests, more, narrowings, sides, failed);
  }

  /** Requires the term to be an instance of the type, and remembers that it is. */
  public Branch narrow(Term term, JavaType type) {
    return require(TestBuilder.isInstance(term, type)).knowing(TestBuilder.narrowed(term, type));
  }

  public Branch knowing(Term narrowed) {
    if (!(narrowed instanceof Term.Narrowed) && !narrowings.containsKey(narrowed)) {
      return this;
    }
    Map<Term, Term> more = new HashMap<>(narrowings);
    more.put(narrowed.unnarrowed(), narrowed);
    return new Branch(tests, bindings, more, sides, failed);
  }

  /** The term with the most exact type known of it. */
  public Term known(Term term) {
    return narrowings.isEmpty() ? term : narrowings.getOrDefault(term.unnarrowed(), term);
  }

  /** What a formula that holds shows of values' types, on top of what is known. */
  public Branch showing(Formula formula) {
    Branch shown = this;
    for (Formula conjunct : formula.conjuncts()) {
      if (conjunct instanceof Test.IsInstance test) {
        shown =
            shown.knowing(
                TestBuilder.narrowed(shown.known(test.subject()), (JavaType) test.type()));
      }
    }
    return shown;
  }

  public Branch fail() {
    return new Branch(tests, bindings, narrowings, sides, true);
  }

  public Branch through(Side side) {
    List<Side> more = new ArrayList<>(sides);
    more.add(side);
    return new Branch(tests, bindings, narrowings, more, failed);
  }

  /**
   * Whether the alternatives will be one row, in which the first that matches is the only one
   * tried.
   */
  public static boolean areJoinable(List<Branch> alternatives) {
    List<Branch> live = viable(alternatives);
    for (Branch other : live) {
      if (!other.bindings.equals(live.get(0).bindings)) {
        return false;
      }
    }
    return true;
  }

  /** Joins branches that each went on from this one, if they bind the same values. */
  public List<Branch> join(List<Branch> alternatives) {
    List<Branch> live = viable(alternatives);
    Branch first = live.get(0);
    if (live.size() == 1 || !areJoinable(live)) {
      return live;
    }
    List<Formula> ways =
        live.stream()
            .map(way -> Formula.all(way.tests.subList(tests.size(), way.tests.size())))
            .toList();
    List<Side> taken = new ArrayList<>(sides);
    for (Branch way : live) {
      taken.addAll(way.sides.subList(sides.size(), way.sides.size()));
    }
    return List.of(
        new Branch(tests, first.bindings, narrowings, taken, failed).require(Formula.any(ways)));
  }

  /** The branches without a mistake; if there is none, one to go on checking with. */
  public static List<Branch> viable(List<Branch> branches) {
    if (branches.size() == 1) {
      return branches;
    }
    List<Branch> live = branches.stream().filter(branch -> !branch.failed).toList();
    return live.isEmpty() ? branches.subList(0, 1) : live;
  }
}
