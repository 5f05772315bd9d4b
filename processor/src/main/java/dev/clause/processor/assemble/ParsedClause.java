package dev.clause.processor.assemble;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.report.Excerpt;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A clause with its text parsed. {@code patterns} is null if its pattern has a syntax error. */
record ParsedClause(
    MemberInfo method,
    AnnotatedClass.Clause written,
    @Nullable List<Pattern> patterns,
    List<Expression> guards,
    List<Problem> problems) {

  static ParsedClause parse(MemberInfo method, AnnotatedClass.Clause written) {
    List<Pattern> patterns = null;
    List<Expression> guards = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try {
      if (written.conflict() != null) {
        throw Message.PATTERN_AND_VALUE.mistake(written.conflict().whole());
      }
      Parser.Patterns parsed = Parser.patterns(written.pattern(), problems::add);
      patterns = parsed.arguments();
      Optional.ofNullable(parsed.guard()).ifPresent(guards::add);
    } catch (Mistake mistake) {
      problems.add(mistake.problem());
    }
    try {
      Optional.ofNullable(written.guard())
          .map(guard -> Parser.guard(guard, problems::add))
          .ifPresent(guards::add);
    } catch (Mistake mistake) {
      problems.add(mistake.problem());
    }
    return new ParsedClause(method, written, patterns, guards, problems);
  }

  int arity() {
    return patterns != null ? patterns.size() : Parser.likelyArity(written.pattern());
  }

  Span span() {
    return written.pattern().whole();
  }

  Finding finding(Problem problem) {
    return new Finding(written.site(), problem);
  }

  /** The pattern and the guard, as they would be written together. */
  String text() {
    Source guard = written.guard();
    String pattern = written.pattern().text().strip();
    return Excerpt.oneLine(
        guard == null ? pattern : pattern + " when " + guard.text().strip(), 200);
  }
}
