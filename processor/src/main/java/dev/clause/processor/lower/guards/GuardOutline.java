package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Origins;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.FragileRead;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.syntax.Expression;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The parts of a lowered guard, for what is said of them: a failed call's marks, and warnings of
 * null.
 */
public final class GuardOutline {
  private final Origins origins;
  private final IdentityHashMap<Expression, Condition> lowered = new IdentityHashMap<>();
  private final List<Origins.GuardPart> parts = new ArrayList<>();
  private final List<FragileRead> fragile = new ArrayList<>();

  GuardOutline(Origins origins) {
    this.origins = origins;
  }

  /** The conditions that the guards need one by one. */
  public List<Origins.GuardPart> parts() {
    return parts;
  }

  /** Each is reached given that the patterns match. */
  public List<FragileRead> fragileReads() {
    return fragile;
  }

  Condition note(Expression part, Condition condition) {
    lowered.put(part, condition);
    return condition;
  }

  void finish(List<Expression> guards) {
    guards.forEach(this::addParts);
    addFragile(guards, true, Formula.always(), false);
  }

  private Condition conditionOf(Expression part) {
    return Objects.requireNonNull(lowered.get(part));
  }

  private void addParts(Expression guard) {
    if (guard instanceof Expression.Junction junction && junction.isAnd()) {
      junction.operands().forEach(this::addParts);
    } else if (guard instanceof Expression.Alternatives only && only.operands().size() == 1) {
      addParts(only.operands().get(0));
    } else {
      parts.add(
          new Origins.GuardPart(
              guard.span(), conditionOf(guard).holds(), origins.namesIn(guard.span())));
    }
  }

  private void addFragile(
      List<Expression> operands, boolean isAnd, Formula start, boolean isFragile) {
    List<Formula> reached = new ArrayList<>(List.of(start));
    for (int i = 0; i < operands.size(); i++) {
      Expression operand = operands.get(i);
      if (operand.span().text().contains(".")) {
        addFragile(operand, Formula.all(reached), isFragile || (!isAnd && i + 1 < operands.size()));
      }
      reached.add(isAnd ? conditionOf(operand).holds() : conditionOf(operand).fails());
    }
  }

  private void addFragile(Expression guard, Formula reached, boolean isFragile) {
    if (guard instanceof Expression.Junction junction) {
      addFragile(junction.operands(), junction.isAnd(), reached, isFragile);
    } else if (guard instanceof Expression.Alternatives alternatives) {
      alternatives.operands().forEach(each -> addFragile(each, reached, isFragile));
    } else if (guard instanceof Expression.Not not) {
      addFragile(not.operand(), reached, true);
    } else if (isFragile) {
      fragile.add(new FragileRead(guard.span(), reached, receiversIn(guard)));
    }
  }

  /** Only those that must be there for the part to be evaluated at all. */
  private List<NamedTerm> receiversIn(Expression part) {
    List<NamedTerm> receivers = new ArrayList<>();
    for (Formula needed : conditionOf(part).defined().conjuncts()) {
      if (needed instanceof Formula.Not not && not.negated() instanceof Test.IsNull test) {
        Term value = test.subject();
        String call =
            value instanceof Term.Invocation made
                ? ((Callee) made.method()).method().name() + "()"
                : null;
        String name =
            call != null && part.span().text().contains(call + ".")
                ? call
                : origins.nameBeforeDot(part.span(), value);
        Optional.ofNullable(name).ifPresent(found -> receivers.add(new NamedTerm(found, value)));
      }
    }
    return receivers;
  }
}
