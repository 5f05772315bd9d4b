package dev.clause.processor.compile;

import dev.clause.processor.analysis.Analysis;
import dev.clause.processor.analysis.DeadClause;
import dev.clause.processor.analysis.values.Host;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Side;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.CheckedFunction;
import dev.clause.processor.model.Signature;
import dev.clause.processor.model.WrittenSide;
import dev.clause.processor.read.ClassReader;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Key;
import dev.clause.processor.report.Mend;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Severities;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** Runs the analysis on a function, and words what it finds. */
final class Coverage {
  private static final int MAX_NAMED = 12;

  private final CheckedFunction function;
  private final Host host;
  private final List<Finding> findings = new ArrayList<>();

  private Coverage(CheckedFunction function, Host host) {
    this.function = function;
    this.host = host;
  }

  static List<Finding> of(CheckedFunction function, Host host, Severities severities) {
    Coverage coverage = new Coverage(function, host);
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
        new Analysis(ways.stream().map(Formula::any).toList(), host, Analysis.STEPS);
    Element head = function.site().element();
    if (severities.wants(Key.UNREACHABLE, ClassReader.classOf(head))) {
      List<DeadClause> dead = analysis.deadClauses(this::namesIn);
      dead.forEach(this::reportDead);
      if (!analysis.ranOutOfBudget()
          && severities.wants(
              Key.REDUNDANT, function.hasHead() ? head : ClassReader.classOf(head))) {
        reportSides(analysis.needlessSides(function.rows()), dead);
      }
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

  /** The clause's own variables come before the function's parameters. */
  private Map<Term, String> namesIn(int clause) {
    Map<Term, String> names = new LinkedHashMap<>();
    function
        .clauses()
        .get(clause)
        .variables()
        .forEach((name, term) -> names.putIfAbsent(term.unnarrowed(), name));
    Signature signature = function.signature();
    for (int i = 0; i < signature.parameters().size(); i++) {
      String name = signature.parameters().get(i).name();
      if (!names.containsValue(name)) {
        names.putIfAbsent(signature.arguments().get(i), name);
      }
    }
    return names;
  }

  /** A side goes unmentioned in a dead clause, and within another such side. */
  private void reportSides(List<Side.Place> places, List<DeadClause> dead) {
    List<WrittenSide> sides = places.stream().map(WrittenSide.class::cast).toList();
    for (WrittenSide side : sides) {
      Span span = side.span();
      if (dead.stream().noneMatch(each -> each.clause() == side.clause())
          && sides.stream()
              .noneMatch(
                  other ->
                      !other.equals(side)
                          && other.clause() == side.clause()
                          && other.span().start() <= span.start()
                          && span.end() <= other.span().end())) {
        Problem problem = Message.NEEDLESS_SIDE.at(span, span.text());
        findings.add(
            new Finding(
                function.clauses().get(side.clause()).site(),
                side.withKeyword() == null
                    ? problem
                    : problem.mendedBy(new Mend.Replace(side.withKeyword(), ""))));
      }
    }
  }

  private void reportDead(DeadClause dead) {
    CheckedFunction.Clause clause = function.clauses().get(dead.clause());
    Problem bare = dead.cover().isEmpty() ? neverMatches(clause) : covered(clause, dead);
    Problem problem =
        bare.noting(
            Stream.concat(
                    bare.notes().stream(), dead.reasons().stream().map(reason -> "why: " + reason))
                .toList());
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
        new Analysis(List.of(clause.patterns()), host, Analysis.STEPS)
            .deadClauses(only -> Map.of())
            .isEmpty();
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
        new ArrayList<>(
            missing.cases().stream()
                .limit(Analysis.Missing.MAX_SHOWN)
                .map(pattern -> "  " + pattern)
                .toList());
    if (missing.others() > 0) {
      notes.add("  and " + (missing.isComplete() ? "" : "at least ") + missing.others() + " more");
    }
    if (missing.example() != null) {
      notes.add("for example, nothing matches `" + missing.example() + "`");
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
