package dev.clause.processor.assemble;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.report.Excerpt;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Message;
import dev.clause.processor.report.Mistake;
import dev.clause.processor.report.Problem;
import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Parser;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Result;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A clause with its text parsed. {@code patterns} is null if its pattern has a syntax error. */
record ParsedClause(
    MemberInfo method,
    AnnotatedClass.Clause written,
    @Nullable List<Pattern> patterns,
    List<Expression> guards,
    @Nullable Result result,
    String beforeResult,
    List<Problem> problems) {

  static ParsedClause parse(MemberInfo method, AnnotatedClass.Clause written) {
    Parser.Patterns parsed = null;
    List<Expression> guards = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    try {
      if (written.conflict() != null) {
        throw Message.PATTERN_AND_VALUE.mistake(written.conflict().whole());
      }
      parsed = Parser.patterns(written.pattern(), problems::add);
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
    return new ParsedClause(
        method,
        written,
        parsed == null ? null : parsed.arguments(),
        guards,
        parsed == null ? null : parsed.result(),
        parsed == null ? written.pattern().text() : parsed.beforeResult().text(),
        problems);
  }

  /** A head's {@code otherwise}, as a last clause that matches every call. */
  static ParsedClause otherwise(MemberInfo head, Site site, Source text) {
    AnnotatedClass.Clause written = new AnnotatedClass.Clause(site, text, null, null, null);
    List<Problem> problems = new ArrayList<>();
    try {
      return new ParsedClause(
          head, written, List.of(), List.of(), Parser.result(text, problems::add), "", problems);
    } catch (Mistake mistake) {
      return new ParsedClause(head, written, null, List.of(), null, "", List.of(mistake.problem()));
    }
  }

  /** Without a head, a clause that has no pattern takes its parameters as the arguments. */
  ParsedClause byPosition() {
    if (patterns == null || !patterns.isEmpty()) {
      return this;
    }
    return new ParsedClause(
        method,
        written,
        method.parameterNames().stream()
            .<Pattern>map(name -> new Pattern.Variable(span(), name))
            .toList(),
        guards,
        result,
        beforeResult,
        problems);
  }

  /** On a head, and as yet without its result. What is there can be checked all the same. */
  ParsedClause unfinished(String head) {
    List<Problem> all = new ArrayList<>(problems);
    all.add(Message.HEAD_AND_CLAUSE.at(span(), head));
    return new ParsedClause(method, written, patterns, guards, null, beforeResult, all);
  }

  /** Whether it stands for {@code _} at every subject of a head. */
  boolean matchesAnySubjects() {
    return patterns != null
        && (patterns.isEmpty()
            || (patterns.size() == 1 && patterns.get(0) instanceof Pattern.Wildcard));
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
    return Excerpt.oneLine(
        guard == null ? patternText() : patternText() + " when " + guard.text().strip(), 200);
  }

  /** A bare clause shows its parameters. */
  String patternText() {
    if (written.pattern().member().equals("otherwise")) {
      return "otherwise";
    }
    return result == null && beforeResult.isBlank()
        ? IntStream.range(0, method.arity())
            .mapToObj(i -> method.parameterTypes().get(i) + " " + method.parameterNames().get(i))
            .collect(Collectors.joining(", "))
        : beforeResult.strip();
  }
}
