package dev.clause.processor.compile;

import dev.clause.processor.analysis.NullQuestions;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.JavaOperator;
import dev.clause.processor.match.Row;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Callee;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.CheckedFunction.Outcome;
import dev.clause.processor.model.FragileRead;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.types.Libraries;
import dev.clause.processor.types.MemberInfo;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Follows the values that are declared nullable through a function's clauses. */
final class NullFindings {
  private final CheckedFunction function;
  private final Host host;
  private final Predicate<Element> isSource;
  private final Set<Finding> findings = new LinkedHashSet<>();

  private NullFindings(CheckedFunction function, Host host, Predicate<Element> isSource) {
    this.function = function;
    this.host = host;
    this.isSource = isSource;
  }

  static Collection<Finding> of(CheckedFunction function, Host host, Predicate<Element> isSource) {
    NullFindings found = new NullFindings(function, host, isSource);
    function.rows().forEach(found::checkRow);
    for (int clause = 0; !function.isBroken() && clause < function.clauses().size(); clause++) {
      found.checkGuard(clause);
    }
    if (!function.isPartial()
        && function.rows().stream().noneMatch(row -> row.condition().isTrue())) {
      found.checkGaps();
    }
    return found.findings;
  }

  /** What a value is read from, or is returned by; null for any other. */
  private @Nullable Element declarationOf(Term term) {
    Term value =
        term instanceof Term.Occurrence read
            ? read.read()
            : term instanceof Term.Matched subject ? subject.value() : term;
    if (value instanceof Term.Argument argument) {
      return function.hasHead()
          ? ((ExecutableElement) function.site().element()).getParameters().get(argument.index())
          : null;
    }
    Object member =
        value instanceof Term.Member read
            ? read.accessor().declaration()
            : value instanceof Term.Pinned pinned
                ? pinned.accessor().declaration()
                : value instanceof Term.Invocation call && call.site() >= 0
                    ? ((Callee) call.method()).method()
                    : null;
    return member instanceof MemberInfo found ? found.element() : null;
  }

  private boolean isNullable(Term term) {
    Element declared = term.mayBeNull() ? declarationOf(term) : null;
    return declared != null && Libraries.isNullable(declared);
  }

  /** An annotation that the compiler hides must not pass for an absent one. */
  private boolean refusesNull(Element declared) {
    return (isSource.test(declared) || Libraries.showsAllAnnotations(declared))
        && Libraries.refusesNull(declared);
  }

  private void checkRow(Row row) {
    CheckedFunction.Answer answer = function.answers().get(row.index());
    Term value = answer.value();
    if (value == null) {
      return;
    }
    Element head = function.site().element();
    if (function.hasHead() && answer.outcome() == Outcome.RETURNED) {
      checkPassed(value, head, "the result of `" + head.getSimpleName() + "`", row, List.of());
    }
    checkArguments(value, row, List.of());
  }

  /**
   * @param conditions those of the operators that decide whether the term is evaluated
   */
  private void checkArguments(Term term, Row row, List<Term> conditions) {
    if (term instanceof Term.Invocation call
        && call.site() >= 0
        && !((Callee) call.method()).spreads()) {
      Callee callee = (Callee) call.method();
      List<? extends VariableElement> parameters = callee.method().parameterElements();
      List<Term> arguments =
          call.operands()
              .subList(call.operands().size() - parameters.size(), call.operands().size());
      for (int i = 0; i < arguments.size(); i++) {
        checkPassed(
            arguments.get(i),
            parameters.get(i),
            "the parameter `" + parameters.get(i).getSimpleName() + "`",
            row,
            conditions);
      }
    }
    for (int i = 0; i < term.operands().size(); i++) {
      checkArguments(
          term.operands().get(i),
          row,
          i < term.certainOperands().size() ? conditions : under(term, conditions));
    }
  }

  private static List<Term> under(Term operator, List<Term> conditions) {
    return Stream.concat(conditions.stream(), Stream.of(operator.operands().get(0))).toList();
  }

  private void checkPassed(
      Term value, Element place, String described, Row row, List<Term> conditions) {
    if (value instanceof Term.Applied choice && choice.operator() == JavaOperator.CHOOSE) {
      choice
          .operands()
          .subList(1, 3)
          .forEach(side -> checkPassed(side, place, described, row, under(choice, conditions)));
    } else if (isNullable(value)
        && refusesNull(place)
        && conditions.stream()
            .noneMatch(condition -> condition.anyTerm(part -> mayTell(part, value)))
        && canBeNull(value, row.condition(), row.clause(), row.index())) {
      CheckedFunction.Clause clause = function.clauses().get(row.clause());
      findings.add(
          new Finding(
              clause.site(),
              Message.NULL_PASSED.at(clause.span(), nameOf(value, clause), described)));
    }
  }

  private void checkGuard(int number) {
    CheckedFunction.Clause clause = function.clauses().get(number);
    for (FragileRead read : clause.fragileReads()) {
      read.receivers().stream()
          .filter(
              receiver ->
                  isNullable(receiver.term())
                      && canBeNull(receiver.term(), read.reached(), number, -1))
          .findFirst()
          .ifPresent(
              receiver ->
                  findings.add(
                      new Finding(
                          clause.site(),
                          Message.NULL_FAILS_GUARD.at(read.span(), receiver.name()))));
    }
  }

  /** False where a call that the analysis cannot see into may have shown that it is there. */
  private boolean canBeNull(Term value, Formula reached, int clause, int row) {
    List<Formula> earlier =
        function.rows().stream()
            .filter(each -> each.clause() < clause || each.index() < row)
            .map(Row::condition)
            .toList();
    boolean mayBeShown =
        Stream.concat(earlier.stream(), Stream.of(reached))
            .anyMatch(
                formula ->
                    formula.anyTest(
                        test ->
                            (test instanceof Test.Call call
                                    && call.meaning() == null
                                    && asksOf(call.operands(), value))
                                || test.anyTerm(
                                    part ->
                                        (part instanceof Term.Applied
                                                || (part instanceof Term.Invocation made
                                                    && made.site() >= 0))
                                            ? asksOf(part.operands(), value)
                                                || (isSameRead(part, value) && !part.equals(value))
                                            : isSameRead(part, value)
                                                && !part.equals(value)
                                                && !(part instanceof Term.Member
                                                    && value instanceof Term.Member))));
    return !mayBeShown && NullQuestions.reaches(value, reached, earlier, host);
  }

  private boolean asksOf(List<Term> operands, Term value) {
    return operands.stream().anyMatch(operand -> mayTell(operand, value));
  }

  /** Whether the part is the value, or what that is read from. */
  private boolean mayTell(Term part, Term value) {
    return isSameRead(part, value)
        || value.operands().stream().anyMatch(owner -> owner.unnarrowed().equals(part.unnarrowed()))
        || (part instanceof Term.Receiver
            && value.operands().isEmpty()
            && !(value instanceof Term.Argument));
  }

  private boolean isSameRead(Term part, Term value) {
    return Objects.equals(declarationOf(part.unnarrowed()), declarationOf(value));
  }

  private void checkGaps() {
    Map<Element, Term> tested = new LinkedHashMap<>();
    for (Row row : function.rows()) {
      row.condition()
          .forEachTest(
              test ->
                  test.operands().stream()
                      .map(Term::unnarrowed)
                      .filter(
                          operand -> !(operand instanceof Term.Invocation) && isNullable(operand))
                      .forEach(operand -> tested.putIfAbsent(declarationOf(operand), operand)));
    }
    List<Formula> all = function.rows().stream().map(Row::condition).toList();
    tested.forEach(
        (declared, value) -> {
          if (NullQuestions.opensGap(value, all, host)) {
            findings.add(
                new Finding(
                    function.site(),
                    Message.NULL_UNMATCHED.at(
                        null, function.signature().nameAndArity(), keyOf(value))));
          }
        });
  }

  private String nameOf(Term value, CheckedFunction.Clause clause) {
    return clause.variables().entrySet().stream()
        .filter(variable -> variable.getValue().equals(value))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElseGet(() -> keyOf(value));
  }

  private String keyOf(Term value) {
    return value instanceof Term.Member read
        ? read.accessor().key()
        : Objects.requireNonNull(declarationOf(value)).getSimpleName()
            + (value instanceof Term.Invocation ? "()" : "");
  }
}
