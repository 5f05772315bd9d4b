package dev.clause.processor.assemble;

import dev.clause.processor.lower.Origins;
import dev.clause.processor.match.Formula;
import dev.clause.processor.match.Term;
import dev.clause.processor.match.Test;
import dev.clause.processor.model.Explanation;
import dev.clause.processor.model.Explanation.Remark;
import dev.clause.processor.model.Explanation.Step;
import dev.clause.processor.model.NamedTerm;
import dev.clause.processor.report.Excerpt;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays a clause's tests along the line that a failed call shows for it. */
final class Explanations {
  /** The tests of one way through the patterns, and the parts of its guard. */
  record Trail(List<Formula> tests, List<Origins.GuardPart> guard) {}

  private static final int MAX_LENGTH = 2_000;

  private final ParsedClause clause;
  private final Origins origins;
  private final String prefix;
  private final String patterns;
  private final String whole;

  private Explanations(ParsedClause clause, Origins origins) {
    this.clause = clause;
    this.origins = origins;
    this.prefix = clause.result() == null ? clause.method().name() + ": " : "";
    this.patterns = Excerpt.oneLine(clause.patternText(), MAX_LENGTH);
    Source guard = clause.written().guard();
    this.whole =
        prefix
            + patterns
            + (guard == null ? "" : " when " + Excerpt.oneLine(guard.text(), MAX_LENGTH));
  }

  static Explanation of(ParsedClause clause, Origins origins, List<Trail> trails, String result) {
    Explanations line = new Explanations(clause, origins);
    return new Explanation(
        (line.whole + " " + result).strip(), trails.stream().map(line::stepsOf).toList());
  }

  private List<Step> stepsOf(Trail trail) {
    List<Step> steps = new ArrayList<>();
    Set<Formula> passed = new HashSet<>();
    Origins.Origin last = null;
    for (Formula test : trail.tests) {
      Origins.Origin origin = origins.of(test);
      Formula fresh = unseen(test, passed);
      if (origin != null && origin.equals(last) && !fresh.isTrue()) {
        fresh = Formula.all(steps.remove(steps.size() - 1).test(), fresh);
      }
      if (!fresh.isTrue()) {
        steps.add(patternStep(origin, fresh));
        last = origin;
      }
    }
    for (Origins.GuardPart part : trail.guard) {
      Formula fresh = unseen(part.holds(), passed);
      if (!fresh.isTrue()) {
        steps.add(step(part.span(), fresh, Remark.NAMES, part.names()));
      }
    }
    return steps;
  }

  private static Formula unseen(Formula test, Set<Formula> passed) {
    return Formula.all(
        test.conjuncts().stream()
            .filter(part -> !(part instanceof Test.Evaluates) && passed.add(part))
            .toList());
  }

  private Step patternStep(Origins.@Nullable Origin origin, Formula test) {
    Term value = origin == null ? null : origin.value();
    List<NamedTerm> values =
        value == null ? List.of() : List.of(new NamedTerm("", value.unnarrowed()));
    Remark remark = origin == null ? Remark.NAMES : value == null ? Remark.ABSENT : Remark.FOUND;
    // A parameter's type is a test that has no text in the pattern.
    return origin == null || origin.span().text().isBlank()
        ? new Step(
            patterns.isEmpty() ? 0 : prefix.length(),
            prefix.length() + patterns.length(),
            test,
            remark,
            values)
        : step(origin.span(), test, remark, values);
  }

  private Step step(Span span, Formula test, Remark remark, List<NamedTerm> values) {
    boolean isApart = span.source().equals(clause.written().guard());
    int start = prefix.length() + (isApart ? patterns.length() + " when ".length() : 0);
    return new Step(
        start + onOneLine(span, span.start()),
        start + onOneLine(span, span.end()),
        test,
        remark,
        values);
  }

  private static int onOneLine(Span span, int index) {
    return Excerpt.oneLine(span.source().text().substring(0, index) + "|", MAX_LENGTH).length() - 1;
  }
}
