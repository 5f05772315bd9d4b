package dev.clause.processor.compile;

import dev.clause.processor.analysis.Analysis;
import dev.clause.processor.analysis.DeadClause;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Type;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Element;

/** Runs the analysis on a function, and words what it finds. */
final class Coverage {
  private static final int MAX_NAMED = 12;

  private final CheckedFunction function;
  private final Function<Kind, Type> builtins;
  private final List<Finding> findings = new ArrayList<>();

  private Coverage(CheckedFunction function, TypeWorld world) {
    this.function = function;
    this.builtins = world::of;
  }

  static List<Finding> of(CheckedFunction function, TypeWorld world, Severities severities) {
    Coverage coverage = new Coverage(function, world);
    if (!function.isBroken()) {
      coverage.analyse(severities);
    }
    return coverage.findings;
  }

  private void analyse(Severities severities) {
    List<List<Formula>> ways = new ArrayList<>();
    function.clauses().forEach(clause -> ways.add(new ArrayList<>()));
    function.rows().forEach(row -> ways.get(row.clause()).add(row.condition()));
    Analysis analysis =
        new Analysis(ways.stream().map(Formula::any).toList(), builtins, Analysis.STEPS);
    Element head = function.site().element();
    if (severities.wants(Key.UNREACHABLE, ClassReader.classOf(head))) {
      analysis.deadClauses().forEach(this::reportDead);
    }
    if (!function.isPartial() && (function.isTotal() || severities.wants(Key.MISSING, head))) {
      List<Term> arguments = function.subjects();
      reportMissing(analysis.missingCases(arguments, function.isTotal(), function.writer()));
    }
    if (analysis.ranOutOfBudget()) {
      findings.add(
          new Finding(
              function.site(),
              Message.OUT_OF_BUDGET.at(null, function.signature().nameAndArity())));
    }
  }

  private void reportDead(DeadClause dead) {
    CheckedFunction.Clause clause = function.clauses().get(dead.clause());
    Problem problem = dead.cover().isEmpty() ? neverMatches(clause) : covered(clause, dead);
    List<Finding.Cause> causes =
        dead.cover().stream()
            .map(
                index ->
                    new Finding.Cause(
                        function.clauses().get(index).site(),
                        function.clauses().get(index).span(),
                        describe(index)))
            .toList();
    if (!Severities.isSuppressed(Key.UNREACHABLE, function.site().element())
        || !function.hasHead()) {
      findings.add(
          new Finding(clause.site(), problem.mendedBy(new Mend.Remove(clause.site())), causes));
    }
  }

  private Problem neverMatches(CheckedFunction.Clause clause) {
    Span guard = clause.guard();
    boolean patternsMatch =
        new Analysis(List.of(clause.patterns()), builtins, Analysis.STEPS).deadClauses().isEmpty();
    return guard != null && patternsMatch
        ? Message.GUARD_NEVER_TRUE.at(guard)
        : Message.PATTERN_NEVER_MATCHES.at(clause.span());
  }

  private Problem covered(CheckedFunction.Clause clause, DeadClause dead) {
    List<String> notes = new ArrayList<>();
    dead.cover().stream()
        .limit(MAX_NAMED)
        .forEach(earlier -> notes.add("earlier: " + describe(earlier)));
    if (dead.cover().size() > MAX_NAMED) {
      notes.add("and " + (dead.cover().size() - MAX_NAMED) + " more");
    }
    CheckedFunction.Clause blocker = function.clauses().get(dead.blocker());
    boolean nameIsClear =
        function.clauses().stream().filter(other -> other.method().equals(blocker.method())).count()
            == 1;
    String name = nameIsClear && !blocker.isResult() ? blocker.method() : blocker.text();
    boolean several = dead.cover().size() > 1;
    if (!several && dead.isDuplicate() && !clause.isOtherwise()) {
      return Message.REPEATED_CLAUSE.at(clause.span(), name).noting(notes);
    } else if (clause.isOtherwise() || (blocker.isResult() && !clause.isResult())) {
      return (clause.isOtherwise() ? Message.DEAD_OTHERWISE : Message.COVERED_ON_HEAD)
          .at(
              clause.span(),
              name,
              several ? "previous clauses cover it" : "a previous clause always matches")
          .noting(notes);
    }
    return (several ? Message.COVERED : Message.ALWAYS_MATCHED)
        .at(clause.span(), name)
        .noting(notes)
        .mendedBy(new Mend.MoveAbove(clause.site(), blocker.site(), name));
  }

  private String describe(int index) {
    CheckedFunction.Clause clause = function.clauses().get(index);
    return clause.isResult()
        ? "`" + clause.text() + " " + clause.method() + "`"
        : "`" + clause.method() + "` matches `" + clause.text() + "`";
  }

  private void reportMissing(Analysis.Missing missing) {
    if (missing.cases().isEmpty()) {
      return;
    }
    List<String> notes =
        new ArrayList<>(missing.cases().stream().map(pattern -> "  " + pattern).toList());
    if (missing.hasMore()) {
      notes.add("  and more");
    }
    String catchAll = function.hasHead() ? "_" : Message.catchAll(function.subjects().size());
    Message message = function.isTotal() ? Message.NOT_TOTAL : Message.MISSING_CASES;
    findings.add(
        new Finding(
            function.site(),
            message
                .at(null, function.signature().nameAndArity(), catchAll)
                .noting(notes)
                .mendedBy(
                    new Mend.AddClauses(
                        function.site(),
                        function.clauses().get(function.clauses().size() - 1).site(),
                        function.signature().name(),
                        function.signature().receiver() == null,
                        missing.cases()))));
  }
}
